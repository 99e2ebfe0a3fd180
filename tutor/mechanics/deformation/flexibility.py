"""The force method's virtual work: the gaps that releases open, and the redundants that close them."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement
from typing import NamedTuple

from ...algebra.calculus import antiderivative
from ...algebra.exact import Exact, total
from ...algebra.order import Order
from ...algebra.units import UnitSystem
from ...errors import InputError
from ...model.structure import Member, Support
from ...trace.body import Action
from ...trace.equations import Derivation, Equation, Interval, Line, Result, Sense
from ...trace.formula import (
    Alias,
    Formula,
    Integral,
    Name,
    Product,
    Quantity,
    Total,
    added,
    number,
    times,
    value_of,
)
from ...trace.rewriting import in_symbols
from ...trace.roles import (
    BENDING_MOMENT,
    GAP,
    LETTER,
    MEMBER_LENGTH,
    NORMAL_FORCE,
    REACTION,
    SETTLEMENT_GAP,
    Role,
)
from ...trace.steps import Balance, Cell, Evaluate, Listing, Remark, Step
from ..working.conditions import condition, solved
from ..working.defining import defined
from ..working.elimination import sense_of
from ..working.names import Names
from ..working.symbols import given, per
from .gap_units import with_unit_of_gap
from .general_forms import integral_sign, sum_sign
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
from .roles import AXIAL_STIFFNESS, BENDING_STIFFNESS, SETTLEMENT, SPRING_STIFFNESS
from .work_table import WorkTable

# The coefficients grow as the square of this.
HIGHEST_DEGREE = 12
# More would not fit the page.
_CASES_TO_A_TABLE = 4


@dataclass(frozen=True)
class WorkSegment:
    """A segment that bends, or a member that stretches.

    `forces` are its M or N under the loads, and under each unit redundant.
    Its `forms`, if it has any, are the same as they come from the loads, not multiplied out.
    """

    label: Cell
    interval: Interval
    rigidity: Exact
    forces: tuple[Exact, ...]
    forms: tuple[Formula, ...] = ()

    @property
    def written(self) -> tuple[Formula, ...]:
        return self.forms or tuple(map(Quantity, self.forces))

    @property
    def length(self) -> Exact:
        return self.interval.end - self.interval.start


@dataclass(frozen=True)
class SupportTerm:
    """A support, with its upward force in each case."""

    support: Support
    lifts: tuple[Exact, ...]


class Compatibility(NamedTuple):
    """`steps` find the `values` of the redundants."""

    steps: list[Step]
    values: dict[Name, Exact]


class _Case(NamedTuple):
    """Case 0 is the loads, and case i is a unit value of redundant i."""

    number: int
    redundant: Name | None

    def symbol(self, role: Role) -> Name:
        """M₀ under the loads, and m₁ under the first redundant."""
        return Name(role.letter.lower() if self.redundant else role.letter, str(self.number))

    def force(self, role: Role, forces: Sequence[Exact]) -> Quantity:
        """Its own among the forces of all cases, which is per unit of its redundant."""
        dimension = per(role.dimension, self.redundant.role.dimension) if self.redundant else role.dimension
        return Quantity(forces[self.number], symbol=self.symbol(role), unwritten=dimension)


class _Deformation(NamedTuple):
    """Bending or stretching: the internal force that does work, the stiffness against it, and where."""

    force: Role
    stiffness: Role
    segments: Sequence[WorkSegment]


def require_stiffness(supports: Sequence[Support], has_stiffness: bool, key: str = "EI") -> None:
    """A number for a spring or a settlement means nothing beside a stiffness that is only a letter."""
    if has_stiffness:
        return
    for support in supports:
        for what, value in (("spring", support.stiffness), ("settlement", support.settlement)):
            if value and not value.symbols:
                raise InputError(
                    f"this {what} needs the structure's own stiffness to set against it; give {key}, "
                    f"or E and {key[1]}",
                    support.place,
                )


def stiffness_remark(members: Sequence[Member]) -> Remark:
    bending: dict[Exact | None, list[Member]] = {}
    axial: dict[Exact | None, list[Member]] = {}
    for member in members:
        bending.setdefault(member.bending, []).append(member)
        axial.setdefault(member.axial, []).append(member)
    return Remark(MemberStiffness(bending=bending, axial=axial))


def movement_remarks(supports: Iterable[Support]) -> list[Remark]:
    moving = [support for support in supports if support.stiffness or support.settlement]
    return [Remark(SupportMovement(supports=moving))] if moving else []


def with_senses(redundants: Sequence[Action], values: Mapping[Name, Exact]) -> list[Result]:
    return [
        Result(action.size, values[action.size], sense_of(action))
        for action in redundants
        if isinstance(action.size, Name)
    ]


def close_gaps(
    redundants: Sequence[Name],
    bending: Sequence[WorkSegment],
    stretching: Sequence[WorkSegment],
    supports: Sequence[SupportTerm],
    names: Names,
    order: Order,
    senses: Mapping[Name, Sense] | None = None,
    table: WorkTable | None = None,
    *,
    units: UnitSystem,
) -> Compatibility:
    """`senses` give each redundant its arrow. A truss may have a `table` that adds up its members' work."""
    loads = _Case(0, None)
    unit_cases = [_Case(number, name) for number, name in enumerate(redundants, 1)]
    deformations = (
        _Deformation(BENDING_MOMENT, BENDING_STIFFNESS, bending),
        _Deformation(NORMAL_FORCE, AXIAL_STIFFNESS, stretching),
    )
    steps: list[Step] = []
    for deformation in () if table else deformations:
        steps += _tables(deformation, unit_cases, names)
    if table:
        steps += table.listings()

    separator = "," if len(redundants) > 9 else ""
    gaps = {}
    for i, j in [*((case, loads) for case in unit_cases), *combinations_with_replacement(unit_cases, 2)]:
        name = names.of(GAP, index=f"{i.number}{separator}{j.number}")
        works = list(_virtual_work(i, j, deformations, supports))
        if table:
            works = _with_bars_totalled(works, table.work(i.number, j.number))
        gaps[i.number, j.number] = with_unit_of_gap(_gap(name, works), i.redundant, j.redundant, units)
    has_springs = any(term.support.stiffness for term in supports)
    reason = Gaps(
        bends=bool(bending), stretches=bool(stretching), has_springs=has_springs, redundants=redundants
    )
    steps.append(Evaluate(reason, tuple(gaps.values())))

    settlement_gaps = [_settlement_gap(case, supports, names) for case in unit_cases]
    settles = any(term.support.settlement for term in supports)
    if settles:
        steps.append(Evaluate(GapsFromSettlement(), tuple(settlement_gaps)))

    equations = [
        _compatibility(number, gaps, settlement_gap.outcome, redundants, order)
        for number, settlement_gap in enumerate(settlement_gaps, 1)
    ]
    solving, values = solved(SolveRedundants(), equations, order)
    for name, sense in (senses or {}).items():
        solving = solving.with_sense(sense, [name])
    steps.append(Balance(BalanceCompatibility(settles=settles, count=len(redundants)), tuple(equations)))
    steps.append(replace(solving, is_answer=True))
    return Compatibility(steps, values)


