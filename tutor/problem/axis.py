"""Positions along a beam or member."""

from functools import cmp_to_key

from ..algebra.exact import ZERO, Exact
from ..algebra.units import LENGTH
from .source import Node
from .values import Values


class Axis:
    """Keeps every position named along it. `called` is what messages call it."""

    def __init__(self, values: Values, length: Exact, node: Node, called: str) -> None:
        self.values, self.length, self.called = values, length, called
        self.named_at = {ZERO: node, length: node}

    def position(self, node: Node, what: str) -> Exact:
        x = self.values.value(node, what, LENGTH, whole=self.length)
        if x not in self.named_at:
            describe = self.values.system.describe
            off = f"{what}: {node.text} is off {self.called}, which runs from 0 to {describe(self.length)}"
            self.values.require_positive(x, node, off)
            self.values.require_positive(self.length - x, node, off)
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
