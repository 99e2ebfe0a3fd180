"""The book formulas of each shell, with the mistakes that are known to be made in them."""

from collections.abc import Iterator

from ...algebra.exact import ONE, PI, ZERO, Exact
from ...algebra.units import LENGTH, STRESS, UNIT_WEIGHT
from ...mechanics.surfaces.roles import HOOP_FORCE
from ...practice.formulas.declaring import Mistake, marked, result
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...trace.formula import Formula, Quantity, added, number, sqrt, value_of
from ...trace.roles import Role
from . import roles
from .problem import BASE, BETWEEN, TOP, Barrel, Hypar, Tank, Vault

PLAN_FOR_SURFACE = Mistake("plan-for-surface")
SURFACE_FOR_PLAN = Mistake("surface-for-plan")
WRONG_RING_RADIUS = Mistake("sphere-radius-for-ring")
SINE_FOR_COSINE = Mistake("sin-for-cos", wording="meridian_sin_for_cos")
HOOPS_COMPRESSED = Mistake("hoops-always-compressed", ("tension-for-compression",))
SLOPE_LEFT_OUT = Mistake("slope-left-out", ("factor-left-out",))
MERIDIONAL_LEFT_OUT = Mistake("meridional-left-out", ("term-left-out",))
ONE_CUT = Mistake("one-cut-for-two", ("factor-left-out",))
HEIGHT_FOR_DEPTH = Mistake("height-for-depth")
WHOLE_LOAD_ON_STRIP = Mistake("whole-load-on-arches")
WRONG_WARP = Mistake("wrong-warp")
LEVEL_FOR_SLOPING = Mistake("plan-length-for-true")
ONE_PANEL = Mistake("one-panel-on-valley")
FROM_THE_CENTRE = Mistake("centre-for-centroid")


REACTION_NAMES = "V,Rv,reaction,vertical reaction"


class ShellBook:
    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson

    def found(self, role: Role, point: str = "") -> Variable | None:
        alike = self.lesson.with_role(role)
        return next((variable for variable in alike if not point or point in variable.name.place), None)

    def earlier(self, role: Role, point: str = "") -> Formula:
        variable = self.found(role, point)
        assert variable
        return result(variable)

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        raise NotImplementedError

    def letters_at(self, point: str) -> Iterator[tuple[str, Exact]]:
        """What books mean by these within a formula for that point, the likeliest first."""
        raise NotImplementedError

    def places(self) -> dict[str, Exact]:
        """The angle or the depth of each lettered point."""
        shell = self.lesson.problem
        if not isinstance(shell, Vault | Tank):
            return {}
        rim = self.found(roles.POLAR_ANGLE, TOP)
        places = {
            TOP: rim.value if rim else ZERO,
            BASE: shell.depth if isinstance(shell, Tank) else shell.arc.degrees,
        }
        return places | ({BETWEEN: shell.at} if shell.at else {})

    def other_quantities(self, point: str) -> Iterator[tuple[str, Role, Exact]]:
        """Those that a student may find on the way, by their names."""
        return iter(())


class TankBook(ShellBook):
    def letters_at(self, point: str) -> Iterator[tuple[str, Exact]]:
        tank = self.lesson.problem
        assert isinstance(tank, Tank)
        yield "z,h,H,d,y", tank.depth if point == BASE or not tank.at else tank.at
        yield "h,H", tank.depth

    def other_quantities(self, point: str) -> Iterator[tuple[str, Role, Exact]]:
        tank = self.lesson.problem
        assert isinstance(tank, Tank)
        yield "W,weight", roles.WEIGHT, tank.liquid * PI * tank.radius**2 * tank.depth

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        tank = self.lesson.problem
        assert isinstance(tank, Tank)
        if variable.role is roles.LIQUID_PRESSURE:
            depth = tank.depth if BASE in variable.name.place or not tank.at else tank.at
            rivals = [(HEIGHT_FOR_DEPTH, Quantity(tank.depth - depth, LENGTH))] if depth != tank.depth else []
            yield Quantity(tank.liquid, UNIT_WEIGHT) * marked(Quantity(depth, LENGTH), instead=rivals)
        elif variable.role is HOOP_FORCE:
            R = marked(Quantity(tank.radius, LENGTH), instead=[(ONE_CUT, Quantity(tank.radius * 2, LENGTH))])
            yield self.earlier(roles.LIQUID_PRESSURE, *variable.name.place) * R