class _Work(NamedTuple):
    """One term of a gap, and the general form of all terms of its kind."""

    term: Formula
    in_letters: Formula
    kind: str


def _virtual_work(
    i: _Case, j: _Case, deformations: Iterable[_Deformation], supports: Iterable[SupportTerm]
) -> Iterator[_Work]:
    """That of the forces of case i, through the deformation of case j."""
    for deformation in deformations:
        for segment in deformation.segments:
            if segment.forces[i.number] and segment.forces[j.number]:
                yield _work_along(segment, deformation, i, j)
    for term in supports:
        if term.support.stiffness and term.lifts[i.number] and term.lifts[j.number]:
            k = given(SPRING_STIFFNESS, term.support.stiffness)
            work = j.force(REACTION, term.lifts) * i.force(REACTION, term.lifts) / k
            yield _Work(work, in_symbols(work), "spring")


def _work_along(segment: WorkSegment, deformation: _Deformation, i: _Case, j: _Case) -> _Work:
    real, virtual = j.force(deformation.force, segment.forces), i.force(deformation.force, segment.forces)
    product = real**2 if i is j else real * virtual
    rigidity = given(deformation.stiffness, segment.rigidity)
    general = integral_sign(in_symbols(product / rigidity))
    if real.value.varies or virtual.value.varies:
        primitive = antiderivative(real.value * virtual.value)
        if segment.forms:
            first, second = segment.forms[j.number], segment.forms[i.number]
            product = first**2 if i is j else Product((first, second))
        integral = Integral(product, primitive, segment.interval.start, segment.interval.end)
        return _Work(1 / rigidity * integral, general, deformation.force.letter)
    work = times(product, given(MEMBER_LENGTH, segment.length)) / rigidity
    if deformation.force is NORMAL_FORCE:
        return _Work(work, in_symbols(work), "bar")
    return _Work(work, general, deformation.force.letter)


