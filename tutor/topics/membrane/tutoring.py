"""What the tutor knows of membranes and nets."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from ...mechanics.surfaces.roles import RING_FORCE
from ...practice.judging.variables import Spelling, Variable
from ...practice.mistakes.findings import Finding
from ...practice.naming.loads import GivenLetters
from ...practice.naming.meanings import Trust, spelt
from ...practice.tutoring import Tutoring
from ...trace.formula import Formula
from ...trace.steps import Step
from . import mistakes
from .book import Book, called
from .inflated_book import SAFETY_NAMES, InflatedBook
from .net_book import NetBook
from .net_readings import other_wordings
from .problem import Net
from .roles import OF_SET

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.judging.judgement import Judgement, Judging, Situation
    from ...practice.teaching.tasks import Goal

_OF_RADIUS = re.compile(r"\s*R\s*=")
_WAY_OF_PULL = re.compile(r"[ ,]+\(?(?:(?P<level>(?:in|out)wards?)|(?:up|down)(?:wards?)?|[↑↓])\)?\s*$", re.I)


class MembraneTutoring(Tutoring):
    asks_about_supports = False

    @cached_property
    def book(self) -> Book:
        return NetBook(self.lesson) if isinstance(self.lesson.problem, Net) else InflatedBook(self.lesson)

    @cached_property
    def _spellings(self) -> list[Spelling]:
        return list(self.book.spellings())

    def spellings(self) -> list[Spelling]:
        return self._spellings

    def givens(self) -> Iterator[GivenLetters]:
        return self.book.givens()

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        """A plain σ is the stress that is asked for, and so cannot excuse the formula for the other one."""
        for names, results in self.book.alike():
            if asked in results:
                yield from called(names, asked)

    def names_with_no_place(self) -> Iterator[Spelling]:
        for names, results in self.book.alike():
            for result in results:
                yield from spelt(names.split(","), result, Trust.ALWAYS)

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        # Naming the quantities declares their formulas.
        self.spellings()
        yield from self.book.quantities.formulas_of(variable)

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        if isinstance(self.book, NetBook):
            return self._of_net(situation, typed, judge)
        if not (isinstance(self.book, InflatedBook) and self.book.membrane.arc):
            return super().judged(situation, typed, judge)
        if _OF_RADIUS.match(typed):
            # A small r may be the radius of the ring, but a capital cannot.
            situation = replace(situation, notation={**situation.notation, "r": self.book.radius})
        judged = super().judged(situation, self._without_way(typed, self.book), judge)
        return replace(
            judged, findings=tuple(self._about_ring(finding, judged) for finding in judged.findings)
        )

    def loose_names(self) -> Collection[str]:
        """In a dome r may be of the ring, and F the uplift. A factor of safety may be on any strength."""
        is_dome = (
            isinstance(self.book, InflatedBook) and self.book.membrane.arc and self.book.membrane.is_sphere
        )
        return (*SAFETY_NAMES.split(","), *(("r", "F") if is_dome else ()))

    def _of_net(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        judged = judge(self.lesson, situation, typed)
        if judged.verdict != "unreadable":
            return self._unless_scaled(judged, typed)
        net = self.lesson.problem
        is_lifted = isinstance(net, Net) and net.order.sign(net.load) == -1
        lines = other_wordings(typed, next(iter(situation.asked), None), is_lifted=is_lifted)
        others = [judge(self.lesson, situation, line) for line in lines]
        right = (other for other in others if other.verdict == "correct")
        explained = (other for other in others if other.claimed and "%" not in typed and other.findings)
        return next(chain(right, explained), judged)

    def _unless_scaled(self, judged: "Judgement", typed: str) -> "Judgement":
        """Only the ratio of the stiffnesses counts, so a student may leave out whatever the sets share."""
        from ...practice.judging.judgement import unreadable
        from ...practice.reading.readings import UnreadableError

        subjects = (sides[0].lone for sides in judged.statements)
        stiffnesses = [own.stiffness for own in OF_SET.values()]
        if judged.is_true or not any(subject and subject.role in stiffnesses for subject in subjects):
            return judged
        cause = "one set's stiffness may be taken to any scale, so give the ratio of the two"
        return unreadable(UnreadableError(cause, typed, 0))

    def _without_way(self, typed: str, book: InflatedBook) -> str:
        """The skin pulls its anchor one way and the ground holds it the other, so either word is true."""
        way = _WAY_OF_PULL.search(typed)
        if not way:
            return typed
        value = typed[: way.start()]
        is_outward = self.lesson.problem.order.sign(book.inward.value) == -1
        if not (is_outward and way["level"]) or "-" in value or "−" in value:
            return value
        name, equals, size = value.rpartition("=")
        return typed if "=" in name else f"{name}{equals} -{size.strip()}"

    def _about_ring(self, finding: Finding, judged: "Judgement") -> Finding:
        subjects = {*judged.claimed, *(sides[0].lone for sides in judged.statements)}
        rings = [ring for ring in self.lesson.with_role(RING_FORCE) if ring in subjects]
        if not rings or finding.mistake != "tension-for-compression":
            return finding
        is_squeezed = self.lesson.problem.order.sign(rings[0].value) != 1
        mistake = mistakes.RING_IN_TENSION if is_squeezed else mistakes.RING_IN_COMPRESSION
        return replace(finding, mistake=mistake.id, also=mistake.also, wording=mistake.wording)

    def opening_steps(self) -> list[Step]:
        from .goals import without_sketch

        opening = self.lesson.trace.opening
        return [replace(opening, body=without_sketch(opening.body))]

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        from .goals import goals_for

        return goals_for(self.lesson, usual)
