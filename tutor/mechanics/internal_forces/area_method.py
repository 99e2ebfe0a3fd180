"""V and M from jumps, slopes and areas: from the load to the shear, and from the shear to the moment."""

from collections.abc import Iterator

from ...algebra.calculus import antiderivative
from ...algebra.exact import ZERO, Exact, X, total
from ...algebra.units import INTENSITY, LENGTH, Dimension
from ...algebra.vectors import Point
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import Formula, Integral, Name, Product, Quantity, Ratio, added, value_of
from ...trace.rewriting import without_units
from ...trace.roles import TRIANGLE_BASE
from ...trace.steps import Evaluate, SegmentForces, Solve, Step
from ..equilibrium.resultants import HALF
from ..equilibrium.sums import distance_to_cut, jumps_from
from ..working.defining import defined
from .method_of_sections import MethodOfSections
from .reasons import ByAreas, JumpAtStation, MomentByAreas, NormalByAreas, ShearByAreas


class AreaMethod(MethodOfSections):
    def _page(self, index: int) -> list[Step]:
        opening, rank = self._opened(index), self.span.rank
        interval, (shear, moment, *normal) = opening.interval, opening.unknowns
        starts, jumps = self._jumps(index, opening.unknowns)
        steps: list[Step] = (
            [Evaluate(JumpAtStation(at=interval.start, is_first=not index), tuple(jumps))] if jumps else []
        )
        loads = [each for each in self.span.line_loads if rank[each.start] <= index < rank[each.end]]
        across, along = (
            total(each.intensity * getattr(each.direction, axis) for each in loads) for axis in "yx"
        )
        working: dict[type[ByAreas], list[Derivation]] = {
            ShearByAreas: list(self._along(shear, starts[0], across, INTENSITY, interval))
        }
        results = [each.result for each in working[ShearByAreas] if each.result][-1:]
        working[MomentByAreas] = list(
            self._along(moment, starts[1], results[0].value, shear.dimension, interval)
        )
        if normal:
            working[NormalByAreas] = list(self._along(normal[0], starts[2], -along, INTENSITY, interval))
        self.segments.append(
            SegmentForces(interval, *(found for each in working.values() if (found := each[-1].result)))
        )
        for (reason, each), slope in zip(working.items(), (across, results[0].value, along), strict=False):
            base = each[0].result.name if self._crosses(slope, interval) and each[0].result else None
            why = reason(
                opening=opening,
                is_loaded=bool(across),
                is_pushed=bool(along),
                has_shear=bool(results[0].value),
                base=base,
            )
            steps.append(Solve(why, tuple(each)))
        return steps

    def _jumps(self, index: int, names: list[Name]) -> tuple[list[Exact], list[Derivation]]:
        """The values just past a station, and the working for those that jump there."""
        at, there = self.span.stations[index], self._added_at(index)
        jumps = jumps_from(there, Point(at), self.order).values()
        values, working = [], []
        for place, (name, changes) in enumerate(zip(names, jumps, strict=False)):
            before = self.segments[-1].results[place].value.at(at) if index else ZERO
            formula = added([*[(1, Quantity(before, name.dimension))] * bool(before), *changes])
            values.append(value_of(formula, {}))
            if changes or not index:
                working.append(defined(name.at(at, 1), formula))
        return values, working

    def _crosses(self, slope: Exact, interval: Interval) -> bool:
        """Whether it is a straight line from one side of zero to the other."""
        signs = {self.order.sign(slope.at(each)) for each in (interval.start, interval.end)}
        return signs == {1, -1} and len(slope.coefficients() or ()) == 2

    def _by_triangles(
        self, name: Name, lead: list[tuple[int, Formula]], slope: Exact, unit: Dimension, interval: Interval
    ) -> Iterator[Derivation]:
        """The first triangle leads to a peak, and the second back from it."""
        start, end = interval.start, interval.end
        sign, first = self.order.magnitude(slope.at(start))
        fall = Quantity(-slope.derivative() * sign, unit.times(LENGTH, -1))
        reach = Ratio(Quantity(first, unit), fall)
        base = value_of(reach, {})
        yield defined(self.names.of(TRIANGLE_BASE, index=self.names.next_index("base")), reach)
        peak = added([*lead, (sign, Product((HALF, Quantity(first, unit), Quantity(base, LENGTH))))])
        yield defined(name.at(start + base), peak)
        rest = Product((HALF, Quantity(-slope.at(end) * sign, unit), Quantity(end - start - base, LENGTH)))
        reached = Quantity(value_of(peak, {}), name.dimension)
        yield defined(name.at(end, -1), added([(1, reached), (-sign, rest)]))

    def _along(
        self, name: Name, first: Exact, slope: Exact, unit: Dimension, interval: Interval
    ) -> Iterator[Derivation]:
        """The value at the far end by the area under its slope, and then the same for any x."""
        start, end = interval.start, interval.end
        lead: list[tuple[int, Formula]] = [(1, Quantity(first, name.dimension))] * bool(first)
        ends = [slope.at(start), slope.at(end)]
        sign = -1 if all(self.order.sign(each) in (0, -1) for each in ends) else 1
        height, base, primitive = slope * sign, Quantity(end - start, LENGTH), antiderivative(slope * sign)
        degree = len(slope.coefficients() or "any") - 1
        sides = added((1, Quantity(each * sign, unit)) for each in ends if each)
        area = Product((sides, base) if degree else (Quantity(height, unit), base))
        area = Product((HALF, *area.factors)) if degree else area
        whole = area if degree < 2 else Integral(Quantity(height), primitive, start, end)
        part = Product((Quantity(height), distance_to_cut(start, self.order)))
        so_far = Integral(Quantity(height), primitive, start, X, self.names.dummy()) if degree else part
        if self._crosses(slope, interval):
            yield from self._by_triangles(name, lead, slope, unit, interval)
        elif slope:
            yield defined(name.at(end, -1), added([*lead, (sign, whole)]))
        formula = without_units(added([*lead, *[(sign, so_far)] * bool(slope)]))
        yield Derivation(
            (Line((name, formula), "define"),),
            Result(name, value_of(formula, {}), interval=interval, numbered=True),
        )