def _with_bars_totalled(works: Sequence[_Work], column_total: Formula) -> list[_Work]:
    bars = [work for work in works if work.kind == "bar"]
    totalled = [_Work(column_total, Total(bars[0].in_letters), "bars")] if bars else []
    return totalled + [work for work in works if work.kind != "bar"]


def _gap(name: Name, works: Sequence[_Work]) -> Derivation:
    values = [value_of(work.term, {}) for work in works]
    forms = [added((1, work.term) for work in works)]
    if works:
        counts = Counter(work.kind for work in works)
        kinds = {work.kind: sum_sign(work.in_letters, counts[work.kind]) for work in works}
        forms.insert(0, Alias(added((1, form) for form in kinds.values()), total(values)))
    lines = [Line((name, *forms), "define")]
    if len(works) > 1:
        lines.append(Line((name, added((1, Quantity(value)) for value in values)), "integrate"))
    return Derivation(tuple(lines), Result(name, total(values)))


def _settlement_gap(case: _Case, supports: Sequence[SupportTerm], names: Names) -> Derivation:
    name = names.of(SETTLEMENT_GAP, index=str(case.number))
    works = [
        case.force(REACTION, term.lifts) * given(SETTLEMENT, term.support.settlement)
        for term in supports
        if term.support.settlement and term.lifts[case.number]
    ]
    formula = added((-1, work) for work in works)
    if not works:
        return defined(name, formula)
    return defined(name, Alias(-sum_sign(in_symbols(works[0]), len(works)), value_of(formula, {})), formula)


def _compatibility(
    i: int,
    gaps: Mapping[tuple[int, int], Derivation],
    settlement: Result,
    redundants: Sequence[Name],
    order: Order,
) -> Equation:
    """δᵢ₀ + Σ δᵢⱼXⱼ = Δᵢ. By Maxwell's theorem δᵢⱼ = δⱼᵢ, so only one of them was found."""
    row = [gaps[i, 0].outcome]
    row += [gaps[min(i, j), max(i, j)].outcome for j in range(1, len(redundants) + 1)]
    pairs = list(zip(row, (None, *redundants), strict=True))
    in_letters = added((1, times(gap.name, name)) for gap, name in pairs)
    states = in_letters, settlement.name if settlement.value else number(0)
    equation = condition([(gap.value, name) for gap, name in pairs], settlement.value, order, states)
    return replace(equation, uses=tuple(gap.name for gap in (*row, settlement)))


def _tables(deformation: _Deformation, unit_cases: Sequence[_Case], names: Names) -> Iterator[Listing]:
    if not deformation.segments:
        return
    letter = deformation.force.letter
    columns = [
        names.of(LETTER, letter=letter, subscript="0"),
        *(case.symbol(deformation.force) for case in unit_cases),
    ]
    has_lengths = deformation.force is NORMAL_FORCE
    # A column that only repeats its own heading says nothing.
    in_letters = Exact.symbol("E") * Exact.symbol(deformation.stiffness.letter[1])
    has_rigidities = any(segment.rigidity != in_letters for segment in deformation.segments)
    for first in range(0, len(columns), _CASES_TO_A_TABLE):
        shown = slice(first, first + _CASES_TO_A_TABLE)
        header: list[Cell] = [WhereHeading(), *columns[shown]]
        if has_rigidities:
            header.insert(1, RigidityHeading(name=deformation.stiffness.letter))
        if has_lengths:
            header.append(LengthHeading())
        rows = []
        for segment in deformation.segments:
            cells = list(segment.written[shown])
            if has_rigidities:
                cells.insert(0, Quantity(segment.rigidity))
            if has_lengths:
                cells.append(Quantity(segment.length))
            # With as many digits as the integrals have.
            rows.append((segment.label, *(Alias(cell, value_of(cell, {})) for cell in cells)))
        yield Listing(TableOfCases(what=letter, is_first=not first), tuple(header), tuple(rows))
