"""From one equation or chain to a statement."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from ...algebra.exact import ZERO
from ...algebra.typography import ValueTextError
from ...trace.formula import Name
from ..judging.variables import Variable
from .chains import Chain, in_radians
from .other_units import agrees, has_mixed_units, in_system, systems_beside
from .readings import Statement, UnknownWordError
from .senses import OWN_NAME
from .side_reader import SideReader, is_one_sum, is_phrase, sum_as_one_word
from .terms import Side

# Words before a name, as in "total load W", and those of them that would make it something else.
_LEADING_WORDS = re.compile(r"(?:(?:[A-Za-z][a-z'-]{2,}|of|at|in|[Bb]y) )+")
# "fixing moment at A MA"
_DESCRIBED_AND_NAMED = re.compile(r"(?:[A-Za-z][a-z]{2,} )+at (?P<point>[A-Z]) (?P<name>[A-Z]_?(?P=point))")
_MODIFIER = re.compile(
    r"(?i)\b(?:max|min|horiz|vert|half|twice|double|not|negative|left|right|component|sum)"
)
_ENDS_IN_LINK = re.compile(r"\b(?:of|at|in|on|for|about|from|under|sin|cos|tan) $")
_HAS_A_UNIT = re.compile(r"\d ?(?:k?N|[MGk]Pa|[cm]?m|kips?|lbs?|in|ft|[kp]si)\b")
_HAS_K_TERM = re.compile(r"j ?[-+].*k\b|k ?[-+].*[ij]\b")


@dataclass
class StatementReader:
    """A bare value is taken to be what is `asked`. `chains` gathers all that have been read."""

    reader: SideReader
    asked: Variable | None
    chains: list[Chain] = field(default_factory=list)

    def statement(self, first: str, rest: list[str]) -> Statement:
        if subject := self.reader.named(first):
            return self.of_subject(subject, rest)
        if is_one_sum(first):
            raise self._new_name(UnknownWordError(sum_as_one_word(first)), rest)
        try:
            return self.of_expression(first, rest)
        except UnknownWordError as error:
            if statement := self._past_leading_words(first, rest):
                return statement
            plain = first.replace("_", "")
            if error.word == plain.removesuffix("(x)"):
                raise self._new_name(error, rest) from None
            if is_phrase(first) and error.word in plain:
                raise self._new_name(UnknownWordError(first), rest) from None
            raise

    def of_subject(self, subject: Variable, texts: list[str], axis: str = "") -> Statement:
        chain = self._chain(self.reader, subject, axis)
        return Statement(in_radians([Side.of(subject), *chain.sides(texts)]), unread=tuple(chain.unread))

    def of_expression(self, first: str, rest: list[str], axis: str = "") -> Statement:
        left = Chain(self.reader, None, axis).first_side(first)
        if left.lone:
            return self.of_subject(left.lone, rest)
        chain = self._chain(self._in_working_units(left, rest), None, axis)
        others = chain.sides(rest)
        sides = [chain.first_side(first, others[0]), *others]
        is_arithmetic = not any(side.variables or side.value.varies for side in sides)
        answer = self._as_answer([first, *rest]) if is_arithmetic else None
        return answer or Statement(in_radians(sides), unread=tuple(chain.unread))

    def of_vector(self, first: str, rest: list[str]) -> Iterator[Statement]:
        """F = 3i + 4j gives F_x and F_y."""
        is_name = bool(re.fullmatch(r"[^\W\d]\w*", first))
        for axis in "xyz":
            component = self.reader.named(first + axis) if is_name else None
            if component:
                yield self.of_subject(component, rest, axis)
            elif axis == "z" and not any(map(_HAS_K_TERM.search, (first, *rest))):
                return
            elif is_name:
                raise UnknownWordError(first + axis)
            else:
                yield self.of_expression(first, rest, axis)

    def _chain(self, reader: SideReader, subject: Variable | None, axis: str) -> Chain:
        self.chains.append(Chain(reader, subject, axis))
        return self.chains[-1]

    def _as_answer(self, texts: list[str]) -> Statement | None:
        """Arithmetic with no name is the answer to the question, where it comes to that."""
        if self.asked is None:
            return None
        with suppress(ValueTextError):
            answer = self.of_subject(self.asked, texts)
            if agrees(answer.sides[-1].value, self.asked.value) or self.reader.words.choices.takes("answer"):
                return answer
        return None

    def _past_leading_words(self, first: str, rest: list[str]) -> Statement | None:
        """As in "By Lami's theorem T1/sin 115° = …" and "crippling load = Pcr = …"."""
        if (named := _DESCRIBED_AND_NAMED.fullmatch(first)) and not _MODIFIER.search(first):
            return self.statement(named["name"], rest)
        if words := _LEADING_WORDS.match(first):
            name = first[words.end() :]
            # "Maximum" adds nothing to Mmax, nor "horizontal" to Ax.
            is_modified = _MODIFIER.search(words[0]) and not re.search(r"(?:max|min|[xy]|^[HV]_?\w)$", name)
            # The 1 of "rope 1" is a label, and in "weight - R_B" the word is a term.
            is_in_words = (
                name.isdecimal() or name.startswith(("- ", "+ ")) or (" " in name and is_phrase(name))
            )
            if not (is_modified or is_in_words or _ENDS_IN_LINK.search(words[0])):
                return self.statement(name, rest)
        if is_phrase(first) and len(rest) > 1 and (subject := self.reader.named(rest[0])):
            return replace(self.of_subject(subject, rest[1:]), unread=(first,))
        return None

    def _new_name(self, error: UnknownWordError, rest: list[str]) -> UnknownWordError:
        with suppress(ValueTextError):
            error.definition = Chain(self.reader, Variable(Name(error.word, role=OWN_NAME), ZERO)).sides(rest)
        return error

    def _in_working_units(self, left: Side, rest: list[str]) -> SideReader:
        """In σ/112.5 = 7.94e6/94.9e6, and in 287500 = 1596σ, the σ is in N/mm²."""
        reader, words = self.reader, self.reader.words
        systems = systems_beside(reader.evaluation.units, is_result=True)
        has_names = left.variables or any(letter.isalpha() for letter in "".join(rest))
        if not (has_names and systems and has_mixed_units(words.lesson)):
            return reader
        if _HAS_A_UNIT.search(reader.coordinate.text) or not words.choices.takes("working units", doubt=3):
            return reader
        return replace(reader, evaluation=in_system(systems[0], reader.evaluation))
