"""A spherical dome: a cap gives the meridional force, and an element then gives the hoop force."""

from collections.abc import Iterator

from ...algebra.exact import ONE, Exact
from ...algebra.slopes import degrees_of
from ...algebra.triangles import arctangent
from ...algebra.units import NUMBER
from ...mechanics.surfaces.arc import work_arc
from ...mechanics.surfaces.roles import HOOP_FORCE, MERIDIONAL_FORCE
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.defining import balance, in_letters
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import PI_SIGN, Applied, Formula, Name, Quantity, added, number, sqrt, value_of
from ...trace.roles import Role
from ...trace.steps import Balance, Depict, Isolate, Step
from . import dome_figures as figures
from . import reasons, roles
from .dome_loads import DomeLoads
from .dome_rings import work_rings
from .hoop_zero import find_hoop_zeros
from .problem import BASE, BETWEEN, TOP, Dome
from .vault import Level, arc_steps, level_at, radius_answer, vault_data
from .working import ShellWorking, at_any_level, by_path, letter, name_of


def work_dome(dome: Dome, sheet: SurfaceSheet) -> ShellWorking:
    arc = work_arc(sheet, dome.arc, span_role=roles.SPAN)
    data = vault_data(dome, sheet, arc) | _oculus_data(dome, sheet)
    working = ShellWorking(data, figures.whole_dome(dome, data), [*arc_steps(sheet, arc)])
    loads = DomeLoads(arc.R, data.get("load"), data.get("snow"))
    if dome.oculus:
        loads = _with_oculus(working, sheet, loads)
    levels = {BASE: Level(arc.angle, arc.sine, arc.cosine)}
    if dome.at:
        levels[BETWEEN] = level_at(data["at"])

    meridian = _Meridian(dome, sheet, loads)
    working.steps += meridian.at_any_level()
    working.steps += meridian.at_rim() if loads.rim else meridian.at_crown()
    for point, level in levels.items():
        working.steps += meridian.at_level(point, level)
    for point, (meridional, hoop) in meridian.forces.items():
        working.answers |= by_path(dome, point, meridional=meridional, hoop=hoop)
    working.unmarked |= {"radius": radius_answer(dome, arc), "weight": name_of(meridian.cap_loads[BASE])}

    zeros = find_hoop_zeros(dome, sheet, loads, meridian.any_hoop)
    working.steps.append(zeros.step)
    working.answers |= dict(zip(("hoop_zero", "upper_hoop_zero"), reversed(zeros.angles), strict=False))
    angles = {point: level.angle for point, level in levels.items()}
    if zeros.is_settled and not any(angle.value.symbols for angle in angles.values()):
        plot = figures.forces_plot(dome, sheet, meridian.forces, loads.rim, zeros.angles)
        working.steps.append(Depict(reasons.ForcesPlotted(), plot))

    edges = {BASE: (levels[BASE], arc.a)}
    if loads.rim:
        edges[TOP] = loads.rim, data["oculus"]
    work_rings(dome, working, sheet, edges, {point: forces[0] for point, forces in meridian.forces.items()})
    return working


def _oculus_data(dome: Dome, sheet: SurfaceSheet) -> dict[str, Quantity]:
    if not dome.oculus:
        return {}
    data = {"oculus": sheet.given(roles.OCULUS_RADIUS, dome.oculus.radius)}
    if dome.oculus.is_by_diameter:
        data["oculus_diameter"] = sheet.given(roles.DIAMETER, dome.oculus.radius * 2)
    if dome.oculus.lantern and dome.oculus.is_whole_weight:
        data["lantern_weight"] = sheet.given(roles.LANTERN_WEIGHT, dome.oculus.lantern)
    elif dome.oculus.lantern:
        data["lantern"] = sheet.given(roles.LANTERN, dome.oculus.lantern)
    return data


def _with_oculus(working: ShellWorking, sheet: SurfaceSheet, loads: DomeLoads) -> DomeLoads:
    r = working.data["oculus"]
    rim = _rim(sheet, r, loads.R)
    working.steps.append(sheet.step(reasons.RimAngle(), rim.angle))
    Q = working.data.get("lantern_weight")
    if P := working.data.get("lantern"):
        Q = sheet.define(roles.LANTERN_WEIGHT, 2 * PI_SIGN * r * P)
        working.steps.append(sheet.step(reasons.LanternLoad(), Q))
    return loads._replace(rim=rim, r=r, Q=Q)


def _rim(sheet: SurfaceSheet, r: Quantity, R: Quantity) -> Level:
    """Later lines use the sine and cosine themselves, which the rounded angle would not give back."""
    name = sheet.names.of(roles.POLAR_ANGLE, TOP)
    sine, sine_line = _ratio("sin", name, r / R)
    cosine, cosine_line = _ratio("cos", name, sqrt(number(1) - sine**2))
    gradient = sine.value / cosine.value
    degrees = arctangent(gradient) if gradient.symbols else degrees_of(gradient)
    return Level(sheet.keep(Derivation((sine_line, cosine_line), Result(name, degrees))), sine, cosine)


