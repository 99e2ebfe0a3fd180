"""What can go wrong, and where in the user's file."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """A spot in a problem: a line of a file, or a path of keys in a dict."""

    source: str
    line: int | None = None
    path: str = ""

    def __str__(self) -> str:
        if self.line is not None:
            return f"{self.source}, line {self.line}"
        return f"{self.source}, at {self.path}" if self.path else self.source


class ProblemError(Exception):
    """The input cannot be read or solved."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.place = place

    @property
    def lines(self) -> list[str]:
        return [str(self)]


class InputError(ProblemError):
    """The problem is not written correctly."""


class UnstableError(ProblemError):
    """The structure can move."""


class UnsupportedError(ProblemError):
    """The problem is well written, but beyond the methods at hand."""


class OutputError(ProblemError):
    """The walkthrough cannot be written as asked."""


class ManyFaultsError(ProblemError):
    """Several things are wrong, each with a line of its own."""

    def __init__(self, faults: Sequence[str], outcome: str) -> None:
        super().__init__("\n".join((*faults, outcome)))
        self._lines = [*faults, outcome]

    @property
    def lines(self) -> list[str]:
        return self._lines


class SelfCheckError(ProblemError):
    """A solution failed its own check, so it is withheld."""

    def __init__(self, what: str) -> None:
        super().__init__(
            f"internal error: {what}, so no working is shown. "
            "This is a fault in tutor; please report it with the problem file"
        )
