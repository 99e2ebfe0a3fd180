"""The unknown forces that hold a system in equilibrium."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium import reactions
from ...mechanics.equilibrium.crossings import crossing_step, distances_from, forces_through, resting_on
from ...mechanics.equilibrium.plan import Choice, choices_for, plan
from ...mechanics.equilibrium.sums import force_sum, moment_sum, with_values
from ...mechanics.working.elimination import Solver
from ...trace.body import FreeBody
from ...trace.equations import FINEST, Equation
from ...trace.formula import Name
from ...trace.scene import Mark
from ...trace.steps import Balance, Check, Isolate, Remark, Solve, Step, deeper
from ...trace.trace import Answer
from . import reasons
from .determinacy import free_motions_of, require_determinate
from .links import link_remarks
from .masses import masses_of
from .resolving import component_steps, magnitude_steps, on_request, resolve, slope_steps
from .scene import spare_letters
from .sketches import sketch_polygon
from .solution import Solution
from .system import System


def find_unknowns(system: System) -> Solution:
    require_determinate(system)
    centres, crossing_name = moment_centres(system)
    groups = plan(choices_for(system.body, centres, crossing_name), system.unknowns)
    setting_up, balancing = _equations_for(system, [choice for group in groups for choice in group])
    equations = balancing.equations

    solver = Solver(system.order)
    is_simultaneous = any(len(group) > 1 for group in groups)
    solving = Solve(
        reasons.SolveUnknowns(unknowns=system.unknowns, is_simultaneous=is_simultaneous),
        tuple(solver.solve(equations)),
        is_answer=True,
    )
    results = [solving.found[name] for name in system.unknowns]
    steps = [*setting_up, balancing, solving]
    if negative := [result.name for result in results if system.order.sign(result.value) == -1]:
        steps.append(Remark(reasons.OppositeSense(names=negative)))
    steps += link_remarks(system, solver.values)
    forces = resolve(system, solver.values)
    steps += on_request(system, [*component_steps(forces), *magnitude_steps(forces)])
    if not system.problem.questions:
        of_reactions = reactions.component_steps(system.by_support, solver.values, system.names, system.order)
        steps += deeper(FINEST, of_reactions)
    steps.append(_check(system, solver.values, equations))
    if not system.by_support:
        steps += deeper(FINEST, sketch_polygon(forces))
    no_resultant: dict[str, Answer] = {"x": ZERO, "y": ZERO, "magnitude": ZERO, "moment": ZERO}
    return Solution(steps, results, {force.given.name: force.answers() for force in forces}, no_resultant)


def _equations_for(system: System, chosen: Sequence[Choice]) -> tuple[list[Step], Balance]:
    """With the steps that lead up to them."""
    crossings = [Mark(choice.about, choice.centre) for choice in chosen if choice.is_crossing]
    body = _with_arms(system, crossings)
    points = {mark.at: mark.name for mark in system.body.scene.marks}
    locating = {
        mark.name: crossing_step(mark, body, points, system.names, system.order) for mark in crossings
    }
    equations = tuple(
        resting_on(_equation(replace(choice, body=body), system), locating.get(choice.about))
        for choice in chosen
    )
    reason = reasons.BalanceForces(
        centres={mark.name: mark.at for mark in crossings if not locating[mark.name]},
        has_moments=any(equation.about for equation in equations),
    )
    steps = [*_free_body_steps(system, body), *slope_steps(system), *filter(None, locating.values())]
    return steps, Balance(reason, equations)


def _with_arms(system: System, crossings: Sequence[Mark]) -> FreeBody:
    """A moment centre where two lines of action cross is drawn with those lines, and with every arm."""
    body = system.body
    for centre in crossings:
        scene = body.scene
        lines = ((force.at, centre.at) for force in forces_through(centre.at, body) if force.at != centre.at)
        body = body.with_scene(
            marks=(*scene.marks, centre),
            guides=(*scene.guides, *lines),
            distances=(*scene.distances, *distances_from(centre.at, body, system.order)),
        )
    return body


def _free_body_steps(system: System, body: FreeBody) -> Iterator[Step]:
    """The problem's own figure will do, if it has no supports, masses or moment centres to be drawn anew."""
    if system.by_support or masses_of(system) or body is not system.body:
        yield Isolate(reasons.IsolateBody(has_supports=bool(system.by_support)), body)
    if not system.by_support:
        return
    yield from reactions.support_remarks(system.problem.supports)
    # Forces through one point cannot turn anything, so that freedom says nothing.
    motions = [motion for motion in free_motions_of(system) if system.has_moments or not motion[2]]
    if motions:
        yield Remark(reasons.FreeToMove())


def moment_centres(system: System) -> tuple[dict[str, Point], str]:
    """The lettered points, and a name for one where two unknown forces cross."""
    marked = {mark.name: mark.at for mark in system.body.scene.marks}
    crossing_name = next(letter for letter in spare_letters(system.problem) if letter not in marked)
    return marked if system.has_moments else {}, crossing_name


def _equation(choice: Choice, system: System) -> Equation:
    equation = choice.equation(system.order, numbered=False)
    return replace(equation, uses=(*equation.uses, *system.hypotenuses_in(equation.terms)))


def _check(system: System, values: Mapping[Name, Exact], used: Sequence[Equation]) -> Check:
    """By the sums that were not used. Putting the values back into the others is only for more detail."""
    order = system.order
    body = system.body.with_actions(with_values(system.body.actions, values, order))
    centres, _ = moment_centres(system)
    spare = [name for name in centres if all(name != equation.about for equation in used)]
    moments = [moment_sum(body, centres[name], name, order) for name in spare[:1]]
    sums = [force_sum(body, "x", order), force_sum(body, "y", order)]
    unused = [total for total in sums if all(total.axis != equation.axis for equation in used)]
    if fresh := tuple(equation for equation in (*unused, *moments) if equation.terms):
        sums_forces = any(not equation.about for equation in fresh)
        return Check(reasons.CheckForces(centres={}, about=fresh[-1].about, sums_forces=sums_forces), fresh)
    return Check(reasons.CheckForces(centres={}), (*sums, *moments), depth=FINEST)
