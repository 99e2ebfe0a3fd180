"""What the tutor knows of columns: the names and formulas of buckling, about either axis."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...algebra.units import AREA, SECOND_MOMENT, STRESS
from ...model.structure import Shape
from ...practice.formulas.declaring import marked, result
from ...practice.formulas.quantities import Meaning, named
from ...practice.judging.variables import Spelling, Variable
from ...practice.sections.tutoring import SectionTutoring
from ...practice.sections.whole_names import NameTable, spelt_out
from ...trace.formula import PI_SIGN, Formula, Quantity, sqrt, value_of
from ...trace.roles import Role
from ...trace.steps import Step
from . import roles
from .allowable_load import allowable_notation, as_allowable_load, declare_safety, safety_factor_in
from .axes import Axis
from .axis_books import AxisBook, GoverningBook
from .buckling_book import ROOT_HALF, WRONG_AXIS, BucklingBook
from .exercises import COLUMNS
from .problem import Column

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.judging.judgement import Judgement, Judging, Situation
    from ...practice.teaching.tasks import Goal

_Entry = Callable[[BucklingBook], Variable]
# Such as (KL/r)_y.
_SLENDERNESS_ABOUT = re.compile(r"\((?:KL|L_?e)/[rk]\)_?\{?([xy])\b\}?")
# Such as (KL)_y or (P_cr)_x.
_BRACKETED_ABOUT = re.compile(r"\((KL|L_?e|P_?\{?cr\}?)\)_?\{?([xy])\b\}?")
# The start of "KL/r = 115", which gives the slenderness without naming it.
_SLENDERNESS_FIRST = re.compile(r"\s*(?:KL|[Ll]_?e(?:ff)?)/[rk](?:_?min)?\s*=(?!.*λ)")
# The l of "l = 2L".
_PLAIN_LENGTH = re.compile(r"^\s*[lL](?=\s*=)")
# As in "= π²EI/L² = 18.5 kN".
_LENGTH_THEN_NUMBERS = re.compile(r"=[^=]*(?<![A-Za-z])[lL](?![A-Za-z_]).*=[^=lL]*\d[^=lL]*$")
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
_SAFETY_LETTERS = ("FS", "FOS", "FoS", "SF", "n")
_ALLOWABLE_LOADS = "Pallow,Pall,Pa,Psafe,Pperm,Pw,allowable load,safe load,working load,permissible load"
# With # for the axis.
_LOADS_ABOUT = "P#,Pcr#,P#cr,PE#,Pcr##,P##,Ncr#"
_NEEDING_AREA: dict[str, _Entry] = {
    "r#,r##,k#,i#": BucklingBook.gyration,
    "λ#,λ##": BucklingBook.slenderness,
    "σcr#,σ#": BucklingBook.critical_stress,
}
_HOW_HELD: dict[str, _Entry] = {
    "K#,K##": lambda book: book.length_factor(),
    "Le#,L#e,Leff#,Lcr#,Lk#,KL#,K#L#": lambda book: book.effective_length(),
}


class ColumnTutoring(SectionTutoring):
    asks_about_supports = False

    @property
    def column(self) -> Column:
        assert isinstance(self.lesson.problem, Column)
        return self.lesson.problem

    @property
    def shapes(self) -> Sequence[Shape]:
        return self.column.shapes

    @cached_property
    def both_axes(self) -> dict[str, AxisBook]:
        """Empty unless the working takes each axis in turn."""
        if not self.lesson.with_role(*roles.AXIS_LOADS.values()):
            return {}
        second_moments = {axis.name: self._second_moment(axis) for axis in self.column.axes}
        return {
            axis.name: AxisBook(
                self.column, self.quantities, self.section, second_moments, self._area(), axis
            )
            for axis in self.column.axes
        }

    @cached_property
    def weakest(self) -> BucklingBook:
        if not self.both_axes:
            return self._book(self._least_moment())
        size = self.column.order.size
        return GoverningBook(
            *sorted(self.both_axes.values(), key=lambda book: size(book.critical_load().value))
        )

    def least_moment(self) -> Variable:
        assert self.section
        least, greatest = self.section.principal_moment(-1), self.section.principal_moment(1)
        rival = WRONG_AXIS._replace(also=("base-for-height",))
        formula = marked(result(least), instead=[(rival, result(greatest))])
        working = self.lesson.with_role(roles.LEAST_SECOND_MOMENT)
        return self.quantities.declare(working[0], lambda: [formula])

    def _least_moment(self) -> Formula:
        if self.column.second_moment:
            return Quantity(self.column.second_moment, SECOND_MOMENT)
        return result(self.least_moment())

    def _area(self) -> Formula | None:
        if self.section:
            return result(self.section.area())
        return Quantity(self.column.area, AREA) if self.column.area else None

    def _second_moment(self, axis: Axis) -> Formula:
        if axis.second_moment:
            return Quantity(axis.second_moment, SECOND_MOMENT)
        assert self.section
        return result(self.section.second_moment("y" if axis.name == "x" else "x"))

    def _book(self, second_moment: Formula, axis: str = "") -> BucklingBook:
        whole = self.column.axes[0].longest
        return BucklingBook(
            self.column, self.quantities, self.section, second_moment, self._area(), whole, axis
        )

    def _about(self, axis: Axis) -> BucklingBook:
        return self.both_axes.get(axis.name) or self._book(self._second_moment(axis), axis.name)

    def data(self) -> dict[str, Exact]:
        column = self.column
        given = {"E": column.modulus, "I": column.second_moment, "A": column.area}
        given |= {"Imin": column.second_moment} | dict.fromkeys("Ll", column.length)
        given |= dict.fromkeys(("σY", "σy", "fy", "Fy", "σyield"), column.yield_stress)
        given |= {f"I{axis.name * count}": axis.second_moment for axis in column.axes for count in (1, 2)}
        given |= dict.fromkeys(_SAFETY_LETTERS, column.safety)
        return {letter: value for letter, value in given.items() if value}

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        typed = _SLENDERNESS_ABOUT.sub(r"λ_\1", typed)
        typed = _BRACKETED_ABOUT.sub(lambda named: ("P_cr" if "P" in named[1] else "L_e") + named[2], typed)
        if _SLENDERNESS_FIRST.match(typed) and (self.shapes or self.column.area):
            typed = f"λ = {typed}"
        if not self.column.safety and (factor := safety_factor_in(typed)) is not None:
            notation = {**situation.notation, **allowable_notation(self.weakest, factor)}
            judged = super().judged(replace(situation, notation=notation), as_allowable_load(typed), judge)
            return replace(judged, notes=(*judged.notes, ("safety_factor", {"factor": Quantity(factor)})))
        judged = super().judged(situation, typed, judge)
        if judged.verdict == "correct":
            return judged
        others = (judge(self.lesson, *reading) for reading in self._with_effective_length(situation, typed))
        return next((other for other in others if other.verdict == "correct"), judged)

    def _with_effective_length(self, situation: "Situation", typed: str) -> Iterator[tuple["Situation", str]]:
        """Some books write L for it. So does one who has forgotten K, and only their numbers can tell."""
        if _PLAIN_LENGTH.match(typed):
            yield situation, _PLAIN_LENGTH.sub("Le", typed)
        elif _LENGTH_THEN_NUMBERS.search(typed):
            letters = dict.fromkeys("lL", self.weakest.effective_length().value)
            yield replace(situation, notation={**situation.notation, **letters}), typed

    def own_names(self) -> NameTable:
        has_area = bool(self.shapes or self.column.area)
        yield from self._of_safety()
        if self.both_axes:
            yield from self._of_either_axis()
        if self.both_axes and not self.lesson.with_role(roles.CRITICAL_LOAD):
            return
        if has_area:
            yield _RADII, partial(self._weakest, BucklingBook.gyration)
            yield _SLENDERNESS, partial(self._weakest, BucklingBook.slenderness)
        yield _FACTORS, partial(self._weakest, BucklingBook.length_factor)
        yield "n,C,end fixity coefficient", lambda: [self._fixity()]
        yield _LENGTHS, lambda: [self.weakest.effective_length()]
        yield f"{_LOADS},{_LOAD_WORDS}", lambda: [self.weakest.critical_load()]
        if has_area:
            yield f"{_STRESSES},{_STRESS_WORDS}", partial(self._weakest, BucklingBook.critical_stress)
            yield from self._of_yielding()
        if self.both_axes:
            yield "I", lambda: [value_of(book.I, {}) for book in (self.weakest, *self.both_axes.values())]
        elif self.section:
            moments = "I,Imin,Ileast,Iweak,second moment,moment of inertia,least moment of inertia"
            yield moments, lambda: [self.least_moment()]
            yield from self._of_either_axis()

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        """While one axis is being worked, names with no axis are of that one."""
        for book in self.both_axes.values():
            if asked in (book.critical_load(), *book.stretch_lengths):
                yield from spelt_out(_with_no_axis(book))

    def _of_safety(self) -> NameTable:
        def declared(role: Role) -> list[Meaning]:
            return [*self.lesson.with_role(role)]

        if self.column.safety:
            yield _ALLOWABLE_LOADS, partial(declared, roles.ALLOWABLE_LOAD)
        elif self.column.load:
            yield f"{','.join(_SAFETY_LETTERS)},factor of safety", partial(declared, roles.FOUND_SAFETY)
        if load := self.column.load:
            yield "P,F,N,W", lambda: [load]

    def _weakest(self, entry: _Entry) -> list[Meaning]:
        return [entry(self.weakest)]

    def _fixity(self) -> Variable:
        """The n of P = nπ²EI/L²."""
        formula = 1 / result(self.weakest.length_factor()) ** 2
        return self.quantities.define(named(roles.END_FIXITY), value_of(formula, {}), lambda: [formula])

    def _of_either_axis(self) -> NameTable:
        def about(axis: Axis, entry: _Entry) -> list[Meaning]:
            return [entry(self._about(axis))]

        has_area = bool(self.shapes or self.column.area)
        for axis in self.column.axes:
            entries = {_LOADS_ABOUT: BucklingBook.critical_load} | (_NEEDING_AREA if has_area else {})
            for names, entry in (entries | (_HOW_HELD if self.both_axes else {})).items():
                yield names.replace("#", axis.name), partial(about, axis, entry)
        if self.section and [shape.kind for shape in self.shapes] == ["rectangle"]:
            # A column has no top or bottom, so either side may be its breadth.
            width, height = self.section.depth("x"), self.section.depth("y")
            yield "b", lambda: [width, height]
            yield "h,d,t", lambda: [height, width]

    def _of_yielding(self) -> NameTable:
        if not self.column.yield_stress:
            return
        limit = Quantity(self.column.yield_stress, STRESS)

        def defined(role: Role, formula: Formula) -> list[Meaning]:
            return [self.quantities.define(named(role), value_of(formula, {}), lambda: [formula])]

        def squash_load() -> list[Meaning]:
            assert self.weakest.A
            return defined(roles.SQUASH_LOAD, limit * self.weakest.A)

        def limiting(share: int) -> list[Meaning]:
            return defined(roles.LIMITING_SLENDERNESS, PI_SIGN * sqrt(share * self.weakest.E / limit))

        yield "PY,Pyield,Psquash,Pcrush,Npl,squash load,yield load,crushing load", squash_load
        yield "λlim,λc,λcr,λ1,λp,limiting slenderness,critical slenderness", partial(limiting, 1)
        yield "Cc", partial(limiting, 2)

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        if variable.method == COLUMNS:
            for book in (self.weakest, *self.both_axes.values()):
                self._each_result(book)
            declare_safety(self.weakest)
        yield from super().formulas(variable)

    def leeway(self, variable: Variable) -> Iterator[Exact]:
        """Books take K as 0.7 or as 1/√2 for the same ends."""
        yield from super().leeway(variable)
        power = _POWERS_OF_FACTOR.get(variable.role)
        if power and (book := self._book_of(variable)).ends == "fixed-pinned":
            yield variable.value * (ROOT_HALF / book.K) ** power

    def _book_of(self, variable: Variable) -> BucklingBook:
        return self.both_axes.get(variable.name.subscript[-1:]) or self.weakest

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        from .goals import ColumnGoals

        factor = self.weakest.length_factor() if self.column.ends and not self.both_axes else None
        section = self.section_goals.with_centroid if self.section_goals else None
        slip = self.weakest.other_axis_taken.id if isinstance(self.weakest, GoverningBook) else WRONG_AXIS.id
        return ColumnGoals(self.lesson, factor, section, slip).instead_of(super().goals(usual, route))

    def opening_steps(self) -> list[Step]:
        """There is room for one figure, and the words say all that the column's own would."""
        return super().opening_steps()[-1:]

    def _each_result(self, book: BucklingBook) -> list[Variable]:
        return [book.critical_load(), *([book.slenderness(), book.critical_stress()] if book.A else [])]


_POWERS_OF_FACTOR = {
    roles.LENGTH_FACTOR: 1,
    roles.EFFECTIVE_LENGTH: 1,
    roles.SLENDERNESS: 1,
    roles.END_FIXITY: -2,
    roles.CRITICAL_LOAD: -2,
    roles.CRITICAL_STRESS: -2,
    roles.ALLOWABLE_LOAD: -2,
    roles.FOUND_SAFETY: -2,
    **dict.fromkeys(roles.AXIS_EFFECTIVE_LENGTHS.values(), 1),
    **dict.fromkeys(roles.AXIS_LOADS.values(), -2),
}


def _with_no_axis(book: AxisBook) -> NameTable:
    yield _FACTORS, lambda: [book.length_factor()]
    yield _LENGTHS, lambda: [*book.stretch_lengths]
    yield f"{_LOADS},{_LOAD_WORDS}", lambda: [book.critical_load()]
    yield "I", lambda: [value_of(book.I, {})]
    yield "L,l", lambda: [book.L.value, book.column.length]
    if book.A:
        yield _RADII, lambda: [book.gyration()]
        yield _SLENDERNESS, lambda: [book.slenderness()]
        yield _STRESSES, lambda: [book.critical_stress()]
