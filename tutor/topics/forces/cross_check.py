"""A system of forces added up again as complex numbers, with moments about a point other than the origin."""

import cmath
import math
import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...algebra import numeric
from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.vectors import Direction
from ...model.plane_forces import PlaneForce
from ...solving.cross_checks import Comparison
from .problem import ForceSystem

# Round typical values may make two forces cancel or two lines parallel, where an answer is 0/0.
_NUDGE = 1e-6
# The product of two such values is still a float.
_LARGEST = 1e150
_TOWARDS_MOMENT_CENTRE = complex(-0.6, 0.8)


@dataclass(frozen=True)
class _Sample:
    """A value for each symbol."""

    symbols: Mapping[str, numeric.Real]

    def real(self, value: Exact) -> float:
        """A root such as √(P − Q) may have no real value here, and a power may be beyond a float."""
        if any(numeric.evaluate(atom, self.symbols).imag for atom in value.atoms):
            raise ArithmeticError
        number = value.evaluate(self.symbols)
        if number and not 1 / _LARGEST < abs(number) < _LARGEST:
            raise ArithmeticError
        return float(number)

    def vector(self, x: Exact, y: Exact) -> complex:
        return complex(self.real(x), self.real(y))

    def at_angle(self, degrees: Exact) -> complex:
        return cmath.rect(1, math.radians(degrees.evaluate(self.symbols) % 360))

    def unit_vector(self, direction: Direction) -> complex:
        if direction.slope:
            along = self.vector(*direction.slope.in_plane)
            return along / abs(along)
        # A symbolic angle does not show whether the force has been reversed.
        if direction.degrees is not None and not direction.degrees.symbols:
            return self.at_angle(direction.degrees)
        return self.vector(direction.x, direction.y)


class _Load(NamedTuple):
    force: complex
    at: complex


def cross_check(problem: ForceSystem, answers: Mapping[str, Any]) -> list[Comparison]:
    """Values that the problem rules out, or that floats cannot hold, say nothing against its answers."""
    sample = _near_typical_values(problem.order)
    try:
        return list(_compare(problem, answers, sample)) if sample else []
    except ArithmeticError:
        return []


def _compare(problem: ForceSystem, answers: Mapping[str, Any], sample: _Sample) -> Iterator[Comparison]:
    """Where there are unknowns, the resultant in the answers is zero, so this checks their equilibrium."""
    loads = []
    for given in problem.forces:
        found = answers["forces"][given.name]
        force = _force(given, found["magnitude"], sample)
        yield from _compare_vectors(f"force {given.name}", sample.vector(found["x"], found["y"]), force)
        if given.components or given.size is not None:
            yield Comparison(f"the magnitude of {given.name}", sample.real(found["magnitude"]), abs(force))
        loads.append(_Load(force, sample.vector(*given.at.in_plane)))
    for support in problem.supports:
        found = answers["reactions"][support.name]
        reaction = sample.vector(found["x"], found["y"])
        if support.line:
            across = (reaction / sample.unit_vector(support.line)).imag
            yield Comparison(f"the line of the reaction at {support.name}", across, 0.0, abs(reaction))
        loads.append(_Load(reaction, sample.vector(*support.at.in_plane)))
    yield from _compare_resultant(loads, answers["resultant"], sample)
    yield from _compare_moment(problem, loads, answers, sample)


def _near_typical_values(order: Order) -> _Sample | None:
    """None if these do not meet what the problem assumes."""
    symbols = {
        name: typical * (1 + _NUDGE * random.Random(name).random())
        for name, typical in order.sample_reals.items()
    }
    if symbols and all(fact.evaluate(symbols) > 0 for fact in order.facts):
        return _Sample(symbols)
    return None


def _force(given: PlaneForce, size_found: Exact, sample: _Sample) -> complex:
    if given.components:
        return sample.vector(*given.components.in_plane)
    assert given.direction
    size = size_found if given.size is None else given.size
    return sample.real(size) * sample.unit_vector(given.direction)


def _compare_resultant(
    loads: list[_Load], found: Mapping[str, Exact], sample: _Sample
) -> Iterator[Comparison]:
    resultant = sum((load.force for load in loads), 0j)
    scale = sum(abs(load.force) for load in loads)
    yield from _compare_vectors("the resultant", sample.vector(found["x"], found["y"]), resultant, scale)
    yield Comparison("the magnitude of the resultant", sample.real(found["magnitude"]), abs(resultant), scale)
    if "angle" in found:
        # As vectors, so that 0° and 360° agree, and the angle of next to nothing does not count.
        pointed = abs(resultant) * sample.at_angle(found["angle"])
        yield from _compare_vectors("the direction of the resultant", pointed, resultant, scale)


def _compare_moment(
    problem: ForceSystem, loads: list[_Load], answers: Mapping[str, Any], sample: _Sample
) -> Iterator[Comparison]:
    found, reactions = answers["resultant"], answers.get("reactions", {})
    couples = [
        sample.real(reactions[support.name]["moment"])
        for support in problem.supports
        if support.kind == "fixed"
    ]
    for couple in problem.couples:
        # An unknown couple is not among the answers, and takes up whatever moment is left.
        if couple.size is None:
            return
        couples.append(couple.turn * sample.real(couple.size))
    reach = max((abs(load.at) for load in loads), default=0.0)
    centre = reach * _TOWARDS_MOMENT_CENTRE
    of_system = sum(_moment(load, centre) for load in loads) + sum(couples)
    resultant_at_origin = _Load(sample.vector(found["x"], found["y"]), 0j)
    of_answers = _moment(resultant_at_origin, centre) + sample.real(found["moment"])
    scale = reach * sum(abs(load.force) for load in loads) + sum(abs(couple) for couple in couples)
    yield Comparison("the moment of the system", of_answers, of_system, scale)


def _moment(load: _Load, centre: complex) -> float:
    """Counter-clockwise."""
    return ((load.at - centre).conjugate() * load.force).imag


def _compare_vectors(what: str, answer: complex, other: complex, scale: float = 0.0) -> Iterator[Comparison]:
    scale = max(scale, abs(other))
    yield Comparison(what, answer.real, other.real, scale)
    yield Comparison(what, answer.imag, other.imag, scale)
