"""Writing out the equilibrium of a truss's joints."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from ...algebra.order import Order
from ...mechanics.equilibrium.reasons import BalanceJoint
from ...mechanics.equilibrium.sums import force_sum
from ...mechanics.equilibrium.turned_axes import TurnedAxes, turned_axes
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Equation
from ...trace.formula import Name
from ...trace.scene import Axes
from ...trace.steps import Balance, Check, Isolate, Step
from . import reasons
from .findings import Findings
from .model import only
from .route import AXES, Axis, Move


def joint_steps(findings: Findings, move: Move) -> list[Step]:
    """Its equations come in the order in which they are solved."""
    (joint,) = move.side
    body = findings.model.body(move.side, findings.values)
    reason: BalanceJoint
    if axes := _axes_along_an_unknown(findings, body):
        if axes.angles:
            body = body.with_actions(_by_angle(action) for action in body.actions)
        body = body.with_scene(axes=(Axes(findings.model.truss.joints[joint], axes.along, ("t", "n")),))
        equations = [findings.equation(move.side, body, partial(axes.sum, axis)) for axis in ("n", "t")]
        along = next(name for name in move.finds if not _holds(equations[0], name))
        reason = reasons.BalanceTurnedJoint(joint=joint, along=along, angles=axes.angles or ())
    else:
        equations = _needed([_force_sum(findings, joint, body, axis) for axis in AXES], move.finds)
        reason = BalanceJoint(joint=joint)
    return [
        Isolate(reasons.IsolateJoint(joint=joint, unknowns=move.finds), body),
        Balance(reason, tuple(equations)),
        findings.solve(reasons.SolveJoint(), equations),
    ]


def _by_angle(action: Action) -> Action:
    return replace(action, direction=action.direction.by_angle()) if isinstance(action, Force) else action


def _needed(equations: Sequence[Equation], unknowns: Sequence[Name]) -> list[Equation]:
    """For one unknown, the shorter of the equations that hold it is enough."""
    if len(unknowns) == 1:
        holding = [equation for equation in equations if _holds(equation, unknowns[0])]
        return [min(holding, key=lambda equation: len(equation.terms))]
    return sorted(equations, key=lambda equation: sum(_holds(equation, name) for name in unknowns))


def _holds(equation: Equation, name: Name) -> bool:
    return any(term.action.size is name for term in equation.terms)


def _axes_along_an_unknown(findings: Findings, body: FreeBody) -> TurnedAxes | None:
    """Where two unknowns both slope, the sum across one of them holds only the other."""
    truss = findings.model.truss
    unknowns = [force for force in body.actions if isinstance(force, Force) and isinstance(force.size, Name)]
    if len(unknowns) != 2 or not all(force.direction.is_inclined for force in unknowns):
        return None
    options = []
    for force in unknowns:
        axes = turned_axes(force.direction, body, truss.order)
        # An answer in symbols keeps its fractions, which would come from nowhere after angles.
        stays_exact = truss.notation.symbols and axes.angles and _are_tidy(unknowns)
        if axes.angles is not None and not stays_exact:
            options.append(axes)
    return min(options, key=lambda axes: len(axes.angles or ()), default=None)


def _are_tidy(forces: Iterable[Force]) -> bool:
    return all(force.direction.ratio for force in forces)


def simultaneous_steps(findings: Findings, move: Move) -> list[Step]:
    """The equations of several joints, solved together."""
    steps: list[Step] = []
    equations: list[Equation] = []
    for joint, sums in groupby(move.sums, key=lambda chosen: chosen.joint):
        body = findings.model.body(only(joint), findings.values)
        unknowns = list(findings.model.unknowns(only(joint), findings.values))
        written = tuple(_force_sum(findings, joint, body, axis, numbered=True) for _, axis in sums)
        steps.append(Isolate(reasons.IsolateJoint(joint=joint, unknowns=unknowns), body))
        steps.append(Balance(BalanceJoint(joint=joint), written))
        equations += written
    return [*steps, findings.solve(reasons.SolveTogether(), equations)]


def check_at_last_joint(
    findings: Findings, steps: Iterable[Step], images: Mapping[str, str]
) -> Iterator[Step]:
    """With the equations that were not used, at the joint that has most of them.

    Where symmetry was used, a joint's equations stand for those of its mirror image too.
    """
    model = findings.model
    used = _axes_used(findings, steps)
    for joint, image in images.items():
        used[joint] |= {"x"} if image == joint else used[image]
    for joint in sorted(model.rank, key=lambda joint: (len(used[joint]), -model.rank[joint])):
        body = model.body(only(joint), findings.values)
        if equations := _unused(body, used[joint], model.truss.order):
            reason = reasons.IsolateLastJoint(joint=joint, is_unused=not used[joint])
            yield Isolate(reason, body)
            yield Check(reasons.CheckJoint(), equations)
            return


def _unused(body: FreeBody, used: set[str], order: Order) -> tuple[Equation, ...]:
    if len(used) >= len(AXES):
        return ()
    equations = (force_sum(body, axis, order) for axis in AXES if axis not in used)
    return tuple(equation for equation in equations if equation.terms)


def _axes_used(findings: Findings, steps: Iterable[Step]) -> dict[str, set[str]]:
    used: dict[str, set[str]] = {joint: set() for joint in findings.model.rank}
    for step in steps:
        for equation in step.equations if isinstance(step, Balance) else ():
            if len(marks := equation.body.scene.marks) == 1:
                used[marks[0].name].add(equation.axis)
    return used


def _force_sum(
    findings: Findings, joint: str, body: FreeBody, axis: Axis, *, numbered: bool = False
) -> Equation:
    write = partial(force_sum, axis=axis, order=findings.model.truss.order, numbered=numbered)
    return findings.equation(only(joint), body, write)
