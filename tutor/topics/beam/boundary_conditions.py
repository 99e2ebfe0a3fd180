"""The conditions that fix the constants of integration: at the supports, and where segments meet."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ONE, ZERO, Exact
from ...mechanics.deformation.fixed_end_moments import Terms
from ...mechanics.deformation.roles import SPRING_STIFFNESS
from ...mechanics.equilibrium.span import Span
from ...mechanics.working.conditions import Part, as_formula, condition
from ...mechanics.working.defining import by_formula
from ...model.structure import Support
from ...trace.equations import Amount, Derivation, Equation, Result, Term
from ...trace.formula import Formula, Name, Quantity, added, name_for, number, value_of
from ...trace.roles import HORIZONTAL_MOVEMENT
from .integration import Curve, Integration
from .model import BeamModel
from .restraints import name_of, restrains_deflection, restrains_rotation
from .roles import SETTLEMENT, SUPPORT_MOVEMENT


@dataclass(frozen=True, eq=False)
class Condition:
    """At one x, it sets the value of one curve or makes two agree.

    On a sloping support, that value may depend on how far the beam can `slide`.
    """

    equation: Equation
    at: Exact
    curves: tuple[Curve, ...]
    slide: Name | None = None


def support_movements(model: BeamModel, reactions: Sequence[Result]) -> dict[str, Derivation]:
    """v = −Δ − R/k, by the name of each support that moves."""
    found = {reaction.name: reaction for reaction in reactions}
    movements = {}
    for support in filter(restrains_deflection, model.beam.supports):
        terms: Terms = []
        if support.settlement:
            terms.append((-1, name_for(SETTLEMENT, support.name).valued(support.settlement)))
        if support.stiffness:
            (spring_force,) = model.restraints.by_support[support.name]
            R = found[name_of(spring_force)].quantity
            k = name_for(SPRING_STIFFNESS, support.name).valued(support.stiffness)
            terms.append((-1, R / k))
        if terms:
            movements[support.name] = by_formula(model.names.of(SUPPORT_MOVEMENT, support.name), added(terms))
    return movements


def boundary_conditions(
    model: BeamModel, integration: Integration, movements: Mapping[str, Derivation]
) -> list[Condition]:
    """More than are needed, if the beam is indeterminate."""
    # With nothing to hold it along its length, the beam slides on its sloping supports.
    slide = None if model.restraints.axial_supports else model.names.of(HORIZONTAL_MOVEMENT)
    conditions: list[Condition] = []
    for support in model.beam.supports:
        x = support.at.x
        if restrains_rotation(support):
            for side, slope in curves_beside(model.span, integration.slopes, x):
                conditions.append(_prescribed(model, slope, x, side))
        if restrains_deflection(support):
            movement = movements[support.name].outcome if support.name in movements else None
            for side, deflection in curves_beside(model.span, integration.deflections, x):
                conditions.append(_on_support(model, deflection, side, support, movement, slide))
    if integration.needs_continuity:
        conditions += _continuity(model, integration)
    return conditions


def curves_beside(span: Span, curves: Sequence[Curve], x: Exact) -> list[tuple[int, Curve]]:
    """Those on side -1 and side 1 of a station. At an end of the beam there is one, with side 0."""
    index = span.rank[x]
    if index == 0:
        return [(0, curves[0])]
    if index == len(curves):
        return [(0, curves[-1])]
    return [(-1, curves[index - 1]), (1, curves[index])]


def _on_support(
    model: BeamModel,
    deflection: Curve,
    side: int,
    support: Support,
    movement: Result | None,
    slide: Name | None,
) -> Condition:
    line = support.line
    value: list[Part] = [(movement.value if movement else ZERO, None)]
    if slide and line and line.x:
        value.append((-line.x / line.y, slide))
    return _prescribed(model, deflection, support.at.x, side, value, [movement.name] if movement else [])


def _prescribed(
    model: BeamModel,
    curve: Curve,
    x: Exact,
    side: int,
    value: Sequence[Part] = (),
    sources: Sequence[Name] = (),
) -> Condition:
    """That a curve has this value, which is zero if it has no parts. Both sides are multiplied by EI."""
    times_rigidity = [(factor * curve.rigidity, unknown) for factor, unknown in value]
    states = (curve.name.at(x, side), as_formula(value, model.order))
    equation = condition(curve.at(x), times_rigidity, model.order, states)
    uses = (curve.moment, *sources)
    if any(factor for factor, _ in value):
        uses += model.stiffness.sources
    slide = next((unknown for _, unknown in value if unknown), None)
    return Condition(replace(equation, uses=uses), x, (curve,), slide)


def _continuity(model: BeamModel, integration: Integration) -> Iterator[Condition]:
    """The slope may jump at a hinge. On a level support, the deflection is already set on both sides."""
    span = model.span
    on_level_support = {
        support.at.x
        for support in model.beam.supports
        if restrains_deflection(support) and not (support.line and support.line.x)
    }
    for index, x in enumerate(span.stations[1:-1], 1):
        if x not in span.hinges:
            yield _agreeing(model, integration.slopes[index - 1], integration.slopes[index], x)
        if x not in on_level_support:
            yield _agreeing(model, integration.deflections[index - 1], integration.deflections[index], x)


def _agreeing(model: BeamModel, left: Curve, right: Curve, x: Exact) -> Condition:
    """Both sides are multiplied by the EI on the left."""
    states = (left.name.at(x, -1), right.name.at(x, 1))
    equation = condition(left.at(x), right.at(x, left.rigidity / right.rigidity), model.order, states)
    uses = (left.moment, right.moment)
    return Condition(replace(equation, uses=uses), x, (left, right))


def stiffness_ratios(conditions: Iterable[Condition]) -> dict[Exact, Formula]:
    """The factor on the right of the conditions at each change of stiffness."""
    ratios: dict[Exact, Formula] = {}
    for joining in conditions:
        left, right = joining.curves[0].rigidity, joining.curves[-1].rigidity
        if left != right:
            ratios[joining.at] = Quantity(left / right) if left.symbols else Quantity(left) / Quantity(right)
    return ratios


def spelt_out(model: BeamModel, condition: Condition) -> Condition:
    """With the place put into each term, and not only their sum."""
    curve, *others = condition.curves
    equation = condition.equation
    on_the_left = len(equation.terms) - equation.on_the_right
    left = _term_by_term(model, curve, condition.at, equation.terms[:on_the_left], side=1)
    right = list(equation.terms[on_the_left:])
    for other in others:
        right = _term_by_term(
            model, other, condition.at, right, side=-1, factor=curve.rigidity / other.rigidity
        )
    equation = replace(equation, terms=(*left, *right), on_the_right=len(right))
    if curve.brackets is not None:
        # One expression holds on both sides of a support.
        equation = replace(equation, states=(curve.name.at(condition.at), *equation.states[1:]))
    return replace(condition, equation=equation)


def _term_by_term(
    model: BeamModel, curve: Curve, x: Exact, terms: Sequence[Term], *, side: int, factor: Exact = ONE
) -> list[Term]:
    """`side` is -1 for the terms on the right of the equation."""
    known = curve.known_terms_at(x, model.order)
    unknown = [term for term in terms if isinstance(term.action.size, Name)]
    if factor == 1:
        return [*(Term(sign * side, Amount(term)) for sign, term in known), *unknown]
    scale = Quantity(factor)
    scaled = (
        [Term(side, Amount(added(known)), scale)]
        if len(known) > 1
        else [Term(sign * side, Amount(term), scale) for sign, term in known]
    )
    for term in unknown:
        multiplier = value_of(term.with_size(number(1)), {}) / factor
        scaled.append(replace(term, component=scale if multiplier == 1 else scale * Quantity(multiplier)))
    return scaled
