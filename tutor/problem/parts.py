"""One question in several parts, (a), (b) and so on, each a problem of its own."""

from collections.abc import Callable
from dataclasses import asdict, replace
from string import ascii_lowercase
from typing import Any

from . import common, fields
from .model import Parts, Problem
from .source import Node

MOST_PARTS = 8
_WORDS = ("title", "heading", "label", "statement")
_FOR_THE_WHOLE = ("heading", "label", "units", "format", "parts")


def read_parts(root: Node, listed: Node, read: Callable[[Node], Problem]) -> Parts:
    """A key outside `parts` holds for every part that does not give its own."""
    if not listed.items or not 2 <= len(listed.items) <= MOST_PARTS:
        raise listed.fault(f"'parts' must be a list of 2 to {MOST_PARTS} problems")
    outer = fields.pairs(root, "a problem")
    names = [fields.folded(key.text or "") for key, _ in outer]
    whole = fields.Fields(root, "a problem", list(dict.fromkeys(names)))
    shared = [pair for name, pair in zip(names, outer, strict=True) if name not in (*_WORDS, *_FOR_THE_WHOLE)]
    units = stated_units(whole)
    problems = []
    for part in listed.items:
        own = fields.pairs(part, "a part")
        taken = {fields.folded(key.text or ""): key for key, _ in own}
        for name in _FOR_THE_WHOLE:
            if name in taken:
                raise taken[name].fault(f"'{name}' holds for all the parts; give it once, outside 'parts'")
        inherited = (pair for pair in shared if fields.folded(pair[0].text or "") not in taken)
        problems.append(read(replace(part, pairs=(*own, *inherited, units))))
    described: dict[str, Any] = {name: getattr(problems[0], name) for name in Problem.__dataclass_fields__}
    described |= {key: common.words(whole, key) for key in _WORDS} | {"place": root.place}
    return Parts(**described, parts=dict(zip(ascii_lowercase, problems, strict=False)))


def stated_units(whole: fields.Fields) -> tuple[Node, Node]:
    """Stated outright, so that all parts answer in the same units."""
    place = whole.node.place
    named = asdict(common.unit_system(whole)).items()
    pairs = tuple((Node(place, key), Node(place, unit)) for key, unit in named if unit)
    return Node(place, "units"), Node(place, pairs=pairs)
