"""What a student is asked in an approximate method: each kind of step once or twice, and not every member."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property

from ....mechanics.equilibrium.sums import with_values
from ....practice.judging.variables import Variable
from ....practice.teaching.tasks import Find, Goal
from ....practice.teaching.worth_asking import source_of
from ....trace.body import FreeBody
from ....trace.dependencies import names_in_derivation
from ....trace.equations import USUAL
from ....trace.roles import END_MOMENT, GREATEST_MOMENT
from ....trace.steps import Isolate, Step, Working
from ..reasons import GreatestInFrame
from . import reasons, roles
from .exercises import APPROXIMATE
from .free_bodies import HingedCatalogue

_BY_ROLE = {
    roles.STOREY_SHEAR: "storey_shear",
    roles.OVERTURNING: "overturning",
    roles.CENTROID: "centroid_of_columns",
    roles.SECOND_MOMENT: "second_moment_of_columns",
}
_BY_REASON = {
    reasons.ShareShear: "column_shear",
    reasons.ShareMoment: "column_force",
    reasons.SolvePart: "between_hinges",
    reasons.MomentsFromShears: "moment_from_shear",
}
_HINTED_IN_WORDS = ("storey_shear", "overturning")
_RECALLING = ("second_moment_of_columns", "column_shear", "column_force")
_MOST_ASKED_IN_FULL, _MOST_ANSWERS = 10, 4


def _is_own(variable: Variable) -> bool:
    return isinstance(variable.reason, reasons.Approximate)


class ApproximateGoals:
    """It goes through the steps, keeping track of the free body that was `drawn` last."""

    def __init__(self, catalogue: HingedCatalogue) -> None:
        self.catalogue, self.lesson = catalogue, catalogue.lesson
        self.drawn: Isolate = self.lesson.trace.opening
        self._met: Counter[str] = Counter()

    def instead_of(self, usual: Sequence[Goal]) -> list[Goal]:
        """Of the usual goals, it keeps only those that answer a question of the problem's own."""
        own = list(self._own())
        if not self.lesson.questions.is_only_values:
            return [*own, *self._greatest_moment()]
        asked = {variable for goal in own for variable in goal.sought}
        answers = self._answers - asked
        return [
            *own,
            *(goal for goal in usual if answers.intersection(goal.sought) and asked.isdisjoint(goal.sought)),
        ]

    @cached_property
    def _answers(self) -> set[Variable]:
        """Of many, one for each of the first two questions."""
        questions, by_name = self.lesson.questions, self.lesson.by_name
        if len(questions.answers) <= _MOST_ANSWERS:
            return set(questions.answers)
        firsts = [reply.results[0].found_as for reply in questions.replies if reply.results]
        return {by_name[name] for name in firsts[:2] if name in by_name}

    def _greatest_moment(self) -> Iterator[Goal]:
        for variable in self.lesson.with_role(GREATEST_MOMENT):
            if isinstance(variable.reason, GreatestInFrame) and variable in self.lesson.shown:
                task = Find(
                    reason="greatest_with_hinges",
                    skill=APPROXIMATE,
                    body=self.lesson.trace.opening.body,
                    step=variable.step,
                    serves=frozenset([variable]),
                    facts={
                        "name": variable.name,
                        "is_of_girders": isinstance(variable.reason, reasons.GreatestInGirders),
                    },
                    variable=variable,
                    recalls=(),
                    is_hinted_in_words=True,
                )
                yield Goal([task])

    def _own(self) -> Iterator[Goal]:
        """Where the questions need only a little working, all of it is asked for."""
        lesson = self.lesson
        is_short = lesson.questions.is_only_values and sum(map(_is_own, lesson.shown)) <= _MOST_ASKED_IN_FULL
        for step in lesson.steps:
            if isinstance(step, Isolate):
                self.drawn = step
            if isinstance(step, Working) and isinstance(step.reason, reasons.Approximate):
                found = [lesson.by_name[name] for name in step.found]
                wanted = {*(found if is_short else self._few_of(found, step)), *self._answers}
                chosen = (variable for variable in found if variable in wanted)
                if tasks := [task for variable in chosen if (task := self._task(variable, step))]:
                    yield Goal(tasks)

    def _few_of(self, found: list[Variable], step: Working) -> list[Variable]:
        reason = step.reason
        stops_at_girders = self.lesson.trace.opening.reason.facts["stops_at_girders"]
        if isinstance(reason, reasons.MomentsFromShears) and not stops_at_girders:
            return self._of_a_column_and_a_girder(found)
        if step.depth > USUAL:
            return []
        if isinstance(reason, reasons.OfStorey):
            return self._of_a_storey(found, reason)
        if not isinstance(reason, reasons.SolvePart):
            return []
        kind = self.drawn.reason.facts["kind"]
        if kind == "joint" and self.drawn.depth > USUAL:
            return []
        self._met[kind] += 1
        if self._met[kind] == 1 and kind != "span":
            return found
        if self._met[kind] > 2:
            return []
        return [variable for variable in found if variable.value][:1]

    def _of_a_storey(self, found: list[Variable], storey: reasons.OfStorey) -> list[Variable]:
        """Two from the top storey, and one from the lowest. The shear under a single load is evident."""
        if storey.number == storey.count:
            is_evident = found[0].role is roles.STOREY_SHEAR and len(self._loads_drawn()) < 2
            return [] if is_evident else found[:2]
        return found[:1] if storey.number == 1 else []

    def _loads_drawn(self) -> list[object]:
        return [action for action in self.drawn.body.actions if action.role == "load"]

    def _of_a_column_and_a_girder(self, moments: Sequence[Variable]) -> list[Variable]:
        ends = {forces.moment: end for end, forces in self.catalogue.hinged.end_forces.items()}
        first_of_kind = {bool(ends[moment.name].member.direction.x): moment for moment in reversed(moments)}
        return [moment for moment in moments if moment in first_of_kind.values()]

    def _task(self, variable: Variable, step: Working) -> Find | None:
        question = _BY_ROLE.get(variable.role) or _BY_REASON.get(type(step.reason))
        if not question or not variable.derivation:
            return None
        sources = set(names_in_derivation(variable.derivation))
        recalled = [
            known for known in self.lesson.variables if known.name in sources and known is not variable
        ]
        if question == "column_force":
            centroids = (it for second in recalled if second.derivation for it in second.derivation.uses)
            recalled += (self.lesson.by_name[name] for name in centroids if name.role is roles.CENTROID)
        return Find(
            reason=question,
            skill=APPROXIMATE,
            body=self._figure_for(variable, question),
            step=step,
            serves=frozenset([variable]),
            facts={**self.drawn.reason.facts, **step.reason.facts, **self._facts_of(variable)},
            notes=self._assumptions() if question == "centroid_of_columns" else (),
            variable=variable,
            recalls=recalled if question in _RECALLING else (),
            is_hinted_in_words=question in _HINTED_IN_WORDS,
        )

    def _facts_of(self, variable: Variable) -> dict[str, object]:
        joints = variable.name.place
        member = next((it for it in self.catalogue.frame.members if {it.start, it.end} == set(joints)), None)
        source = source_of(variable)
        centre = source.about if source else ""
        return {"name": variable.name, "letter": variable.role.letter, "bar": member, "about": centre}

    def _assumptions(self) -> list[Step]:
        return [step for step in self.lesson.steps if isinstance(step.reason, reasons.Assumed)]

    def _figure_for(self, variable: Variable, question: str) -> FreeBody:
        if question in ("centroid_of_columns", "second_moment_of_columns"):
            return self.lesson.trace.opening.body
        if question != "moment_from_shear" or variable.role is not END_MOMENT:
            return self.drawn.body
        hinged = self.catalogue.hinged
        end = next(end for end, forces in hinged.end_forces.items() if forces.moment is variable.name)
        stub = self.catalogue.stub(end).figure
        known = {name: value for name, value in self.lesson.values.items() if name is not variable.name}
        return stub.with_actions(with_values(stub.actions, known, self.lesson.problem.order))
