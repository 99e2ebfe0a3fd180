"""The part of a distributed load that lies left of a cut, as resultants that vary with x."""

from dataclasses import replace

from ...algebra.calculus import antiderivative
from ...algebra.exact import Exact, X
from ...algebra.order import Order
from ...algebra.units import INTENSITY, LENGTH
from ...algebra.vectors import Direction, Point
from ...model.structure import LineLoad
from ...trace.body import Action, Force, Patch
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import (
    POSITION,
    Formula,
    Integral,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    added,
    minus,
    number,
    times,
    value_of,
)
from ...trace.scene import DistributedLoad
from ...trace.steps import Evaluate, Replace, Step
from ..equilibrium.resultants import HALF, Replacement, Resultants, integrated, moment_of, shape_of, spread
from ..equilibrium.span import Span, station_of
from ..equilibrium.sums import distance_to_cut
from ..working.names import Names
from .reasons import (
    CurveAtCut,
    FallingTrapezoidAtCut,
    IntensityAtCut,
    LinearLoadAtCut,
    LoadAtCut,
    LoadCutAgain,
    RectangleAtCut,
    TrapezoidAtCut,
    TriangleAtCut,
)


class CutLoads:
    """Works each load out at its first cut. Later cuts through it recall the outcome."""

    def __init__(self, names: Names, order: Order) -> None:
        self.names, self.order = names, order
        self.intensities: dict[LineLoad, Name] = {}
        self._known: dict[LineLoad, Replacement] = {}

    def left_of(
        self, span: Span, index: int, resultants: Resultants
    ) -> tuple[list[Action], list[DistributedLoad], list[Step]]:
        """All that acts left of a cut in that segment, the pictures of its loads, and the steps that replace
        them.
        """
        actions = [action for action in span.actions if span.rank[station_of(action)] <= index]
        distributed_loads = []
        steps: list[Step] = []
        for load in span.line_loads:
            if span.rank[load.end] <= index:
                replacement = resultants.of(load, load.start, load.end)
                distributed_loads.append(spread(load, load.start, load.end, self.order))
            elif span.rank[load.start] <= index:
                replacement = self.of(load)
                distributed_loads.append(spread(load, load.start, X, self.order, self.intensities.get(load)))
            else:
                continue
            actions += replacement.actions
            steps += replacement.steps
        return actions, distributed_loads, steps

    def of(self, load: LineLoad) -> Replacement:
        if load in self._known:
            return self._known[load]
        work = {"uniform": self._uniform, "linear": self._linear, "function": self._function}[shape_of(load)]
        found = work(load)
        last = found.steps[-1]
        assert isinstance(last, Replace)
        outcomes = tuple(map(_outcome, last.derivations))
        self._known[load] = Replacement(found.actions, (Replace(_about(LoadCutAgain, load), outcomes),))
        return found

    def _uniform(self, load: LineLoad) -> Replacement:
        force, working = self._rectangle(load, load.intensity)
        return Replacement((force,), (Replace(_about(RectangleAtCut, load), tuple(working)),))

    def _linear(self, load: LineLoad) -> Replacement:
        first, run = load.intensity.at(load.start), distance_to_cut(load.start, self.order)
        slope, height = self._line(load, first, run)
        assert slope.result and height.result
        self.intensities[load] = height.result.name
        sign, steepness = self.order.magnitude(slope.result.value)
        level = Quantity(first, INTENSITY)
        gap: list[tuple[int, Formula]] = [(sign, height.result.name), (-sign, level)]
        rise = added(gap[::sign] if first else gap[:1])
        size = Product((Quantity(steepness / 2, slope.result.name.dimension), Power(run, 2)))
        halved = Product((HALF, run, rise))
        in_full = Product((HALF, run, Product((Quantity(steepness, slope.result.name.dimension), run))))
        parts = [self._rectangle(load, first)] if first else []
        parts.append(
            self._resultant(load, (halved, in_full, size), load.direction.signed(sign), Ratio(run, number(3)))
        )
        opposed = len(parts) == 2 and parts[0][0].direction != parts[1][0].direction
        shape: type[LinearLoadAtCut] = TriangleAtCut
        if first:
            shape = FallingTrapezoidAtCut if opposed else TrapezoidAtCut
        facts = {"height": height.result, "slope": slope.result.name, "direction": load.direction}
        working = tuple(each for _, derivations in parts for each in derivations)
        steps = (
            Evaluate(_about(IntensityAtCut, load, **facts), (slope, height)),
            Replace(_about(shape, load, **facts), working),
        )
        return Replacement(tuple(force for force, _ in parts), steps)

    def _line(self, load: LineLoad, first: Exact, run: Formula) -> tuple[Derivation, Derivation]:
        """The slope, and the intensity at x."""
        ends = (Quantity(load.intensity.at(load.end), INTENSITY), Quantity(first, INTENSITY))
        ratio = Ratio(minus(*ends), Quantity(load.end - load.start, LENGTH))
        slope = Result(self.names.slope(), value_of(ratio, {}))
        sign, steepness = self.order.magnitude(slope.value)
        climb = (sign, times(Quantity(steepness, slope.name.dimension), run))
        line = added([(1, ends[1]), climb] if first else [climb])
        name = self.names.intensity()
        height = Result(name, value_of(line, {}), interval=Interval(load.start, load.end), numbered=True)
        return (
            Derivation((Line((slope.name, ratio), "define"),), slope),
            Derivation((Line((name, line), "define"),), height),
        )

    def _rectangle(self, load: LineLoad, intensity: Exact) -> tuple[Force, list[Derivation]]:
        sign, height = self.order.magnitude(intensity)
        run = distance_to_cut(load.start, self.order)
        size = Product((Quantity(height, INTENSITY), run))
        return self._resultant(load, (size,), load.direction.signed(sign), Ratio(run, number(2)))

    def _resultant(
        self, load: LineLoad, forms: tuple[Formula, ...], direction: Direction, moment_arm: Formula
    ) -> tuple[Force, list[Derivation]]:
        index = self.names.next_index("resultant")
        name = self.names.resultant(index)
        at, run = Point(X - value_of(moment_arm, {})), X - load.start
        patch = Patch(
            load, "rectangle" if (X - at.x) * 2 == run else "triangle", Point(load.start), Point(X), run
        )
        force = Force(forms[-1], direction, at, "resultant", name, moment_arm=moment_arm, patch=patch)
        lines = (Line((name, *forms), "define"), Line((self.names.moment_arm(index), moment_arm), "define"))
        return force, [Derivation((line,)) for line in lines]

    def _function(self, load: LineLoad) -> Replacement:
        index, variable = self.names.next_index("resultant"), self.names.dummy()
        intensity = Quantity(load.intensity)
        name, couple_name = self.names.resultant(index), self.names.resultant_couple(index)
        area = integrated(name, Integral(intensity, antiderivative(load.intensity), load.start, X, variable))
        assert area.result
        weighted = Integral(
            times(POSITION, intensity), antiderivative(X * load.intensity), load.start, X, variable
        )
        forms = [minus(times(POSITION, name), each) for each in (weighted, replace(weighted, evaluated=True))]
        moment = Result(couple_name, value_of(forms[0], {name: area.result.value}))
        lines = (Line((couple_name, forms[0]), "define"), Line((couple_name, forms[1]), "integrate"))
        force = Force(area.result.quantity, load.direction, Point(X), "resultant", name, drawn=False)
        # The load lies left of the cut, so its first moment about the cut is minus this.
        couples = moment_of(
            replace(load, direction=-load.direction), moment.value, Point(X), couple_name, False, self.order
        )
        reason = _about(CurveAtCut, load, variable=Name(variable), force=name, couple=couple_name)
        step = Replace(reason, (area, Derivation(lines, moment)))
        return Replacement((force, *couples), (step,))


def _about(reason: type[LoadAtCut], load: LineLoad, **facts: object) -> LoadAtCut:
    return reason(start=Quantity(load.start, LENGTH), is_axial=not load.direction.y, **facts)


def _outcome(derivation: Derivation) -> Derivation:
    if derivation.result:
        return Derivation((), derivation.result)
    sides = derivation.lines[-1].sides
    return Derivation((Line((sides[0], sides[-1]), "define"),))
