"""What the tutor knows of arches."""

from ...algebra.exact import Exact
from ...practice.tutoring import Tutoring


class ArchTutoring(Tutoring):
    def thrust(self) -> Exact | None:
        return self.lesson.trace.answers.get("thrust")
