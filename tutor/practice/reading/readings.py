"""What the reader makes of a line."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...algebra.typography import ValueTextError
from .headings import Heading
from .terms import Side

_LONGEST_QUOTE = 24


class UnreadableError(Exception):
    """`at` is where in `text` the trouble lies.

    `word` is the name or phrase that is not known, if that is the trouble, with no underscores.
    Where it stands alone before the first = sign, `definition` holds the other sides.
    """

    def __init__(
        self, cause: str, text: str, at: int, word: str = "", definition: Sequence[Side] = ()
    ) -> None:
        super().__init__(cause)
        self.cause, self.text, self.at, self.word, self.definition = cause, text, at, word, definition


class UnknownWordError(ValueTextError):
    def __init__(self, word: str) -> None:
        # The marker of a place is the reader's own, and was not typed.
        quoted = word.replace("(place ", "(")[:_LONGEST_QUOTE]
        super().__init__(f"'{quoted}' is not a name or unit that I know here")
        self.word = word.replace("_", "")
        self.definition: Sequence[Side] = ()


@dataclass(frozen=True)
class Statement:
    """One equation or chain, of two sides or more.

    `remark` is what was taken off its end. `unread` are sides within a chain that were passed over.
    """

    sides: list[Side]
    heading: Heading | None = None
    remark: str = ""
    unread: tuple[str, ...] = ()


@dataclass(frozen=True)
class Reading:
    """The plainest has no `doubt`. One with a `guess` may show a line to be right, but never wrong."""

    statements: list[Statement]
    doubt: int = 0
    guess: UnreadableError | None = None
