"""The extra equation that each hinge gives."""

from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.plane import DOWN, RIGHT, Point
from ...algebra.units import FORCE
from ...statics.equilibrium import moment_sum
from ...statics.names import Names
from ...statics.resultants import Resultants
from ...statics.sides import actions_on, body_on, stretches
from ...statics.span import Span
from ...trace.body import Action, Body, Force
from ...trace.equations import Equation
from ...trace.formula import Name
from ...trace.steps import Balance, Cut, Isolate, Remark, Step


def hinge_pages(
    span: Span, structure: Body, labels: dict[Exact, str], resultants: Resultants, names: Names
) -> Iterator[tuple[list[Step], Equation]]:
    """In the order that settles one unknown at a time, where there is such an order."""
    waiting = list(span.hinges)
    settled: set[Name] = set()

    def effort(choice: tuple[Exact, int]) -> tuple[int, int]:
        actions = actions_on(span, *choice)
        return len(_unknowns(actions) - settled), len(actions) + len(stretches(span, *choice))

    while waiting:
        hinge, side = min(((hinge, side) for hinge in waiting for side in (1, -1)), key=effort)
        unknowns = _unknowns(actions_on(span, hinge, side))
        others = _unknowns(actions_on(span, hinge, -side))
        facts = {
            "name": labels[hinge],
            "side": "right" if side > 0 else "left",
            "has_fewer_unknowns": len(unknowns - settled) < len(others - settled),
            "is_tie": effort((hinge, side)) == effort((hinge, -side)),
        }
        waiting.remove(hinge)
        if len(unknowns - settled) == 1:
            settled |= unknowns
        body, replacements, exposed = _free_body(span, hinge, side, labels[hinge], resultants, names)
        equation = moment_sum(body, Point(hinge), labels[hinge], span.order, numbered=True)
        steps: list[Step] = [
            Cut("hinge", replace(structure, cuts=(Point(hinge),), chain=(), distances=()), facts=facts)
        ]
        steps += [
            *replacements,
            Isolate("hinge", body, facts=facts),
            Balance("hinge", (equation,), facts=facts),
        ]
        if len(waiting) == len(span.hinges) - 1:
            steps.append(Remark("hinge_force_sum", facts={"exposed": exposed}))
        yield steps, equation


def _unknowns(actions: list[Action]) -> set[Name]:
    """Those with a moment about a hinge, which a force along the beam has not."""
    turning = (action for action in actions if not isinstance(action, Force) or action.direction.y)
    return {action.size for action in turning if isinstance(action.size, Name)}


def _free_body(
    span: Span, hinge: Exact, side: int, label: str, resultants: Resultants, names: Names
) -> tuple[Body, list[Step], list[Name]]:
    senses = {"V": DOWN, "N": RIGHT} if span.has_axial_forces else {"V": DOWN}
    exposed = [names.named(letter, label, FORCE) for letter in senses]
    at_hinge = [
        Force(name, sense.signed(-side), Point(hinge), "internal")
        for name, sense in zip(exposed, senses.values(), strict=True)
    ]
    return *body_on(span, hinge, side, at_hinge, resultants), exposed
