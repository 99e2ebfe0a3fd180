"""The forces in the skin of a sphere or a cylinder, from the cuts that expose them."""

from ...algebra.exact import ONE
from ...mechanics.surfaces.reasons import Balanced
from ...mechanics.surfaces.roles import HOOP_FORCE
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.defining import balance
from ...trace.equations import Equation
from ...trace.formula import PI_SIGN, Quantity
from ...trace.reasons import Reason
from ...trace.rewriting import in_symbols
from ...trace.steps import Balance, Isolate, Step
from . import cut_figures, reasons, roles
from .problem import Inflated


def cut_skin(
    membrane: Inflated, sheet: SurfaceSheet, p: Quantity, R: Quantity
) -> tuple[dict[str, Quantity], list[Step]]:
    """The forces go by their keys in the JSON. `p` is the net pressure."""
    if membrane.is_sphere:
        force, steps = _half_sphere(sheet, p, R)
        return {"hoop": force, "meridional": force}, steps
    hoop, steps = _half_cylinder(sheet, p, R)
    if membrane.arc:
        return {"hoop": hoop}, steps
    longitudinal, of_end = _end_of_cylinder(sheet, p, R)
    return {"hoop": hoop, "meridional": longitudinal}, steps + of_end


def _half_sphere(sheet: SurfaceSheet, p: Quantity, R: Quantity) -> tuple[Quantity, list[Step]]:
    N = sheet.define(roles.MEMBRANE_FORCE, p * R / 2)
    body = cut_figures.half_sphere(p, R, N)
    equation = balance("y", body, [(1, p * (PI_SIGN * R**2)), (-1, N * (2 * PI_SIGN * R))])
    return N, _steps(sheet, N, equation, reasons.HalfSphere(force=sheet.name_of(N)), reasons.OnCircle())


def _half_cylinder(sheet: SurfaceSheet, p: Quantity, R: Quantity) -> tuple[Quantity, list[Step]]:
    N = sheet.define(HOOP_FORCE, p * R)
    # Any length will do, since it cancels.
    b = sheet.given(roles.SLICE, ONE)
    body = cut_figures.half_cylinder(p, R, N, b)
    equation = balance("y", body, [(1, p * (2 * R * b)), (-1, N * (2 * b))])
    cutting = reasons.HalfCylinder(force=sheet.name_of(N), length=in_symbols(b))
    return N, _steps(sheet, N, equation, cutting, reasons.OnRectangle())


def _end_of_cylinder(sheet: SurfaceSheet, p: Quantity, R: Quantity) -> tuple[Quantity, list[Step]]:
    N = sheet.define(roles.LONGITUDINAL_FORCE, p * R / 2)
    body = cut_figures.end_of_cylinder(p, R, N)
    equation = balance("x", body, [(1, N * (2 * PI_SIGN * R)), (-1, p * (PI_SIGN * R**2))])
    return N, _steps(sheet, N, equation, reasons.EndOfCylinder(force=sheet.name_of(N)), reasons.OnCircle())


def _steps(
    sheet: SurfaceSheet, N: Quantity, equation: Equation, cutting: Reason, summing: Reason
) -> list[Step]:
    return [
        Isolate(cutting, equation.body),
        Balance(summing, (equation,)),
        sheet.solved(Balanced(unknowns=[sheet.name_of(N)]), (N, equation), is_answer=True),
    ]
