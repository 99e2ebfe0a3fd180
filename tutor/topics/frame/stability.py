"""Whether a frame is stable and determinate."""

from dataclasses import replace

from ...mechanics.equilibrium.reactions import reactions_in_plane
from ...mechanics.stability.assembly import Assembly, Part
from ...mechanics.stability.classifying import classified
from ...mechanics.stability.counting import Count, checked, count_parts
from ...mechanics.stability.reasons import CheckByMembers
from ...mechanics.working.names import Names
from ...model.questions import Question
from ...trace.body import FreeBody
from ...trace.formula import number
from ...trace.trace import Trace
from .connectivity import Connectivity, RigidPart, connectivity_of
from .loading import loading_of
from .problem import Frame
from .scene import as_given, scene_of


def classify(frame: Frame, question: Question) -> Trace:
    names = Names(frame)
    connectivity = connectivity_of(replace(frame, joint_loads=(), member_loads=()))
    assembly = _assembly(connectivity, names)
    has_loads = bool(frame.joint_loads or frame.member_loads)
    return classified(frame, question, assembly, _count(connectivity, assembly, names), has_loads=has_loads)


def _assembly(connectivity: Connectivity, names: Names) -> Assembly:
    frame = connectivity.frame
    scene = as_given(scene_of(connectivity, loading_of(frame, names), frame.members), frame)
    return Assembly(
        noun="frame",
        joints=frame.joints,
        parts=[_part(connectivity, part) for part in connectivity.parts],
        bars=[(member.start, member.end) for member in frame.members],
        reactions={
            joint: list(
                reactions_in_plane(support, is_clamped=bool(connectivity.clamped(joint)), names=names)
            )
            for joint, support in frame.supports.items()
        },
        structure=FreeBody((), replace(scene, supports=tuple(frame.supports.values()))),
    )


def _part(connectivity: Connectivity, part: RigidPart) -> Part:
    own = {rigid_joint.joint for rigid_joint in part.rigid_joints}
    joints = tuple(joint for joint in connectivity.frame.joints if joint in own)
    return Part(joints, is_clamped=any(connectivity.clamped(joint) in part.rigid_joints for joint in joints))


def _count(connectivity: Connectivity, assembly: Assembly, names: Names) -> Count:
    frame = connectivity.frame
    pins = {joint: len(ends) for joint, ends in connectivity.rigid_joints_at.items() if len(ends) > 1}
    rings = sum(part.closed_rings for part in connectivity.parts)
    count = count_parts(assembly, pins, rings, names)
    if not (pins or rings):
        return count
    members, joints, conditions = len(frame.members), len(frame.joints), sum(pins.values()) - len(pins)
    equations = 3 * number(joints) + conditions if conditions else 3 * number(joints)
    by_members = 3 * number(members) + len(assembly.restraints) - equations
    return checked(count, CheckByMembers(members=members, joints=joints, conditions=conditions), by_members)
