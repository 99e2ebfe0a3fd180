"""Positions along a beam or member."""

from functools import cmp_to_key

from ..algebra.exact import ZERO, Exact
from ..algebra.units import LENGTH
from ..files.node import Node
from .values import Values


class Axis:
    """Keeps every position named along it. `called` is what messages call it."""

    def __init__(self, values: Values, length: Exact, node: Node, called: str, start: Exact = ZERO) -> None:
        self.values, self.length, self.called, self.start = values, length, called, start
        self.named_at = {start: node, start + length: node}

    def position(self, node: Node, what: str) -> Exact:
        x = self.values.value(node, what, LENGTH, whole=self.length)
        x += self.start if "%" in (node.text or "") else ZERO
        if x not in self.named_at:
            describe = self.values.system.describe
            off = f"{what}: {node.text} is off {self.called}, which runs from "
            end = self.start + self.length
            off += f"{describe(self.start) if self.start else 0} to {describe(end)}"
            self.values.require_positive(x - self.start, node, off)
            self.values.require_positive(end - x, node, off)
            self.named_at[x] = node
        return x

    def stations(self) -> tuple[Exact, ...]:
        return tuple(sorted(self.named_at, key=cmp_to_key(self._compare)))

    def _compare(self, later: Exact, earlier: Exact) -> int:
        sign = self.values.order.sign(later - earlier)
        if sign is None:
            first, second = (self.values.system.describe(x) for x in (earlier, later))
            raise self.named_at[later].fault(
                f"it is not known whether {first} or {second} comes first along {self.called}; "
                f"say so with assume: [{first} < {second}] or assume: [{second} < {first}]"
            )
        return sign
