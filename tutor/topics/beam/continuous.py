"""A continuous beam as bays between its supports, with any overhangs."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from ...algebra.calculus import integral
from ...algebra.exact import Exact, X
from ...algebra.units import FORCE, LENGTH, MOMENT, Dimension
from ...mechanics.deformation.fixed_end_moments import Bay, Terms
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.span import Span, station_of
from ...mechanics.equilibrium.sums import component, force_terms, moment_terms, signed
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...model.structure import Support
from ...trace.body import Couple
from ...trace.equations import Derivation, Result
from ...trace.formula import Name, Product, Quantity, Ratio, added
from ...trace.steps import Evaluate, Step
from . import reasons
from .layout import rigidities_of
from .problem import Beam
from .restraints import Restraints


def why_not_continuous(beam: Beam, restraints: Restraints) -> str:
    """Empty if it is rigidly supported, with no hinge and one EI to a bay."""
    places = [each.at.x for each in beam.supports]
    walls = [each.at.x for each in beam.supports if each.kind == "fixed"]
    steps = [b.start for a, b in pairwise(beam.rigidities) if a.value != b.value]
    obstacles = {
        "it has a hinge": beam.hinges,
        "it has a spring": any(each.stiffness for each in beam.supports),
        "one of its supports gives no vertical force": any(
            each.kind == "slider" or (each.line and not each.line.y) for each in beam.supports
        ),
        "two of its supports are at one point": len(set(places)) < len(places),
        "it has a fixed support that is not at an end": set(walls) - {beam.stations[0], beam.length},
        "its stiffness changes between supports": set(steps) - set(places),
        "it can slide on its sloping supports": restraints.is_axial and not restraints.holds,
    }
    return next((words for words, applies in obstacles.items() if applies), "")


class Continuous:
    """A couple at a support belongs to the part on its right.

    A support's moment is the one just to its left.
    """

    def __init__(self, beam: Beam, span: Span, restraints: Restraints, names: Names) -> None:
        self.beam, self.order, self.restraints, self.names = beam, beam.order, restraints, names
        self.span = replace(span, actions=tuple(each for each in span.actions if each.role == "load"))
        rigidities = rigidities_of(beam, span)
        self.bays = []
        for left, right in pairwise(beam.supports):
            first, last = span.rank[left.at.x], span.rank[right.at.x]
            self.bays.append(Bay(left.name, right.name, self._part(first, last), rigidities[first]))
        first, last = (span.rank[beam.supports[end].at.x] for end in (0, -1))
        self.overhangs = self._part(0, first), self._part(last, len(span.stations))

    def overhang_terms(self, side: int) -> tuple[Terms, Terms]:
        """The upward force of the loads on overhang 0 or 1, and their counter-clockwise moment about its
        support.
        """
        part, centre = self.overhangs[side], self.beam.supports[-side].at
        forces, moments = (
            signed(terms)
            for terms in (
                force_terms(part.actions, "y", self.order),
                moment_terms(part.actions, centre, self.order),
            )
        )
        for load in (each for each in part.line_loads if each.direction.y):
            intensity = load.intensity * load.direction.y
            force, moment = (
                integral(intensity * each, load.start, load.end) for each in (X**0, X - centre.x)
            )
            forces += [self._signed(force, FORCE)] if force else []
            if force and moment:
                (sign, size), (side_of, arm) = (
                    self._signed(force, FORCE),
                    self._signed(moment / force, LENGTH),
                )
                moments.append((sign * side_of, Product((size, arm))))
            elif moment:
                moments.append(self._signed(moment, MOMENT))
        return forces, moments

    def reactions(
        self, moments: Mapping[str, Exact], resultants: Resultants
    ) -> tuple[list[Step], list[Result]]:
        """The vertical reactions and the walls' couples, from the bending moment at each support."""
        steps: list[Step] = []
        beside: dict[str, Terms] = {each.name: [] for each in self.beam.supports}
        for side in (0, 1):
            beside[self.beam.supports[-side].name] += [
                (-sign, term) for sign, term in self.overhang_terms(side)[0]
            ]
        for bay in self.bays:
            ends = [Result(Name("M"), -moments[bay.first]), Result(Name("M"), moments[bay.last])]
            own, lifts = bay.end_forces(ends, resultants, self.names)
            steps += own
            for joint, lift in zip((bay.first, bay.last), lifts, strict=True):
                beside[joint].append((1, lift.quantity))
        working = [
            each
            for support in self.beam.supports
            for each in self._at(support, beside[support.name], moments[support.name])
        ]
        steps.append(Evaluate(reasons.ReactionsFromBays(), tuple(working), is_answer=True))
        return steps, [each.result for each in working if each.result]

    def _at(self, support: Support, lifts: Terms, moment: Exact) -> list[Derivation]:
        working = []
        for action in self.restraints.by_support[support.name]:
            assert isinstance(action.size, Name)
            if isinstance(action, Couple):
                is_last = support is self.beam.supports[-1]
                applied = [(-sign, term) for sign, term in self.overhang_terms(1)[1] if is_last]
                working.append(
                    defined(
                        action.size,
                        added([(1 if is_last else -1, Quantity(moment, MOMENT)), *applied]),
                        sense=1,
                    )
                )
            elif share := component(action.direction, "y", self.order):
                formula = (
                    Ratio(added(lifts), added([(share[0], share[1])]))
                    if share[1]
                    else added((sign * share[0], term) for sign, term in lifts)
                )
                working.append(defined(action.size, formula, sense=action.direction))
        return working

    def _signed(self, value: Exact, dimension: Dimension) -> tuple[int, Quantity]:
        sign, size = self.order.magnitude(value)
        return sign, Quantity(size, dimension)

    def _part(self, first: int, last: int) -> Span:
        """With the loads from one station up to, but not at, another."""
        span, rank = self.span, self.span.rank
        stations = span.stations[first : last + 1]
        actions = tuple(each for each in span.actions if first <= rank[station_of(each)] < last)
        reaches = (
            (load, max(rank[load.start], first), min(rank[load.end], last)) for load in span.line_loads
        )
        lines = tuple(
            replace(load, start=span.stations[a], end=span.stations[b]) for load, a, b in reaches if a < b
        )
        marks = tuple(each for each in span.marks if first <= rank[each.at.x] <= last)
        return replace(span, stations=stations, actions=actions, line_loads=lines, marks=marks)
