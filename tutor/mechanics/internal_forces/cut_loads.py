"""The part of a distributed load that lies on one side of a cut, as resultants that vary with x."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from ...algebra.calculus import antiderivative
from ...algebra.exact import Exact, X
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Direction, Point
from ...model.structure import LineLoad
from ...trace.body import Action, Force, Patch
from ...trace.equations import FINEST, Derivation, Interval, Line, Result
from ...trace.formula import (
    POSITION,
    Formula,
    Integral,
    Name,
    Quantity,
    added,
    value_of,
)
from ...trace.rewriting import in_symbols
from ...trace.scene import DistributedLoad
from ...trace.steps import Evaluate, Replace, Step
from ..equilibrium.resultants import (
    HALF,
    W_1,
    W_2,
    L,
    Part,
    Replacement,
    Resultants,
    W,
    couples_of,
    integrated,
    intensity_under_integral,
    shape_of,
    spread,
)
from ..equilibrium.span import Span
from ..equilibrium.sums import distance_to_cut
from ..working.arithmetic import Signed
from ..working.defining import defined
from ..working.names import Names
from ..working.symbols import sign_and_size
from .kept_side import ON_LEFT, actions_beside, distance_from_cut, loads_beside
from .reasons import (
    CurveAtCut,
    FallingTrapezoidAtCut,
    IntensityAtCut,
    LinearLoadAtCut,
    LoadCutAgain,
    RectangleAtCut,
    TrapezoidAtCut,
    TriangleAtCut,
)


class CutLoads:
    """Works each load out at its first cut. Later cuts through it recall the outcome.

    `kept` is the side of the cuts that it works on.
    """

    def __init__(self, names: Names, order: Order, kept: int = ON_LEFT) -> None:
        self.names, self.order, self.kept = names, order, kept
        self.intensities: dict[LineLoad, Name] = {}
        self._known: dict[LineLoad, Replacement] = {}

    def on_part(
        self, span: Span, index: int, resultants: Resultants
    ) -> tuple[list[Action], list[DistributedLoad], list[Step]]:
        """What acts on the part kept in that segment, its loads' pictures, and their resultants."""
        actions = actions_beside(span, span.actions, index, self.kept)
        distributed_loads = []
        steps: list[Step] = []
        for load in loads_beside(span, index, self.kept):
            if span.rank[load.start] <= index < span.rank[load.end]:
                replacement = self.of(load)
                picture = spread(load, *self._reach(load), self.order, self.intensities.get(load))
            else:
                replacement = resultants.of(load, load.start, load.end)
                picture = spread(load, load.start, load.end, self.order)
            distributed_loads.append(picture)
            actions += replacement.actions
            steps += replacement.steps
        return actions, distributed_loads, steps

    def _reach(self, load: LineLoad) -> tuple[Exact, Exact]:
        return (load.start, X) if self.kept == ON_LEFT else (X, load.end)

    def _ends(self, load: LineLoad) -> tuple[Exact, Exact]:
        """The one that is on the kept part, and the other."""
        return (load.start, load.end) if self.kept == ON_LEFT else (load.end, load.start)

    def _base(self, load: LineLoad) -> Formula:
        """The length of it that is on the kept part."""
        if self.kept == ON_LEFT:
            return distance_to_cut(load.start, self.order)
        return distance_from_cut(load.end)

    def _start_of(self, load: LineLoad) -> Quantity:
        kept_end, _ = self._ends(load)
        return Quantity(kept_end, LENGTH)

    def of(self, load: LineLoad) -> Replacement:
        if load in self._known:
            return self._known[load]
        work = {"uniform": self._uniform, "linear": self._linear, "function": self._function}[shape_of(load)]
        replacement = work(load)
        outcomes = tuple(
            _outcome(derivation)
            for step in replacement.steps
            if isinstance(step, Replace)
            for derivation in step.derivations
        )
        again = LoadCutAgain(start=self._start_of(load), is_axial=_is_axial(load))
        self._known[load] = Replacement(replacement.actions, (Replace(again, outcomes, depth=FINEST),))
        return replacement

    def _uniform(self, load: LineLoad) -> Replacement:
        rectangle = self._rectangle(load, W, load.intensity)
        reason = RectangleAtCut(start=self._start_of(load), is_axial=_is_axial(load))
        return Replacement(rectangle.actions, (Replace(reason, rectangle.derivations),))

    def _linear(self, load: LineLoad) -> Replacement:
        """A rectangle as high as the load starts, and a triangle for what it gains or loses up to the cut."""
        kept_end, other_end = self._ends(load)
        w_1, w_2 = W_1.valued(load.intensity.at(kept_end)), W_2.valued(load.intensity.at(other_end))
        finding_slope = defined(self.names.slope(), (w_2 - w_1) / L.valued(load.end - load.start))
        slope = finding_slope.outcome
        finding_height = self._intensity_at_cut(load, w_1, slope)
        height = finding_height.outcome
        self.intensities[load] = height.name

        parts = [self._rectangle(load, W_1, w_1.value)] if w_1.value else []
        parts.append(self._triangle(load, w_1, slope, height.name))
        actions = tuple(action for part in parts for action in part.actions)
        working = tuple(derivation for part in parts for derivation in part.derivations)

        def about(reason: type[LinearLoadAtCut]) -> LinearLoadAtCut:
            return reason(
                start=self._start_of(load),
                is_axial=_is_axial(load),
                height=height,
                slope=slope.name,
                direction=load.direction,
            )

        steps = (
            Evaluate(about(IntensityAtCut), (finding_slope, finding_height)),
            Replace(about(self._linear_shape(w_1.value, slope.value)), working),
        )
        return Replacement(actions, steps)

    def _linear_shape(self, first: Exact, slope: Exact) -> type[LinearLoadAtCut]:
        if not first:
            return TriangleAtCut
        (sign_of_load, _), (sign_of_slope, _) = self.order.magnitude(first), self.order.magnitude(slope)
        return TrapezoidAtCut if sign_of_load == sign_of_slope else FallingTrapezoidAtCut

    def _intensity_at_cut(self, load: LineLoad, w_1: Quantity, slope: Result) -> Derivation:
        sign, k = sign_and_size(slope.name, slope.value, self.order)
        terms: list[Signed] = [(1, w_1)] if w_1.value else []
        terms.append((sign, k * self._base(load)))
        name, formula = self.names.intensity(), added(terms)
        result = Result(name, value_of(formula, {}), interval=Interval(load.start, load.end), numbered=True)
        return Derivation((Line((name, formula), "define"),), result)

    def _rectangle(self, load: LineLoad, symbol: Name, intensity: Exact) -> Part:
        sign, w = sign_and_size(symbol, intensity, self.order)
        base = self._base(load)
        return self._resultant(load, "rectangle", [w * base], load.direction.signed(sign), base / 2)

    def _triangle(self, load: LineLoad, w_1: Quantity, slope: Result, intensity: Name) -> Part:
        sign, k = sign_and_size(slope.name, slope.value, self.order)
        base = self._base(load)
        height: Formula = added([(sign, intensity)])
        if w_1.value:
            height = intensity - w_1 if sign > 0 else w_1 - intensity
        half_k = Quantity(k.value / 2, k.dimension, symbol=in_symbols(k) / 2)
        forms = [HALF * base * height, HALF * base * (k * base), half_k * base**2]
        return self._resultant(load, "triangle", forms, load.direction.signed(sign), base / 3)

    def _resultant(
        self,
        load: LineLoad,
        shape: Literal["rectangle", "triangle"],
        forms: Sequence[Formula],
        direction: Direction,
        moment_arm: Formula,
    ) -> Part:
        """`forms` are ways to write its size, the simplest last."""
        index = self.names.next_index("resultant")
        name, arm_name = self.names.resultant(index), self.names.moment_arm(index)
        start, end = self._reach(load)
        force = Force(
            forms[-1],
            direction,
            Point(X + value_of(moment_arm, {}) * self.kept),
            "resultant",
            name,
            moment_arm=moment_arm,
            patch=Patch(load, shape, Point(start), Point(end), end - start),
            placed_by=arm_name,
        )
        lines = (Line((name, *forms), "define"), Line((arm_name, moment_arm), "define"))
        return Part((force,), tuple(Derivation((line,)) for line in lines))

    def _function(self, load: LineLoad) -> Replacement:
        """A force at the cut, and the couple that goes with moving the load there. For a left part only."""
        index, variable = self.names.next_index("resultant"), self.names.dummy()
        name, moment_name = self.names.resultant(index), self.names.resultant_couple(index)
        w = intensity_under_integral(load)
        area = integrated(name, Integral(w, antiderivative(load.intensity), load.start, X, variable))
        force = Force(area.outcome.quantity, load.direction, Point(X), "resultant", name, drawn=False)

        about_origin = Integral(POSITION * w, antiderivative(X * load.intensity), load.start, X, variable)
        about_cut = POSITION * name - about_origin
        lines = (
            Line((moment_name, about_cut), "define"),
            Line((moment_name, POSITION * name - replace(about_origin, evaluated=True)), "integrate"),
        )
        moment = Result(moment_name, value_of(about_cut, {name: area.outcome.value}))
        # The load lies left of the cut, so its first moment about the cut is minus this.
        couples = couples_of(moment, -load.direction, Point(X), self.order, drawn=False)
        reason = CurveAtCut(
            start=self._start_of(load),
            is_axial=_is_axial(load),
            variable=Name(variable),
            force=name,
            couple=moment_name,
        )
        return Replacement((force, *couples), (Replace(reason, (area, Derivation(lines, moment))),))


def _is_axial(load: LineLoad) -> bool:
    return not load.direction.y


def _outcome(derivation: Derivation) -> Derivation:
    """What it came to, without the working."""
    if derivation.result:
        return Derivation((), derivation.result)
    name, *_, simplest = derivation.lines[-1].sides
    return Derivation((Line((name, simplest), "define"),))
