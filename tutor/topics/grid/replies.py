"""The answers to the questions that are asked of a grid."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...mechanics.internal_forces.greatest_values import GREATEST_ROLES
from ...mechanics.internal_forces.profile import of_greatest_magnitude
from ...mechanics.plan_beams.working import BeamWorking
from ...mechanics.replying.greatest import greatest_reply, undecided
from ...mechanics.replying.reasons import WantedGreatest, WantedReaction, WantedValue
from ...mechanics.working.defining import defined
from ...model.plan import PlanBeam
from ...model.questions import GreatestOf, ValueAt
from ...model.structure import Member
from ...trace.equations import Result
from ...trace.formula import Alias, Name, Quantity
from ...trace.roles import BENDING_MOMENT, DEFLECTION
from ...trace.steps import Evaluate, Step, about_member
from ...trace.trace import Answer, Reply
from . import reasons
from .model import GridModel
from .problem import Contact
from .questions import MomentAt, ShareAt, SupportOf


class GridReplies:
    """`steps` are what the `replies` need beyond the usual working."""

    def __init__(
        self, model: GridModel, workings: Mapping[PlanBeam, BeamWorking], found: Mapping[Name, Result]
    ) -> None:
        self.model, self.workings, self.found = model, workings, found
        self.steps: list[Step] = []
        self.replies: list[Reply] = []
        for question in model.grid.questions:
            match question:
                case ShareAt():
                    self.replies.append(self._shares(question))
                case SupportOf():
                    self.replies.append(self._reactions(question))
                case MomentAt():
                    self.replies.append(self._moment(question))
                case ValueAt():
                    self.replies.append(self._deflection(question))
                case GreatestOf():
                    self.replies.append(self._greatest(question))

    def _working_of(self, member: Member | None) -> BeamWorking:
        return next(working for beam, working in self.workings.items() if beam.member is member)

    def _shares(self, question: ShareAt) -> Reply:
        names = dict.fromkeys(
            name
            for contact, name in self.model.shares.items()
            if question.joint in ("", contact.joint) and question.beam in (None, contact.beam)
        )
        wanted = reasons.WantedShares(
            joint=question.joint, bar=question.beam.member if question.beam else None
        )
        return Reply(question, wanted, _by_name(list(names)), tuple(self.found[name] for name in names))

    def _reactions(self, question: SupportOf) -> Reply:
        beams = [question.beam] if question.beam else self.model.grid.beams_at[question.support]
        results = []
        for beam in beams:
            support = self.model.bearings[Contact(question.support, beam)]
            by_part = {"whole": support.names, "moment": support.names[1:]}
            results += [
                self.workings[beam].results[name] for name in by_part.get(question.part, [support.force])
            ]
        answers = _by_name([result.name for result in results])
        return Reply(question, WantedReaction(question=question), answers, tuple(results))

    def _deflection(self, question: ValueAt) -> Reply:
        """In a condition it is positive upward, as a beam's is."""
        downward, wanted = self.found[self.model.deflections[question.label]], WantedValue(question=question)
        if question.number > 0:
            return Reply(question, wanted, {"value": -downward.name}, (downward,))
        name = self.model.names.of(DEFLECTION, question.label)
        upward = defined(name, Alias(-downward.name, -downward.value), unit=downward.unit)
        self.steps.append(Evaluate(reasons.UpwardDeflection(), (upward,)))
        return Reply(question, wanted, {"value": name}, (upward.outcome,))

    def _moment(self, question: MomentAt) -> Reply:
        working, x = self._working_of(question.member), question.x
        points, size = working.points, self.model.grid.order.size
        assert points
        function = next(
            segment.moment for segment in points.segments if size(x) <= size(segment.interval.end)
        )
        letters = f"{question.label},{working.loaded.beam.letters}"
        name = self.model.names.of(BENDING_MOMENT, question.label, subscript=letters)
        if self.model.names.is_ambiguous(name):
            name = replace(name, letter=f"{name.letter}′")
        # With no shear, the moment keeps the value that it had last.
        reached = [
            ordinate
            for ordinate in points.ordinates
            if ordinate.role is BENDING_MOMENT
            and isinstance(ordinate.argument, Quantity)
            and size(ordinate.argument.value) <= size(x)
        ]
        finding = defined(name, Alias(reached[-1], function.value.at(x)))
        self.steps.append(
            Evaluate(reasons.MomentAtJoint(member=question.member, at=question.label), (finding,))
        )
        return Reply(question, WantedValue(question=question), {"value": name}, (finding.outcome,))

    def _greatest(self, question: GreatestOf) -> Reply:
        if question.member:
            return self._greatest_in(question, self._working_of(question.member))
        replies = {beam: self._greatest_in(question, self.workings[beam]) for beam in self.model.beams}
        rivals = {beam: reply.results[0] for beam, reply in replies.items()}
        index = of_greatest_magnitude([rival.value for rival in rivals.values()], self.model.grid.order)
        if index is None:
            raise undecided(question)
        beam, best = list(rivals.items())[index]
        name = self.model.names.of(GREATEST_ROLES[question.quantity])
        choosing = defined(name, Alias(best.name, best.value)).using(
            *(rival.name for rival in rivals.values())
        )
        self.steps.append(
            Evaluate(reasons.GreatestOfAll(what=question.quantity, bar=beam.member), (choosing,))
        )
        answers = {**replies[beam].answers, "value": name}
        return Reply(question, WantedGreatest(question=question), answers, (choosing.outcome,))

    def _greatest_in(self, question: GreatestOf, working: BeamWorking) -> Reply:
        points, key = working.points, question.quantity
        assert points
        if key in points.greatest:
            answers = points.answers()["extremes"][key]
            return Reply(question, WantedGreatest(question=question), answers, (points.greatest[key],))
        steps, reply = greatest_reply(question, points, ())
        self.steps += about_member(steps, working.loaded.beam.member)
        return reply


def _by_name(names: Sequence[Name]) -> dict[str, Answer]:
    if len(names) == 1:
        return {"value": names[0]}
    return {name.letter + name.subscript: name for name in names}
