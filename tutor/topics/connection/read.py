"""Reading `kind: connection`."""

from collections.abc import Sequence
from itertools import combinations

from ...algebra.exact import Exact, total
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...files.node import Node
from ...model import common
from ...model.fields import Fields, peek
from ...model.plane_forces import PlaneCouple, PlaneForce, read_plane_forces
from ...model.sizing import read_allowables, read_count
from ...model.values import Values
from .keys import FASTENERS
from .problem import Bolts, Connection, NetSection, WeldLine, Welds
from .questions import ConnectionQuestions, lack_for


def read_connection(root: Node) -> Connection:
    keys = Fields(root, "a connection")
    values = common.open_values(keys)
    key = _key_of_group(keys)
    group = _welds(keys, values) if key == "welds" else _bolts(keys, key, values)

    nodes = keys.items("loads")
    loads = read_plane_forces(nodes, values)
    if not loads:
        raise keys["loads"].fault("'loads' must list at least one force or couple")
    for load, node in zip(loads, nodes, strict=True):
        _check_load(load, node, group)

    allowable = read_allowables(keys, values)
    for name in allowable:
        if lack := lack_for(name, group):
            raise keys["allowable"].fault(f"the allowable {name} stress cannot be checked: {lack}")
    questions = ConnectionQuestions(group).read_all(keys, values)
    return Connection(
        group=group,
        forces=tuple(load for load in loads if isinstance(load, PlaneForce)),
        couples=tuple(load for load in loads if isinstance(load, PlaneCouple)),
        located=frozenset(load.name for load, node in zip(loads, nodes, strict=True) if peek(node, "at")),
        named=frozenset(load.name for load, node in zip(loads, nodes, strict=True) if peek(node, "name")),
        loads_place=keys["loads"].place,
        allowable=allowable,
        **common.common_fields(keys, values, questions=questions, idle=common.idle_find(keys)),
    )


def _key_of_group(keys: Fields) -> str:
    given = [key for key in (*FASTENERS, "welds") if keys.get(key)]
    if not given:
        raise keys.node.fault("a connection needs 'bolts' or 'welds', such as bolts: 4 or welds: 300 mm")
    if len(given) > 1:
        first, second = given[:2]
        raise keys[second].fault(
            f"give '{first}' or '{second}', not both: how they would share the load is not known"
        )
    if keys[given[0]].items == ():
        raise keys[given[0]].fault(f"'{given[0]}' must list at least one")
    return given[0]


def _size(keys: Fields, key: str, values: Values) -> Exact | None:
    """A size of a cross-section, which is worked in mm or inches whatever the problem's unit of length."""
    node = keys.get(key)
    return values.positive(node, key, LENGTH) if node else None


def _bolts(keys: Fields, key: str, values: Values) -> Bolts:
    noun, node = FASTENERS[key], keys[key]
    if leg := keys.get("leg"):
        raise leg.fault(f"'leg' is the size of a weld; give the 'diameter' of a {noun}")
    places = tuple(values.point(item, key) for item in node.items or ())
    count = Exact.of(len(places)) if places else read_count(node, key, values)
    diameter = _size(keys, "diameter", values)
    _check_spacing(places, node, noun, diameter, values)

    thickness = net_section = None
    if keys.get("plate"):
        keys.need("diameter", "20 mm")
        assert diameter
        plate = Fields(keys["plate"], "'plate'")
        thickness = _size(plate, "thickness", values)
        net_section = _net_section(plate, count, diameter, values)
    return Bolts(noun, count, places, diameter, int(keys.text("planes") or 1), thickness, net_section)


def _check_spacing(
    places: Sequence[Point], node: Node, noun: str, diameter: Exact | None, values: Values
) -> None:
    overlaps = []
    for (first, one), (second, other) in combinations(enumerate(places, 1), 2):
        pair, entry = f"{noun}s {first} and {second}", node.children[second - 1]
        if one == other:
            raise entry.fault(
                f"{pair} are at one point, where they would be unstable under any moment; "
                "give each its own place, or give only their count"
            )
        gap = other.offset_from(one)
        is_numeric = diameter and not (diameter.symbols or gap.x.symbols or gap.y.symbols)
        if diameter and is_numeric and values.order.sign(gap.x**2 + gap.y**2 - diameter**2) != 1:
            overlaps.append((entry, f"the holes of {pair} run into each other; check the units"))
    if overlaps:
        values.doubt(*overlaps[0])