class BarrelBook(ShellBook):
    def letters_at(self, point: str) -> Iterator[tuple[str, Exact]]:
        barrel = self.lesson.problem
        assert isinstance(barrel, Barrel)
        if barrel.at and point == BETWEEN:
            yield "φ,θ", barrel.at
        yield "φ,θ", barrel.arc.degrees
        # A beam's w is its load per length.
        for load in filter(None, (barrel.load, value_of(_load_on_barrel(barrel), {}))):
            yield "w,q", load

    def other_quantities(self, point: str) -> Iterator[tuple[str, Role, Exact]]:
        barrel = self.lesson.problem
        assert isinstance(barrel, Barrel)
        if barrel.thickness and (per_thickness := self.found(roles.ARC_SECOND_MOMENT)):
            yield "Isection", roles.SECOND_MOMENT_OF_SECTION, per_thickness.value * barrel.thickness
        reaction = value_of(_load_on_barrel(barrel), {}) * barrel.length / 2
        yield f"{REACTION_NAMES},RA,RB,VA,VB", roles.SUPPORT_FORCE, reaction
        yield "s,Larc,arc length", roles.ARC_LENGTH, barrel.radius * barrel.arc.degrees * PI / 90
        if centroid := self.found(roles.CENTROID):
            below_crown = barrel.radius - centroid.value
            for distance in (below_crown, barrel.arc.rise - below_crown):
                yield "yfibre", roles.CENTROID_FROM_FIBRE, distance

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        barrel = self.lesson.problem
        assert isinstance(barrel, Barrel)
        if variable.role is roles.LINE_LOAD:
            yield _load_on_barrel(barrel)
        elif variable.role is roles.MIDSPAN_MOMENT:
            yield self.earlier(roles.LINE_LOAD) * Quantity(barrel.length, LENGTH) ** 2 / 8
        elif variable.role is roles.LONGITUDINAL_FORCE:
            height = self.earlier(roles.FIBRE_HEIGHT, *variable.name.place)
            y = marked(height, instead=[(FROM_THE_CENTRE, height + self.earlier(roles.CENTROID))])
            yield -(self.earlier(roles.MIDSPAN_MOMENT) * y / self.earlier(roles.ARC_SECOND_MOMENT))


def _load_on_barrel(barrel: Barrel) -> Formula:
    is_deep = barrel.order.sign(barrel.arc.cosine) == -1
    arc = Quantity(barrel.radius * barrel.arc.degrees * PI / 90, LENGTH)
    width = Quantity(barrel.radius * 2 if is_deep else barrel.arc.span, LENGTH)
    loads = (
        (barrel.load, marked(arc, instead=[(PLAN_FOR_SURFACE, width)])),
        (barrel.snow, marked(width, instead=[(SURFACE_FOR_PLAN, arc)])),
    )
    return added((1, Quantity(load, STRESS) * length) for load, length in loads if load)


class HyparBook(ShellBook):
    def letters_at(self, point: str) -> Iterator[tuple[str, Exact]]:
        hypar = self.lesson.problem
        assert isinstance(hypar, Hypar)
        for load in filter(None, (hypar.load, hypar.load + hypar.snow)):
            yield "w", load
        if hypar.is_umbrella:
            # Many books give the sides of one panel.
            for key, side in zip("ab", hypar.plan, strict=True):
                yield from ((key, side), (key, side / 2))
        else:
            # And many give the warp.
            yield from (("h,f,c", hypar.rise), ("h,f,c", hypar.rise * 2))

    def other_quantities(self, point: str) -> Iterator[tuple[str, Role, Exact]]:
        hypar = self.lesson.problem
        assert isinstance(hypar, Hypar)
        weight = (hypar.load + hypar.snow) * hypar.plan[0] * hypar.plan[1]
        yield (
            f"{REACTION_NAMES},R,P,column load",
            roles.SUPPORT_FORCE,
            weight / (1 if hypar.is_umbrella else 2),
        )
        yield "Nx,Ny", roles.LONGITUDINAL_FORCE, ZERO
        yield "c,warp", roles.WARP, hypar.rise * (1 if hypar.is_umbrella else 2)

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        hypar, role = self.lesson.problem, variable.role
        assert isinstance(hypar, Hypar)
        share = ONE / 2 if hypar.is_umbrella else ONE
        runs = [Quantity(side * share, LENGTH) for side in hypar.plan]
        h, w = Quantity(hypar.rise, LENGTH), Quantity(hypar.load + hypar.snow, STRESS)
        if role is roles.TWIST:
            yield _twist(hypar, runs, h)
        elif role in (roles.STRIP_FORCE, roles.SHEAR):
            k = self.earlier(roles.TWIST)
            yield marked(w / (2 * k), instead=[(WHOLE_LOAD_ON_STRIP, w / k)])
        elif role is roles.TIE_FORCE:
            yield self.earlier(roles.SHEAR) * sqrt(runs[0] ** 2 + runs[1] ** 2)
        elif role in roles.EDGE_FORCES and hypar.is_umbrella:
            yield self.earlier(roles.SHEAR) * runs[roles.EDGE_FORCES.index(role)]
        elif role in (*roles.EDGE_FORCES, *roles.VALLEY_FORCES):
            side = (*roles.EDGE_FORCES, *roles.VALLEY_FORCES).index(role) % 2
            length = marked(
                self.earlier(roles.SLOPING_LENGTHS[side]), instead=[(LEVEL_FOR_SLOPING, runs[side])]
            )
            gathered = self.earlier(roles.SHEAR) * length
            yield -(marked(number(2), left_out=ONE_PANEL) * gathered if hypar.is_umbrella else gathered)


def _twist(hypar: Hypar, runs: list[Quantity], h: Quantity) -> Formula:
    area = runs[0] * runs[1]
    if hypar.is_umbrella:
        return marked(h / area, instead=[(WRONG_WARP, h / (Quantity(Exact.of(4)) * area))])
    return marked(2 * h / area, instead=[(WRONG_WARP, h / area)])
