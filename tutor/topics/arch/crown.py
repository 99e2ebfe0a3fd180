"""The force that the crown hinge puts on one part of an arch."""

from dataclasses import replace

from ...algebra.vectors import RIGHT, UP
from ...mechanics.curved.at_place import LEFT_PART, CutAtPlace, in_words
from ...mechanics.curved.replies import Answering
from ...mechanics.curved.span import CurvedSpan
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.sides import body_on
from ...mechanics.equilibrium.sums import force_sum, moment_sum, with_values
from ...mechanics.replying.forces import Component, force_reply
from ...mechanics.replying.reasons import BalanceAtPlace, SolveAtPlace, WantedPinForce
from ...mechanics.working.elimination import Solver
from ...mechanics.working.names import Names
from ...model.questions import PinForce
from ...trace.body import Force
from ...trace.roles import PIN_FORCE
from ...trace.steps import Balance, Check, Isolate
from . import reasons
from .problem import Arch


def force_at_crown(
    question: PinForce, arch: Arch, span: CurvedSpan, resultants: Resultants, names: Names
) -> Answering:
    """A load on the crown acts on the hinge itself, and so on neither part."""
    order, side, crown = arch.order, question.side, arch.crown
    support = arch.ends[0 if side == LEFT_PART else 1]
    # F_CL and F_CR keep the two parts' forces apart from each other, and from those drawn for the thrust.
    subscript = question.pin + in_words(side)[0].upper()
    axes = {names.of(PIN_FORCE, subscript, axis="x"): RIGHT, names.of(PIN_FORCE, subscript, axis="y"): UP}
    exposed = [Force(name, direction, crown, "internal") for name, direction in axes.items()]
    body, replacing = body_on(span, crown.x, side, exposed, resultants)

    cut = CutAtPlace(span, crown, question.pin, side, side, resultants)
    sums = force_sum(body, "x", order), force_sum(body, "y", order)
    equations = tuple(replace(equation, uses=cut.zero_reactions(side)) for equation in sums)
    solver = Solver(order)
    solving = solver.step(SolveAtPlace(), equations)
    balanced = body.with_actions(with_values(body.actions, solver.values, order))
    moments = moment_sum(balanced, support.at, support.name, order)

    parts = [Component(solving.found[name], direction) for name, direction in axes.items()]
    wanted = WantedPinForce(question=question)
    polar, reply = force_reply(question, wanted, subscript, parts, PIN_FORCE, names, order)
    isolating = reasons.IsolateAtCrown(
        name=question.pin, side=in_words(side), unknowns=list(axes), is_loaded=bool(cut.loads_there)
    )
    steps = [*replacing, Isolate(isolating, body), Balance(BalanceAtPlace(), equations), solving]
    if moments.terms:
        steps.append(Check(reasons.CheckCrownForce(name=support.name), (moments,)))
    return Answering([*steps, *(step.with_facts(point=question.pin) for step in polar)], [reply])
