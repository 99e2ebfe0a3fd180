"""The columns: what each takes from one floor, its tributary area, and its load at the base."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from ...algebra.units import INTENSITY, LENGTH, NUMBER
from ...mechanics.working.defining import by_formula, defined
from ...trace.equations import FINE, FINEST, USUAL, Derivation, Result
from ...trace.formula import Formula, Quantity, bare, number, times
from ...trace.reasons import Reason
from ...trace.steps import Depict, Evaluate, Remark, Step
from . import reasons
from .cases import LoadCase, sum_of
from .figures import column_plan
from .half_way import HalfWayArea, HalfWayRule
from .layout import Carrier
from .members import Members
from .roles import BASE_LOAD, COLUMN_LOAD, ROOF_LOAD, TRIBUTARY_AREA, WEIGHT_CARRIED
from .routes import Routes


@dataclass
class ColumnLoads:
    """Under one load case: from a floor, at the `base`, and from any `roof`."""

    load: Result
    base: Result
    roof: Result | None = None


def half_way_areas(routes: Routes) -> dict[str, HalfWayArea]:
    """For the columns of which the rule is true."""
    rule = HalfWayRule(routes.floor)
    areas = {column: rule.area_of(column) for column in routes.column_groups}
    return {
        column: area
        for column, area in areas.items()
        if area and area.value == routes.column_burden(column).area
    }


def counted(count: int, formula: Formula) -> Formula:
    return formula if count == 1 else times(number(count), formula)


class Columns:
    """Only one of each group of like columns is worked. `weights` are those of the beams that it carries."""

    def __init__(self, members: Members, half_way: Mapping[str, HalfWayArea]) -> None:
        self.members, self.half_way = members, half_way
        self.routes, self.floor, self.case = members.routes, members.floor, members.case
        self.storeys = self.floor.loading.storeys
        self.areas: dict[str, Result] = {}
        self.weights: dict[str, Result] = {}
        self.loads: dict[str, dict[str, ColumnLoads]] = {}

    def work(self) -> Iterator[Step]:
        routes, case, borne = self.routes, self.case, self.floor.framing.borne
        loads = {
            column: self.members.reactions_added(
                case.named(COLUMN_LOAD, column, place=[column]), borne[column]
            )
            for column in routes.column_groups
        }
        yield from self._steps(reasons.ColumnLoads(), loads)
        groups = [routes.column_groups[column] for column in routes.shown_columns]
        if routes.is_whole and (alike := [group for group in groups if len(group) > 1]):
            yield Remark(reasons.ColumnsAlike(groups=alike))
        own = self.loads[case.name] = {
            column: ColumnLoads(derivation.outcome, derivation.outcome)
            for column, derivation in loads.items()
        }
        yield from self._weights()
        yield from self._areas(own)
        if self.storeys > 1:
            yield from self._bases(own)

    def _steps(self, reason: Reason, by_column: Mapping[str, Derivation]) -> Iterator[Step]:
        shown = self.routes.shown_columns
        if worked := tuple(one for column, one in by_column.items() if column in shown):
            yield Evaluate(reason, worked)
        if others := tuple(one for column, one in by_column.items() if column not in shown):
            yield Evaluate(reason, others, depth=FINE)

    def _weights(self) -> Iterator[Step]:
        loading = self.floor.loading
        is_needed = loading.roof or loading.combinations
        derivations = {
            column: defined(self.case.named(WEIGHT_CARRIED, column, place=[column]), self._weight_on(column))
            for column in self.routes.column_groups
            if self.routes.column_burden(column).weight and (is_needed or column not in self.half_way)
        }
        self.weights = {column: derivation.outcome for column, derivation in derivations.items()}
        yield from self._steps(reasons.WeightsCarried(), derivations)

    def _weight_on(self, column: str) -> Formula:
        fractions: dict[Carrier, Exact] = {}
        for seat in self.floor.framing.borne[column]:
            for beam, fraction in self.routes.weight_fractions[seat].items():
                fractions[beam] = fractions.get(beam, ZERO) + fraction
        alike = Counter((part, beam.weight, beam.line.length) for beam, part in fractions.items() if part)
        return sum_of(
            counted(count, times(_as_fraction(part), Quantity(weight, INTENSITY), Quantity(length, LENGTH)))
            for (part, weight, length), count in alike.items()
        )

    def _areas(self, loads: Mapping[str, ColumnLoads]) -> Iterator[Step]:
        by_rule, from_loads = {}, {}
        for column, own in loads.items():
            name = self.case.named(TRIBUTARY_AREA, column, place=[column])
            if column in self.half_way:
                by_rule[column] = defined(name, self.half_way[column].formula)
            else:
                of_deck: Formula = own.load.quantity
                if column in self.weights:
                    of_deck = own.load.quantity - self.weights[column].quantity
                from_loads[column] = by_formula(name, of_deck / self.case.pressure)
        self.areas = {column: derivation.outcome for column, derivation in (by_rule | from_loads).items()}
        if shaded := {
            column: self.half_way[column] for column in self.routes.shown_columns if column in by_rule
        }:
            yield Depict(reasons.DepictAreas(columns=list(shaded)), column_plan(self.floor, shaded))
        yield from self._steps(reasons.HalfWayAreas(), by_rule)
        yield from self._steps(reasons.AreasFromLoads(has_weights=bool(self.weights)), from_loads)

    def _bases(self, loads: Mapping[str, ColumnLoads]) -> Iterator[Step]:
        case, roofs, bases = self.case, {}, {}
        for column, own in loads.items():
            formula = counted(self.storeys, own.load.quantity)
            if case.roof:
                name = case.named(ROOF_LOAD, column, "roof", place=[column])
                roofs[column] = by_formula(name, self.on_area(column, case, case.roof, storeys=1))
                own.roof = roofs[column].outcome
                formula = own.roof.quantity + counted(self.storeys - 1, own.load.quantity)
            bases[column] = by_formula(case.named(BASE_LOAD, column, place=[column]), formula)
            own.base = bases[column].outcome
        yield from self._steps(reasons.RoofLoads(), roofs)
        yield from self._steps(reasons.BaseLoads(), bases)

    def on_area(self, column: str, case: LoadCase, pressure: Formula, storeys: int) -> Formula:
        terms = [times(pressure, self.areas[column].quantity)]
        if column in self.weights and case.on_weights:
            terms.append(counted(storeys, case.weight(self.weights[column].quantity)))
        return sum_of(terms)

    def under(self, cases: Sequence[LoadCase], is_shown: Callable[[str, bool], bool]) -> Iterator[Step]:
        """`is_shown` takes a column, and whether the load is that at its base."""
        for column in self.routes.column_groups:
            loads = [
                by_formula(
                    case.named(COLUMN_LOAD, column, place=[column]),
                    self.on_area(column, case, case.pressure, storeys=1),
                )
                for case in cases
            ]
            bases = [self._base_under(case, column) for case in cases] if self.storeys > 1 else loads
            for case, load, base in zip(cases, loads, bases, strict=True):
                self.loads.setdefault(case.name, {})[column] = ColumnLoads(load.outcome, base.outcome)
            for derivations in (loads,) if bases is loads else (loads, bases):
                is_base = derivations is not loads
                reason = reasons.FactoredLoads(column=column, is_base=is_base)
                depth = USUAL if is_shown(column, is_base) else FINEST
                yield Evaluate(reason, tuple(derivations), depth=depth)

    def _base_under(self, case: LoadCase, column: str) -> Derivation:
        pressure = counted(self.storeys, case.pressure)
        if case.roof:
            pressure = case.roof + counted(self.storeys - 1, case.pressure)
        name = case.named(BASE_LOAD, column, place=[column])
        return by_formula(name, self.on_area(column, case, pressure, self.storeys))


def _as_fraction(part: Exact) -> Formula | None:
    ratio = part.rational
    if ratio is None or ratio.denominator > 20 or ratio < 0:
        return bare(part, NUMBER)
    if ratio.denominator == 1:
        return None if ratio == 1 else number(ratio.numerator)
    return number(ratio.numerator) / ratio.denominator
