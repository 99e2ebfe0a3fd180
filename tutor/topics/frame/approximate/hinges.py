"""Where an approximate method takes the bending moment to be zero."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import accumulate

from ....algebra.exact import ZERO, Exact
from ....errors import InputError
from ....model.structure import CoupleLoad, LineLoad, Member
from ..connectivity import START, Connectivity, MemberEnd, ends_of
from ..problem import Frame
from ..sway import without_overhangs
from . import INFLECTION_POINTS

_USUAL_SHARE = Exact.of(Fraction(1, 10))

Hinges = Mapping[Member, Sequence[Exact]]


def assumed_hinges(connectivity: Connectivity) -> dict[Member, list[Exact]]:
    """By their distances along each member. An end that turns freely is not among them."""
    frame = connectivity.frame
    assert frame.assumptions
    found: dict[Member, list[Exact]] = {member: [] for member in frame.members}
    if frame.method.name != INFLECTION_POINTS:
        held = (member for member in frame.members if not free_ends(connectivity, member))
        return found | {member: [member.length / 2] for member in held}
    if frame.assumptions.inflections is None:
        for member, x in _usual_points(connectivity):
            found[member].append(x)
    else:
        found |= {member: list(places) for member, places in frame.assumptions.inflections.items()}
    for member, places in found.items():
        free = free_ends(connectivity, member)
        places[:] = sorted((x for x in places if x not in free), key=frame.order.size)
        _require_placed_among_loads(frame, member, places)
    if not any(found.values()):
        raise InputError(
            "the frame stays indeterminate, since no hinge is put in it; say where M is zero, "
            "as in inflection: {C-D: [10%, 90%], A-C: [50%]}",
            frame.method.place,
        )
    return found


def position_of(end: MemberEnd) -> Exact:
    return ZERO if end.side == START else end.member.length


def turns_freely(connectivity: Connectivity, end: MemberEnd) -> bool:
    """As at a pin, a roller or a free tip."""
    rigid_joint = connectivity.rigid_joint(end)
    is_alone = len(connectivity.ends_at(rigid_joint)) == 1 and connectivity.clamped(end.joint) != rigid_joint
    return is_alone and not connectivity.applied_couple(rigid_joint)


def free_ends(connectivity: Connectivity, member: Member) -> list[Exact]:
    return [position_of(end) for end in ends_of(member) if turns_freely(connectivity, end)]


def _usual_points(connectivity: Connectivity) -> Iterator[tuple[Member, Exact]]:
    """A tenth of the span from each end of a girder that is kept from turning."""
    size = connectivity.frame.order.size
    for girder in _girders(connectivity.frame):
        bounds = list(accumulate((end.member.length for end in girder), initial=ZERO))
        span = bounds[-1]
        for outer, along in (
            (girder[0], span * _USUAL_SHARE),
            (girder[-1].far_end, span - span * _USUAL_SHARE),
        ):
            if turns_freely(connectivity, outer):
                continue
            index = next(index for index, bound in enumerate(bounds[1:]) if size(along - bound) <= 0)
            left_end, from_left = girder[index], along - bounds[index]
            member = left_end.member
            yield member, from_left if left_end.side == START else member.length - from_left


def _girders(frame: Frame) -> list[list[MemberEnd]]:
    """Each by the left ends of its members. It runs on through a joint where nothing else meets it."""
    _, held = without_overhangs(frame)
    left_ends = [ends_of(member)[member.direction.x != 1] for member in held if not member.direction.y]
    girders: list[list[MemberEnd]] = []
    for end in sorted(left_ends, key=lambda end: frame.order.size(frame.joints[end.joint].x)):
        meeting = [member for member in held if end.joint in (member.start, member.end)]
        is_plain = len(meeting) == 2 and end.joint not in frame.supports
        before = next((girder for girder in girders if girder[-1].far_end.joint == end.joint), None)
        if is_plain and before:
            before.append(end)
        else:
            girders.append([end])
    return girders


def _require_placed_among_loads(frame: Frame, member: Member, places: Sequence[Exact]) -> None:
    describe = frame.notation.units.describe
    loads = [given.load for given in frame.member_loads if given.member is member]
    bounds = [
        x for load in loads for x in ((load.start, load.end) if isinstance(load, LineLoad) else (load.root,))
    ]
    for place in places:
        for other in (*places, *bounds, ZERO, member.length):
            if frame.order.sign(place - other) is None:
                first, second = describe(place), describe(other)
                raise InputError(
                    f"it is not known whether the inflection point at {first} along {member.name} "
                    f"comes before {second}; say so with assume: [{first} < {second}] "
                    f"or assume: [{second} < {first}]",
                    frame.method.place,
                )
        if any(isinstance(load, CoupleLoad) and load.root == place for load in loads):
            raise InputError(
                f"a couple acts at the inflection point {describe(place)} along {member.name}, so M "
                "cannot be zero on both sides of it; move that point with 'inflection'",
                frame.method.place,
            )
