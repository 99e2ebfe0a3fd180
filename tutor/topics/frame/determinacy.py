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


def degree_of(connectivity: Connectivity, reactions: BySupport) -> int:
    """Refuses one that can move. A motion is a slide, a lift and a turn of each part."""
    frame = connectivity.frame
    place = next((support.place for support in frame.supports.values()), frame.place)
    require_held("frame", reactions, frame.joints, frame.notation.units, place)
    rows = list(_restraints(connectivity, reactions))
    if motions := null_space(rows, 3 * len(connectivity.parts)):
        how = _within(connectivity, motions[0])
        raise UnstableError(
            f"the frame is unstable: {how}. Add a support or a member, or move or remove a hinge", place
        )
    return len(rows) - 3 * len(connectivity.parts) + 3 * sum(part.loops for part in connectivity.parts)


def _row(connectivity: Connectivity, knot: RigidJoint, action: Action) -> list[Exact]:
    before = 3 * connectivity.parts.index(connectivity.part_of[knot])
    return [
        *[ZERO] * before,
        *unit_effect(action, _ORIGIN),
        *[ZERO] * (3 * len(connectivity.parts) - before - 3),
    ]


def _probes(connectivity: Connectivity, joint: str) -> list[Force]:
    return [Force(number(1), way, connectivity.frame.joints[joint], "joint") for way in (RIGHT, UP)]


def _restraints(connectivity: Connectivity, reactions: BySupport) -> Iterator[list[Exact]]:
    for joint, (first, *others) in connectivity.knots_at.items():
        for action in reactions.get(joint, ()):
            yield _row(connectivity, connectivity.clamped(joint) or first, action)
        for other in others:
            for probe in _probes(connectivity, joint):
                yield [
                    a - b
                    for a, b in zip(
                        _row(connectivity, first, probe), _row(connectivity, other, probe), strict=True
                    )
                ]


def _within(connectivity: Connectivity, motion: Sequence[Exact]) -> str:
    joints = connectivity.frame.joints
    moving = [
        joint
        for joint, knots in connectivity.knots_at.items()
        if any(
            total(a * b for a, b in zip(_row(connectivity, knots[0], probe), motion, strict=True))
            for probe in _probes(connectivity, joint)
        )
    ]
    for joint in moving:
        # Two parts that share a moving pin can each turn about a still point only if the three are in line.
        parts = (connectivity.part_of[knot] for knot in connectivity.knots_at[joint])
        pivots = [next((k.joint for k in part.knots if k.joint not in moving), None) for part in parts]
        for first, second in combinations(filter(None, pivots), 2):
            if joints[first] != joints[second]:
                hinges = f"{first}, {joint} and {second}"
                return f"the three hinges {hinges} are in a line, so {joint} can move across it"
    return f"it is a mechanism, in which joint{'s' * (len(moving) > 1)} {', '.join(moving)} can move"
