"""Names for the values at the places that questions ask about."""

from ...trace.body import Couple
from ...trace.formula import Name
from ...trace.roles import BENDING_MOMENT, Role
from .bodies import FreeBodies
from .places import BEFORE, Face
from .questions import ValueInFrame


class Labels:
    def __init__(self, bodies: FreeBodies) -> None:
        self.bodies, self.frame, self.names = bodies, bodies.frame, bodies.names
        frame = bodies.frame
        questions = [question for question in frame.questions if isinstance(question, ValueInFrame)]
        # A condition is stated apart from the questions, so it places its own letters.
        self._stated = [question for question in questions if question.number > 0]
        self._faces = [face for question in questions if not question.axis for face in question.faces]

    def of(self, face: Face) -> str:
        return face.joint or self.bodies.loading.letters[face.member, face.x]

    def is_new_in(self, question: ValueInFrame) -> bool:
        """Whether no earlier question gives its place a letter, by the same distance."""
        earlier = (other for other in self._stated if other.number < question.number)
        is_said = any((other.run, other.distance) == (question.run, question.distance) for other in earlier)
        return not (question.label or is_said)

    def name(self, role: Role, face: Face, *, is_at_jump: bool = False, letter: str = "") -> Name:
        """M_B, or M_B,BC for that in B-C where M_B alone could be something else."""
        label, member = self.of(face), face.member
        plain = self.names.of(role, label, letter=letter)
        others = (other for other in self._faces if other.joint == label and other != face)
        is_shared = any(not (role is BENDING_MOMENT and self._is_one_moment(face, other)) for other in others)
        if not (is_at_jump or is_shared or self.names.is_ambiguous(plain)):
            return plain
        stretch = member.start + label if face.side == BEFORE else label + member.end
        return self.names.of(role, label, letter=letter, subscript=f"{label},{stretch}")

    def _is_one_moment(self, first: Face, second: Face) -> bool:
        """Whether one member carries on from the other, with no other couple at their joint."""
        connectivity = self.bodies.connectivity
        rigid_joint = connectivity.rigid_joint(first.end)
        has_couples = any(isinstance(action, Couple) for action in self.bodies.acting_on(rigid_joint))
        are_alone = set(connectivity.ends_at(rigid_joint)) == {first.end, second.end}
        return are_alone and first.side != second.side and not has_couples
