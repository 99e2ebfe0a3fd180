"""Whether a frame can move, and whether statics alone can solve it. Both are decided by rank."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from ...algebra.exact import ZERO, Exact, total
from ...algebra.matrix import null_space
from ...algebra.plane import RIGHT, UP, Point
from ...errors import UnstableError
from ...statics.equilibrium import unit_effect
from ...statics.reactions import BySupport, require_held
from ...trace.body import Action, Force
from ...trace.formula import number
from .anatomy import Anatomy, Knot

_ORIGIN = Point(ZERO)


def degree_of(anatomy: Anatomy, reactions: BySupport) -> int:
    """Refuses one that can move. A motion is a slide, a lift and a turn of each part."""
    frame = anatomy.frame
    place = next((support.place for support in frame.supports.values()), frame.place)
    require_held("frame", reactions, frame.joints, frame.notation.units, place)
    rows = list(_restraints(anatomy, reactions))
    if motions := null_space(rows, 3 * len(anatomy.parts)):
        how = _within(anatomy, motions[0])
        raise UnstableError(
            f"the frame is unstable: {how}. Add a support or a member, or move or remove a hinge", place
        )
    return len(rows) - 3 * len(anatomy.parts) + 3 * sum(part.loops for part in anatomy.parts)


def _row(anatomy: Anatomy, knot: Knot, action: Action) -> list[Exact]:
    before = 3 * anatomy.parts.index(anatomy.part_of[knot])
    return [*[ZERO] * before, *unit_effect(action, _ORIGIN), *[ZERO] * (3 * len(anatomy.parts) - before - 3)]


def _probes(anatomy: Anatomy, joint: str) -> list[Force]:
    return [Force(number(1), way, anatomy.frame.joints[joint], "joint") for way in (RIGHT, UP)]


def _restraints(anatomy: Anatomy, reactions: BySupport) -> Iterator[list[Exact]]:
    for joint, (first, *others) in anatomy.knots_at.items():
        for action in reactions.get(joint, ()):
            yield _row(anatomy, anatomy.clamped(joint) or first, action)
        for other in others:
            for probe in _probes(anatomy, joint):
                yield [
                    a - b
                    for a, b in zip(_row(anatomy, first, probe), _row(anatomy, other, probe), strict=True)
                ]


def _within(anatomy: Anatomy, motion: Sequence[Exact]) -> str:
    joints = anatomy.frame.joints
    moving = [
        joint
        for joint, knots in anatomy.knots_at.items()
        if any(
            total(a * b for a, b in zip(_row(anatomy, knots[0], probe), motion, strict=True))
            for probe in _probes(anatomy, joint)
        )
    ]
    for joint in moving:
        # Two parts that share a moving pin can each turn about a still point only if the three are in line.
        parts = (anatomy.part_of[knot] for knot in anatomy.knots_at[joint])
        pivots = [next((k.joint for k in part.knots if k.joint not in moving), None) for part in parts]
        for first, second in combinations(filter(None, pivots), 2):
            if joints[first] != joints[second]:
                hinges = f"{first}, {joint} and {second}"
                return f"the three hinges {hinges} are in a line, so {joint} can move across it"
    return f"it is a mechanism, in which joint{'s' * (len(moving) > 1)} {', '.join(moving)} can move"
