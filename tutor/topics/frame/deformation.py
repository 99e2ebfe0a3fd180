"""How each member of a frame bends and stretches, and what that asks of its joints."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.calculus import integral
from ...algebra.exact import ONE, ZERO, Exact, X, total
from ...mechanics.deformation.joint_displacements import JointDisplacements, Tie
from ...mechanics.equilibrium.reactions import reaction_components
from ...model.structure import Member
from ...trace.equations import Interval
from ...trace.formula import Name
from ...trace.steps import SegmentForces
from .bodies import FreeBodies
from .connectivity import MemberEnd, RigidJoint, ends_of


class ElasticCurve(NamedTuple):
    """The slope and the offset over one segment, measured from the tangent at the member's first joint."""

    interval: Interval
    slope: Exact
    offset: Exact


class MemberTies(NamedTuple):
    """How a member's end must move, given how its start does."""

    turning: Tie
    across: Tie
    along: Tie


@dataclass(frozen=True)
class DeformedMember:
    segments: Sequence[SegmentForces]
    curves: Sequence[ElasticCurve]
    elongation: Exact
    start_rotation: Name
    end_rotation: Name
    ties: MemberTies


class SupportTie(NamedTuple):
    """That of a spring `uses` its reaction."""

    tie: Tie
    uses: tuple[Name, ...] = ()


@dataclass(frozen=True)
class Deformation:
    bodies: FreeBodies
    displacements: JointDisplacements
    supports: Sequence[SupportTie]
    members: Mapping[Member, DeformedMember]


def deformation_of(
    bodies: FreeBodies, segments_of: Mapping[Member, Sequence[SegmentForces]], reactions: Mapping[Name, Exact]
) -> Deformation:
    frame, connectivity = bodies.frame, bodies.connectivity
    displacements = JointDisplacements(list(frame.joints), bodies.names, frame.order)
    rotations: dict[RigidJoint, Name] = {}
    for member in frame.members:
        for end in ends_of(member):
            rotations.setdefault(connectivity.rigid_joint(end), _rotation(end, bodies))

    members = {}
    for member, segments in segments_of.items():
        at_start, at_end = connectivity.rigid_joints_of[member]
        members[member] = _deformed(member, segments, rotations[at_start], rotations[at_end], displacements)
    supports = list(_support_ties(bodies, displacements, rotations, reactions))
    return Deformation(bodies, displacements, supports, members)


def _rotation(end: MemberEnd, bodies: FreeBodies) -> Name:
    """An end that turns on a pin is named by its member."""
    connectivity = bodies.connectivity
    if connectivity.is_pin(end.joint) and connectivity.rigid_joint(end).is_pinned:
        return bodies.names.rotation(end.joint, end.far_end.joint)
    return bodies.names.rotation(end.joint)


def _support_ties(
    bodies: FreeBodies,
    displacements: JointDisplacements,
    rotations: Mapping[RigidJoint, Name],
    reactions: Mapping[Name, Exact],
) -> Iterator[SupportTie]:
    components = reaction_components(bodies.reactions, reactions)
    for joint, support in bodies.frame.supports.items():
        uses = tuple(bodies.upward_reactions(joint)) if support.stiffness else ()
        for tie in displacements.at_supports({joint: support}, components):
            yield SupportTie(tie, uses)
    for joint in bodies.frame.supports:
        if clamped := bodies.connectivity.clamped(joint):
            yield SupportTie(([(ONE, rotations[clamped])], ZERO))


def _deformed(
    member: Member,
    segments: Sequence[SegmentForces],
    start_rotation: Name,
    end_rotation: Name,
    displacements: JointDisplacements,
) -> DeformedMember:
    curves, elongation = list(_elastic_curves(member, segments)), _elongation(member, segments)
    change_of_slope, tangent_offset = curves[-1].slope.at(member.length), curves[-1].offset.at(member.length)
    apart_across = displacements.apart(member, member.direction.turned())
    ties = MemberTies(
        turning=([(ONE, end_rotation), (-ONE, start_rotation)], change_of_slope),
        across=([*apart_across, (-member.length, start_rotation)], tangent_offset),
        along=(displacements.apart(member, member.direction), elongation),
    )
    return DeformedMember(segments, curves, elongation, start_rotation, end_rotation, ties)


def _elastic_curves(member: Member, segments: Sequence[SegmentForces]) -> Iterator[ElasticCurve]:
    slope = offset = ZERO
    for segment in segments:
        start, curvature = segment.interval.start, segment.moment.value / (member.bending or ONE)
        slope = slope.at(start) + integral(curvature, start, X)
        offset = offset.at(start) + integral(slope, start, X)
        yield ElasticCurve(segment.interval, slope, offset)


def _elongation(member: Member, segments: Sequence[SegmentForces]) -> Exact:
    if not member.axial:
        return ZERO
    areas = (
        integral(segment.normal.value, segment.interval.start, segment.interval.end)
        for segment in segments
        if segment.normal
    )
    return total(areas) / member.axial
