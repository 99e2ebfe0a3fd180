"""The diagrams by areas, as they are drawn by hand: ordinate by ordinate, with no function of x."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import FORCE, INTENSITY, LENGTH, MOMENT, Dimension
from ...algebra.vectors import Point
from ...model.problem import Goal
from ...trace.equations import FINEST, Derivation, Line, Result
from ...trace.formula import Alias, Formula, Quantity, Root, added, name_for, number
from ...trace.rewriting import without_units
from ...trace.roles import BENDING_MOMENT, NORMAL_FORCE, POSITION_FOUND, SHEAR_FORCE, TRIANGLE_BASE
from ...trace.steps import Check, Evaluate, Remark, SegmentForces, Solve, Step, Working, deeper
from ..equilibrium.resultants import shape_of
from ..equilibrium.span import Span
from ..equilibrium.sums import distance_to_cut, jumps_from
from ..working.arithmetic import Signed
from ..working.roots import root_working, scaled_term
from .critical_points import CriticalPoints
from .reasons import (
    CheckOrdinates,
    InflectionsByAreas,
    MomentOrdinates,
    NoBending,
    NormalOrdinates,
    ShearOrdinates,
)
from .sign_changes import ZERO_SHEAR

_ORDINATES = {SHEAR_FORCE: "V", BENDING_MOMENT: "M", TRIANGLE_BASE: "M", NORMAL_FORCE: "N"}


def has_straight_shear(span: Span) -> bool:
    """Whether every area is a rectangle, a triangle or a trapezoid."""
    return all(shape_of(load) == "uniform" for load in span.line_loads)


def by_ordinates(span: Span, pages: Sequence[Sequence[Step]]) -> list[Step]:
    """The area method's `pages` as one step for each diagram. Its functions follow, for the finest detail."""
    ordinates: dict[str, list[Derivation]] = {"V": [], "M": [], "N": []}
    functions: list[Step] = []
    for step in (step for page in pages for step in page if isinstance(step, Working)):
        for derivation in step.derivations:
            if derivation.outcome.interval:
                writing = replace(step.with_facts(base=None), derivations=(derivation,), depth=FINEST)
                functions.append(writing)
            else:
                ordinates[_ORDINATES[derivation.outcome.name.role]].append(derivation)
    names = (derivation.outcome.name for derivation in ordinates["M"])
    reasons = {
        "V": ShearOrdinates(is_loaded=any(load.direction.y for load in span.line_loads)),
        "M": MomentOrdinates(
            has_couples=any(name.side > 0 for name in (found.outcome.name for found in ordinates["M"])),
            bases=[name for name in names if name.role is TRIANGLE_BASE],
        ),
        "N": NormalOrdinates(),
    }
    steps = [Evaluate(reasons[letter], tuple(working)) for letter, working in ordinates.items() if working]
    return [*steps, _closing(span, ordinates), *functions]


def _closing(span: Span, ordinates: Mapping[str, Sequence[Derivation]]) -> Check:
    """Past the far end, V and M must be zero again."""
    end = span.length
    jumps = jumps_from(span.actions_at(span.rank[end]), Point(end), span.order)
    working = []
    for letter in "VM":
        last = ordinates[letter][-1].outcome
        terms = [(1, last.quantity), *jumps[letter]] if last.value else jumps[letter]
        beyond = Alias(last.name.at(end, 1), ZERO)
        working.append(Derivation((Line((beyond, added(terms), number(0)), "check"),), uses=(last.name,)))
    return Check(CheckOrdinates(), derivations=tuple(working))


class PointsOfOrdinates(CriticalPoints):
    """The peaks and the values at the stations are among the `ordinates`, so they are not found again."""

    def key_points(self, *, is_straight: bool = True) -> Iterator[Step]:
        if self.problem.goal < Goal.EXTREMES:
            return
        if not self.bends:
            yield Remark(NoBending())
            return
        zero_shears = (step for step in self._sign_changes(self.shear, ZERO_SHEAR) if isinstance(step, Solve))
        yield from deeper(FINEST, zero_shears)
        if inflections := tuple(self._inflections()):
            yield Evaluate(InflectionsByAreas(count=len(inflections)), inflections)
        yield from self._greatest_steps(self.ordinates)

    def table_of(self, letter: str) -> tuple[Step, ...]:
        return ()

    def _inflections(self) -> Iterator[Derivation]:
        for segment, roots in zip(self.segments, self.moment.roots, strict=True):
            for root in roots or ():
                finding = _inflection(segment, root, self.order)
                self._root_names[self.moment, root] = finding.outcome.name
                yield finding.using(*self.ordinates)


def _inflection(segment: SegmentForces, root: Exact, order: Order) -> Derivation:
    """Where the area under the shear diagram has used up the moment at a peak, or at the segment's start."""
    start, shear, moment = segment.interval.start, segment.shear.value, segment.moment.value
    x, load = name_for(POSITION_FOUND), -shear.derivative()

    def size(value: Exact, dimension: Dimension) -> Quantity:
        return Quantity(order.magnitude(value)[1], dimension)

    def placed(origin: Exact, sign: int, distance: Formula) -> Derivation:
        terms: list[Signed] = [(1, Quantity(origin, LENGTH))] if origin else []
        return Derivation((Line((x, added([*terms, (sign, distance)])), "root"),), Result(x, root))

    if not load:
        return placed(start, 1, size(moment.at(start), MOMENT) / size(shear, FORCE))
    peak = start + shear.at(start) / load
    if order.sign(peak - start) in (0, 1) and order.sign(segment.interval.end - peak) in (0, 1):
        side, distance = order.magnitude(root - peak)
        return placed(
            peak, side, Root(2 * size(moment.at(peak), MOMENT) / size(load, INTENSITY), 2, distance)
        )
    reach = without_units(distance_to_cut(start, order))
    factors = ((moment.at(start), None), (shear.at(start), reach), (-load / 2, reach**2))
    terms = []
    for factor, power_of_reach in factors:
        if factor:
            sign, magnitude = order.magnitude(factor)
            terms.append((sign, scaled_term(Quantity(magnitude), power_of_reach)))
    solving = root_working(moment, root, order)
    stating = Line((added(terms), number(0)), "substitute", root)
    return replace(solving, lines=(stating, *solving.lines), drops_unit_factors=True)
