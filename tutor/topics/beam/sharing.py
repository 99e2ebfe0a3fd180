"""A load along the beam, shared between the supports that hold it that way as a uniform bar shares it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...mechanics.equilibrium.span import station_of
from ...mechanics.equilibrium.sums import force_terms
from ...model.structure import Support
from ...trace.body import Force, FreeBody
from ...trace.equations import Equation, Term
from ...trace.formula import Quantity


def share_equations(body: FreeBody, supports: Sequence[Support], order: Order) -> Iterator[Equation]:
    """One for each support but the first, whose share the force sum then gives."""
    places = [support.at.x for support in supports]
    axial_forces = list(force_terms(body.actions, "x", order))
    for index, support in enumerate(supports[1:], 1):
        shares = (_share(term, places, index, order) for term in axial_forces)
        yield Equation("share", tuple(filter(None, shares)), body, support.name, numbered=True)


def _share(term: Term, places: Sequence[Exact], index: int, order: Order) -> Term | None:
    """All of a force at the support or beyond the last one, falling to none at the neighbouring supports."""
    assert isinstance(term.action, Force)
    at, support = station_of(term.action), places[index]
    is_beyond = order.size(at) > order.size(support)
    if at == support or (is_beyond and index == len(places) - 1):
        return term
    if is_beyond:
        from_neighbour, spacing = places[index + 1] - at, places[index + 1] - support
    else:
        from_neighbour, spacing = at - places[index - 1], support - places[index - 1]
    if not from_neighbour or order.size(from_neighbour) < 0:
        return None
    return replace(term, arm=Quantity(from_neighbour, LENGTH) / Quantity(spacing, LENGTH))
