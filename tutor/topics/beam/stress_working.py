"""What the bending and the shear stresses are both worked from, and what each comes to."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ...algebra.exact import Exact
from ...algebra.units import STRESS, Shown
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.section_properties.cross_section import SectionWorking
from ...mechanics.working.defining import in_letters
from ...mechanics.working.names import Names
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Name, Quantity
from ...trace.roles import Role
from ...trace.steps import Step, Stresses
from .problem import Beam


@dataclass(frozen=True, eq=False)
class LoadedSection:
    """A beam's cross-section, with the shear forces and bending moments that it must carry."""

    beam: Beam
    section: SectionWorking
    forces: CriticalPoints
    names: Names

    @property
    def neutral_axis(self) -> Result:
        """Its height."""
        return self.section.found["y"].outcome

    @property
    def second_moment(self) -> Result:
        return self.section.found["Ix"].outcome

    @property
    def stress_unit(self) -> Shown | None:
        return self.beam.notation.units.display_unit(STRESS)

    def source_of(self, key: str) -> Name:
        """The result that gives an extreme V or M. Where nothing bends, no step finds a greatest value."""
        extreme = self.forces.extremes[key]
        return self.forces.greatest[key].name if extreme.value else extreme.result.name

    def magnitude(self, role: Role, force: Exact) -> tuple[Quantity, list[Derivation]]:
        """That of V or M in the units that give a stress directly, and any line that converts it."""
        _, size = self.beam.order.magnitude(force)
        plain = self.names.of(role).valued(size)
        unit = self.beam.notation.units.for_stresses(plain.dimension)
        if not unit or unit.size == 1 or size.symbols or not size:
            return plain, []
        converted = replace(plain, unit=unit)
        return converted, [Derivation((Line((in_letters(plain), plain, converted), "define"),))]


@dataclass(frozen=True, eq=False)
class StressWorking:
    """`greatest` holds magnitudes, by "tension", "compression" or "shear", where the symbols allow."""

    steps: list[Step]
    greatest: Mapping[str, Result] = field(default_factory=dict)
    diagrams: tuple[Stresses, ...] = ()
