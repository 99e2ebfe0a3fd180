"""Reading `solve_for` and `such_that`."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import count

from ..algebra.exact import ONE
from ..algebra.lexer import is_symbol_name, tokens
from ..algebra.typography import ValueTextError
from ..algebra.units import AREA, FORCE, NUMBER, RIGIDITY, SECOND_MOMENT, STRESS
from ..files.node import Node
from ..files.spelling import short
from .condition_text import TypedTerm, sides_of
from .fields import Fields
from .questions import Condition, ConditionTerm, Origin, Question, SolveFor, Stability, WholeSolution
from .sizing import is_sizing
from .sought import Measure, named_in, spelling_of
from .symbols import as_printed
from .values import Values

# A structure has these symbols even where its file does not write them.
_STIFFNESSES = {"E": STRESS, "I": SECOND_MOMENT, "A": AREA, "EI": RIGIDITY, "EA": FORCE}


def read_backwards(keys: Fields, values: Values, read: Callable[[Node, int], Question]) -> list[Question]:
    """Those within the condition, and then the `SolveFor`. `as_measured` completes it."""
    node, stated = keys.get("solve_for"), keys.get("such_that")
    if node is None:
        if stated:
            raise stated.fault("'such_that' needs 'solve_for', to name the symbol that is to be found")
        return []
    if stated and keys.get("allowable"):
        raise stated.fault(
            "give 'allowable' or 'such_that', not both: either one of them fixes the symbol of 'solve_for'"
        )
    typed, wants_mass = named_in(node.text or "")
    symbol = _symbol(typed, node, values)
    condition = _condition(stated, values, read) if stated else None
    sought = SolveFor(
        Origin(0, node.place),
        symbol=symbol,
        condition=condition,
        wants_mass=wants_mass,
        is_sizing=is_sizing(keys),
    )
    return [*(condition.questions if condition else ()), sought]


def _symbol(typed: str, node: Node, values: Values) -> str:
    """As the rest of the file spells it."""
    if typed in ("x", "m"):
        meant = (
            "the position along a member; call a distance a"
            if typed == "x"
            else "the metre; write a mass as M kg"
        )
        raise node.fault(f"{typed} cannot be solved for, since it is {meant}")
    if not is_symbol_name(typed):
        raise node.fault(f"'solve_for' takes one symbol, such as P, and not '{short(typed)}'")
    if values.is_declared(typed):
        raise node.fault(
            f"{typed} is given a value, so it cannot be solved for; take it out of 'given' and 'vary'"
        )
    spellings = {spelling_of(name): name for name in values.free_symbols}
    if symbol := spellings.get(spelling_of(typed)):
        return symbol
    if typed in _STIFFNESSES:
        return typed
    others = f", or solve for {' or '.join(sorted(spellings.values()))}" if spellings else ""
    raise node.fault(f"nothing in the problem uses the symbol {typed}; write it where it belongs{others}")


def _condition(node: Node, values: Values, read: Callable[[Node, int], Question]) -> Condition:
    numbers = count(-1, -1)

    def terms(side: list[TypedTerm]) -> Iterator[ConditionTerm]:
        for sign, typed, asked in side:
            question = read(replace(node, text=asked), next(numbers)) if asked else None
            if isinstance(question, WholeSolution | Stability):
                raise node.fault(f"'{short(asked)}' is not one value, so it cannot stand in a condition")
            if not typed:
                yield ConditionTerm(sign, ONE, NUMBER, "", question, asked)
                continue
            reading = values.in_condition(replace(node, text=typed))
            yield ConditionTerm(sign, reading.value, reading.dimension, typed, question, asked)

    left, right = sides_of(node, lambda text: _is_value(text, values))
    return Condition(tuple(terms(left)), tuple(terms(right)), node.place)


def _is_value(text: str, values: Values) -> bool:
    """Whether it is made only of numbers, units and the problem's own symbols."""
    try:
        found = tokens(text, values.given_symbols)
    except ValueTextError:
        # A slip in a value is better reported as that than as an unknown question.
        return bool(re.fullmatch(r"[0-9.,]+ ?[a-z][^ _]*", text))
    known = {as_printed(name) for name in (*values.free_symbols, *values.given_symbols, "pi", "L")}
    symbols = {as_printed(token.text) for token in found if token.kind == "symbol"}
    if not symbols <= known and not symbols <= known | {"E", "I"} - {text}:
        return False
    return bool(found) and found[0].kind != "unit"


def as_measured(question: SolveFor, node: Node, values: Values) -> SolveFor:
    """Once every value has been read."""
    symbol = question.symbol
    is_written = symbol not in _STIFFNESSES or bool(values.sought.uses)
    measure = values.measure_of(symbol)
    if symbol in _STIFFNESSES and measure == Measure():
        measure = Measure(_STIFFNESSES[symbol], is_of_section=symbol != "EA")
    is_mass = bool(measure.unit and measure.unit.name == "kg")
    if question.wants_mass and not is_mass and not (measure.dimension == FORCE and values.system.force):
        raise node.fault(
            f"{symbol} has a mass only if it is a force with a unit; write the load as {symbol} kg"
        )
    return replace(
        question,
        measure=measure,
        bounds=tuple(values.sought.bounds),
        wants_mass=question.wants_mass and not is_mass,
        is_written=is_written,
    )
