"""The problem as it is set: its words, its figure, and any data that those leave out."""

from collections.abc import Iterator, Sequence

from ...algebra.exact import Exact
from ...algebra.units import AREA, FORCE, RIGIDITY, SECOND_MOMENT
from ...mechanics.deformation.flexibility import movement_remarks, stiffness_remark
from ...mechanics.deformation.rigidities import rigidity_steps
from ...mechanics.section_properties.parts import as_modulus, measured
from ...model.structure import LineLoad, Member
from ...trace.body import FreeBody
from ...trace.formula import Name, Quantity, Typed
from ...trace.steps import Isolate, Step
from . import reasons
from .bodies import FreeBodies
from .problem import Frame
from .scene import with_rigidities


def statement_of(
    bodies: FreeBodies, *, deforms: bool = False, has_end_moments: bool = False, greatest: Sequence[Name] = ()
) -> Isolate:
    """Its stiffness is part of the problem only where it `deforms`."""
    frame, names, connectivity = bodies.frame, bodies.names, bodies.connectivity
    runs: dict[int, list[Member]] = {}
    for member in frame.members:
        runs.setdefault(member.run, []).append(member)
    letters = bodies.loading.letters
    load_points = {
        given: letters[given.member, given.load.root]
        for given in frame.member_loads
        if not isinstance(given.load, LineLoad)
    }
    reason = reasons.FrameStatement(
        V=names.internal("V"),
        M=names.internal("M"),
        N=names.internal("N"),
        runs=list(runs.values()),
        pin_joints=[joint for joint in frame.joints if connectivity.is_pin(joint)],
        has_corners=any(len({member.run for member in part.members}) > 1 for part in connectivity.parts),
        load_points=load_points,
        masses={mass.value: Typed(mass.typed, mass.value) for mass in frame.conversions if mass.is_mass},
        stiffnesses=list(_stiffnesses(frame)) if deforms else [],
        has_end_moments=has_end_moments,
        greatest=[names.internal(name.role.letter) for name in greatest],
    )
    structure = bodies.structure
    if deforms:
        structure = FreeBody(structure.actions, with_rigidities(structure.scene, frame))
    return Isolate(reason, structure)


def stiffness_steps(frame: Frame) -> list[Step]:
    """What a teacher's own statement may have left out, and EI from E and I."""
    multiplying = rigidity_steps(frame, frame.members, frame.products)
    if frame.is_described:
        return multiplying
    return [*multiplying, stiffness_remark(frame.members), *movement_remarks(frame.supports.values())]


def _stiffnesses(frame: Frame) -> Iterator[reasons.GivenStiffness]:
    """Each EI and EA, as E and I or A if it was given so, with the members that have it."""
    for key, dimension in (("EI", RIGIDITY), ("EA", FORCE)):
        groups: dict[Exact, list[Member]] = {}
        for member in frame.members:
            if value := member.bending if key == "EI" else member.axial:
                groups.setdefault(value, []).append(member)
        factors = {it.modulus * it.of_section: it for it in frame.products if it.key == key}
        for value, members in groups.items():
            data = [(key, Quantity(value, dimension))]
            if given := factors.get(value):
                of_section = measured(frame, given.of_section, SECOND_MOMENT if key == "EI" else AREA)
                data = [("E", as_modulus(frame, given.modulus)), (key[1], of_section)]
            yield reasons.GivenStiffness(key, data, members if len(members) < len(frame.members) else [])
