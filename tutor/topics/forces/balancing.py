"""The unknown forces that hold a system in equilibrium."""

from dataclasses import replace

from ...algebra.exact import ZERO, Exact
from ...algebra.matrix import null_space
from ...algebra.vectors import Point
from ...errors import InputError, UnstableError, UnsupportedError
from ...mechanics.equilibrium.plan import choices_for, plan
from ...mechanics.equilibrium.sums import force_sum, moment_sum, unit_effect, with_values
from ...mechanics.working.elimination import Solver
from ...mechanics.working.reasons import Summary
from ...trace.body import Force
from ...trace.formula import Name, value_of
from ...trace.steps import Balance, Check, Remark, Solve, Step, Summarise
from . import reasons
from .roles import RESULTANT
from .system import ORIGIN, System


def balanced(system: System) -> tuple[list[Step], dict[str, Exact]]:
    _require_solvable(system)
    body, order = system.body, system.order
    places = [
        action.at for action in body.actions if isinstance(action, Force) and isinstance(action.size, Name)
    ]
    others = [at for at in dict.fromkeys(places) if at != ORIGIN]
    # A point called A would be taken for the one at which N_A acts.
    *letters, crossing = sorted("ABCDEGHJSUK", key=lambda each: any(each in name for name in system.name_of))[
        :4
    ]
    centres = {"O": ORIGIN, **dict(zip(letters, others, strict=False))} if system.turns else {}
    groups = plan(choices_for(body, centres, crossing), system.unknowns)
    chosen = [choice for group in groups for choice in group]
    equations = tuple(choice.equation(order, False) for choice in chosen)
    solver = Solver(order)
    derivations = solver.solve(equations)
    results = tuple(each.result for each in derivations if each.result)
    named = {choice.about: choice.centre for choice in chosen if choice.axis == "moment"}
    facts = {"unknowns": system.unknowns, "is_simultaneous": any(len(group) > 1 for group in groups)}
    steps: list[Step] = [
        *system.slopes(),
        Balance(reasons.BalanceForces(centres=named), equations),
        Solve(reasons.SolveUnknowns(**facts), tuple(derivations), is_answer=True),
    ]
    if negative := [each.name for each in results if order.sign(each.value) == -1]:
        steps.append(Remark(reasons.OppositeSense(names=negative)))
    steps += [*system.resolve(solver.values), *system.magnitudes()]
    known = replace(body, actions=tuple(with_values(body.actions, solver.values, order)))
    checks = [force_sum(known, "x", order), force_sum(known, "y", order)]
    unused = {name: at for name, at in centres.items() if name not in named}
    checks += [moment_sum(known, at, name, order) for name, at in unused.items()][:1]
    shown = {each.about: unused[each.about] for each in checks if each.about}
    steps.append(Check(reasons.CheckForces(centres=shown), tuple(checks)))
    steps += [*system.polygon(system.names.of(RESULTANT)), Summarise(Summary(), results)]
    return steps, dict.fromkeys(("x", "y", "magnitude", "moment"), ZERO)


def _require_solvable(system: System) -> None:
    problem, count = system.problem, len(system.unknowns)
    places = [each.place for each in problem.forces if each.direction and each.size is None]
    place = [*places, *(each.place for each in problem.couples if each.size is None)][-1]
    most = 3 if system.turns else 2
    if count > most:
        what = "a rigid body" if system.turns else "forces through one point"
        raise UnsupportedError(
            f"there are too many unknowns: {count}, where equilibrium of {what} gives only "
            f"{most} equations. Give a size to the others",
            place,
        )
    effects = [(action, unit_effect(action, Point(ZERO))) for action in system.body.actions]
    columns = [effect for action, effect in effects if isinstance(action.size, Name)]
    known = [
        (value_of(action.size, {}), effect) for action, effect in effects if not isinstance(action.size, Name)
    ]
    load = [sum((size * effect[axis] for size, effect in known), ZERO) for axis in range(3)]
    motions = null_space(columns, 3)
    is_dependent = len(motions) > 3 - count
    how = "are parallel or all pass through one point" if count == 3 else "act along one line"
    if sum(each.size is None for each in problem.couples) > 1:
        raise UnsupportedError(
            "there are too many unknowns: equilibrium gives only the sum of the unknown couples. "
            "Give a size to all but one",
            place,
        )
    if any(sum((a * b for a, b in zip(motion, load, strict=True)), ZERO) for motion in motions):
        if is_dependent:
            raise UnstableError(
                f"the system is unstable: the unknown forces {how}, so they cannot hold the others", place
            )
        raise InputError(
            f"no size of the unknown force{'s' * (count > 1)} can balance the others: "
            "the system is unstable. Check the directions, or add an unknown",
            place,
        )
    if is_dependent:
        raise UnsupportedError(
            f"the system is indeterminate: the unknown forces {how}, so equilibrium cannot tell them apart",
            place,
        )
