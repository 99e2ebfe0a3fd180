"""The keys that every kind of problem has."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from ..algebra.lexer import ValueTextError, tokens
from ..algebra.units import FORCE, LENGTH, STRESS, Unit, UnitSystem, unit_named
from . import fields
from .fields import Fields
from .model import Goal, Method
from .source import Node
from .values import Values, symbol_table

FORMAT_VERSION = 1
KEYS = (
    *("kind", "format", "title", "heading", "label", "statement", "units"),
    *("given", "assume", "vary", "find", "digits", "moment_side"),
)
_WORD_KEYS = frozenset(
    (
        "kind",
        "title",
        "heading",
        "label",
        "statement",
        "units",
        "name",
        "type",
        "find",
        "member",
        "members",
        "shape",
        "method",
    )
)
_GOALS = {goal.name.lower(): goal for goal in Goal}
_SIDES = {side: side for side in ("compression", "tension")}
_MOST_DIGITS = 12
_LONGEST_TEXT = {"title": 200, "heading": 200, "label": 60, "statement": 2000}


def check_format(root: Node) -> None:
    """Comes before any other check: a newer format may have keys that we would call unknown."""
    node = fields.peek(root, "a problem", "format")
    if node and node.text != str(FORMAT_VERSION):
        raise node.fault(
            f"this release reads format {FORMAT_VERSION}, not '{node.text}'; a newer tutor may read it"
        )


def open_values(keys: Fields) -> Values:
    values = Values(unit_system(keys), keys.get("given"))
    for assumption in keys.items("assume"):
        values.assume(assumption)
    for name, node in symbol_table(keys.get("vary"), "vary").items():
        _check_variation(name, node, values)
    return values


def common_fields(
    keys: Fields, values: Values, goals: Sequence[Node] | None = None, extras: Sequence[str] = ()
) -> dict[str, Any]:
    """The fields of `Problem`. Call it last, when `values` has met every symbol."""
    known = {each: each for each in (*_GOALS, *extras)}
    asked = {
        fields.choice(node, f"thing to find in {keys.what}", known): node
        for node in (keys.items("find") if goals is None else goals)
    }
    return {
        "place": keys.node.place,
        **{key: words(keys, key) for key in _LONGEST_TEXT},
        "goal": max((_GOALS.get(each, Goal.EXTREMES) for each in asked), default=Goal.EXTREMES),
        "extras": {each: node.place for each, node in asked.items() if each in extras},
        "moment_side": keys.choice("moment_side", _SIDES, "compression"),
        "notation": values.notation(_digits(keys.get("digits"))),
        "order": values.final_order(),
        "givens": values.givens,
        "conversions": tuple(values.conversions),
    }


def words(keys: Fields, key: str) -> str:
    if len(keys.text(key)) > _LONGEST_TEXT[key]:
        raise keys.need(key, "").fault(f"'{key}' may have at most {_LONGEST_TEXT[key]} characters")
    return keys.text(key)


def is_goal(node: Node) -> bool:
    return (node.text or "").lower() in (*_GOALS, "deflection", "stress")


def _digits(node: Node | None) -> int:
    if node is None:
        return 3
    if node.text not in [str(count) for count in range(1, _MOST_DIGITS + 1)]:
        raise node.fault(f"'digits' must be a whole number from 1 to {_MOST_DIGITS}")
    return int(node.text)


def _check_variation(name: str, node: Node, values: Values) -> None:
    choices = node.items
    if choices is None:
        span = Fields(node, f"the range of {name}", ("from", "to", "step"))
        choices = (span.need("from", "4 kN"), span.need("to", "12 kN"), *span.items("step"))
    for choice in choices:
        values.unused(choice, name, None)


def unit_system(keys: Fields) -> UnitSystem:
    """As stated; else the first units met; else none."""
    force = length = None
    if node := keys.get("units"):
        stated = Fields(node, "'units'", ("force", "length"))
        force, length = (_stated_unit(stated, key) for key in ("force", "length"))
    if force and length:
        return UnitSystem(force, length)
    met = _units_met(keys.node)
    force = force or next((unit.force for unit in met if unit.force), None)
    length = length or next((unit.length for unit in met if unit.length), None)
    if not force and any(unit.is_mass for unit in met):
        force = "N"
    if stress := next((unit for unit in met if unit.dimension == STRESS), None):
        implied = {unit_named("psi"): ("lb", "in"), unit_named("ksi"): ("kip", "in")}.get(stress, ("N", "m"))
        force, length = force or implied[0], length or implied[1]
    return UnitSystem(force, length)


def _stated_unit(stated: Fields, key: str) -> str | None:
    node = stated.get(key)
    if node is None:
        return None
    word = fields.text(node, key)
    unit = unit_named("kip" if word == "k" else word)
    dimension, examples = (FORCE, "N, kN, lb or kip") if key == "force" else (LENGTH, "mm, m, in or ft")
    if unit is None or unit.dimension != dimension or unit.is_mass:
        raise node.fault(f"'{word}' is not a unit of {key}; use one such as {examples}")
    return unit.force or unit.length


def _units_met(root: Node) -> list[Unit]:
    met = []
    for text in root.texts(_WORD_KEYS):
        # What cannot be read here is reported later, with its key and line.
        with suppress(ValueTextError):
            met += [unit_named(token.text) for token in tokens(text) if token.kind == "unit"]
    return [unit for unit in met if unit]


def method(keys: Fields, names: Mapping[str, str]) -> Method:
    return Method(keys.choice("method", names, ""), (keys.get("method") or keys.node).place)
