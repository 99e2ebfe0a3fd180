"""The answers to the questions that are asked of a grid."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...algebra.vectors import UP
from ...mechanics.internal_forces.greatest_values import GREATEST_ROLES
from ...mechanics.internal_forces.profile import of_greatest_magnitude
from ...mechanics.plan_beams.working import BeamWorking
from ...mechanics.replying.greatest import greatest_reply, undecided
from ...mechanics.replying.reasons import WantedGreatest, WantedReaction, WantedValue
from ...mechanics.working.defining import defined
from ...model.plan import PlanBeam
from ...model.questions import GreatestOf, Question, ValueAt
from ...model.structure import Member
from ...trace.formula import Alias, Name
from ...trace.roles import DEFLECTION, REACTION
from ...trace.steps import Evaluate, Step, about_member
from ...trace.trace import Answer, Reply
from . import reasons
from .deflections import JointDeflections
from .elastic_line import ElasticLine
from .model import GridModel
from .ordinates import read_off
from .problem import Contact, Spot
from .questions import CrossingReaction, ForceAt, ShareAt, SupportOf
from .roles import GREATEST_SINKING

_GREATEST_ROLES = GREATEST_ROLES | {"deflection": GREATEST_SINKING}


class GridReplies:
    """What the `replies` need beyond the usual working goes with one beam's, or in `steps` at the end."""

    def __init__(
        self,
        model: GridModel,
        workings: Mapping[PlanBeam, BeamWorking],
        deflections: JointDeflections,
        lines: Mapping[PlanBeam, ElasticLine],
    ) -> None:
        self.model, self.workings, self.lines = model, workings, lines
        self.deflections, self.found = deflections, deflections.found
        self.steps: list[Step] = []
        self.steps_of: dict[PlanBeam, list[Step]] = {beam: [] for beam in workings}
        self.replies = [reply for question in model.grid.questions if (reply := self._reply_to(question))]

    def _reply_to(self, question: Question) -> Reply | None:
        match question:
            case ShareAt():
                return self._shares(question)
            case SupportOf():
                return self._reactions(question)
            case CrossingReaction():
                return self._crossing_reaction(question)
            case ForceAt():
                return self._from_diagram(question)
            case ValueAt():
                return self._deflection(question)
            case GreatestOf():
                return self._greatest(question)
        return None

    def _beam_of(self, member: Member | None) -> PlanBeam:
        return next(beam for beam in self.workings if beam.member is member)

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

    def _crossing_reaction(self, question: CrossingReaction) -> Reply:
        joint, beam = question.joint, question.beam
        share = self.found[self.model.shares[Contact(joint, beam)]]
        name = self.model.names.of(REACTION, joint, subscript=f"{joint},{beam.letters}")
        finding = defined(name, Alias(-share.name, -share.value), sense=UP)
        self.steps_of[beam].append(
            Evaluate(reasons.ReactionOfCrossing(member=beam.member, at=joint), (finding,))
        )
        wanted = reasons.WantedCrossingReaction(joint=joint, bar=beam.member)
        return Reply(question, wanted, {"value": name}, (finding.outcome,))

    def _deflection(self, question: ValueAt) -> Reply:
        if question.label:
            downward = self.found[self.model.deflections[question.label]]
        else:
            step = self.deflections.between_joints(Spot(self._beam_of(question.member), question.x))
            self.steps.append(step)
            (downward,) = step.found.values()
        return self._upward(Reply(question, WantedValue(question=question), {}, (downward,)))

    def _upward(self, reply: Reply) -> Reply:
        """In JSON and in a condition, a deflection is positive upward, as a beam's is."""
        (downward,) = reply.results
        if reply.question.number > 0:
            return replace(reply, answers={**reply.answers, "value": -downward.name})
        name = replace(downward.name, letter=self.model.names.of(DEFLECTION).letter, role=DEFLECTION)
        upward = defined(name, Alias(-downward.name, -downward.value), unit=downward.unit)
        self.steps.append(Evaluate(reasons.UpwardDeflection(), (upward,)))
        return replace(reply, answers={**reply.answers, "value": name}, results=(upward.outcome,))

    def _from_diagram(self, question: ForceAt) -> Reply:
        beam = self._beam_of(question.member)
        findings = read_off(question, self.workings[beam], self.model)
        reason = reasons.ValueFromDiagram(member=question.member, wanted=question, jumps=len(findings) > 1)
        self.steps_of[beam].append(Evaluate(reason, tuple(findings.values())))
        answers = {key: finding.outcome.name for key, finding in findings.items()}
        results = tuple(finding.outcome for finding in findings.values())
        return Reply(question, WantedValue(question=question), answers, results)

    def _greatest(self, question: GreatestOf) -> Reply:
        if question.member:
            reply = self._greatest_in(question, self._beam_of(question.member))
        else:
            reply = self._greatest_of_all(question)
        return self._upward(reply) if question.quantity == "deflection" else reply

    def _greatest_of_all(self, question: GreatestOf) -> Reply:
        replies = {beam: self._greatest_in(question, beam) for beam in self.model.beams}
        rivals = {beam: reply.results[0] for beam, reply in replies.items()}
        index = of_greatest_magnitude([rival.value for rival in rivals.values()], self.model.grid.order)
        if index is None:
            raise undecided(question)
        beam, best = list(rivals.items())[index]
        name = self.model.names.of(_GREATEST_ROLES[question.quantity])
        choosing = defined(name, Alias(best.name, best.value), sense=best.sense, unit=best.unit)
        choosing = choosing.using(*(rival.name for rival in rivals.values()))
        tied = [other.member for other, rival in rivals.items() if rival.value == best.value]
        self.steps.append(Evaluate(reasons.GreatestOfAll(what=question.quantity, bars=tied), (choosing,)))
        answers = {**replies[beam].answers, "value": name}
        return Reply(question, WantedGreatest(question=question), answers, (choosing.outcome,))

    def _greatest_in(self, question: GreatestOf, beam: PlanBeam) -> Reply:
        if question.quantity == "deflection":
            line = self.lines[beam]
            if not line.greatest:
                raise undecided(question)
            return Reply(question, WantedGreatest(question=question), line.extreme(), (line.greatest,))
        points, key = self.workings[beam].points, question.quantity
        assert points
        if key in points.greatest:
            answers = points.answers()["extremes"][key]
            return Reply(question, WantedGreatest(question=question), answers, (points.greatest[key],))
        steps, reply = greatest_reply(question, points, ())
        self.steps_of[beam] += about_member(steps, beam.member)
        return reply


def _by_name(names: Sequence[Name]) -> dict[str, Answer]:
    if len(names) == 1:
        return {"value": names[0]}
    return {name.letter + name.subscript: name for name in names}
