"""The words after a value that say which way it points, or where it is measured from."""

import re
from dataclasses import dataclass, replace

from ...algebra.exact import ZERO, Exact
from ...algebra.typography import ValueTextError
from ...algebra.units import LENGTH, STRESS
from ...trace.formula import Quantity
from ..judging.variables import Variable
from .positions import position_of
from .remarks import without_datum
from .senses import without_sense
from .side_reader import SideReader
from .terms import Side, Term

# As `without_sense` gives an angle from some other line: 180-(30°).
_FROM_ANOTHER_LINE = re.compile(r"(\d*)([-+])\((.*)\)")


@dataclass(frozen=True)
class Ending:
    """What is meant is `origin` plus `sign` times what was typed."""

    sign: int
    origin: Exact = ZERO

    def applied_to(self, side: Side) -> Side:
        is_one_term = len(side.terms) == 1 and side.echo[:1] != ("−",)
        typed = side.echo if is_one_term else ("(", *side.echo, ")")
        terms = side.scaled(self.sign).terms
        if self.origin:
            echo = (Quantity(self.origin), " − " if self.sign < 0 else " + ", *typed)
            return replace(
                side, terms=(Term.linear({None: self.origin}), *terms), echo=echo, lone=None, has_sense=True
            )
        if self.sign > 0:
            return replace(side, has_sense=True)
        return replace(side, terms=terms, echo=("−", *typed), lone=None, has_sense=True)


def without_ending(text: str, subject: Variable | None, reader: SideReader) -> tuple[str, Ending | None]:
    text, datum = without_datum(text)
    if subject is None:
        return text, None
    if datum and subject.name.dimension == LENGTH:
        return text, _measured_from(datum, subject, reader)
    words = reader.words
    if subject.unit and subject.unit.name == "kg":
        # A mass that is asked for does not stand for its weight.
        text = re.sub(r" ?kg\s*$", "", text)
    if subject.name.dimension == STRESS:
        # It is as great in tension as in compression.
        text = re.sub(r"^(?:±|\+/-) ?", "", text)
    symbols = set(words.of_problem)
    if (thickness := words.exact("t")) and thickness.dimension in (LENGTH, None):
        # The t of pr/2t does not stand for tension.
        symbols.add("t")
    rest, sign = without_sense(text, subject, words.lesson, symbols, is_second=False)
    if rest == text:
        return text, None
    if text.lstrip().startswith("-") and words.choices.takes("the word explains the minus"):
        rest, sign = without_sense(text, subject, words.lesson, symbols, is_second=True)
    if not text.startswith(rest) and (angle := _FROM_ANOTHER_LINE.fullmatch(rest)):
        return angle[3], Ending(-1 if angle[2] == "-" else 1, Exact.of(int(angle[1] or 0)))
    return rest, Ending(sign)


def _measured_from(datum: str, subject: Variable, reader: SideReader) -> Ending | None:
    """A distance runs from its datum towards the place that is sought."""
    lesson, segment = reader.words.lesson, reader.coordinate.segment
    axis = subject.role.letter
    if axis not in ("x", "y"):
        reader.words.choices.guess(datum, f"'{datum}' is not a place that I can measure this from")
        return None
    origin = position_of(datum, lesson, subject.member or (segment.member if segment else None), axis)
    if origin is None:
        raise ValueTextError(f"'{datum}' is not a place that I can measure from")
    return Ending(-1 if lesson.problem.order.size(subject.value - origin) < 0 else 1, origin)
