"""The sizes of a circular arc that were not given, from the right triangle at its centre."""

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.units import ANGLE, NUMBER
from ...model.arcs import Arc
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Applied, Formula, Name, Quantity, Root, Trig, number, value_of
from ...trace.roles import Role
from ...trace.steps import Depict, Step
from ..working.defining import defined, in_letters
from . import reasons
from .figures import arc_triangle
from .roles import EDGE_ANGLE, HALF_SPAN, RADIUS, RISE, SPAN
from .sheet import SurfaceSheet

# For drawing, where symbols leave it open.
_USUAL_DEGREES = 55


class ArcWorking(NamedTuple):
    """`a` is half the span. `sine` and `cosine` are of the `angle` from the crown to the edge.

    `stated` are the two sizes that the problem gives, by their keys.
    """

    R: Quantity
    a: Quantity
    angle: Quantity
    sine: Formula
    cosine: Formula
    stated: dict[str, Quantity]
    steps: Sequence[Step] = ()


def sine_and_cosine(angle: Quantity) -> tuple[Trig, Trig]:
    """They read sin φ in letters, and sin 30° in numbers."""
    return Trig("sin", angle.value, symbol=angle.symbol), Trig("cos", angle.value, symbol=angle.symbol)


def work_arc(
    sheet: SurfaceSheet, arc: Arc, angle_role: Role = EDGE_ANGLE, span_role: Role = SPAN
) -> ArcWorking:
    sizes = {
        "radius": (RADIUS, arc.radius),
        "span": (span_role, arc.span),
        "rise": (RISE, arc.rise),
        "angle": (angle_role, arc.degrees),
    }
    stated = {key: sheet.given(*size) for key, size in sizes.items() if key in arc.given}
    if "angle" in stated:
        working, pythagoras = _from_angle(sheet, stated), None
    else:
        working, pythagoras = _from_lengths(sheet, arc, stated, sheet.names.of(angle_role))

    order = [working.a, working.R] if "span" in stated else [working.R, working.a]
    found = [size for size in (*order, working.angle) if size.symbol and sheet.has_found(size)]
    side = sheet.problem.order.sign(arc.cosine)
    if side == 0:
        return working._replace(steps=[sheet.step(reasons.SemicircleSizes(), *found)])
    triangle = reasons.ArcTriangle(given=arc.given, is_deep=side == -1)
    degrees = sheet.problem.order.size(arc.degrees) if side else _USUAL_DEGREES
    picture = arc_triangle(degrees, working.R, working.a, working.angle, stated.get("rise"))
    steps = Depict(triangle, picture), sheet.step(reasons.ArcSizes(pythagoras=pythagoras), *found)
    return working._replace(steps=steps)


def _from_angle(sheet: SurfaceSheet, stated: dict[str, Quantity]) -> ArcWorking:
    sine, cosine = sine_and_cosine(stated["angle"])
    if "span" in stated:
        a = sheet.define(HALF_SPAN, stated["span"] / 2)
        R = sheet.define(RADIUS, a / sine)
    else:
        R = stated.get("radius") or sheet.define(RADIUS, stated["rise"] / (number(1) - cosine))
        a = sheet.define(HALF_SPAN, R * sine)
    return ArcWorking(R, a, stated["angle"], sine, cosine, stated)


def _from_lengths(
    sheet: SurfaceSheet, arc: Arc, stated: dict[str, Quantity], angle: Name
) -> tuple[ArcWorking, tuple[Formula, Formula] | None]:
    f, pythagoras = stated.get("rise"), None
    if "span" in stated:
        a = sheet.define(HALF_SPAN, stated["span"] / 2)
    elif not arc.cosine:
        a = sheet.define(HALF_SPAN, stated["radius"])
    else:
        assert f
        a = sheet.define(HALF_SPAN, _root(stated["radius"] ** 2 - (stated["radius"] - f) ** 2, arc.span / 2))
    if "radius" in stated:
        R = stated["radius"]
    elif not arc.cosine:
        R = sheet.define(RADIUS, a)
    else:
        assert f
        R = sheet.define(RADIUS, (a**2 + f**2) / (2 * f))
        pythagoras = in_letters(R**2), in_letters(a**2 + (R - f) ** 2)

    if not arc.cosine:
        quarter_turn = sheet.keep(defined(angle, Quantity(arc.degrees, ANGLE)))
        return ArcWorking(R, a, quarter_turn, *sine_and_cosine(quarter_turn), stated), None

    depth_of_centre = R - f if f else _root(R**2 - a**2, arc.radius - arc.rise)
    sine, sine_line = _ratio("sin", angle, a / R)
    cosine, cosine_line = _ratio("cos", angle, depth_of_centre / R)
    degrees = sheet.keep(Derivation((sine_line, cosine_line), Result(angle, arc.degrees)))
    return ArcWorking(R, a, degrees, sine, cosine, stated), pythagoras


def _root(radicand: Formula, value: Exact) -> Root:
    return Root(radicand, 2, value)


def _ratio(function: str, angle: Name, sides: Formula) -> tuple[Quantity, Line]:
    """Later lines use the ratio itself, which the rounded angle would not give back."""
    value = value_of(sides, {})
    in_words = Applied(function, angle, value)
    line = Line((in_words, in_letters(sides), sides, Quantity(value)), "define")
    return Quantity(value, symbol=in_words, unwritten=NUMBER), line
