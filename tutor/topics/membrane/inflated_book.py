"""The quantities of a vessel or a roof, each with its book formulas and their known mistakes."""

from collections.abc import Iterator
from functools import cached_property

from ...algebra.exact import Exact
from ...algebra.units import ANGLE, INTENSITY, LENGTH, NUMBER, STRESS
from ...mechanics.surfaces import roles as surface
from ...practice.formulas.declaring import Rival, marked, result
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.loads import GivenLetters
from ...trace.formula import PI_SIGN, Formula, Quantity, number
from . import mistakes, roles
from .book import Book, called, subscripted
from .problem import Inflated

_FORCE_LETTERS, _STRESS_LETTERS = "N T n", "σ f S"
_OF_HOOPS = "θ h H c t 1 y hoop circ"
_OF_MERIDIANS = "L l φ ϕ m a x z 2 long axial"
_HOOP_WORDS = ("hoop", "circumferential", "tangential")
_MERIDIAN_WORDS = ("longitudinal", "meridional", "axial")
_ANY_FORCE = "N,T,n,Nmax,Tmax,tension,membrane force,membrane tension,fabric tension"
_ANY_STRESS = "σ,stress,membrane stress,wall stress,tensile stress,normal stress"
_UPWARD = "V,Fv,Fy,Av,Ay,Rv,Ry,Nv,Ny,Tv,Ty,vertical pull,upward pull,vertical force,vertical component"
_INWARD = (
    "H,Fh,Fx,Ah,Ax,Rh,Rx,Nx,Tx,Nh,Th,thrust,horizontal pull,inward pull,horizontal force,horizontal component"
)
SAFETY_NAMES = "FS,FoS,FOS,SF,factor of safety,safety factor"
_RING = subscripted("F N T P", "ring r") + ",F,ring,ring force,force in ring"


def _in_words(kinds: tuple[str, ...], *nouns: str) -> str:
    return ",".join(f"{kind} {noun}" for kind in kinds for noun in nouns)


