"""What the tutor knows of cables."""

from ...algebra.exact import Exact
from ...practice.tutoring import Tutoring


class CableTutoring(Tutoring):
    def thrust(self) -> Exact | None:
        return self.lesson.trace.answers.get("thrust")
