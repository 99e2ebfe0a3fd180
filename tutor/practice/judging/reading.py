"""A typed equation as sides, terms and the variables in them. Nothing typed is ever evaluated."""

import re
from collections.abc import Callable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from fractions import Fraction
from typing import TypeVar

from ...algebra.exact import ONE, PI, Exact
from ...algebra.lexer import GREEK, Token, plain_tokens
from ...algebra.parser import DEEPEST_NESTING, Reading, parse
from ...algebra.triangles import arctangent
from ...algebra.typography import ValueTextError
from ...algebra.units import ANGLE, NUMBER, Unit, UnitSystem, unit_named
from ...trace.formula import Formula, Name, Quantity
from .lesson import Lesson, Variable
from .pointing import spot
from .senses import without_sense
from .spellings import Scope, ValueAt
from .terms import Side, Spans, Term, ends_operand, form_of, parted, unbracketed
from .typed_text import calls, in_plain_notation, run_on_parted, statements_in, without_derivatives
from .words import UnknownWordError, Words

_NUDGE = Exact.of(Fraction(1, 1024))
_MARKS = {"*": "·", "pi": "π", "deg": "°", "°": "°"}
_MACAULAY = re.compile(r"[<⟨]([^<>⟨⟩]*x[^<>⟨⟩]*)[>⟩](\s*\^\s*(?:0|\(0\)))?")
_FEW_NEWTONS = re.compile(r"(?<![\d.,])(?:\d{1,2}|\d{0,2}\.\d+) ?\*? ?N\b")
_Read = TypeVar("_Read")


class UnreadableError(Exception):
    """`at` is where in `text` the trouble lies."""

    def __init__(self, cause: str, text: str, at: int) -> None:
        super().__init__(cause)
        self.cause, self.text, self.at = cause, text, at


class _AsTyped(UnitSystem):
    """Takes every unit for one of the problem's own."""

    def size_of(self, unit: Unit) -> Exact:
        return super().size_of(unit) if unit.dimension == ANGLE else ONE


