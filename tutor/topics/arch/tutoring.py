"""What the tutor knows of arches."""

from ...algebra.exact import Exact
from ...mechanics.curved.uniform import given_letters
from ...practice.tutoring import Tutoring


class ArchTutoring(Tutoring):
    def data(self) -> dict[str, Exact]:
        return dict(given_letters(self.lesson.steps))

    def thrust(self) -> Exact | None:
        return self.lesson.trace.answers.get("thrust")
