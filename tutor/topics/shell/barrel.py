"""A long barrel, as a simply supported beam whose section is a thin arc."""

# The formulas use the book's letters, I among them.
# ruff: noqa: E741

from ...algebra.exact import Exact
from ...mechanics.surfaces.arc import ArcWorking, work_arc
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.defining import balance, in_letters
from ...trace.formula import PI_SIGN, Formula, Quantity, added, angle
from ...trace.steps import Balance, Depict, Isolate
from . import barrel_figures as figures
from . import reasons, roles
from .problem import BASE, BETWEEN, TOP, Barrel
from .vault import Level, arc_steps, level_at, radius_answer, vault_data
from .working import ShellWorking, by_path, name_of


def work_barrel(barrel: Barrel, sheet: SurfaceSheet) -> ShellWorking:
    arc = work_arc(sheet, barrel.arc, span_role=roles.SPAN)
    data = vault_data(barrel, sheet, arc)
    L = data["length"] = sheet.given(roles.BARREL_LENGTH, barrel.length)
    working = ShellWorking(data, figures.whole_barrel(barrel, data))
    # With the radius and the angle given, only the snow could need another size.
    if barrel.snow or barrel.arc.given != {"radius", "angle"}:
        working.steps += arc_steps(sheet, arc)

    beta = sheet.define(roles.IN_RADIANS, PI_SIGN * arc.angle / angle(Exact.of(180)))
    side = Level(arc.angle, arc.sine, arc.cosine).side(barrel.order)
    q = sheet.define(roles.LINE_LOAD, _load_per_length(data, arc, beta, side))
    weight = sheet.define(roles.WEIGHT, q * L)
    working.steps.append(sheet.step(reasons.BarrelLoad(side=side), beta, q, weight))
    working.unmarked |= {"radius": radius_answer(barrel, arc), "weight": name_of(weight)}
    working.add_aside(barrel, sheet.step(reasons.Reaction(), sheet.define(roles.SUPPORT_FORCE, weight / 2)))
    M = working.answers["moment"] = _midspan_moment(working, sheet, q, L)

    R, sine, cosine = arc.R, arc.sine, arc.cosine
    e = sheet.define(roles.CENTROID, R * sine / beta)
    I = sheet.define(roles.ARC_SECOND_MOMENT, R**3 * (beta + sine * cosine - (2 / beta) * sine**2))
    working.steps += [
        Depict(reasons.ArcSectionDrawn(), figures.arc_section(barrel, R, arc.angle, e)),
        sheet.step(reasons.ArcSection(), e, I),
    ]

    heights = {TOP: R - e, BASE: R * cosine - e}
    if barrel.at:
        heights[BETWEEN] = R * level_at(data["at"]).cosine - e
    forces = {}
    for point, height in heights.items():
        y = sheet.define(sheet.names.of(roles.FIBRE_HEIGHT, point), height)
        forces[point] = sheet.define(sheet.names.of(roles.LONGITUDINAL_FORCE, point), -(M * y / I))
        sheet.mark_state(forces[point])
        working.steps.append(
            sheet.step(reasons.Flexure(point=point, is_first=point == TOP), y, forces[point])
        )
        working.answers |= by_path(barrel, point, longitudinal=forces[point])
    if not barrel.arc.degrees.symbols and not (barrel.at and barrel.at.symbols):
        working.steps.append(Depict(reasons.ForcesPlotted(), figures.force_plot(barrel, sheet, forces)))
    return working


def _load_per_length(data: dict[str, Quantity], arc: ArcWorking, beta: Quantity, side: int | None) -> Formula:
    terms = []
    if "load" in data:
        terms.append((1, data["load"] * (2 * arc.R * beta)))
    if "snow" in data:
        terms.append((1, data["snow"] * (2 * (arc.R if side == -1 else arc.a))))
    return added(terms)


def _midspan_moment(working: ShellWorking, sheet: SurfaceSheet, q: Quantity, L: Quantity) -> Quantity:
    M = sheet.define(roles.MIDSPAN_MOMENT, q * L**2 / 8)
    half = q * L / 2
    body = figures.half_barrel(name_of(q), in_letters(half), in_letters(L / 2), name_of(M))
    equation = balance("moment", body, [(1, M), (-1, half * (L / 2)), (1, half * (L / 4))], about="O")
    working.steps += [
        Isolate(reasons.HalfBarrel(), body),
        Balance(reasons.BalanceHalfBarrel(), (equation,)),
        sheet.solved(reasons.FromEquation(unknowns=[name_of(M)]), (M, equation)),
    ]
    return M
