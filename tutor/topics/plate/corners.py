"""A plate on four columns, of which statics gives only the total moment across each centre line."""

from collections.abc import Iterator

from ...algebra.exact import ZERO
from ...algebra.vectors import DOWN, UP, Point
from ...mechanics.working.defining import in_letters
from ...trace.body import Couple, Force, FreeBody
from ...trace.equations import Equation, Term
from ...trace.formula import Formula, Quantity
from ...trace.scene import Scene
from ...trace.steps import Balance, Isolate, Remark, Solve, Step
from . import reasons, roles
from .figures import half_plate
from .series import ACROSS
from .sheet import PlateSheet


def on_corners(sheet: PlateSheet, axis: str) -> Iterator[Step]:
    """The free body is for the span along that axis."""
    L = sheet.spans
    W = sheet.define(roles.TOTAL_LOAD, "", sheet.q * L["x"] * L["y"])
    R = sheet.define(roles.COLUMN_FORCE, "", W / 4)
    yield sheet.step(reasons.ColumnForces(), W, R)

    M, cut = sheet.name(roles.TOTAL_MOMENT, f"{axis},total"), Point(L[axis].value / 2)
    moment = Couple(M, 1, cut, "internal")
    load = Force(in_letters(W / 2), DOWN, Point(L[axis].value / 4), "load")
    columns = Force(in_letters(2 * R), UP, Point(ZERO), "reaction")
    picture = half_plate(sheet, axis, W, R, M)
    body = FreeBody((moment, load, columns), Scene(cuts=(cut,), illustration=picture))
    terms = (
        Term(1, moment),
        Term(1, load, arm=in_letters(L[axis] / 4)),
        Term(-1, columns, arm=in_letters(L[axis] / 2)),
    )
    moments = Equation("moment", terms, body, "cut")
    yield Isolate(reasons.IsolateHalfPlate(axis=axis), body)
    yield Balance(reasons.BalanceHalf(unknowns=[M]), (moments,))
    yield Solve(reasons.SolveHalf(), sheet.derivations(_total(sheet, axis, W, moments)))
    yield sheet.step(reasons.OtherCut(axis=ACROSS[axis]), _total(sheet, ACROSS[axis], W, None))
    yield Remark(reasons.OnlyTotals())


def _total(sheet: PlateSheet, axis: str, W: Formula, source: Equation | None) -> Quantity:
    span, width = sheet.spans[axis], sheet.spans[ACROSS[axis]]
    formula = sheet.q * width * span**2 / 8
    return sheet.define(roles.TOTAL_MOMENT, f"{axis},total", formula, first=W * span / 8, source=source)
