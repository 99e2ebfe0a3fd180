"""Whether a frame and its loads are their own mirror image, about an upright line."""

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import dataclass

from ...algebra.exact import ONE, Exact, X
from ...algebra.vectors import Point
from ...model.structure import CoupleLoad, JointLoad, LineLoad, Member, Support
from .connectivity import END, START, Connectivity, MemberEnd, ends_of
from .problem import Frame, MemberLoad


@dataclass(frozen=True)
class Mirror:
    """The image of each joint, and of each end of a member."""

    joints: Mapping[str, str]
    ends: Mapping[MemberEnd, MemberEnd]

    def member(self, member: Member) -> Member:
        return self.ends[MemberEnd(member, START)].member

    def holds_alike(self, supports: Mapping[str, Support]) -> bool:
        """Whether the supports are symmetric too, with none that settles."""
        for joint, support in supports.items():
            image = supports.get(self.joints[joint])
            if (
                not image
                or support.settlement
                or (image.kind, image.stiffness) != (support.kind, support.stiffness)
            ):
                return False
            if support.line and image.line and support.line.x * image.line.y + support.line.y * image.line.x:
                return False
        return True


def mirror_of(connectivity: Connectivity) -> Mirror | None:
    """Of the members, their stiffnesses and pins, and the loads. The supports may differ."""
    frame = connectivity.frame
    xs = sorted((at.x for at in frame.joints.values()), key=frame.order.size)
    width, named = xs[0] + xs[-1], {at: joint for joint, at in frame.joints.items()}
    joints = {joint: named.get(Point(width - at.x, at.y), "") for joint, at in frame.joints.items()}
    if xs[0] == xs[-1] or len(named) < len(joints) or not all(joints.values()):
        return None
    by_joints = {(end.joint, end.far_end.joint): end for member in frame.members for end in ends_of(member)}
    if any((joints[near], joints[far]) not in by_joints for near, far in by_joints):
        return None
    mirror = Mirror(
        joints, {end: by_joints[joints[near], joints[far]] for (near, far), end in by_joints.items()}
    )
    is_built_alike = all(_is_joined_alike(end, mirror, connectivity) for end in mirror.ends)
    return mirror if is_built_alike and _is_loaded_alike(frame, mirror) else None


def _is_joined_alike(end: MemberEnd, mirror: Mirror, connectivity: Connectivity) -> bool:
    image = mirror.ends[end]
    joined = {mirror.ends[other] for other in connectivity.ends_at(connectivity.rigid_joint(end))}
    has_same_stiffness = (end.member.bending, end.member.axial) == (image.member.bending, image.member.axial)
    return has_same_stiffness and joined == set(connectivity.ends_at(connectivity.rigid_joint(image)))


def _is_loaded_alike(frame: Frame, mirror: Mirror) -> bool:
    loads = [_at_joint(given, None) for given in frame.joint_loads]
    loads += [_on_member(given, None) for given in frame.member_loads]
    images = [_at_joint(given, mirror) for given in frame.joint_loads]
    images += [_on_member(given, mirror) for given in frame.member_loads]
    return Counter(loads) == Counter(images)


def _at_joint(given: JointLoad, mirror: Mirror | None) -> Hashable:
    """All that tells one load from another, for the load or for its image."""
    load, flip = given.load, -1 if mirror else 1
    joint = mirror.joints[given.joint] if mirror else given.joint
    if isinstance(load, CoupleLoad):
        member = mirror.member(given.member) if mirror and given.member else given.member
        return joint, member, "couple", load.size * load.turn * flip
    return joint, load.size * load.direction.x * flip, load.size * load.direction.y


def _on_member(given: MemberLoad, mirror: Mirror | None) -> Hashable:
    load, member, flip = given.load, given.member, -1 if mirror else 1
    start = mirror.ends[MemberEnd(member, START)] if mirror else MemberEnd(member, START)

    def placed(distance: Exact) -> Exact:
        return member.length - distance if start.side == END else distance

    if isinstance(load, CoupleLoad):
        return start.member, placed(load.root), "couple", load.size * load.turn * flip
    if isinstance(load, LineLoad):
        size = load.intensity.at(placed(X)) * (given.projection or ONE)
        place = frozenset((placed(load.start), placed(load.end)))
    else:
        size, place = load.size, frozenset((placed(load.root),))
    return start.member, place, size * load.direction.x * flip, size * load.direction.y
