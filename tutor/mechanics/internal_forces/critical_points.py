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
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import Quantity, added, number
from ...trace.roles import GREATEST_HOGGING, GREATEST_MOMENT, GREATEST_SAGGING, GREATEST_SHEAR
from ...trace.steps import (
    Check,
    Diagram,
    Evaluate,
    Piece,
    Plot,
    Remark,
    Row,
    SegmentForces,
    Solve,
    Step,
    Tabulate,
)
from ...trace.trace import Known
from ..equilibrium.span import Span, station_of
from ..equilibrium.sums import jumps_from
from ..working.names import Names
from ..working.roots import evaluated, is_numerical, root_working
from .profile import Candidate, Profile, interval_of
from .reasons import (
    CheckFarEnd,
    GreatestOfOneSign,
    GreatestUndecided,
    GreatestValue,
    Inflection,
    InflectionBetween,
    InflectionUndecided,
    KeyValues,
    NoBending,
    OfShearAndMoment,
    PeaksOfMoment,
    PeaksOfShear,
    PlotDiagrams,
    RootInSegment,
    SignChangeBetween,
    ZeroShear,
    ZeroShearBetween,
    ZeroShearUndecided,
)

_GREATEST = {
    "V": GREATEST_SHEAR,
    "M": GREATEST_MOMENT,
    "sagging": GREATEST_SAGGING,
    "hogging": GREATEST_HOGGING,
}
_OF_ONE_SIGN = ("sagging", "hogging")


