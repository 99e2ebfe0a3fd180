"""The force and couple on a member's end, from all that acts on the frame beyond that end."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import Exact
from ...algebra.vectors import RIGHT, UP
from ...mechanics.equilibrium.sums import force_terms, moment_terms, signed, with_values
from ...mechanics.working.defining import summed
from ...trace.body import Action
from ...trace.equations import Derivation, Sense, Term
from ...trace.formula import Name
from ...trace.roles import COUNTER_CLOCKWISE, Role
from ...trace.steps import Evaluate, Step
from . import reasons
from .bodies import FreeBodies
from .connectivity import MemberEnd
from .roles import END_COUPLE, END_FORCE_X, END_FORCE_Y
from .sources import results_in, zero_actions


@dataclass(frozen=True)
class EndSum:
    """A sum with no terms needs no `working`. It is zero because its `sources` are."""

    working: Derivation | None
    sources: tuple[Name, ...]


@dataclass(frozen=True)
class EndForces:
    end: MemberEnd
    horizontal: EndSum
    vertical: EndSum
    couple: EndSum
    steps: Sequence[Step]


def actions_beyond(end: MemberEnd, bodies: FreeBodies) -> list[Action]:
    part = bodies.connectivity.beyond(end)
    at_joints = [action for rigid_joint in part.rigid_joints for action in bodies.acting_on(rigid_joint)]
    return at_joints + [action for member in part.members for action in bodies.loading.actions[member]]


def end_forces(end: MemberEnd, bodies: FreeBodies, values: Mapping[Name, Exact]) -> EndForces:
    """`values` hold every reaction and every force at a pin."""
    order, at = bodies.frame.order, bodies.frame.joints[end.joint]
    actions = actions_beyond(end, bodies)
    known, zeros = with_values(actions, values, order), zero_actions(actions, values)

    def sum_of(role: Role, sense: Sense, terms_of: Callable[[Sequence[Action]], Iterable[Term]]) -> EndSum:
        terms, zero_results = list(terms_of(known)), results_in(terms_of(zeros))
        if not terms:
            return EndSum(None, zero_results)
        name = bodies.names.of(role, end.joint)
        return EndSum(summed(name, signed(terms), sense).using(*results_in(terms), *zero_results), (name,))

    horizontal = sum_of(END_FORCE_X, RIGHT, lambda acting: force_terms(acting, "x", order))
    vertical = sum_of(END_FORCE_Y, UP, lambda acting: force_terms(acting, "y", order))
    couple = sum_of(END_COUPLE, COUNTER_CLOCKWISE, lambda acting: moment_terms(acting, at, order))
    steps: list[Step] = []
    if working := tuple(total.working for total in (horizontal, vertical, couple) if total.working):
        members = bodies.connectivity.beyond(end).members
        steps.append(Evaluate(reasons.EndForces(joint=end.joint, members=members), working))
    return EndForces(end, horizontal, vertical, couple, steps)
