"""The book formulas of a dome, with the mistakes that are known to be made in them."""

from collections.abc import Iterator
from typing import NamedTuple

from ...algebra.exact import ONE, PI, ZERO, Exact
from ...algebra.units import AREA, FORCE, LENGTH, STRESS
from ...algebra.vectors import cosine, sine
from ...mechanics.surfaces.roles import HOOP_FORCE, MERIDIONAL_FORCE, RING_FORCE
from ...practice.formulas.declaring import marked
from ...practice.judging.variables import Variable
from ...trace.formula import PI_SIGN, Formula, Quantity, added, number
from ...trace.roles import Role
from . import roles
from .book import (
    HOOPS_COMPRESSED,
    MERIDIONAL_LEFT_OUT,
    ONE_CUT,
    PLAN_FOR_SURFACE,
    REACTION_NAMES,
    SINE_FOR_COSINE,
    SLOPE_LEFT_OUT,
    SURFACE_FOR_PLAN,
    WRONG_RING_RADIUS,
    ShellBook,
)
from .problem import BASE, TOP, Dome


class _Ratios(NamedTuple):
    sine: Exact
    cosine: Exact

    @property
    def marked_sine(self) -> Formula:
        rivals = [(SINE_FOR_COSINE, Quantity(self.cosine))] if self.cosine else []
        return marked(Quantity(self.sine), instead=rivals)

    @property
    def marked_cosine(self) -> Formula:
        return marked(Quantity(self.cosine), instead=[(SINE_FOR_COSINE, Quantity(self.sine))])


class DomeBook(ShellBook):
    @property
    def dome(self) -> Dome:
        assert isinstance(self.lesson.problem, Dome)
        return self.lesson.problem

    def ratios(self, point: str) -> _Ratios:
        dome = self.dome
        if point == BASE:
            return _Ratios(dome.arc.sine, dome.arc.cosine)
        if point != TOP and dome.at:
            return _Ratios(sine(dome.at), cosine(dome.at))
        rim = dome.oculus.radius / dome.radius if dome.oculus else ZERO
        return _Ratios(rim, (ONE - rim**2).root())

    def letters_at(self, point: str) -> Iterator[tuple[str, Exact]]:
        dome, at = self.dome, self.ratios(point)
        yield "φ,θ", self.places()[point]
        # The working's r is that of the oculus, and a book's is that of the cut.
        if dome.oculus:
            yield "r", dome.oculus.radius
        yield "r,r0", dome.radius * at.sine
        for height in (self.ratios(TOP).cosine - at.cosine, ONE - dome.arc.cosine):
            yield "h,f", dome.radius * height
        for load in filter(None, (dome.load, dome.snow, dome.load + dome.snow)):
            yield "w,q,p", load
        yield "S,B,D,L", dome.arc.span

    def other_quantities(self, point: str) -> Iterator[tuple[str, Role, Exact]]:
        for area in self.areas(BASE if point == TOP else point):
            yield "A,As,Ap,area", roles.SURFACE_AREA, area
        if meridional := self.found(MERIDIONAL_FORCE, BASE):
            yield f"{REACTION_NAMES},VB,Nv", roles.WALL_FORCE, -meridional.value * self.dome.arc.sine

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        if not (variable.name.place and variable.value):
            return
        (point,), role = variable.name.place, variable.role
        at, R = self.ratios(point), Quantity(self.dome.radius, LENGTH)
        if role is roles.CAP_LOAD:
            yield self._load_above(at, R)
        elif role is MERIDIONAL_FORCE and self.found(roles.CAP_LOAD, point):
            yield _holding_up(self.earlier(roles.CAP_LOAD, point), R, at)
            yield from self._of_own_weight(R, 1 / (number(1) + at.marked_cosine))
        elif role is MERIDIONAL_FORCE and self.dome.oculus:
            yield _holding_up(self._lantern(), R, at)
        elif role is roles.NORMAL_LOAD and at.sine:
            loads = (self.dome.load, at.marked_cosine), (self.dome.snow, at.marked_cosine**2)
            yield added((1, Quantity(load, STRESS) * share) for load, share in loads if load)
        elif role is HOOP_FORCE and at.sine:
            yield self._hoop_force(variable, point, R)
            c = at.marked_cosine
            yield from self._of_own_weight(R, c - 1 / (number(1) + c))
        elif role is roles.RING_THRUST:
            pull = self.earlier(MERIDIONAL_FORCE, point) * at.marked_cosine
            yield pull if point == TOP else -pull
        elif role is RING_FORCE:
            radius = Quantity(R.value * at.sine, LENGTH)
            yield self.earlier(roles.RING_THRUST, point) * marked(
                radius, instead=[(WRONG_RING_RADIUS, R), (ONE_CUT, 2 * radius)]
            )

    def _hoop_force(self, hoop: Variable, point: str, R: Quantity) -> Formula:
        pressures = [self.earlier(roles.NORMAL_LOAD, point)] if self.found(roles.NORMAL_LOAD, point) else []
        formula = added([*((-1, p * R) for p in pressures), (-1, self.earlier(MERIDIONAL_FORCE, point))])
        formula = marked(formula, instead=[(MERIDIONAL_LEFT_OUT, -(p * R)) for p in pressures])
        is_tension = self.dome.order.sign(hoop.value) == 1
        return marked(formula, wrong_sign=HOOPS_COMPRESSED) if is_tension else formula

    def areas(self, point: str) -> tuple[Exact, Exact]:
        """Of the cap above that point: its surface, and its plan."""
        top, at, R = self.ratios(TOP), self.ratios(point), self.dome.radius
        widest = ONE if self.dome.order.sign(at.cosine) == -1 else at.sine
        return PI * R**2 * (top.cosine - at.cosine) * 2, PI * R**2 * (widest**2 - top.sine**2)

    def _of_own_weight(self, R: Quantity, share: Formula) -> Iterator[Formula]:
        """The form that books give for a closed dome with no snow."""
        if not (self.dome.snow or self.dome.oculus):
            yield -(Quantity(self.dome.load, STRESS) * R * share)

    def _load_above(self, at: _Ratios, R: Quantity) -> Formula:
        dome, top = self.dome, self.ratios(TOP)
        widest = ONE if dome.order.sign(at.cosine) == -1 else at.sine
        surface = 2 * PI_SIGN * R**2 * (Quantity(top.cosine) - at.marked_cosine)
        plan = PI_SIGN * Quantity(dome.radius**2 * (widest**2 - top.sine**2), AREA)
        loads = (
            (dome.load, marked(surface, instead=[(PLAN_FOR_SURFACE, plan)])),
            (dome.snow, marked(plan, instead=[(SURFACE_FOR_PLAN, surface)])),
        )
        terms: list[Formula] = [Quantity(load, STRESS) * area for load, area in loads if load]
        if dome.oculus and dome.oculus.lantern:
            terms.append(self._lantern())
        return added((1, term) for term in terms)

    def _lantern(self) -> Formula:
        oculus = self.dome.oculus
        assert oculus
        return (
            Quantity(oculus.lantern, FORCE) if oculus.is_whole_weight else self.earlier(roles.LANTERN_WEIGHT)
        )


def _holding_up(load: Formula, R: Quantity, at: _Ratios) -> Formula:
    """The meridional force. One sine gives the radius of the cut, and the other its slope."""
    sines = marked(at.marked_sine**2, instead=[(SLOPE_LEFT_OUT, Quantity(at.sine))])
    return -(load / (2 * PI_SIGN * R * sines))
