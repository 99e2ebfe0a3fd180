"""The pressures on a floor, unfactored and under each combination."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from ...algebra.exact import ONE, Exact
from ...algebra.order import Order
from ...algebra.units import NUMBER
from ...mechanics.internal_forces.profile import of_greatest_magnitude
from ...mechanics.working.defining import by_formula, defined
from ...mechanics.working.names import Names
from ...trace.equations import Derivation, Result
from ...trace.formula import Alias, Formula, Name, Quantity, added, bare, times
from ...trace.roles import Role
from ...trace.steps import Evaluate
from . import reasons
from .loading import Combination, Pressures
from .problem import Floor
from .roles import NAMED_PRESSURE, PRESSURE, ROOF_PRESSURE

GOVERNING_MARK = "u"


@dataclass(frozen=True, eq=False)
class LoadCase:
    """The unfactored one has no `name`. `on_weights` is the factor on the beams' own weight."""

    name: str
    names: Names = field(repr=False)
    pressure: Quantity
    roof: Quantity | None
    on_weights: Exact = ONE

    def named(self, role: Role, *subscripts: str, place: Sequence[str] = ()) -> Name:
        """The combination's name comes last in its subscript."""
        return self.names.of(role, *place, subscript=joined(role.subscript, *subscripts, self.name))

    def weight(self, weight: Formula) -> Formula:
        return times(factor_of(self.on_weights), weight)


def joined(*subscripts: str) -> str:
    return ",".join(filter(None, subscripts))


def factor_of(value: Exact) -> Formula | None:
    return None if value == 1 else bare(value, NUMBER)


def sum_of(terms: Iterable[Formula]) -> Formula:
    return added((1, term) for term in terms)


def parts_of(pressures: Pressures, role: Role, names: Names) -> dict[str, Quantity]:
    """Each under its name, such as q_D. A lone value is plain q."""
    parts = {}
    for load, value in pressures.items():
        name = names.of(
            NAMED_PRESSURE if load else role, subscript=joined(role.subscript, load.replace("_", ""))
        )
        if not load and value == Exact.symbol(role.letter) and not role.subscript:
            name = Name(role.letter, dimension=name.dimension, role=role)
        parts[load] = name.valued(value)
    return parts


def unfactored(floor: Floor, names: Names) -> tuple[LoadCase, list[Evaluate]]:
    totals: dict[Role, Quantity] = {}
    derivations = []
    for role, pressures in ((PRESSURE, floor.loading.floor), (ROOF_PRESSURE, floor.loading.roof)):
        parts = parts_of(pressures, role, names)
        if "" in parts:
            totals[role] = parts[""]
        elif parts:
            derivations.append(by_formula(names.of(role), sum_of(parts.values())))
            totals[role] = derivations[-1].outcome.quantity
    steps = [Evaluate(reasons.TotalPressure(), tuple(derivations))] if derivations else []
    return LoadCase("", names, totals[PRESSURE], totals.get(ROOF_PRESSURE)), steps


def factored(floor: Floor, names: Names) -> tuple[list[LoadCase], list[Evaluate]]:
    loading = floor.loading
    if not loading.combinations:
        return [], []
    on_floor = _factored(loading.combinations, loading.floor, PRESSURE, names)
    steps = [Evaluate(reasons.FactoredPressures(is_roof=False), on_floor)]
    on_roof: Sequence[Quantity | None] = [None] * len(on_floor)
    if loading.roof:
        derivations = _factored(loading.combinations, loading.roof, ROOF_PRESSURE, names)
        steps.append(Evaluate(reasons.FactoredPressures(is_roof=True), derivations))
        on_roof = [derivation.outcome.quantity for derivation in derivations]
    cases = [
        LoadCase(combination.name, names, derivation.outcome.quantity, roof, combination.on_weights)
        for combination, derivation, roof in zip(loading.combinations, on_floor, on_roof, strict=True)
    ]
    return cases, steps


def _factored(
    combinations: Sequence[Combination], pressures: Pressures, role: Role, names: Names
) -> tuple[Derivation, ...]:
    parts = parts_of(pressures, role, names)
    derivations = []
    for name, factors, _ in combinations:
        terms = (times(factor_of(factor), parts[load]) for load, factor in factors.items() if load in parts)
        derivations.append(by_formula(names.of(role, subscript=joined(role.subscript, name)), sum_of(terms)))
    return tuple(derivations)


def governing(rivals: Mapping[str, Result], order: Order) -> tuple[str, Derivation] | None:
    """The combination that gives the greatest of one quantity, unless the symbols leave that open."""
    best = of_greatest_magnitude([result.value for result in rivals.values()], order)
    if best is None:
        return None
    case, result = list(rivals.items())[best]
    own = result.name
    taking = defined(renamed(own, case, GOVERNING_MARK), Alias(own, result.value), sense=result.sense)
    return case, taking.using(*(rival.name for rival in rivals.values()))


def renamed(name: Name, case: str, other: str) -> Name:
    """The same quantity under another load case."""
    subscript = joined(name.subscript.removesuffix(case).removesuffix(","), other)
    return Name(name.letter, subscript, name.dimension, role=name.role, place=name.place)


def choosing(choices: Sequence[tuple[str, Derivation]]) -> Evaluate:
    cases = list(dict.fromkeys(case for case, _ in choices))
    return Evaluate(reasons.Governs(cases=cases), tuple(derivation for _, derivation in choices))
