"""The keys that every kind of problem has."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ..algebra.lexer import tokens
from ..algebra.typography import ValueTextError
from ..algebra.units import FORCE, LENGTH, STRESS, Unit, UnitSystem, unit_named
from ..files.forms import text_of
from ..files.grammar import FORMAT_VERSION
from ..files.node import Node
from ..files.spelling import short
from .fields import Fields, peek
from .model import Goal, Method
from .values import Values, symbol_table

_WORD_KEYS = frozenset(
    ("kind", "title", "heading", "label", "statement", "units", "name", "type", "find", "member", "members")
) | {"shape", "method"}
WORDS = ("title", "heading", "label", "statement")
_GOALS = {goal.name.lower(): goal for goal in Goal}


def check_format(root: Node) -> None:
    """Comes before any other check: a newer format may have keys that we would call unknown."""
    node = peek(root, "format")
    if node and node.text not in (str(FORMAT_VERSION), f"{FORMAT_VERSION}.0"):
        raise node.fault(
            f"this release reads format {FORMAT_VERSION}, not '{short(node.text)}'; a newer tutor may read it"
        )


def open_values(keys: Fields) -> Values:
    values = Values(unit_system(keys), keys.get("given"), _has_decimal_commas(keys.node))
    for assumption in keys.items("assume"):
        values.assume(assumption)
    for name, node in symbol_table(keys.get("vary"), "vary").items():
        for choice in node.items or [value for _, value in node.pairs or ()]:
            values.unused(choice, name, None)
    return values


def common_fields(keys: Fields, values: Values, goals: Sequence[Node] | None = None) -> dict[str, Any]:
    """The fields of `Problem`. Call it last, when `values` has met every symbol."""
    asked = {node.text or "": node for node in (keys.items("find") if goals is None else goals)}
    return {
        "place": keys.node.place,
        "source": keys.node,
        **{key: keys.text(key) for key in WORDS},
        "goal": max((_GOALS.get(each, Goal.EXTREMES) for each in asked), default=Goal.EXTREMES),
        "extras": {each: node.place for each, node in asked.items() if each not in _GOALS},
        "moment_side": keys.text("moment_side") or "compression",
        "notation": values.notation(int(keys.text("digits") or 3)),
        "order": values.final_order(),
        "givens": values.givens,
        "conversions": tuple(values.conversions),
        "readings": tuple(values.readings.items()),
    }


def _has_decimal_commas(root: Node) -> bool:
    return any(re.search(r"[0-9],[0-9]{1,2}(?![0-9])", text) for text in root.texts(_WORD_KEYS))


def unit_system(keys: Fields) -> UnitSystem:
    """As stated; else the first units met; else none."""
    force = length = None
    if node := keys.get("units"):
        stated = Fields(node, "'units'")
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
    word = text_of(node, key)
    unit = unit_named({"k": "kip", "n": "N", "m": "m"}.get(word.lower(), word.rstrip(".")))
    dimension, examples = (FORCE, "N, kN, lb or kip") if key == "force" else (LENGTH, "mm, m, in or ft")
    if unit is None or unit.dimension != dimension or unit.is_mass:
        raise node.fault(f"'{short(word)}' is not a unit of {key}; use one such as {examples}")
    return unit.force or unit.length


def _units_met(root: Node) -> list[Unit]:
    met = []
    for text in root.texts(_WORD_KEYS):
        # What cannot be read here is reported later, with its key and line.
        with suppress(ValueTextError):
            met += [unit_named(token.text) for token in tokens(text) if token.kind == "unit"]
    return [unit for unit in met if unit]


def method(keys: Fields) -> Method:
    return Method(keys.text("method"), (keys.get("method") or keys.node).place)
