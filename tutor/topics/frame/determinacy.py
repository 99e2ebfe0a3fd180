"""Whether a frame can move, and whether statics alone can solve it. Both are decided by rank."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from ...algebra.exact import ZERO, Exact, total
from ...algebra.matrix import null_space
from ...algebra.vectors import RIGHT, UP, Point
from ...errors import UnstableError
from ...mechanics.equilibrium.reactions import BySupport, require_held
from ...mechanics.equilibrium.sums import unit_effect
from ...trace.body import Action, Force
from ...trace.formula import number
from .connectivity import Connectivity, RigidJoint

_ORIGIN = Point(ZERO)


def degree_of_indeterminacy(connectivity: Connectivity, reactions: BySupport) -> int:
    """Refuses a frame that can move. A motion is a slide, a lift and a turn of each rigid part."""
    frame = connectivity.frame
    place = next((support.place for support in frame.supports.values()), frame.place)
    require_held("frame", reactions, frame.joints, frame.notation.units, place)
    restraints = list(_restraints(connectivity, reactions))
    freedoms = 3 * len(connectivity.parts)
    if motions := null_space(restraints, freedoms):
        how = _mechanism_in_words(connectivity, motions[0])
        raise UnstableError(
            f"the frame is unstable: {how}. Add a support or a member, or move or remove a hinge", place
        )
    closed_rings = sum(part.closed_rings for part in connectivity.parts)
    return len(restraints) - freedoms + 3 * closed_rings


def _unit_work(connectivity: Connectivity, rigid_joint: RigidJoint, action: Action) -> list[Exact]:
    """The work of a unit value of the action, in each motion of each part."""
    row = [ZERO] * (3 * len(connectivity.parts))
    first = 3 * connectivity.parts.index(connectivity.part_of[rigid_joint])
    row[first : first + 3] = unit_effect(action, _ORIGIN)
    return row


def _unit_forces(connectivity: Connectivity, joint: str) -> list[Force]:
    at = connectivity.frame.joints[joint]
    return [Force(number(1), direction, at, "joint") for direction in (RIGHT, UP)]


def _restraints(connectivity: Connectivity, reactions: BySupport) -> Iterator[list[Exact]]:
    """No support may give way, and the parts at a pin must move together."""
    for joint, (first, *others) in connectivity.rigid_joints_at.items():
        for reaction in reactions.get(joint, ()):
            yield _unit_work(connectivity, connectivity.clamped(joint) or first, reaction)
        for other in others:
            for force in _unit_forces(connectivity, joint):
                on_first = _unit_work(connectivity, first, force)
                on_other = _unit_work(connectivity, other, force)
                yield [work - opposed for work, opposed in zip(on_first, on_other, strict=True)]


def _moves(connectivity: Connectivity, joint: str, motion: Sequence[Exact]) -> bool:
    rigid_joint = connectivity.rigid_joints_at[joint][0]
    rows = (_unit_work(connectivity, rigid_joint, force) for force in _unit_forces(connectivity, joint))
    return any(total(work * amount for work, amount in zip(row, motion, strict=True)) for row in rows)


def _mechanism_in_words(connectivity: Connectivity, motion: Sequence[Exact]) -> str:
    joints = connectivity.frame.joints
    moving = [joint for joint in joints if _moves(connectivity, joint, motion)]
    for joint in moving:
        # Two parts that share a moving pin can each turn about a still point only if the three are in line.
        for first, second in combinations(_pivots(connectivity, joint, moving), 2):
            if joints[first] != joints[second]:
                hinges = f"{first}, {joint} and {second}"
                return f"the three hinges {hinges} are in a line, so {joint} can move across it"
    noun = "joints" if len(moving) > 1 else "joint"
    return f"it is a mechanism, in which {noun} {', '.join(moving)} can move"


def _pivots(connectivity: Connectivity, joint: str, moving: Sequence[str]) -> list[str]:
    """A joint that stays still in each of the parts that meet at this one."""
    pivots = []
    for rigid_joint in connectivity.rigid_joints_at[joint]:
        part = connectivity.part_of[rigid_joint]
        still = [other.joint for other in part.rigid_joints if other.joint not in moving]
        pivots += still[:1]
    return pivots