def _ratio(function: str, angle: Name, formula: Formula) -> tuple[Quantity, Line]:
    value = value_of(formula, {})
    in_words = Applied(function, angle, value)
    line = Line((in_words, in_letters(formula), formula, Quantity(value)), "define")
    return Quantity(value, symbol=in_words, unwritten=NUMBER), line


class _Meridian:
    """It gathers the meridional and hoop `forces` at each point, and the load on the cap above it."""

    def __init__(self, dome: Dome, sheet: SurfaceSheet, loads: DomeLoads) -> None:
        self.dome, self.sheet, self.loads = dome, sheet, loads
        self.forces: dict[str, tuple[Quantity, Quantity]] = {}
        self.cap_loads: dict[str, Quantity] = {}
        # The audit tries the general formulas with these values.
        self.any_meridional = letter(sheet, MERIDIONAL_FORCE, -ONE)
        self.any_hoop = letter(sheet, HOOP_FORCE, ONE - loads.R.value)

    def at_any_level(self) -> Iterator[Step]:
        sheet, R, meridional, hoop = self.sheet, self.loads.R, self.any_meridional, self.any_hoop
        level = level_at(letter(sheet, roles.POLAR_ANGLE, Exact.of(90)))
        W = letter(sheet, roles.CAP_LOAD, value_of(2 * PI_SIGN * R, {}))
        phi, load, force = name_of(level.angle), name_of(W), name_of(meridional)
        cap = figures.cap(self.dome, name_of(R), phi, load, force)
        vertical = balance(
            "y", cap, [(-1, meridional * (2 * PI_SIGN * R * level.sine) * level.sine), (-1, W)]
        )
        yield Isolate(reasons.Cap(angle=phi, load=load, force=force), cap)
        yield Balance(reasons.BalanceCap(), (vertical,))
        yield at_any_level(force, _meridional_force(W, R, level), vertical)

        d, p = letter(sheet, roles.PIECE_WIDTH), letter(sheet, roles.NORMAL_LOAD)
        element = figures.element(force, name_of(hoop), name_of(p), name_of(d), name_of(R))
        terms = [(1, meridional * d * (d / R)), (1, hoop * d * (d / R)), (1, p * d**2)]
        normal = balance("n", element, terms)
        yield Isolate(reasons.Element(side=name_of(d), load=name_of(p)), element)
        yield Balance(reasons.BalanceElement(), (normal,))
        yield at_any_level(name_of(hoop), -(p * R) - meridional, normal)

    def at_crown(self) -> Iterator[Step]:
        loads = self.loads
        p = self._define(roles.NORMAL_LOAD, TOP, added((1, load) for load in (loads.w, loads.s) if load))
        meridional = self._define(MERIDIONAL_FORCE, TOP, -(p * loads.R / 2), self.any_hoop)
        hoop = self._define(HOOP_FORCE, TOP, meridional)
        self.forces[TOP] = meridional, hoop
        yield self.sheet.step(reasons.AtCrown(point=TOP), p, meridional, hoop)

    def at_rim(self) -> Iterator[Step]:
        loads = self.loads
        assert loads.rim
        formula = _meridional_force(loads.Q, loads.R, loads.rim) if loads.Q else number(0)
        meridional = self._define(MERIDIONAL_FORCE, TOP, formula, self.any_meridional)
        yield self.sheet.step(reasons.AtRim(point=TOP), meridional)
        yield self._hoop_force(TOP, loads.rim, 1, meridional)

    def at_level(self, point: str, level: Level) -> Iterator[Step]:
        side = level.side(self.dome.order)
        W = self.cap_loads[point] = self._define(roles.CAP_LOAD, point, self.loads.above(level, side))
        formula = _meridional_force(W, self.loads.R, level)
        meridional = self._define(MERIDIONAL_FORCE, point, formula, self.any_meridional)
        yield self.sheet.step(reasons.LoadAbove(point=point, side=side), W, meridional)
        yield self._hoop_force(point, level, side, meridional)

    def _hoop_force(self, point: str, level: Level, side: int | None, meridional: Quantity) -> Step:
        inward = self.loads.inward(level, side)
        pressures = [self._define(roles.NORMAL_LOAD, point, inward)] if inward else []
        formula = added([*((-1, p * self.loads.R) for p in pressures), (-1, meridional)])
        hoop = self._define(HOOP_FORCE, point, formula, self.any_hoop)
        self.forces[point] = meridional, hoop
        return self.sheet.step(reasons.HoopAt(point=point, side=side), *pressures, hoop)

    def _define(self, role: Role, point: str, formula: Formula, *uses: Formula) -> Quantity:
        found = self.sheet.define(self.sheet.names.of(role, point), formula, uses=uses)
        if role.sense:
            self.sheet.mark_state(found)
        return found


def _meridional_force(W: Quantity, R: Quantity, level: Level) -> Formula:
    return -(W / (2 * PI_SIGN * R * level.sine_squared))
