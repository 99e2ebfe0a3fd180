"""The questions that may be asked of a grid."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ...algebra.exact import Exact
from ...files.node import Node
from ...files.spelling import short
from ...model.asking import WORDS_OF_FIND, QuestionReader, TypedQuestion
from ...model.plan import Plan, PlanBeam
from ...model.problem import Goal
from ...model.question_text import worded
from ...model.questions import GreatestOf, Question, ReactionAt, ValueAt
from .read_loads import PartOfBeam, require_in_order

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
class ForceAt(ValueAt):
    """V or M, which is read from its diagram."""

    @property
    def goal(self) -> Goal:
        return Goal.DIAGRAMS


@dataclass(frozen=True, kw_only=True)
class SupportOf(ReactionAt):
    """With no `beam`, it is the reaction on each beam that the support holds."""

    beam: PlanBeam | None


@dataclass(frozen=True, kw_only=True)
class CrossingReaction(Question):
    """The upward force that a crossing gives one beam, which is its share reversed."""

    joint: str
    beam: PlanBeam


class GridQuestions(QuestionReader):
    examples = (
        "shares",
        "share of A-B at E",
        "deflection at E",
        "reaction at A",
        "M at E in A-B",
        "V at 2 m in A-B",
        "greatest M in A-B",
        "greatest deflection",
    )

    def __init__(
        self, plan: Plan, supports: Mapping[str, str], load_places: Mapping[PlanBeam, Mapping[Exact, Node]]
    ) -> None:
        super().__init__("a grid")
        self.plan, self.supports, self.load_places = plan, supports, load_places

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
                f"'{short(where)}' is not a joint; name one, or for V, M or a deflection say which beam "
                f"it is on, as in M at midspan of {self.plan.beams[0].name}"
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
        ending = [other for other in self.plan.beams_at(joint) if joint in (other.start, other.end)]
        held = [beam] if beam else ending
        if joint not in self.supports and part == "whole" and len(held) == 1 < len(self.plan.beams_at(joint)):
            return CrossingReaction(typed.origin, joint=joint, beam=held[0])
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
        if self._is_a_name(typed) or self._has_its_own_sense(typed):
            return self.named(typed)
        if words.quantity not in ("V", "M", "deflection"):
            raise self.cannot_answer(typed)
        if words.quantity == "V" and typed.is_in_symbols and words.where in self.supports:
            raise typed.node.fault(
                f"'{short(typed.text)}' is the reaction in some books and the shear force in others; "
                f"write reaction at {words.where} or V at {words.where}"
            )
        beam, x, side = self._place_on_a_beam(typed) if words.on else self._place_at_a_joint(typed)
        joint = next((joint for joint, place in beam.joints.items() if place == x), "")
        if words.quantity != "deflection":
            side = side if words.quantity == "V" else 0
            return ForceAt(
                typed.origin, quantity=words.quantity, x=x, label=joint, side=side, member=beam.member
            )
        if joint in self.supports:
            raise typed.node.fault(f"joint {joint} is supported, so it does not deflect; ask about another")
        member = None if joint else beam.member
        return ValueAt(typed.origin, quantity="deflection", x=x, label=joint, member=member)

    def _has_its_own_sense(self, typed: TypedQuestion) -> bool:
        """M_A at a wall is its couple, and δ_E in a condition is downward."""
        is_wall_couple = typed.words.quantity == "M" and self.supports.get(typed.words.where) == "fixed"
        is_downward = typed.number < 0 and typed.text.startswith(("δ", "Δ", "delta"))
        return typed.is_in_symbols and (is_wall_couple or is_downward)

    def _place_at_a_joint(self, typed: TypedQuestion) -> tuple[PlanBeam, Exact, int]:
        joint, quantity = self._joint(typed, typed.words.where, None), typed.words.quantity
        beam, *others = self.plan.beams_at(joint)
        if others and quantity != "deflection":
            what = "moment" if quantity == "M" else "shear force"
            raise typed.node.fault(
                f"each beam at {joint} has its own {what}; write {quantity} at {joint} in {beam.name}"
            )
        return beam, beam.joints[joint], typed.words.side

    def _place_on_a_beam(self, typed: TypedQuestion) -> tuple[PlanBeam, Exact, int]:
        """Distances run from the joint named first, and left is the side nearer to it."""
        stretch, words = PartOfBeam(self.plan, typed.part(typed.words.on)), typed.words
        beam = stretch.beam
        if words.where in self.plan.joints:
            x = beam.joints[self._joint(typed, words.where, beam)]
        else:
            x = stretch.x_of(typed.part(words.where), "find")
            require_in_order(self.plan, beam, {**self.load_places[beam], x: typed.node})
        return beam, x, -words.side if stretch.is_reversed else words.side

    def greatest(self, typed: TypedQuestion) -> Question:
        if typed.words.quantity not in ("V", "M", "sagging", "hogging", "deflection"):
            raise self.cannot_answer(typed)
        beam = self._beam(typed)
        return GreatestOf(typed.origin, quantity=typed.words.quantity, member=beam.member if beam else None)
