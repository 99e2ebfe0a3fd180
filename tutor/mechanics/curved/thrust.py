"""The reactions of a cable or arch: the whole free body, and one more condition to give the thrust."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from ...algebra.exact import X
from ...algebra.vectors import LEFT, RIGHT, UP
from ...model.structure import PointLoad, Support
from ...trace.body import Force, FreeBody
from ...trace.equations import Equation
from ...trace.formula import Name, added
from ...trace.roles import CUT_FORCE
from ...trace.scene import Mark
from ...trace.steps import Balance, Check, Evaluate, Isolate, Landmark, Remark, Replace, Solve, Step
from ..equilibrium.reasons import BalanceHinge, CheckEquilibrium
from ..equilibrium.resultants import Resultants
from ..equilibrium.sides import actions_on, body_on, stretches
from ..equilibrium.sums import force_sum, force_terms, moment_sum, signed
from ..working.defining import by_formula, defined
from ..working.elimination import Solver
from ..working.names import Names
from . import reasons
from .arms import with_arms
from .span import CurvedSpan
from .supports import LevelAt, NoMomentAt, Reactions, Supported, found_in

_LEFT_PART, _RIGHT_PART = -1, 1


def find_reactions(supported: Supported, names: Names) -> Reactions:
    return _Equilibrium(supported, names).reactions()


class _Equilibrium:
    """It takes moments on the `whole` about one end, the `centre`, and keeps the `far_end` for the check."""

    def __init__(self, supported: Supported, names: Names) -> None:
        self.supported, self.names, self.order = supported, names, supported.problem.order
        self.resultants = Resultants(names, self.order)
        self.replacements = [
            self.resultants.of(load, load.start, load.end) for load in supported.span.line_loads
        ]
        self.centre, self.far_end = _moment_centres(supported)
        self.whole = self._whole_body(supported.marked, self.centre)
        self.solver = Solver(self.order)

    def reactions(self) -> Reactions:
        supported, condition = self.supported, self.supported.condition
        steps = [step for replacement in self.replacements for step in replacement.steps]
        steps += [
            Isolate(self._of_whole(reasons.IsolateWholeCurve), self.whole),
            Remark(self._of_whole(reasons.ThrustAtBothEnds)),
        ]
        if isinstance(condition, NoMomentAt) and not supported.has_level_ends:
            steps += self._whole_with_part(condition)
        else:
            steps += [self._by_symmetry()] if _is_symmetric(supported) else self._whole_alone()
            if isinstance(condition, NoMomentAt):
                steps += self._part_alone(condition, steps)
        reactions = supported.solved_by(steps, self.resultants)
        return replace(reactions, steps=[*steps, self._check(reactions)])

    def _whole_body(self, span: CurvedSpan, centre: Support) -> FreeBody:
        load_resultants = [action for replacement in self.replacements for action in replacement.actions]
        actions = span.in_order([*span.actions, *load_resultants])
        body = span.body(0, len(span.stations) - 1, actions, self.supported.structure.scene.distributed_loads)
        return with_arms(body, centre.at, self.order)

    def _of_whole(self, reason: type[reasons.OfWholeCurve]) -> reasons.OfWholeCurve:
        condition = self.supported.condition
        return reason(
            thrust=self.supported.thrust,
            is_cable=self.supported.span.is_cable,
            centre=self.centre.name,
            level_at=condition.end.name if isinstance(condition, LevelAt) else "",
        )

    def _solved(self, reason: reasons.SolveCurveReactions, equations: Sequence[Equation]) -> Solve:
        """The thrust points one way at each end, so it has no arrow."""
        return self.solver.step(reason, equations, is_answer=True).with_sense(None, [self.supported.thrust])

    def _whole_alone(self) -> list[Step]:
        equations = (
            moment_sum(self.whole, self.centre.at, self.centre.name, self.order),
            force_sum(self.whole, "y", self.order),
        )
        balancing = Balance(self._of_whole(reasons.BalanceWholeCurve), equations)
        return [balancing, self._solved(reasons.SolveCurveReactions(), equations)]

    def _by_symmetry(self) -> Step:
        left, right = map(self.supported.vertical_at, self.supported.problem.ends)
        loads = [action for action in self.whole.actions if action.role != "reaction"]
        half = defined(left, added(signed(force_terms(loads, "y", self.order), -1)) / 2, sense=UP)
        other_half = by_formula(right, half.outcome.quantity, sense=UP)
        return Evaluate(reasons.ReactionsBySymmetry(), (half, other_half), is_answer=True)

    def _part_alone(self, condition: NoMomentAt, earlier: Sequence[Step]) -> list[Step]:
        """The `earlier` steps have found the vertical reactions, so the thrust is the only unknown."""
        values = {name: result.value for name, result in found_in(earlier).items()}
        span = self.supported.marked.with_values(values)
        steps, equation = self._balance_part(span, condition, is_numbered=False)
        return [*steps, self._solved(reasons.SolveCurveReactions(), [equation])]

    def _whole_with_part(self, condition: NoMomentAt) -> list[Step]:
        """Their moment equations have the same two unknowns."""
        of_whole = moment_sum(self.whole, self.centre.at, self.centre.name, self.order, numbered=True)
        part, of_part = self._balance_part(self.supported.marked, condition, is_numbered=True)
        together = self._solved(reasons.SolveCurveReactions(), [of_whole, of_part])
        vertical_forces = force_sum(self.whole, "y", self.order)
        return [
            Balance(self._of_whole(reasons.MomentsOnWholeCurve), (of_whole,)),
            *part,
            together,
            Balance(self._of_whole(reasons.ForcesOnWholeCurve), (vertical_forces,)),
            self._solved(reasons.SolveCurveReactions(), [vertical_forces]),
        ]

    def _balance_part(
        self, span: CurvedSpan, condition: NoMomentAt, *, is_numbered: bool
    ) -> tuple[list[Step], Equation]:
        """Moments about the point, for the part on one side of it."""
        point = condition.point
        side = _simpler_part(self.supported.marked, point)
        exposed = _forces_at_cut(point, side, self.names, is_cable=span.is_cable)
        body, replacing = body_on(span, point.at.x, side, exposed, self.resultants)
        body = with_arms(body, point.at, self.order)
        equation = moment_sum(body, point.at, point.name, self.order, numbered=is_numbered)
        zeros = (action.size for action in span.zero_actions if isinstance(action.size, Name))
        equation = replace(equation, uses=(*equation.uses, *zeros))
        if condition.placed_by:
            equation = replace(equation, uses=(*equation.uses, condition.placed_by))
            replacing = [_resting_on(condition.placed_by, step) for step in replacing]
        side_kept: Literal["left", "right"] = "right" if side == _RIGHT_PART else "left"
        isolating = reasons.IsolateCurveAtPoint(
            name=point.name,
            side=side_kept,
            is_cable=span.is_cable,
            is_loaded=any(action.at.x == point.at.x for action in span.actions),
        )
        balancing = BalanceHinge(name=point.name, side=side_kept)
        return [*replacing, Isolate(isolating, body), Balance(balancing, (equation,))], equation

    def _check(self, reactions: Reactions) -> Check:
        values = {name: result.value for name, result in reactions.found.items()}
        balanced = self._whole_body(self.supported.marked.with_values(values), self.far_end)
        moments = moment_sum(balanced, self.far_end.at, self.far_end.name, self.order)
        return Check(CheckEquilibrium(point=Landmark("support", name=self.far_end.name)), (moments,))


def _is_symmetric(supported: Supported) -> bool:
    """Whether the ends are level, and each load has its mirror image."""
    problem = supported.problem
    left, right = (end.at.x for end in problem.ends)
    loads: Counter[object] = Counter()
    images: Counter[object] = Counter()
    for load in problem.loads:
        if isinstance(load, PointLoad):
            force = load.size * load.direction.y
            loads[load.root, force] += 1
            images[left + right - load.root, force] += 1
        elif load.intensity.coefficients() is not None:
            intensity = load.intensity * load.direction.y
            loads[load.start, load.end, intensity] += 1
            images[left + right - load.end, left + right - load.start, intensity.at(left + right - X)] += 1
        else:
            return False
    return supported.has_level_ends and bool(loads) and loads == images


def _moment_centres(supported: Supported) -> tuple[Support, Support]:
    """The end that moments are taken about, and the other, which is kept for the check."""
    left, right = supported.problem.ends
    condition = supported.condition
    if isinstance(condition, NoMomentAt):
        # The whole then gives the vertical reaction on the part that is kept.
        is_about_left = _simpler_part(supported.marked, condition.point) == _RIGHT_PART
    else:
        is_about_left = condition == LevelAt(left)
    return (left, right) if is_about_left else (right, left)


def _simpler_part(span: CurvedSpan, point: Mark) -> int:
    def load_count(side: int) -> int:
        return len(actions_on(span, point.at.x, side)) + len(stretches(span, point.at.x, side))

    return min(_LEFT_PART, _RIGHT_PART, key=load_count)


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
