"""The extra equation that each hinge gives."""

from collections.abc import Iterator

from ...algebra.exact import Exact
from ...algebra.vectors import DOWN, RIGHT, Point
from ...mechanics.equilibrium.reasons import BalanceHinge
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.sides import actions_on, body_on, stretches
from ...mechanics.equilibrium.span import Span
from ...mechanics.equilibrium.sums import moment_sum
from ...mechanics.working.names import Names
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Equation
from ...trace.formula import Name
from ...trace.roles import CUT_FORCE
from ...trace.steps import Balance, Cut, Isolate, Remark, Step
from . import reasons


def hinge_pages(
    span: Span, structure: FreeBody, labels: dict[Exact, str], resultants: Resultants, names: Names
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
            Cut(
                reasons.CutHinge(**facts),
                structure.with_scene(cuts=(Point(hinge),), dimensions=(), distances=()),
            )
        ]
        steps += [
            *replacements,
            Isolate(reasons.IsolateHinge(**facts), body),
            Balance(BalanceHinge(name=labels[hinge], side="right" if side > 0 else "left"), (equation,)),
        ]
        if len(waiting) == len(span.hinges) - 1:
            steps.append(Remark(reasons.HingeForceSum(exposed=exposed)))
        yield steps, equation


def _unknowns(actions: list[Action]) -> set[Name]:
    """Those with a moment about a hinge, which a force along the beam has not."""
    turning = (action for action in actions if not isinstance(action, Force) or action.direction.y)
    return {action.size for action in turning if isinstance(action.size, Name)}


def _free_body(
    span: Span, hinge: Exact, side: int, label: str, resultants: Resultants, names: Names
) -> tuple[FreeBody, list[Step], list[Name]]:
    senses = {"V": DOWN, "N": RIGHT} if span.has_axial_forces else {"V": DOWN}
    exposed = [names.of(CUT_FORCE, label, letter=letter) for letter in senses]
    at_hinge = [
        Force(name, sense.signed(-side), Point(hinge), "internal")
        for name, sense in zip(exposed, senses.values(), strict=True)
    ]
    return *body_on(span, hinge, side, at_hinge, resultants), exposed
