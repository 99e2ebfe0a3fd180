"""A frame as the slope-deflection method sees it: beams between joints that turn and sway."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ONE, Exact
from ...algebra.vectors import UP, Point
from ...mechanics.deformation.fixed_end_moments import Bay
from ...mechanics.working.conditions import Part, collected
from ...mechanics.working.names import Names
from ...model.structure import Member, Support
from ...trace.formula import Name
from ...trace.roles import END_MOMENT
from .bodies import FreeBodies
from .connectivity import MemberEnd, RigidJoint, ends_of
from .level_member import LevelMember, laid_level
from .roles import SWAY
from .sway import Mode, Sway
from .symmetry import Mirror, mirror_of


@dataclass(frozen=True)
class DisplacementModel:
    """The unknowns are the `sways`, and the `rotations` that are no `images`. `beams` have only their loads.

    In a symmetric frame, an end in `mirrored` has the opposite moment to the end that it mirrors. A joint in
    `images` has the opposite rotation to another, or none if it is on the centre line. Sways to one side are
    `ruled_out`.
    """

    bodies: FreeBodies
    sway: Sway
    beams: Mapping[Member, LevelMember]
    bays: Mapping[Member, Bay]
    end_moments: Mapping[MemberEnd, Name]
    rotations: Mapping[RigidJoint, Name]
    sways: Mapping[Mode, Name]
    mirrored: Mapping[MemberEnd, MemberEnd]
    images: Mapping[RigidJoint, RigidJoint]
    ruled_out: tuple[Name, ...]

    @property
    def unknown_rotations(self) -> dict[RigidJoint, Name]:
        return {joint: name for joint, name in self.rotations.items() if joint not in self.images}

    def rotation(self, rigid_joint: RigidJoint) -> list[Part]:
        """In terms of the unknowns. One that is clamped has none."""
        original = self.images.get(rigid_joint)
        if original:
            return [] if original == rigid_joint else [(-ONE, self.rotations[original])]
        return [(ONE, self.rotations[rigid_joint])] if rigid_joint in self.rotations else []

    def movement(self, joint: str, axis: int) -> list[Part]:
        return self._in_terms_of_sways(lambda mode: mode.moves[joint][axis])

    def chord_rotation(self, member: Member) -> list[Part]:
        return self._in_terms_of_sways(lambda mode: mode.chord_rotation(member))

    def elongation(self, member: Member) -> list[Part]:
        return self._in_terms_of_sways(lambda mode: mode.elongation(member))

    def spring_extension(self, spring: Support) -> list[Part]:
        rise = self._in_terms_of_sways(lambda mode: mode.along(spring.name, UP))
        return [*rise, (spring.settlement, None)]

    def _in_terms_of_sways(self, measure: Callable[[Mode], Exact]) -> list[Part]:
        by_sways = [(measure(mode), name) for mode, name in self.sways.items()]
        return collected([*by_sways, (measure(self.sway.settlement), None)])


def displacement_model(bodies: FreeBodies, sway: Sway) -> DisplacementModel:
    frame, names, connectivity = bodies.frame, bodies.names, bodies.connectivity
    beams = {member: laid_level(member, bodies) for member in frame.members}
    bays = {
        member: Bay(member.start, member.end, beam.span, member.bending or ONE)
        for member, beam in beams.items()
    }
    ends = [end for member in frame.members for end in ends_of(member)]
    mirror = _useful_mirror(bodies, sway)
    kept = [mode for mode in sway.modes if not (mirror and _is_mirrored(mode, mirror, 1))]
    sways = _sway_names(kept, names)
    ruled_out = () if kept else tuple(_sway_names(sway.modes, names).values())
    mirrored, images = {}, {}
    if mirror:
        mirrored = {end: mirror.ends[end] for end in ends if ends.index(mirror.ends[end]) < ends.index(end)}
        for rigid_joint in sway.turning:
            image = connectivity.rigid_joint(mirror.ends[connectivity.ends_at(rigid_joint)[0]])
            if sway.turning.index(image) <= sway.turning.index(rigid_joint):
                images[rigid_joint] = image
    return DisplacementModel(
        bodies=bodies,
        sway=replace(sway, modes=kept),
        beams=beams,
        bays=bays,
        end_moments={end: names.of(END_MOMENT, end.joint, end.far_end.joint) for end in ends},
        rotations={rigid_joint: _rotation(rigid_joint, sway, names) for rigid_joint in sway.turning},
        sways=sways,
        mirrored=mirrored,
        images=images,
        ruled_out=ruled_out,
    )


def _sway_names(modes: Sequence[Mode], names: Names) -> dict[Mode, Name]:
    return {
        mode: names.of(SWAY, index=str(number) if len(modes) > 1 else "")
        for number, mode in enumerate(modes, 1)
    }


def _useful_mirror(bodies: FreeBodies, sway: Sway) -> Mirror | None:
    """Symmetry is used where each sway is either symmetric, or to one side and so ruled out."""
    mirror = mirror_of(bodies.connectivity) if len(sway.members) > 1 else None
    if not (mirror and mirror.holds_alike(bodies.frame.supports)):
        return None
    is_plain = all(_is_mirrored(mode, mirror, 1) or _is_mirrored(mode, mirror, -1) for mode in sway.modes)
    return mirror if is_plain else None


def _is_mirrored(mode: Mode, mirror: Mirror, sideways: int) -> bool:
    """Whether a joint and its image move the same way sideways, for 1, or opposite ways, for -1."""
    return all(
        mode.moves[image] == Point(mode.moves[joint].x * sideways, mode.moves[joint].y * -sideways)
        for joint, image in mirror.joints.items()
    )


def scaled(parts: Iterable[Part], factor: Exact) -> list[Part]:
    return [(coefficient * factor, name) for coefficient, name in parts]


def in_order(parts: Iterable[Part], model: DisplacementModel) -> list[Part]:
    """Collected, with the rotations first, then the sways, and the constant last."""
    unknowns = [*model.rotations.values(), *model.sways.values(), None]
    return sorted(collected(parts), key=lambda part: unknowns.index(part[1]))


def _rotation(rigid_joint: RigidJoint, sway: Sway, names: Names) -> Name:
    """Where several turn on one pin, they are numbered."""
    joint = rigid_joint.joint
    on_one_pin = [other for other in sway.turning if other.joint == joint]
    index = str(on_one_pin.index(rigid_joint) + 1) if len(on_one_pin) > 1 else ""
    return replace(names.rotation(joint + index), place=(joint,))
