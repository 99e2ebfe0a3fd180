"""A student's choice of a section from a list."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from ....algebra.exact import Exact
from ....mechanics.section_properties.roles import SECOND_MOMENT_X, SECTION_MODULUS
from ....mechanics.working.worksheet import unit_for
from ....practice.judging.variables import Spelling, Variable
from ....skills import SIZING
from ....trace.equations import Derivation, Result
from ....trace.formula import Quantity, name_for
from ....trace.roles import Role
from ..problem import Beam
from . import reasons, roles
from .given import ListedSection
from .listed import property_of, short_of

if TYPE_CHECKING:
    from ....practice.judging.judgement import Judgement
    from ....practice.judging.lesson import Lesson
    from ....practice.teaching.tasks import Goal, Option

# For each property, the result that varies inversely with it, and what books call that.
_IN_CHOSEN_SECTION = {
    "S": (roles.BENDING_STRESS, ("σ", "σmax", "σb", "f", "fb")),
    "I": (roles.DEFLECTION_SIZE, ("δ", "δmax", "Δ", "Δmax")),
}
_PROPERTIES = {"S": (SECTION_MODULUS, ("S", "Sx", "Z")), "I": (SECOND_MOMENT_X, ("I", "Ix"))}


@dataclass(frozen=True, eq=False)
class SectionChoice:
    lesson: "Lesson"
    sections: Sequence[ListedSection]

    @cached_property
    def _required(self) -> dict[str, Quantity]:
        found = self.lesson.with_role(roles.REQUIRED_MODULUS, roles.REQUIRED_SECOND_MOMENT)
        return {own.role.letter: own.name.valued(own.value, own.unit) for own in found}

    def _short_of(self, section: ListedSection) -> list[str]:
        return short_of(section, self._required, self.lesson.problem)

    @cached_property
    def _lightest(self) -> ListedSection:
        passing = (section for section in self.sections if not self._short_of(section))
        return min(passing, key=lambda section: self.lesson.problem.order.size(section.weight))

    def _will_do(self, section: ListedSection) -> bool:
        return section.weight == self._lightest.weight and not self._short_of(section)

    def _mistake_of(self, section: ListedSection) -> str:
        short = self._short_of(section)
        if len(short) == 1 and len(self._required) > 1:
            return "limit-unchecked"
        return "section-too-small" if short else "not-the-lightest"

    def spellings(self) -> Iterator[Spelling]:
        """What the lightest section has. A greatest stress or deflection may also mean the one allowed."""
        for letter, required in self._required.items():
            offered, allowable = property_of(self._lightest, letter), self._allowable(letter)
            assert offered
            role, keys = _IN_CHOSEN_SECTION[letter]
            for value in (allowable * required.value / offered, allowable):
                yield from self._named(role, value, keys)

    def own_properties(self) -> dict[str, Variable]:
        """The S and I of the lightest section, by the names that otherwise mean what is required."""
        named: dict[str, Variable] = {}
        for letter in self._required:
            (role, keys), offered = _PROPERTIES[letter], property_of(self._lightest, letter)
            named |= self._named(role, offered, keys) if offered else ()
        return named

    def _named(self, role: Role, value: Exact, keys: Sequence[str]) -> Iterator[tuple[str, Variable]]:
        name = name_for(role)
        result = Result(name, value, unit=unit_for(self.lesson.problem, name.dimension))
        of_working = (
            own for own in self.lesson.variables if own.role.letter == role.letter and own.value == value
        )
        variable = next(of_working, Variable(name, value, derivation=Derivation((), result)))
        return ((key, variable) for key in keys)

    def _allowable(self, letter: str) -> Exact:
        beam = self.lesson.problem
        assert isinstance(beam, Beam) and beam.limits
        if letter == "I" and beam.limits.deflection:
            return beam.limits.deflection
        return min(beam.limits.of_bending.values(), key=beam.order.size)

    def verdict_on(self, typed: str) -> "Judgement | None":
        """None unless the line just names a section."""
        from ....practice.judging.judgement import Judgement, mistaken
        from ....practice.mistakes.findings import Finding
        from ....practice.sizing.conclusions import choice_in

        _, chosen = choice_in(typed) or ("", typed)
        section = next((own for own in self.sections if _plain(own.name) == _plain(chosen)), None)
        if not section:
            return None
        if self._will_do(section):
            return Judgement("correct", "right")
        facts = {"name": section.name, "short_of": self._short_of(section)}
        wording = "listed_too_small" if facts["short_of"] else "listed_too_heavy"
        return mistaken(Finding(self._mistake_of(section), wording=wording, facts=facts))

    def goals(self) -> "Iterator[Goal]":
        from ....practice.teaching.tasks import Choose, Goal

        for table in (step for step in self.lesson.steps if isinstance(step.reason, reasons.WhichPass)):
            task = Choose(
                reason="lightest",
                skill=SIZING,
                body=self.lesson.trace.opening.body,
                step=table,
                facts={"verdicts": "sections", "required": list(self._required.values())},
                options=[self._option(section) for section in self._offered()],
            )
            yield Goal([task])

    def _offered(self) -> list[ListedSection]:
        """Of a long list, those nearest in weight to the lightest. Only one of them is right."""
        from ....practice.teaching.options import MOST_OPTIONS

        size, lightest = self.lesson.problem.order.size, self._lightest
        others = (section for section in self.sections if not self._will_do(section))
        nearest = [lightest, *sorted(others, key=lambda own: abs(size(own.weight - lightest.weight)))]
        return [section for section in self.sections if section in nearest[:MOST_OPTIONS]]

    def _option(self, section: ListedSection) -> "Option":
        from ....practice.teaching.tasks import Option

        sizes = [
            (letter, replace(own, value=property_of(section, letter) or own.value))
            for letter, own in self._required.items()
        ]
        facts = {"section": section, "sizes": sizes, "short_of": self._short_of(section)}
        return Option(
            "listed_section",
            self._will_do(section),
            facts,
            (section.name,),
            if_added=self._mistake_of(section),
        )


def _plain(name: str) -> str:
    return re.sub(r"\s", "", name.lower().replace("×", "x"))
