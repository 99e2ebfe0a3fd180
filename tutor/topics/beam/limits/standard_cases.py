"""The greatest deflections that a book takes from its table."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ....algebra.exact import ZERO, Exact
from ....algebra.vectors import DOWN
from ....model.structure import LineLoad, Load, PointLoad
from ....trace.formula import Formula, Quantity
from ..problem import Beam

_Case = Callable[[Quantity, Quantity, Quantity], Formula]
# EI times the deflection at the middle or the tip, from the load, the length and a distance from a support.
CASES: dict[tuple[str, str], _Case] = {
    ("simple", "uniform"): lambda w, L, _: 5 * w * L**4 / 384,
    ("simple", "central"): lambda P, L, _: P * L**3 / 48,
    ("simple", "pair"): lambda P, L, a: P * a * (3 * L**2 - 4 * a**2) / 24,
    ("cantilever", "uniform"): lambda w, L, _: w * L**4 / 8,
    ("cantilever", "tip"): lambda P, L, _: P * L**3 / 3,
    ("cantilever", "between"): lambda P, L, a: P * a**2 * (3 * L - a) / 6,
    ("fixed", "uniform"): lambda w, L, _: w * L**4 / 384,
    ("fixed", "central"): lambda P, L, _: P * L**3 / 192,
}
_MOST_TERMS = 3


class StandardTerm(NamedTuple):
    case: tuple[str, str]
    load: Exact
    distance: Exact = ZERO


def standard_terms(beam: Beam) -> list[StandardTerm]:
    """There are none unless every load is in the table. They all act down, so they deflect one place most."""
    held = _held_as(beam)
    if not held or not all(_acts_down(load, beam) for load in beam.loads):
        return []
    uniform = [load for load in beam.loads if isinstance(load, LineLoad)]
    if any(load.intensity.varies or load.end - load.start != beam.length for load in uniform):
        return []
    terms = [StandardTerm((held, "uniform"), load.intensity) for load in uniform]
    forces = [load for load in beam.loads if isinstance(load, PointLoad)]
    terms += _on_cantilever(forces, beam) if held == "cantilever" else _on_span(forces, held, beam)
    is_in_table = all(term.case in CASES for term in terms)
    return terms if is_in_table and len(terms) <= _MOST_TERMS else []


def _held_as(beam: Beam) -> str:
    supports = beam.supports
    gives_way = any(support.settlement or (support.line and support.line.x) for support in supports)
    places = {support.at.x for support in supports}
    if beam.hinges or len(beam.rigidities) > 1 or gives_way or not places <= {ZERO, beam.length}:
        return ""
    kinds = sorted(support.kind.replace("roller", "pin") for support in supports)
    if len(places) < len(kinds):
        return ""
    return {"pin pin": "simple", "fixed": "cantilever", "fixed fixed": "fixed"}.get(" ".join(kinds), "")


def _acts_down(load: Load, beam: Beam) -> bool:
    if isinstance(load, LineLoad):
        return load.direction.y == DOWN.y and beam.order.sign(load.intensity) == 1
    if isinstance(load, PointLoad):
        return load.direction.y == DOWN.y and load.at.x == load.root and beam.order.sign(load.size) == 1
    return False


def _on_cantilever(forces: Sequence[PointLoad], beam: Beam) -> list[StandardTerm]:
    terms = []
    for force in forces:
        distance = beam.length - force.root if beam.supports[0].at.x else force.root
        case = "tip" if distance == beam.length else "between"
        terms.append(StandardTerm(("cantilever", case), force.size, distance))
    return terms


def _on_span(forces: Sequence[PointLoad], held: str, beam: Beam) -> list[StandardTerm]:
    terms, waiting = [], sorted(forces, key=lambda force: beam.stations.index(force.root))
    while waiting:
        force = waiting.pop(0)
        mirrored = (other for other in waiting if other.root == beam.length - force.root)
        twin = next((other for other in mirrored if other.size == force.size), None)
        if force.root * 2 == beam.length:
            terms.append(StandardTerm((held, "central"), force.size))
        elif twin:
            waiting.remove(twin)
            terms.append(StandardTerm((held, "pair"), force.size, force.root))
        else:
            terms.append(StandardTerm((held, "off centre"), force.size))
    return terms
