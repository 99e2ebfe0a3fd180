"""The questions that may be asked of a grid."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ...files.node import Node
from ...files.spelling import short
from ...model.asking import WORDS_OF_FIND, QuestionReader, TypedQuestion
from ...model.plan import Plan, PlanBeam
from ...model.problem import Goal
from ...model.question_text import worded
from ...model.questions import GreatestOf, Question, ReactionAt, ValueAt

_BEAM = r"(?:beam )?(?P<beam>[\w']+(?: ?[-–] ?[\w']+)?)"
_AT_JOINT = r"(?: at (?:joint )?(?P<joint>[\w']+))?"
_TAKEN = r"(?:loads?|forces?) (?:taken|carried)"
_SHARES = (
    re.compile(rf"(?:shares?|{_TAKEN})(?: (?:of|by|in|on) {_BEAM})?{_AT_JOINT}", re.I),
    re.compile(rf"(?:shares?|forces?|loads?) at (?:joint )?(?P<joint>[\w']+) (?:of|in|on) {_BEAM}", re.I),
    re.compile(rf"(?:forces?|loads?) (?:in|on) {_BEAM}{_AT_JOINT}", re.I),
    re.compile(
        r"(?:load shar(?:es?|ing)|shares? of (?:each beam|load)|(?:contact|interaction|crossing) forces?"
        rf"|forces? between (?:two )?beams|{_TAKEN} by each beam){_AT_JOINT}",
        re.I,
    ),
)


@dataclass(frozen=True, kw_only=True)
class ShareAt(Question):
    """With no `beam` it is each beam's, and with no `joint` it is at every crossing."""

    joint: str = ""
    beam: PlanBeam | None = None


@dataclass(frozen=True, kw_only=True)
class MomentAt(ValueAt):
    """It is read from the diagram."""

    @property
    def goal(self) -> Goal:
        return Goal.DIAGRAMS


class GridQuestions(QuestionReader):
    examples = (
        "shares",
        "share of A-B at E",
        "deflection at E",
        "reaction at A",
        "M at E in A-B",
        "greatest M in A-B",
    )

    def __init__(self, plan: Plan, supports: Mapping[str, str]) -> None:
        super().__init__("a grid")
        self.plan, self.supports = plan, supports

    def read(self, node: Node, number: int) -> Question:
        text = re.sub(r"^(?:find |determine )|\bthe ", "", node.text or "", flags=re.I)
        matches = (pattern.fullmatch(text) for pattern in reversed(_SHARES))
        if text in WORDS_OF_FIND or not (match := next(filter(None, matches), None)):
            return super().read(node, number)
        named = match.groupdict()
        typed = TypedQuestion(node, number, worded(text))
        return self._share(typed, named.get("joint") or "", named.get("beam") or "")

    def _share(self, typed: TypedQuestion, where: str, on: str) -> Question:
        beam = self.plan.beam(typed.part(on)) if on else None
        joint = self._joint(typed, where, beam) if where else ""
        if joint in self.supports and typed.words.sort == "force":
            return self.force_at(typed)
        everywhere = beam.joints if beam else self.plan.joints
        joints = [joint] if joint else list(everywhere)
        if not any(len(self.plan.beams_at(name)) > 1 and name not in self.supports for name in joints):
            raise typed.node.fault(f"'{short(typed.text)}' needs a crossing with no support under it")
        return ShareAt(typed.origin, joint=joint, beam=beam)

    def _joint(self, typed: TypedQuestion, where: str, beam: PlanBeam | None) -> str:
        if where.lower() not in map(str.lower, self.plan.joints):
            raise typed.node.fault(
                f"'{short(where)}' is not a joint, and a grid is asked about its joints; "
                "name the place under 'joints', and ask about that"
            )
        joint = self.plan.joint(typed.part(where))
        if beam and joint not in beam.joints:
            raise typed.node.fault(f"joint {joint} is not on beam {beam.name}; name one that is")
        return joint

    def _beam(self, typed: TypedQuestion) -> PlanBeam | None:
        return self.plan.beam(typed.part(typed.words.on)) if typed.words.on else None

    def _is_a_name(self, typed: TypedQuestion) -> bool:
        return typed.is_in_symbols and typed.words.where not in self.plan.joints

    def member_force(self, typed: TypedQuestion) -> Question:
        """F_AB is a share, and no axial force."""
        if not typed.is_in_symbols:
            raise self.cannot_answer(typed)
        return self.named(typed)

    def force_at(self, typed: TypedQuestion) -> Question:
        if self._is_a_name(typed):
            return self.named(typed)
        beam, part = self._beam(typed), typed.words.quantity
        joint = self._joint(typed, typed.words.where, beam)
        if joint not in self.supports and part in ("force", "y"):
            return self._share(typed, joint, typed.words.on)
        if joint not in self.supports:
            raise typed.node.fault(
                f"joint {joint} has no support; for a crossing, ask for 'shares at {joint}'"
            )
        if part == "x" or (part == "moment" and self.supports[joint] != "fixed"):
            missing = "horizontal reaction" if part == "x" else "couple"
            raise typed.node.fault(f"support {joint} gives no {missing}; ask for 'reaction at {joint}'")
        return SupportOf(typed.origin, support=joint, part=part, beam=beam)

    def value_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        is_wall_couple = (
            typed.is_in_symbols and words.quantity == "M" and self.supports.get(words.where) == "fixed"
        )
        is_downward = typed.number < 0 and typed.is_in_symbols and typed.text.startswith(("δ", "Δ", "delta"))
        if self._is_a_name(typed) or is_wall_couple or is_downward:
            return self.named(typed)
        if words.quantity not in ("M", "deflection"):
            raise self.cannot_answer(typed)
        beam = self._beam(typed)
        joint = self._joint(typed, words.where, beam)
        beams = [beam] if beam else self.plan.beams_at(joint)
        if words.quantity == "deflection":
            if joint in self.supports:
                raise typed.node.fault(
                    f"joint {joint} is supported, so it does not deflect; ask about another"
                )
            return ValueAt(typed.origin, quantity="deflection", x=beams[0].joints[joint], label=joint)
        if len(beams) > 1:
            raise typed.node.fault(
                f"each beam at {joint} has its own moment; write M at {joint} in {beams[0].name}"
            )
        return MomentAt(
            typed.origin, quantity="M", x=beams[0].joints[joint], label=joint, member=beams[0].member
        )

    def greatest(self, typed: TypedQuestion) -> Question:
        if typed.words.quantity == "deflection":
            raise typed.node.fault(
                "a grid's deflections are found only at its joints, and the greatest may lie between them; "
                "ask for 'deflection at' a joint"
            )
        if typed.words.quantity not in ("V", "M", "sagging", "hogging"):
            raise self.cannot_answer(typed)
        beam = self._beam(typed)
        return GreatestOf(typed.origin, quantity=typed.words.quantity, member=beam.member if beam else None)


@dataclass(frozen=True, kw_only=True)
class SupportOf(ReactionAt):
    """With no `beam`, it is the reaction on each beam that the support holds."""

    beam: PlanBeam | None
