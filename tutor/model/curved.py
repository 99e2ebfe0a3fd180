"""A curve between two pins under vertical loads, and reading it."""

import re
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from string import ascii_uppercase
from typing import Any

from ..algebra.exact import ZERO, Exact
from ..algebra.units import LENGTH
from ..algebra.vectors import Point
from ..errors import Place
from ..files.node import Node
from . import common
from .axis import Axis
from .curved_questions import CurvedQuestions
from .fields import Fields
from .loads import LoadReader, acts, load_entries
from .problem import Problem
from .questions import Question
from .structure import CoupleLoad, LineLoad, PointLoad, Support


@dataclass(frozen=True)
class Curved(Problem):
    """Pinned at both ends, with vertical loads placed by their x. `fixed_by` is where its shape is given."""

    ends: tuple[Support, Support]
    loads: tuple[PointLoad | LineLoad, ...]
    stations: tuple[Exact, ...]
    fixed_by: Place
    points: Mapping[str, Exact]


def letter_at(x: Exact, points: Mapping[str, Exact], ends: Sequence[Support]) -> str:
    """That of the point there, or else a free one from C on."""
    for name, position in points.items():
        if position == x:
            return name
    taken = {*points, *(end.name for end in ends)}
    candidates = (letter + index for index in ("", "1", "2") for letter in ascii_uppercase[2:])
    return next(name for name in candidates if name not in taken)


class CurvedReader:
    """`what` is what messages call it, such as "an arch". `advice` follows the refusal of a load."""

    def __init__(self, root: Node, what: str, advice: str = "") -> None:
        self.what, self.advice = what, advice
        self.keys = Fields(root, self.what)
        self.values = common.open_values(self.keys, self.keys.get("span"))
        given = self.one_of("ends", "span", "span: 30 m, or ends: {A: [0, 0], B: [30 m, 2 m]}")
        self.ends = self._ends(given) if self.keys.get("ends") else self._level_ends(given)
        start, end = (pin.at.x for pin in self.ends)
        self.axis = Axis(self.values, end - start, given, f"the {what.split()[-1]}", start)
        self.places: dict[str, Exact] = {}
        self.axis.other_place = lambda name, _: self.places.get(name)
        if self.keys.get("ends"):
            self.places |= {pin.name: pin.at.x for pin in self.ends}
        with self._along():
            self.axis.read_points(self.keys.get("points"))
        self.ends = self._with_names_of_points()
        self.places |= {pin.name: pin.at.x for pin in self.ends}

    def one_of(self, first: str, second: str, examples: str) -> Node:
        if self.keys.get(first) and self.keys.get(second):
            raise self.keys[second].fault(f"give '{first}' or '{second}', not both")
        if node := self.keys.get(first) or self.keys.get(second):
            return node
        raise self.keys.node.fault(f"{self.what} needs '{first}' or '{second}', such as {examples}")

    def _along(self) -> AbstractContextManager[None]:
        return nullcontext() if self.keys.get("span") else self.values.along(self.axis.length)

    def height(self, node: Node, what: str) -> Exact:
        with self._along():
            height = self.values.value(node, what, LENGTH, whole=self.axis.length)
        self.values.require_positive(height, node, f"'{what}' must be greater than zero")
        return height

    def at_midspan(self, above_chord: Exact, node: Node) -> Point:
        left, right = (end.at for end in self.ends)
        point = Point((left.x + right.x) / 2, (left.y + right.y) / 2 + above_chord)
        self.axis.named_at.setdefault(point.x, node)
        self.values.suggest_sizes(point, flatness=4)
        return point

    def point(self, node: Node, what: str) -> Point:
        """One that lies between the ends."""
        x, y = node.children
        with self._along():
            point = Point(self.axis.position(x, what), self.values.value(y, what, LENGTH))
        if any(point.x == end.at.x for end in self.ends):
            raise node.fault(f"'{what}' must lie between the ends, not above, below or at one")
        self.values.suggest_sizes(point, flatness=4)
        return point

    def fields(
        self,
        fixing: Node,
        asking: type[CurvedQuestions],
        third_point: Point | None = None,
        *,
        draws_moments: bool = False,
    ) -> dict[str, Any]:
        """Questions may call the `third_point`, a crown or a cable's known point, by its letter."""
        reader = LoadReader(self.values, self.axis.length, (), self.axis.position, start=self.axis.start)
        loads = []
        for node in load_entries(self.keys, self.values):
            with self._along():
                load = reader.read(node)
            if not acts(load):
                continue
            if isinstance(load, CoupleLoad) or load.direction.x:
                raise node.fault(f"{self.what} takes only vertical forces and distributed loads{self.advice}")
            loads.append(load)
        questions = self._questions(asking, third_point)
        own = {
            "ends": self.ends,
            "loads": tuple(loads),
            "stations": self.axis.stations(),
            "fixed_by": fixing.place,
            "points": self.axis.points,
        }
        return own | common.common_fields(
            self.keys, self.values, questions=questions, draws_moments=draws_moments
        )

    def _questions(self, asking: type[CurvedQuestions], third_point: Point | None) -> tuple[Question, ...]:
        lettered = {end.name: end.at.x for end in self.ends} | self.axis.points
        if third_point:
            lettered[letter_at(third_point.x, self.axis.points, self.ends)] = third_point.x
        self.places |= lettered
        with self._along():
            return asking(self.what, self.axis, self.ends, lettered).read_all(self.keys, self.values)

    def _level_ends(self, node: Node) -> tuple[Support, Support]:
        span = self.values.length(node, "span")
        self.values.require_positive(span, node, "the span must be greater than zero")
        self.values.suggest_sizes(Point(span))
        return _pin("A", Point(ZERO), node), _pin("B", Point(span), node)

    def _with_names_of_points(self) -> tuple[Support, Support]:
        """Ends that the file does not name take those of points there, and skip those of other points."""
        points, given = self.axis.points, self.keys.get("ends")
        free = (letter for letter in ascii_uppercase if letter not in points)
        ends = []
        for end in self.ends:
            point = self.axis.point_at(end.at.x)
            if not (given and given.pairs):
                ends.append(replace(end, name=point or next(free)) if points else end)
            elif point not in ("", end.name) or (end.name in points and not point):
                raise self.keys["points"].fault(
                    f"end {end.name} and a point differ in name or place; rename one"
                )
            else:
                ends.append(end)
        return ends[0], ends[1]

    def _ends(self, listed: Node) -> tuple[Support, Support]:
        named = [(key.text or "", value) for key, value in listed.pairs or ()]
        named = named or list(zip("ABC", listed.items or (), strict=False))
        if len(named) != 2:
            raise listed.fault("'ends' must name two points, as in ends: {A: [0, 0], B: [30 m, 0]}")
        ends = []
        for name, node in named:
            if not re.fullmatch("[A-Za-z0-9]{1,8}", name):
                raise node.fault(f"'{name}' cannot name an end; use up to 8 plain letters and digits")
            ends.append(_pin(name, self.values.point(node, f"end {name}"), node))
        first, second = ends
        if self.values.order.sign(second.at.x - first.at.x) == -1:
            first, second = second, first
        self.values.require_positive(second.at.x - first.at.x, listed, "the ends must be apart horizontally")
        return first, second


def _pin(name: str, at: Point, node: Node) -> Support:
    return Support(name, "pin", at, None, node.place)
