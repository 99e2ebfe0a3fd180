"""What each typed word is: a name, a given letter, or several of them run together."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from ...algebra.exact import Exact
from ...algebra.units import unit_named
from ..judging.lesson import Lesson
from ..judging.variables import Variable
from ..naming.scope import Scope
from ..naming.vocabulary import in_greek
from .choices import Choices
from .expressions import Letter
from .headings import axis_summed

_LONGEST_WORD = 24
# No book gives the other case of these letters another meaning in the same formula.
_EITHER_CASE = "lmnpvefi"

Piece = Letter | str


@dataclass(frozen=True)
class Words:
    """`own` are the student's names, which beat all others. Those `hidden` are not names in this line.

    `plain` are letters that stand for themselves, such as x and the i of a vector.
    """

    lesson: Lesson
    scope: Scope
    choices: Choices
    own: Mapping[str, Variable | Exact]
    hidden: Collection[str] = ()
    plain: Collection[str] = ("x", "X", "pi", "π")

    @cached_property
    def of_problem(self) -> dict[str, str]:
        """The keys of the problem's own symbols, which hide all other names and all units, by their Greek."""
        problem = self.lesson.problem
        symbols = (
            *problem.notation.symbols,
            *(given.symbol for given in problem.givens),
            *self.lesson.stiffnesses.keys() & {"EI"},
        )
        keys = (symbol.replace("_", "") for symbol in symbols)
        return {in_greek(key): key for key in keys if key in self.scope.symbols}

    def exact(self, word: str) -> Letter | None:
        """A Greek letter may be typed or spelt, and primes that tell nothing apart may be added."""
        for key in dict.fromkeys((word, in_greek(word), in_greek(word.replace("'", "")))):
            if key in self.own:
                return Letter(key, self.own[key])
            if key in self.of_problem:
                return self._symbol(self.of_problem[key])
            if key not in self.hidden and (meant := self.scope.names.meant(key)) is not None:
                return Letter(key, meant, self.scope.dimensions.get(key))
        result = self.scope.sums.get(axis_summed(word)) if word.startswith("Σ") else None
        return self.exact(result) if result else None

    def use(self, letter: Letter) -> None:
        """Notes that the line has it, so that its other meanings can be tried."""
        if letter.key not in self.own and letter.key not in self.of_problem.values():
            self.scope.names.use(letter.key)
            self.scope.names.given(letter.key)

    def _symbol(self, key: str) -> Letter:
        root = next(
            (root for name, root in self.scope.asked.roots.items() if name.replace("_", "") == key), None
        )
        return Letter(key, root or self.scope.symbols[key], self.scope.dimensions.get(key))

    def in_other_case(self, word: str) -> Letter | None:
        """Where case alone tells two apart, a given letter comes before a name."""
        folded = in_greek(word.lower())
        if key := next((key for greek, key in self.of_problem.items() if greek.lower() == folded), None):
            return self._symbol(key)
        given = self.exact(word.swapcase()) if len(word) == 1 else None
        return given or self._name_in_other_case(word)

    def _name_in_other_case(self, word: str) -> Letter | None:
        word = word.replace("'", "")
        key = self.scope.names.key_for(word) or self.scope.names.key_for(word.lower())
        return self.exact(key) if key else None

    def subject(self, word: str) -> Variable | None:
        """What a word that is a whole side stands for, if that is something to be found."""
        exact = self.exact(word)
        if exact and exact.key == "EI" and "EI" in self.scope.names:
            # It is found like any other value, and is then a mere factor.
            return self.scope.names["EI"]
        # Case alone tells the deflection v from the shear force V.
        may_be_other = len(word) == 1 and word not in ("v", "V", "x")
        if exact is None or (may_be_other and self.choices.takes(("case", word), doubt=2)):
            other = self.exact(word.swapcase()) if len(word) == 1 else self._name_in_other_case(word)
            if other and other.variables:
                self._note_case(word, other)
                exact = other
        if not (exact and exact.variables):
            return None
        self.use(exact)
        return exact.variables[0]

    def _note_case(self, typed: str, taken: Letter) -> None:
        if len(typed) == 1 and typed.lower() not in _EITHER_CASE:
            self.choices.guess(
                typed, f"'{typed}' is not a name that I know here; if you mean {taken.key}, type it so"
            )

    def pieces(self, word: str, *, is_subject: bool) -> list[Piece] | None:
        """What a word with no underscores is made of. A whole side is likelier a new name than a product."""
        if len(word) > _LONGEST_WORD:
            return None
        if word in self.plain:
            return [self._plain(word)]
        if whole := self.exact(word):
            # Where f and b are symbols of the problem's, fb may be no stress.
            factors = None if is_subject or not whole.variables else self._as_symbols(word)
            return factors if factors and self.choices.takes(("product", word)) else [whole]
        in_own_case = self._split(word, is_folded=False, is_subject=is_subject)
        whole = self.in_other_case(word)
        if in_own_case and not (whole and self.choices.takes(("case", word))):
            return in_own_case
        if whole:
            if is_subject and not whole.variables and len(word) == 1:
                return None
            self._note_case(word, whole)
            return [whole]
        if is_subject and not word.lower().startswith("ei"):
            return None
        return self._split(word, is_folded=True, is_subject=is_subject)

    def _as_symbols(self, word: str) -> list[Piece] | None:
        """Its letters, if there are several and each is a symbol of the problem's."""
        notation = self.lesson.problem.notation
        if len(word) < 2 or not set(word) <= notation.symbols | notation.stiffnesses:
            return None
        return [Letter(letter, Exact.symbol(letter)) for letter in word]

    def _plain(self, letter: str) -> Piece:
        """Where a position is sought, x is that unknown."""
        may_be_sought = self.scope.inside is None or self.scope.asked.sought
        sought = (
            self.exact(letter) if letter == "x" and may_be_sought and letter not in self.scope.alone else None
        )
        return sought or letter

    def _split(self, word: str, *, is_folded: bool, is_subject: bool) -> list[Piece] | None:
        """The longest pieces first. Nobody multiplies two unknown forces without a sign between them."""

        @cache
        def of(rest: str, *, may_name: bool) -> list[tuple[str, Piece]] | None:
            for length in range(len(rest), 0, -1):
                head, tail = rest[:length], rest[length:]
                piece = self._piece(head, is_folded=is_folded, is_last=not tail) if head != word else None
                variables = piece.variables if isinstance(piece, Letter) else ()
                is_force = any(is_subject or variable in self.lesson.unknowns for variable in variables)
                if piece is None or (is_force and not may_name):
                    continue
                others = of(tail, may_name=may_name and not is_force) if tail else []
                if others is not None:
                    return [(head, piece), *others]
            return None

        found = of(word, may_name=True)
        for typed, piece in found or ():
            if isinstance(piece, Letter) and not self.exact(typed):
                self._note_case(typed, piece)
        return [piece for _, piece in found] if found else None

    def is_product(self, word: str) -> bool:
        """Where L and b are symbols of the problem's, Lb is no pound."""
        has_no_unit = not self.lesson.problem.notation.units.force
        return (word[0].isupper() or has_no_unit) and all(letter in self.of_problem for letter in word)

    def _piece(self, text: str, *, is_folded: bool, is_last: bool) -> Piece | None:
        if text in self.plain:
            return self._plain(text)
        if text in self.scope.alone:
            return None
        if letter := self.exact(text):
            return letter
        if is_last and len(text) > 1 and text != "Pa" and unit_named(text) and not self.is_product(text):
            return text
        letter = self.in_other_case(text) if is_folded else None
        # The b of Pb is a length that the problem lacks, and not the support B.
        is_stray = (
            letter and len(text) == 1 and text.islower() and any(v.name.place for v in letter.variables)
        )
        return None if is_stray else letter
