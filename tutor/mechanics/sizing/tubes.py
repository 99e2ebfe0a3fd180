"""A tube whose bore is sized. Its limit is turned round for D⁴ − d⁴ or D² − d², and so gives d."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.units import LENGTH, NUMBER
from ...trace.equations import Derivation, Line
from ...trace.formula import Alias, Formula, Power, Quantity, Root, Sum, value_of
from ...trace.limits import Limit
from ...trace.rewriting import parts_of
from ..working.converting import conversion
from ..working.defining import defined, in_letters
from .rearranging import Powers, Rearranger
from .sized import Sized


class _Wall(NamedTuple):
    """The `outer` diameter to a `power`, less the `bore` to that power."""

    outer: Quantity
    bore: Quantity
    power: int

    @property
    def formula(self) -> Formula:
        return self.outer**self.power - self.bore**self.power


class TubeRearranger(Rearranger):
    """The wall takes the place of the symbol, which may stand nowhere else."""

    def powers_of(self, formula: Formula) -> Powers | None:
        if len(list(self._walls_in(formula))) > 1:
            return None
        return Powers(degree=1) if self._as_wall(formula) else super().powers_of(formula)

    def _of_value(self, quantity: Quantity) -> Powers | None:
        return None

    def _is_plainer_in_letters(self, powers: Powers) -> bool:
        return True

    def _as_wall(self, formula: Formula) -> _Wall | None:
        match formula:
            case Sum(terms=((1, Power(Quantity() as outer, power)), (-1, Power(Quantity() as bore, other)))):
                symbol = self.sized.value
                is_of_lengths = power == other and bore.dimension == self.sized.role.dimension == LENGTH
                is_by_bore_or_wall = bore.value in (symbol, outer.value - symbol * 2)
                if is_of_lengths and is_by_bore_or_wall and not outer.value.symbols:
                    return _Wall(outer, bore, power)
        return None

    def _walls_in(self, formula: Formula) -> Iterator[_Wall]:
        if wall := self._as_wall(formula):
            yield wall
        elif isinstance(formula, Quantity) and (definition := self.definition_of(formula)):
            yield from self._walls_in(definition)
        else:
            yield from (wall for part in parts_of(formula) for wall in self._walls_in(part))

    def working(self, limit: Limit, root: Exact, named: Sized) -> tuple[Derivation, ...]:
        """The limit in letters, then the bore, and then any thickness. Empty if it is no such tube."""
        demand, capacity = self.powers_of(limit.demand), self.powers_of(limit.capacity)
        walls = [*self._walls_in(limit.demand), *self._walls_in(limit.capacity)]
        if not (demand and capacity and len(walls) == 1) or root.symbols:
            return ()
        (wall,) = walls
        if wall.bore.value == named.value:
            wall = wall._replace(bore=replace(wall.bore, symbol=None))
        sides = tuple(in_letters(side.written(wall.formula)) for side in (demand, capacity))
        condition = Derivation((Line(sides, "define"),), holds_for=named.settings(root))

        equal_to_one, conversions = self._in_units_of_stress(demand.times(capacity, -1))
        radicand = wall.outer**wall.power - self.solved(equal_to_one)
        bore = Root(radicand, wall.power, named.at(wall.bore.value, root))
        converted = [Derivation((line,)) for line in conversions]
        if not wall.bore.symbol:
            return condition, *converted, defined(named.name(), in_letters(bore), bore, unit=named.unit)
        size = Quantity(value_of(bore, {}), LENGTH, wall.outer.unit, wall.bore.symbol)
        of_bore = Line((Alias(wall.bore.symbol, size.value), in_letters(bore), bore, size), "define")
        thickness = (wall.outer - size) / 2
        of_wall = defined(named.name(), in_letters(thickness), thickness, unit=wall.outer.unit)
        return condition, *converted, Derivation((of_bore,)), of_wall

    def _in_units_of_stress(self, powers: Powers) -> tuple[Powers, list[Line]]:
        factors, lines = [], list[Line]()
        for factor, power in powers.factors:
            restated = factor
            if isinstance(factor, Quantity) and factor.dimension != NUMBER:
                restated = replace(factor, unit=self.unit_for(factor.dimension))
                lines += conversion(factor, restated.unit)
            factors.append((restated, power))
        return replace(powers, factors=tuple(factors)), lines
