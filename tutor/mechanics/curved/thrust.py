"""The reactions of a cable or arch: the whole free body, and one more condition to give the thrust."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from ...algebra.exact import Exact
from ...algebra.vectors import LEFT, RIGHT, UP
from ...model.curved import Curved
from ...model.structure import Support
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Equation, Result
from ...trace.formula import Name
from ...trace.roles import CUT_FORCE, REACTION, THRUST
from ...trace.scene import Mark
from ...trace.steps import Balance, Check, Cut, Isolate, Landmark, Remark, Replace, Step
from ...trace.trace import Known
from ..equilibrium.reactions import reaction_answers
from ..equilibrium.reasons import BalanceHinge, CheckEquilibrium
from ..equilibrium.resultants import Resultants
from ..equilibrium.sides import actions_on, body_on, stretches
from ..equilibrium.span import offsets
from ..equilibrium.sums import force_sum, moment_sum
from ..working.elimination import Solver
from ..working.names import Names
from .reasons import (
    BalanceWholeCurve,
    CutCurveAtPoint,
    IsolateCurveAtPoint,
    IsolateWholeCurve,
    SolveCurveReactions,
    ThrustAtBothEnds,
)
from .span import CurvedSpan

_LEFT_PART, _RIGHT_PART = -1, 1


@dataclass(frozen=True)
class NoMomentAt:
    """A crown hinge, or a point that a cable passes through. `placed_by` is the result that gives its x."""

    point: Mark
    placed_by: Name | None = None


@dataclass(frozen=True)
class LevelAt:
    """A cable that is level at an end has no vertical reaction there."""

    end: Support


@dataclass(frozen=True)
class GivenThrust:
    value: Exact


# Two pins have four reactions, so equilibrium of the whole leaves one to be fixed by this.
Condition = NoMomentAt | LevelAt | GivenThrust


@dataclass(frozen=True)
class Reactions:
    """`span` has them on it with their values, and `structure` is the picture on its supports.

    `found` holds those that the `pages` solve for, and `resultants` the loads that they have replaced.
    """

    thrust: Result
    found: Mapping[Name, Result]
    by_support: Mapping[str, list[Force]]
    span: CurvedSpan
    structure: FreeBody
    resultants: Resultants
    pages: list[list[Step]]

    @property
    def checks(self) -> tuple[Step, ...]:
        return tuple(step for step in self.pages[-1] if isinstance(step, Check))

    def answers(self) -> dict[str, Any]:
        thrust = self.thrust.name if self.thrust.name in self.found else Known(self.thrust.value)
        return {"reactions": reaction_answers(self.by_support), "thrust": thrust}

    def headlines(self) -> list[Result]:
        vertical = (result for support in self.by_support for result in self._found_at(support))
        return [self.thrust, *(result for result in vertical if result is not self.thrust)]

    def zero_at_left_end(self) -> list[Name]:
        """They go into every cut, though no free body shows them."""
        left, _right = self.by_support
        return [result.name for result in self._found_at(left) if not result.value]

    def _found_at(self, support: str) -> list[Result]:
        return [self.found[force.size] for force in self.by_support[support] if isinstance(force.size, Name)]


def find_reactions(problem: Curved, span: CurvedSpan, names: Names, condition: Condition) -> Reactions:
    order = problem.order
    thrust = names.of(THRUST)
    by_support = _support_forces(problem, thrust, names, condition, is_cable=span.is_cable)
    at_left, at_right = by_support.values()
    span = replace(span, actions=(*at_left, *span.actions, *at_right))
    marked = span.with_point(condition.point) if isinstance(condition, NoMomentAt) else span
    structure = marked.structure(problem)

    resultants = Resultants(names, order)
    replacements = [resultants.of(load, load.start, load.end) for load in span.line_loads]
    load_resultants = [action for replacement in replacements for action in replacement.actions]
    centre, far_end = _moment_centres(problem, marked, condition)
    whole = _whole_body(marked, load_resultants, structure, centre)
    page, equations = _balance_whole(whole, marked, centre, thrust, condition)
    pages = [[*(step for replacement in replacements for step in replacement.steps), *page]]
    if isinstance(condition, NoMomentAt):
        page, third_equation = _balance_part(marked, structure, condition, resultants, names)
        pages.append(page)
        equations.append(third_equation)

    solver = Solver(order)
    # The thrust points one way at each end, so it has no arrow.
    solving = solver.step(SolveCurveReactions(), equations, is_answer=True).with_sense(None, [thrust])
    values, found = solver.values, solving.found
    balanced = _whole_body(marked.with_values(values), load_resultants, structure, far_end)
    checks = force_sum(balanced, "y", order), moment_sum(balanced, far_end.at, far_end.name, order)
    pages[-1] += [solving, Check(CheckEquilibrium(point=Landmark("support", name=far_end.name)), checks)]
    return Reactions(
        thrust=Result(thrust, condition.value) if isinstance(condition, GivenThrust) else found[thrust],
        found=found,
        by_support=by_support,
        span=span.with_values(values),
        structure=structure,
        resultants=resultants,
        pages=pages,
    )


def _support_forces(
    problem: Curved, thrust: Name, names: Names, condition: Condition, *, is_cable: bool
) -> dict[str, list[Force]]:
    """The supports pull a cable outward, and push an arch inward."""
    by_support = {}
    for end, inward in zip(problem.ends, (RIGHT, LEFT), strict=True):
        direction = -inward if is_cable else inward
        if isinstance(condition, GivenThrust):
            forces = [Force(thrust.valued(condition.value), direction, end.at, "reaction", thrust)]
        else:
            forces = [Force(thrust, direction, end.at, "reaction")]
        if condition != LevelAt(end):
            forces.append(Force(names.of(REACTION, end.name, axis="y"), UP, end.at, "reaction"))
        by_support[end.name] = forces
    return by_support


def _moment_centres(problem: Curved, span: CurvedSpan, condition: Condition) -> tuple[Support, Support]:
    """The end that moments are taken about, and the other, which is kept for the check."""
    left, right = problem.ends
    if isinstance(condition, NoMomentAt):
        # The whole and the part then have the same two unknowns in their moment equations.
        is_about_left = _simpler_part(span, condition.point) == _RIGHT_PART
    else:
        is_about_left = condition == LevelAt(left)
    return (left, right) if is_about_left else (right, left)


def _simpler_part(span: CurvedSpan, point: Mark) -> int:
    def load_count(side: int) -> int:
        return len(actions_on(span, point.at.x, side)) + len(stretches(span, point.at.x, side))

    return min(_LEFT_PART, _RIGHT_PART, key=load_count)


def _whole_body(
    span: CurvedSpan, load_resultants: Sequence[Action], structure: FreeBody, centre: Support
) -> FreeBody:
    actions = span.in_order([*span.actions, *load_resultants])
    body = span.body(0, len(span.stations) - 1, actions, structure.scene.distributed_loads)
    return body.with_scene(distances=offsets(actions, span.order, centre.at.x))


def _balance_whole(
    body: FreeBody, span: CurvedSpan, centre: Support, thrust: Name, condition: Condition
) -> tuple[list[Step], list[Equation]]:
    has_third_equation = isinstance(condition, NoMomentAt)
    equations = [
        force_sum(body, "y", span.order, numbered=has_third_equation),
        moment_sum(body, centre.at, centre.name, span.order, numbered=has_third_equation),
    ]
    level_at = condition.end.name if isinstance(condition, LevelAt) else ""
    isolating, remarking, balancing = (
        reason(thrust=thrust, is_cable=span.is_cable, centre=centre.name, level_at=level_at)
        for reason in (IsolateWholeCurve, ThrustAtBothEnds, BalanceWholeCurve)
    )
    return [Isolate(isolating, body), Remark(remarking), Balance(balancing, tuple(equations))], equations


def _balance_part(
    span: CurvedSpan, structure: FreeBody, condition: NoMomentAt, resultants: Resultants, names: Names
) -> tuple[list[Step], Equation]:
    """Moments about the point, for the part on one side of it."""
    point = condition.point
    side = _simpler_part(span, point)
    exposed = _forces_at_cut(point, side, names, is_cable=span.is_cable)
    body, replacing = body_on(span, point.at.x, side, exposed, resultants)
    equation = moment_sum(body, point.at, point.name, span.order, numbered=True)
    if condition.placed_by:
        equation = replace(equation, uses=(*equation.uses, condition.placed_by))
        replacing = [_resting_on(condition.placed_by, step) for step in replacing]
    side_kept: Literal["left", "right"] = "right" if side == _RIGHT_PART else "left"
    is_loaded = any(action.at.x == point.at.x for action in span.actions)
    steps = [
        Cut(
            CutCurveAtPoint(name=point.name, side=side_kept, is_cable=span.is_cable, is_loaded=is_loaded),
            structure.with_scene(cuts=(point.at,), dimensions=()),
        ),
        *replacing,
        Isolate(IsolateCurveAtPoint(name=point.name, side=side_kept, is_cable=span.is_cable), body),
        Balance(BalanceHinge(name=point.name, side=side_kept), (equation,)),
    ]
    return steps, equation


def _forces_at_cut(point: Mark, side: int, names: Names, *, is_cable: bool) -> list[Force]:
    """On the left part, a cable pulls to the right and an arch pushes to the left."""
    letter, horizontal = ("T", RIGHT) if is_cable else ("F", LEFT)
    forces = []
    for axis, on_left_part in (("x", horizontal), ("y", UP)):
        name = names.of(CUT_FORCE, point.name, axis=axis, letter=letter)
        direction = on_left_part if side == _LEFT_PART else -on_left_part
        forces.append(Force(name, direction, point.at, "internal"))
    return forces


def _resting_on(position: Name, step: Step) -> Step:
    """The resultant of a load that the cut divides depends on where the cut is."""
    if not isinstance(step, Replace):
        return step
    return replace(step, derivations=tuple(derivation.using(position) for derivation in step.derivations))
