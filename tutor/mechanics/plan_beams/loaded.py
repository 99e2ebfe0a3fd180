"""A beam in plan with all that acts on it, and the same as a span."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.units import FORCE
from ...algebra.vectors import DOWN, UP, Point
from ...model.plan import PlanBeam
from ...model.structure import LineLoad
from ...trace.body import Action, Couple, Force
from ...trace.formula import Name, Quantity
from ...trace.rewriting import names_within
from ...trace.roles import REACTION, REACTION_COUPLE
from ...trace.scene import Mark
from ...trace.steps import Landmark
from ..equilibrium.span import Span
from ..working.names import Names
from ..working.symbols import multiple_of


class Bearing(NamedTuple):
    """A support, by the names of its upward reaction and, if it is fixed, its counter-clockwise couple."""

    joint: str
    force: Name
    couple: Name | None = None

    @property
    def names(self) -> list[Name]:
        return [self.force, self.couple] if self.couple else [self.force]


class PointForce(NamedTuple):
    """Downward if its `size` is positive. That may remember the result that it is."""

    at: Exact
    size: Quantity


class LinePiece(NamedTuple):
    """A downward load whose intensity goes straight from `first` to `last`."""

    start: Exact
    end: Exact
    first: Quantity
    last: Quantity

    @property
    def intensity(self) -> Exact:
        gain = self.last.value - self.first.value
        if not gain:
            return self.first.value
        return self.first.value + gain * (X - self.start) / (self.end - self.start)


def bearing(
    names: Names, beam: PlanBeam, joint: str, *, is_fixed: bool = False, is_shared: bool = False
) -> Bearing:
    """R_A, or R_A,AC where the joint `is_shared` with another beam."""
    subscript = f"{joint},{beam.letters}" if is_shared else joint
    couple = names.of(REACTION_COUPLE, joint, subscript=subscript) if is_fixed else None
    return Bearing(joint, names.of(REACTION, joint, subscript=subscript), couple)


@dataclass(frozen=True, eq=False)
class LoadedBeam:
    """Its `lines` may overlap."""

    beam: PlanBeam
    bearings: Sequence[Bearing]
    forces: Sequence[PointForce] = ()
    lines: Sequence[LinePiece] = ()

    @property
    def sources(self) -> tuple[Name, ...]:
        """The results that its loads are."""
        sizes = [force.size for force in self.forces]
        sizes += [height for piece in self.lines for height in (piece.first, piece.last)]
        return tuple(dict.fromkeys(name for size in sizes for name in names_within(size)))

    def reactions(self) -> dict[str, list[Action]]:
        """As unknowns, by their joints."""
        by_joint: dict[str, list[Action]] = {}
        for joint, force, couple in self.bearings:
            at = Point(self.beam.joints[joint])
            by_joint[joint] = [Force(force, UP, at, "reaction")]
            if couple:
                by_joint[joint].append(Couple(couple, 1, at, "reaction"))
        return by_joint

    def stations(self, order: Order) -> tuple[Exact, ...]:
        places = {ZERO, self.beam.length, *(force.at for force in self.forces)}
        places.update(self.beam.joints[support.joint] for support in self.bearings)
        places.update(x for piece in self.lines for x in (piece.start, piece.end))
        return tuple(sorted(places, key=order.size))

    def span(self, order: Order) -> Span:
        stations = self.stations(order)
        actions = [action for actions in self.reactions().values() for action in actions]
        actions += [_as_it_acts(force, order) for force in self.forces if force.size.value]
        pieces = sorted(self.lines, key=lambda piece: stations.index(piece.start))
        lines = [self._line_load(piece, order) for piece in pieces if piece.first.value or piece.last.value]
        marks = tuple(Mark(joint, Point(x)) for joint, x in self.beam.joints.items() if x in stations)
        return Span(stations, tuple(actions), tuple(lines), (), marks, self._landmarks(marks), order)

    def _line_load(self, piece: LinePiece, order: Order) -> LineLoad:
        signs = {order.sign(piece.first.value), order.sign(piece.last.value)}
        sign = -1 if signs <= {-1, 0} else 1
        return LineLoad(piece.intensity * sign, DOWN.signed(sign), piece.start, piece.end, self.beam.place)

    def _landmarks(self, marks: Sequence[Mark]) -> dict[Exact, Landmark]:
        landmarks = {piece.end: Landmark("load_end") for piece in self.lines}
        landmarks |= {piece.start: Landmark("load_start") for piece in self.lines}
        landmarks |= {force.at: Landmark("load_point") for force in self.forces}
        return landmarks | {mark.at.x: Landmark("point", name=mark.name) for mark in marks}


def _as_it_acts(force: PointForce, order: Order) -> Force:
    """Its arrow points its true way."""
    sign, size = order.magnitude(force.size.value)
    symbol = force.size.symbol
    written = Quantity(size, FORCE, symbol=symbol and multiple_of(symbol, sign))
    name = symbol if isinstance(symbol, Name) else None
    is_reversed = sign < 0 and name is not None
    return Force(written, DOWN.signed(sign), Point(force.at), "load", name, is_reversed=is_reversed)
