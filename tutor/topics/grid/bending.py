"""The deflection of one beam at one joint, as a sum with a term for each load on it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from ...algebra.calculus import antiderivative
from ...algebra.exact import ONE, ZERO, Exact, X
from ...algebra.units import LENGTH
from ...mechanics.deformation.load_formulas import DISTANCES
from ...mechanics.deformation.roles import POINT_LOAD
from ...mechanics.equilibrium.roles import GIVEN_INTENSITY
from ...mechanics.plan_beams.loaded import LinePiece
from ...mechanics.working.conditions import Part, collected
from ...trace.formula import Formula, Integral, Name, Quantity, added, value_of
from ...trace.rewriting import in_symbols, names_within, without_units
from .model import GridModel
from .problem import Contact, Spot
from .roles import OVERHANG, PLACE, SPAN
from .standard_cases import StandardCase, Station


class DeflectionTerm(NamedTuple):
    """`formula` holds the name of its `unknown`, if it has one."""

    sign: int
    formula: Formula
    unknown: Name | None = None

    @property
    def part(self) -> Part:
        return value_of(self.formula, {self.unknown: ONE} if self.unknown else {}) * self.sign, self.unknown


class Letters(NamedTuple):
    """Those that place the loads and the joint in some formulas, and the variable of any integral."""

    of_loads: Sequence[Name] = ()
    of_joint: Name | None = None
    of_strip: str = ""


class _PointLoad(NamedTuple):
    sign: int
    size: Name | Quantity


@dataclass(frozen=True, eq=False)
class Bending:
    """Of the beam of one `contact`, there. `EI` is its rigidity as it is to be written.

    The unknowns that are `known` go in by their values, and the others by their names.
    """

    model: GridModel
    contact: Contact | Spot
    EI: Formula
    known: Mapping[Name, Quantity]

    def terms(self) -> list[DeflectionTerm]:
        return [*self._of_lines(), *self._of_forces(), *self._of_seats()]

    def in_letters(self) -> Formula:
        """The same sum as a book states it."""
        return in_letters(replace(self, EI=self.model.rigidity(self.contact.beam)).terms())

    def _distance(self, x: Exact) -> Exact:
        """From the first support, towards the last."""
        beam = self.contact.beam
        seating = self.model.seatings[beam]
        return beam.length - x if seating.first == beam.end else x - beam.joints[seating.first]

    def _case(self) -> StandardCase:
        model, beam = self.model, self.contact.beam
        seating = model.seatings[beam]
        ends = "".join(joint for joint in beam.joints if joint in (seating.first, seating.last))
        L = model.lettered(SPAN, self._distance(beam.joints[seating.last]), ends)
        return StandardCase(
            seating.case, L, self.EI, self._distance(self.contact.x), model.grid.order, model.lettered
        )

    def _station(self, distance: Exact) -> Station:
        return Station(distance, self.model.grid.order.size(distance))

    def _point_loads(self) -> list[tuple[Exact, _PointLoad]]:
        """By their distances. One that stands on a support of the standard case bends nothing."""
        model, beam = self.model, self.contact.beam
        grid, seating = model.grid, model.seatings[beam]
        loads = []
        for at, force in grid.forces[beam]:
            sign, size = grid.order.magnitude(force.value)
            loads.append((at, _PointLoad(sign, model.lettered(POINT_LOAD, size))))
        for joint in grid.crossings_of(beam):
            loads.append((beam.joints[joint], _PointLoad(1, model.shares[Contact(joint, beam)])))
        for joint in seating.props:
            loads.append((beam.joints[joint], _PointLoad(-1, model.prop_reaction(Contact(joint, beam)))))
        held = [beam.joints[joint] for joint in seating.held]
        placed = [(self._distance(x), load) for x, load in loads if x not in held]
        return sorted(placed, key=lambda pair: grid.order.size(pair[0]))

    def _of_forces(self) -> Iterator[DeflectionTerm]:
        case, waiting = self._case(), self._point_loads()
        while waiting:
            distance, load = waiting.pop(0)
            P, unknown = self._written(load.size)
            mirrored = case.L.value - distance
            twin = next((pair for pair in waiting if pair == (mirrored, load) and mirrored != distance), None)
            if twin and (both := case.under_pair(P, self._station(distance))):
                waiting.remove(twin)
                yield DeflectionTerm(load.sign, both, unknown)
            else:
                sign, formula = case.under_force(P, self._station(distance))
                yield DeflectionTerm(sign * load.sign, formula, unknown)

    def _written(self, size: Name | Quantity) -> tuple[Formula, Name | None]:
        if isinstance(size, Name):
            return (self.known[size], None) if size in self.known else (size, size)
        return size, None

    def _of_lines(self) -> Iterator[DeflectionTerm]:
        case, order = self._case(), self.model.grid.order
        for piece in self.model.grid.lines[self.contact.beam]:
            ends = sorted(map(self._distance, (piece.start, piece.end)), key=order.size)
            for start, end in pairwise(self._divided(ends, (ZERO, case.L.value))):
                if piece.first.value == piece.last.value and (start, end) == (ZERO, case.L.value):
                    way, size = order.magnitude(piece.first.value)
                    sign, formula = case.under_uniform(self.model.lettered(GIVEN_INTENSITY, size))
                    yield DeflectionTerm(sign * way, formula)
                    continue
                for stretch in pairwise(self._divided((start, end), (case.place,))):
                    yield self._integrated(case, piece, *stretch)

    def _divided(self, ends: Sequence[Exact], places: Sequence[Exact]) -> list[Exact]:
        size, (start, end) = self.model.grid.order.size, ends
        return [start, *(place for place in places if size(start) < size(place) < size(end)), end]

    def _integrated(self, case: StandardCase, piece: LinePiece, start: Exact, end: Exact) -> DeflectionTerm:
        """Each strip of the load is a point load. They are counted off along the beam's own x."""
        model, order = self.model, self.model.grid.order
        way = -1 if all(order.size(height.value) <= 0 for height in (piece.first, piece.last)) else 1
        w = model.lettered(GIVEN_INTENSITY, piece.intensity * way)
        sign, formula = case.under_force(w, Station(self._distance(X), order.size(start + end) / 2))
        origin, way_along = self._distance(ZERO), self._distance(ONE) - self._distance(ZERO)
        limits = sorted(((distance - origin) * way_along for distance in (start, end)), key=order.size)
        primitive = antiderivative(value_of(formula, {}))
        integral = Integral(without_units(formula), primitive, limits[0], limits[1], model.names.dummy())
        return DeflectionTerm(sign * way, integral)

    def _of_seats(self) -> Iterator[DeflectionTerm]:
        """A beam sinks with the beams that it rests on, along a straight line."""
        model, case = self.model, self._case()
        seating = model.seatings[self.contact.beam]
        for seat in seating.seats:
            from_other_end = case.place if seat == seating.last else case.L.value - case.place
            sign, lever = model.grid.order.magnitude(from_other_end)
            sinking, unknown = self._written(model.deflections[seat])
            yield DeflectionTerm(
                sign, sinking * Quantity(lever, LENGTH) / replace(case.L, symbol=None), unknown
            )


def parts_of(terms: Sequence[DeflectionTerm]) -> list[Part]:
    return collected(term.part for term in terms)


def with_numbers(terms: Sequence[DeflectionTerm]) -> Formula:
    return added((term.sign, term.formula) for term in terms)


def in_letters(terms: Sequence[DeflectionTerm]) -> Formula:
    return added((term.sign, _in_letters(term.formula)) for term in terms)


def _in_letters(formula: Formula) -> Formula:
    if isinstance(formula, Integral):
        return replace(formula, integrand=in_symbols(formula.integrand))
    return in_symbols(formula)


def letters_in(terms: Iterable[DeflectionTerm]) -> Letters:
    formulas = [term.formula for term in terms]
    by_role = {name.role: name for formula in formulas for name in names_within(formula)}
    strips = (formula.variable for formula in formulas if isinstance(formula, Integral))
    of_loads = [by_role[role] for role in (*DISTANCES, OVERHANG) if role in by_role]
    return Letters(of_loads, by_role.get(PLACE), next(strips, ""))
