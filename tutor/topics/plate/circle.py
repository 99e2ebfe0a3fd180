"""A circular plate: the shear round a central disc, and the closed forms that follow from it."""

from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import ZERO
from ...algebra.vectors import DOWN, UP, Point
from ...mechanics.working.defining import in_letters
from ...trace.body import Force, FreeBody
from ...trace.equations import Equation, Term
from ...trace.formula import PI_SIGN, Alias, Formula, Name, Quantity, number
from ...trace.rewriting import in_symbols
from ...trace.scene import Scene
from ...trace.steps import Balance, Evaluate, Isolate, Solve, Step
from . import reasons, roles
from .figures import central_disc
from .sheet import PlateSheet, letter, stated


def radius_and_poisson(sheet: PlateSheet) -> tuple[Quantity, Quantity]:
    plate = sheet.plate
    assert plate.radius
    assert plate.poisson is not None
    return sheet.given(roles.RADIUS, plate.radius), sheet.given(roles.POISSON, plate.poisson)


def by_closed_forms(sheet: PlateSheet) -> Iterator[Step]:
    a, nu = radius_and_poisson(sheet)
    q, r = sheet.q, sheet.free_letter("r")
    yield from _shear(sheet, a, r)
    yield _closed_forms(sheet, in_symbols(a), in_symbols(nu), r)

    shear = [sheet.name(roles.EDGE_SHEAR, "edge")]
    if sheet.plate.fixed:
        moments = [
            sheet.define(roles.CENTRE_MOMENT, "0", (number(1) + nu) * q * a**2 / 16, uses=shear),
            sheet.define(roles.EDGE_MOMENT, "r", -(q * a**2 / 8), uses=shear),
        ]
        hoop: Formula = -(nu * q * a**2 / 8)
    else:
        moments = [sheet.define(roles.CENTRE_MOMENT, "0", (number(3) + nu) * q * a**2 / 16, uses=shear)]
        hoop = (number(1) - nu) * q * a**2 / 8
    moments.append(sheet.define(roles.HOOP_MOMENT, "θ", hoop, uses=shear))
    yield sheet.step(reasons.CircleMoments(r=r), *moments)


def circle_deflection(sheet: PlateSheet, D: Formula) -> Formula:
    a, nu = radius_and_poisson(sheet)
    if sheet.plate.fixed:
        return sheet.q * a**4 / (64 * D)
    return (number(5) + nu) * sheet.q * a**4 / (64 * (number(1) + nu) * D)


def _shear(sheet: PlateSheet, a: Quantity, r: Name) -> Iterator[Step]:
    """The equation holds at any radius. It is given its values at the edge."""
    q, V, centre = sheet.q, letter("V"), Point(ZERO)
    at_edge = q * a / 2
    shear = Force(Alias(V, in_letters(at_edge).value), UP, centre, "internal")
    load = Force(in_letters(q), DOWN, centre, "load")
    rim = Alias(2 * PI_SIGN * r, in_letters(2 * PI_SIGN * a).value)
    area = Alias(PI_SIGN * r**2, in_letters(PI_SIGN * a**2).value)
    body = FreeBody((shear, load), Scene(cuts=(centre,), illustration=central_disc(q, r, V)))
    forces = Equation("z", (Term(1, shear, rim), Term(-1, load, area)), body)
    yield Isolate(reasons.IsolateDisc(r=r), body)
    yield Balance(reasons.BalanceDisc(unknowns=[V]), (forces,))
    edge_shear = sheet.define(roles.EDGE_SHEAR, "edge", at_edge, source=forces)
    (solving,) = sheet.derivations(edge_shear)
    at_any_radius = stated(V, in_symbols(q) * r / 2).lines
    yield Solve(reasons.SolveDisc(), (replace(solving, lines=(*at_any_radius, *solving.lines)),))


def _closed_forms(sheet: PlateSheet, a: Formula, nu: Formula, r: Name) -> Step:
    q, one, three = in_symbols(sheet.q), number(1), number(3)
    if sheet.plate.fixed:
        at_centre = (one + nu) * a**2
        radial = q / 16 * (at_centre - (three + nu) * r**2)
    else:
        at_centre = (three + nu) * a**2
        radial = q / 16 * (three + nu) * (a**2 - r**2)
    formulas = [
        stated(letter("M", "r"), radial),
        stated(letter("M", "θ"), q / 16 * (at_centre - (one + 3 * nu) * r**2)),
    ]
    if sheet.plate.modulus:
        factor, gap = q / (64 * sheet.name(roles.RIGIDITY)), a**2 - r**2
        simple = factor * gap * ((number(5) + nu) / (one + nu) * a**2 - r**2)
        formulas.append(stated(sheet.free_letter("w"), factor * gap**2 if sheet.plate.fixed else simple))
    return Evaluate(reasons.ClosedForms(r=r), tuple(formulas))
