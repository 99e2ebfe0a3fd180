"""A typed equation as sides, terms and the variables in them. Nothing typed is ever evaluated."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from ...algebra.exact import ONE, ZERO, Exact, monomial, names_in, total
from ...algebra.lexer import Token, ValueTextError, tokens
from ...algebra.parser import Reading, parse
from ...algebra.plane import DOWN, LEFT, RIGHT, UP, Direction
from ...algebra.triangles import arctangent
from ...algebra.units import ANGLE, Dimension, Unit, UnitSystem
from ...problem.model import Problem
from ...trace.formula import Formula, Quantity
from .lesson import Variable
from .typed_text import calls, in_plain_notation, statements_in, with_words_replaced

# Coefficients by variable; None stands for the constant.
Form = Mapping[Variable | None, Exact]

# Stand-ins are longer than the names they replace.
_LONGEST_EXPANDED = 3000
_SENSES: dict[str, Direction | int] = {
    **dict.fromkeys(("↑", "up", "upward", "upwards"), UP),
    **dict.fromkeys(("↓", "down", "downward", "downwards"), DOWN),
    **dict.fromkeys(("→", "->", "right", "to the right"), RIGHT),
    **dict.fromkeys(("←", "<-", "left", "to the left"), LEFT),
    **{
        arrow: Direction(ONE * x, ONE * y)
        for arrow, x, y in (("↗", 1, 1), ("↖", -1, 1), ("↘", 1, -1), ("↙", -1, -1))
    },
    **dict.fromkeys(("↺", "ccw", "counter-clockwise", "counterclockwise", "anticlockwise"), 1),
    **dict.fromkeys(("↻", "cw", "clockwise"), -1),
}
_STATES = {"T": 1, "C": -1, "tension": 1, "compression": -1, "sagging": 1, "hogging": -1}
_ENDINGS = "|".join(map(re.escape, sorted((*_SENSES, *_STATES), key=len, reverse=True)))
_ENDING = re.compile(rf"(?:\s+(?:in\s+)?|(?=[(↑↓→←↗↖↘↙↺↻]))\(?({_ENDINGS})\)?\s*$", re.I)


class UnreadableError(Exception):
    """`at` is where in `text` the trouble lies."""

    def __init__(self, cause: str, text: str, at: int) -> None:
        super().__init__(cause)
        self.cause, self.text, self.at = cause, text, at


@dataclass(frozen=True)
class Term:
    """`value` has the true values put in. `form` is None unless it is linear in its variables."""

    value: Exact
    form: Form | None
    variables: frozenset[Variable]

    def scaled(self, factor: Exact | int) -> "Term":
        form = self.form and {variable: each * factor for variable, each in self.form.items()}
        return Term(self.value * factor, form, self.variables)


@dataclass(frozen=True)
class Side:
    """`lone` is set if it is just one variable. `dimension` is that of a plain value typed with its unit."""

    terms: tuple[Term, ...]
    lone: Variable | None = None
    dimension: Dimension | None = None
    unit_size: Exact = ONE
    echo: tuple[str | Formula, ...] = ()
    mentioned: tuple[Variable, ...] = ()

    @property
    def variables(self) -> frozenset[Variable]:
        return frozenset(variable for term in self.terms for variable in term.variables)

    @property
    def value(self) -> Exact:
        return total(term.value for term in self.terms)


class _AsTyped(UnitSystem):
    """Takes every unit for one of the problem's own."""

    def size_of(self, unit: Unit) -> Exact:
        return super().size_of(unit) if unit.dimension == ANGLE else ONE


