"""The unknown reactions that a beam's supports give."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...algebra.vectors import RIGHT, UP
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, Support
from ...trace.body import Action, Couple, Force
from ...trace.formula import Name
from ...trace.roles import COUNTER_CLOCKWISE, REACTION, REACTION_COUPLE
from .problem import Beam


@dataclass(frozen=True, eq=False)
class Restraints:
    """Unless it `has_axial_forces`, reactions along the beam are zero and are left out, as books do.

    `axial_supports` have a reaction that acts along the beam and nowhere else.
    """

    by_support: Mapping[str, tuple[Action, ...]]
    axial_supports: Sequence[Support]
    has_axial_forces: bool

    @cached_property
    def unknowns(self) -> list[Action]:
        return [reaction for reactions in self.by_support.values() for reaction in reactions]

    @property
    def shares_axial_load(self) -> bool:
        return self.has_axial_forces and len(self.axial_supports) > 1


def restraints_of(beam: Beam, names: Names) -> Restraints:
    has_axial_load = any(load.direction.x for load in beam.loads if not isinstance(load, CoupleLoad))
    has_sloping_support = any(support.line and support.line.is_inclined for support in beam.supports)
    has_axial_forces = has_axial_load or has_sloping_support
    by_support = {
        support.name: tuple(_reactions_at(support, names, has_axial_forces=has_axial_forces))
        for support in beam.supports
    }
    axial_supports = [support for support in beam.supports if _restrains_axially(support)]
    return Restraints(by_support, axial_supports, has_axial_forces)


def name_of(reaction: Action) -> Name:
    """That of a reaction that is still unknown."""
    assert isinstance(reaction.size, Name)
    return reaction.size


def restrains_deflection(support: Support) -> bool:
    return bool(support.line.y) if support.line else support.kind != "slider"


def restrains_rotation(support: Support) -> bool:
    return support.kind in ("fixed", "slider")


def _restrains_axially(support: Support) -> bool:
    return support.line is None or not support.line.y


def _reactions_at(support: Support, names: Names, *, has_axial_forces: bool) -> Iterator[Action]:
    label, line = support.name, support.line
    has_axial_reaction = has_axial_forces and _restrains_axially(support)
    if has_axial_reaction:
        yield Force(names.of(REACTION, label, axis="x"), RIGHT, support.at, "reaction")
    if line and line.is_inclined:
        yield Force(names.of(REACTION, label), line, support.at, "reaction")
    elif restrains_deflection(support):
        # A support's only force is R_A, not R_Ay.
        subscript = None if has_axial_reaction else label
        yield Force(names.of(REACTION, label, axis="y", subscript=subscript), UP, support.at, "reaction")
    if restrains_rotation(support):
        yield Couple(names.of(REACTION_COUPLE, label), COUNTER_CLOCKWISE, support.at, "reaction")
