"""What is read off a member's segments: the closing check, key points, greatest values and plots."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...model.problem import Goal, Problem
from ...trace.body import FreeBody
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Name, Quantity, added, number
from ...trace.steps import (
    Check,
    Diagram,
    Evaluate,
    Plot,
    Remark,
    SegmentForces,
    Solve,
    Step,
)
from ...trace.trace import Answer, Known
from ..equilibrium.span import Span
from ..equilibrium.sums import jumps_from
from ..working.defining import in_letters
from ..working.names import Names
from ..working.roots import evaluated, value_at
from .greatest_values import GREATEST_ROLES, OF_ONE_SIGN, greatest_step
from .key_values import key_values, values_of_one
from .profile import Candidate, Crossing, Profile
from .reasons import (
    CheckFarEnd,
    CheckFromBothSides,
    GreatestUndecided,
    NoBending,
    Peaks,
    PeaksOfMoment,
    PeaksOfShear,
    PlotDiagrams,
)
from .sign_changes import INFLECTION, ZERO_SHEAR, SignChangeReasons, sign_change_steps


class CriticalPoints:
    """`ordinates` name the values of V and M at places that the working has found already.

    For `clearing`, see `Profile`.
    """

    def __init__(
        self,
        span: Span,
        segments: Sequence[SegmentForces],
        names: Names,
        problem: Problem,
        clearing: tuple[Exact, Exact] = (ONE, ONE),
        *,
        ordinates: Sequence[Name] = (),
    ) -> None:
        self.span, self.segments, self.names, self.problem = span, segments, names, problem
        self.order = span.order
        self.shear = Profile([segment.shear for segment in segments], self.order, clearing=clearing)
        self.moment = Profile([segment.moment for segment in segments], self.order, slope=self.shear)
        self.profiles = {"V": self.shear, "M": self.moment}
        if normals := [segment.normal for segment in segments if segment.normal]:
            self.profiles["N"] = Profile(normals, self.order, clearing=clearing)
        self.ordinates = ordinates
        # The results by which `key_points` has placed the roots of each function.
        self._root_names: dict[tuple[Profile, Exact], Name] = {}

    @cached_property
    def extremes(self) -> dict[str, Candidate]:
        """By the keys of the answers: those that are asked for, and that the symbols do not leave open."""
        if self.problem.goal < Goal.EXTREMES:
            return {}
        found = {"V": self.shear.greatest, "M": self.moment.greatest}
        found |= {"sagging": self.moment.furthest(1), "hogging": self.moment.furthest(-1)}
        return {key: candidate for key, candidate in found.items() if candidate}

    @cached_property
    def greatest(self) -> dict[str, Result]:
        """The same as results. A sagging or hogging moment that is the greatest of all is that result."""
        results: dict[str, Result] = {}
        for key, best in self.extremes.items():
            if key in OF_ONE_SIGN and "M" in results and results["M"].value == best.value:
                results[key] = results["M"]
            else:
                results[key] = Result(self.names.of(GREATEST_ROLES[key]), best.value)
        return results

    @property
    def bends(self) -> bool:
        return any(result.value for result in (*self.shear.results, *self.moment.results))

    def table_of(self, letter: str) -> tuple[Step, ...]:
        """The key values of one internal force alone."""
        return (values_of_one(self.profiles[letter], self.names.internal(letter)),)

    def headlines(self) -> list[Result]:
        """The greatest V and M, where they are known."""
        return [result for key, result in self.greatest.items() if key not in OF_ONE_SIGN]

    def closing(self) -> Check:
        """Just inside the far end, V, M and N must balance what acts at that end."""
        end = self.span.length
        jumps = jumps_from(self.span.actions_at(self.span.rank[end]), Point(end), self.order)
        derivations = []
        for letter, profile in self.profiles.items():
            _, value = profile.ends[-1]
            finding = value_at(profile.results[-1], end, value, self.order)
            inside = finding.outcome
            if jumps[letter]:
                sides = [added([(1, form), *jumps[letter]]) for form in (inside.name, inside.quantity)]
                derivations += [finding, Derivation((Line((*sides, number(0)), "check"),))]
            else:
                vanishes = Line((inside.name, number(0)), "check")
                derivations.append(replace(finding, lines=(*finding.lines, vanishes)))
        return Check(CheckFarEnd(end=Quantity(end, LENGTH)), derivations=tuple(derivations))

    def from_both_sides(self, station: int) -> Check:
        """Left of this station M came from the left parts, and right of it from the right parts."""
        x = self.span.stations[station]
        couples = jumps_from(self.span.actions_at(station), Point(x), self.order)["M"]

        def moment_on(side: int) -> Derivation:
            function = self.moment.results[station if side > 0 else station - 1]
            name = function.name.at(x, side if station else 0)
            return evaluated(name, function.value, x, function.value.at(x), self.order).using(function.name)

        right = moment_on(1)
        left = [moment_on(-1)] if station else []
        terms = [*((1, finding.outcome.quantity) for finding in left), *couples]
        by_name = () if left else (in_letters(added(terms)),)
        gap = Line((right.outcome.name, *by_name, added(terms)), "check")
        across = [Derivation((gap,))] if couples or not left else []
        return Check(CheckFromBothSides(at=x), derivations=(*left, right, *across))

    def key_points(self, *, is_straight: bool = True) -> Iterator[Step]:
        """Only a straight member has points of inflection."""
        if self.problem.goal < Goal.EXTREMES:
            return
        if not self.bends:
            yield Remark(NoBending())
            return
        yield from self._sign_changes(self.shear, ZERO_SHEAR)
        if is_straight:
            yield from self._sign_changes(self.moment, INFLECTION)
        peaks = [*self._peaks(self.shear, PeaksOfShear), *self._peaks(self.moment, PeaksOfMoment)]
        yield from peaks
        yield key_values(self.shear, self.moment, (self.names.internal("V"), self.names.internal("M")))
        yield from self._greatest_steps([*self.ordinates, *(name for step in peaks for name in step.found)])

    def _sign_changes(self, profile: Profile, reasons: SignChangeReasons) -> list[Step]:
        steps = list(sign_change_steps(profile, reasons, self.names.internal("V"), self.names.internal("M")))
        for step in steps:
            if isinstance(step, Solve):
                self._root_names |= {(profile, root.value): name for name, root in step.found.items()}
        return steps

    def _peaks(self, profile: Profile, reason: type[Peaks]) -> list[Evaluate]:
        role = profile.results[0].name.role
        found = [name.argument for name in self.ordinates if name.role is role]
        peaks = [
            peak for peak in profile.candidates if peak.side == 0 and Quantity(peak.at, LENGTH) not in found
        ]
        if not peaks:
            return []
        working = []
        for peak in peaks:
            finding = value_at(peak.result, peak.at, peak.value, self.order)
            position = self._position_of(peak, profile)
            working.append(finding.using(position) if position else finding)
        positions = [Quantity(peak.at, LENGTH) for peak in peaks]
        why = reason(V=self.names.internal("V"), M=self.names.internal("M"), positions=positions)
        return [Evaluate(why, tuple(working))]

    def _position_of(self, candidate: Candidate, profile: Profile) -> Name | None:
        """A peak of M is placed by a root of V."""
        return self._root_names.get((self.shear, candidate.at)) if profile is self.moment else None

    def _profile_of(self, key: str) -> Profile:
        return self.shear if key == "V" else self.moment

    def _greatest_steps(self, ordinates: Sequence[Name]) -> Iterator[Step]:
        for key, role in GREATEST_ROLES.items():
            if key in self.greatest and self.greatest[key].name.role is role:
                yield greatest_step(
                    key, self.greatest[key], self.extremes[key], self._profile_of(key), ordinates
                )
            elif key not in OF_ONE_SIGN:
                yield Remark(GreatestUndecided(what=key))

    def answers(self) -> dict[str, Any]:
        """Asked after `key_points`, they give each root that it found by its name."""
        answers: dict[str, Any] = {"segments": [_segment_answers(segment) for segment in self.segments]}
        if self.problem.goal < Goal.EXTREMES:
            return answers
        answers["extremes"] = {
            key: {
                "value": self.greatest[key].name if best.value else ZERO,
                "at": self._position_of(best, self._profile_of(key)) or Known(best.at),
            }
            for key, best in self.extremes.items()
        }
        for key, profile in (("zero_shear", self.shear), ("inflection", self.moment)):
            if profile.crossings is not None:
                answers[key] = [self._crossing_answer(crossing, profile) for crossing in profile.crossings]
        return answers

    def _crossing_answer(self, crossing: Crossing, profile: Profile) -> Answer:
        if crossing.within is None:
            return Known(crossing.at)
        return self._root_names.get((profile, crossing.at)) or Known(crossing.at, crossing.within.name)

    def diagrams(self) -> dict[str, Diagram]:
        diagrams = {}
        for letter, profile in self.profiles.items():
            roots = tuple(root for found in profile.roots for root in found or ())
            is_flipped = letter == "M" and self.problem.moment_side == "tension"
            diagrams[letter] = Diagram(self.names.internal(letter), profile.pieces(), roots, is_flipped)
        return diagrams

    def plot(self, structure: FreeBody) -> Plot:
        diagrams = self.diagrams().values()
        reason = PlotDiagrams(
            names=[diagram.name for diagram in diagrams],
            side=self.problem.moment_side,
            is_typical=self.shape_depends_on_symbols(),
        )
        return Plot(reason, structure.with_scene(dimensions=(), distances=()), tuple(diagrams))

    def shape_depends_on_symbols(self) -> bool:
        """Whether the diagrams can be drawn only for typical values."""
        ordinates = [
            [candidate.value for candidate in profile.candidates] for profile in self.profiles.values()
        ]
        return any(map(_ratios_depend_on_symbols, (self.span.stations, *ordinates)))


def _segment_answers(segment: SegmentForces) -> dict[str, Answer]:
    return {
        "from": Known(segment.interval.start),
        "to": Known(segment.interval.end),
        "N": segment.normal.name if segment.normal else ZERO,
        "V": segment.shear.name,
        "M": segment.moment.name,
    }


def _ratios_depend_on_symbols(values: Sequence[Exact]) -> bool:
    present = [value for value in values if value]
    return any(value.symbols for value in present) and any((value / present[0]).symbols for value in present)
