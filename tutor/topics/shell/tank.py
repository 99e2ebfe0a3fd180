"""An upright cylindrical tank: half a hoop holds the pressure at its depth."""

from ...algebra.exact import ZERO
from ...mechanics.surfaces.roles import HOOP_FORCE, RADIUS
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.defining import balance
from ...trace.formula import PI_SIGN, Quantity
from ...trace.steps import Balance, Depict, Isolate
from ...trace.trace import Known
from . import reasons, roles
from .problem import BASE, BETWEEN, TOP, Tank
from .tank_figures import half_hoop, hoop_force_plot, tank_section
from .working import ShellWorking, at_any_level, by_path, letter, name_of, paths_of


def work_tank(tank: Tank, sheet: SurfaceSheet) -> ShellWorking:
    depths = {BASE: sheet.given(roles.DEPTH, tank.depth, BASE)}
    if tank.at:
        depths[BETWEEN] = sheet.given(roles.DEPTH, tank.at, BETWEEN)
    gamma = sheet.given(roles.LIQUID, tank.liquid)
    data = {"depth": depths[BASE], "liquid": gamma} | ({"at": depths[BETWEEN]} if tank.at else {})
    if tank.is_by_diameter:
        data["diameter"] = sheet.given(roles.DIAMETER, tank.radius * 2)
        R = sheet.define(RADIUS, data["diameter"] / 2)
    else:
        R = data["radius"] = sheet.given(RADIUS, tank.radius)
    working = ShellWorking(data, tank_section(tank, data))
    if tank.is_by_diameter:
        working.steps.append(sheet.step(reasons.TankRadius(), R))
    working.unmarked["radius"] = name_of(R) if tank.is_by_diameter else Known(tank.radius)

    any_hoop = _hoop_at_any_depth(working, sheet, R)
    forces = {}
    for point, z in depths.items():
        p = sheet.define(sheet.names.of(roles.LIQUID_PRESSURE, point), gamma * z)
        forces[point] = sheet.define(sheet.names.of(HOOP_FORCE, point), p * R, uses=[any_hoop])
        sheet.mark_state(forces[point])
        working.steps.append(sheet.step(reasons.AtDepth(point=point), p, forces[point]))
        working.answers |= by_path(tank, point, hoop=forces[point])
    plot = hoop_force_plot(sheet, name_of(any_hoop), depths, forces)
    working.steps.append(Depict(reasons.ForcesPlotted(), plot))

    # The floor carries the liquid, so nothing acts down the wall.
    weight = sheet.define(roles.WEIGHT, gamma * PI_SIGN * R**2 * depths[BASE])
    working.add_aside(tank, sheet.step(reasons.WholeLoad(), weight))
    working.unmarked["weight"] = name_of(weight)
    _add_zeros(working, tank)
    return working


def _hoop_at_any_depth(working: ShellWorking, sheet: SurfaceSheet, R: Quantity) -> Quantity:
    d, p = letter(sheet, roles.PIECE_WIDTH), letter(sheet, roles.LIQUID_PRESSURE)
    N = letter(sheet, HOOP_FORCE, R.value)
    body = half_hoop(name_of(N), name_of(p), name_of(R))
    equation = balance("y", body, [(1, p * (2 * R) * d), (-1, 2 * N * d)])
    working.steps += [
        Isolate(reasons.HalfHoop(height=name_of(d), pressure=name_of(p)), body),
        Balance(reasons.BalanceHalfHoop(), (equation,)),
        at_any_level(name_of(N), p * R, equation),
    ]
    return N


def _add_zeros(working: ShellWorking, tank: Tank) -> None:
    paths = [f"{path}.hoop" for path in paths_of(tank, TOP)]
    paths += [f"{path}.meridional" for point in (TOP, BASE, BETWEEN) for path in paths_of(tank, point)]
    if tank.thickness:
        paths += [f"stress.{path}" for path in paths]
    working.unmarked |= dict.fromkeys(paths, ZERO)
