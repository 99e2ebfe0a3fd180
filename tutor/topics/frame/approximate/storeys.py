"""A frame as the portal and cantilever methods need it: storeys of whole bays, pushed sideways at joints."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ....algebra.exact import Exact
from ....errors import InputError, Place
from ....model.structure import LineLoad, Member, PointLoad
from ..problem import Frame
from . import PORTAL


@dataclass(frozen=True)
class Storey:
    """They are numbered from the ground. Its `columns` and their `heads` go from left to right.

    `above` are all the joints above its hinges.
    """

    number: int
    floor: Exact
    ceiling: Exact
    columns: Sequence[Member]
    heads: Sequence[str]
    above: Sequence[str]
    is_on_pins: bool

    @property
    def hinge_level(self) -> Exact:
        return self.floor if self.is_on_pins else (self.floor + self.ceiling) / 2


def storeys_of(frame: Frame) -> list[Storey]:
    """From the ground up. A frame that these methods do not cover is refused."""
    _require_square_and_rigid(frame)
    _require_sideways_loads(frame)
    size, joints = frame.order.size, frame.joints
    levels = sorted({at.y for at in joints.values()}, key=size)
    _require_level_bases(frame, levels[0])
    is_on_pins = all(support.kind == "pin" for support in frame.supports.values())
    storeys = []
    for number, (floor, ceiling) in enumerate(pairwise(levels), 1):
        columns = sorted(_between(frame, floor, ceiling), key=lambda column: size(joints[column.start].x))
        heads = [_joint_at(frame, column, ceiling) for column in columns]
        above = [joint for joint, at in joints.items() if at.y in levels[number:]]
        storeys.append(Storey(number, floor, ceiling, columns, heads, above, is_on_pins and number == 1))
    _require_whole_bays(frame, storeys)
    return storeys


def _between(frame: Frame, lower: Exact, upper: Exact) -> list[Member]:
    """The members with an end at each of these levels."""
    joints = frame.joints
    return [
        member for member in frame.members if {joints[member.start].y, joints[member.end].y} == {lower, upper}
    ]


def _joint_at(frame: Frame, column: Member, level: Exact) -> str:
    return column.start if frame.joints[column.start].y == level else column.end


def _refusal(frame: Frame, needs: str, place: Place | None = None, advice: str = "") -> InputError:
    advice = advice or "remove 'method' for the exact solution"
    return InputError(f"the {frame.method.name} method needs {needs}; {advice}", place or frame.method.place)


def _require_square_and_rigid(frame: Frame) -> None:
    for member in frame.members:
        if member.direction.is_inclined:
            raise _refusal(frame, f"level girders and upright columns, but {member.name} is sloping")
        for joint in (member.start, member.end):
            if joint in frame.hinges or joint in member.released:
                raise _refusal(
                    frame,
                    f"rigid joints, but {member.name} is pinned at {joint}",
                    advice="the method puts in its own hinges, so remove that one, or else remove 'method'",
                )


def _require_sideways_loads(frame: Frame) -> None:
    needs = "every load to be a sideways force at a joint"
    for given in frame.member_loads:
        place = given.load.place if isinstance(given.load, LineLoad) else None
        advice = "for loads on girders, use method: inflection-points"
        if not given.member.direction.x:
            advice = "give each floor its share of that load, as a force at a joint"
        raise _refusal(frame, f"{needs}, but there is a load along {given.member.name}", place, advice)
    for at_joint in frame.joint_loads:
        if not isinstance(at_joint.load, PointLoad) or at_joint.load.direction.y:
            advice = "give it direction: right or left, or remove 'method' for the exact solution"
            raise _refusal(frame, f"{needs}, and the one at {at_joint.joint} is not", at_joint.place, advice)


def _require_level_bases(frame: Frame, ground: Exact) -> None:
    first, *_ = supports = list(frame.supports.values())
    for support in supports:
        if support.kind not in ("fixed", "pin") or support.kind != first.kind:
            needs = f"bases that are all fixed or all pinned, and not mixed, but {support.name} is "
            kind = {"fixed": "fixed", "pin": "pinned"}.get(support.kind, f"a {support.kind}")
            raise _refusal(frame, needs + kind, support.place)
        if support.at.y != ground:
            raise _refusal(frame, f"all its bases at one level, but {support.name} is higher", support.place)
    for joint, at in frame.joints.items():
        if at.y == ground and joint not in frame.supports:
            raise _refusal(frame, f"a support under every column, but {joint} has none")
    for girder in _between(frame, ground, ground):
        raise _refusal(frame, f"each base to hold only a column, but {girder.name} lies on the ground")


def _require_whole_bays(frame: Frame, storeys: Sequence[Storey]) -> None:
    placed = {column for storey in storeys for column in storey.columns}
    for member in frame.members:
        if not member.direction.x and member not in placed:
            raise _refusal(frame, f"columns that are one storey high, but {member.name} passes a floor")
    for storey in storeys:
        bays = {frozenset(heads): heads for heads in pairwise(storey.heads)}
        for girder in _between(frame, storey.ceiling, storey.ceiling):
            if not bays.pop(frozenset((girder.start, girder.end)), None):
                raise _refusal(frame, f"a column under each end of every girder, which {girder.name} lacks")
        for left, right in bays.values():
            raise _refusal(
                frame, f"one unbroken row of bays in each storey, but no girder joins {left} to {right}"
            )
        if len(storey.heads) < 2:
            raise _refusal(frame, f"whole bays, but {storey.columns[0].name} stands alone")
    if frame.method.name == PORTAL:
        _require_stacked(frame, storeys)


def _require_stacked(frame: Frame, storeys: Sequence[Storey]) -> None:
    """Otherwise the moments at the joints beneath could not balance."""
    for below, storey in pairwise(storeys):
        feet = [_joint_at(frame, column, storey.floor) for column in storey.columns]
        for left, right in pairwise(feet):
            if (left, right) not in pairwise(below.heads):
                needs = f"each bay to stand on one bay, but that from {left} to {right} stands on several"
                raise _refusal(frame, needs, advice="use method: cantilever")
