"""One question in several parts, (a), (b) and so on, each a problem of its own."""

from collections.abc import Callable
from dataclasses import asdict, fields, replace
from string import ascii_lowercase
from typing import Any

from ..errors import InputError, LimitError
from ..files import respelling
from ..files.forms import pairs_of
from ..files.node import Node
from ..files.spelling import folded
from . import common
from .faults import conformed, together
from .fields import Fields
from .keys.common import COMMON, MOST_PARTS
from .problem import Parts, Problem
from .unit_choice import unit_system

_FOR_THE_WHOLE = ("heading", "label", "units", "format", "parts")


def read_parts(root: Node, listed: Node, read: Callable[[Node], Problem]) -> Parts:
    """A key outside `parts` holds for every part that does not give its own."""
    if not listed.items or not 2 <= len(listed.items) <= MOST_PARTS:
        raise listed.fault(f"'parts' must be a list of 2 to {MOST_PARTS} problems")
    whole = Fields(root, "a problem")
    for key in filter(whole.get, (*common.WORDS, "units")):
        conformed(whole[key], COMMON[key].form, key)
    units = stated_units(whole)
    problems, faults = [], []
    for part in listed.items:
        try:
            problems.append(read(_completed(part, root, units)))
        except LimitError:
            raise
        except InputError as fault:
            faults.append(fault)
    if faults:
        raise together(faults)
    problems = [replace(part, has_shared_statement=bool(whole.text("statement"))) for part in problems]
    described: dict[str, Any] = {field.name: getattr(problems[0], field.name) for field in fields(Problem)}
    described |= {key: whole.text(key) for key in common.WORDS}
    described |= {"kind": "", "place": root.place, "source": root, "doubts": (), "questions": ()}
    return Parts(**described, parts=dict(zip(ascii_lowercase, problems, strict=False)))


def _completed(part: Node, root: Node, units: tuple[Node, Node]) -> Node:
    own = pairs_of(respelling.problem(part), "a part")
    taken = {folded(key.text or ""): key for key, _ in own}
    for name in taken.keys() & _FOR_THE_WHOLE:
        raise taken[name].fault(f"'{name}' holds for all the parts; give it once, outside 'parts'")
    left_out = (*taken, *common.WORDS, *_FOR_THE_WHOLE)
    inherited = (pair for pair in root.pairs or () if folded(pair[0].text or "") not in left_out)
    return replace(part, pairs=(*own, *inherited, units))


def stated_units(whole: Fields) -> tuple[Node, Node]:
    """Stated outright, so that all parts answer in the same units."""
    place = whole.node.place
    named = asdict(unit_system(whole)).items()
    pairs = tuple((Node(place, key), Node(place, unit)) for key, unit in named if unit)
    return Node(place, "units"), Node(place, pairs=pairs)
