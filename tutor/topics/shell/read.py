"""Reading `kind: shell`."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from ...algebra.exact import ZERO, Exact
from ...algebra.lexer import GREEK
from ...algebra.units import ANGLE, FORCE, INTENSITY, LENGTH, STRESS, UNIT_WEIGHT, Dimension
from ...algebra.vectors import Point, sine
from ...files.node import Node
from ...model import common
from ...model.arcs import Arc, read_arc
from ...model.fields import Fields
from ...model.sought import Bound
from ...model.values import Values
from .plausibility import doubt_proportions
from .problem import BASE, BETWEEN, TOP, Barrel, Dome, Hypar, Oculus, Shell, Tank
from .questions import ShellQuestions

# In radii. A shorter barrel does not bend as a beam does.
_SHORTEST_BARREL = Exact.of(Fraction(5, 2))
_CONCENTRATED = {FORCE: "point", INTENSITY: "line"}
_BY_THICKNESS = "multiply it by the thickness, and give that as a 'load' per area, such as 3 kPa"
_OF_VAULT = ("radius", "span", "rise", "angle", "load", "snow", "at")
_OF_HYPAR = ("plan", "rise", "load", "snow")
_KEYS_OF = {
    "dome": (*_OF_VAULT, "oculus"),
    "barrel": (*_OF_VAULT, "length"),
    "tank": ("radius", "diameter", "depth", "liquid", "at"),
    "saddle": _OF_HYPAR,
    "umbrella": _OF_HYPAR,
}

_Data = dict[str, Any]


def read_shell(root: Node) -> Shell:
    shape = Fields(root, "a shell").text("shape")
    keys = Fields(root, "an umbrella" if shape == "umbrella" else f"a {shape}")
    _refuse_keys_of_other_shapes(keys, shape)
    values = common.open_values(keys)
    sort, read = _READERS[shape]
    data = read(keys, values)
    thickness = values.positive(keys["thickness"], "thickness", LENGTH) if keys.get("thickness") else None
    if "arc" in data:
        _bound_sought_angles(values, data["arc"], data["at"], has_snow=bool(data["snow"]))
    doubt_proportions(keys, values, data, thickness)
    for node in keys.items("find"):
        if node.text == "stress" and not thickness:
            raise node.fault("stresses need the shell's 'thickness', such as thickness: 100 mm")
    questions = ShellQuestions(keys, data["point_at"]).read_find(values)
    fields = common.common_fields(
        keys, values, questions=questions, idle=() if questions else common.idle_find(keys)
    )
    return sort(shape=shape, thickness=thickness, **data, **fields)


def _refuse_keys_of_other_shapes(keys: Fields, shape: str) -> None:
    own = _KEYS_OF[shape]
    for key in (key for listed in _KEYS_OF.values() for key in listed):
        if keys.get(key) and key not in own:
            advice = f"its own keys are: {', '.join(own)}, thickness"
            if key == "diameter" and "span" in own:
                advice = "give the 'span' across its base, or its 'radius' of curvature"
            if key == "liquid":
                raise keys[key].fault(f"{keys.what} takes no weight per volume; {_BY_THICKNESS}")
            raise keys[key].fault(f"'{key}' is not a key of {keys.what}; {advice}")


def _dome(keys: Fields, values: Values) -> _Data:
    arc = _arc(keys, values)
    oculus = _oculus(keys["oculus"], values, arc) if keys.get("oculus") else None
    loads = _loads(keys, values, is_loaded_otherwise=bool(oculus and oculus.lantern))
    at, point = _place(keys, values, arc.degrees, ANGLE)
    if oculus and point in (TOP, BETWEEN):
        at, point = _below_oculus(keys["at"], values, at or ZERO, oculus.radius / arc.radius)
    return {"arc": arc, "radius": arc.radius, "oculus": oculus, "at": at, "point_at": point, **loads}


def _barrel(keys: Fields, values: Values) -> _Data:
    arc = _arc(keys, values)
    node = keys.need("length", "20 m")
    length = values.positive_value(node, "length", LENGTH)
    if spare := length - arc.radius * _SHORTEST_BARREL:
        cause = (
            "this barrel is too short to act as a beam: its length must be at least 2.5 times its radius. "
            "A short barrel carries its load mostly as an arch; see kind: arch"
        )
        values.require_positive(spare, node, cause)
    at, point = _place(keys, values, arc.degrees, ANGLE)
    sizes = {"arc": arc, "radius": arc.radius, "length": length}
    return {**sizes, "at": at, "point_at": point, **_loads(keys, values)}


def _tank(keys: Fields, values: Values) -> _Data:
    radius = _radius(keys, values)
    depth = values.positive_value(keys.need("depth", "4 m"), "depth", LENGTH)
    node = keys.need("liquid", "9.81 kN/m^3")
    if re.fullmatch(r"[A-Za-z][a-z ]{2,}", node.text or "") and node.text not in ("gamma", "rho g"):
        raise node.fault("'liquid' is a weight per volume, and not a name; water is 9.81 kN/m^3, or 62.4 pcf")
    liquid = values.positive_value(node, "liquid", UNIT_WEIGHT)
    at, point = _place(keys, values, depth, LENGTH)
    sizes = {"radius": radius, "is_by_diameter": bool(keys.get("diameter")), "depth": depth}
    return {**sizes, "liquid": liquid, "at": at, "point_at": point}


def _hypar(keys: Fields, values: Values) -> _Data:
    plan = tuple(
        values.positive_value(side, "plan", LENGTH) for side in keys.need("plan", "[12 m, 9 m]").children
    )
    node = keys.need("rise", "3 m")
    rise = values.value(node, "rise", LENGTH)
    if not rise:
        raise node.fault(
            "with no rise the hypar is flat, and can only bend; give a rise, or write kind: plate"
        )
    values.require_positive(
        rise, node, "'rise' must be greater than zero, from the lowest point to the highest"
    )
    for side in plan:
        values.suggest_sizes(Point(side, rise), flatness=3)
    return {"plan": plan, "rise": rise, "point_at": "", **_loads(keys, values)}


def _arc(keys: Fields, values: Values) -> Arc:
    arc = read_arc(keys, values, keys.what)
    if arc.given == {"span", "rise"}:
        values.suggest_sizes(Point(arc.span, arc.rise), flatness=4)
    return arc


def _bound_sought_angles(values: Values, arc: Arc, at: Exact | None, *, has_snow: bool) -> None:
    """In working backwards, only a root that the formulas hold for may be kept."""
    values.sought.note_bound(Bound(-(arc.degrees - 180), "the angle must be less than 180 deg"))
    if not has_snow:
        return
    cause = "with snow, the working holds only above the equator"
    if values.order.sign(arc.cosine) is None:
        above_equator = -(arc.degrees - 90) if "angle" in arc.given else arc.cosine
        values.sought.note_bound(Bound(above_equator, cause, "place"))
    if at and values.order.sign(at - 90) is None:
        values.sought.note_bound(Bound(-(at - 90), cause, "place"))


def _radius(keys: Fields, values: Values) -> Exact:
    if not keys.get("diameter"):
        return values.positive_value(keys.need("radius", "3 m"), "radius", LENGTH)
    if keys.get("radius"):
        raise keys["diameter"].fault("give 'radius' or 'diameter', not both")
    return values.positive_value(keys["diameter"], "diameter", LENGTH) / 2


def _downward(node: Node | None, values: Values, key: str, dimension: Dimension) -> Exact:
    """A load that is left out is zero."""
    if node is None:
        return ZERO
    if load := values.value(node, key, dimension):
        values.require_positive(
            load, node, f"'{key}' acts downward, so give it as a size that is not negative"
        )
    return load


def _loads(keys: Fields, values: Values, *, is_loaded_otherwise: bool = False) -> _Data:
    for node in filter(None, map(keys.get, ("load", "snow"))):
        dimension = values.dimension_of(node, "load")
        sort = _CONCENTRATED.get(dimension)
        if dimension == UNIT_WEIGHT and not values.unused(node, "load", None).symbols:
            raise node.fault(f"this is a weight per volume; {_BY_THICKNESS}")
        if sort and not values.unused(node, "load", None).symbols:
            raise node.fault(f"a thin shell cannot carry a {sort} load; give a load per area, such as 3 kPa")
    loads = {key: _downward(keys.get(key), values, key, STRESS) for key in ("load", "snow")}
    if not (any(loads.values()) or is_loaded_otherwise):
        at_fault = keys.get("load") or keys.get("snow") or keys.node
        raise at_fault.fault(f"{keys.what} needs a 'load' that is greater than zero, such as load: 3 kPa")
    return loads


def _oculus(node: Node, values: Values, arc: Arc) -> Oculus:
    keys = Fields(node, "an oculus")
    radius = _radius(keys, values)
    is_deep = values.order.sign(arc.cosine) == -1
    widest = arc.radius if is_deep else arc.span / 2
    cause = "the oculus must be narrower than the dome; check its radius against the dome's span"
    values.require_positive(widest - radius, keys.get("radius") or keys["diameter"], cause)
    lantern = keys.get("load")
    is_whole_weight = bool(lantern and values.dimension_of(lantern, "load") == FORCE)
    load = _downward(lantern, values, "load", FORCE if is_whole_weight else INTENSITY)
    return Oculus(radius, bool(keys.get("diameter")), load, is_whole_weight)


def _place(keys: Fields, values: Values, lowest: Exact, dimension: Dimension) -> tuple[Exact | None, str]:
    """The place that `at` names, if it lies between the top and the base, and its letter."""
    node = keys.get("at")
    if node is None:
        return None, ""
    if re.fullmatch(r"[A-Za-z][a-z -]{2,}", node.text or "") and node.text not in GREEK:
        raise node.fault(
            "'at' is an angle from the crown, or a depth; the top and the base are always worked"
        )
    at = values.value(node, "at", dimension, whole=lowest)
    if not at:
        return None, TOP
    if at == lowest:
        return None, BASE
    origin = "an angle from the crown" if dimension == ANGLE else "a depth below the surface"
    limit = _described(lowest, values, dimension)
    cause = f"'at' lies outside the shell; it is {origin}, from 0 to {limit}"
    values.require_positive(at, node, cause)
    values.require_positive(lowest - at, node, cause)
    return at, BETWEEN


def _below_oculus(node: Node, values: Values, at: Exact, rim_sine: Exact) -> tuple[Exact | None, str]:
    if values.order.sign(at - 90) in (0, 1):
        return at, BETWEEN
    clearance = sine(at) - rim_sine
    if not clearance:
        return None, TOP
    cause = "'at' lies outside the shell, in the opening of the oculus; it is an angle from the vertical axis"
    values.require_positive(clearance, node, cause)
    return at, BETWEEN


def _described(value: Exact, values: Values, dimension: Dimension) -> str:
    if not value.symbols:
        value = Exact.of(Fraction(f"{float(value.evaluate({})):.5g}"))
    return values.system.describe(value, dimension).replace(" °", "°")


_READERS: dict[str, tuple[type[Shell], Callable[[Fields, Values], _Data]]] = {
    "dome": (Dome, _dome),
    "barrel": (Barrel, _barrel),
    "tank": (Tank, _tank),
    "saddle": (Hypar, _hypar),
    "umbrella": (Hypar, _hypar),
}
