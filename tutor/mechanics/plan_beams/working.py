"""One beam in plan, from its loads to its reactions and its diagrams, which are drawn by areas."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...algebra.exact import Exact
from ...model.problem import Goal, Problem
from ...trace.equations import FINEST, Result
from ...trace.formula import Name
from ...trace.steps import Plot, Step, Working, about_member
from ..equilibrium.reactions import reaction_answers
from ..equilibrium.resultants import Resultants, pictures
from ..internal_forces.critical_points import CriticalPoints
from ..internal_forces.ordinate_reasons import InflectionsByAreas
from ..internal_forces.pages import internal_forces
from ..internal_forces.reasons import GreatestOfOneSign, Inflection
from ..working.names import Names
from .loaded import LoadedBeam
from .reactions import reaction_steps

# A plan's beams are worked for their greatest values, so these are for whoever asks for detail.
_ASIDE = InflectionsByAreas, Inflection, GreatestOfOneSign


@dataclass(frozen=True, eq=False)
class BeamWorking:
    """No step is marked as an answer. `results` are all its reactions, forces and couples.

    `answers` are its JSON. There is nothing `for_diagrams` if only reactions are asked for.
    """

    loaded: LoadedBeam
    results: Mapping[Name, Result]
    for_reactions: list[Step]
    for_diagrams: list[Step]
    plot: Plot | None
    points: CriticalPoints | None

    @property
    def reactions(self) -> dict[str, Result]:
        """The upward forces, by their joints."""
        return {support.joint: self.results[support.force] for support in self.loaded.bearings}

    @property
    def greatest(self) -> dict[str, Result]:
        """By the keys of the extremes: V, M, sagging and hogging, where they are known."""
        return self.points.greatest if self.points else {}

    @property
    def steps(self) -> list[Step]:
        return [*self.for_reactions, *self.for_diagrams, *filter(None, [self.plot])]

    @property
    def answers(self) -> dict[str, Any]:
        answers: dict[str, Any] = {"reactions": reaction_answers(self.loaded.reactions())}
        along = self.points.answers() if self.points else {}
        return answers | {key: along[key] for key in ("segments", "extremes") if key in along}


def worked(loaded: LoadedBeam, names: Names, problem: Problem, known: Sequence[Result] = ()) -> BeamWorking:
    """`known` are the reactions that equilibrium cannot give. Its greatest values carry its letters."""
    order, member = problem.order, loaded.beam.member
    names = names.for_member(loaded.beam.letters)
    resultants = Resultants(names, order)
    results = {result.name: result for result in known}
    span = loaded.span(order).with_values(_values_of(results))
    for_reactions = _resting_on(reaction_steps(loaded, span, resultants, known), [*loaded.sources, *results])
    for step in for_reactions:
        if isinstance(step, Working):
            results |= step.found
    results = {name: results[name] for support in loaded.bearings for name in support.names}
    for_reactions = about_member(for_reactions, member)
    if problem.goal == Goal.REACTIONS:
        return BeamWorking(loaded, results, for_reactions, [], None, None)

    span = span.with_values(_values_of(results))
    body = span.body(0, len(span.stations) - 1, span.in_order(span.actions), pictures(span))
    forces = internal_forces(span, body, resultants, names, problem, "ordinates")
    along = [*(step for page in forces.pages for step in page), *forces.findings]
    along = [replace(step, depth=FINEST) if isinstance(step.reason, _ASIDE) else step for step in along]
    for_diagrams = about_member(_resting_on(along, loaded.sources), member)
    plot = forces.critical_points.plot(body).with_facts(member=member)
    return BeamWorking(loaded, results, for_reactions, for_diagrams, plot, forces.critical_points)


def _values_of(results: Mapping[Name, Result]) -> dict[Name, Exact]:
    return {name: result.value for name, result in results.items()}


def _resting_on(steps: Iterable[Step], sources: Sequence[Name]) -> list[Step]:
    """A load's name cannot be seen in a function of x, nor that of a load which is zero anywhere."""
    return [
        replace(step, derivations=tuple(one.using(*sources) for one in step.derivations), is_answer=False)
        if isinstance(step, Working)
        else step
        for step in steps
    ]
