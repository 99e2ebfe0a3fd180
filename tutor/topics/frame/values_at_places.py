"""The answers to questions about N, V and M at places in a frame."""

from collections.abc import Iterable, Sequence

from ...mechanics.equilibrium.sums import signed
from ...trace.equations import Result
from ...trace.formula import Name, added, value_of
from ...trace.roles import INTERNAL_FORCES
from ...trace.steps import Remark, Step
from ...trace.trace import Reply
from . import reply_reasons
from .bodies import FreeBodies
from .cutting import Cut, Cutter, changes_across, part_to_check, part_to_keep
from .labels import Labels
from .places import Face
from .questions import ValueInFrame


def forces_needed(question: ValueInFrame, bodies: FreeBodies) -> list[Name]:
    """The reactions and pin forces on the part that is kept, and then those for its check."""
    kept = part_to_keep(question.faces, bodies)
    return [*kept.unknowns, *part_to_check(kept, bodies).unknowns] if kept.unknowns else []


def value_reply(
    question: ValueInFrame, results: Sequence[Result], labels: Labels, shown: Sequence[Step] = ()
) -> Reply:
    """There is one result, or one on each side of a jump."""
    keys = ("value",) if len(results) == 1 else ("left", "right")
    answers = {key: result.name for key, result in zip(keys, results, strict=True)}
    wanted = reply_reasons.WantedInFrame(
        question=question, label=labels.of(question.faces[0]), says_where=labels.is_new_in(question)
    )
    return Reply(question, wanted, answers, tuple(results), tuple(shown))


class ValuesAtPlaces:
    """Questions about one place share its cut. `steps` grow as they are answered."""

    def __init__(self, questions: Sequence[ValueInFrame], cutter: Cutter, labels: Labels) -> None:
        self.questions, self.cutter, self.labels = questions, cutter, labels
        self.steps: list[Step] = [
            Remark(reply_reasons.SignsAtFrameCut(letters={question.quantity for question in questions}))
        ]
        self._cuts: dict[Face, Cut] = {}

    def reply(self, question: ValueInFrame) -> Reply:
        letter, faces = question.quantity, question.faces
        made = [face for face in faces if face in self._cuts]
        first = made[0] if made else self.cutter.easiest(faces)
        cuts = {first: self._cut(first)}
        for face in faces:
            if face != first and (first.joint or letter in self._jumping(face)):
                cuts[face] = self._cut(face)
        if len({cut.results[letter].value for cut in cuts.values()}) == 1:
            cuts = {first: cuts[first]}
        results = [cuts[face].results[letter] for face in faces if face in cuts]
        checks = [check for cut in cuts.values() for check in cut.checks]
        return value_reply(question, results, self.labels, checks)

    def _cut(self, face: Face) -> Cut:
        if face not in self._cuts:
            self._cuts[face] = self._within_member(face) if self._follows_a_cut(face) else self._new_cut(face)
            self.steps += self._cuts[face].steps
        return self._cuts[face]

    def _follows_a_cut(self, face: Face) -> bool:
        return not face.joint and face.opposite in self._cuts

    def _new_cut(self, face: Face) -> Cut:
        there = (face,) if face.joint else (face, face.opposite)
        asked = {
            question.quantity for question in self.questions if not set(there).isdisjoint(question.faces)
        }
        return self.cutter.cut(face, self.labels.of(face), self._names(face, "NVM"), asked)

    def _within_member(self, face: Face) -> Cut:
        """From the cut on the other side of the same place."""
        near, jumping = self._cuts[face.opposite], self._jumping(face)
        if not jumping:
            return near._replace(steps=[])
        far = self.cutter.across_load(face, self.labels.of(face), near.results, self._names(face, jumping))
        return Cut(far.steps, {**near.results, **far.results}, near.checks)

    def _jumping(self, face: Face) -> list[str]:
        if face.joint:
            return []
        changes = changes_across(face, self.cutter.bodies)
        return [letter for letter, terms in changes.items() if value_of(added(signed(terms)), {})]

    def _names(self, face: Face, letters: Iterable[str]) -> dict[str, Name]:
        jumping = self._jumping(face)
        return {
            letter: self.labels.name(INTERNAL_FORCES[letter], face, is_at_jump=letter in jumping)
            for letter in letters
        }