class Reader:
    """`value_at` gives a variable such as M(3 m). A bare value is taken to be `subject`."""

    def __init__(
        self,
        lesson: Lesson,
        scope: Scope,
        value_at: ValueAt,
        subject: Variable | None = None,
    ) -> None:
        problem = lesson.problem
        self.order, self.scope, self.value_at, self.subject = problem.order, scope, value_at, subject
        self.units = problem.notation.units if problem.notation.units != UnitSystem() else _AsTyped()
        self.symbols = {
            key: value
            for key, value in (lesson.data | lesson.loads | lesson.angles | lesson.stiffnesses).items()
            if key not in scope.names or key == "EI"
        }
        self.symbols |= {name.replace("_", ""): Exact.symbol(name) for name in problem.notation.symbols}
        # A student's angles are in degrees.
        radians = {name.replace("_", ""): Exact.symbol(name) * 180 / PI for name in problem.notation.radians}
        self.symbols |= radians
        self.symbols |= {given.symbol.replace("_", ""): given.value for given in problem.givens}
        self.has_converted = self._is_second = False
        self._lesson = lesson
        # These are echoed by name, not by value.
        self._named = {
            key: self.symbols[key]
            for key in (*lesson.angles, *lesson.data, *radians, "EI")
            if key in self.symbols
        }
        self._words = Words(scope.names, self.symbols, scope.alone)
        self._meanings: dict[str, Variable | Exact] = {}
        self._shown: dict[str, Spans] = {}
        self._angles: dict[Exact, Variable] = {}

    def statements(self, typed: str) -> list[list[Side]]:
        """Each with two sides or more."""
        return _pointing(self._statements, typed)

    def value(self, typed: str) -> Side:
        return _pointing(lambda text: self._side(statements_in(text)[0]), typed)

    def at_face_value(self) -> "Reader":
        """One that converts no units."""
        reader = copy(self)
        reader.units = _AsTyped()
        return reader

    def second(self) -> "Reader":
        """One that takes the less usual meaning of whatever can be read in two ways."""
        reader = copy(self)
        reader._is_second, reader._words = True, copy(self._words)
        return reader

    def _statements(self, typed: str) -> list[list[Side]]:
        found = []
        typed = without_derivatives(typed) if "θ" in self._lesson.functions else typed
        for statement in statements_in(run_on_parted(typed) if self._is_second else typed, self.scope.sums):
            first, *rest = statement.split("=")
            first = self._as_member(first)
            is_result = not rest or self._words.name_of(first) is not None
            self._words.has_newtons = is_result or not self._multiplies_normal_force(statement)
            if self.subject and not (rest and first.strip()):
                left, rest = Side.of(self.subject), rest or [first]
            elif key := self._words.name_of(first):
                left = Side.of(self.scope.names[key])
            else:
                left = self._side(first)
            if not rest:
                raise ValueTextError("it needs an = sign, as in R_A = 10 or R_A + R_B - 15 = 0")
            found.append(_in_radians([left, *(self._side(text, left.lone) for text in rest)]))
        return found

    def _as_member(self, side: str) -> str:
        """A-D is a member, as in the problem's file."""
        key = self._words.name_of(side.replace("-", "")) if re.fullmatch(r"\s*\w+-\w+\s*", side) else None
        return key if key and self.scope.names[key] in self._lesson.links else side

    def _multiplies_normal_force(self, statement: str) -> bool:
        """As in 0.6N + 0.8V = 3. Beside larger units so few newtons would vanish, and could hide an error."""
        normal = self.scope.names.get("N")
        if not (normal and normal.value):
            return False
        return self._is_second or (self.units.force != "N" and bool(_FEW_NEWTONS.search(statement)))

    def _side(self, text: str, subject: Variable | None = None, depth: int = 0) -> Side:
        if depth > 2:
            raise ValueTextError(f"brackets and powers may nest at most {DEEPEST_NESTING} deep")
        whole, sign = text, 1
        if subject:
            text, sign = without_sense(
                text, subject, self.symbols, self.order, self._is_second, self._lesson.walls
            )
        found = self._tokens(in_plain_notation(text, "decimal" if self._is_second else "thousands"), depth)
        inner, unit = unbracketed(found)
        parts = list(parted(inner))
        readings = [parse(part, self.units, self._unknown) for part in parts]
        groups = [self._terms(part, each.value) for part, each in zip(parts, readings, strict=True)]
        terms = [term for group in groups for term in group]
        units = filter(None, (unit_named(token.text) for token in found if token.kind == "unit"))
        self.has_converted |= any(self.units.size_of(each) != 1 for each in units)
        dimension = None
        if unit:
            common = parse(unit, self.units, self._unknown)
            terms = [term.scaled(common.value) for term in terms]
            dimension = None if any(each.units for each in readings) else common.dimension
        elif not any(each.units for each in readings[:-1]) and _ends_in_unit(inner):
            # One unit at the end is for all the numbers of the sum.
            size = readings[-1].value / (parse(parts[-1], _AsTyped(), self._unknown).value or ONE) or ONE
            before = len(terms) - len(groups[-1])
            terms[:before] = [term if term.slopes else term.scaled(size) for term in terms[:before]]
            dimension = readings[-1].dimension
        elif (
            subject
            and subject.unit
            and not self._is_second
            and all(t.kind in ("number", "operator") or t.text == "pi" for t in found)
        ):
            # A bare number is in the unit that the question named.
            terms = [term.scaled(subject.unit.size) for term in terms]
        names = [token.text for token in found if token.text not in ("(", ")")]
        lone = self._meanings.get(names[0]) if len(names) == 1 else None
        echo = tuple(self._echo(found))
        if sign < 0:
            echo = ("−", *echo) if len(parts) == 1 and found[0].kind != "operator" else ("−(", *echo, ")")
        return Side(
            tuple(term.scaled(sign) for term in terms),
            lone if isinstance(lone, Variable) else None,
            dimension,
            echo,
            tuple(each for each in self._meanings.values() if isinstance(each, Variable)),
            text != whole,
        )

    def _tokens(self, text: str, depth: int) -> list[Token]:
        if "Ω" in text:
            raise ValueTextError("'Ω' has no meaning in a value")
        if (inside := self.scope.inside) is None:
            text = re.sub(r"(?<=\d)x(?=\d)", self._times_unless_named, text)
        else:
            text = _MACAULAY.sub(lambda match: self._bracket(match, inside, depth), text)
        letters = "".join(self._lesson.functions)
        text = text.replace("theta(", "θ(") if "θ" in letters else text
        text = re.sub(rf"\b([{letters}wqp]_?\d*)\s*\([xX]\)", self._unless_symbol, text)
        for start, end in reversed(list(calls(text, "atan"))):
            angle = self._arctangent(self._side(text[start:end], None, depth + 1))
            text = f"{text[: text.rindex('atan', 0, start)]}({angle}){text[end + 1 :]}"
        letters = "VMNvm" if self._is_second else letters
        for start, end in reversed(list(calls(text, rf"(?<![\w.])(?<![\w)] )[{letters}]"))):
            head = len(text[: start - 1].rstrip()) - 1
            if (
                text[head] in self.symbols
                or re.search(r"[a-zN][*/.]$", text[:head])
                or "Ω" in text[start:end]
            ):
                continue
            argument = text[start:end].strip()
            side = {"+": 1, "-": -1}.get(argument[-1:], 0)
            place = self._side(argument[:-1] if side else argument, None, depth + 1)
            is_point = not (place.variables or place.value.varies)
            if is_point and (at := self.value_at(self._lesson.functions[text[head]], place.value, side)):
                text = f"{text[:head]}({self._stand_in(at)}){text[end + 1 :]}"
        plain = self._words.replaced(text, lambda key: self._stand_in(self._meaning_of(key)))
        return plain_tokens(plain, self._meanings)

    def _bracket(self, match: re.Match[str], inside: Exact, depth: int) -> str:
        """Macaulay's bracket is zero until what it holds is positive."""
        held = self._side(match[1], None, depth + 1)
        if held.variables or held.value.coefficients() is None:
            raise ValueTextError("a bracket such as <x - 3> may hold only x and a position")
        is_open = self.order.size(held.value.at(inside)) > 0
        return "(0)" if not is_open else "(1)" if match[2] else f"({match[1]})"

    def _times_unless_named(self, match: re.Match[str]) -> str:
        word = re.match(r"x\d+", match.string[match.start() :])
        return "x" if word and word[0] in self.scope.names else "*"

    def _unless_symbol(self, call: re.Match[str]) -> str:
        """M(x) is M, but w(x) is w times x where w is a load's size."""
        key = call[1].replace("_", "")
        return (
            call[1]
            if key not in self.symbols and (key[0] not in "wqp" or key in self.scope.names)
            else call[0]
        )

    def _meaning_of(self, key: str) -> Variable | Exact:
        return self.symbols[key] if key in self.symbols else self.scope.names[key]

    def _arctangent(self, ratio: Side) -> str:
        """Of a ratio with variables it is a variable too, so that its value is not given away."""
        angle = arctangent(ratio.value)
        unknown = self._angles.setdefault(angle, Variable(Name("θ", dimension=ANGLE), angle))
        name = self._stand_in(unknown if ratio.variables else angle)
        self._shown[name] = ("tan⁻¹(", *ratio.echo, ")")
        return name

    def _stand_in(self, meaning: Variable | Exact) -> str:
        known = (name for name, each in self._meanings.items() if each is meaning)
        name = next(known, f"Ω{len(self._meanings)}")
        self._meanings[name] = meaning
        if key := next((key for key, each in self._named.items() if each is meaning), None):
            self._shown[name] = (GREEK.get(key, key),)
        return name

    def _unknown(self, name: str) -> Reading:
        if name not in self._meanings:
            raise UnknownWordError(name)
        meaning = self._meanings[name]
        return Reading(Exact.symbol(name) if isinstance(meaning, Variable) else meaning)

    def _terms(self, part: list[Token], value: Exact) -> list[Term]:
        """A sum in brackets is opened, since each of its figures may have been rounded."""
        inner, unit = unbracketed(part[part[0].text in ("+", "-") :])
        if len(parts := list(parted(inner))) < 2:
            return [self._term(part, value)]
        factor = parse(unit, self.units, self._unknown).value if unit else ONE
        opened = (self._term(each, parse(each, self.units, self._unknown).value) for each in parts)
        return [term.scaled(-factor if part[0].text == "-" else factor) for term in opened]

    def _term(self, part: list[Token], value: Exact) -> Term:
        present = {n: v for n in value.symbols if isinstance(v := self._meanings.get(n), Variable)}
        may_round_whole = not self._lesson.has_round_answers or any(token.kind == "unit" for token in part)
        numbers = [token.text for token in part if token.kind == "number"]
        is_rounded = any("." in each or (may_round_whole and len(each) > 2) for each in numbers)
        if (form := form_of(value, present)) is not None:
            is_given = all(Exact.of(Fraction(each)) in self._lesson.figures for each in numbers)
            return replace(Term.linear(form, is_rounded), is_given=is_given)

        def worth(nudged: Variable | None) -> Exact:
            def known(name: str) -> Reading:
                each = self._meanings[name]
                is_nudged = each is nudged
                return Reading(each.value * (_NUDGE * is_nudged + 1) if isinstance(each, Variable) else each)

            return parse(part, self.units, known).value

        true = worth(None)
        slopes = {v: (worth(v) - true) / _NUDGE / (v.value or ONE) for v in present.values()}
        return Term(true, None, slopes, is_rounded)

    def _echo(self, found: list[Token]) -> Iterator[str | Formula]:
        """The tokens again, with the problem's own names."""
        bare = {n + d for n, each in enumerate(found) if each.kind == "symbol" for d in (-1, 1)}
        kept = [token for index, token in enumerate(found) if index not in bare or token.text not in "()"]
        for before, token in zip([None, *kept], kept, strict=False):
            follows_operand = before is not None and ends_operand(before)
            if token.text in ("+", "-"):
                yield (" {} " if follows_operand else "{}").format(token.text.replace("-", "−"))
                continue
            is_beside_name = before is not None and isinstance(self._meanings.get(before.text), Variable)
            is_apart = token.kind != "operator" and (token.spaced or is_beside_name)
            if (
                follows_operand
                and token.text not in _MARKS
                and (is_apart or token.kind in ("unit", "function"))
            ):
                yield " "
            yield from self._shown.get(token.text) or _spans(token, self._meanings)


