"""Whether equilibrium can be met, and gives each unknown of a system of forces just one value."""

from collections.abc import Sequence

from ...algebra.exact import Exact, total
from ...algebra.matrix import null_space
from ...errors import InputError, Place, UnstableError, UnsupportedError
from ...mechanics.equilibrium.sums import unit_effect
from ...trace.body import Couple
from ...trace.formula import Name, value_of
from .problem import ForceSystem
from .scene import ORIGIN
from .system import System

_EQUATIONS_OF_A_BODY, _EQUATIONS_OF_A_PARTICLE = 3, 2


def free_motions_of(system: System) -> Sequence[Sequence[Exact]]:
    """The ways to move that no unknown resists: along x, along y and about the origin."""
    unknowns = (action for action in system.body.actions if isinstance(action.size, Name))
    return null_space([unit_effect(action, ORIGIN) for action in unknowns], _EQUATIONS_OF_A_BODY)


def require_determinate(system: System) -> None:
    place = _place_of_last_unknown(system.problem)
    _require_enough_equations(system, place)
    count = len(system.unknowns)
    free_motions = free_motions_of(system)
    are_dependent = len(free_motions) > _EQUATIONS_OF_A_BODY - count
    how = "are parallel or all pass through one point" if count == 3 else "act along one line"
    if unbalanced := [motion for motion in free_motions if _work_of_known_loads(system, motion)]:
        if system.by_support:
            raise UnstableError(
                f"the body is unstable: its supports let it {'turn' if unbalanced[0][2] else 'slide'}, and "
                "the forces on it do not balance. Check them, or add a support or an unknown force",
                place,
            )
        if are_dependent:
            raise UnstableError(
                f"the system is unstable: the unknown forces {how}, so they cannot hold the others", place
            )
        raise InputError(
            f"no size of the unknown {'forces' if count > 1 else 'force'} can balance the others: "
            "the system is unstable. Check the directions, or add an unknown",
            place,
        )
    if are_dependent:
        raise UnsupportedError(
            f"the system is indeterminate: the unknown forces {how}, so equilibrium cannot tell them apart",
            place,
        )


def _place_of_last_unknown(problem: ForceSystem) -> Place:
    places = [force.place for force in problem.forces if force.direction and force.size is None]
    places += [couple.place for couple in problem.couples if couple.size is None]
    places += [support.place for support in problem.supports]
    return places[-1]


def _require_enough_equations(system: System, place: Place) -> None:
    count = len(system.unknowns)
    if system.has_moments:
        what, equations = "a rigid body", _EQUATIONS_OF_A_BODY
    else:
        what, equations = "forces through one point", _EQUATIONS_OF_A_PARTICLE
    if count > equations:
        remedy = (
            "Take away a support, or give a size to a force"
            if system.by_support
            else "Give a size to the others"
        )
        raise UnsupportedError(
            f"there are too many unknowns: {count}, where equilibrium of {what} gives only "
            f"{equations} equations. {remedy}",
            place,
        )
    if (
        sum(isinstance(action, Couple) and isinstance(action.size, Name) for action in system.body.actions)
        > 1
    ):
        raise UnsupportedError(
            "there are too many unknowns: equilibrium gives only the sum of the unknown couples. "
            "Give a size to all but one",
            place,
        )


def _work_of_known_loads(system: System, motion: Sequence[Exact]) -> Exact:
    """Their virtual work in a motion along x, along y and about the origin."""
    return total(
        value_of(action.size, {}) * effect * movement
        for action in system.body.actions
        if not isinstance(action.size, Name)
        for effect, movement in zip(unit_effect(action, ORIGIN), motion, strict=True)
    )
