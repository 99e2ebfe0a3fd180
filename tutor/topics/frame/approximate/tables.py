"""The forces in a large frame as tables, and the end moments beside those of the exact solution."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ....algebra.exact import Exact
from ....algebra.order import Order
from ....algebra.units import MOMENT
from ....model.structure import Member
from ....trace.equations import Result
from ....trace.formula import Name, Quantity
from ....trace.steps import Cell, Listing
from ..connectivity import START, MemberEnd, ends_of
from ..problem import Frame
from . import reasons
from .hinged_frame import HingedFrame
from .hinges import position_of

_MOST_ROWS = 12


def by_level(frame: Frame) -> list[list[Member]]:
    """From the top down: the members whose higher ends are at one level, the girders first."""
    size, levels = frame.order.size, dict[Exact, list[Member]]()
    for member in sorted(frame.members, key=lambda it: (not it.direction.x, size(frame.joints[it.start].x))):
        top = max(frame.joints[member.start].y, frame.joints[member.end].y, key=size)
        levels.setdefault(top, []).append(member)
    return [levels[top] for top in sorted(levels, key=size, reverse=True)]


def tables_of_forces(hinged: HingedFrame, found: Mapping[Name, Result]) -> Iterator[Listing]:
    """One for each floor. N and V are those at a member's first joint."""
    names = hinged.names
    header = (
        reasons.ColumnHeading(of="member"),
        names.internal("N"),
        names.internal("V"),
        reasons.ColumnHeading(of="first"),
        reasons.ColumnHeading(of="last"),
    )
    for index, members in enumerate(by_level(hinged.frame)):
        rows: list[tuple[Cell, ...]] = []
        for member in members:
            first, last = (hinged.end_forces[end] for end in ends_of(member))
            values = (found[name].quantity for name in (*first, last.moment))
            rows.append((reasons.MemberLabel(member=member, name=member.name), *values))
        yield Listing(reasons.TableOfForces(is_first=not index), header, tuple(rows))


def against_exact(
    hinged: HingedFrame, found: Mapping[Name, Result], exact: Mapping[str, Any], *, is_of_girders: bool
) -> Listing | None:
    """`exact` holds the answers of the exact solution. None if nothing bends either way."""
    frame = hinged.frame
    assert frame.assumptions
    trusted = (end for end in hinged.end_forces if not (is_of_girders and end.member.direction.y))
    rough = {end: found[hinged.end_forces[end].moment] for end in trusted}
    true = {end: _end_moment(exact, end) for end in rough}
    ends = [end for end in rough if rough[end].value or true[end]]
    if not ends:
        return None
    is_selection = len(ends) > _MOST_ROWS
    if is_selection:
        ends = _greatest_at_each_level(frame, true)
    rows = [_row(rough[end], true[end], frame.order) for end in ends]
    reason = reasons.AgainstExact(
        is_selection=is_selection,
        is_of_girders=is_of_girders,
        has_one_stiffness=has_one_stiffness(frame),
        ignores_areas=len(set(frame.assumptions.areas.values())) > 1,
    )
    return _comparison_table(reason, rows)


def _comparison_table(reason: reasons.AgainstExact, rows: Sequence[tuple[Cell, ...]]) -> Listing:
    headings = ["end", "approximate", "exact", "difference"]
    if any(row[-1] for row in rows):
        headings.append("percent")
    header = tuple(reasons.ColumnHeading(of=heading) for heading in headings)
    return Listing(reason, header, tuple(row[: len(header)] for row in rows), is_rounded=True)


def has_one_stiffness(frame: Frame) -> bool:
    """Then its value has no effect on any force."""
    return len({member.bending for member in frame.members}) == 1 and not any(
        it.axial for it in frame.members
    )


def _end_moment(answers: Mapping[str, Any], end: MemberEnd) -> Exact:
    segments = answers["members"][end.member.name]["segments"]
    bending: Exact = segments[0 if end.side == START else -1]["M"].at(position_of(end))
    return -bending if end.side == START else bending


def _greatest_at_each_level(frame: Frame, moments: Mapping[MemberEnd, Exact]) -> list[MemberEnd]:
    def greatest_in(members: Sequence[Member]) -> MemberEnd:
        ends = (end for member in members for end in ends_of(member))
        return max(ends, key=lambda end: abs(frame.order.size(moments[end])))

    chosen: list[MemberEnd] = []
    for level in by_level(frame):
        members = [member for member in level if MemberEnd(member, START) in moments]
        girders = [member for member in members if member.direction.x]
        columns = [member for member in members if not member.direction.x]
        chosen += map(greatest_in, filter(None, (girders, columns)))
    return chosen


def _row(rough: Result, exact: Exact, order: Order) -> tuple[Cell, ...]:
    """The percentage is positive where the method overestimates. There is none if the sign is wrong."""
    difference = rough.value - exact
    ratio = rough.value / exact if exact else None
    is_comparable = ratio is not None and not ratio.symbols and order.sign(ratio) != -1
    percent = Quantity(difference / exact * 100) if is_comparable else None
    moments = (Quantity(value, MOMENT) for value in (rough.value, exact, difference))
    return rough.name, *moments, percent
