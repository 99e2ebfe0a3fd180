"""Values of a beam or wall that a student may well find, though no step of the lesson does."""

from collections.abc import Iterator

from ...algebra.exact import ONE, ZERO, Exact, total
from ...practice.judging.variables import Variable
from ...trace.formula import Name
from ...trace.roles import LOAD_RESULTANT, Role
from . import roles
from .cases import joined, renamed
from .layout import Carrier
from .owners import Owners
from .routes import Burden


def under_each_case(
    owners: Owners, role: Role, letter: str, burden: Burden, carrier: Carrier | None = None
) -> list[Variable]:
    """The unfactored value comes first."""
    label, place = (carrier.line.letters, (carrier.line.start, carrier.line.end)) if carrier else ("", ())
    loading = owners.floor.loading
    cases = [("", total(loading.floor.values()), ONE)]
    cases += ((one.name, one.of(loading.floor), one.on_weights) for one in loading.combinations)
    return [
        Variable(
            Name(letter, joined(label, case), role.written_dimension, role=role, place=place),
            pressure * burden.area + on_weights * burden.weight,
        )
        for case, pressure, on_weights in cases
    ]


def line_loads(owners: Owners, carrier: Carrier) -> list[Variable]:
    ends = (width for stretch in owners.floor.stretches[carrier] for width in (stretch.first, stretch.last))
    widths = dict.fromkeys(width.value for width in ends if width.value) or [ZERO]
    burdens = (Burden(width, carrier.weight) for width in widths)
    return [load for one in burdens for load in under_each_case(owners, roles.LINE_LOAD, "w", one, carrier)]


def whole_loads(owners: Owners, carrier: Carrier) -> list[Variable]:
    """With the beams that it carries, or without."""
    burdens = filter(any, dict.fromkeys(_both_burdens(owners, carrier)))
    return [load for one in burdens for load in under_each_case(owners, LOAD_RESULTANT, "W", one, carrier)]


def areas(owners: Owners, carrier: Carrier) -> list[Variable]:
    role, line = roles.TRIBUTARY_AREA, carrier.line
    name = Name(role.letter, line.letters, role.written_dimension, role=role, place=(line.start, line.end))
    values = dict.fromkeys(burden.area for burden in _both_burdens(owners, carrier))
    return [Variable(name, value) for value in values if value]


def _both_burdens(owners: Owners, carrier: Carrier) -> tuple[Burden, Burden]:
    return owners.routes.own_burden(carrier), owners.routes.whole_burden(carrier)


def greatest(owners: Owners, carrier: Carrier, letter: str) -> list[Variable]:
    """Its greatest V or M under each load case, by sign or by size."""
    magnitude = owners.floor.order.magnitude
    found = _greatest(owners, owners.routes.likeness[carrier].model, letter)
    return [
        Variable(name, one) for name, value in found for one in dict.fromkeys((magnitude(value)[1], value))
    ]


def _greatest(owners: Owners, model: Carrier, letter: str) -> Iterator[tuple[Name, Exact]]:
    """Where the beams weigh nothing, it is in proportion to the pressure."""
    loading, subscript = owners.floor.loading, joined("max", model.line.letters)
    service = owners.results.get((letter, subscript))
    if not service:
        return
    yield service.name, service.value
    for combination in loading.combinations:
        if own := owners.results.get((letter, joined(subscript, combination.name))):
            yield own.name, own.value
        elif not owners.floor.has_weights:
            ratio = combination.of(loading.floor) / total(loading.floor.values())
            yield renamed(service.name, "", combination.name), service.value * ratio
