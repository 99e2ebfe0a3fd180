"""The unknown forces that hold a system in equilibrium."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium import reactions
from ...mechanics.equilibrium.plan import Choice, choices_for, plan
from ...mechanics.equilibrium.sums import force_sum, moment_sum, with_values
from ...mechanics.working.elimination import Solver
from ...trace.body import Force
from ...trace.equations import Equation
from ...trace.formula import Name
from ...trace.steps import Balance, Check, Isolate, Remark, Solve, Step
from ...trace.trace import Answer
from . import reasons
from .determinacy import free_motions_of, require_determinate
from .resolving import component_steps, magnitude_steps, resolve, slope_steps
from .sketches import sketch_polygon
from .solution import Solution
from .system import System

_LETTERS_FOR_POINTS = "ABCDEGHJSUK"


def find_unknowns(system: System) -> Solution:
    require_determinate(system)
    centres, crossing_name = moment_centres(system)
    groups = plan(choices_for(system.body, centres, crossing_name), system.unknowns)
    chosen = [choice for group in groups for choice in group]
    equations = tuple(_equation(choice, system) for choice in chosen)
    used_centres = {choice.about: choice.centre for choice in chosen if choice.axis == "moment"}
    spare_centres = {name: at for name, at in centres.items() if name not in used_centres}

    solver = Solver(system.order)
    is_simultaneous = any(len(group) > 1 for group in groups)
    solving = Solve(
        reasons.SolveUnknowns(unknowns=system.unknowns, is_simultaneous=is_simultaneous),
        tuple(solver.solve(equations)),
        is_answer=True,
    )
    results = list(solving.found.values())
    balancing = reasons.BalanceForces(centres=_unmarked(used_centres, system), has_moments=bool(used_centres))
    steps = [*_free_body_steps(system), *slope_steps(system), Balance(balancing, equations), solving]
    if negative := [result.name for result in results if system.order.sign(result.value) == -1]:
        steps.append(Remark(reasons.OppositeSense(names=negative)))
    forces = resolve(system, solver.values)
    steps += [*component_steps(forces), *magnitude_steps(forces)]
    if not system.problem.questions:
        steps += reactions.component_steps(system.by_support, solver.values, system.names, system.order)
    steps.append(_check(system, solver.values, spare_centres))
    if not system.by_support:
        steps += sketch_polygon(forces)
    no_resultant: dict[str, Answer] = {"x": ZERO, "y": ZERO, "magnitude": ZERO, "moment": ZERO}
    return Solution(steps, results, {force.given.name: force.answers() for force in forces}, no_resultant)


def _free_body_steps(system: System) -> Iterator[Step]:
    """With no supports, the problem's own figure is the free body."""
    if not system.by_support:
        return
    yield Isolate(reasons.IsolateBody(), system.body)
    yield from reactions.support_remarks(system.problem.supports)
    # Forces through one point cannot turn anything, so that freedom says nothing.
    motions = [motion for motion in free_motions_of(system) if system.has_moments or not motion[2]]
    if motions:
        yield Remark(reasons.FreeToMove())


def _unmarked(centres: Mapping[str, Point], system: System) -> dict[str, Point]:
    """Those that the figure does not show, so that a sentence must place them."""
    return {name: at for name, at in centres.items() if name not in system.by_support}


def moment_centres(system: System) -> tuple[dict[str, Point], str]:
    """The marked points and those where unknown forces act, and a name for one where two of them cross."""

    # A point called A would be taken for the one at which N_A acts.
    def is_in_a_name(letter: str) -> bool:
        return any(letter in name for name in (*system.name_of, *system.by_support))

    *letters, crossing_name = sorted(_LETTERS_FOR_POINTS, key=is_in_a_name)[:4]
    if not system.has_moments:
        return {}, crossing_name
    forces = (action for action in system.body.actions if isinstance(action, Force))
    marked = {mark.name: mark.at for mark in system.body.scene.marks}
    points = dict.fromkeys(
        force.at for force in forces if isinstance(force.size, Name) and force.at not in marked.values()
    )
    return {**marked, **dict(zip(letters, points, strict=False))}, crossing_name


def _equation(choice: Choice, system: System) -> Equation:
    equation = choice.equation(system.order, numbered=False)
    return replace(equation, uses=(*equation.uses, *system.hypotenuses_in(equation.terms)))


def _check(system: System, values: Mapping[Name, Exact], spare_centres: Mapping[str, Point]) -> Check:
    """Both force sums, and moments about one point that the solution did not use."""
    order = system.order
    body = system.body.with_actions(with_values(system.body.actions, values, order))
    centres = dict(list(spare_centres.items())[:1])
    moments = (moment_sum(body, at, name, order) for name, at in centres.items())
    equations = force_sum(body, "x", order), force_sum(body, "y", order), *moments
    return Check(reasons.CheckForces(centres=_unmarked(centres, system)), equations)
