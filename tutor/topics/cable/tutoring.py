"""What the tutor knows of cables."""

from ...algebra.exact import Exact
from ...mechanics.curved.uniform import given_letters
from ...practice.tutoring import Tutoring


class CableTutoring(Tutoring):
    def data(self) -> dict[str, Exact]:
        return dict(given_letters(self.lesson.steps))

    def thrust(self) -> Exact | None:
        return self.lesson.trace.answers.get("thrust")