def _net_section(plate: Fields, count: Exact, diameter: Exact, values: Values) -> NetSection | None:
    if plate.get("holes") or plate.get("hole"):
        plate.need("width", "200 mm")
    width, hole = _size(plate, "width", values), _size(plate, "hole", values)
    if width is None:
        return None
    if count != 1 and not plate.get("holes"):
        raise plate.node.fault(
            "with 'width', say how many 'holes' lie in one line across the plate, such as holes: 2"
        )
    holes = int(plate.text("holes") or 1)
    if count.rational is not None and holes > count.rational:
        raise plate["holes"].fault(
            f"the cut cannot pass through {holes} holes, as the joint has only {count.rational}"
        )
    if hole and values.order.sign(hole - diameter) == -1:
        raise plate["hole"].fault("'hole' cannot be less than the 'diameter' of what goes through it")
    hole_size = hole or diameter
    values.require_positive(
        width - hole_size * holes,
        plate["width"],
        "the holes leave no plate: its 'width' must be greater than all the holes in the cut together",
    )
    return NetSection(width, holes, hole)


def _welds(keys: Fields, values: Values) -> Welds:
    advice = {
        "diameter": "give the 'leg' of the fillets",
        "planes": "list every line of weld, and twice where there is one on each side",
        "plate": "only the throat of a weld is checked, so leave it out",
    }
    for key in filter(keys.get, advice):
        raise keys[key].fault(f"'{key}' goes with bolts, and not with welds; {advice[key]}")
    node = keys["welds"]
    lines = tuple(_weld_line(item, values) for item in node.items or ())
    if lines:
        length = total(line.length for line in lines)
    else:
        length = values.value(node, "welds", LENGTH)
        values.require_positive(length, node, "the length of 'welds' must be greater than zero")
    leg = _size(keys, "leg", values)
    if leg and not (length.symbols or leg.symbols) and values.order.sign(length - leg) != 1:
        values.doubt(
            node, "the welds are no longer than their leg; 'welds' is their length, not their number"
        )
    return Welds(length, lines, leg)


def _weld_line(node: Node, values: Values) -> WeldLine:
    start, end = (values.point(item, "welds") for item in node.children)
    run, rise = end.offset_from(start).in_plane
    if not (run or rise):
        raise node.fault("this weld has no length; its two ends must be different points")
    if run and rise:
        length = (run**2 + rise**2).root()
        # A sum of unlike roots would make every later value a page long.
        is_surd = length.rational is None and not length.symbols
        return WeldLine(start, end, length.in_decimals() if is_surd else length)
    along = run or rise
    sign = values.order.sign(along)
    if sign is None:
        reach = values.system.describe(along)
        raise node.fault(f"it is not known which way this weld runs; say so with assume: [{reach} > 0]")
    return WeldLine(start, end, along * sign)


def _check_load(load: PlaneForce | PlaneCouple, node: Node, group: Bolts | Welds) -> None:
    is_by_components = isinstance(load, PlaneForce) and load.components is not None
    if load.size is None and not is_by_components:
        raise node.fault("for a load that is to be found, write a symbol such as P, with solve_for: P")
    parts = load.components.in_plane if isinstance(load, PlaneForce) and load.components else (load.size,)
    if not any(parts):
        raise node.fault("this load is zero; give it a size, or leave it out")
    if group.places or not (isinstance(load, PlaneCouple) or peek(node, "at")):
        return
    what = "a couple" if isinstance(load, PlaneCouple) else "a load with 'at'"
    if isinstance(group, Welds):
        raise node.fault(
            f"{what} needs the lines of the welds, and not just their total length; "
            "write welds: [[[0, 0], [0, 200 mm]]], or the like"
        )
    if group.count == 1:
        raise node.fault(
            f"one {group.noun} is unstable under a moment, so with a count of 1, {what} is not allowed; "
            "without 'at', a force acts through it"
        )
    raise node.fault(
        f"{what} needs the position of each {group.noun}, and not just their count; "
        f"write {group.noun}s: [[0, 0], [0, 75 mm]], or the like"
    )
