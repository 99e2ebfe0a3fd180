"""What books call the quantities of a column."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ...algebra.units import FORCE, STRESS
from ...mechanics.section_properties.roles import SECTION_AREA
from ...practice.formulas.declaring import result
from ...practice.formulas.quantities import Meaning, named
from ...practice.judging.variables import Variable
from ...practice.sections.whole_names import NameTable
from ...trace.formula import PI_SIGN, Formula, Quantity, sqrt, value_of
from ...trace.roles import Role
from . import roles
from .axes import Axis
from .axis_books import AxisBook
from .books import ColumnBooks
from .buckling_book import BucklingBook

_Entry = Callable[[BucklingBook], Variable]
_LOADS = "Pcr,Pcrit,Pc,PE,Pk,Pb,Peuler,Pbuckling,Pcritical,Ncr,NE,Fcr,Fcrit,Fk,Wcr,P,F"
_LOAD_WORDS = (
    "critical load,buckling load,crippling load,euler load,euler buckling load,critical buckling load"
)
_STRESSES = "σcr,σcrit,σc,σE,σk,σb,σ,fcr,fc,fE,Fe,Fcr,pE"
_STRESS_WORDS = "critical stress,buckling stress,crippling stress,euler stress"
_SLENDERNESS = "λ,λmax,SR,slenderness,slenderness ratio,effective slenderness ratio"

_RADII = "r,k,i,rmin,kmin,imin,rg,radius of gyration,least radius of gyration"
_FACTORS = "K,k,β,μ,effective length factor,length factor"
_LENGTHS = "Le,Leff,Lef,Lk,Lcr,Lc,L0,KL,effective length,equivalent length,buckling length"
SAFETY_LETTERS = ("FS", "FOS", "FoS", "SF", "n")
_ALLOWABLE_LOADS = "Pallow,Pall,Pa,Psafe,Pperm,Pw,allowable load,safe load,working load,permissible load"
# With # for the axis.
_LOADS_ABOUT = "P#,Pcr#,P#cr,PE#,Pcr##,P##,Ncr#"
_NEEDING_AREA: dict[str, _Entry] = {
    "r#,r##,k#,i#": BucklingBook.gyration,
    "λ#,λ##": BucklingBook.slenderness,
    "σcr#,σ#,Fe#": BucklingBook.critical_stress,
}
_HOW_HELD: dict[str, _Entry] = {
    "K#,K##": lambda book: book.length_factor(),
    "Le#,L#e,Leff#,Lcr#,Lc#,Lk#,KL#,K#L#": lambda book: book.effective_length(),
}


@dataclass(frozen=True)
class ColumnNames:
    books: ColumnBooks

    @property
    def _has_area(self) -> bool:
        return bool(self.books.column.shapes or self.books.column.area)

    def table(self) -> NameTable:
        yield from self._of_safety()
        if self.books.both_axes:
            yield from self._of_either_axis()
        if self.books.column.is_sized:
            yield from self._of_sizing()
        if self._has_area:
            yield from self._of_yielding()
        if not self.books.both_axes or self.books.lesson.with_role(roles.CRITICAL_LOAD):
            yield from self._of_weakest_axis()
        if self.books.column.safety and not self.books.column.load:
            yield "P,F,N", lambda: [*self.books.lesson.with_role(roles.ALLOWABLE_LOAD)]
        if self._has_area and self.books.column.load:
            yield "σ,σc,f,fc,fa", self._working_stress

    def _of_weakest_axis(self) -> NameTable:
        if self._has_area:
            yield _RADII, partial(self._weakest, BucklingBook.gyration)
            yield _SLENDERNESS, partial(self._weakest, BucklingBook.slenderness)
        yield _FACTORS, partial(self._weakest, BucklingBook.length_factor)
        yield "n,C,end fixity coefficient", lambda: [self._fixity()]
        yield _LENGTHS, lambda: [self.books.weakest.effective_length()]
        yield f"{_LOADS},{_LOAD_WORDS}", lambda: [self.books.weakest.critical_load()]
        if self._has_area:
            yield f"{_STRESSES},{_STRESS_WORDS}", partial(self._weakest, BucklingBook.critical_stress)
        if self.books.both_axes:
            for book in self.books.both_axes.values():
                yield _FACTORS, partial(_as_list, book.length_factor)
                yield _LENGTHS, partial(_as_list, book.effective_length)
            yield (
                "I",
                lambda: [
                    value_of(book.I, {}) for book in (self.books.weakest, *self.books.both_axes.values())
                ],
            )
        elif self.books.section:
            moments = "I,Imin,Ileast,Iweak,second moment,moment of inertia,least moment of inertia"
            yield moments, lambda: [self.books.least_moment()]
            yield from self._of_either_axis()

    def _of_safety(self) -> NameTable:
        def declared(role: Role) -> list[Meaning]:
            return [*self.books.lesson.with_role(role)]

        if self.books.column.safety:
            yield _ALLOWABLE_LOADS, partial(declared, roles.ALLOWABLE_LOAD)
        elif self.books.column.load:
            yield f"{','.join(SAFETY_LETTERS)},factor of safety", partial(declared, roles.FOUND_SAFETY)
        if load := self.books.column.load:
            yield "P,F,N,W", lambda: [load]

    def _weakest(self, entry: _Entry) -> list[Meaning]:
        return [entry(self.books.weakest)]

    def _fixity(self) -> Variable:
        """The n of P = nπ²EI/L²."""
        formula = 1 / result(self.books.weakest.length_factor()) ** 2
        return self.books.quantities.define(named(roles.END_FIXITY), value_of(formula, {}), lambda: [formula])

    def _of_either_axis(self) -> NameTable:
        def about(axis: Axis, entry: _Entry) -> list[Meaning]:
            return [entry(self.books.about(axis))]

        for axis in self.books.column.axes:
            entries = {_LOADS_ABOUT: BucklingBook.critical_load} | (_NEEDING_AREA if self._has_area else {})
            for names, entry in (entries | (_HOW_HELD if self.books.both_axes else {})).items():
                yield names.replace("#", axis.name), partial(about, axis, entry)
        if self.books.section and [shape.kind for shape in self.books.column.shapes] == ["rectangle"]:
            # A column has no top or bottom, so either side may be its breadth.
            width, height = self.books.section.depth("x"), self.books.section.depth("y")
            yield "b", lambda: [width, height]
            yield "h,d,t", lambda: [height, width]

    def _of_yielding(self) -> NameTable:
        if not self.books.column.yield_stress:
            return
        limit = Quantity(self.books.column.yield_stress, STRESS)

        def defined(role: Role, formula: Formula) -> list[Meaning]:
            return [self.books.quantities.define(named(role), value_of(formula, {}), lambda: [formula])]

        def squash_load() -> list[Meaning]:
            assert self.books.weakest.A
            return defined(roles.SQUASH_LOAD, limit * self.books.weakest.A)

        def limiting(share: int) -> list[Meaning]:
            return defined(roles.LIMITING_SLENDERNESS, PI_SIGN * sqrt(share * self.books.weakest.E / limit))

        yield "PY,Py,Pyield,Psquash,Pcrush,Npl,squash load,yield load,crushing load", squash_load
        yield "λlim,λc,λcr,λ1,λp,limiting slenderness,critical slenderness", partial(limiting, 1)
        yield "Cc", partial(limiting, 2)

    def _of_sizing(self) -> NameTable:
        """What is required is the section's own property, at the value that just meets a limit."""
        books = self.books
        if books.both_axes:
            yield "Pcr,Pcrit,Ncr", lambda: [*books.lesson.with_role(roles.REQUIRED_LOAD)]
        if books.section:
            yield "Ireq,Ireqd,Irequired", lambda: self._second_moments("y", "x")
            yield "Ixreq", lambda: self._second_moments("y")
            yield "Iyreq", lambda: self._second_moments("x")
            yield "Areq,Areqd,Amin", lambda: [*books.lesson.with_role(SECTION_AREA)]

    def _second_moments(self, *coordinates: str) -> list[Meaning]:
        assert self.books.section
        if not self.books.both_axes and len(coordinates) > 1:
            return [self.books.least_moment()]
        return [self.books.section.second_moment(coordinate) for coordinate in coordinates]

    def _working_stress(self) -> list[Meaning]:
        load, area = self.books.column.load, self.books.weakest.A
        assert load and area
        formula = Quantity(load, FORCE) / area
        return [
            self.books.quantities.define(
                named(roles.WORKING_STRESS), value_of(formula, {}), lambda: [formula]
            )
        ]


def _as_list(entry: Callable[[], Variable]) -> list[Meaning]:
    return [entry()]


def with_no_axis(book: AxisBook) -> NameTable:
    yield _FACTORS, lambda: [book.length_factor()]
    yield _LENGTHS, lambda: [*book.stretch_lengths]
    yield f"{_LOADS},{_LOAD_WORDS}", lambda: [book.critical_load()]
    yield "I", lambda: [value_of(book.I, {})]
    yield "L,l", lambda: [book.L.value, book.column.length]
    if book.A:
        yield _RADII, lambda: [book.gyration()]
        yield _SLENDERNESS, lambda: [book.slenderness()]
        yield _STRESSES, lambda: [book.critical_stress()]
