"""The members, forces and supports that slope in a problem's own figure."""

from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.slopes import FoundAngle
from ...algebra.units import LENGTH
from ...algebra.vectors import Direction, Point
from ...trace.body import Force
from ...trace.formula import Formula, Name, Quantity, bare, minus
from ...trace.roles import AXIAL_FORCE
from ...trace.steps import Isolate
from ...trace.trace import Trace
from .reasons import Sloping

_TOLERANCE = 1e-9


class _Bar(NamedTuple):
    start: Point
    end: Point
    name: tuple[str, str] | None


def _members_in_use(trace: Trace) -> set[frozenset[str]]:
    """The ends of each member whose force is found, or is on a free body."""
    bodies = (step.body for step in trace.steps() if isinstance(step, Isolate))
    drawn = (action.name or action.size for body in bodies for action in body.actions)
    names = (name for name in (*trace.results, *drawn) if isinstance(name, Name))
    return {frozenset(name.place) for name in names if name.role is AXIAL_FORCE}


class GivenSlopes:
    def __init__(self, trace: Trace) -> None:
        self.order, self.body = trace.problem.order, trace.opening.body
        self.scene = self.body.scene
        self._in_use = _members_in_use(trace) if self.scene.is_slender else set()

    def sloping_like(self, gradient: Exact) -> Sloping:
        members = [bar.name for bar in self._bars(gradient) if bar.name]
        sloping = [
            start
            for start, end in (*self.scene.bars, *self.scene.ties)
            if start.x != end.x and start.y != end.y
        ]
        return Sloping(
            members=members,
            is_every_member=len(members) == len(sloping) > 2,
            forces=list({force.name or force.size: None for force in self._forces(gradient)}),
            supports=[
                support.name
                for support in self.scene.supports
                if support.line and self._runs_like(support.line, gradient)
            ],
        )

    def measured_sides(self, gradient: Exact) -> tuple[Exact, Exact] | None:
        """The run and the rise of the first member, force or support that slopes so."""
        reaches = [bar.end.offset_from(bar.start) for bar in self._bars(gradient)]
        lines = [force.direction for force in self._forces(gradient)]
        lines += (support.line for support in self.scene.supports if support.line)
        reaches += (line.slope for line in lines if line.slope and self._runs_like(line, gradient))
        return self._sizes(reaches[0]) if reaches else None

    def sides_of(self, found: FoundAngle) -> tuple[Formula, Formula]:
        """Those of a member that the dimensions give, or else the differences of its ends' coordinates."""
        bars = self._bars(found.sine / found.cosine)
        if not bars:
            assert found.sides
            run, rise = found.sides
            return bare(run, LENGTH), bare(rise, LENGTH)
        options = [(self._side(bar, 0), self._side(bar, 1)) for bar in bars]
        return min(options, key=lambda sides: sum(not isinstance(side, Quantity) for side in sides))

    def _side(self, bar: _Bar, axis: int) -> Formula:
        near, far = sorted((bar.start[axis], bar.end[axis]), key=self.order.size)
        dimensions = (*self.scene.dimensions, *self.scene.distances)
        is_dimensioned = any((line.start[axis], line.end[axis]) == (near, far) for line in dimensions)
        if is_dimensioned or not (near and far):
            return bare(far - near, LENGTH)
        return minus(bare(far, LENGTH), bare(near, LENGTH))

    def _bars(self, gradient: Exact) -> list[_Bar]:
        """Of a truss, only those that the working meets."""
        names = {mark.at: mark.name for mark in self.scene.marks}
        bars = [
            _Bar(start, end, (names[start], names[end]) if start in names and end in names else None)
            for start, end in (*self.scene.bars, *self.scene.ties)
            if self._is_like(end.x - start.x, end.y - start.y, gradient)
        ]
        return [bar for bar in bars if frozenset(bar.name or ()) in self._in_use] or bars

    def _forces(self, gradient: Exact) -> list[Force]:
        forces = (action for action in self.body.actions if isinstance(action, Force))
        return [force for force in forces if self._runs_like(force.direction, gradient)]

    def _runs_like(self, direction: Direction, gradient: Exact) -> bool:
        """One that is given by its angle, or as square to a member, needs nothing found."""
        is_measured = bool(direction.slope) and not direction.is_turned
        return is_measured and self._is_like(direction.x, direction.y, gradient)

    def _is_like(self, run: Exact, rise: Exact, gradient: Exact) -> bool:
        across, up, steepness = (abs(self.order.size(value)) for value in (run, rise, gradient))
        return abs(up - across * steepness) < _TOLERANCE * up

    def _sizes(self, reach: Point) -> tuple[Exact, Exact]:
        return self.order.magnitude(reach.x)[1], self.order.magnitude(reach.y)[1]
