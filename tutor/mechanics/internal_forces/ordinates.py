"""The diagrams by areas, as they are drawn by hand: ordinate by ordinate, with no function of x."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...model.problem import Goal
from ...trace.equations import FINEST, USUAL, Derivation, Line, Result
from ...trace.formula import Alias, Formula, Name, Quantity, Root, added, name_for, number
from ...trace.reasons import Reason
from ...trace.rewriting import in_symbols, without_units
from ...trace.roles import BENDING_MOMENT, POSITION_FOUND, SHEAR_FORCE, TRIANGLE_BASE
from ...trace.steps import Check, Evaluate, Remark, SegmentForces, Solve, Step, Working
from ..equilibrium.resultants import W
from ..equilibrium.span import Span
from ..equilibrium.sums import distance_to_cut, jumps_from
from ..working.arithmetic import Signed
from ..working.roots import root_working, scaled_term
from .critical_points import CriticalPoints
from .ordinate_reasons import (
    CheckOrdinates,
    InflectionsByAreas,
    LoadPerLength,
    MomentOrdinates,
    NormalOrdinates,
    ShearOrdinates,
)
from .profile import Profile
from .reasons import (
    JumpAtStation,
    MomentByAreas,
    NoBending,
    NormalByAreas,
    PeaksOfMoment,
    PeaksOfShear,
    ShearByAreas,
)
from .sign_changes import INFLECTION, ZERO_SHEAR, SignChangeReasons

_DIAGRAMS: dict[type[Reason], str] = {ShearByAreas: "V", MomentByAreas: "M", NormalByAreas: "N"}
_ORIGIN = replace(name_for(POSITION_FOUND), subscript="0")


def by_ordinates(pages: Sequence[Sequence[Step]], points: "PointsOfOrdinates") -> list[Step]:
    """The area method's `pages` as one step for each diagram.

    Each is followed by its functions of x. Those are for the finest detail, unless the working needs them.
    """
    steps = [step for page in pages for step in page if isinstance(step, Working)]
    ordinates: dict[str, list[Derivation]] = {"V": [], "M": [], "N": []}
    functions: dict[str, list[Step]] = {"V": [], "M": [], "N": []}
    for step in steps:
        if isinstance(step.reason, JumpAtStation):
            for jump in step.derivations:
                ordinates[jump.outcome.name.role.letter].append(jump)
        elif letter := _DIAGRAMS.get(type(step.reason)):
            *values, function = step.derivations
            ordinates[letter] += values
            depth = USUAL if points.needs(function.outcome) else FINEST
            functions[letter].append(
                replace(step.with_facts(base=None), derivations=(function,), depth=depth)
            )
    walk: list[Step] = [step for step in steps if isinstance(step.reason, LoadPerLength)]
    for letter, working in ordinates.items():
        if working:
            walk += [Evaluate(_reason_for(letter, working, points.span), tuple(working)), *functions[letter]]
    return [*walk, *_closing(points.span, ordinates)]


def _reason_for(letter: str, ordinates: Sequence[Derivation], span: Span) -> Reason:
    names = [ordinate.outcome.name for ordinate in ordinates]
    bases = [name for name in names if name.role is TRIANGLE_BASE]
    if letter == "V":
        return ShearOrdinates(is_loaded=any(load.direction.y for load in span.line_loads), bases=bases)
    if letter == "M":
        return MomentOrdinates(has_couples=any(name.side > 0 for name in names), bases=bases)
    return NormalOrdinates(bases=bases)


def _closing(span: Span, ordinates: Mapping[str, Sequence[Derivation]]) -> Iterator[Check]:
    """Past the far end, V and M must be zero again. With no jump there, the last ordinate shows that."""
    end = span.length
    jumps = jumps_from(span.actions_at(span.rank[end]), Point(end), span.order)
    working = []
    for letter in filter(jumps.get, "VM"):
        last = ordinates[letter][-1].outcome
        terms = [(1, last.quantity), *jumps[letter]] if last.value else jumps[letter]
        beyond = Alias(last.name.at(end, 1), ZERO)
        working.append(Derivation((Line((beyond, added(terms), number(0)), "check"),), uses=(last.name,)))
    if working:
        yield Check(CheckOrdinates(), derivations=tuple(working))


class PointsOfOrdinates(CriticalPoints):
    """The values at the stations are among the `ordinates`, and so is each peak of a parabola."""

    def needs(self, function: Result) -> bool:
        """A curved shear diagram has an integral for its area, and gives no short way to key points."""
        for segment, peaks, roots in zip(self.segments, self.shear.roots, self.moment.roots, strict=True):
            if function is segment.shear:
                return _is_curved(segment)
            if function is segment.moment:
                return _is_curved(segment) and bool(peaks or roots)
        return False

    def key_points(self, *, is_straight: bool = True) -> Iterator[Step]:
        if self.problem.goal < Goal.EXTREMES:
            return
        if not self.bends:
            yield Remark(NoBending())
            return
        for step in self._roots(self.shear, ZERO_SHEAR):
            yield step if self.needs(step.reason.facts["result"]) else replace(step, depth=FINEST)
        peaks = [*self._peaks(self.shear, PeaksOfShear), *self._peaks(self.moment, PeaksOfMoment)]
        yield from peaks
        yield from (
            step for step in self._roots(self.moment, INFLECTION) if self.needs(step.reason.facts["result"])
        )
        if inflections := tuple(self._inflections()):
            ways, working = zip(*inflections, strict=True)
            yield Evaluate(InflectionsByAreas(count=len(working), ways=ways, x0=_ORIGIN), working)
        yield from self._greatest_steps([*self.ordinates, *(name for step in peaks for name in step.found)])

    def table_of(self, letter: str) -> tuple[Step, ...]:
        has_peaks = any(self.profiles[letter].peaks)
        return super().table_of(letter) if has_peaks else ()

    def _roots(self, profile: Profile, reasons: SignChangeReasons) -> list[Step]:
        return [step for step in self._sign_changes(profile, reasons) if isinstance(step, Solve)]

    def _inflections(self) -> Iterator[tuple[str, Derivation]]:
        for segment, roots in zip(self.segments, self.moment.roots, strict=True):
            for root in () if _is_curved(segment) else roots or ():
                way, finding = _inflection(segment, root, self.order)
                self._root_names[self.moment, root] = finding.outcome.name
                yield way, finding.using(*self.ordinates)


def _is_curved(segment: SegmentForces) -> bool:
    return segment.shear.value.derivative().varies


def _inflection(segment: SegmentForces, root: Exact, order: Order) -> tuple[str, Derivation]:
    """Where the area under the shear diagram has used up the moment at a peak, or at the segment's start."""
    start, shear, moment = segment.interval.start, segment.shear.value, segment.moment.value
    x, load = name_for(POSITION_FOUND), -shear.derivative()

    def size(value: Exact, name: Name) -> Quantity:
        return name.valued(order.magnitude(value)[1])

    def placed(origin: Exact, sign: int, distance: Formula) -> Derivation:
        terms: list[Signed] = [(1, Quantity(origin, LENGTH, symbol=_ORIGIN))] if origin else []
        formula = added([*terms, (sign, distance)])
        return Derivation((Line((x, Alias(in_symbols(formula), root), formula), "root"),), Result(x, root))

    M, V = name_for(BENDING_MOMENT), name_for(SHEAR_FORCE)
    if not load:
        return "straight", placed(start, 1, size(moment.at(start), M) / size(shear, V))
    peak = start + shear.at(start) / load
    if order.sign(peak - start) in (0, 1) and order.sign(segment.interval.end - peak) in (0, 1):
        side, distance = order.magnitude(root - peak)
        return "peak", placed(peak, side, Root(2 * size(moment.at(peak), M) / size(load, W), 2, distance))
    reach = without_units(distance_to_cut(start, order))
    factors = ((moment.at(start), None), (shear.at(start), reach), (-load / 2, reach**2))
    terms = []
    for factor, power_of_reach in factors:
        if factor:
            sign, magnitude = order.magnitude(factor)
            terms.append((sign, scaled_term(Quantity(magnitude), power_of_reach)))
    solving = root_working(moment, root, order)
    stating = Line((added(terms), number(0)), "substitute", root)
    return "equation", replace(solving, lines=(stating, *solving.lines), drops_unit_factors=True)
