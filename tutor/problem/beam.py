"""Reading `kind: beam`."""

from ..algebra.exact import ZERO, Exact
from ..algebra.plane import Point
from ..algebra.units import LENGTH, RIGIDITY, SECOND_MOMENT, STRESS
from . import common
from .axis import Axis
from .fields import Fields
from .loads import LoadReader, acts
from .model import Beam, Support
from .source import Node
from .supports import named, read_support
from .values import Values

MOST_ENTRIES = {"supports": 20, "hinges": 20, "loads": 60}
_KEYS = (*common.KEYS, "length", "supports", "hinges", "loads", "EI", "E", "I", "cross_section", "method")
_METHODS = {
    name: name
    for name in ("sections", "areas", "singularity", "force", "three-moment", "moment-distribution")
}


def read_beam(root: Node) -> Beam:
    keys = Fields(root, "a beam", _KEYS)
    keys.limit(MOST_ENTRIES)
    values = common.open_values(keys)
    given = keys.need("length", "6 m")
    axis = Axis(values, values.value(given, "length", LENGTH), given, "the beam")
    values.require_positive(axis.length, given, "the beam's length must be greater than zero")
    hinges = _hinges(keys, axis)
    keys.need("supports", "[{type: pin, at: 0}, {type: roller, at: 6 m}]")
    supports = [(_support(node, axis, hinges), node) for node in keys.items("supports")]
    reader = LoadReader(values, axis.length, hinges, axis.position)
    loads = tuple(load for load in map(reader.read, keys.items("loads")) if acts(load))
    _check_stiffness(keys, values)
    stations = axis.stations()
    supports.sort(key=lambda pair: stations.index(pair[0].at.x))
    return Beam(
        length=axis.length,
        supports=named([support for support, _ in supports], [node for _, node in supports]),
        hinges=tuple(sorted(hinges, key=stations.index)),
        loads=loads,
        stations=stations,
        method=keys.choice("method", _METHODS, "sections"),
        **common.common_fields(keys, values),
    )


def _hinges(keys: Fields, axis: Axis) -> list[Exact]:
    hinges: list[Exact] = []
    for node in keys.items("hinges"):
        x = axis.position(
            Fields(node, "a hinge", ("at",)).need("at", "4 m") if node.pairs else node, "hinges"
        )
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


def _check_stiffness(keys: Fields, values: Values) -> None:
    """The forces in a determinate beam do not depend on its stiffness, but a slip in it is still told."""
    for key, dimension in (("EI", RIGIDITY), ("E", STRESS), ("I", SECOND_MOMENT)):
        for node in keys.items(key):
            if key == "EI" and node.pairs is not None:
                stretch = Fields(node, "a stretch of 'EI'", ("from", "to", "value"))
                node = stretch.need("value", "2EI")
            values.unused(node, key, dimension)
    for part in keys.items("cross_section"):
        Fields(
            part,
            "a part of 'cross_section'",
            ("shape", "width", "height", "diameter", "points", "at", "hole"),
        )
