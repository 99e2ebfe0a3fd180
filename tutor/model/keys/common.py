"""The keys that every kind of problem has."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches

from ...files import advice
from ...files.forms import ByShape, Form, Key, Many, Record, Table, Text, Value, Whole, Word
from ...files.forms.form import Findings, Schema
from ...files.node import Node
from ...files.spelling import folded
from ..question_text import worded
from .values import NAME, record

FORMAT_VERSION = 1
MOST_PARTS = 8

_METHODS_OF = ("joints", "sections")
_OFTEN_ASKED_FOR = ("slope-deflection", "moment-distribution")
_PLURALS = {"deflections": "deflection", "stresses": "stress"}
_WHERE_FOUND = {
    "deflection": "deflections are found for beams and frames",
    "stress": "stresses are found for beams",
}


def method_key(*names: str, **also: str) -> Key:
    """`also` gives the method that each other spelling stands for."""
    also |= {f"method of {name}": name for name in names if name in _METHODS_OF}
    lacking = {name: f"use one of: {', '.join(names)}" for name in _OFTEN_ASKED_FOR if name not in names}
    return Key(Word("method", names, also, lacking), "how to work it; by default, as a teacher would")


_DIAGRAMS = (
    *("diagram", "sfd", "bmd", "shear diagram", "moment diagram"),
    *("shear force diagram", "bending moment diagram", "shear and moment diagrams"),
)


@dataclass(frozen=True)
class _WordOrQuestion(Form):
    """Whatever is not one of the words, nor a slip of typing from one, is left to be read as a question."""

    word: Word

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        typed = folded(node.text or "")
        is_word = typed in self.word.meanings or typed in map(folded, self.word.lacking)
        is_slip = (
            get_close_matches(typed, self.word.meanings, 1, 0.8) and worded(node.text or "").sort == "name"
        )
        is_question = " of " in (node.text or "") or (node.text or "").startswith("max ")
        if not node.text or is_word or (is_slip and not is_question):
            return self.word.conformed(node, key, found)
        return Text(100).conformed(node, key, found)

    def schema(self) -> Schema:
        return {"anyOf": [self.word.schema(), {"type": "string"}]}


def find_key(what: str, *extras: str, found: str = "") -> Key:
    """`found` is what its walkthrough gives without being asked."""
    names = ("reactions", "diagrams", "extremes", *extras)
    also = {"reaction": "reactions", "support reactions": "reactions"}
    also |= dict.fromkeys(_DIAGRAMS, "diagrams")
    also |= {plural: name for plural, name in _PLURALS.items() if name in extras}
    lacking = {name: where for name, where in _WHERE_FOUND.items() if name not in extras}
    choices = f"Use one of: {', '.join(names)}"
    if extras:
        choices += ". Zeros and peaks come with extremes, and each function holds for every x"
    elif found:
        choices = f"Leave 'find' out, and the walkthrough gives {found}"
    word = Word(f"thing to find in {what}", names, also, lacking, choices)
    return Key(Many(_WordOrQuestion(word), 40), "questions, or how far to go")


FORMAT_KEY = Key(Whole(FORMAT_VERSION, FORMAT_VERSION), "the version of the file format")
_RANGE = record(
    "a range",
    from_=Key(Value(), "the first value", "4 kN"),
    to=Key(Value(), "the last value", "12 kN"),
    step=Key(Value(), "by default 1"),
)
COMMON = {
    "kind": Key(Text(), "what sort of problem it is"),
    "format": FORMAT_KEY,
    "title": Key(Text(200), "printed above the statement"),
    "heading": Key(Text(200), "the left of each page's head"),
    "label": Key(Text(60), "the right of each page's head"),
    "statement": Key(Text(2000), "the question; written for you if absent"),
    "units": Key(
        Record(
            "'units'",
            {"force": Key(NAME, "such as kN or kip"), "length": Key(NAME, "such as m or ft")},
            advice.UNIT_KEYS,
            "{force: kN, length: m} or {force: kip, length: ft}",
        ),
        "the units of bare numbers and of results",
    ),
    "given": Key(Table(Value(), 60, "{P: 9 kN, a: 2 m}"), "values for symbols"),
    "assume": Key(Many(Text(), 60), "inequalities between symbols, such as a < b"),
    "vary": Key(
        Table(ByShape(listed=Many(Value(), 1000), keyed=_RANGE), 30, "{a: [2 m, 3 m]}"),
        "a list or range for each symbol",
    ),
    "find": find_key("this kind of problem"),
    "solve_for": Key(Text(60), "the symbol to be found by working backwards"),
    "such_that": Key(Text(200), "the condition that it must meet; by default, equilibrium"),
    "digits": Key(Whole(1, 12), "significant digits of a rounded result"),
    "moment_side": Key(Word("side", ("compression", "tension")), "the side on which M is drawn"),
}


def problem_keys(
    what: str,
    own: Mapping[str, Key],
    lacking: Mapping[str, str] | None = None,
    respell: Callable[[Node], Node] | None = None,
) -> Record:
    """The keys of one kind of problem, then those of every kind. See `Record` for the rest."""
    shared = {name: key for name, key in COMMON.items() if name not in own}
    return Record(what, {**own, **shared}, lacking or {}, respell=respell)
