"""The work done in a unit sway, with each member moved as a straight bar."""

from collections.abc import Iterator
from typing import NamedTuple

from ...algebra.calculus import integral
from ...algebra.exact import ONE, Exact, X
from ...algebra.units import FORCE, MOMENT, Dimension
from ...mechanics.equilibrium.span import station_of
from ...mechanics.equilibrium.sums import unit_effect
from ...mechanics.working.conditions import Part
from ...mechanics.working.defining import defined
from ...model.structure import CoupleLoad
from ...trace.body import Couple
from ...trace.equations import Derivation
from ...trace.formula import Formula, Name, added, bare, value_of
from .displacement_model import DisplacementModel, scaled
from .level_member import LevelMember
from .resolving import ACROSS, ALONG
from .roles import VIRTUAL_WORK
from .sway import Mode


class _MovedLoad(NamedTuple):
    """A force or a couple, with how far it goes in its own direction for each unit of sway."""

    size: Exact
    movement: Exact
    dimension: Dimension = FORCE


def work_of_loads(model: DisplacementModel, mode: Mode) -> Derivation:
    frame = model.bodies.frame
    loads = [
        _MovedLoad(given.load.size, mode.along(given.joint, given.load.direction))
        for given in frame.joint_loads
        if not isinstance(given.load, CoupleLoad)
    ]
    resolved_loads: list[Name] = []
    for beam in model.beams.values():
        loads += _moved_on_member(beam, mode)
        resolved_loads += _resolved_loads_that_move(beam, mode)

    terms: list[tuple[int, Formula]] = []
    for load in loads:
        if load.size and load.movement:
            load_sign, size = frame.order.magnitude(load.size)
            movement_sign, movement = frame.order.magnitude(load.movement)
            work = bare(size, load.dimension) * bare(movement, FORCE.times(load.dimension, -1))
            terms.append((load_sign * movement_sign, work))
    name = model.bodies.names.of(VIRTUAL_WORK, index=model.sways[mode].subscript)
    return defined(name, added(terms)).using(*resolved_loads)


def work_of_springs_and_ties(model: DisplacementModel, mode: Mode) -> list[Part]:
    """A spring, or a member that stretches, resists the sway with its force times its change of length."""
    work: list[Part] = []
    for member in model.sway.members:
        if member.axial and (elongation := mode.elongation(member)):
            work += scaled(model.elongation(member), -member.axial / member.length * elongation)
    for joint, support in model.bodies.frame.supports.items():
        if support.stiffness and (rise := mode.moves[joint].y):
            work += scaled(model.spring_extension(support), -support.stiffness * rise)
    return work


def _movements(beam: LevelMember, mode: Mode) -> tuple[Exact, Exact]:
    """Along the member and across it, as functions of x."""
    member = beam.member
    along = mode.along(member.start, member.direction) + mode.elongation(member) * X / member.length
    across = mode.along(member.start, member.direction.turned()) + mode.chord_rotation(member) * X
    return along, across


def _moved_on_member(beam: LevelMember, mode: Mode) -> Iterator[_MovedLoad]:
    along, across = _movements(beam, mode)
    rotation = mode.chord_rotation(beam.member)
    for action in beam.span.actions:
        share_along, share_across, turn = unit_effect(action, action.at)
        movement = along * share_along + across * share_across + rotation * turn
        dimension = MOMENT if isinstance(action, Couple) else FORCE
        yield _MovedLoad(value_of(action.size, {}), movement.at(station_of(action)), dimension)
    for load in beam.span.line_loads:
        movement = along * load.direction.x + across * load.direction.y
        resultant = integral(load.intensity, load.start, load.end)
        work = integral(load.intensity * movement, load.start, load.end)
        yield _MovedLoad(resultant, work / resultant) if resultant else _MovedLoad(work, ONE)


def _resolved_loads_that_move(beam: LevelMember, mode: Mode) -> list[Name]:
    along, across = _movements(beam, mode)
    moving = [axis.internal_force for axis, movement in ((ALONG, along), (ACROSS, across)) if movement]
    return [source.name for source in beam.sources if source.internal_force in moving]
