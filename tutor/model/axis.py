"""Positions along a beam or member, as distances or by name."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cmp_to_key

from ..algebra.exact import ZERO, Exact
from ..algebra.units import LENGTH
from ..errors import InputError
from ..files.forms import text_of
from ..files.node import Node
from ..files.spelling import folded, short, suggestion
from .sought import Bound
from .values import Values

_POINT_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_']{0,7}")
_STARTS = ("start", "left", "leftend")
_MIDDLES = ("midspan", "middle", "mid", "midpoint", "centre", "center")
_ENDS = ("end", "right", "rightend")


class Axis:
    """Keeps every position named along it. `called` is what messages call it.

    `other_place` finds a place that is none of `points`, such as a support, or gives None.
    `how_to_name` tells the user how to give a place a name.
    """

    def __init__(self, values: Values, length: Exact, node: Node, called: str, start: Exact = ZERO) -> None:
        self.values, self.length, self.called, self.start = values, length, called, start
        self.named_at = {start: node, start + length: node}
        self.points: dict[str, Exact] = {}
        self.other_place: Callable[[str, Node], Exact | None] = lambda _name, _node: None
        self.how_to_name = "name it with points: {{{name}: 2 m}}"

    def read_points(self, table: Node | None) -> None:
        if table is None:
            return
        for key, value in table.pairs or ():
            name = key.text or ""
            if not _POINT_NAME.fullmatch(name) or name == "x":
                raise key.fault(f"'{short(name)}' cannot name a point; use a letter, such as C")
            if self.is_symbol(name):
                raise key.fault(f"{name} is a symbol in this problem; give the point another name")
            x = self.position(value, name)
            if twin := self.point_at(x):
                raise key.fault(f"points {twin} and {name} are at one place; use one name")
            self.points[name] = x

    def point_at(self, x: Exact) -> str:
        return next((name for name, position in self.points.items() if position == x), "")

    def is_symbol(self, name: str) -> bool:
        return self.values.is_declared(name) or name in self.length.symbols | self.start.symbols

    def position(self, node: Node, what: str) -> Exact:
        x = self.anywhere(node, what)
        if x not in self.named_at:
            describe = self.values.system.describe
            end = self.start + self.length
            extent = f"{describe(self.start) if self.start else 0} to {describe(end)}"
            off = f"{what}: {node.text} is off {self.called}, which runs from {extent}"
            for distance in (x - self.start, end - x):
                self.values.require(Bound(distance, off, "place"), node, off)
            self.named_at[x] = node
        return x

    def anywhere(self, node: Node, what: str) -> Exact:
        """A distance, a name, or a name and a distance as in B + 1 m. It may lie beyond the ends."""
        typed = text_of(node, what)
        if (named := self._named(typed, node)) is not None:
            return named
        shifted = re.fullmatch(r"([A-Za-z][^-+−–]*?) ?([-+−–].+)", typed)
        if shifted and (named := self._named(shifted[1], node)) is not None:
            return named + self._distance(replace(node, text=shifted[2]), what)
        x = self._distance(node, what)
        is_share = "%" in typed or ("L" in typed and not x.symbols and not self.is_symbol("L"))
        return x + self.start if is_share else x

    def _named(self, name: str, node: Node) -> Exact | None:
        if not name[:1].isalpha() or self.is_symbol(name):
            return None
        name = re.sub("^(?:point|support|joint) ", "", name)
        if name in self.points:
            return self.points[name]
        if (place := self.other_place(name, node)) is not None:
            return place
        for words, share in ((_STARTS, ZERO), (_MIDDLES, self.length / 2), (_ENDS, self.length)):
            if folded(name) in words:
                return self.start + share
        return None

    def _distance(self, node: Node, what: str) -> Exact:
        typed = node.text or ""
        try:
            x = self.values.value(node, what, LENGTH, whole=self.length)
        except InputError:
            if re.fullmatch("[A-Za-z][A-Za-z' ]*", typed) and typed != "x":
                raise self._no_such_place(node, typed) from None
            raise
        for symbol in sorted(x.symbols):
            if not self.is_symbol(symbol):
                self._check_free_symbol(symbol, node)
        return x

    def _check_free_symbol(self, symbol: str, node: Node) -> None:
        if self.length.symbols:
            if symbol == "L":
                self.values.doubt(node, f"L is a new symbol here, since the length is {self._described()}")
        elif symbol[0].isascii() and symbol[0].isupper() and symbol != "L":
            raise self._no_such_place(node, symbol)
        elif symbol == "l" or symbol.upper() in self.points:
            self.values.doubt(node, f"{symbol} is read as a new symbol; did you mean {symbol.upper()}?")

    def _described(self) -> str:
        return self.values.system.describe(self.length)

    def _no_such_place(self, node: Node, name: str) -> InputError:
        if self._named(name, node) is not None:
            return node.fault(f"{name} is a place; write it alone, or with a distance as in {name} + 1 m")
        near = suggestion(name, ("start", "midspan", "end", *self.points))
        naming = self.how_to_name.format(name=name if _POINT_NAME.fullmatch(name) else "C")
        return node.fault(
            f"'{short(name)}' names no place on {self.called}{near} "
            f"Give a distance, or start, midspan or end, or {naming}"
        )

    def stations(self) -> tuple[Exact, ...]:
        return tuple(sorted(self.named_at, key=cmp_to_key(self.compare)))

    def compare(self, later: Exact, earlier: Exact) -> int:
        sign = self.values.order.sign(later - earlier)
        if sign is None and self.values.sought.is_in(later - earlier):
            # The solver tries the other order too.
            self.values.require(Bound(earlier - later, "", "order"), self.named_at[later], "")
            return -1
        if sign is None:
            first, second = (self.values.system.describe(x) for x in (earlier, later))
            raise self.named_at[later].fault(
                f"it is not known whether {first} or {second} comes first along {self.called}; "
                f"say so with assume: [{first} < {second}] or assume: [{second} < {first}]"
            )
        return sign