class InflatedBook(Book):
    @property
    def membrane(self) -> Inflated:
        assert isinstance(self.lesson.problem, Inflated)
        return self.lesson.problem

    # The formulas.

    @cached_property
    def radius(self) -> Variable:
        arc, R = self.membrane.arc, self.membrane.radius
        if not arc:
            D = Quantity(R * 2, LENGTH)
            return self.entry(surface.RADIUS, marked(D / 2, instead=[(mistakes.DIAMETER_FOR_RADIUS, D)]))
        B, f = Quantity(arc.span, LENGTH), Quantity(arc.rise, LENGTH)
        a = marked(Quantity(arc.span / 2, LENGTH), instead=[(mistakes.SPAN_FOR_HALF, B)])
        formulas: list[Formula] = [(a**2 + f**2) / (2 * f), B**2 / (8 * f) + f / 2]
        if "angle" in arc.given:
            formulas = [a / self._sine, f / (number(1) - self._cosine), *formulas]
        rivals = list(self._spans_for_radius())
        return self.entry(surface.RADIUS, marked(formulas[0], instead=rivals), *formulas[1:], value=R)

    def _spans_for_radius(self) -> Iterator[Rival]:
        arc = self.membrane.arc
        for span in (arc.span, arc.span / 2) if arc else ():
            if span != self.membrane.radius:
                yield mistakes.SPAN_FOR_RADIUS, Quantity(span, LENGTH)

    @property
    def _R(self) -> Formula:
        R, rivals = self.membrane.radius, list(self._spans_for_radius())
        if self.membrane.has_diameter:
            rivals.append((mistakes.DIAMETER_FOR_RADIUS, Quantity(R * 2, LENGTH)))
        is_found = bool(self.lesson.with_role(surface.RADIUS))
        return marked(result(self.radius) if is_found else Quantity(R, LENGTH), instead=rivals)

    @cached_property
    def net_pressure(self) -> Variable:
        membrane = self.membrane
        p = Quantity(membrane.pressure, STRESS)
        sign, size = membrane.order.magnitude(membrane.load)
        wrong_way = mistakes.LOAD_ADDED if sign > 0 else mistakes.SUCTION_SUBTRACTED
        q = marked(Quantity(size, STRESS), left_out=mistakes.LOAD_LEFT_OUT, wrong_sign=wrong_way)
        if sign > 0:
            return self.entry(roles.NET_PRESSURE, p - q)
        return self.entry(
            roles.NET_PRESSURE, marked(p + q, instead=[(wrong_way, Quantity(size, STRESS) - p)])
        )

    @property
    def _p(self) -> Formula:
        return result(self.net_pressure) if self.membrane.load else Quantity(self.membrane.pressure, STRESS)

    @cached_property
    def hoop(self) -> Variable:
        if self.membrane.is_sphere:
            return self.meridional
        p, R = self._p, self._R
        return self.entry(surface.HOOP_FORCE, marked(p * R, instead=[(mistakes.HOOP_HALVED, p * R / 2)]))

    @cached_property
    def meridional(self) -> Variable:
        role = roles.MEMBRANE_FORCE if self.membrane.is_sphere else roles.LONGITUDINAL_FORCE
        p, R = self._p, self._R
        return self.entry(role, marked(p * R / 2, instead=[(mistakes.HALF_LEFT_OUT, p * R)]))

    def stress_of(self, force: Variable) -> Variable:
        assert self.membrane.thickness
        p, R, t = self._p, self._R, Quantity(self.membrane.thickness, LENGTH)
        if force.role is surface.HOOP_FORCE:
            direct = marked(p * R / t, instead=[(mistakes.HOOP_HALVED, p * R / (2 * t))])
        else:
            direct = marked(p * R / (2 * t), instead=[(mistakes.HALF_LEFT_OUT, p * R / t)])
        return self.entry(roles.STRESS_OF[force.role], direct, result(force) / t)

    @property
    def _sine(self) -> Formula:
        assert self.membrane.arc
        return self._resolving(self.membrane.arc.sine, self.membrane.arc.cosine)

    @property
    def _cosine(self) -> Formula:
        assert self.membrane.arc
        return self._resolving(self.membrane.arc.cosine, self.membrane.arc.sine)

    def _resolving(self, right: Exact, other: Exact) -> Formula:
        rivals = [(mistakes.SINE_FOR_COSINE, Quantity(other, unwritten=NUMBER))] if other else []
        return marked(Quantity(right, unwritten=NUMBER), left_out=mistakes.NOT_RESOLVED, instead=rivals)

    @property
    def _a(self) -> Formula:
        """The radius of the ring."""
        arc = self.membrane.arc
        assert arc
        rivals = [(mistakes.SPAN_FOR_RING, Quantity(arc.span, LENGTH))]
        if arc.cosine:
            rivals.append((mistakes.RADIUS_OF_SPHERE, Quantity(arc.radius, LENGTH)))
        return marked(Quantity(arc.span / 2, LENGTH), instead=rivals)

    @cached_property
    def upward(self) -> Variable:
        return self.entry(roles.UPWARD_PULL, result(self.hoop) * self._sine)

    @cached_property
    def inward(self) -> Variable:
        return self.entry(roles.INWARD_PULL, result(self.hoop) * self._cosine)

    @cached_property
    def ring(self) -> Variable:
        return self.entry(surface.RING_FORCE, -(result(self.inward) * self._a))

    @cached_property
    def uplift(self) -> Variable:
        a = self._a
        return self.entry(roles.UPLIFT, result(self.upward) * 2 * PI_SIGN * a, self._p * PI_SIGN * a**2)

    # The names.

    @property
    def _forces(self) -> list[Variable]:
        is_alike = self.membrane.is_sphere or self.membrane.arc
        return [self.hoop] if is_alike else [self.hoop, self.meridional]

    def alike(self) -> Iterator[tuple[str, list[Variable]]]:
        yield _ANY_FORCE, self._forces
        if self.membrane.thickness:
            yield _ANY_STRESS, [self.stress_of(force) for force in self._forces]

    def spellings(self) -> Iterator[Spelling]:
        membrane = self.membrane
        if membrane.load:
            names = subscripted("p P q w", "net n eff tot total res") + ",Δp,net pressure"
            yield from called(names, self.net_pressure)
            # A letter that is one of the problem's symbols has that meaning alone.
            taken = {symbol.lower() for symbol in membrane.notation.symbols}
            free = (letter for letter in "pPqw" if letter.lower() not in taken)
            yield from called(",".join(free), self.net_pressure)
        if self.lesson.with_role(surface.RADIUS):
            yield from called("r,ri,Ri,ρ,radius,radius of curvature", self.radius)
        if membrane.arc:
            yield from self._of_anchors()
        # Books on vaults call the force round the arc N_φ.
        meridional = self._forces[-1]
        across = _OF_MERIDIANS if membrane.is_sphere or not membrane.arc else "φ ϕ"
        kinds = [
            (self.hoop, _OF_HOOPS, _HOOP_WORDS),
            (meridional, across, _MERIDIAN_WORDS if across == _OF_MERIDIANS else ()),
        ]
        for force, subscripts, words in kinds:
            yield from called(subscripted(_FORCE_LETTERS, subscripts), force)
            yield from called(_in_words(words, "force", "tension"), force)
            if membrane.thickness:
                yield from called(subscripted(_STRESS_LETTERS, subscripts), self.stress_of(force))
                yield from called(_in_words(words, "stress"), self.stress_of(force))
        if membrane.thickness:
            yield from self._of_greatest_stresses()
        if not membrane.arc:
            yield from self._of_cut()
        if limit := membrane.allowable or membrane.strength:
            demand = self.stress_of(self.hoop) if membrane.allowable else self.hoop
            margin = Quantity(limit, demand.name.dimension) / result(demand)
            yield from called(SAFETY_NAMES, self.entry(roles.MARGIN, margin))

    def _of_greatest_stresses(self) -> Iterator[Spelling]:
        """The greatest shear lies across the wall. A cylinder has a lesser one within it."""
        hoop = self.stress_of(self.hoop)
        yield from called("σmax,max stress,maximum stress,greatest stress", hoop)
        shears = [self.entry(roles.GREATEST_SHEAR_STRESS, result(hoop) / 2)]
        if len(self._forces) == 2:
            in_plane = (result(hoop) - result(self.stress_of(self.meridional))) / 2
            shears.append(self.entry(roles.SHEAR_IN_PLANE, in_plane))
        yield from called("τmax,τ,τabs,maximum shear stress,max shear stress", *shears)

    def _of_cut(self) -> Iterator[Spelling]:
        area = self.entry(roles.PROJECTED_AREA, PI_SIGN * self._R**2)
        yield from called("A,Ap,projected area", area)
        yield from called(
            "F,Fp,P,pressure force,bursting force", self.entry(roles.PRESSURE_FORCE, self._p * result(area))
        )

    def _of_anchors(self) -> Iterator[Spelling]:
        arc = self.membrane.arc
        assert arc
        yield from called(_UPWARD, self.upward)
        yield from called(_INWARD, self.inward)
        yield from called("θ,φ,ϕ,β,θ0,φ0,α0,angle", *self.lesson.with_role(surface.EDGE_ANGLE))
        if self.membrane.order.sign(arc.cosine) == -1:
            # The triangle of a deep arc has the supplement at its centre.
            yield from called("θ,φ,ϕ,β", self.entry(roles.ACUTE_ANGLE, Quantity(-arc.degrees + 180, ANGLE)))
        yield from called("r,r0,Rring,rring,b,c,half span", *self.lesson.with_role(surface.HALF_SPAN))
        if not self.membrane.is_sphere:
            yield from called("U,uplift", self.upward)
            return
        yield from called(_RING, self.ring)
        yield from called("C,ring compression", self.entry(roles.RING_COMPRESSION, -result(self.ring)))
        yield from called("Fu,Fup,Vtotal,Vtot,uplift,total uplift,uplift force,lift", self.uplift)
        yield from called("uplift", self.upward)
        yield from called(
            "A,Ap,plan area,projected area", self.entry(roles.PROJECTED_AREA, PI_SIGN * self._a**2)
        )

    def givens(self) -> Iterator[GivenLetters]:
        membrane, arc = self.membrane, self.membrane.arc
        yield GivenLetters(("p", "P", "pin", "pint", "p0", "q"), [membrane.pressure], STRESS)
        if membrane.load:
            _, size = membrane.order.magnitude(membrane.load)
            yield GivenLetters(
                ("q", "w", "s", "pe", "po", "pout", "pext", "ps", "pw"), [membrane.load, size], STRESS
            )
        yield GivenLetters(("R", "r", "ri", "Ri", "ρ"), [membrane.radius])
        if membrane.thickness:
            yield GivenLetters(("t", "e", "δ", *(() if arc else ("h", "s"))), [membrane.thickness])
        if membrane.allowable:
            yield GivenLetters(
                subscripted("σ f", "allow all tallow perm").split(","), [membrane.allowable], STRESS
            )
        if membrane.strength:
            yield GivenLetters(
                subscripted("N T", "allow all perm").split(","), [membrane.strength], INTENSITY
            )
        if arc:
            yield GivenLetters(("B", "L", "l", "S", "D", "d"), [arc.span])
            yield GivenLetters(("f", "h"), [arc.rise])
            yield GivenLetters(("α", "θ", "φ", "ϕ", "β"), [arc.degrees], ANGLE)
        yield GivenLetters(("D", "d", "Di", "di"), [membrane.radius * 2])
        # The length of a piece of cylinder cancels, so any will do.
        yield GivenLetters(("b",) if arc else ("b", "L", "l"), [] if membrane.is_sphere else [Exact.of(1)])