def _ends_in_unit(found: list[Token]) -> bool:
    """Or in a power of one."""
    shape = "".join(each.shape for each in found[-6:])
    return bool(re.search(r"u(?:\^n|\^\(-?n\))?$", shape))


def _in_radians(sides: list[Side]) -> list[Side]:
    """Angles are read in degrees, but a slope is in radians."""
    if not any(variable.is_rotation for side in sides for variable in side.variables):
        return sides
    return [
        replace(side, terms=tuple(each.scaled(PI / 180) for each in side.terms), dimension=NUMBER)
        if side.dimension == ANGLE
        else side
        for side in sides
    ]


def _spans(token: Token, meanings: Mapping[str, Variable | Exact]) -> Spans:
    meaning = meanings.get(token.text)
    if meaning is None:
        return (_MARKS.get(token.text, token.text),)
    if isinstance(meaning, Variable):
        return (meaning.name,)
    is_symbol = len(meaning.symbols) == 1 and meaning == Exact.symbol(*meaning.symbols)
    return (Quantity(meaning),) if is_symbol else ("(", Quantity(meaning), ")")


def _pointing(read: Callable[[str], _Read], typed: str) -> _Read:
    try:
        return read(typed)
    except ValueTextError as error:
        raise UnreadableError(str(error), typed, spot(typed, str(error), read)) from None
