"""A column's Euler load, and whether it would yield first."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from math import cos, pi, sin

from ..algebra.exact import PI, ZERO, Exact
from ..algebra.plane import DOWN, RIGHT, UP, Point
from ..algebra.units import AREA, FORCE, LENGTH, NUMBER, SECOND_MOMENT, STRESS, Dimension
from ..problem.model import Column, Support, SupportKind
from ..statics.cross_section import SectionWorking
from ..statics.defining import defined
from ..statics.names import Names
from ..statics.opening import preliminaries
from ..statics.section_parts import as_modulus
from ..trace.body import Body, Distance, Force
from ..trace.equations import Derivation, Result
from ..trace.formula import (
    Formula,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    Root,
    Typed,
    added,
    minus,
    number,
    value_of,
)
from ..trace.steps import Depict, Evaluate, Isolate, Remark, Step, Summarise, Trace, on_topic

# The least root of tan k = k.
_PROPPED = 4.493409
_ENDS: dict[str, tuple[tuple[SupportKind, ...], Callable[[float], float]]] = {
    "pinned-pinned": (("pin", "roller"), lambda s: sin(pi * s)),
    "fixed-free": (("fixed",), lambda s: 1 - cos(pi * s / 2)),
    "fixed-fixed": (("fixed", "slider"), lambda s: (1 - cos(2 * pi * s)) / 2),
    "fixed-pinned": (
        ("fixed", "roller"),
        lambda s: (sin(_PROPPED * s) + _PROPPED * (1 - s - cos(_PROPPED * s))) / (2 * pi),
    ),
}


def solve_column(column: Column) -> Trace:
    buckling = _Buckling(column)
    steps = on_topic("columns", buckling.steps())
    pages = [steps] if buckling.section is None else [buckling.section.steps, steps]
    pages[0][:0] = preliminaries(column)
    squashing = [
        each
        for step in steps
        if step.reason == "yields_first" and isinstance(step, Evaluate)
        for each in step.found.values()
    ]
    pages[-1].append(Summarise("results", (*buckling.found.values(), *squashing), "yields" * bool(squashing)))
    answers = {key: each.value for key, each in buckling.found.items()}
    facts: dict[str, Formula | None] = {
        name: buckling.shown(value, dimension) if value else None
        for name, value, dimension in (
            ("second_moment", column.second_moment, SECOND_MOMENT),
            ("area", column.area, AREA),
            ("limit", column.yield_stress, STRESS),
        )
    }
    facts["modulus"] = as_modulus(column, column.modulus)
    facts["factor"] = _factor(column)
    picture = _picture(column, column.ends, column.length, buckling.names.named("P", "", FORCE))
    return Trace(column, Isolate("column", picture, facts=facts), tuple(map(tuple, pages)), answers)


def _picture(column: Column, ends: str, length: Exact, load: Name) -> Body:
    foot, head = Point(ZERO), Point(ZERO, length)
    kinds = _ENDS[ends][0] if ends else ()
    supports = (
        Support(name, kind, at, RIGHT if kind == "roller" else None, column.place)
        for name, kind, at in zip("AB", kinds, (foot, head), strict=False)
    )
    forces = (Force(load, DOWN, head, "load"), *[Force(load, UP, foot, "load")] * (not ends))
    return Body(
        ((foot, head),),
        forces,
        supports=tuple(supports),
        chain=(Distance(foot, head, Quantity(length, LENGTH)),),
        is_level=False,
    )


def _factor(column: Column) -> Formula:
    """0.7, never 7/10."""
    number = column.factor.rational
    return (
        Typed(f"{float(number):g}", column.factor)
        if number and number * 1000 % 1 == 0
        else Quantity(column.factor)
    )


class _Buckling:
    def __init__(self, column: Column) -> None:
        self.column, self.order, self.names = column, column.order, Names(column)
        self.section = SectionWorking(column.shapes, column, self.names, "xy") if column.shapes else None
        self.found: dict[str, Result] = {}

    def shown(self, value: Exact, dimension: Dimension) -> Quantity:
        return Quantity(value, dimension, self.column.notation.units.handy(dimension))

    def steps(self) -> Iterator[Step]:
        column, section = self.column, self.section
        least, area = column.second_moment, section.value("area") if section else column.area
        if section:
            weakest = self._weakest(section)
            yield weakest
            least = _result(weakest.derivations[0]).value
        assert least
        second_moment = self.shown(least, SECOND_MOMENT)
        effective = self._defined(
            "L", "e", LENGTH, Product((_factor(column), Quantity(column.length, LENGTH)))
        )
        yield Evaluate("effective_length", (effective,))
        length = _result(effective).quantity
        if area:
            radius = self._defined(
                "r", "", LENGTH, Root(Ratio(second_moment, self.shown(area, AREA)), 2, (least / area).root())
            )
            ratio = self._defined("λ", "", NUMBER, Ratio(length, _result(radius).quantity), "slenderness")
            yield Evaluate("gyration", (radius,))
            yield Evaluate("slenderness", (ratio,), True)
        euler = Ratio(
            Product((Power(Quantity(PI), 2), self.shown(column.modulus, STRESS), second_moment)),
            Power(length, 2),
        )
        yield Evaluate("euler_load", (self._defined("P", "cr", FORCE, euler, "critical_load"),), True)
        load = self.found["critical_load"]
        if area:
            stress = self._defined(
                "σ", "cr", STRESS, Ratio(load.quantity, self.shown(area, AREA)), "critical_stress"
            )
            yield Evaluate("euler_stress", (stress,), True)
        yield self._yielding(area)
        ends = column.ends or "pinned-pinned"
        picture = _picture(column, ends, column.length if column.ends else length.value, load.name)
        height = self.order.size(picture.bars[0][1].y)
        shape = tuple((_ENDS[ends][1](n / 32) * height / 6, height * n / 32) for n in range(33))
        yield Depict("buckled", replace(picture, bent=(shape,)))

    def _weakest(self, section: SectionWorking) -> Evaluate:
        x, y, product = (self.shown(section.value(key), SECOND_MOMENT) for key in ("Ix", "Iy", "Ixy"))
        sign = None if product.value else self.order.sign(x.value - y.value)
        formula: Formula = y if sign == 1 else x
        if sign is None:
            square = added(
                [
                    (1, Power(Ratio(minus(x, y), number(2)), 2)),
                    *[(1, Power(product, 2))] * bool(product.value),
                ]
            )
            formula = minus(
                Ratio(added([(1, x), (1, y)]), number(2)), Root(square, 2, value_of(square, {}).root())
            )
        facts = {"sign": sign, "is_skew": bool(product.value)}
        return Evaluate("weakest_axis", (self._defined("I", "min", SECOND_MOMENT, formula),), facts=facts)

    def _yielding(self, area: Exact | None) -> Step:
        limit = self.column.yield_stress
        sign = self.order.sign(self.found["critical_stress"].value - limit) if limit else None
        facts = {"sign": sign, "limit": limit and self.shown(limit, STRESS), "has_area": bool(area)}
        if sign != 1 or not (limit and area):
            return Remark("stays_elastic", facts=facts)
        squash = Product((self.shown(limit, STRESS), self.shown(area, AREA)))
        return Evaluate("yields_first", (self._defined("P", "Y", FORCE, squash),), True, facts=facts)

    def _defined(
        self, letter: str, subscript: str, dimension: Dimension, formula: Formula, key: str = ""
    ) -> Derivation:
        unit = self.column.notation.units.handy(dimension)
        derivation = defined(self.names.named(letter, subscript, dimension), formula, unit=unit)
        self.found |= {key: _result(derivation)} if key else {}
        return derivation


def _result(derivation: Derivation) -> Result:
    assert derivation.result
    return derivation.result
