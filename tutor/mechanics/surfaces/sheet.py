"""A calculation sheet for a surface, in units that a calculator needs no factor between."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.lexer import GREEK
from ...algebra.units import (
    FORCES,
    INTENSITY,
    LENGTH,
    LENGTHS,
    PRESSURE_NAMES,
    STRESS,
    Dimension,
    Shown,
    Unit,
    UnitSystem,
)
from ...model.problem import Problem
from ...trace.equations import Equation, Line
from ...trace.formula import Formula, Name, Quantity, value_of
from ...trace.reasons import Reason
from ...trace.roles import Role
from ...trace.steps import Solve
from ..working.converting import conversion, to_own_units
from ..working.defining import by_formula
from ..working.names import Names
from ..working.worksheet import Worksheet
from .roles import THICKNESS

_PRESSURES = PRESSURE_NAMES | {"kN/mm²": "GPa"}


class SurfaceSheet(Worksheet):
    """Its lengths, forces and pressures are all in the `working` units, such as m, kN and kPa.

    By default those are the problem's own. Only a thickness and a stress are in mm and MPa, or the like.
    One that `is_sized` has a symbol that is to be found from its allowables.
    """

    def __init__(
        self, problem: Problem, names: Names, working: UnitSystem | None = None, *, is_sized: bool = False
    ) -> None:
        super().__init__(problem, names)
        self.units, self.is_sized = problem.notation.units, is_sized
        is_in_pascals = self.units == UnitSystem("N", "m") and "units" not in _keys_of(problem)
        self.working = working or (UnitSystem("kN", "m") if is_in_pascals else self.units)

    def unit_of(self, dimension: Dimension) -> Shown | None:
        force, length = self.working.force, self.working.length
        if not (force and length) or not (dimension.force or dimension.length):
            return None
        size = Exact.of(FORCES[force] ** dimension.force * LENGTHS[length] ** dimension.length)
        name = self.working.name(dimension)
        return Shown(_PRESSURES.get(name, name), self.units.size_of(Unit(size, dimension)))

    def given(self, role: Role, value: Exact, *place: str) -> Quantity:
        """It goes by the problem's own letter, if it is no more than that letter."""
        name = self.names.of(role, *place)
        own_symbol = next(iter(value.symbols), "")
        if value.is_symbol and len(GREEK.get(own_symbol, own_symbol)) == 1:
            name = replace(name, letter=GREEK.get(own_symbol, own_symbol), subscript="")
        elif self._is_given_as(role.letter + name.subscript, value):
            name = replace(name, letter=role.letter)
        return name.valued(value, self.unit_of(name.dimension))

    def _is_given_as(self, letters: str, value: Exact) -> bool:
        givens = self.problem.givens
        return any(given.symbol.replace("_", "") == letters and given.value == value for given in givens)

    def define(
        self,
        subject: Role | Name,
        formula: Formula,
        *,
        uses: Iterable[Formula] = (),
        unit: Shown | None = None,
    ) -> Quantity:
        name = subject if isinstance(subject, Name) else self.names.of(subject)
        if self._is_given_as(name.role.letter + name.subscript, value_of(formula, {})):
            name = replace(name, letter=name.role.letter)
        return self.keep(by_formula(name, formula, unit=unit or self.unit_of(name.dimension)), uses)

    def name_of(self, result: Quantity) -> Name:
        return self.derivation_of(result).outcome.name

    def mark_state(self, *results: Quantity) -> None:
        """They are then printed with (T) or (C)."""
        for result in results:
            derivation = self.derivation_of(result)
            self.keep(replace(derivation, result=replace(derivation.outcome, sense="tension")))

    def solved(self, reason: Reason, *found: tuple[Quantity, Equation], is_answer: bool = False) -> Solve:
        """The step in which each of these results comes from its equation, by the formula that defined it."""
        for result, equation in found:
            self.keep(replace(self.derivation_of(result), source=equation))
        return Solve(reason, tuple(self.derivation_of(result) for result, _ in found), is_answer=is_answer)

    def thickness(self, value: Exact) -> Quantity:
        return replace(self.given(THICKNESS, value), unit=self.units.for_stresses(LENGTH))

    def as_stress(self, value: Quantity) -> Quantity:
        """In MPa or the like, and not in the unit of a pressure."""
        return replace(value, unit=self.units.display_unit(STRESS))

    def stress(self, subject: Role | Name, force: Quantity, thickness: Quantity) -> Quantity:
        """A force in lb/ft is first put in lb/in. One in kN/m is the same number in N/mm."""
        if force.value.symbols or thickness.value.symbols:
            return self._stress_in_symbols(subject, force, thickness)
        unit = self.units.for_stresses(INTENSITY)
        stress = self.define(
            subject, replace(force, unit=unit) / thickness, unit=self.units.display_unit(STRESS)
        )
        return self._after(tuple(conversion(force, unit)), stress)

    def _stress_in_symbols(self, subject: Role | Name, force: Quantity, thickness: Quantity) -> Quantity:
        """It comes out in the problem's own units. Sizing makes its own conversions."""
        unit = self.units.display_unit(STRESS)
        if self.is_sized:
            if force.value.symbols:
                force = replace(force, unit=self.units.for_stresses(INTENSITY))
            return self.define(subject, force / thickness, unit=unit)
        stress = self.define(subject, replace(force, unit=None) / replace(thickness, unit=None), unit=unit)
        return self._after(to_own_units((force, thickness)), stress)

    def _after(self, lines: Sequence[Line], result: Quantity) -> Quantity:
        derivation = self.derivation_of(result)
        return self.keep(replace(derivation, lines=(*lines, *derivation.lines)))


def _keys_of(problem: Problem) -> set[str | None]:
    return {key.text for key, _ in problem.source.pairs or ()}