class Reader:
    """`value_at` gives a variable such as M(3 m). A bare value is taken to be `subject`."""

    def __init__(
        self,
        problem: Problem,
        scope: Mapping[str, Variable],
        value_at: Callable[[str, Exact], Variable | None],
        subject: Variable | None = None,
    ) -> None:
        self.problem, self.scope, self.value_at, self.subject = problem, dict(scope), value_at, subject
        self.units = problem.notation.units if problem.notation.units != UnitSystem() else _AsTyped()
        self.symbols = {name.replace("_", ""): Exact.symbol(name) for name in problem.notation.symbols}
        self.symbols |= {given.symbol.replace("_", ""): given.value for given in problem.givens}
        self._meanings: dict[str, Variable | Exact] = {}

    def statements(self, typed: str) -> list[list[Side]]:
        """Each with two sides or more."""
        try:
            return self._read(typed)
        except ValueTextError as error:
            raise UnreadableError(str(error), typed, self._spot(typed, str(error))) from None

    def value(self, typed: str) -> Side:
        try:
            return self._side(statements_in(typed)[0], None)
        except ValueTextError as error:
            raise UnreadableError(str(error), typed, self._spot(typed, str(error))) from None

    def _read(self, typed: str) -> list[list[Side]]:
        found = []
        for statement in statements_in(typed):
            first, *rest = statement.split("=")
            if self.subject and not (rest and first.strip()):
                sides, rest = [_lone(self.subject)], rest or [first]
            else:
                sides = [self._side(first, None, bool(rest))]
            if not rest:
                raise ValueTextError("it needs an = sign, as in R_A = 10 or R_A + R_B - 15 = 0")
            found.append(sides + [self._side(text, sides[0].lone) for text in rest])
        return found

    def _spot(self, typed: str, cause: str) -> int:
        """The end of the shortest beginning that fails in the same way."""
        quoted = re.match(r"'([^']{2,})'", cause)
        if quoted and quoted[1] in typed:
            return typed.index(quoted[1])
        if "not closed" in cause:
            opened: list[int] = []
            for index, each in enumerate(typed):
                opened = [*opened, index] if each in "([{" else opened[:-1] if each in ")]}" else opened
            return opened[-1] if opened else len(typed)
        if cause.startswith(("it ends", "it needs", "an answer may")):
            dangling = re.search(r"[-+*/^(=−]\s*=", typed)
            return dangling.end() - 1 if dangling else len(typed)
        low, high = 0, len(typed)
        while high - low > 1:
            try:
                self._read(typed[: (middle := (low + high) // 2)])
                low = middle
            except ValueTextError as error:
                low, high = (low, middle) if str(error) == cause else (middle, high)
        return max(high - 1, 0)

    def _side(self, text: str, subject: Variable | None, is_first: bool = False) -> Side:
        sign = 1
        if (
            subject
            and (ending := _ENDING.search(text))
            and ending[1] not in self.symbols
            and text[: ending.start()].strip()
        ):
            text, sign = text[: ending.start()], self._sign(ending[1], subject)
        if is_first and text.strip() in self.scope:
            return _lone(self.scope[text.strip()])
        found = self._tokens(in_plain_notation(text))
        parts = list(_terms_of(found))
        readings = [parse(part, self.units, self._unknown) for part in parts]
        terms = [self._term(part, each.value) for part, each in zip(parts, readings, strict=True)]
        size, dimension = ONE, None
        if readings[-1].units and not any(each.units for each in readings[:-1]) and found[-1].kind == "unit":
            # One unit at the end is for the whole sum.
            size = readings[-1].value / (parse(parts[-1], _AsTyped(), self._unknown).value or ONE) or ONE
            terms[:-1] = [term.scaled(size) for term in terms[:-1]]
            dimension = readings[-1].dimension
        names = [token.text for token in found if token.text not in "()"]
        lone = self._meanings.get(names[0]) if len(names) == 1 else None
        mentioned = tuple(each for each in self._meanings.values() if isinstance(each, Variable))
        echo = tuple(self._echo(found))
        echo = echo if sign > 0 else ("−(", *echo, ")")
        signed = tuple(term.scaled(sign) for term in terms)
        return Side(signed, lone if isinstance(lone, Variable) else None, dimension, size, echo, mentioned)

    def _echo(self, found: list[Token]) -> Iterator[str | Formula]:
        """The tokens again, with the problem's own names."""
        bare = {n + d for n, each in enumerate(found) if each.kind == "symbol" for d in (-1, 1)}
        kept = [token for index, token in enumerate(found) if index not in bare or token.text not in "()"]
        for before, token in zip([None, *kept], kept, strict=False):
            follows_operand = before is not None and (before.kind != "operator" or before.text == ")")
            if token.text in "+-":
                yield (" {} " if follows_operand else "{}").format(token.text.replace("-", "−"))
                continue
            is_beside_name = before is not None and isinstance(self._meanings.get(before.text), Variable)
            if follows_operand and (
                token.kind in ("unit", "function")
                or (token.kind != "operator" and (token.spaced or is_beside_name))
            ):
                yield " "
            meaning = self._meanings.get(token.text)
            if isinstance(meaning, Variable):
                yield meaning.name
            elif meaning is not None:
                yield from (
                    (Quantity(meaning),)
                    if meaning.atoms and meaning.symbols
                    else ("(", Quantity(meaning), ")")
                )
            else:
                yield {"*": "·", "pi": "π"}.get(token.text, token.text)

    def _sign(self, word: str, subject: Variable) -> int:
        if word.upper() in _STATES or word.lower() in _STATES:
            return _STATES.get(word.upper()) or _STATES[word.lower()]
        meant, sense = _SENSES[word.lower()], subject.sense
        if isinstance(meant, int) and isinstance(sense, int):
            return meant * sense
        if isinstance(meant, Direction) and isinstance(sense, Direction):
            agreement = self.problem.order.size(meant.dot(sense))
            if abs(agreement) > 0.2:
                return 1 if agreement > 0 else -1
        raise ValueTextError(f"'{word}' is not a way that this can point; give it with its sign instead")

    def _tokens(self, text: str) -> list[Token]:
        for start, end in reversed(list(calls(text, "atan"))):
            angle = self._side(text[start:end], None).value
            text = f"{text[: text.rindex('atan', 0, start)]}({self._stand_in(arctangent(angle))}){text[end + 1 :]}"
        for start, end in reversed(list(calls(text, r"(?<![\w])[VMN]"))):
            head = len(text[: start - 1].rstrip()) - 1
            if text[:head].rstrip()[-1:].isdigit() and text[head] == "N":
                continue
            place = None if text[start:end].strip() == "x" else self._side(text[start:end], None).value
            if place is None:
                text = text[: head + 1] + text[end + 1 :]
            elif (
                not place.varies
                and text[head] not in self.symbols
                and (at := self.value_at(text[head], place))
            ):
                text = f"{text[:head]}({self._stand_in(at)}){text[end + 1 :]}"
        text = re.sub(r"\b(w\d?)\(x\)", lambda call: call[1] if call[1] in self.scope else call[0], text)
        known = {*self.scope, *self._meanings}
        plain = with_words_replaced(text, known, self.symbols, self._stand_in_for)
        return tokens(plain, self._meanings, longest=_LONGEST_EXPANDED)

    def _stand_in_for(self, key: str) -> str:
        if key in self._meanings:
            return key
        return self._stand_in(self.symbols[key] if key in self.symbols else self.scope[key])

    def _stand_in(self, meaning: Variable | Exact) -> str:
        name = next(
            (name for name, each in self._meanings.items() if each is meaning), f"Ω{len(self._meanings)}"
        )
        self._meanings[name] = meaning
        return name

    def _unknown(self, name: str) -> Reading:
        meaning = self._meanings[name]
        return Reading(Exact.symbol(name) if isinstance(meaning, Variable) else meaning)

    def _known(self, name: str) -> Reading:
        meaning = self._meanings[name]
        return Reading(meaning.value if isinstance(meaning, Variable) else meaning)

    def _term(self, part: list[Token], value: Exact) -> Term:
        present = {n: v for n in value.symbols if isinstance(v := self._meanings.get(n), Variable)}
        form: dict[Variable | None, Exact] = {}
        is_linear = not value.denominator.symbols & present.keys()
        for number, powers in value.terms():
            own = [(atom, power) for atom, power in powers if names_in(atom) & present.keys()]
            is_linear &= not own or (len(own) == 1 and own[0][0].is_Symbol and own[0][1] == 1)
            if is_linear:
                variable, share = present[own[0][0].name] if own else None, ONE
                if variable and variable.multiple:
                    variable, share = variable.multiple
                rest = monomial(number, tuple(pair for pair in powers if pair not in own))
                form[variable] = form.get(variable, ZERO) + rest * share / value.denominator
        if not is_linear:
            return Term(parse(part, self.units, self._known).value, None, frozenset(present.values()))
        true = total(each * variable.value if variable else each for variable, each in form.items())
        return Term(true, form, frozenset(variable for variable in form if variable))


def _lone(variable: Variable) -> Side:
    base, share = variable.multiple or (variable, ONE)
    return Side((Term(variable.value, {base: share}, frozenset([base])),), variable, echo=(variable.name,))


def _terms_of(found: list[Token]) -> Iterator[list[Token]]:
    """Parted at each plus or minus outside brackets."""
    part: list[Token] = []
    depth = 0
    for token in found:
        follows_operand = bool(part) and (part[-1].kind != "operator" or part[-1].text == ")")
        if token.text in "+-" and not depth and follows_operand:
            yield part
            part = []
        depth += (token.text == "(") - (token.text == ")")
        if part and not depth and token.text in "+-" and len(part) == 1 and part[0].text in "+-":
            part = [replace(token, text="+" if token.text == part[0].text else "-")]
        else:
            part.append(token)
    yield part
