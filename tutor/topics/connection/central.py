"""A load through the centroid, which all the bolts or all the weld share equally."""

from collections.abc import Sequence

from ...algebra.vectors import Point
from ...trace.body import FreeBody
from ...trace.formula import Name, Quantity
from ...trace.rewriting import in_symbols
from ...trace.steps import Isolate, Step
from . import joint_figures, reasons
from .opening import legend_of
from .problem import Bolts
from .resultant import Resultant
from .sheet import Sheet, balance_step


def share_equally(
    sheet: Sheet, P: Quantity, size: Quantity, load: Resultant, centroid: Point, uses: Sequence[Quantity] = ()
) -> tuple[Quantity, list[Step]]:
    """`size` is the number of bolts, or the length of weld."""
    name = sheet.name_of(sheet.roles.equal, "d")
    is_bolted = isinstance(sheet.connection.group, Bolts)
    is_one_bolt = is_bolted and size.value == 1
    share = sheet.by_formula(name, P if is_one_bolt else P / size, uses)
    way = sheet.floats(Point(load.x.value, load.y.value)) or 1
    body = _plate(sheet, P, size, name, way, sheet.floats(centroid))
    held = size * share if is_bolted else share * size
    return share, [
        Isolate(reasons.SharedEqually(share=name), body),
        balance_step(reasons.BalanceShares(), "x", body, (1, P), (-1, share if is_one_bolt else held)),
        sheet.solving(reasons.EqualShare(), share, is_answer=True),
    ]


def _plate(sheet: Sheet, P: Quantity, size: Quantity, share: Name, way: complex, centre: complex) -> FreeBody:
    group = sheet.connection.group
    if not isinstance(group, Bolts):

        def turned(point: Point) -> complex:
            return (sheet.floats(point) - centre) * abs(way) / way

        lines = [(turned(line.start), turned(line.end)) for line in group.lines]
        return joint_figures.welded_plate(lines, in_symbols(P), share)
    if group.places:
        centres = joint_figures.turned_pattern(list(map(sheet.floats, group.places)), centre, way)
        return joint_figures.bolted_plate(centres, in_symbols(P), share, ())
    count = () if joint_figures.is_drawn_in_full(group) else legend_of(size)
    return joint_figures.bolted_plate(joint_figures.pattern_for(group), in_symbols(P), share, count)
