"""Every name that a student may type, with its meanings in order of likelihood."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice, product
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.lexer import GREEK
from ...trace.roles import POSITION_FOUND
from ..judging.variables import Spelling, Variable
from .meanings import Found, Meaning, Trust
from .phrases import Phrase, is_phrase, phrase_of

# The working has Greek names beyond those of a problem file.
TYPED_GREEK = GREEK | {"lambda": "λ", "eta": "η", "psi": "ψ"}
_SPELT_GREEK = re.compile("|".join(TYPED_GREEK))
_FREE_X = re.compile(r"(?<![A-Za-z_])x(?![A-Za-z]| ?\d)")
_NEXT_SIDE = re.compile(r"=>|[=;,:⇒∴]|\b(?:and|so)\b")
# With the bullet or the words before a name, as in "Hence M_A".
_NO_PART_OF_NAME = re.compile(r"^ ?(?:[•→] ?|(?!sin|cos|tan)[A-Za-z][a-z]{2,} )+(?=[A-Z])|[_{}() ]")
_MOST_READINGS = 16
# The first tables hold the names of the working and of its topic, and the rest those of books.
_OF_PROBLEM = 2
# The letters of reactions and internal forces. Ra and Tab are names, though a and b may be lengths.
_OF_FORCES = "RVHMNT"

Key = str | Phrase


class Table:
    """Meanings by key. Those not yet wrapped as a `Meaning` get this `trust`, unless they are givens."""

    def __init__(self, spellings: Iterable[Spelling], trust: Trust = Trust.NEVER) -> None:
        self.by_key: dict[str, tuple[Meaning, ...]] = {}
        latest: tuple[Meaning, ...] = ()
        for key, source in spellings:
            if not isinstance(source, Meaning):
                latest = (Meaning(source, Trust.WITHIN if isinstance(source, Exact) else trust),)
            elif source not in latest:
                latest = (source,)
            # There are thousands of keys, and those of one meaning share its tuple.
            self.by_key[key] = self.by_key.get(key, ()) + latest

    @cached_property
    def by_lower_case(self) -> dict[str, list[str]]:
        keys: dict[str, list[str]] = {}
        for key in self.by_key:
            keys.setdefault(key.lower(), []).append(key)
        return keys

    @cached_property
    def _by_phrase(self) -> dict[Phrase, list[Meaning]]:
        meanings: dict[Phrase, list[Meaning]] = {}
        for key in filter(is_phrase, self.by_key):
            meanings.setdefault(phrase_of(key), []).extend(self.by_key[key])
        return meanings

    def meanings(self, key: Key) -> Sequence[Meaning]:
        return self.by_key.get(key, ()) if isinstance(key, str) else self._by_phrase.get(key, ())


class Choice(NamedTuple):
    """Which meaning each of some keys has, counted from the likeliest."""

    ranks: Mapping[Key, int]
    is_doubtful: bool


class Vocabulary(Mapping[str, Variable]):
    """The `tables` are in order of likelihood, and each is built only when those before it fail.

    A name whose likeliest meaning is `settled` has no other. One that is `established` keeps its sense.
    `symbols` are the problem's own.
    """

    def __init__(
        self,
        tables: Sequence[Callable[[], Table]],
        ranks: Mapping[Key, int],
        settled: Collection[Variable],
        established: Collection[Variable],
        symbols: Collection[str],
    ) -> None:
        self._tables, self._ranks, self._symbols = tables, ranks, symbols
        self._settled, self._established = settled, established
        self._line, self._alone = "", set[str]()
        self._used: dict[Key, None] = {}
        self._in_force: dict[Key, Found | None] = {}

    def read(self, line: str) -> None:
        """The line in hand tells whether M_AB is a function, and which names stand alone."""
        sides = (_NO_PART_OF_NAME.sub("", side) for side in _NEXT_SIDE.split(line))
        self._line, self._alone = line, {in_greek(side).lower() for side in sides}
        self._in_force.clear()

    def __contains__(self, key: object) -> bool:
        return isinstance(key, str) and isinstance(self.meant(key), Variable)

    def __getitem__(self, key: str) -> Variable:
        variable = self.use(key)
        if variable is None:
            raise KeyError(key)
        return variable

    def __iter__(self) -> Iterator[str]:
        """This builds every quantity."""
        keys = dict.fromkeys(key for table in self._tables for key in table().by_key)
        return (key for key in keys if key in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __bool__(self) -> bool:
        return True

    def meant(self, key: Key) -> Variable | Exact | None:
        meaning = self._meaning(key)
        return meaning.meant if meaning else None

    def use(self, key: Key) -> Variable | None:
        """What it means, noting that the line has it."""
        variable = self.meant(key)
        if not isinstance(variable, Variable):
            return None
        self._used[key] = None
        return variable

    def exact_key(self, word: str) -> str | None:
        """With no change of case, though a Greek letter may be spelt."""
        return next((key for key in (word, in_greek(word)) if key in self), None)

    def key_for(self, word: str) -> str | None:
        """The key of a word with no underscores, whatever its case."""
        return self.exact_key(word) or self._in_other_case(in_greek(word)) or self._in_other_case(word)

    def is_loose(self, key: str) -> bool:
        """Whether a student might as well use it for something of their own, as W, F1 or θ."""
        meant = self.meant(key)
        if not isinstance(meant, Variable):
            return key not in self._symbols
        is_answer = meant in self._settled or bool(meant.step and meant.step.is_answer)
        is_solved_for = bool(meant.derivation and meant.derivation.source) or bool(meant.method)
        is_placed = bool(meant.name.place or meant.multiple) or meant.is_internal or meant.is_peak
        is_placed |= meant.role is POSITION_FOUND
        return not (is_answer or is_solved_for or is_placed or meant.role.sense in ("as drawn", "tension"))

    @property
    def has_guessed(self) -> bool:
        """Whether the line has a name whose meaning the problem does not fix."""
        return any(meaning and meaning.is_guess for meaning in map(self._meaning, self._used))

    def given(self, key: str) -> Exact | None:
        """As `use`, for a given."""
        value = self.meant(key)
        if not isinstance(value, Exact):
            return None
        self._used[key] = None
        return value

    def other_choices(self) -> list[Choice]:
        """For the names that the line has, with the fewest changes first."""
        options = {key: meanings for key in self._used if len(meanings := self._possible(key)) > 1}
        every_ranks = islice(product(*(range(len(meanings)) for meanings in options.values())), 1, 256)
        choices = []
        for ranks in sorted(every_ranks, key=lambda ranks: sum(map(bool, ranks)))[:_MOST_READINGS]:
            changed = {key: rank for key, rank in zip(options, ranks, strict=True) if rank}
            is_doubtful = any(options[key][rank].trust is Trust.DOUBTFUL for key, rank in changed.items())
            choices.append(Choice(changed, is_doubtful))
        return sorted(choices, key=lambda choice: choice.is_doubtful)

    def _meaning(self, key: Key) -> Found | None:
        if key not in self._in_force:
            if key in self._ranks or (self._is_alone(key) and _FREE_X.search(self._line)):
                meanings = iter(self._possible(key)[self._ranks.get(key, 0) :])
            else:
                meanings = self._existing(key)
            self._in_force[key] = next(meanings, None)
        return self._in_force[key]

    def _existing(self, key: Key) -> Iterator[Found]:
        keys = [key]
        if isinstance(key, str) and self._is_label_in_lower_case(key):
            keys.append(key[0] + key[1:].upper())
        tables = self._tables[:_OF_PROBLEM] if self._is_symbol_in_other_case(key) else self._tables
        listed = (meaning for own in keys for table in tables for meaning in table().meanings(own))
        found = (found for meaning in listed for found in meaning.found)
        return (meaning for meaning in found if meaning.trust is not Trust.WITHIN or not self._is_alone(key))

    def _is_symbol_in_other_case(self, key: Key) -> bool:
        """In 5WL/18, W is the problem's w."""
        return isinstance(key, str) and key.swapcase() in self._symbols and not self._is_alone(key)

    def _is_label_in_lower_case(self, key: str) -> bool:
        label = key[1:]
        is_of_lengths = bool(label) and label[0] in "abdl" and label.islower() and len(label) < 3
        return is_of_lengths and key[0] in _OF_FORCES and not any(letter in self._symbols for letter in key)

    def _possible(self, key: Key) -> list[Found]:
        existing = self._existing(key)
        first = next(existing, None)
        if first is None or (first.variable and first.variable in self._settled):
            return [first] if first else []
        meanings = [first]
        for other in existing:
            if self._may_be_tried(key, first, other) and not any(_is_same(other, kept) for kept in meanings):
                meanings.append(other)
        if self._is_alone(key) and _FREE_X.search(self._line):
            meanings.sort(key=lambda meaning: not (meaning.variable and meaning.variable.value.varies))
        return meanings

    def _may_be_tried(self, key: Key, first: Found, other: Found) -> bool:
        variable = other.variable
        reverses_first = variable and variable.multiple and variable.multiple[0] is first.variable
        if reverses_first and first.variable in self._established:
            return False
        if other.trust is Trust.ALONE or (other.trust is Trust.DOUBTFUL and variable):
            return self._is_alone(key)
        return other.trust is not Trust.NEVER

    def _is_alone(self, key: Key) -> bool:
        return not isinstance(key, str) or key.lower() in self._alone

    def _in_other_case(self, word: str) -> str | None:
        """Case alone tells v_B from V_B, and the distance y_B from the force Y_B."""
        for rank, table in enumerate(self._tables):
            keeps_case = len(word) > 1 and (
                word[0] in "xy" or (word[0] == "v" and rank > 0 and not word.islower())
            )
            keys = sorted(table().by_lower_case.get(word.lower(), ()), key=lambda key: key[0] != word[:1])
            for key in keys:
                if key in self and not (keeps_case and key[0] != word[0]):
                    return key
        return None


def in_greek(word: str) -> str:
    return _SPELT_GREEK.sub(lambda spelt: TYPED_GREEK[spelt[0]], word, count=1)


def _is_same(first: Found, second: Found) -> bool:
    """Two of one value may still differ in the words that they take, such as "hogging"."""
    one, other = first.variable, second.variable
    if one and other:
        return (one.role, one.sense) == (other.role, other.sense) and one.value == other.value
    return not (one or other) and first.meant == second.meant