class CriticalPoints:
    def __init__(
        self,
        span: Span,
        segments: Sequence[SegmentForces],
        names: Names,
        problem: Problem,
        clearing: tuple[Exact, Exact] = (ONE, ONE),
    ) -> None:
        self.span, self.segments, self.names, self.problem = span, segments, names, problem
        self.order = span.order
        self.shear = Profile([segment.shear for segment in segments], self.order, clearing=clearing)
        self.moment = Profile([segment.moment for segment in segments], self.order, slope=self.shear)
        self.profiles = {"V": self.shear, "M": self.moment}
        if normals := [segment.normal for segment in segments if segment.normal]:
            self.profiles["N"] = Profile(normals, self.order, clearing=clearing)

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
            if key in _OF_ONE_SIGN and "M" in results and results["M"].value == best.value:
                results[key] = results["M"]
            else:
                results[key] = Result(self.names.of(_GREATEST[key]), best.value)
        return results

    def answers(self) -> dict[str, Any]:
        answers: dict[str, Any] = {
            "segments": [
                {
                    "from": Known(segment.interval.start),
                    "to": Known(segment.interval.end),
                    "N": segment.normal.name if segment.normal else ZERO,
                    "V": segment.shear.name,
                    "M": segment.moment.name,
                }
                for segment in self.segments
            ]
        }
        if self.problem.goal < Goal.EXTREMES:
            return answers
        answers["extremes"] = {
            key: {"value": self.greatest[key].name if best.value else ZERO, "at": Known(best.at)}
            for key, best in self.extremes.items()
        }
        for key, profile in (("zero_shear", self.shear), ("inflection", self.moment)):
            if profile.crossings is not None:
                answers[key] = [
                    Known(crossing.at, crossing.within.name if crossing.within else None)
                    for crossing in profile.crossings
                ]
        return answers

    def closing(self) -> Check:
        """Just inside the far end, V, M and N must balance what acts at that end."""
        end = self.span.length
        there = [action for action in self.span.actions if station_of(action) == end]
        jumps = jumps_from(there, Point(end), self.order)
        derivations = []
        for letter, profile in self.profiles.items():
            applied = jumps[letter]
            value = self._value(letter, Candidate(end, -1, profile.ends[-1][1], profile.results[-1]))
            assert value.result
            sides = (added([(1, value.result.name), *applied]), added([(1, value.result.quantity), *applied]))
            if applied:
                derivations += [value, Derivation((Line((*sides, number(0)), "check"),))]
            else:
                derivations.append(
                    replace(value, lines=(*value.lines, Line((value.result.name, number(0)), "check")))
                )
        return Check(CheckFarEnd(end=Quantity(end, LENGTH)), derivations=tuple(derivations))

    def key_points(self, *, is_straight: bool = True) -> Iterator[Step]:
        if self.problem.goal < Goal.EXTREMES:
            return
        if not any(result.value for result in (*self.shear.results, *self.moment.results)):
            yield Remark(NoBending())
            return
        yield from self._sign_changes(self.shear, ZeroShear, ZeroShearUndecided, ZeroShearBetween)
        if is_straight:
            yield from self._sign_changes(self.moment, Inflection, InflectionUndecided, InflectionBetween)
        for letter, reason in (("V", PeaksOfShear), ("M", PeaksOfMoment)):
            if peaks := [candidate for candidate in self.profiles[letter].candidates if candidate.side == 0]:
                positions = [Quantity(peak.at, LENGTH) for peak in peaks]
                working = tuple(self._value(letter, peak) for peak in peaks)
                yield Evaluate(reason(positions=positions, **self._letters()), working)
        columns = (self.names.internal("V"), self.names.internal("M"))
        is_whole = None not in self.shear.peaks + self.moment.peaks
        yield Tabulate(KeyValues(is_whole=is_whole), columns, tuple(self._rows()))
        yield from self._greatest()

    def headlines(self) -> list[Result]:
        """The greatest V and M, where they are known."""
        return [result for key, result in self.greatest.items() if key not in _OF_ONE_SIGN]

    def diagrams(self) -> dict[str, Diagram]:
        diagrams = {}
        for letter, profile in self.profiles.items():
            pieces = tuple(
                Piece(interval_of(result), result.value, tuple(peaks or ()))
                for result, peaks in zip(profile.results, profile.peaks, strict=True)
            )
            roots = tuple(root for found in profile.roots for root in found or ())
            flipped = letter == "M" and self.problem.moment_side == "tension"
            diagrams[letter] = Diagram(self.names.internal(letter), pieces, roots, flipped)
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
        rows = [[each.value for each in profile.candidates] for profile in self.profiles.values()]
        for values in (self.span.stations, *rows):
            present = [value for value in values if value]
            if any(value.symbols for value in present) and any(
                (each / present[0]).symbols for each in present
            ):
                return True
        return False

    def _letters(self) -> dict[str, Any]:
        return {"V": self.names.internal("V"), "M": self.names.internal("M")}

    def _sign_changes(
        self,
        profile: Profile,
        within: type[RootInSegment],
        undecided: type[OfShearAndMoment],
        at_stations: type[SignChangeBetween],
    ) -> Iterator[Step]:
        for result, roots in zip(profile.results, profile.roots, strict=True):
            if roots:
                cleared = result.value * profile.clearing[0]
                working = [root_working(cleared, root, self.order).using(result.name) for root in roots]
                reason = within(
                    result=result,
                    is_numerical=any(is_numerical(cleared, root) for root in roots),
                    is_cleared=profile.clearing[0] != 1,
                )
                yield Solve(reason, tuple(working))
        if profile.crossings is None:
            yield Remark(undecided(**self._letters()))
            return
        between = [crossing for crossing in profile.crossings if not crossing.within]
        if between or not profile.crossings:
            jumps = [Quantity(crossing.at, LENGTH) for crossing in between if crossing.is_jump]
            passes = [Quantity(crossing.at, LENGTH) for crossing in between if not crossing.is_jump]
            rests = {1, -1} <= {self.order.sign(each.value) for each in profile.candidates}
            yield Remark(at_stations(jumps=jumps, passes=passes, rests=rests, **self._letters()))

    def _value(self, letter: str, candidate: Candidate) -> Derivation:
        name = self.names.internal(letter).at(candidate.at)
        working = evaluated(name, candidate.result.value, candidate.at, candidate.value, self.order)
        return working.using(candidate.result.name)

    def _rows(self) -> Iterator[Row]:
        ends = list(zip(self.shear.ends, self.moment.ends, strict=True))
        for index, segment in enumerate(self.segments):
            first, last = (tuple(pair[side] for pair in ends[index]) for side in (0, 1))
            if not index:
                yield Row(segment.interval.start, 0, first)
            peaks = dict.fromkeys([*(self.shear.peaks[index] or ()), *(self.moment.peaks[index] or ())])
            for peak in sorted(peaks, key=self.order.size):
                yield Row(peak, 0, (segment.shear.value.at(peak), segment.moment.value.at(peak)))
            following = tuple(pair[0] for pair in ends[index + 1]) if index + 1 < len(ends) else last
            yield Row(segment.interval.end, 0 if following == last else -1, last)
            if following != last:
                yield Row(segment.interval.end, 1, following)

    def _greatest(self) -> Iterator[Step]:
        for key, role in _GREATEST.items():
            if key in self.greatest and self.greatest[key].name.role is role:
                yield self._greatest_step(key, self.extremes[key])
            elif key not in _OF_ONE_SIGN:
                yield Remark(GreatestUndecided(what=key))

    def _greatest_step(self, key: str, best: Candidate) -> Step:
        letter = "V" if key == "V" else "M"
        profile = self.profiles[letter]
        is_at_jump = any(other.at == best.at and other.value != best.value for other in profile.candidates)
        first, *others = self._places(key, letter, best)
        reason = (GreatestOfOneSign if key in _OF_ONE_SIGN else GreatestValue)(
            what=key,
            at=Quantity(best.at, LENGTH),
            side=best.side if is_at_jump else 0,
            throughout=first if first.start != first.end else None,
            sign=self.order.sign(best.value),
            ties=[tie if tie.start != tie.end else Quantity(tie.start, LENGTH) for tie in others],
        )
        compared = tuple(result.name for result in profile.results)
        return Evaluate(reason, (Derivation((), self.greatest[key], uses=compared),), is_answer=True)

    def _places(self, key: str, letter: str, best: Candidate) -> list[Interval]:
        """Where its magnitude is reached, from the left. A point is an interval of no length."""
        equals = (best.value, -best.value) if key == letter else (best.value,)
        places: list[tuple[Interval, Exact]] = []
        for each in self.profiles[letter].candidates:
            if each.value not in equals:
                continue
            end = each.at if each.result.value.varies else interval_of(each.result).end
            if places and places[-1][0].end == each.at and places[-1][1] == each.value:
                places[-1] = Interval(places[-1][0].start, end), each.value
            else:
                places.append((Interval(each.at, end), each.value))
        return list(dict.fromkeys(place for place, _ in places))
