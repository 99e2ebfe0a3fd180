"""The functions of x that a deflection is integrated from."""

from dataclasses import replace

from ...algebra.order import Order
from ...mechanics.equilibrium.sums import distance_to_cut
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.profile import interval_of
from ...mechanics.internal_forces.reasons import MomentByAreas, NormalByAreas
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.roots import scaled_term
from ...model.structure import Member
from ...trace.dependencies import names_in_derivation
from ...trace.equations import USUAL, Derivation, Line, Result
from ...trace.formula import Quantity, added
from ...trace.rewriting import without_units
from ...trace.steps import Step, Working


def for_deflection(step: Step, member: Member, points: CriticalPoints) -> Step:
    """A step that writes M is brought into view, and so is one that writes N in a member that stretches."""
    is_needed = isinstance(step.reason, MomentByAreas) or (
        isinstance(step.reason, NormalByAreas) and member.axial
    )
    if not (is_needed and isinstance(step, Working) and step.depth > USUAL):
        return step
    (writing,) = step.derivations
    shear = next((segment.shear for segment in points.segments if segment.moment is writing.outcome), None)
    if shear and not shear.value.derivative().varies:
        writing = _from_start_of_segment(writing, shear, points.order)
    return replace(step, derivations=(writing,), depth=USUAL)


def _from_start_of_segment(writing: Derivation, shear: Result, order: Order) -> Derivation:
    """M + Vx − wx²/2, which needs no function for V before it."""
    moment = writing.outcome
    start = interval_of(moment).start
    reach = without_units(distance_to_cut(start, order))
    factors = (
        (moment.value.at(start), None),
        (shear.value.at(start), reach),
        (shear.value.derivative(), reach**2),
    )
    terms: list[Signed] = []
    for power, (factor, variable) in enumerate(factors):
        sign, size = order.magnitude(factor)
        if size:
            term = scaled_term(Quantity(size), variable)
            terms.append((sign, term / 2 if power == 2 else term))
    line = Line((moment.name, added(terms)), "define")
    sources = tuple(name for name in names_in_derivation(writing) if name is not moment.name)
    return replace(writing, lines=(line,), uses=sources, drops_unit_factors=True)
