"""A file or a dict as a tree of texts, each knowing where it stands.

Every scalar stays text: YAML's own reading would turn the label 2.10 into 2.1 and `no` into False.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from numbers import Real

from ..errors import InputError, LimitError, Place

DEEPEST_NESTING = 12
MOST_VALUES = 10_000


@dataclass(frozen=True, slots=True)
class Node:
    """A mapping is held as its (key, value) pairs, so that a key given twice can be seen.

    `follows_comma` marks a bare text right after a digit and a comma, which may be half of a number.
    """

    place: Place
    text: str | None = None
    items: tuple["Node", ...] | None = None
    pairs: tuple[tuple["Node", "Node"], ...] | None = None
    follows_comma: bool = False

    def fault(self, cause: str, word: str = "") -> InputError:
        """`word` narrows the spot that is marked."""
        before, spot, after = self.place.excerpt or ("", "", "")
        if not word or word not in spot:
            return InputError(cause, self.place)
        # A letter such as y is also found inside other words.
        matches = list(re.finditer(rf"(?<![A-Za-z]){re.escape(word)}(?![A-Za-z])", spot))
        start = matches[-1].start() if matches else spot.rindex(word)
        head, tail = spot[:start], spot[start + len(word) :]
        return InputError(cause, replace(self.place, excerpt=(before + head, word, tail + after)))

    @property
    def children(self) -> tuple["Node", ...]:
        return self.items or tuple(node for pair in self.pairs or () for node in pair)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


class Tally:
    """Keeps a tree within the limits as it is built."""

    def __init__(self) -> None:
        self.count = 0

    def admit(self, place: Place, depth: int) -> None:
        self.count += 1
        if depth > DEEPEST_NESTING:
            raise LimitError(f"lists and keys may nest at most {DEEPEST_NESTING} deep", place)
        if self.count > MOST_VALUES:
            raise LimitError(f"a problem may hold at most {MOST_VALUES:,} values, aliases included", place)


def from_mapping(keys: Mapping[str, object]) -> Node:
    return _from_python(keys, "", 0, Tally())


def _from_python(value: object, path: str, depth: int, tally: Tally) -> Node:
    place = Place("problem", path=path)
    tally.admit(place, depth)
    if isinstance(value, Mapping):
        paths = ((key, f"{path}.{key}".lstrip(".")) for key in value)
        pairs = tuple(
            (_from_python(key, at, depth + 1, tally), _from_python(value[key], at, depth + 1, tally))
            for key, at in paths
        )
        return Node(place, pairs=pairs)
    if isinstance(value, list | tuple):
        items = (_from_python(item, f"{path}[{n}]", depth + 1, tally) for n, item in enumerate(value))
        return Node(place, items=tuple(items))
    if value is None:
        return Node(place, text="")
    if isinstance(value, str | Real | Fraction | Decimal) or hasattr(value, "free_symbols"):
        try:
            return Node(place, text=str(value).strip())
        except ValueError:
            raise LimitError("this number has too many digits", place) from None
    raise InputError(f"a {type(value).__name__} cannot be a value; use text or a number", place)
