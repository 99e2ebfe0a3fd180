"""Reading what an approximate method is to assume."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from ....algebra.exact import ONE, Exact
from ....algebra.units import AREA, NUMBER
from ....files.node import Node
from ....model.axis import Axis
from ....model.fields import Fields, peek
from ....model.joints_and_members import JointsAndMembers, Run
from ....model.structure import Member
from ....model.values import Values
from ..problem import Assumptions
from . import CANTILEVER, INFLECTION_POINTS, METHODS, PORTAL

_OWN_KEYS = {"shares": PORTAL, "inflection": INFLECTION_POINTS}


def without_areas(keys: Fields) -> Fields:
    """To an approximate method an area is only a ratio, so the stiffness of the frame must not see it."""
    if keys.text("method") not in METHODS:
        return keys
    pairs = []
    for key, value in _without_area(keys.node).pairs or ():
        if key.text == "members":
            value = replace(value, items=tuple(map(_without_area, value.items or ())))
        pairs.append((key, value))
    return Fields(replace(keys.node, pairs=tuple(pairs)), keys.what)


def _without_area(node: Node) -> Node:
    if node.pairs is None:
        return node
    return replace(node, pairs=tuple(pair for pair in node.pairs if pair[0].text != "A"))


def read_assumptions(keys: Fields, structure: JointsAndMembers, values: Values) -> Assumptions | None:
    """None unless the method is an approximate one."""
    method = keys.text("method")
    for key, owner in _OWN_KEYS.items():
        if keys.get(key) and method != owner:
            raise keys[key].fault(
                f"'{key}' belongs to the {owner} method; write method: {owner}, or remove it"
            )
    if method not in METHODS:
        return None
    stated = dict(_stated_areas(keys, structure))
    if stated and method != CANTILEVER:
        values.doubt(next(iter(stated.values())), f"'area' has no effect in the {method} method")
    elif stated and all(member.direction.x for member in stated):
        values.doubt(next(iter(stated.values())), "'area' has no effect on a girder; give it to the columns")
    return Assumptions(
        shares_by_bays=bool(keys.get("shares")),
        areas=_relative_areas(stated, structure, values) if method == CANTILEVER else {},
        inflections=_inflections(keys["inflection"], structure, values) if keys.get("inflection") else None,
        has_find=bool(keys.items("find")),
    )


def _stated_areas(keys: Fields, structure: JointsAndMembers) -> Iterator[tuple[Member, Node]]:
    for run, entry in zip(structure.runs, keys.items("members"), strict=True):
        if node := peek(entry, "a") or keys.get("A"):
            yield from ((member, node) for member in run.members)


def _relative_areas(
    stated: Mapping[Member, Node], structure: JointsAndMembers, values: Values
) -> dict[Member, Exact]:
    """Of the columns. Plain numbers stay as they are, and any others lose their unit."""
    columns = [member for member in structure.members if not member.direction.x]
    nodes = {column: stated[column] for column in columns if column in stated}
    if all(_is_plain_number(node) for node in nodes.values()):
        given = {column: values.positive(node, "area", NUMBER) for column, node in nodes.items()}
        return dict.fromkeys(columns, ONE) | given
    areas = {column: values.positive(node, "area", AREA) for column, node in nodes.items()}
    common = Exact.symbol("A")
    if all(not (area / common).symbols for area in areas.values()):
        return dict.fromkeys(columns, ONE) | {column: area / common for column, area in areas.items()}
    if len(nodes) == len(columns) and not any(map(_is_plain_number, nodes.values())):
        unit = _unit_of_area(nodes, areas, values)
        return {column: area / unit for column, area in areas.items()}
    _require_no_units(nodes, areas)
    return dict.fromkeys(columns, ONE) | areas


def _unit_of_area(nodes: Mapping[Member, Node], areas: Mapping[Member, Exact], values: Values) -> Exact:
    """The least area if the others are tidy multiples of it, or else the unit that it was typed in."""
    least = min(areas, key=lambda column: values.order.size(areas[column]))
    figure = re.match(r"[\d.]+(?= ?[a-z]{2})", nodes[least].text or "")
    if not figure or all((area / areas[least] * 100).is_whole for area in areas.values()):
        return areas[least]
    return areas[least] / Exact.of(Fraction(figure[0]))


def _require_no_units(nodes: Mapping[Member, Node], areas: Mapping[Member, Exact]) -> None:
    for column, node in nodes.items():
        if not (_is_plain_number(node) or areas[column].symbols):
            raise node.fault(
                "this area has a unit, so every column needs an area with a unit; "
                "or write only ratios, as in area: 2"
            )


def _is_plain_number(node: Node) -> bool:
    return not any(letter.isalpha() for letter in (node.text or "").replace("e", ""))


def _inflections(table: Node, structure: JointsAndMembers, values: Values) -> dict[Member, list[Exact]]:
    """Each is measured from the joint that is named first."""
    found: dict[Member, list[Exact]] = {}
    for named, positions in table.pairs or ():
        run, is_backwards = structure.find(named)
        if any(member in found for member in run.members):
            raise named.fault(f"{named.text} is given twice in 'inflection'; list all its points together")
        found |= {member: [] for member in run.members}
        for node in positions.items or ():
            member, x = _on_run(run, node, values, is_backwards=is_backwards)
            if x in found[member]:
                raise node.fault(f"this inflection point of {named.text} is given twice; keep one")
            found[member].append(x)
        _doubt_fractions(positions, run, values)
    return found


def _doubt_fractions(positions: Node, run: Run, values: Values) -> None:
    typed = [node.text or "" for node in positions.items or ()]
    length = run.bounds[-1].rational
    if typed and length and length > 2 and all(re.fullmatch(r"0?\.\d+", text) for text in typed):
        values.doubt(
            positions, f"{typed[-1]} is read as a distance; for a share of the length, write it like 10%"
        )


def _on_run(run: Run, node: Node, values: Values, *, is_backwards: bool) -> tuple[Member, Exact]:
    length = run.bounds[-1]
    axis = Axis(values, length, node, f"member {'-'.join(run.joints)}")
    distances = [length - x if is_backwards else x for x in run.bounds]
    axis.named_at |= dict.fromkeys(distances, node)
    axis.points = {joint: x for joint, x in zip(run.joints, distances, strict=True) if not joint.isdigit()}
    axis.how_to_name = "a share of its length, such as 10%"
    with values.along(length):
        distance = axis.position(node, "inflection")
    in_order = [length - x for x in reversed(axis.stations())] if is_backwards else axis.stations()
    x, rank = length - distance if is_backwards else distance, in_order.index
    index = next(index for index, end in enumerate(run.bounds[1:]) if rank(x) <= rank(end))
    return run.members[index], x - run.bounds[index]
