"""How the joints of a frame or truss must move, for its members to bend and stretch as they do."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from math import hypot

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.matrix import rough_solution
from ...algebra.order import Order
from ...algebra.vectors import RIGHT, UP, Direction
from ...model.structure import Member, Support
from ...trace.roles import HORIZONTAL_MOVEMENT, VERTICAL_MOVEMENT
from ..working.conditions import Part
from ..working.names import Names

# A sum of unknown movements, and what it comes to.
Tie = tuple[list[Part], Exact]
Place = tuple[float, float]
# The greatest movement is drawn as this share of the structure's size.
_DRAWN_SHARE = 0.09


def held_lines(support: Support) -> list[Direction]:
    """The directions in which it holds its joint."""
    if support.line:
        return [support.line]
    return [RIGHT] if support.kind == "slider" else [RIGHT, UP]


class JointDisplacements:
    """`of` names each joint's movement to the right and upward."""

    def __init__(self, joints: Sequence[str], names: Names, order: Order) -> None:
        self.order = order
        self.of = {
            joint: (names.of(HORIZONTAL_MOVEMENT, joint), names.of(VERTICAL_MOVEMENT, joint))
            for joint in joints
        }

    def along(self, joint: str, way: Direction, factor: Exact = ONE) -> list[Part]:
        return [
            (share * factor, name)
            for share, name in zip((way.x, way.y), self.of[joint], strict=True)
            if share
        ]

    def apart(self, member: Member, way: Direction) -> list[Part]:
        """How much further its end moves that way than its start."""
        return [*self.along(member.end, way), *self.along(member.start, way, -ONE)]

    def at_supports(
        self, supports: Mapping[str, Support], reactions: Mapping[str, Mapping[str, Exact]]
    ) -> Iterator[Tie]:
        for joint, support in supports.items():
            shortening = reactions[joint]["y"] / support.stiffness if support.stiffness else ZERO
            for line in held_lines(support):
                yield self.along(joint, line), -(support.settlement + shortening) * line.y

    def sizes(self, ties: Sequence[Tie]) -> Mapping[Hashable, float]:
        """For a picture, with any symbols at typical values."""
        size = self.order.size
        return rough_solution(
            [({name: size(factor) for factor, name in parts}, size(value)) for parts, value in ties]
        )


def exaggerated(lines: Sequence[Sequence[tuple[Place, Place]]]) -> tuple[tuple[Place, ...], ...]:
    """Each line's points, moved by their movements scaled up until they show. Empty if nothing moves."""
    places = [place for line in lines for place, _ in line]
    greatest = max(hypot(*movement) for line in lines for _, movement in line)
    if greatest < 1e-300:
        return ()
    shorter, longer = sorted(max(values) - min(values) for values in zip(*places, strict=True))
    # A shallow structure would be swamped by movements in proportion to its span.
    size = min(longer, 4 * shorter) if shorter else longer
    factor = _DRAWN_SHARE * size / greatest
    return tuple(tuple((x + u * factor, y + w * factor) for (x, y), (u, w) in line) for line in lines)
