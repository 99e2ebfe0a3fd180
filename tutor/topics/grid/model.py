"""What every stage of a grid's solution works from: its beams' cases, its symmetry and its names."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from ...algebra.exact import ONE, Exact, monomial
from ...algebra.units import NUMBER, RIGIDITY
from ...mechanics.deformation.roles import BENDING_STIFFNESS
from ...mechanics.plan_beams.loaded import Bearing, bearing
from ...mechanics.working.names import Names
from ...model.plan import PlanBeam
from ...trace.formula import Alias, Formula, Name, Quantity, bare, name_for
from ...trace.roles import Role
from .problem import Contact, Grid
from .roles import JOINT_DEFLECTION, SHARE
from .seating import Seating, seating_of
from .symmetry import Symmetry

EI = name_for(BENDING_STIFFNESS)
E_TIMES_I = Exact.symbol("E") * Exact.symbol("I")


@dataclass(frozen=True, eq=False)
class GridModel:
    grid: Grid
    names: Names

    @cached_property
    def symmetry(self) -> Symmetry:
        return Symmetry(self.grid)

    @cached_property
    def seatings(self) -> dict[PlanBeam, Seating]:
        return {beam: seating_of(beam, self.grid) for beam in self.grid.beams}

    @cached_property
    def crossings(self) -> list[str]:
        """One of each set that symmetry makes alike."""
        return [joint for joint in self.grid.crossings if self.symmetry.joint(joint) == joint]

    @cached_property
    def beams(self) -> list[PlanBeam]:
        """One of each set that symmetry makes alike."""
        return [beam for beam in self.grid.beams if self.symmetry.beam(beam) is beam]

    def contacts_at(self, joint: str) -> list[Contact]:
        return [
            contact for contact in self.grid.contacts_at(joint) if self.symmetry.contact(contact) == contact
        ]

    def is_seat(self, contact: Contact) -> bool:
        return contact.joint in self.seatings[contact.beam].seats

    @cached_property
    def props(self) -> list[Contact]:
        found = (Contact(joint, beam) for beam, seating in self.seatings.items() for joint in seating.props)
        return [contact for contact in found if self.symmetry.contact(contact) == contact]

    # Names.

    def name_at(self, role: Role, contact: Contact) -> Name:
        """F_AB where there is one crossing, and F_J,AB where there are more."""
        joint, beam = contact
        is_only_place = self.grid.crossings == [joint] and not self.props
        return self.names.of(
            role, joint, subscript=beam.letters if is_only_place else f"{joint},{beam.letters}"
        )

    @cached_property
    def shares(self) -> dict[Contact, Name]:
        """Those that are alike have one name."""
        own = {
            contact: self.name_at(SHARE, contact)
            for joint in self.crossings
            for contact in self.contacts_at(joint)
        }
        every = (contact for joint in self.grid.crossings for contact in self.grid.contacts_at(joint))
        return {contact: own[self.symmetry.contact(contact)] for contact in every}

    @cached_property
    def deflections(self) -> dict[str, Name]:
        """Of every joint that can move. Those that are alike have one name."""
        free = self.grid.free_joints
        own = {joint: self.names.of(JOINT_DEFLECTION, joint) for joint in free}
        return {joint: own[self.symmetry.joint(joint)] for joint in free}

    @cached_property
    def bearings(self) -> dict[Contact, Bearing]:
        return dict(self._bearings())

    def _bearings(self) -> Iterator[tuple[Contact, Bearing]]:
        for joint, kind in self.grid.supports.items():
            contacts = self.grid.contacts_at(joint)
            is_fixed, is_shared = kind == "fixed", len(contacts) > 1
            for contact in contacts:
                yield (
                    contact,
                    bearing(self.names, contact.beam, joint, is_fixed=is_fixed, is_shared=is_shared),
                )

    def prop_reaction(self, contact: Contact) -> Name:
        return self.bearings[self.symmetry.contact(contact)].force

    def lettered(self, role: Role, value: Exact, subscript: str = "") -> Quantity:
        """A value in a standard formula. Its letter is marked if the problem has that for something else."""
        name = self.names.of(role)
        own = {given.symbol: given.value for given in self.grid.givens}
        if value == own.get(role.letter, Exact.symbol(role.letter)):
            name = name_for(role)
        elif subscript and name.letter != role.letter:
            name = replace(name_for(role), subscript=subscript)
        return name.valued(value)

    # Stiffness.

    @cached_property
    def common_rigidity(self) -> Exact:
        """What the others are multiples of: the least, or the symbols that they share, or else 1."""
        rigidities = list(self.grid.rigidities.values())
        if not any(rigidity.symbols for rigidity in rigidities):
            return min(rigidities, key=self.grid.order.size)
        if all((rigidity / E_TIMES_I).symbols.isdisjoint("EI") for rigidity in rigidities):
            return E_TIMES_I
        (_, powers), *others = rigidities[0].terms()
        symbols = monomial(Fraction(1), powers)
        are_multiples = not others and not any((rigidity / symbols).symbols for rigidity in rigidities)
        return symbols if are_multiples else ONE

    @property
    def has_rigidity_in_numbers(self) -> bool:
        return not any(rigidity.symbols for rigidity in self.grid.rigidities.values())

    @property
    def common_factor(self) -> Formula | None:
        """The common rigidity as the equations write it, which is in letters even where it is known."""
        if self.has_rigidity_in_numbers or self.common_rigidity == E_TIMES_I:
            return Alias(EI, self.common_rigidity)
        return bare(self.common_rigidity, RIGIDITY) if self.common_rigidity != 1 else None

    @cached_property
    def rigidity_names(self) -> dict[PlanBeam, Name]:
        are_alike = len(set(self.grid.rigidities.values())) == 1
        is_plain = are_alike and (self.has_rigidity_in_numbers or self._is_called_ei)
        return {beam: EI if is_plain else replace(EI, subscript=beam.letters) for beam in self.grid.beams}

    @property
    def _is_called_ei(self) -> bool:
        rigidity = self.grid.rigidities[self.grid.beams[0]]
        return rigidity == E_TIMES_I or not rigidity.symbols >= {"E", "I"}

    def rigidity(self, beam: PlanBeam) -> Quantity:
        return self.rigidity_names[beam].valued(self.grid.rigidities[beam])

    def written_rigidity(self, beam: PlanBeam, *, keeps_letters: bool) -> Formula:
        """While the equations are written, even a known one `keeps_letters`, as a multiple of EI."""
        in_letters = keeps_letters and self.has_rigidity_in_numbers
        if not (in_letters or self.common_rigidity == E_TIMES_I):
            return self.rigidity(beam)
        rigidity = self.grid.rigidities[beam]
        common, ratio = Alias(EI, self.common_rigidity), rigidity / self.common_rigidity
        return common if ratio == 1 else Alias(bare(ratio, NUMBER) * common, rigidity)
