"""A picture of each way in which a structure can move."""

from collections.abc import Sequence
from dataclasses import replace
from math import dist, hypot

from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.body import FreeBody
from ...trace.scene import Mark
from ...trace.steps import Depict
from ..deformation.joint_displacements import Place, exaggerated
from . import reasons
from .assembly import Assembly
from .motions import Motion, RigidMotion
from .pieces import Piece

# A sentence goes through no more pieces than this, and names no piece with more joints.
_MOST_PIECES, _MOST_JOINTS = 4, 8
# As shares of the structure's size: how far off a centre may be and still be drawn, and how far a beam that
# slides along itself is drawn from its axis.
_FURTHEST_CENTRE, _CLEARANCE = 1.5, 0.05


def moving_as_a_whole(assembly: Assembly, motion: RigidMotion, order: Order) -> Depict:
    moved = {joint: motion.at(at) for joint, at in assembly.joints.items()}
    picture = _picture(assembly, moved, order)
    movement = _movement(assembly, motion, "")
    centre = motion.centre
    if centre and not movement.pivot and _is_near(assembly, centre, order):
        free_letters = (letter for letter in ("O", "Q", "O1") if letter not in assembly.joints)
        movement = movement._replace(pivot=next(free_letters, "O′"))
        picture = picture.with_scene(
            marks=(*picture.scene.marks, Mark(movement.pivot, centre)),
            guides=tuple((assembly.joints[joint], centre) for joint in assembly.supported),
        )
    reason = reasons.WholeMoves(movement=movement, is_raised=_slides_along_itself(assembly, moved))
    return Depict(reason, picture)


def folding(assembly: Assembly, motion: Motion, pieces: Sequence[Piece], order: Order) -> Depict:
    moving = [piece for piece in pieces if piece.moves]
    is_told = len(moving) <= _MOST_PIECES and all(len(piece.joints) <= _MOST_JOINTS for piece in moving)
    movements = [_movement(assembly, piece.motion, assembly.label(piece.joints)) for piece in moving]
    movements.sort(key=lambda movement: not movement.pivot)
    reason = reasons.PartsMove(
        movements=movements if is_told else [], has_still_part=len(moving) < len(pieces)
    )
    return Depict(reason, _picture(assembly, motion, order))


def _movement(assembly: Assembly, motion: RigidMotion, part: str) -> reasons.Movement:
    centre = motion.centre
    lettered = (mark.name for mark in assembly.structure.scene.marks if mark.at == centre)
    return reasons.Movement(part, next(lettered, ""), centre, bool(motion.slide), bool(motion.lift))


def _picture(assembly: Assembly, motion: Motion, order: Order) -> FreeBody:
    """To scale, even for a beam. A hinge that has moved is a line of one point."""
    places = {joint: _place(at, order) for joint, at in assembly.joints.items()}
    moves = _down_or_right({joint: _place(move, order) for joint, move in motion.items()})
    paths = [*assembly.bars, *((hinge,) for hinge in assembly.hinges)]
    lines = exaggerated([[(places[joint], moves[joint]) for joint in path] for path in paths])
    if _slides_along_itself(assembly, motion):
        clearance = _CLEARANCE * _size(assembly, order)
        lines = tuple(tuple((x, y + clearance) for x, y in line) for line in lines)
    scene = replace(
        assembly.structure.scene,
        bars=tuple((assembly.joints[start], assembly.joints[end]) for start, end in assembly.bars),
        curves=(),
        dimensions=(),
        distances=(),
        is_level=False,
        deflected_shape=lines,
    )
    return FreeBody((), scene)


def _down_or_right(moves: dict[str, Place]) -> dict[str, Place]:
    """Either sense would do; this is the one that loads are likely to cause."""
    x, y = max(moves.values(), key=lambda move: hypot(*move))
    sense = 1 if x > y else -1
    return {joint: (sense * x, sense * y) for joint, (x, y) in moves.items()}


def _slides_along_itself(assembly: Assembly, motion: Motion) -> bool:
    is_level = len({at.y for at in assembly.joints.values()}) == 1
    return is_level and not any(move.y for move in motion.values())


def _is_near(assembly: Assembly, point: Point, order: Order) -> bool:
    nearest = min(dist(_place(point, order), _place(at, order)) for at in assembly.joints.values())
    return nearest <= _FURTHEST_CENTRE * _size(assembly, order)


def _size(assembly: Assembly, order: Order) -> float:
    places = [_place(at, order) for at in assembly.joints.values()]
    across, up = [x for x, _ in places], [y for _, y in places]
    return max(max(across) - min(across), max(up) - min(up))


def _place(point: Point, order: Order) -> Place:
    return order.size(point.x), order.size(point.y)
