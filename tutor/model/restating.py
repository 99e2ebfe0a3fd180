"""A problem that works backwards, read again with more known of its symbol."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ..algebra.exact import Exact
from ..algebra.parser import Reading
from ..algebra.units import ANGLE, NUMBER, unit_named
from ..errors import InputError
from ..files.node import Node
from ..files.spelling import folded
from .fields import peek
from .problem import Problem
from .questions import SolveFor
from .read import problem_of
from .symbols import Solved

_DIGITS = 25


def with_given(problem: Problem, symbol: str, value: Exact) -> Problem:
    """It goes forwards, and in the same units."""
    if not (value.symbols or _is_plain(value)):
        value = value.in_decimals()
    try:
        return _with_reading(problem, symbol, Reading(value))
    except InputError:
        # Beside a term with a unit, as in 100 mm − 2t, it needs its own.
        sought = (asked for asked in problem.questions if isinstance(asked, SolveFor))
        dimension = next(sought).measure.dimension
        system = problem.notation.units
        if dimension in (NUMBER, ANGLE) or not system.name(dimension):
            raise
        units = frozenset(filter(None, (unit_named(name or "") for name in (system.force, system.length))))
        return _with_reading(problem, symbol, Reading(value, dimension, units=units))


def _with_reading(problem: Problem, symbol: str, reading: Reading) -> Problem:
    source = problem.source
    solved = Solved(source.place, text=_typed(reading.value), reading=reading)
    given = peek(source, "given") or Node(source.place)
    stated = (*(given.pairs or ()), (_text(source, symbol), solved))
    system = problem.notation.units
    units = tuple(
        (_text(source, key), _text(source, unit))
        for key, unit in (("force", system.force), ("length", system.length))
        if unit
    )
    changes = {"given": Node(source.place, pairs=stated), "solve_for": None, "such_that": None, "step": None}
    return problem_of(
        _changed(source, changes | ({"units": Node(source.place, pairs=units)} if units else {}))
    )


def without_find(problem: Problem) -> Problem:
    """For reading again."""
    return replace(problem, source=_changed(problem.source, {"find": None}))


def assuming(problem: Problem, positive: Iterable[Exact]) -> Problem:
    source = problem.source
    stated = peek(source, "assume") or Node(source.place)
    earlier = (stated,) if stated.text else stated.items or ()
    more = (_text(source, f"0 < {_typed(value)}") for value in positive)
    return problem_of(_changed(source, {"assume": Node(source.place, items=(*earlier, *more))}))


def _is_plain(value: Exact) -> bool:
    is_short = len(str(value.to_sympy())) < 2 * _DIGITS
    return is_short and not value.approximate and all(atom.is_Symbol or atom.is_Pow for atom in value.atoms)


def _typed(value: Exact) -> str:
    return str(value.to_sympy() if _is_plain(value) else value.to_sympy().evalf(_DIGITS))


def _text(source: Node, text: str) -> Node:
    return Node(source.place, text=text)


def _changed(source: Node, changes: Mapping[str, Node | None]) -> Node:
    names = set(map(folded, changes))
    kept = (pair for pair in source.pairs or () if folded(pair[0].text or "") not in names)
    new = ((_text(source, key), value) for key, value in changes.items() if value)
    return replace(source, pairs=(*kept, *new))
