"""Writing out the equilibrium of a truss's joints."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from ...mechanics.equilibrium.reasons import BalanceJoint
from ...mechanics.equilibrium.sums import force_sum
from ...trace.body import FreeBody
from ...trace.equations import Equation
from ...trace.steps import Balance, Check, Isolate, Step
from . import reasons
from .findings import Findings
from .model import only
from .route import AXES, Axis, Move


def joint_steps(findings: Findings, move: Move) -> list[Step]:
    """For one unknown, the shorter of the equations that hold it is enough."""
    (joint,) = move.side
    body = findings.model.body(move.side, findings.values)
    equations = [_force_sum(findings, joint, body, axis) for axis in AXES]
    if len(move.finds) == 1:
        holding = [
            equation
            for equation in equations
            if any(term.action.size is move.finds[0] for term in equation.terms)
        ]
        equations = [min(holding, key=lambda equation: len(equation.terms))]
    return [
        Isolate(reasons.IsolateJoint(joint=joint, unknowns=move.finds), body),
        Balance(BalanceJoint(joint=joint), tuple(equations)),
        findings.solve(reasons.SolveJoint(), equations),
    ]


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


def check_at_last_joint(findings: Findings, moves: Sequence[Move]) -> Iterator[Step]:
    """At the least used joint with some force on it, unless both its equations were needed."""
    model, order = findings.model, findings.model.truss.order
    used = _equations_used(moves)
    for joint in sorted(model.rank, key=lambda joint: (used[joint], -model.rank[joint])):
        if used[joint] >= len(AXES):
            return
        body = model.body(only(joint), findings.values)
        if body.actions:
            yield Isolate(reasons.IsolateLastJoint(joint=joint, is_unused=not used[joint]), body)
            yield Check(reasons.CheckJoint(), tuple(force_sum(body, axis, order) for axis in AXES))
            return


def _equations_used(moves: Sequence[Move]) -> Counter[str]:
    used: Counter[str] = Counter()
    for move in moves:
        if move.kind == "together":
            used.update(joint for joint, _ in move.sums)
        elif len(move.side) == 1:
            (joint,) = move.side
            used[joint] += len(move.finds)
    return used


def _force_sum(
    findings: Findings, joint: str, body: FreeBody, axis: Axis, *, numbered: bool = False
) -> Equation:
    write = partial(force_sum, axis=axis, order=findings.model.truss.order, numbered=numbered)
    return findings.equation(only(joint), body, write)
