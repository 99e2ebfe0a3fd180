"""Forces that balance for only one value of a symbol."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import ZERO
from ...mechanics.backwards.mechanism import Held, Mechanism, held_by, require_only
from ...mechanics.backwards.reasons import BalanceSystem
from ...mechanics.backwards.unknown import Unknown
from ...mechanics.equilibrium.plan import Choice, choices_for
from ...mechanics.equilibrium.reactions import reaction_answers, support_remarks
from ...mechanics.working.reasons import Summary
from ...model.questions import ReactionAt
from ...trace.equations import Equation
from ...trace.steps import Balance, Isolate, Remark, Summarise
from ...trace.trace import Answer, Trace
from . import reasons
from .balancing import moment_centres
from .masses import masses_of
from .problem import ForceSystem
from .questions import OfForce
from .replies import Replying
from .resolving import component_steps, magnitude_steps, on_request, resolve, slope_steps
from .solution import Solution
from .solve import as_given, opening_steps
from .system import System, system_of


def as_mechanism(problem: ForceSystem, unknown: Unknown) -> Mechanism:
    require_only((OfForce, ReactionAt), "an unknown force, a reaction or components", unknown)
    system = system_of(problem)
    held = _held(system, unknown)
    forces = resolve(system, held.values)
    opening = opening_steps(system)
    if system.by_support or masses_of(system):
        isolating = Isolate(reasons.IsolateBody(has_supports=bool(system.by_support)), system.body)
        opening += [isolating, *support_remarks(problem.supports)]
    opening += [*slope_steps(system), *held.opening]
    results = list(held.results.values())
    closing = [*held.closing, *on_request(system, [*component_steps(forces), *magnitude_steps(forces)])]
    if negative := [result.name for result in results if system.order.sign(result.value) == -1]:
        closing.append(Remark(reasons.OppositeSense(names=negative)))
    no_resultant: dict[str, Answer] = dict.fromkeys(("x", "y", "magnitude", "moment"), ZERO)
    by_name = {force.given.name: force.answers() for force in forces}
    replying = Replying(system, Solution([*opening, *closing], results, by_name, no_resultant))
    replies = replying.replies()
    pages = tuple(opening), (*replying.steps[len(opening) :], Summarise(Summary(), tuple(results)))
    statement = reasons.ForcesStatement(
        unknowns=system.unknowns, turns=system.has_moments, count=len(problem.forces)
    )
    reactions = {"reactions": reaction_answers(system.by_support)} if system.by_support else {}
    answers = {"forces": by_name, "resultant": no_resultant, **reactions}
    return Mechanism(
        Trace(problem, Isolate(statement, as_given(system)), pages, answers, replies=replies), held
    )


def _held(system: System, unknown: Unknown) -> Held:
    def introduce(chosen: Sequence[Choice], equations: tuple[Equation, ...]) -> Balance:
        reason = BalanceSystem(
            axes=[choice.axis for choice in chosen if choice.axis != "moment"],
            centres={choice.about: choice.centre for choice in chosen if choice.axis == "moment"},
            lettered=[mark.name for mark in system.body.scene.marks],
        )
        with_slopes = (replace(own, uses=(*own.uses, *system.hypotenuses_in(own.terms))) for own in equations)
        return Balance(reason, tuple(with_slopes))

    held = held_by(choices_for(system.body, *moment_centres(system)), {}, introduce, unknown)
    drawn = [system.name_of[force.name] for force in system.problem.forces]
    return replace(held, given_a_way=[name for name in drawn if name in held.results])
