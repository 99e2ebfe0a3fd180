"""The deflection of one beam at one place, by the formulas of a handbook's table.

Loads and deflections are positive downward. A load is a from the first support or the wall, and b from the
last. One on an overhang is c beyond its support. The place is x from a support.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...mechanics.deformation.roles import DISTANCE_FROM_FIRST_END, DISTANCE_FROM_LAST_END
from ...mechanics.working.arithmetic import Signed
from ...trace.formula import Formula, Quantity, added
from ...trace.roles import Role
from .roles import OVERHANG, PLACE
from .seating import Case


class Station(NamedTuple):
    """A distance from the first support, with its typical size. That of a strip of load varies."""

    distance: Exact
    size: float


@dataclass(frozen=True)
class StandardCase:
    """`place` is where the deflection is wanted, and `lettered` gives a distance its letter."""

    case: Case
    L: Quantity
    EI: Formula
    place: Exact
    order: Order
    lettered: Callable[[Role, Exact], Quantity]

    def under_force(self, P: Formula, load: Station) -> Signed:
        by_case = {"cantilever": self._cantilever, "fixed": self._fixed, "propped": self._propped}
        if self.case in by_case:
            return 1, by_case[self.case](P, load)
        if self._side_of(load.size) or self._side_of(self._place_size):
            return self._overhanging(P, load)
        return 1, self._simple(P, load)

    def under_pair(self, P: Formula, nearer: Station) -> Formula | None:
        """Two equal loads on a simple span, each as far from its own support."""
        if self.case != "simple" or self._side_of(nearer.size) or self._side_of(self._place_size):
            return None
        L, EI, a = self.L, self.EI, self._a(nearer.distance)
        from_last = L.value - self.place
        if nearer.distance in (self.place, from_last):
            return P * a**2 * (3 * L - 4 * a) / (6 * EI)
        if self._is_central:
            return P * a * (3 * L**2 - 4 * a**2) / (24 * EI)
        if self._place_size < nearer.size or self.order.size(from_last) < nearer.size:
            x = self._x(self.place if self._place_size < nearer.size else from_last)
            return P * x * (3 * L * a - 3 * a**2 - x**2) / (6 * EI)
        x = self._x(self.place)
        return P * a * (3 * L * x - 3 * x**2 - a**2) / (6 * EI)

    def under_uniform(self, w: Formula) -> Signed:
        """Over the whole span."""
        L, EI, x = self.L, self.EI, self._x(self.place)
        if self.case == "cantilever" and self.place == L.value:
            return 1, w * L**4 / (8 * EI)
        if self.case == "cantilever":
            return 1, w * x**2 * (6 * L**2 - 4 * L * x + x**2) / (24 * EI)
        if side := self._side_of(self._place_size):
            return -1, w * L**3 * self._x(self._beyond(self.place, side)) / (24 * EI)
        if self._is_central:
            central = {"simple": 5 * w * L**4 / (384 * EI), "fixed": w * L**4 / (384 * EI)}
            return 1, central.get(self.case) or w * L**4 / (192 * EI)
        if self.case == "simple":
            return 1, w * x * (L**3 - 2 * L * x**2 + x**3) / (24 * EI)
        if self.case == "fixed":
            return 1, w * x**2 * (L - x) ** 2 / (24 * EI)
        return 1, w * x**2 * (3 * L**2 - 5 * L * x + 2 * x**2) / (48 * EI)

    def _simple(self, P: Formula, load: Station) -> Formula:
        L, EI = self.L, self.EI
        if load.distance == self.place and self._is_central:
            return P * L**3 / (48 * EI)
        if load.distance == self.place:
            return P * self._a(load.distance) ** 2 * self._b(L.value - load.distance) ** 2 / (3 * EI * L)
        _, b, x = self._seen_from_the_place(load)
        if self._is_central:
            return P * b * (3 * L**2 - 4 * b**2) / (48 * EI)
        return P * b * x * (L**2 - b**2 - x**2) / (6 * EI * L)

    def _fixed(self, P: Formula, load: Station) -> Formula:
        L, EI = self.L, self.EI
        if load.distance == self.place and self._is_central:
            return P * L**3 / (192 * EI)
        a, b, x = self._seen_from_the_place(load)
        if load.distance == self.place:
            return P * a**3 * b**3 / (3 * EI * L**3)
        return P * b**2 * x**2 * (3 * a * L - 3 * a * x - b * x) / (6 * EI * L**3)

    def _propped(self, P: Formula, load: Station) -> Formula:
        L, EI = self.L, self.EI
        a, b = self._a(load.distance), self._b(L.value - load.distance)
        if load.distance == self.place and self._is_central:
            return 7 * P * L**3 / (768 * EI)
        if load.distance == self.place:
            return P * a**3 * b**2 * (3 * L + b) / (12 * EI * L**3)
        if self._place_size < load.size:
            x = self._x(self.place)
            return P * b * x**2 * (3 * L * (L**2 - b**2) - x * (3 * L**2 - b**2)) / (12 * EI * L**3)
        x = self._x(L.value - self.place)
        return P * a**2 * x * (3 * b * L**2 - (2 * L + b) * x**2) / (12 * EI * L**3)

    def _cantilever(self, P: Formula, load: Station) -> Formula:
        EI, x = self.EI, self._x(self.place)
        a = self.L if load.distance == self.L.value else self._a(load.distance)
        if load.distance == self.place:
            return P * a**3 / (3 * EI)
        if self._place_size < load.size:
            return P * x**2 * (3 * a - x) / (6 * EI)
        return P * a**2 * (3 * x - a) / (6 * EI)

    def _overhanging(self, P: Formula, load: Station) -> Signed:
        """The load, the place or both lie beyond a support."""
        L, EI = self.L, self.EI
        load_side, place_side = self._side_of(load.size), self._side_of(self._place_size)
        if not load_side:
            a = self._a(self._from_far_end(load.distance, place_side))
            x = self._x(self._beyond(self.place, place_side))
            return -1, P * a * x * (L**2 - a**2) / (6 * EI * L)
        c = self._c(self._beyond(load.distance, load_side))
        if not place_side:
            x = self._x(self._from_far_end(self.place, load_side))
            return -1, P * c * x * (L**2 - x**2) / (6 * EI * L)
        x = self._x(self._beyond(self.place, place_side))
        if load_side != place_side:
            return 1, P * c * x * L / (6 * EI)
        if load.distance == self.place:
            return 1, P * c**2 * (L + c) / (3 * EI)
        is_place_nearer = (load.size - self._place_size) * load_side > 0
        nearer, further = (x, c) if is_place_nearer else (c, x)
        return 1, P * nearer * added([(1, 2 * further * L), (1, 3 * c * x), (-1, nearer**2)]) / (6 * EI)

    def _seen_from_the_place(self, load: Station) -> tuple[Quantity, Quantity, Quantity]:
        """a, b and x, with the span turned so that the place comes before the load."""
        a, x, L = load.distance, self.place, self.L.value
        if load.distance != self.place and load.size < self._place_size:
            a, x = L - a, L - x
        return self._a(a), self._b(L - a), self._x(x)

    def _side_of(self, size: float) -> int:
        """-1 before the first support, 1 beyond the last, and 0 between them."""
        if size < 0:
            return -1
        return 1 if size > self.order.size(self.L.value) else 0

    def _beyond(self, distance: Exact, side: int) -> Exact:
        return distance - self.L.value if side > 0 else ZERO - distance

    def _from_far_end(self, distance: Exact, side: int) -> Exact:
        return distance if side > 0 else self.L.value - distance

    @property
    def _place_size(self) -> float:
        return self.order.size(self.place)

    @property
    def _is_central(self) -> bool:
        return self.place * 2 == self.L.value

    def _a(self, value: Exact) -> Quantity:
        return self.lettered(DISTANCE_FROM_FIRST_END, value)

    def _b(self, value: Exact) -> Quantity:
        return self.lettered(DISTANCE_FROM_LAST_END, value)

    def _c(self, value: Exact) -> Quantity:
        return self.lettered(OVERHANG, value)

    def _x(self, value: Exact) -> Quantity:
        return self.lettered(PLACE, value)
