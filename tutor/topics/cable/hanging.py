"""How a cable hangs: where its lowest point is, and the shape that its pictures need before the working finds
it.
"""

from dataclasses import replace
from itertools import pairwise

from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import UndecidedError
from ...algebra.roots import crossings
from ...algebra.units import FORCE, MOMENT
from ...algebra.vectors import Point
from ...errors import InputError, UnsupportedError
from ...mechanics.curved.span import chord_of, length, segment_ends, span_of
from ...mechanics.internal_forces.macaulay import by_segment, moment_brackets
from ...mechanics.internal_forces.profile import index_of_greatest
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...mechanics.working.roots import root_working
from ...model.structure import LineLoad
from ...trace.equations import Derivation, Line
from ...trace.formula import Alias, Product, Quantity, Ratio, Root, added, minus, times, value_of
from ...trace.steps import Evaluate, Listing, Remark, Step
from . import reasons
from .problem import Cable
from .roles import DROP, LOADS_MOMENT, LOWEST_POSITION


class Hanging:
    """A cable hangs below its chord by a simple beam's moment, divided by the thrust.

    `point` is one that it is known to pass through. `level_at` names an end at which it is level.
    """

    def __init__(self, cable: Cable, names: Names) -> None:
        self.cable, self.names, self.order = cable, names, cable.order
        self.left, self.right = (end.at for end in cable.ends)
        self.stations = segment_ends(cable)
        self.chord = chord_of(cable)
        self.moments = self._beam_moments()
        if not any(self.moments):
            raise InputError(
                "a cable with no load between its ends has no shape to find; add a load", cable.place
            )
        self.steps: list[Step] = []
        self.point, self.level_at = cable.through, ""
        thrust = cable.thrust if cable.lowest is None else self._from_lowest(cable.lowest)
        if thrust is None:
            assert self.point
            thrust = self._thrust_through(self.point)
        if self.order.sign(thrust) in (0, -1):
            cause = "it would be slack" if not thrust else "it would have to push"
            raise InputError(
                f"the cable cannot take this shape under these loads: {cause}, and a cable can only pull. "
                "It hangs below the line between its ends, towards its loads, with a thrust above zero",
                cable.fixed_by,
            )
        self.heights = [self.chord - moment / thrust for moment in self.moments]

    def _beam_moments(self) -> list[Exact]:
        flat = span_of(self.cable, [ZERO] * (len(self.stations) - 1), True)
        moments = by_segment(flat, moment_brackets(flat))
        reaction = -moments[-1].at(self.right.x) / (self.right.x - self.left.x)
        return [moment + reaction * (X - self.left.x) for moment in moments]

    def _moment_at(self, x: Exact) -> Exact:
        index = sum(self.order.size(each) < self.order.size(x) for each in self.stations[1:-1])
        return self.moments[index].at(x)

    def _thrust_through(self, point: Point) -> Exact:
        if not (sag := self.chord.at(point.x) - point.y):
            raise InputError(
                "this point is in line with the ends, so it fixes no thrust; give one at which the "
                "cable sags",
                self.cable.fixed_by,
            )
        return self._moment_at(point.x) / sag

    def _from_lowest(self, level: Exact) -> Exact | None:
        """Returns the thrust if it is level at an end, and otherwise sets `point`."""
        drops = self.left.y - level, self.right.y - level
        if -1 in map(self.order.sign, drops) or not any(drops):
            raise InputError(
                "'lowest' is the y of the lowest point, so it must be below the ends, or level with "
                "the lower",
                self.cable.fixed_by,
            )
        if not all(drops):
            index = -1 if drops[0] else 0
            end = self.cable.ends[index]
            if any(not isinstance(load, LineLoad) and load.root == end.at.x for load in self.cable.loads):
                raise InputError(
                    f"the cable is level at {end.name}; leave out the force that acts on that support",
                    self.cable.fixed_by,
                )
            self.level_at = end.name
            self.steps.append(Remark(reasons.LowestAtEnd(name=end.name)))
            return self.moments[index].derivative().at(end.at.x) / self.chord.derivative()
        (load, *others), ends = self.cable.loads, (self.left.x, self.right.x)
        if (
            not others
            and isinstance(load, LineLoad)
            and not load.intensity.varies
            and (load.start, load.end) == ends
        ):
            self.point = Point(self._vertex(drops), level)
            return None
        try:
            self.point = Point(self._search(level, drops), level)
        except UndecidedError:
            raise UnsupportedError(
                "where the cable is lowest depends on the symbols; give them values, or fix it with "
                "'through'",
                self.cable.fixed_by,
            ) from None
        return None

    def _drops(self, level: Exact) -> list[Derivation]:
        found = []
        for end in self.cable.ends:
            name, formula = self.names.of(DROP, end.name), minus(length(end.at.y), length(level))
            found.append(defined(name, formula))
        return found

    def _vertex(self, drops: tuple[Exact, Exact]) -> Exact:
        working = self._drops(self.left.y - drops[0])
        first, second = (Root(Quantity(each), 2, each.root()) for each in drops)
        share = times(Ratio(first, added([(1, first), (1, second)])), length(self.right.x - self.left.x))
        formula = added([(1, length(self.left.x)), (1, share)]) if self.left.x else share
        self.steps.append(
            Evaluate(reasons.Vertex(), (*working, defined(self.names.of(LOWEST_POSITION), formula)))
        )
        return value_of(formula, {})

    def _search(self, level: Exact, drops: tuple[Exact, Exact]) -> Exact:
        """Of the places that could be lowest, it is the one that needs the most thrust to keep it to that
        level.
        """
        places: dict[Exact, tuple[Exact, Exact] | None] = dict.fromkeys(self.stations[1:-1])
        for moment, (start, end) in zip(self.moments, pairwise(self.stations), strict=True):
            about = tuple(moment + moment.derivative() * (each.x - X) for each in (self.left, self.right))
            places |= dict.fromkeys(
                crossings(about[0] * drops[1] - about[1] * drops[0], start, end, self.order),
                (about[0], about[1]),
            )
        thrusts = [self._thrust_through(Point(x, level)) for x in places]
        best = index_of_greatest(thrusts, self.order) if thrusts else None
        if best is None:
            raise UndecidedError
        x = list(places)[best]
        if moments := places[x]:
            self.steps.append(self._level_place(x, level, moments))
        elif len(places) > 1:
            rows = sorted(zip(places, thrusts, strict=True), key=lambda row: self.order.size(row[0]))
            cells = (
                (
                    length(at),
                    Quantity(self._moment_at(at), MOMENT),
                    length(self.chord.at(at) - level),
                    Quantity(h, FORCE),
                )
                for at, h in rows
            )
            header = (
                reasons.PositionLabel(),
                reasons.BeamMomentLabel(),
                reasons.SagLabel(),
                reasons.ThrustLabel(),
            )
            self.steps.append(Listing(reasons.TableOfLowestTrials(at=x), header, tuple(cells)))
        else:
            self.steps.append(Remark(reasons.LowestAtLoad(at=x)))
        return x

    def _level_place(self, x: Exact, level: Exact, moments: tuple[Exact, Exact]) -> Evaluate:
        drops = self._drops(level)
        names = [self.names.of(LOADS_MOMENT, end.name) for end in self.cable.ends]
        stated = [
            Derivation((Line((n, Quantity(m, MOMENT)), "define"),))
            for n, m in zip(names, moments, strict=True)
        ]
        sides = tuple(
            Product((Alias(drop.result.name, drop.result.value), Alias(name, moment)))
            for drop, name, moment in zip(drops[::-1], names, moments, strict=True)
            if drop.result
        )
        root = root_working(value_of(minus(*sides), {}), x, self.order)
        root = replace(root, lines=(Line(sides, "define", x), *root.lines))
        return Evaluate(reasons.LevelPlace(moments=names), (*drops, *stated, root))
