"""A column's Euler load, and whether it would yield first."""

from collections.abc import Callable, Iterator
from functools import partial
from math import cos, pi, sin

from ...algebra.exact import PI, ZERO, Exact
from ...algebra.units import AREA, LENGTH, SECOND_MOMENT, STRESS, Dimension
from ...algebra.vectors import DOWN, RIGHT, UP, Point
from ...mechanics.section_properties.cross_section import SectionWorking, work_section
from ...mechanics.section_properties.parts import as_modulus
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.structure import Support, SupportKind
from ...trace.body import Force, FreeBody
from ...trace.equations import Derivation, Result
from ...trace.formula import (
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
from ...trace.roles import Role
from ...trace.scene import Distance, Scene
from ...trace.steps import Depict, Evaluate, Isolate, Remark, Step, Summarise, under
from ...trace.trace import Trace
from . import reasons
from .exercises import COLUMNS
from .plausibility import doubts_about_column
from .problem import Column
from .roles import (
    AXIAL_LOAD,
    CRITICAL_LOAD,
    CRITICAL_STRESS,
    EFFECTIVE_LENGTH,
    LEAST_SECOND_MOMENT,
    RADIUS_OF_GYRATION,
    SLENDERNESS,
    SQUASH_LOAD,
)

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
    steps = under(COLUMNS, buckling.steps())
    pages = [steps] if buckling.section is None else [buckling.section.steps, steps]
    pages[0][:0] = preliminaries(column)
    squashing = [
        each
        for step in steps
        if isinstance(step.reason, reasons.YieldsFirst) and isinstance(step, Evaluate)
        for each in step.found.values()
    ]
    pages[-1].append(
        Summarise(Summary(), (*buckling.found.values(), *squashing), reasons.Yields() if squashing else None)
    )
    answers = {key: each.name for key, each in buckling.found.items()}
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
    picture = _picture(column, column.ends, column.length, buckling.names.of(AXIAL_LOAD))
    return Trace(
        column,
        Isolate(reasons.ColumnStatement(**facts), picture),
        tuple(map(tuple, pages)),
        answers,
        doubts=partial(doubts_about_column, column),
    )


def _picture(column: Column, ends: str, length: Exact, load: Name) -> FreeBody:
    foot, head = Point(ZERO), Point(ZERO, length)
    kinds = _ENDS[ends][0] if ends else ()
    supports = (
        Support(name, kind, at, RIGHT if kind == "roller" else None, column.place)
        for name, kind, at in zip("AB", kinds, (foot, head), strict=False)
    )
    forces = (Force(load, DOWN, head, "load"), *[Force(load, UP, foot, "load")] * (not ends))
    return FreeBody(
        forces,
        Scene(
            bars=((foot, head),),
            supports=tuple(supports),
            dimensions=(Distance(foot, head, Quantity(length, LENGTH)),),
            is_level=False,
        ),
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
        self.section = work_section(column.shapes, column, self.names, "xy") if column.shapes else None
        self.found: dict[str, Result] = {}

    def shown(self, value: Exact, dimension: Dimension) -> Quantity:
        return Quantity(value, dimension, self.column.notation.units.display_unit(dimension))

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
            EFFECTIVE_LENGTH, Product((_factor(column), Quantity(column.length, LENGTH)))
        )
        yield Evaluate(reasons.EffectiveLength(), (effective,))
        length = _result(effective).quantity
        if area:
            radius = self._defined(
                RADIUS_OF_GYRATION,
                Root(Ratio(second_moment, self.shown(area, AREA)), 2, (least / area).root()),
            )
            ratio = self._defined(SLENDERNESS, Ratio(length, _result(radius).quantity), "slenderness")
            yield Evaluate(reasons.Gyration(), (radius,))
            yield Evaluate(reasons.Slenderness(), (ratio,), is_answer=True)
        euler = Ratio(
            Product((Power(Quantity(PI), 2), self.shown(column.modulus, STRESS), second_moment)),
            Power(length, 2),
        )
        yield Evaluate(
            reasons.EulerLoad(), (self._defined(CRITICAL_LOAD, euler, "critical_load"),), is_answer=True
        )
        load = self.found["critical_load"]
        if area:
            stress = self._defined(
                CRITICAL_STRESS, Ratio(load.quantity, self.shown(area, AREA)), "critical_stress"
            )
            yield Evaluate(reasons.EulerStress(), (stress,), is_answer=True)
        yield self._yielding(area)
        ends = column.ends or "pinned-pinned"
        picture = _picture(column, ends, column.length if column.ends else length.value, load.name)
        height = self.order.size(picture.scene.bars[0][1].y)
        shape = tuple((_ENDS[ends][1](n / 32) * height / 6, height * n / 32) for n in range(33))
        yield Depict(reasons.DepictBuckled(), picture.with_scene(deflected_shape=(shape,)))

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
        return Evaluate(reasons.WeakestAxis(**facts), (self._defined(LEAST_SECOND_MOMENT, formula),))

    def _yielding(self, area: Exact | None) -> Step:
        limit = self.column.yield_stress
        sign = self.order.sign(self.found["critical_stress"].value - limit) if limit else None
        facts = {"sign": sign, "limit": limit and self.shown(limit, STRESS), "has_area": bool(area)}
        if sign != 1 or not (limit and area):
            return Remark(reasons.StaysElastic(**facts))
        squash = Product((self.shown(limit, STRESS), self.shown(area, AREA)))
        return Evaluate(reasons.YieldsFirst(**facts), (self._defined(SQUASH_LOAD, squash),), is_answer=True)

    def _defined(self, role: Role, formula: Formula, key: str = "") -> Derivation:
        unit = self.column.notation.units.display_unit(role.written_dimension)
        derivation = defined(self.names.of(role), formula, unit=unit)
        self.found |= {key: _result(derivation)} if key else {}
        return derivation


def _result(derivation: Derivation) -> Result:
    assert derivation.result
    return derivation.result
