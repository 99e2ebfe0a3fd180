"""The statics of one case of the force method, in brief: its reactions, and M straight from its loads."""

from collections.abc import Iterator, Sequence

from ...algebra.exact import Exact
from ...algebra.units import FORCE
from ...algebra.vectors import Point
from ...mechanics.equilibrium.resultants import shape_of
from ...mechanics.equilibrium.span import Span, station_of
from ...mechanics.equilibrium.sums import force_terms, moment_terms, signed, unit_effect
from ...mechanics.internal_forces.kept_side import ON_RIGHT, actions_beside, distance_from_cut, loads_beside
from ...mechanics.internal_forces.macaulay import moment_brackets, terms_of
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.roots import raised, scaled_term
from ...trace.body import Action, Couple, Force
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, Formula, Name, Quantity, added, value_of
from ...trace.rewriting import without_units
from ...trace.steps import Evaluate, Step
from .indeterminate_reasons import CaseReactions
from .model import BeamModel
from .restraints import name_of
from .span_loads import is_by_areas, loads_on

# More would not fit a cell of the table.
_MOST_TERMS = 4


def reactions_in_brief(released: BeamModel, prescribed: Sequence[Result]) -> Iterator[Step]:
    """A line for each of two reactions. Any longer working is left to the finest detail."""
    span = released.span.with_values({result.name: result.value for result in prescribed})
    unknowns = [action for action in span.actions if isinstance(action.size, Name)]
    are_areas = all(is_by_areas(load, span.order) for load in span.line_loads)
    if len(unknowns) != 2 or span.has_axial_forces or not are_areas:
        return
    first, second = sorted(unknowns, key=lambda reaction: isinstance(reaction, Couple))
    if isinstance(first, Couple):
        return
    known = [action for action in loads_on(span, released).actions if action not in unknowns]
    (own,) = moment_terms([second], first.at, span.order)
    turning = added(signed(moment_terms(known, first.at, span.order), -own.sign))
    by_moments = turning / own.arm if own.arm else turning
    downward = signed(force_terms(known, "y", span.order), -1)
    if isinstance(second, Force):
        downward.append((-1, Quantity(value_of(by_moments, {}), FORCE)))
    working = (_as_drawn(second, by_moments), _as_drawn(first, added(downward)))
    centre = next(mark.name for mark in span.marks if mark.at == first.at)
    yield Evaluate(
        CaseReactions(centre=centre, is_first=not any(result.value for result in prescribed)), working
    )


def _as_drawn(reaction: Action, formula: Formula) -> Derivation:
    """Only its letters are kept, since the case's own results are found in the finest detail."""
    name, value = name_of(reaction), value_of(formula, {})
    letters = Alias(Name(name.letter, name.subscript), value)
    return Derivation(
        (Line((letters, formula, Quantity(value, name.dimension)), "define"),), drops_unit_factors=True
    )


def moment_from_loads(span: Span, index: int, moment: Exact) -> Formula:
    """M in one segment, from whichever side has fewer terms."""
    shapes = set(map(shape_of, span.line_loads))
    if not moment or "function" in shapes:
        return Quantity(moment)
    opened = [bracket for bracket in moment_brackets(span) if span.rank[bracket.start] <= index]
    terms = terms_of(opened, span.order, are_open=True)
    if "linear" not in shapes:
        terms = min(terms, _from_the_right(span, index), key=len)
    return added(terms) if len(terms) <= _MOST_TERMS else Quantity(moment)


def _from_the_right(span: Span, index: int) -> list[Signed]:
    """A uniform load is taken to run back to the cut, less any length of it that does not."""
    parts: list[tuple[Exact, Exact, int]] = []
    for action in actions_beside(span, span.actions, index, ON_RIGHT):
        x, size = station_of(action), value_of(action.size, {})
        _, upward, moment = unit_effect(action, Point(x))
        parts += [(size * upward, x, 1), (size * moment, x, 0)]
    for load in loads_beside(span, index, ON_RIGHT):
        half = load.intensity * load.direction.y / 2
        parts.append((half, load.end, 2))
        if span.rank[load.start] > index:
            parts.append((-half, load.start, 2))
    terms = []
    for factor, x, power in parts:
        if factor:
            sign, size = span.order.magnitude(factor)
            terms.append(
                (sign, scaled_term(Quantity(size), raised(without_units(distance_from_cut(x)), power)))
            )
    return terms
