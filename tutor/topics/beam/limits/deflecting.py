"""The size of a beam's greatest deflection, as a formula in its E and I."""

from dataclasses import dataclass, replace
from functools import cached_property

from ....algebra.exact import Exact
from ....algebra.units import RIGIDITY, Dimension
from ....mechanics.deformation.roles import BENDING_STIFFNESS
from ....mechanics.section_properties.cross_section import SectionWorking
from ....mechanics.section_properties.roles import SECOND_MOMENT_X
from ....mechanics.sizing.roles import ALLOWABLES
from ....mechanics.working.worksheet import Worksheet
from ....trace.formula import Formula, Name, Quantity, Ratio, added, name_for, times, value_of
from ....trace.roles import Role
from ....trace.steps import Step
from ..problem import Beam
from ..roles import ELASTIC_MODULUS
from . import reasons, roles
from .critical import Critical
from .given import BeamLimits
from .standard_cases import CASES, StandardTerm, standard_terms

_IN_LETTERS = Exact.symbol("E") * Exact.symbol("I")
_TIMES_RIGIDITY = Dimension(1, 3)


@dataclass(eq=False)
class Deflecting:
    beam: Beam
    limits: BeamLimits
    section: SectionWorking | None
    sheet: Worksheet

    @cached_property
    def terms(self) -> list[StandardTerm]:
        """There are none if the curve is integrated."""
        return [] if "deflection" in self.beam.extras else standard_terms(self.beam)

    def reason(self, kind: type[reasons.DeflectionSize]) -> reasons.DeflectionSize:
        held = self.terms[0].case[0] if self.terms else ""
        return kind(held=held, cases=list(dict.fromkeys(term.case[1] for term in self.terms)))

    def allowable(self, steps: list[Step]) -> Quantity:
        role, limits = ALLOWABLES["deflection"], self.limits
        assert limits.deflection
        if not limits.span_divisor:
            return self.sheet.given(role, limits.deflection)
        allowable = self.sheet.define(role, self._length / Quantity(limits.span_divisor))
        steps.append(self.sheet.step(reasons.AllowableDeflection(), allowable))
        return allowable

    @property
    def modulus(self) -> Quantity:
        assert self.limits.modulus
        return replace(
            self.sheet.given(ELASTIC_MODULUS, self.limits.modulus), symbol=name_for(ELASTIC_MODULUS)
        )

    @cached_property
    def rigidity(self) -> list[Formula]:
        """Its factors."""
        second_moment = self.limits.second_moment
        if not second_moment:
            return [self._in_small_units(BENDING_STIFFNESS, self.beam.rigidities[0].value)]
        if self.section and self.section.value("Ix") == second_moment:
            return [self.modulus, self.section.quantity("Ix")]
        given = self.sheet.given(SECOND_MOMENT_X, second_moment)
        return [self.modulus, replace(given, symbol=Name("I", role=SECOND_MOMENT_X))]

    def with_stiffness(self, deflection: Exact) -> Exact:
        """The curve may have been worked with EI in letters."""
        modulus, second_moment = self.limits.modulus, self.limits.second_moment
        return deflection * _IN_LETTERS / modulus / second_moment if modulus and second_moment else deflection

    @property
    def standard_value(self) -> Exact | None:
        return value_of(self.from_table(self.rigidity), {}) if self.terms else None

    def from_table(self, divisors: list[Formula]) -> Formula:
        """The deflection, if the divisors are E and I."""
        formulas = []
        for number, term in enumerate(self.terms, 1):
            role = roles.UNIFORM_LOAD if term.case[1] == "uniform" else roles.POINT_LOAD
            alike = [
                other for other in self.terms if (other.case[1] == "uniform") == (role is roles.UNIFORM_LOAD)
            ]
            index = [str(number)] if len(alike) > 1 else []
            load = self._in_small_units(role, term.load, *index)
            distance = self._in_small_units(roles.LOAD_DISTANCE, term.distance, *index)
            formulas.append(CASES[term.case](load, self._length, distance))
        only = formulas[0]
        if len(formulas) == 1 and isinstance(only, Ratio):
            return only.top / times(only.bottom, *divisors)
        return added((1, formula) for formula in formulas) / times(*divisors)

    def from_curve(self, critical: Critical, divisors: list[Formula]) -> Formula:
        """Likewise, of a curve that has EI in letters."""
        unit = self.beam.notation.units.for_stresses(_TIMES_RIGIDITY)
        size = Quantity(critical.result.value * critical.sign * _IN_LETTERS, _TIMES_RIGIDITY, unit)
        return size / times(*divisors)

    @cached_property
    def _length(self) -> Quantity:
        length = self._in_small_units(roles.BEAM_LENGTH, self.beam.length)
        is_its_letter = any(given.symbol == "L" and given.value == length.value for given in self.beam.givens)
        return replace(length, symbol=name_for(roles.BEAM_LENGTH)) if is_its_letter else length

    def _in_small_units(self, role: Role, value: Exact, *place: str) -> Quantity:
        given = self.sheet.given(role, value, *place)
        dimension = role.dimension or RIGIDITY
        unit = None if value.symbols else self.beam.notation.units.for_stresses(dimension)
        return replace(given, dimension=dimension, unit=unit)
