"""The picture of a frame's deflected shape."""

from collections.abc import Hashable, Iterator, Mapping

from ...mechanics.deformation.joint_displacements import Place, exaggerated
from ...mechanics.deformation.reasons import DepictDeflected
from ...model.structure import Member
from ...trace.steps import Depict, Step
from .deformation import Deformation

_POINTS_TO_A_SEGMENT = 12


def deflected_shape(deformation: Deformation) -> Iterator[Step]:
    """There is none if nothing moves."""
    ties = [support.tie for support in deformation.supports]
    ties += [tie for deformed in deformation.members.values() for tie in deformed.ties]
    moves = deformation.displacements.sizes(ties)
    if lines := exaggerated([list(_points(deformation, member, moves)) for member in deformation.members]):
        structure = deformation.bodies.structure
        picture = structure.with_scene(dimensions=(), lengths=(), distributed_loads=(), deflected_shape=lines)
        yield Depict(DepictDeflected(), picture.with_actions(()))


def _points(
    deformation: Deformation, member: Member, moves: Mapping[Hashable, float]
) -> Iterator[tuple[Place, Place]]:
    """Each with its movement. Multiplying by a complex direction turns the member's axes to the plane's."""
    frame, deformed = deformation.bodies.frame, deformation.members[member]
    size, first_joint = frame.order.size, frame.joints[member.start]
    origin = complex(size(first_joint.x), size(first_joint.y))
    direction = complex(size(member.direction.x), size(member.direction.y))
    horizontal, vertical = deformation.displacements.of[member.start]
    movement_of_origin = complex(moves[horizontal], moves[vertical])
    strain, rotation = size(deformed.elongation / member.length), moves[deformed.start_rotation]
    for curve in deformed.curves:
        start, end = size(curve.interval.start), size(curve.interval.end)
        for index in range(_POINTS_TO_A_SEGMENT + 1):
            x = start + (end - start) * index / _POINTS_TO_A_SEGMENT
            along, across = strain * x, rotation * x + size(curve.offset, x)
            place = origin + direction * x
            movement = movement_of_origin + direction * complex(along, across)
            yield (place.real, place.imag), (movement.real, movement.imag)
