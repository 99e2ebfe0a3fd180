"""The working of one plate: its data by their letters, and each result by its role and axis."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...algebra.exact import ONE, Exact
from ...algebra.units import LENGTH, PRESSURE_NAMES, STRESS, Shown, UnitSystem
from ...algebra.vectors import DOWN
from ...mechanics.working.defining import defined, in_letters
from ...mechanics.working.names import Names
from ...mechanics.working.worksheet import SheetOfResults
from ...trace.equations import Derivation, Equation, Line, Result
from ...trace.formula import Alias, Formula, Name, Quantity
from ...trace.roles import LETTER, Role
from . import roles
from .problem import Plate

_EDGE_ROLES = (roles.EDGE_MOMENT, roles.EDGE_ESTIMATE, roles.HOOP_MOMENT)


def unit_of(role: Role, units: UnitSystem) -> Shown | None:
    """The problem's own unit by its usual name, so that every formula works in one system."""
    if not (units.force and units.length):
        return None
    if role.dimension == STRESS:
        return Shown(PRESSURE_NAMES.get(units.name(STRESS), units.name(STRESS)), ONE)
    if role in roles.MOMENTS_PER_WIDTH:
        return Shown(f"{units.name(role.written_dimension)}·{units.length}/{units.length}", ONE)
    return None


class PlateSheet(SheetOfResults):
    def __init__(self, plate: Plate) -> None:
        super().__init__()
        self.plate, self.units, self.names = plate, plate.notation.units, Names(plate)
        self._names: dict[tuple[Role, str], Name] = {}
        self.q = self.given(roles.PRESSURE, plate.load)
        self.spans = {axis: self.given(roles.SPAN, side, axis) for axis, side in plate.sides.items()}

    def name(self, role: Role, axis: str = "") -> Name:
        if (role, axis) not in self._names:
            subscript = f"{axis},edge" if role in _EDGE_ROLES else role.subscript + axis
            self._names[role, axis] = self.names.of(role, subscript=subscript)
        return self._names[role, axis]

    @property
    def load_as_stated(self) -> Quantity:
        """In the unit that it was typed in."""
        return replace(self.q, unit=self.plate.load_unit or self.q.unit)

    def free_letter(self, usual: str) -> Name:
        """Primed, if the problem has that symbol."""
        return self.names.of(LETTER, letter=usual)

    def given(self, role: Role, value: Exact, axis: str = "") -> Quantity:
        name = self.name(role, axis)
        # A load that is given as q needs no prime to tell it from the problem's own q.
        if value == Exact.symbol(role.letter):
            name = replace(name, letter=role.letter)
        return name.valued(value, unit_of(role, self.units))

    def define(
        self,
        role: Role,
        axis: str,
        formula: Formula,
        *,
        first: Formula | None = None,
        source: Equation | None = None,
        uses: Iterable[Formula] = (),
    ) -> Quantity:
        """In letters, then in numbers. An unsimplified form may come `first`, in letters only."""
        forms = [in_letters(form) for form in (first, formula) if form]
        return self._work_out(role, axis, (*forms, formula), source, uses)

    def state(self, role: Role, axis: str, value: Formula, *, uses: Iterable[Formula] = ()) -> Quantity:
        """A result that needs no formula."""
        return self._work_out(role, axis, (value,), None, uses)

    def _work_out(
        self,
        role: Role,
        axis: str,
        forms: Sequence[Formula],
        source: Equation | None,
        uses: Iterable[Formula],
    ) -> Quantity:
        name = self.name(role, axis)
        derivation = defined(name, *forms, unit=unit_of(role, self.units))
        if role in (roles.CENTRE_DEFLECTION, roles.BENDING_STRESS):
            derivation = self._in_usual_unit(derivation)
        if self._reads_best_as_written(role, derivation.outcome):
            derivation = replace(derivation, result=replace(derivation.outcome, form=forms[-1]))
        return self.keep(replace(derivation, source=source), uses)

    def _reads_best_as_written(self, role: Role, result: Result) -> bool:
        """As (1 + ν)qa²/16 does, in a problem that is all in symbols."""
        poisson = self.plate.poisson
        has_poisson = bool(poisson and poisson.symbols & result.value.symbols)
        is_a_closed_form = role is not roles.BENDING_STRESS or self.plate.case == "circle"
        is_worked_out = role in (roles.MOMENT_COEFFICIENT, roles.CENTRE_DEFLECTION)
        return has_poisson and is_a_closed_form and not (self.units.length or is_worked_out)

    def _in_usual_unit(self, derivation: Derivation) -> Derivation:
        """It comes out in the problem's own units, and is then put into mm or MPa, or their like."""
        result = derivation.outcome
        usual = self.units.display_unit(result.name.dimension)
        lines = derivation.lines
        if usual and usual.size != 1 and not result.value.symbols:
            lines += (Line((result.name, replace(result.quantity, symbol=None)), "define"),)
        sense = DOWN if result.name.dimension == LENGTH else None
        return replace(derivation, lines=lines, result=replace(result, unit=usual, sense=sense))

    def found(self, role: Role) -> dict[str, Result]:
        """By their axes."""
        names = {axis: name for (own, axis), name in self._names.items() if own is role}
        return {
            axis: self._derivations[name].outcome for axis, name in names.items() if name in self._derivations
        }


def letter(name: str, subscript: str = "") -> Name:
    """One that stands in a general formula, and has no value of its own."""
    return Name(name, subscript)


def converted(as_stated: Quantity, working: Quantity) -> Derivation:
    assert working.symbol
    return Derivation((Line((Alias(working.symbol, working.value), as_stated, working), "define"),))


def stated(*sides: Formula, value: Exact = ONE) -> Derivation:
    """A general formula, which holds whatever its letters stand for."""
    return Derivation((Line(tuple(Alias(side, value) for side in sides), "define"),))
