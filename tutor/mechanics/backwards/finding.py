"""The steps that solve a condition, check it, and put its root into other results."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ONE, Exact
from ...algebra.units import FORCE, GRAVITY, KILOGRAM, Shown, unit_named
from ...algebra.vectors import Direction
from ...trace.equations import Derivation, Equation, Line, LineReason, Result, Sense
from ...trace.formula import Alias, Formula, Name, Quantity, Typed, value_of
from ...trace.rewriting import names_within
from ...trace.roles import Role
from ...trace.steps import Check, Solve
from ..working.defining import defined
from .algebra import Candidate, Route, route_to_roots
from .physical import Demands, Objection
from .reasons import AsMass, CheckCondition, PutIn, Rejected, SolveCondition
from .unknown import Unknown

MASS = Role("mass", "m", None)
_IN_KILOGRAMS = Shown("kg", ONE)


@dataclass(frozen=True)
class Roots:
    """Of one equation. Those that are `kept` are physical."""

    unknown: Unknown
    route: Route
    kept: Sequence[Candidate]
    rejected: Sequence[tuple[Exact, Objection]]


def roots_meeting(demands: Demands) -> Roots:
    unknown = demands.unknown
    route = route_to_roots(unknown.as_function(demands.left), unknown.as_function(demands.right), unknown)
    kept: list[Candidate] = []
    rejected = []
    for candidate in sorted(route.candidates, key=lambda candidate: unknown.order.size(candidate.value)):
        if objection := demands.objection_to(candidate.value):
            rejected.append((candidate.value, objection))
        elif all(candidate.value != other.value for other in kept):
            kept.append(candidate)
    return Roots(unknown, route, kept, rejected)


def solving_step(roots: Roots, opening: Sequence[Line], source: Equation | None = None) -> Solve:
    """The `opening` lines state the condition. Each root is a result of its own."""
    unknown, route = roots.unknown, roots.route
    derivations: list[Derivation] = []
    for candidate in roots.kept:
        result = unknown.result(candidate.value)
        # The algebra is in the problem's units, whatever the answer is given in.
        in_own_units = [Quantity(result.value, result.name.dimension)] if _is_converted(result) else []
        reason: LineReason = "divide" if route.method == "linear" else "root"
        own = [Line((result.name, form), reason) for form in (*candidate.forms, *in_own_units)]
        derivation = Derivation(
            tuple(own) if derivations else (*_distinct([*opening, *route.lines]), *own),
            result,
            None if derivations else source,
            uses=tuple(earlier.outcome.name for earlier in derivations[:1]),
            drops_unit_factors=True,
            holds_for=unknown.settings(candidate.value),
        )
        derivations.append(derivation)
    solving = SolveCondition(
        symbol=unknown.name(),
        method=route.method,
        is_equilibrium=bool(source),
        is_cleared=route.is_cleared,
        is_squared=route.is_squared,
        count=len(roots.kept),
        rejected=[
            Rejected(unknown.result(root).quantity, objection.why) for root, objection in roots.rejected
        ],
    )
    return Solve(solving, tuple(derivations))


def _is_converted(result: Result) -> bool:
    return bool(result.unit and result.unit.size != 1)


def _distinct(lines: Sequence[Line]) -> Iterator[Line]:
    """A line that only repeats the one before says nothing."""
    for before, line in zip([None, *lines], lines, strict=False):
        if before is None or line.sides != before.sides:
            yield line


def checking_step(unknown: Unknown, checked: Sequence[tuple[Result, tuple[Formula, ...]]]) -> Check:
    """Each root with the two sides of the condition, in which it stands."""
    derivations: list[Derivation] = []
    for found, sides in checked:
        worked = [side for side in sides if found.name in names_within(side)]
        target = next((side for side in sides if side not in worked), Quantity(value_of(sides[0], {})))
        lines = [Line((side, target), "check") for side in worked]
        settings = unknown.settings(found.value)
        derivations += [Derivation((line,), drops_unit_factors=True, holds_for=settings) for line in lines]
    return Check(CheckCondition(symbol=unknown.name(), count=len(checked)), derivations=tuple(derivations))


def mass_step(unknown: Unknown, weights: Sequence[Result]) -> Solve:
    units, newton = unknown.problem.notation.units, unit_named("N")
    assert newton
    per_kilogram = units.size_of(KILOGRAM)
    unit, gravity = Shown("N", units.size_of(newton)), f"{float(GRAVITY)} m/s²"
    if units.is_gravitational:
        unit, gravity = Shown(units.name(FORCE), ONE), f"{units.describe(per_kilogram, FORCE)}/kg"
    g = Typed(f"({gravity})", per_kilogram, symbol=Name("g"))
    derivations = []
    for weight in weights:
        in_symbols = weight.name / Alias(Name("g"), per_kilogram)
        mass = Name(MASS.letter, role=MASS)
        derivations.append(
            defined(mass, in_symbols, weight.name.valued(weight.value, unit) / g, unit=_IN_KILOGRAMS)
        )
    return Solve(AsMass(), tuple(derivations))


def putting_in(unknown: Unknown, found: Result, results: Sequence[Result]) -> Solve:
    """Each result again, under a name of its own."""
    derivations = []
    for result in results:
        name, value = replace(result.name), unknown.at(result.value, found.value)
        if isinstance(name.argument, Quantity):
            name = replace(
                name, argument=replace(name.argument, value=unknown.at(name.argument.value, found.value))
            )
        forms = [
            Quantity(result.value, symbol=result.found_as),
            unknown.written_at(result.value, found),
        ]
        if _is_converted(result):
            forms.append(Quantity(value, name.dimension))
        derivation = Derivation(
            tuple(Line((name, form), "substitute") for form in forms),
            Result(name, value, _sense_at(result.sense, unknown, found.value), unit=result.unit),
            uses=(found.name,),
            drops_unit_factors=True,
            holds_for=unknown.settings(found.value),
        )
        derivations.append(derivation)
    return Solve(PutIn(symbol=unknown.name()), tuple(derivations))


def _sense_at(sense: Sense, unknown: Unknown, root: Exact) -> Sense:
    if not isinstance(sense, Direction):
        return sense
    return Direction(unknown.at(sense.x, root), unknown.at(sense.y, root))
