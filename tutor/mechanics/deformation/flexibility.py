"""The force method's virtual work: the gaps that releases open, and the redundants that close them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement
from typing import NamedTuple

from ...algebra.calculus import antiderivative
from ...algebra.exact import Exact, total
from ...algebra.order import Order
from ...errors import InputError
from ...model.structure import Member, Support
from ...trace.body import Action
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import (
    Formula,
    Integral,
    Name,
    Quantity,
    added,
    times,
    value_of,
)
from ...trace.roles import GAP, LETTER, SETTLEMENT_GAP
from ...trace.steps import Balance, Cell, Evaluate, Listing, Remark, Step
from ..working.conditions import condition, solved
from ..working.defining import defined
from ..working.elimination import sense_of
from ..working.names import Names
from .reasons import (
    BalanceCompatibility,
    Gaps,
    GapsFromSettlement,
    LengthHeading,
    MemberStiffness,
    RigidityHeading,
    SolveRedundants,
    SupportMovement,
    TableOfCases,
    WhereHeading,
)

# The coefficients grow as the square of this.
HIGHEST_DEGREE = 12


@dataclass(frozen=True)
class WorkSegment:
    """A stretch that bends or stretches.

    `forces` are its M or N under the loads, and under each unit redundant.
    """

    label: Cell
    interval: Interval
    rigidity: Exact
    forces: tuple[Exact, ...]


@dataclass(frozen=True)
class SupportTerm:
    """A support, with its upward force in each case."""

    support: Support
    lifts: tuple[Exact, ...]


def require_stiffness(supports: Sequence[Support], has_stiffness: bool, key: str = "EI") -> None:
    """A number for a spring or a settlement means nothing beside a stiffness that is only a letter."""
    for support in () if has_stiffness else supports:
        for what, value in (("spring", support.stiffness), ("settlement", support.settlement)):
            if value and not value.symbols:
                raise InputError(
                    f"this {what} needs the structure's own stiffness to set against it; give {key}, "
                    f"or E and {key[1]}",
                    support.place,
                )


def stiffness_remark(members: Sequence[Member]) -> Remark:
    groups: dict[str, dict[Exact | None, list[Member]]] = {"bending": {}, "axial": {}}
    for member in members:
        for key, group in groups.items():
            group.setdefault(getattr(member, key), []).append(member)
    return Remark(MemberStiffness(bending=groups["bending"], axial=groups["axial"]))


def movement_remarks(supports: Iterable[Support]) -> list[Remark]:
    moving = [each for each in supports if each.stiffness or each.settlement]
    return [Remark(SupportMovement(supports=moving))] * bool(moving)


def with_senses(redundants: Sequence[Action], values: Mapping[Name, Exact]) -> list[Result]:
    return [
        Result(each.size, values[each.size], sense_of(each))
        for each in redundants
        if isinstance(each.size, Name)
    ]


class Compatibility(NamedTuple):
    """`steps` find the `values` of the redundants."""

    steps: list[Step]
    values: dict[Name, Exact]


def close_gaps(
    redundants: Sequence[Name],
    bending: Sequence[WorkSegment],
    stretching: Sequence[WorkSegment],
    supports: Sequence[SupportTerm],
    names: Names,
    order: Order,
) -> Compatibility:
    """Case 0 is the loads, and case i is a unit value of redundant i."""
    count = len(redundants)
    cases = range(1, count + 1)
    springs = [term for term in supports if term.support.stiffness]
    joiner = "," if count > 9 else ""
    gaps = {
        (i, j): _gap(names.of(GAP, index=f"{i}{joiner}{j}"), i, j, [*bending, *stretching], springs)
        for i, j in [*((i, 0) for i in cases), *combinations_with_replacement(cases, 2)]
    }
    reason = Gaps(
        bends=bool(bending), stretches=bool(stretching), has_springs=bool(springs), redundants=redundants
    )
    steps: list[Step] = [
        *_tables("M", bending, count, names),
        *_tables("N", stretching, count, names),
        Evaluate(reason, tuple(gaps.values())),
    ]

    settled = [defined(names.of(SETTLEMENT_GAP, index=str(i)), added(_settling(supports, i))) for i in cases]
    settles = any(term.support.settlement for term in supports)
    if settles:
        steps.append(Evaluate(GapsFromSettlement(), tuple(settled)))

    equations = []
    for i, movement in zip(cases, settled, strict=True):
        row = [gaps[i, 0].outcome, *(gaps[min(i, j), max(i, j)].outcome for j in cases)]
        parts = [(gap.value, name) for gap, name in zip(row, (None, *redundants), strict=True)]
        equation = condition(parts, movement.outcome.value, order)
        equations.append(replace(equation, uses=tuple(gap.name for gap in (*row, movement.outcome))))
    solving, values = solved(SolveRedundants(), equations, order)
    steps += [
        Balance(BalanceCompatibility(settles=settles, count=count), tuple(equations)),
        replace(solving, is_answer=True),
    ]
    return Compatibility(steps, values)


def _gap(
    name: Name, i: int, j: int, segments: Sequence[WorkSegment], springs: Sequence[SupportTerm]
) -> Derivation:
    terms = [_work_along(segment, i, j) for segment in segments if segment.forces[i] and segment.forces[j]]
    for spring in springs:
        if spring.support.stiffness and spring.lifts[i] and spring.lifts[j]:
            terms.append(
                Quantity(spring.lifts[j]) * Quantity(spring.lifts[i]) / Quantity(spring.support.stiffness)
            )
    values = [value_of(term, {}) for term in terms]
    lines = [Line((name, added((1, term) for term in terms)), "define")]
    if len(terms) > 1:
        lines.append(Line((name, added((1, Quantity(value)) for value in values)), "integrate"))
    return Derivation(tuple(lines), Result(name, total(values)))


def _work_along(segment: WorkSegment, i: int, j: int) -> Formula:
    first, second = Quantity(segment.forces[j]), Quantity(segment.forces[i])
    pair = first**2 if i == j else first * second
    start, end, rigidity = segment.interval.start, segment.interval.end, Quantity(segment.rigidity)
    if first.value.varies or second.value.varies:
        return 1 / rigidity * Integral(pair, antiderivative(first.value * second.value), start, end)
    return times(pair, Quantity(end - start)) / rigidity


def _settling(supports: Sequence[SupportTerm], case: int) -> Iterator[tuple[int, Formula]]:
    for term in supports:
        if term.support.settlement and term.lifts[case]:
            yield -1, Quantity(term.lifts[case]) * Quantity(term.support.settlement)


def _tables(letter: str, strands: Sequence[WorkSegment], count: int, spare: Names) -> Iterator[Listing]:
    """A few cases to a table, so that it fits the page."""
    names = [
        spare.of(LETTER, letter=letter, subscript="0"),
        *(Name(letter.lower(), str(case)) for case in range(1, count + 1)),
    ]
    for first in range(0, len(names), 4) if strands else ():
        header: tuple[Cell, ...] = (
            WhereHeading(),
            RigidityHeading(name="EI" if letter == "M" else "EA"),
            *names[first : first + 4],
        )
        rows = [
            (each.label, Quantity(each.rigidity), *map(Quantity, each.forces[first : first + 4]))
            for each in strands
        ]
        if letter == "N":
            header += (LengthHeading(),)
            rows = [
                (*row, Quantity(each.interval.end - each.interval.start))
                for row, each in zip(rows, strands, strict=True)
            ]
        yield Listing(TableOfCases(what=letter, is_first=not first), header, tuple(rows))
