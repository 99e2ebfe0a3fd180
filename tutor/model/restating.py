"""A problem that works backwards, read again with more known of its symbol."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ..algebra.exact import Exact
from ..files.node import Node
from ..files.spelling import folded
from .fields import peek
from .problem import Problem
from .read import problem_of

_DIGITS = 25


def with_given(problem: Problem, symbol: str, value: Exact) -> Problem:
    """It goes forwards, and in the same units."""
    source = problem.source
    given = peek(source, "given") or Node(source.place)
    stated = (*(given.pairs or ()), (_text(source, symbol), _text(source, _typed(value))))
    system = problem.notation.units
    units = tuple(
        (_text(source, key), _text(source, unit))
        for key, unit in (("force", system.force), ("length", system.length))
        if unit
    )
    changes = {"given": Node(source.place, pairs=stated), "solve_for": None, "such_that": None}
    return problem_of(
        _changed(source, changes | ({"units": Node(source.place, pairs=units)} if units else {}))
    )


def assuming(problem: Problem, positive: Iterable[Exact]) -> Problem:
    source = problem.source
    stated = peek(source, "assume") or Node(source.place)
    earlier = (stated,) if stated.text else stated.items or ()
    more = (_text(source, f"0 < {_typed(value)}") for value in positive)
    return problem_of(_changed(source, {"assume": Node(source.place, items=(*earlier, *more))}))


def _typed(value: Exact) -> str:
    expression = value.to_sympy()
    is_plain = not value.approximate and all(atom.is_Symbol or atom.is_Pow for atom in value.atoms)
    if not is_plain or len(str(expression)) > 2 * _DIGITS:
        expression = expression.evalf(_DIGITS)
    return str(expression)


def _text(source: Node, text: str) -> Node:
    return Node(source.place, text=text)


def _changed(source: Node, changes: Mapping[str, Node | None]) -> Node:
    names = set(map(folded, changes))
    kept = (pair for pair in source.pairs or () if folded(pair[0].text or "") not in names)
    new = ((_text(source, key), value) for key, value in changes.items() if value)
    return replace(source, pairs=(*kept, *new))
