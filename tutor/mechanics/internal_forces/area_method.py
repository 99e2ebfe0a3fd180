"""V and M from jumps, slopes and areas: from the load to the shear, and from the shear to the moment."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.calculus import antiderivative
from ...algebra.exact import Exact, X, total
from ...algebra.units import FORCE, INTENSITY, LENGTH, Dimension
from ...algebra.vectors import Point
from ...trace.body import FreeBody
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import POSITION, Alias, Formula, Integral, Name, Quantity, added, value_of
from ...trace.rewriting import names_within, without_units
from ...trace.roles import TRIANGLE_BASE
from ...trace.steps import Evaluate, SegmentForces, Solve, Step
from ..equilibrium.resultants import HALF, L, Resultants, W, shape_of
from ..equilibrium.span import Span
from ..equilibrium.sums import distance_to_cut, jumps_from
from ..working.arithmetic import Signed
from ..working.defining import defined, in_letters
from ..working.names import Names
from ..working.symbols import multiple_of
from .method_of_sections import MethodOfSections
from .ordinate_reasons import LoadPerLength
from .reasons import ByAreas, JumpAtStation, MomentByAreas, NormalByAreas, ShearByAreas


class _Slope(NamedTuple):
    """The slope of a diagram over one segment: `sign` times the `name` of the load, or of the shear."""

    function: Exact
    dimension: Dimension
    name: Name
    sign: int

    def height(self, x: Exact, sign: int) -> Quantity:
        """Its ordinate, measured upward or downward as the sign says."""
        name = self.name.at(x) if self.function.varies or self.name is not W else W
        return Quantity(
            self.function.at(x) * sign, self.dimension, symbol=multiple_of(name, self.sign * sign)
        )

    def without_unit(self, sign: int) -> Quantity:
        return Quantity(
            self.function * sign, symbol=multiple_of(self.name, self.sign * sign), unwritten=self.dimension
        )


class AreaMethod(MethodOfSections):
    def __init__(self, span: Span, structure: FreeBody, resultants: Resultants, names: Names) -> None:
        super().__init__(span, structure, resultants, names)
        # By letter, the last value that was found on the way from the left end.
        self._reached: dict[str, Result] = {}

    def _page(self, index: int) -> list[Step]:
        opening = self._opened(index)
        unknowns = dict(zip(self.letters, opening.unknowns, strict=True))
        steps = [*self._ramps(index), *self._jumps(index, unknowns)]
        upward, rightward = self._intensities(index)

        def work(letter: str, slope: _Slope) -> list[Derivation]:
            return self._over_segment(letter, unknowns[letter], slope, index, opening.interval)

        working: dict[type[ByAreas], list[Derivation]] = {}
        shear_before = self._reached["V"]
        working[ShearByAreas] = work("V", _Slope(upward, INTENSITY, W, -1))
        shear = working[ShearByAreas][-1].outcome
        moments = work("M", _Slope(shear.value, FORCE, shear.name, 1))
        # The area of a straight shear diagram needs only its heights at the two ends.
        shears = [shear_before.name, self._reached["V"].name]
        if not _is_straight(shear.value):
            shears.append(shear.name)
        *ordinates, function = moments
        working[MomentByAreas] = [
            *(ordinate.using(*shears) for ordinate in ordinates),
            function.using(shear.name),
        ]
        if "N" in unknowns:
            working[NormalByAreas] = work("N", _Slope(-rightward, INTENSITY, W, -1))

        for reason, derivations in working.items():
            first = derivations[0].outcome.name
            why = reason(
                opening=opening,
                is_loaded=bool(upward),
                is_pushed=bool(rightward),
                has_shear=bool(shear.value),
                base=first if first.role is TRIANGLE_BASE else None,
            )
            steps.append(Solve(why, tuple(derivations)))
        functions = [derivations[-1].outcome for derivations in working.values()]
        self.segments.append(SegmentForces(opening.interval, *functions))
        return steps

    def _ramps(self, index: int) -> Iterator[Step]:
        """The intensity of each linear load that starts at this station."""
        for load in self.span.line_loads:
            if self.span.rank[load.start] == index and shape_of(load) == "linear":
                first, last = (Quantity(load.intensity.at(x)) for x in (load.start, load.end))
                gain = (last - first if first.value else last) / Quantity(load.end - load.start)
                ramp = gain * without_units(distance_to_cut(load.start, self.order))
                intensity = Alias(replace(W, argument=POSITION), load.intensity)
                line = Line(
                    (intensity, first + ramp if first.value else ramp, Quantity(load.intensity)), "define"
                )
                yield Evaluate(LoadPerLength(load=load), (Derivation((line,), drops_unit_factors=True),))

    def _intensities(self, index: int) -> tuple[Exact, Exact]:
        """The whole load on a segment, upward and to the right."""
        rank = self.span.rank
        loads = [load for load in self.span.line_loads if rank[load.start] <= index < rank[load.end]]
        upward = total(load.intensity * load.direction.y for load in loads)
        rightward = total(load.intensity * load.direction.x for load in loads)
        return upward, rightward

    def _jumps(self, index: int, unknowns: Mapping[str, Name]) -> list[Step]:
        """The values just past a station, for those that start or jump there."""
        x = self.span.stations[index]
        changes = jumps_from(self.span.actions_at(index), Point(x), self.order)
        working = []
        for letter, name in unknowns.items():
            if changes[letter] or not index:
                formula = added([*self._start_terms(letter), *changes[letter]])
                is_a_reaction = not index and len(changes[letter]) == 1 and any(names_within(formula))
                forms = (in_letters(formula), formula) if is_a_reaction else (formula,)
                jump = defined(name.at(x, 1 if changes[letter] else 0), *forms)
                jump = jump.using(*self._start_sources(letter, index))
                self._reached[letter] = jump.outcome
                working.append(jump)
        return [Evaluate(JumpAtStation(at=x, is_first=not index), tuple(working))] if working else []

    def _start_terms(self, letter: str) -> list[Signed]:
        """The value that has been reached, unless it is zero."""
        reached = self._reached.get(letter)
        return [(1, reached.quantity)] if reached and reached.value else []

    def _start_sources(self, letter: str, index: int) -> list[Name]:
        """What the value at a station rests on, even where it is zero and so is not written."""
        zeros = self.span.zeros_in(letter, 0, index, Point(self.span.stations[index]))
        return [self._reached[letter].name, *zeros] if letter in self._reached else zeros

    def _over_segment(
        self, letter: str, name: Name, slope: _Slope, index: int, interval: Interval
    ) -> list[Derivation]:
        """The value at the far end by the area under its slope, and then the same for any x."""
        start_terms, sources = self._start_terms(letter), self._start_sources(letter, index)
        terms = list(start_terms)
        to_far_end: list[Derivation] = []
        if slope.function:
            signs = {self.order.sign(slope.function.at(x)) for x in (interval.start, interval.end)}
            sign = -1 if signs <= {0, -1} else 1
            if signs == {1, -1} and _is_straight(slope.function):
                to_far_end = self._by_two_triangles(name, start_terms, slope, interval)
            else:
                area = _area(slope, sign, interval)
                to_far_end = [defined(self._at_far_end(name, interval), added([*start_terms, (sign, area)]))]
            self._reached[letter] = to_far_end[-1].outcome
            terms.append((sign, self._area_up_to_x(slope, sign, interval.start)))
        formula = without_units(added(terms))
        result = Result(name, value_of(formula, {}), interval=interval, numbered=True)
        function = Derivation((Line((name, formula), "define"),), result)
        return [derivation.using(*sources) for derivation in (*to_far_end, function)]

    def _at_far_end(self, name: Name, interval: Interval) -> Name:
        """It is marked as being just to the left only where a jump follows."""
        x = interval.end
        jumps = jumps_from(self.span.actions_at(self.span.rank[x]), Point(x), self.order)
        return name.at(x, -1 if jumps[name.role.letter] else 0)

    def _area_up_to_x(self, slope: _Slope, sign: int, start: Exact) -> Formula:
        height = slope.without_unit(sign)
        if not height.value.varies:
            return height * distance_to_cut(start, self.order)
        return Integral(height, antiderivative(height.value), start, X, self.names.dummy())

    def _by_two_triangles(
        self, name: Name, start_terms: Sequence[Signed], slope: _Slope, interval: Interval
    ) -> list[Derivation]:
        """The first triangle leads to a peak, and the second back from it."""
        start, end = interval.start, interval.end
        sign, _ = self.order.magnitude(slope.function.at(start))
        first_height, second_height = slope.height(start, sign), slope.height(end, -sign)
        dimension = slope.dimension.times(LENGTH, -1)
        symbol = multiple_of(W, sign) if dimension == INTENSITY else None
        fall = Quantity(-slope.function.derivative() * sign, dimension, symbol=symbol)
        base_name = self.names.of(TRIANGLE_BASE, index=self.names.next_index("base"))
        finding_base = defined(base_name, first_height / fall)
        first_base = finding_base.outcome.quantity
        second_base = Quantity(end - start - first_base.value, LENGTH, symbol=L - base_name)

        to_peak = added([*start_terms, (sign, HALF * first_height * first_base)])
        finding_peak = defined(name.at(start + first_base.value), to_peak)
        from_peak = added([(1, finding_peak.outcome.quantity), (-sign, HALF * second_height * second_base)])
        return [finding_base, finding_peak, defined(self._at_far_end(name, interval), from_peak)]


def _is_straight(function: Exact) -> bool:
    coefficients = function.coefficients()
    return coefficients is not None and len(coefficients) <= 2


def _area(slope: _Slope, sign: int, interval: Interval) -> Formula:
    """That of a rectangle, a triangle or a trapezoid, and otherwise an integral."""
    start, end = interval.start, interval.end
    base = L.valued(end - start)
    if not slope.function.varies:
        return slope.height(start, sign) * base
    if _is_straight(slope.function):
        heights = (slope.height(x, sign) for x in (start, end))
        return HALF * added((1, height) for height in heights if height.value) * base
    height = slope.without_unit(sign)
    return Integral(height, antiderivative(height.value), start, end)
