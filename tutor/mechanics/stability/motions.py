"""The small movements that strain no part and move no support. They are found by rank."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.matrix import independent, null_space, sparse_null_space
from ...algebra.vectors import RIGHT, UP, Point
from ...trace.body import Action, Couple, Force
from ...trace.formula import number
from ..equilibrium.sums import unit_effect
from .assembly import Assembly, Part

# How far each joint moves to the right and upward.
Motion = Mapping[str, Point]
# A sum of the joints' movements that must be zero. Joint k has the columns 2k and 2k + 1.
_Row = dict[int, Exact]
_ORIGIN = Point(ZERO)


class RigidMotion(NamedTuple):
    """The movement of the origin, and a counter-clockwise turn about it."""

    slide: Exact
    lift: Exact
    turn: Exact

    def at(self, point: Point) -> Point:
        return Point(self.slide - self.turn * point.y, self.lift + self.turn * point.x)

    @property
    def centre(self) -> Point | None:
        """The point that stays still. A slide has none."""
        return Point(-self.lift / self.turn, self.slide / self.turn) if self.turn else None


class Freedoms(NamedTuple):
    """Independent ways to move: `as_a_whole`, and the `mechanisms` in which its shape changes."""

    as_a_whole: Sequence[RigidMotion]
    mechanisms: Sequence[Motion]

    @property
    def in_all(self) -> int:
        return len(self.as_a_whole) + len(self.mechanisms)


def freedoms_of(assembly: Assembly) -> Freedoms:
    as_a_whole = _rigid_motions(assembly)
    rows = _rows(_held_as_a_whole(assembly) if as_a_whole else assembly)
    vectors = sparse_null_space(rows, 2 * len(assembly.joints))
    mechanisms = [
        dict(zip(assembly.joints, map(Point, vector[::2], vector[1::2]), strict=True)) for vector in vectors
    ]
    return Freedoms(as_a_whole, mechanisms)


def are_held(assembly: Assembly, parts: Sequence[Part], still: Iterable[str]) -> bool:
    """Whether these parts alone cannot move, on their own supports and on joints that are `still`."""
    joints = {joint: assembly.joints[joint] for part in parts for joint in part.joints}
    own = [force for force in assembly.forces if assembly.joint_at[force.at] in joints]
    pins = [force for joint in still if joint in joints for force in _pin_at(joints[joint])]
    alone = replace(assembly, joints=joints, parts=parts, reactions={"": [*own, *pins]})
    return len(independent(_rows(alone))) == 2 * len(joints)


def keeps_its_shape(assembly: Assembly) -> bool:
    """Whether, taken off its supports, it can move only as a whole."""
    return len(independent(_rows(replace(assembly, reactions={})))) == 2 * len(assembly.joints) - 3


def motion_of(part: Part, motion: Motion, joints: Mapping[str, Point]) -> RigidMotion:
    first, second = part.joints[:2]
    reach, apart = joints[second].offset_from(joints[first]), motion[second].offset_from(motion[first])
    turn = apart.y / reach.x if reach.x else -apart.x / reach.y
    return RigidMotion(
        motion[first].x + turn * joints[first].y, motion[first].y - turn * joints[first].x, turn
    )


def _rigid_motions(assembly: Assembly) -> list[RigidMotion]:
    """Slides come first, and a turn is about a support where there is a choice."""
    motions = [RigidMotion(*motion) for motion in _allowed_by(assembly.restraints)]
    if len(motions) < 2:
        return motions
    if not assembly.forces:
        first_joint = next(iter(assembly.joints.values()))
        return [RigidMotion(ONE, ZERO, ZERO), RigidMotion(ZERO, ONE, ZERO), _turn_about(first_joint)]
    force = assembly.forces[0]
    return [RigidMotion(-force.direction.y, force.direction.x, ZERO), _turn_about(force.at)]


def _turn_about(centre: Point) -> RigidMotion:
    return RigidMotion(centre.y, -centre.x, ONE)


def _allowed_by(restraints: Sequence[Action]) -> list[list[Exact]]:
    return null_space([unit_effect(restraint, _ORIGIN) for restraint in restraints], 3)


def _pin_at(at: Point) -> list[Force]:
    return [Force(number(1), direction, at, "reaction") for direction in (RIGHT, UP)]


def _held_as_a_whole(assembly: Assembly) -> Assembly:
    """With just enough restraints added that it can move only by changing its shape."""
    joint = next(iter(assembly.supported or assembly.joints))
    clamp = Couple(number(1), 1, assembly.joints[joint], "reaction")
    held = list(assembly.restraints)
    candidates: list[Action] = [*_pin_at(clamp.at), clamp]
    for restraint in candidates:
        if len(_allowed_by([*held, restraint])) < len(_allowed_by(held)):
            held.append(restraint)
    clamped = assembly.parts_at[joint][0] if clamp in held else None
    parts = [replace(part, is_clamped=True) if part is clamped else part for part in assembly.parts]
    return replace(assembly, parts=parts, reactions={"": held})


def _rows(assembly: Assembly) -> list[_Row]:
    """In the order of their joints, which keeps the elimination short."""
    column = {joint: 2 * index for index, joint in enumerate(assembly.joints)}
    rows = [row for part in assembly.parts for row in _rigidity(part, assembly.joints, column)]
    for force in assembly.forces:
        horizontal = column[assembly.joint_at[force.at]]
        rows.append({horizontal: force.direction.x, horizontal + 1: force.direction.y})
    return sorted(rows, key=max)


def _rigidity(part: Part, joints: Mapping[str, Point], column: Mapping[str, int]) -> Iterator[_Row]:
    """Its first two joints keep their distance, and every other joint turns with the line between them."""
    first, second, *others = part.joints

    def apart(*terms: tuple[str, Exact, Exact]) -> _Row:
        """Each term is a joint's movement from the first, along a line."""
        row = {column[first]: ZERO, column[first] + 1: ZERO}
        for joint, x, y in terms:
            row |= {column[joint]: x, column[joint] + 1: y}
            row[column[first]] -= x
            row[column[first] + 1] -= y
        return row

    run, rise = joints[second].offset_from(joints[first]).in_plane
    yield apart((second, run, rise))
    if part.is_clamped:
        yield apart((second, -rise, run))
    # The turn, per unit of the second joint's movement to the right and upward.
    per_x, per_y = (ZERO, run**-1) if run else (-(rise**-1), ZERO)
    for joint in others:
        x, y = joints[joint].offset_from(joints[first]).in_plane
        yield apart((joint, ONE, ZERO), (second, y * per_x, y * per_y))
        yield apart((joint, ZERO, ONE), (second, -x * per_x, -x * per_y))
