"""What the tutor knows of grids."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ...algebra.exact import ONE, Exact, total
from ...model.plan import PlanBeam
from ...practice.formulas.quantities import Quantities
from ...practice.judging.judgement import Judgement
from ...practice.judging.taking import Taking
from ...practice.judging.variables import Spelling, Variable
from ...practice.mistakes.findings import Finding
from ...practice.naming.meanings import Trust, filled, spelt
from ...practice.tutoring import Tutoring
from ...trace.formula import Formula
from ...trace.steps import Step
from .book_names import GridNames, only_value
from .exercises import GRIDS
from .flexibilities import TwoSprings, book_formula, two_springs
from .problem import Grid
from .reasons import GridData, GridStatement
from .roles import DEFLECTION_ALONG, FLEXIBILITY, GREATEST_SINKING, JOINT_DEFLECTION
from .sharing import Sharing

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.judging.judgement import Judging, Situation
    from ...practice.teaching.tasks import Goal

_PLAIN_X = re.compile(r"(?<![A-Za-z_])X(?![A-Za-z_\d])")
_BARE_NEGATIVE = re.compile(r"(?:^|=)\s*[-−][^=]*$")
_SENSE = re.compile("up|down|[↑↓]", re.I)
_SIDES = {"": "at", "-": "just left of", "+": "just right of"}
_AT_A_DISTANCE = re.compile(
    r"\b(?P<letter>[VMδΔ]|delta)_?(?P<beam>[A-Z]\w+)?\((?P<place>[\d.]+ ?[a-z]*) ?(?P<side>[-+]?)\)(?= ?=)"
)


class GridTutoring(Tutoring):
    asks_about_supports = False

    @cached_property
    def sharing(self) -> Sharing:
        statement = self.lesson.trace.opening.reason
        assert isinstance(statement, GridStatement)
        return Sharing(statement.model)

    @property
    def grid(self) -> Grid:
        return self.sharing.model.grid

    @cached_property
    def springs(self) -> TwoSprings | None:
        return two_springs(self.sharing, self.lesson)

    def data(self) -> dict[str, Exact]:
        """A letter stands for a given only where the grid has just one such."""
        grid = self.grid
        forces = [
            *grid.joint_loads.values(),
            *(force.size.value for own in grid.forces.values() for force in own),
        ]
        intensities = [line.intensity for lines in grid.lines.values() for line in lines]
        given: dict[str, Exact | None] = dict.fromkeys("PW", only_value(forces))
        given |= dict.fromkeys("wq", only_value(intensities))
        given |= dict.fromkeys("Ll", only_value(beam.length for beam in grid.beams))
        given["E"] = only_value(factors.modulus for factors in grid.products)
        given["I"] = only_value(factors.of_section for factors in grid.products)
        if self.sharing.model.has_rigidity_in_numbers:
            given["EI"] = self.sharing.model.common_rigidity
        return {letter: value for letter, value in given.items() if value and not value.varies}

    def rigidities(self) -> set[Exact]:
        return set(self.grid.rigidities.values())

    def spellings(self) -> Iterator[Spelling]:
        yield from GridNames(self.sharing, Quantities(self.lesson, GRIDS), self.springs).spellings()
        for beam in self.grid.beams:
            yield from self._letters_of(beam, Trust.ALWAYS)

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        """While one beam is in hand, a plain L or EI is its own."""
        for spring in self.springs.both if self.springs else ():
            if asked in (spring.flexibility, spring.unaided):
                yield from spelt([asked.name.letter], asked)
                yield from self._letters_of(spring.contact.beam, Trust.NEVER)
            if asked is spring.unaided:
                yield from spelt(filled(("δ{}", "Δ{}"), [spring.contact.joint]), asked, Trust.ALWAYS)
            if asked is spring.flexibility:
                yield from spelt("PFW", ONE)
        for contact, name in self.sharing.model.shares.items():
            # In PL/4 or PL³/48EI, P is what the beam takes.
            is_in_hand = asked.member is contact.beam.member or asked.role is JOINT_DEFLECTION
            if is_in_hand and name in self.lesson.by_name:
                yield from spelt("PW", self.lesson.by_name[name].value, Trust.ALWAYS)
        if asked.member or asked.role is JOINT_DEFLECTION:
            yield from spelt("PW", self.data().get("P"), Trust.ALWAYS)
        for beam in self.grid.beams:
            if asked.member is beam.member:
                yield from self._letters_of(beam, Trust.NEVER)
                if asked.is_peak:
                    yield from spelt([asked.name.letter + asked.role.subscript], asked)

    def _letters_of(self, beam: PlanBeam, trust: Trust) -> Iterator[Spelling]:
        model = self.sharing.model
        seating = model.seatings[beam]
        first, last = beam.joints[seating.first], beam.joints[seating.last]
        letters = {"L": last - first, "l": last - first}
        for joint in self.grid.crossings_of(beam)[:1]:
            letters |= {"a": beam.joints[joint] - first, "b": last - beam.joints[joint]}
        is_guess = trust is not Trust.NEVER
        for letter, value in letters.items():
            yield from spelt([letter], self.grid.order.magnitude(value)[1], trust, is_guess=is_guess)
        if model.has_rigidity_in_numbers and len(self.rigidities()) > 1:
            yield from spelt(["EI"], self.grid.rigidities[beam], Trust.ALWAYS, is_guess=is_guess)

    @cached_property
    def _comma_in_a_name(self) -> re.Pattern[str]:
        """That of F_J,AB, which would otherwise part two statements."""
        ends = (label for beam in self.grid.beams for label in (beam.letters, beam.end + beam.start))
        return re.compile(rf"(?<=[\w']),(?=(?:{'|'.join(map(re.escape, ends))})(?![A-Z]))")

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        typed = self._comma_in_a_name.sub("", typed)
        judged = super().judged(situation, typed, judge)
        if "deflection-taken-upward" in judged.mistakes:
            return self._by_its_sense(situation, typed, judged, judge)
        reworded = _AT_A_DISTANCE.sub(self._as_a_place, self._with_x_named(typed))
        if judged.verdict == "correct" or reworded == typed:
            return judged
        return judge(self.lesson, situation, reworded)

    def _by_its_sense(
        self, situation: "Situation", typed: str, judged: "Judgement", judge: "Judging"
    ) -> "Judgement":
        """δ is downward though v was taken upward. A bare minus sign may be meant to say "down"."""
        afresh = super().judged(replace(situation, taking=Taking()), typed, judge)
        if afresh.is_true:
            return replace(afresh, taking=situation.taking)
        if _BARE_NEGATIVE.search(typed) and not _SENSE.search(typed):
            return Judgement("unreadable", "sense_of_deflection", judged.reading)
        return replace(judged, findings=(Finding("deflection-taken-upward"),))

    def _with_x_named(self, typed: str) -> str:
        """A plain X is the position to the reader, but books call the one unknown force that."""
        crossings = self.sharing.model.crossings
        if len(crossings) != 1 or "X" in self.grid.notation.symbols:
            return typed
        return _PLAIN_X.sub(f"X_{{{crossings[0]}}}", typed)

    def _as_a_place(self, call: re.Match[str]) -> str:
        """M_AB(2) is M at 2 along A-B, and not twice the greatest."""
        quantity = call["letter"] if call["letter"] in ("V", "M") else "deflection"
        in_words = f"{quantity} {_SIDES[call['side']]} {call['place'].strip()}"
        if beam := next((beam for beam in self.grid.beams if beam.letters == call["beam"]), None):
            return f"{in_words} in {beam.name}"
        return in_words if quantity == "deflection" and not call["beam"] else call[0]

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        if variable.role is FLEXIBILITY:
            yield from book_formula(variable)

    def conditions(self) -> Iterator[Formula]:
        if self.springs:
            yield self.springs.condition()

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        if variable.role in (JOINT_DEFLECTION, DEFLECTION_ALONG, GREATEST_SINKING) and variable.value:
            yield "deflection-taken-upward", -variable.value
        if self.springs and len(self.grid.crossings) == 1:
            first, second = (total(self.grid.own_loads(spring.contact.beam)) for spring in self.springs.both)
            yield from self.springs.wrong_shares(variable, first - second)
            yield from self._with_whole_load(variable, self.springs)

    def _with_whole_load(self, variable: Variable, springs: TwoSprings) -> Iterator[tuple[str, Exact]]:
        """Under one load at the crossing, all that a beam does is in proportion to its share."""
        if any((*self.grid.forces.values(), *self.grid.lines.values())):
            return
        for spring in springs.both:
            is_of_beam = variable.member is spring.contact.beam.member and not variable.value.varies
            is_at_crossing = variable.role is JOINT_DEFLECTION and variable.name.place == (
                spring.contact.joint,
            )
            if variable.value and (is_of_beam or is_at_crossing or variable is spring.share):
                yield "whole-load-on-one-beam", variable.value * springs.load / spring.share.value

    def wall_couples(self) -> dict[Variable, int]:
        """One at a beam's first end hogs it if it is counter-clockwise."""
        by_name = self.lesson.by_name
        return {
            by_name[support.couple]: -1 if contact.joint == contact.beam.start else 1
            for contact, support in self.sharing.model.bearings.items()
            if support.couple and support.couple in by_name
        }

    def opening_steps(self) -> list[Step]:
        """A teacher's own statement may leave the data out."""
        data = (step for step in self.lesson.steps if isinstance(step.reason, GridData))
        return [*data, *super().opening_steps()]

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        from .goals import GridGoals

        return GridGoals(self.lesson, self.sharing.model, self.springs).instead_of(usual)
