"""What the tutor knows of frames."""

from ...algebra.exact import Exact
from ...practice.tutoring import Tutoring
from .problem import Frame


class FrameTutoring(Tutoring):
    def rigidities(self) -> set[Exact]:
        frame = self.lesson.problem
        assert isinstance(frame, Frame)
        return {member.bending for member in frame.members if member.bending}
