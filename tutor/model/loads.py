"""Reading the loads along a straight member."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ..algebra.exact import ZERO, Exact, X
from ..algebra.units import FORCE, INTENSITY, LENGTH, MOMENT
from ..algebra.vectors import DOWN, Direction, Point
from ..files.node import Node
from ..files.respelling import mapping
from .directions import read_direction
from .fields import Fields, peek
from .structure import CoupleLoad, LineLoad, Load, PointLoad, Side
from .values import Values

TURNS = {"cw": -1, "ccw": 1}
_SIDES: dict[str, Side] = {"left": "left", "right": "right"}


def load_entries(keys: Fields, values: Values) -> list[Node]:
    """A force given by its components becomes a force along each axis, as a book draws it."""
    nodes = keys.items("loads")
    _doubt_negative_sizes(nodes, values)
    return [entry for node in nodes for entry in _along_each_axis(node)]


def _doubt_negative_sizes(nodes: Sequence[Node], values: Values) -> None:
    """If all are negative, their writer most likely takes up as positive."""
    sizes = [
        peek(node, "force") or peek(node, "distributed") for node in nodes if not peek(node, "direction")
    ]
    texts = [value.text or "" for size in sizes if size for value in size.items or [size]]
    signed = [text for text in texts if not re.fullmatch(r"-?0(?: .*)?", text)]
    if signed and all(text.startswith(("-", "−", "–")) for text in signed):
        values.doubt(
            next(filter(None, sizes)),
            "a load acts downward unless it says otherwise, so a negative one acts upward; "
            "leave out the minus, and add direction: up if that is meant",
        )


def _along_each_axis(node: Node) -> list[Node]:
    placing = tuple(pair for pair in node.pairs or () if pair[0].text not in ("x", "y"))
    forces = []
    for axis, way in (("x", "right"), ("y", "up")):
        if size := peek(node, axis):
            force = mapping(size, force=size, direction=way).pairs or ()
            forces.append(replace(node, pairs=(*force, *placing)))
    return forces or [node]


def kind_of_load(node: Node) -> tuple[str, Fields]:
    keys = Fields(node, "a load")
    return next(filter(keys.get, ("force", "couple", "distributed"))), keys


def acts(load: Load) -> bool:
    return bool(load.intensity if isinstance(load, LineLoad) else load.size)


@dataclass(frozen=True)
class LoadReader:
    """`position` reads a place on the member, and refuses one that is off it.

    `settled` is the direction, where the caller has already read it. `anywhere` reads the place of a
    force on an arm, which may be off the member.
    """

    values: Values
    length: Exact
    hinges: Sequence[Exact]
    position: Callable[[Node, str], Exact]
    settled: Direction | None = None
    start: Exact = ZERO
    anywhere: Callable[[Node, str], Exact] | None = None

    def read(self, node: Node) -> Load:
        return self.of_kind(*kind_of_load(node))

    def of_kind(self, kind: str, keys: Fields) -> Load:
        return {"force": self.force, "couple": self.couple, "distributed": self.distributed}[kind](keys)

    def direction(self, keys: Fields) -> Direction:
        return self.settled or read_direction(self.values, keys.get("direction"), DOWN)

    def force(self, keys: Fields) -> Load:
        sign, size = self.values.order.magnitude(self.values.value(keys["force"], "force", FORCE))
        direction = self.direction(keys).signed(sign)
        at, attached, raised = keys["at"], keys.get("attached_at"), keys.get("height")
        root = self.position(attached, "attached_at") if attached else self.position(at, "at")
        x = self.anywhere(at, "at") if attached and self.anywhere else root
        height = self.values.value(raised, "height", LENGTH) if raised else ZERO
        turns_its_root = bool((x - root) * direction.y - height * direction.x)
        side = self.side(keys, root, "arm", has_moment=turns_its_root)
        return PointLoad(size, direction, Point(x, height), root, side)

    def couple(self, keys: Fields) -> Load:
        sign, size = self.values.order.magnitude(self.values.value(keys["couple"], "couple", MOMENT))
        turn = TURNS[keys.text("direction")]
        root = self.position(keys["at"], "at")
        return CoupleLoad(size, turn * sign, root, self.side(keys, root, "couple", has_moment=True))

    def side(self, keys: Fields, root: Exact, what: str, *, has_moment: bool) -> Side | None:
        side = _SIDES.get(keys.text("side"))
        if root not in self.hinges:
            if side:
                self.values.doubt(keys["side"], "'side' has no effect, since this load is not at a hinge")
            return None
        if has_moment and side is None:
            raise keys.node.fault(
                f"this {what} is on a hinge, which passes no moment; "
                "say which part it acts on with side: left or side: right"
            )
        return side

    def distributed(self, keys: Fields) -> Load:
        start_node, end_node = keys.get("from"), keys.get("to")
        start = self.position(start_node, "from") if start_node else self.start
        end = self.position(end_node, "to") if end_node else self.start + self.length
        describe = self.values.system.describe
        backwards = f"this load runs from {describe(start)} to {describe(end)}; 'from' must be less than 'to'"
        self.values.require_positive(end - start, keys.node, backwards)
        intensity = self.intensity(keys["distributed"], start, end)
        direction = self.direction(keys)
        if self.is_negative(intensity, start, end):
            intensity, direction = -intensity, -direction
        return LineLoad(intensity, direction, start, end, keys.node.place)

    def intensity(self, node: Node, start: Exact, end: Exact) -> Exact:
        if node.items is None:
            return self.values.value(node, "distributed", INTENSITY, may_vary=True)
        first, last = (self.values.value(item, "distributed", INTENSITY) for item in node.items)
        return first + (last - first) * (X - start) / (end - start)

    def is_negative(self, intensity: Exact, start: Exact, end: Exact) -> bool:
        """Only the look depends on this: a load that stays signed is worked just as rightly."""
        points = (start, end, (start + end) / 2) if intensity.varies else (start,)
        try:
            signs = {self.values.order.sign(intensity.at(point)) for point in points}
        except ArithmeticError:
            return False
        return -1 in signs and signs <= {-1, 0}
