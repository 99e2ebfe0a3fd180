"""Forces that balance for only one value of a symbol."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import ZERO
from ...algebra.vectors import Point
from ...mechanics.backwards.mechanism import Mechanism, held_by, require_only
from ...mechanics.backwards.reasons import BalanceSystem
from ...mechanics.backwards.unknown import Unknown
from ...mechanics.equilibrium.plan import Choice, choices_for
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.body import Force
from ...trace.equations import Equation
from ...trace.formula import Name
from ...trace.steps import Balance, Isolate, Remark, Summarise
from ...trace.trace import Trace
from . import reasons
from .problem import ForceSystem
from .resolving import component_steps, magnitude_steps, resolve, slope_steps
from .system import ORIGIN, System, system_of


def as_mechanism(problem: ForceSystem, unknown: Unknown) -> Mechanism:
    require_only((), "an unknown force, by its name", unknown)
    system = system_of(problem)
    *letters, crossing_name = sorted("ABCDEGHJSUK", key=lambda letter: letter in "".join(system.name_of))[:4]

    def introduce(chosen: Sequence[Choice], equations: tuple[Equation, ...]) -> Balance:
        reason = BalanceSystem(
            axes=[choice.axis for choice in chosen if choice.axis != "moment"],
            centres={choice.about: choice.centre for choice in chosen if choice.axis == "moment"},
        )
        with_slopes = (replace(own, uses=(*own.uses, *system.hypotenuses_in(own.terms))) for own in equations)
        return Balance(reason, tuple(with_slopes))

    held = held_by(choices_for(system.body, _centres(system, letters), crossing_name), {}, introduce, unknown)
    forces = resolve(system, held.values)
    signs = Remark(reasons.SignsOfForces(turns=system.has_moments))
    summary = Summarise(Summary(), tuple(held.results.values()))
    pages = (
        (*preliminaries(problem), signs, *slope_steps(system), *held.opening),
        (*held.closing, *component_steps(forces), *magnitude_steps(forces), summary),
    )
    statement = reasons.ForcesStatement(
        unknowns=system.unknowns, turns=system.has_moments, count=len(problem.forces)
    )
    answers = {
        "forces": {force.given.name: force.answers() for force in forces},
        "resultant": dict.fromkeys(("x", "y", "magnitude", "moment"), ZERO),
    }
    return Mechanism(Trace(problem, Isolate(statement, system.body), pages, answers), held)


def _centres(system: System, letters: Sequence[str]) -> dict[str, Point]:
    """The origin, and the points where unknown forces act."""
    if not system.has_moments:
        return {}
    forces = (action for action in system.body.actions if isinstance(action, Force))
    points = dict.fromkeys(
        force.at for force in forces if isinstance(force.size, Name) and force.at != ORIGIN
    )
    return {"O": ORIGIN, **dict(zip(letters, points, strict=False))}
