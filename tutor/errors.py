"""What can go wrong, and where in the user's file."""

import os
import traceback
import unicodedata
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Place:
    """A spot in a problem: a line of a file, or a path of keys in a dict.

    `excerpt` is that line in three pieces: before the spot, the spot, and after it.
    """

    source: str
    line: int | None = None
    path: str = ""
    column: int = 0
    excerpt: tuple[str, str, str] | None = field(default=None, compare=False, repr=False)

    def __str__(self) -> str:
        if self.line is not None:
            return f"{self.source}, line {self.line}"
        return f"{self.source}, at {self.path}" if self.path else self.source

    def marked(self) -> list[str]:
        """The line, and a row of marks under the spot."""
        if self.excerpt is None:
            return []
        before, spot, after = map(_printable, self.excerpt)
        number = f"{self.line:>6}"
        marks = " " * _width(before) + "^" * max(_width(spot), 1)
        return [f" {number} | {before}{spot}{after}".rstrip(), f" {' ' * len(number)} | {marks}"]


def _printable(text: str) -> str:
    return "".join(character if character.isprintable() else "?" for character in text)


def _width(text: str) -> int:
    """In a terminal's columns."""
    wide = sum(unicodedata.east_asian_width(character) in ("W", "F") for character in text)
    accents = sum(unicodedata.combining(character) != 0 for character in text)
    return len(text) + wide - accents


class ProblemError(Exception):
    """The input cannot be read or solved."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.place = place

    def __reduce__(self) -> tuple[object, ...]:
        """Subclasses take other arguments than they keep, so their constructors are passed over."""
        return _restored, (type(self), self.args), self.__dict__

    @property
    def report(self) -> str:
        """For the terminal: each fault on a line, with any lines of the file indented below it."""
        return "\n".join([str(self).replace("\n", " "), *(self.place.marked() if self.place else ())])


def _restored(kind: type[ProblemError], arguments: tuple[object, ...]) -> ProblemError:
    error = kind.__new__(kind)
    error.args = arguments
    return error


class InputError(ProblemError):
    """The problem is not written correctly."""


class LimitError(InputError):
    """The input is past a limit, so no more of it is read."""


class SeveralFaultsError(InputError):
    """Its own cause and place are those of the first."""

    def __init__(self, faults: Sequence[InputError]) -> None:
        super().__init__(faults[0].cause, faults[0].place)
        self.faults, self.args = faults, ("\n".join(map(str, faults)),)

    @property
    def report(self) -> str:
        return "\n".join(fault.report for fault in self.faults)


class UnstableError(ProblemError):
    """The structure can move."""


class UnsupportedError(ProblemError):
    """The problem is well written, but beyond the methods at hand."""


class OutputError(ProblemError):
    """The walkthrough cannot be written as asked."""


class FailedJobError(ProblemError):
    """A job on many files failed, for reasons that are already put into words."""

    def __init__(self, reasons: Sequence[str], outcome: str) -> None:
        super().__init__("\n".join((*reasons, outcome)))

    @property
    def report(self) -> str:
        return str(self)


class SelfCheckError(ProblemError):
    """A solution failed its own check, so it is withheld."""

    def __init__(self, what: str) -> None:
        super().__init__(
            f"internal error: {what}, so no working is shown. "
            "This is a fault in tutor; please report it with the problem file"
        )


class GuessWarning(UserWarning):
    """Something about a file had to be guessed, or is most likely not what its writer meant."""


@dataclass(frozen=True)
class Doubt:
    """Something that can be read and solved, but is most likely not what its writer meant.

    One that is `about_stiffness` falls away if the solution turns out to use the stiffness.
    """

    place: Place
    cause: str
    about_stiffness: bool = False

    def __str__(self) -> str:
        return f"{self.place}: warning: {self.cause}"


def warn_of(doubts: Iterable[Doubt]) -> None:
    """Once for each spot, however many versions of a problem share it."""
    by_place: dict[Place, Doubt] = {}
    for doubt in doubts:
        by_place.setdefault(doubt.place, doubt)
    for doubt in by_place.values():
        warnings.warn(str(doubt), GuessWarning, stacklevel=3)


def unforeseen(error: Exception) -> str:
    """For an exception that is no ProblemError. TUTOR_DEBUG asks for its traceback."""
    what = f"internal error ({type(error).__name__}: {str(error)[:100]})".replace("\n", " ")
    if os.environ.get("TUTOR_DEBUG", "") not in ("", "0"):
        details = "".join(traceback.format_exception(error)).splitlines()
        return "\n ".join([what, *details])
    return (
        f"{what}. This is a fault in tutor; please report it with the problem file. "
        "To see where it arose, set TUTOR_DEBUG=1 and run it again"
    )
