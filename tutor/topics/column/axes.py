"""How a column is held against bending about one axis: its ends, and any braces between them."""

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH, NUMBER, SECOND_MOMENT
from ...files.forms import text_of
from ...files.node import Node
from ...model.fields import Fields
from ...model.values import Values
from .end_conditions import END_CONDITIONS, usual_name

_HALFWAY = re.compile(r"mid[- ]?(?:height|span|point|length)?|middle|half[- ]?way|cent(?:re|er)", re.I)


class Stretch(NamedTuple):
    """Between neighbouring braces or ends. `ends` names the lower one first, and is empty if K is given."""

    start: Exact
    end: Exact
    ends: str
    factor: Exact

    @property
    def length(self) -> Exact:
        return self.end - self.start

    @property
    def effective_length(self) -> Exact:
        return self.factor * self.length


@dataclass(frozen=True)
class Axis:
    """`ends` names the foot first. It has no `second_moment` where the column has a cross-section."""

    name: str
    ends: str
    stretches: tuple[Stretch, ...]
    longest: Stretch
    second_moment: Exact | None

    @property
    def braces(self) -> list[Exact]:
        return [stretch.start for stretch in self.stretches[1:]]

    @property
    def distinct_stretches(self) -> list[Stretch]:
        """The lowest of each length and K."""
        distinct = {(stretch.length, stretch.factor): stretch for stretch in reversed(self.stretches)}
        return [stretch for stretch in self.stretches if stretch in distinct.values()]


def read_axis(name: str, column: Fields, length: Exact, values: Values) -> Axis:
    """What the axis does not say for itself is as the column's own keys say."""
    node = Fields(column["axes"], "'axes'").get(name) if column.get("axes") else None
    own = Fields(node, f"the {name} axis") if node else column
    for keys in (column, own):
        refuse_both(keys, "ends", "K")
    holder = own if own.get("ends") or own.get("K") else column
    if not (holder.get("ends") or holder.get("K")):
        own.need("ends", "pinned-pinned")
    ends = text_of(holder["ends"], "ends") if holder.get("ends") else ""
    factor = Exact.of(END_CONDITIONS[ends].factor) if ends else values.positive(holder["K"], "K", NUMBER)
    stretches: tuple[Stretch, ...] = (Stretch(ZERO, length, ends, factor),)
    if own.items("braces"):
        stretches = _braced(ends, [ZERO, *_read_braces(own, ends, length, values), length])
    longest = _longest(stretches, own, values.final_order())
    return Axis(name, ends, stretches, longest, _read_second_moment(own, column, values))


def refuse_both(keys: Fields, first: str, second: str) -> None:
    if keys.get(first) and keys.get(second):
        raise keys[second].fault(f"give '{first}' or '{second}', not both")


def _read_second_moment(own: Fields, column: Fields, values: Values) -> Exact | None:
    if column.get("cross_section"):
        if own.get("I"):
            raise own["I"].fault("give 'cross_section' or 'I', not both")
        return None
    if not (own.get("I") or column.get("I")) and column.get("axes"):
        raise column["axes"].fault(
            "each of the axes needs its own 'I', as in x: {I: 40e6 mm^4}, unless there is a 'cross_section'"
        )
    return values.positive(own.get("I") or column.need("I", "4e6 mm^4"), "I", SECOND_MOMENT)


def _read_braces(own: Fields, ends: str, length: Exact, values: Values) -> list[Exact]:
    """Their heights, from the lowest."""
    if not ends:
        raise own["braces"].fault(
            "one K cannot serve the stretches between braces; give 'ends' in place of 'K', "
            "or leave the braces out and give the K of the whole length"
        )
    if usual_name(ends) == "fixed-free":
        raise own["braces"].fault(
            "a braced fixed-free column is not covered, since its free stretch sways about the brace, "
            "which gives it no usual K; leave the braces out and give this axis its 'K'"
        )
    heights: dict[Exact, Node] = {}
    for node in own.items("braces"):
        with values.along(length):
            is_halfway = _HALFWAY.fullmatch(node.text or "")
            height = length / 2 if is_halfway else values.value(node, "a brace", LENGTH, whole=length)
        for clearance in (height, length - height):
            values.require_positive(clearance, node, "a brace must be above the foot and below the head")
        if heights.setdefault(height, node) is not node:
            raise node.fault("there is a brace at this height already; give each once")
    order = values.final_order()
    rising = sorted(heights, key=order.size)
    for lower, upper in pairwise(rising):
        if order.sign(upper - lower) is None:
            raise heights[upper].fault(
                "which brace is the higher depends on the symbols; say so with 'assume'"
            )
    return rising


def _braced(ends: str, heights: list[Exact]) -> tuple[Stretch, ...]:
    """A brace is taken as a pin."""
    foot, head = ends.split("-")
    holds = [foot, *["pinned"] * (len(heights) - 2), head]
    stretches = []
    for (start, end), pair in zip(pairwise(heights), pairwise(holds), strict=True):
        own_ends = "-".join(pair)
        stretches.append(Stretch(start, end, own_ends, Exact.of(END_CONDITIONS[own_ends].factor)))
    return tuple(stretches)


def _longest(stretches: tuple[Stretch, ...], own: Fields, order: Order) -> Stretch:
    for stretch in stretches:
        margins = (order.sign(stretch.effective_length - other.effective_length) for other in stretches)
        if all(margin in (0, 1) for margin in margins):
            return stretch
    raise own["braces"].fault(
        "which stretch has the longest effective length depends on the symbols; "
        "give the braces as shares of the length, such as L/2, or give the symbols values"
    )
