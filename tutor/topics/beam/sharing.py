"""A load along the beam, shared between the supports that hold it that way as a uniform bar shares it."""

from collections.abc import Iterator, Sequence

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...mechanics.equilibrium.sums import force_terms
from ...model.structure import Support
from ...trace.body import Force, FreeBody
from ...trace.equations import Equation, Term
from ...trace.formula import Quantity, Ratio


def share_equations(body: FreeBody, holds: Sequence[Support], order: Order) -> Iterator[Equation]:
    """One for each hold but the first, which the force sum then gives."""
    places = [hold.at.x for hold in holds]
    pushes = list(force_terms(body.actions, "x", order))
    for index, hold in enumerate(holds[1:], 1):
        terms = (_share(term, places, index, order) for term in pushes)
        yield Equation("share", tuple(term for term in terms if term), body, hold.name, numbered=True)


def _share(term: Term, places: Sequence[Exact], index: int, order: Order) -> Term | None:
    """All of a force at the hold or beyond the last one, falling to none at the neighbouring holds."""
    assert isinstance(term.action, Force)
    at, here = (term.action.root or term.action.at).x, places[index]
    beyond = order.size(at) > order.size(here)
    if at == here or (beyond and index == len(places) - 1):
        return term
    neighbour = places[index + 1 if beyond else index - 1]
    part, whole = (neighbour - at, neighbour - here) if beyond else (at - neighbour, here - neighbour)
    if not part or order.size(part) < 0:
        return None
    return Term(
        term.sign, term.action, term.component, Ratio(Quantity(part, LENGTH), Quantity(whole, LENGTH))
    )
