"""What a gap shows under its sentence: room to work in, lines for the answers, or a table to fill in."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import repeat

from ..trace.formula import Formula, Name
from ..trace.prompts import FillTable, WriteExpressions
from ..trace.reasons import Prompt
from ..trace.steps import Gap, Step
from ..trace.trace import Reply
from .document import Block, Display, Prose, Room, Row, Table
from .maths.formulas import Printer
from .maths.layout import BLANK, EQUALS

_LINE_FOR_WORDS = Prose(((BLANK, BLANK, BLANK),))
_BLANKS_FOR_A_FUNCTION = 2
# A first column is as wide as its labels, so one that has none is held open.
_NO_LABEL = Prose(("\xa0" * 24,))


class WriteAnswers(Prompt, id="answers"):
    """A problem that lists no questions has no `replies`, but may have the `names` of its results."""

    is_numbered = False

    replies: Collection[Reply]
    names: Sequence[Name] = ()


@dataclass(frozen=True)
class GapBlocks:
    """`letter` gives that of the reply at an index, and `blocks_of` what any step shows."""

    printer: Printer
    replies: Sequence[Reply]
    letter: Callable[[int], Prose]
    blocks_of: Callable[[Step], Iterable[Block]]

    def of(self, gap: Gap) -> Iterator[Block]:
        prompt = gap.reason
        if prompt.room:
            yield Room(prompt.room)
        if isinstance(prompt, WriteAnswers):
            yield Display(tuple(self._answer_lines(prompt)))
        elif isinstance(prompt, FillTable):
            tables = (block for block in self.blocks_of(prompt.hidden) if isinstance(block, Table))
            yield from (_emptied(table, prompt) for table in tables)
        elif sides := prompt.sides if isinstance(prompt, WriteExpressions) else gap.names:
            is_function = isinstance(prompt, WriteExpressions) or prompt.facts.get("interval")
            blanks = _BLANKS_FOR_A_FUNCTION if is_function else 1
            yield Display(tuple(Row(self._line_for(side, blanks)) for side in sides))

    def _answer_lines(self, prompt: WriteAnswers) -> Iterator[Row]:
        """Which results go with an answer in words may depend on that answer, so they are not named."""
        if not prompt.replies:
            yield from map(Row, [self._line_for(name) for name in prompt.names] or [_LINE_FOR_WORDS])
        for index, reply in enumerate(self.replies):
            if reply not in prompt.replies:
                continue
            lines = [self._line_for(result.name) for result in reply.results]
            if reply.verdict or not lines:
                lines = [_LINE_FOR_WORDS]
            yield Row(lines[0], self.letter(index), opens_group=True)
            # One line does for all the solutions of a condition.
            yield from (Row(line) for line in lines if line != lines[0])

    def _line_for(self, left_side: Formula, blanks: int = 1) -> Prose:
        return Prose(((*self.printer.formula(left_side), EQUALS, *repeat(BLANK, blanks)),))


def _emptied(table: Table, prompt: FillTable) -> Table:
    labels = [row[0] if prompt.has_labels else _NO_LABEL for row in table.rows]
    if prompt.spare_rows:
        labels = [_NO_LABEL] * prompt.spare_rows
    cells = (Prose(),) * (len(table.header) - 1)
    return replace(table, rows=tuple((label, *cells) for label in labels), is_blank=True)
