"""Reading `kind: beam`."""

from ..algebra.exact import ZERO, Exact
from ..algebra.plane import Point
from ..algebra.units import LENGTH, STRESS
from ..errors import InputError
from ..files.node import Node
from . import common
from .axis import Axis
from .fields import Fields, peek
from .loads import LoadReader, acts
from .model import Beam, Support
from .shapes import read_shapes
from .stiffness import beam_rigidities
from .supports import named, read_support
from .values import Values


def read_beam(root: Node) -> Beam:
    keys = Fields(root, "a beam")
    values = common.open_values(keys)
    given = keys["length"]
    axis = Axis(values, values.value(given, "length", LENGTH), given, "the beam")
    values.require_positive(axis.length, given, "the beam's length must be greater than zero")
    hinges = _hinges(keys, axis)
    supports = [(_support(node, axis, hinges), node) for node in keys.items("supports")]
    reader = LoadReader(values, axis.length, hinges, axis.position)
    loads = tuple(load for load in map(reader.read, keys.items("loads")) if acts(load))
    shapes = read_shapes(keys, "cross_section", values, values.quietly)
    rigidities, allowable = beam_rigidities(keys, axis, shapes), _allowable(keys, values)
    stations = axis.stations()
    supports.sort(key=lambda pair: stations.index(pair[0].at.x))
    shared = common.common_fields(keys, values)
    if allowable and not keys.get("find"):
        shared["extras"]["stress"] = keys["allowable"].place
    if "stress" in shared["extras"] and not shapes:
        raise InputError(
            "stresses need the beam's 'cross_section', a list of its parts", shared["extras"]["stress"]
        )
    return Beam(
        length=axis.length,
        supports=named([support for support, _ in supports], [node for _, node in supports]),
        hinges=tuple(sorted(hinges, key=stations.index)),
        loads=loads,
        stations=stations,
        method=common.method(keys),
        rigidities=rigidities,
        has_stiffness=bool(keys.get("EI") or keys.get("E"))
        or not any(each.value.symbols for each in rigidities),
        modulus=values.positive(node, "E", STRESS)
        if (node := keys.get("E")) and not keys.get("EI")
        else None,
        cross_section=shapes,
        allowable=allowable,
        **shared,
    )


def _hinges(keys: Fields, axis: Axis) -> list[Exact]:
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
    return hinges


def _support(node: Node, axis: Axis, hinges: list[Exact]) -> Support:
    support = read_support(node, axis.values, lambda at: Point(axis.position(at, "at")))
    if support.kind in ("fixed", "slider") and support.at.x in hinges:
        raise node.fault(
            f"this {support.kind} support is on a hinge, so it is unclear which side it keeps from turning; "
            "move one of them, or make the support a pin"
        )
    return support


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
    return {key: values.positive(each, key, STRESS) for key, each in nodes.items() if each}
