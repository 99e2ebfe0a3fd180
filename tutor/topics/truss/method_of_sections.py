"""Writing out the equilibrium of the part of a truss on one side of a section."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import pairwise, permutations
from math import dist
from typing import NamedTuple

from ...algebra.order import Order
from ...algebra.vectors import RIGHT, UP, Direction, Point
from ...mechanics.equilibrium.crossings import resting_on
from ...mechanics.equilibrium.plan import Choice, choices_for
from ...mechanics.equilibrium.sums import force_sum, moment_sum
from ...mechanics.equilibrium.turned_axes import TurnedAxes, turned_axes
from ...trace.body import Force, FreeBody
from ...trace.equations import Equation
from ...trace.formula import Name
from ...trace.scene import Axes
from ...trace.steps import Balance, Cut, Isolate, Step
from . import reasons
from .findings import Findings
from .model import Side, TrussModel
from .moment_centres import showing_centres
from .route import Move

# With more members cut than this, there are too many orders to try for the line of the section.
_MOST_TO_PERMUTE = 6


class _MomentCentre(NamedTuple):
    name: str
    at: Point


# Forces are summed along x or y, or across a sloping line; or moments about a centre.
_Sum = Direction | _MomentCentre


def section_steps(findings: Findings, move: Move) -> list[Step]:
    """One equation for each unknown, chosen to leave out the others."""
    model, side = findings.model, move.side
    unknowns = model.unknowns(side, findings.values)
    sums = {name: _isolating_sum(findings, side, name) for name in move.finds}
    centres = {centre.name: centre.at for centre in sums.values() if isinstance(centre, _MomentCentre)}
    body, locating = showing_centres(model, side, findings.values, centres)
    body, axes = _showing_axes(body, sums.values(), model.truss.order)
    unplaced = {name: at for name, at in centres.items() if at not in model.joint_at and name not in locating}

    is_whole = side == model.whole
    steps: list[Step] = [] if is_whole else [cut_step(model, side)]
    steps.append(Isolate(reasons.IsolateSection(joints=model.in_order(side), is_whole=is_whole), body))
    for name, chosen in sums.items():
        equation = findings.equation(side, body, partial(_written, chosen, axes, model.truss.order))
        if crossing := locating.get(equation.about):
            steps.append(crossing)
        reason = reasons.BalanceSection(
            unknown=name,
            others=[other for other in unknowns if other is not name],
            axis=equation.axis,
            centre=equation.about,
            place=unplaced.get(equation.about),
            angles=axes.angles if axes else None,
        )
        equation = resting_on(equation, crossing)
        steps += [Balance(reason, (equation,)), findings.solve(reasons.SolveSection(), [equation])]
    return steps


def _showing_axes(body: FreeBody, sums: Iterable[_Sum], order: Order) -> tuple[FreeBody, TurnedAxes | None]:
    """They are drawn on one of the parallel members, if forces are summed across such."""
    line = next((way for way in sums if isinstance(way, Direction) and way.is_inclined), None)
    if line is None:
        return body, None
    axes = turned_axes(line, body, order)
    at = next(action.at for action in body.actions if isinstance(action, Force) and action.direction is line)
    return body.with_scene(axes=(Axes(at, axes.along, ("t", "n")),)), axes


def cut_step(model: TrussModel, side: Side) -> Cut:
    joints, cut = model.truss.joints, model.cut(side)
    middles = [_middle(joints[inside], joints[outside]) for inside, outside in cut]
    picture = model.picture.with_scene(cuts=_shortest_line(middles, model.truss.order))
    members = [model.members_at[inside][outside] for inside, outside in cut]
    return Cut(reasons.CutSection(members=members), picture)


def _written(chosen: _Sum, axes: TurnedAxes | None, order: Order, body: FreeBody) -> Equation:
    if isinstance(chosen, _MomentCentre):
        return moment_sum(body, chosen.at, chosen.name, order)
    if axes and chosen.is_inclined:
        return axes.sum("n", body)
    return force_sum(body, "x" if chosen.x else "y", order)


def _isolating_sum(findings: Findings, side: Side, name: Name) -> _Sum:
    """A sum in which it is the only unknown: the simplest of those that a teacher would think of."""
    model, order = findings.model, findings.model.truss.order
    choices = choices_for(model.body(side, findings.values), _likely_centres(model, side), "")
    isolating = [choice for choice in choices if list(choice.weights) == [name]]

    def effort(choice: Choice) -> tuple[bool, int]:
        return choice.is_crossing, len(choice.equation(order, numbered=False).terms)

    if isolating:
        best = min(isolating, key=effort)
        if best.axis == "moment":
            return _MomentCentre(findings.name_of_centre(best.centre), best.centre)
        return RIGHT if best.axis == "x" else UP
    # The other unknowns are parallel, so sum across them.
    other = next(force for other, force in model.unknowns(side, findings.values).items() if other is not name)
    return other.direction


def _likely_centres(model: TrussModel, side: Side) -> Mapping[str, Point]:
    """Both ends of each cut member, and the supports."""
    ends = [joint for member in model.cut(side) for joint in member]
    supports = [joint for joint in model.reactions_at if joint in side]
    return {joint: model.truss.joints[joint] for joint in ends + supports}


def _middle(start: Point, end: Point) -> Point:
    return Point((start.x + end.x) / 2, (start.y + end.y) / 2)


def _shortest_line(points: Sequence[Point], order: Order) -> tuple[Point, ...]:
    """The points in the order in which a line should pass through them."""
    places = {point: (order.size(point.x), order.size(point.y)) for point in points}
    if len(places) > _MOST_TO_PERMUTE:
        return tuple(sorted(places, key=places.__getitem__))

    def length(line: Sequence[Point]) -> float:
        return sum(dist(places[first], places[second]) for first, second in pairwise(line))

    return min(permutations(places), key=length)
