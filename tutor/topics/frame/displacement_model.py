"""A frame as the slope-deflection method sees it: beams between joints that turn and sway."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

from ...algebra.exact import ONE, Exact
from ...algebra.vectors import UP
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


@dataclass(frozen=True)
class DisplacementModel:
    """The unknowns are the `rotations` and the `sways`. Each of the `beams` has only its own loads."""

    bodies: FreeBodies
    sway: Sway
    beams: Mapping[Member, LevelMember]
    bays: Mapping[Member, Bay]
    end_moments: Mapping[MemberEnd, Name]
    rotations: Mapping[RigidJoint, Name]
    sways: Mapping[Mode, Name]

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
    frame, names = bodies.frame, bodies.names
    beams = {member: laid_level(member, frame, names) for member in frame.members}
    bays = {
        member: Bay(member.start, member.end, beam.span, member.bending or ONE)
        for member, beam in beams.items()
    }
    ends = [end for member in frame.members for end in ends_of(member)]
    has_several_sways = len(sway.modes) > 1
    return DisplacementModel(
        bodies=bodies,
        sway=sway,
        beams=beams,
        bays=bays,
        end_moments={end: names.of(END_MOMENT, end.joint, end.far_end.joint) for end in ends},
        rotations={rigid_joint: _rotation(rigid_joint, sway, names) for rigid_joint in sway.turning},
        sways={
            mode: names.of(SWAY, index=str(number) if has_several_sways else "")
            for number, mode in enumerate(sway.modes, 1)
        },
    )


def scaled(parts: Iterable[Part], factor: Exact) -> list[Part]:
    return [(coefficient * factor, name) for coefficient, name in parts]


def _rotation(rigid_joint: RigidJoint, sway: Sway, names: Names) -> Name:
    """Where several turn on one pin, they are numbered."""
    joint = rigid_joint.joint
    on_one_pin = [other for other in sway.turning if other.joint == joint]
    index = str(on_one_pin.index(rigid_joint) + 1) if len(on_one_pin) > 1 else ""
    return replace(names.rotation(joint + index), place=(joint,))
