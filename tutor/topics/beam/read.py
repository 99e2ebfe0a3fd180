"""Reading `kind: beam`."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction

from ...algebra.exact import ZERO, Exact
from ...algebra.units import STRESS
from ...algebra.vectors import DOWN
from ...errors import Doubt, InputError
from ...files.node import Node
from ...model import common
from ...model.axis import Axis
from ...model.fields import Fields, peek
from ...model.loads import LoadReader, acts, load_entries
from ...model.shape_properties import whole_of
from ...model.shapes import read_shapes
from ...model.stiffness import Stiffness
from ...model.structure import LineLoad, Shape
from ...model.values import Values
from .layout import names_for_hinges
from .limits.read import has_limits, questions_about, read_limits, with_limits
from .own_weight import read_own_weight
from .problem import Beam, Rigidity
from .questions import BeamQuestions
from .restraints import restrains_rotation
from .supports import BeamSupports, read_beam_supports


def read_beam(root: Node) -> Beam:
    keys = Fields(root, "a beam")
    given = keys["length"]
    values = common.open_values(keys, given)
    axis = Axis(values, values.length(given, "length"), given, "the beam")
    values.require_positive(axis.length, given, "the beam's length must be greater than zero")
    axis.read_points(keys.get("points"))
    supports = read_beam_supports(keys.items("supports"), axis)
    axis.other_place = supports.place_of
    hinges = _hinges(keys, axis, supports)
    reader = LoadReader(values, axis.length, hinges, axis.position, anywhere=axis.anywhere)
    loads = [load for load in map(reader.read, load_entries(keys, values)) if acts(load)]
    shapes = read_shapes(keys, "cross_section", values, values.quietly)
    if own_weight := read_own_weight(keys, values, axis.length, shapes):
        loads.append(LineLoad(own_weight.intensity, DOWN, ZERO, axis.length, root.place, is_own_weight=True))
    rigidities = _rigidities(keys, axis, shapes)
    limits = read_limits(keys, values, axis.length) if has_limits(keys) else None
    allowable = {} if limits else _allowable(keys, values)
    hinges.sort(key=axis.stations().index)
    named_hinges = names_for_hinges(hinges, axis.points, supports.named())
    asking = BeamQuestions(axis, supports.named(), named_hinges)
    questions = asking.read_all(keys, values)
    if limits and (own := questions_about(limits, keys)):
        words = (asking.read(node, number) for number, node in enumerate(keys.items("find"), 1))
        questions = (*own, *(questions or words))
    stations = axis.stations()
    values.doubts += _doubts_about_names(keys, supports)
    idle = () if limits and limits.deflection else common.idle_stiffness(keys)
    shared = common.common_fields(keys, values, questions=questions, draws_moments=True, idle=idle)
    if allowable and not keys.get("find"):
        shared["extras"]["stress"] = keys["allowable"].place
    if "stress" in shared["extras"] and not shapes:
        raise InputError(
            "stresses need the beam's 'cross_section', a list of its parts", shared["extras"]["stress"]
        )
    if "stress" not in shared["extras"] and not limits:
        is_weighed = bool(own_weight and own_weight.density)
        shared["doubts"] += tuple(_idle_without_stresses(keys, is_weighed=is_weighed))
    beam = Beam(
        length=axis.length,
        supports=supports.named(),
        typed_springs=dict(_springs_in_other_units(keys.items("supports"), supports)),
        hinges=tuple(hinges),
        loads=tuple(loads),
        stations=stations,
        method=common.method(keys),
        keep=keys.text("keep"),
        rigidities=rigidities,
        has_stiffness=_has_stiffness(keys, rigidities),
        modulus=_modulus(keys, values),
        cross_section=shapes,
        is_stiffened_by_section=bool(shapes) and _leaves_second_moment_open(keys),
        allowable=allowable,
        points=axis.points,
        own_weight=own_weight,
        **shared,
    )
    return with_limits(beam, limits, keys) if limits else beam


def _hinges(keys: Fields, axis: Axis, supports: BeamSupports) -> list[Exact]:
    hinges: list[Exact] = []
    for node in keys.items("hinges"):
        x = axis.position(peek(node, "at") or node, "hinges")
        if x in (ZERO, axis.length):
            raise node.fault(
                "a hinge joins two parts, so it cannot be at an end; a hinged end is a pin support"
            )
        if x in hinges:
            raise node.fault("this hinge is listed twice; keep one")
        hinges.append(x)
    for support in supports.listed:
        if restrains_rotation(support) and support.at.x in hinges:
            raise InputError(
                f"this {support.kind} support is on a hinge, so it is unclear which side it keeps from "
                "turning; move one of them, or make the support a pin",
                support.place,
            )
    return hinges


def _springs_in_other_units(nodes: Sequence[Node], supports: BeamSupports) -> Iterator[tuple[Exact, str]]:
    for node, support in zip(nodes, supports.listed, strict=True):
        stiffness = peek(node, "stiffness")
        typed = re.fullmatch(r"(\d+\.?\d*) ?[A-Za-z]+/[a-z]+", (stiffness and stiffness.text) or "")
        if typed and support.stiffness != Exact.of(Fraction(typed[1])):
            yield support.at.x, typed[0]


def _doubts_about_names(keys: Fields, supports: BeamSupports) -> Iterator[Doubt]:
    """A book letters every point along the beam, so its B is seldom our second support."""
    forces = (node for node in keys.items("loads") if not peek(node, "couple"))
    for entry in (*forces, *keys.items("hinges")):
        node = peek(entry, "at") or entry
        if node.text and supports.has_default_name(node.text):
            yield Doubt(
                node.place,
                f"{node.text} is read as the support that has that name by default; "
                f"if another point is meant, name it with points: {{{node.text}: 2 m}}",
            )


def _idle_without_stresses(keys: Fields, *, is_weighed: bool) -> Iterator[Doubt]:
    if limits := keys.get("allowable"):
        yield Doubt(limits.place, "'allowable' has no effect, since 'find' does not list stress")
    elif (section := keys.get("cross_section")) and not is_weighed:
        cause = "'cross_section' has no effect; to use it, add find: stress or find: deflection"
        yield Doubt(section.place, cause, about_stiffness=True)


def _allowable(keys: Fields, values: Values) -> dict[str, Exact]:
    """One value alone is for bending, and that stands for tension and compression alike."""
    node = keys.get("allowable")
    if node is None:
        return {}
    if node.pairs is None:
        return dict.fromkeys(("tension", "compression"), values.positive(node, "allowable", STRESS))
    limits = Fields(node, "'allowable'")
    nodes = {key: limits.get(key) or limits.get("bending") for key in ("tension", "compression")}
    nodes["shear"] = limits.get("shear")
    return {key: values.positive(limit, key, STRESS) for key, limit in nodes.items() if limit}


def _modulus(keys: Fields, values: Values) -> Exact | None:
    """E, unless EI is given too."""
    node = keys.get("E")
    return values.positive(node, "E", STRESS) if node and not keys.get("EI") else None


def _has_stiffness(keys: Fields, rigidities: Sequence[Rigidity]) -> bool:
    is_in_numbers = not any(part.value.symbols for part in rigidities)
    return is_in_numbers or bool(keys.get("EI") or keys.get("E"))


def _leaves_second_moment_open(keys: Fields) -> bool:
    """Whether I is not given, and EI is either not given or written in terms of I, as 2EI is."""
    if keys.get("I"):
        return False
    rigidity = keys.get("EI")
    return rigidity is None or any("I" in (node.text or "") for node in rigidity.walk())


def _rigidities(keys: Fields, axis: Axis, shapes: Sequence[Shape]) -> tuple[Rigidity, ...]:
    """From left to right, with no gaps."""
    stiffness = Stiffness(keys, axis.values, "EI", whole_of(shapes).about_x if shapes else None)
    listed = keys.get("EI")
    if listed is None or listed.text is not None:
        rigidity, _ = stiffness.of_member(None)
        return (Rigidity(ZERO, axis.length, rigidity or ZERO),)
    parts = [_rigidity_of_part(node, axis, stiffness) for node in keys.items("EI")]
    stations = axis.stations()
    parts.sort(key=lambda part: stations.index(part.start))
    bounds = [*(part.start for part in parts), axis.length]
    are_joined = bounds == [ZERO, *(part.end for part in parts)]
    if not are_joined or len(set(bounds)) < len(bounds):
        raise listed.fault(
            "the stretches of 'EI' must cover the beam from end to end, with no gap or overlap"
        )
    return tuple(parts)


def _rigidity_of_part(node: Node, axis: Axis, stiffness: Stiffness) -> Rigidity:
    keys = Fields(node, "a stretch of 'EI'")
    start = axis.position(keys["from"], "from") if keys.get("from") else ZERO
    end = axis.position(keys["to"], "to") if keys.get("to") else axis.length
    return Rigidity(start, end, stiffness.read(keys["value"], "EI"))
