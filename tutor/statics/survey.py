"""What is read off a member's segments: the closing check, key points, greatest values and plots."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ..algebra.exact import ONE, ZERO, Exact
from ..algebra.plane import Point
from ..algebra.units import LENGTH
from ..problem.model import Goal, Problem
from ..trace.body import Body
from ..trace.equations import Derivation, Interval, Line, Result
from ..trace.formula import Quantity, added, number
from ..trace.steps import Check, Diagram, Evaluate, Piece, Plot, Remark, Row, Segment, Solve, Step, Tabulate
from .equilibrium import jumps_from
from .names import Names
from .profile import Candidate, Profile, interval_of
from .root_working import evaluated, is_numerical, root_working
from .span import Span, station_of


class Survey:
    def __init__(
        self,
        span: Span,
        segments: Sequence[Segment],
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
        self.extremes: dict[str, Candidate] = {}
        if problem.goal >= Goal.EXTREMES:
            found = {"V": self.shear.greatest, "M": self.moment.greatest}
            found |= {"sagging": self.moment.furthest(1), "hogging": self.moment.furthest(-1)}
            self.extremes = {key: candidate for key, candidate in found.items() if candidate}

    def answers(self) -> dict[str, Any]:
        answers: dict[str, Any] = {
            "segments": [
                {
                    "from": segment.interval.start,
                    "to": segment.interval.end,
                    "N": segment.normal.value if segment.normal else ZERO,
                    "V": segment.shear.value,
                    "M": segment.moment.value,
                }
                for segment in self.segments
            ]
        }
        if self.problem.goal >= Goal.EXTREMES:
            answers["extremes"] = {
                key: {"value": each.value, "at": each.at} for key, each in self.extremes.items()
            }
            for key, profile in (("zero_shear", self.shear), ("inflection", self.moment)):
                if profile.crossings is not None:
                    answers[key] = [crossing.at for crossing in profile.crossings]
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
        return Check("closing", derivations=tuple(derivations), facts={"end": Quantity(end, LENGTH)})

    def key_points(self, is_straight: bool = True) -> Iterator[Step]:
        if self.problem.goal < Goal.EXTREMES:
            return
        if not any(result.value for result in (*self.shear.results, *self.moment.results)):
            yield Remark("no_bending")
            return
        yield from self._sign_changes("zero_shear", self.shear)
        yield from self._sign_changes("inflection", self.moment) if is_straight else ()
        for letter in "VM":
            peaks = [each for each in self.profiles[letter].candidates if each.side == 0]
            if peaks:
                facts = {"positions": [Quantity(peak.at, LENGTH) for peak in peaks], **self._letters()}
                yield Evaluate(
                    f"peaks_{letter}", tuple(self._value(letter, each) for each in peaks), facts=facts
                )
        columns = (self.names.internal("V"), self.names.internal("M"))
        is_whole = None not in self.shear.peaks + self.moment.peaks
        yield Tabulate("key_values", columns, tuple(self._rows()), facts={"is_whole": is_whole})
        yield from self._greatest()

    def headlines(self) -> list[Result]:
        """The greatest V and M, where they are known."""
        return [
            Result(self.names.named(key, "max", best.result.name.dimension), best.value)
            for key, best in self.extremes.items()
            if key in "VM"
        ]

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

    def plot(self, structure: Body) -> Plot:
        diagrams = self.diagrams().values()
        facts = {"names": [each.name for each in diagrams], "side": self.problem.moment_side}
        picture = replace(structure, chain=(), distances=())
        return Plot(
            "diagrams",
            picture,
            tuple(diagrams),
            facts=facts | {"is_typical": self.shape_depends_on_symbols()},
        )

    def shape_depends_on_symbols(self) -> bool:
        rows = [[each.value for each in profile.candidates] for profile in self.profiles.values()]
        for values in (self.span.stations, *rows):
            present = [value for value in values if value]
            if any(value.symbols for value in present) and any(
                (each / present[0]).symbols for each in present
            ):
                return True
        return False

    def _letters(self) -> dict[str, object]:
        return {"V": self.names.internal("V"), "M": self.names.internal("M")}

    def _sign_changes(self, reason: str, profile: Profile) -> Iterator[Step]:
        for result, roots in zip(profile.results, profile.roots, strict=True):
            if roots:
                cleared = result.value * profile.clearing[0]
                working = [root_working(cleared, root, self.order) for root in roots]
                facts = {"result": result, "is_numerical": any(is_numerical(cleared, root) for root in roots)}
                yield Solve(reason, tuple(working), facts=facts | {"is_cleared": profile.clearing[0] != 1})
        if profile.crossings is None:
            yield Remark(f"{reason}_undecided", facts=self._letters())
            return
        between = [crossing for crossing in profile.crossings if not crossing.within]
        if between or not profile.crossings:
            jumps = [Quantity(crossing.at, LENGTH) for crossing in between if crossing.is_jump]
            passes = [Quantity(crossing.at, LENGTH) for crossing in between if not crossing.is_jump]
            rests = {1, -1} <= {self.order.sign(each.value) for each in profile.candidates}
            yield Remark(
                f"{reason}_between",
                facts={"jumps": jumps, "passes": passes, "rests": rests, **self._letters()},
            )

    def _value(self, letter: str, candidate: Candidate) -> Derivation:
        name = self.names.internal(letter, Quantity(candidate.at, LENGTH))
        return evaluated(name, candidate.result.value, candidate.at, candidate.value, self.order)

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
        shown = dict(self.extremes)
        for key in ("sagging", "hogging"):
            if key in shown and "M" in shown and shown[key].value == shown["M"].value:
                del shown[key]
        for key in ("V", "M", "sagging", "hogging"):
            if key in shown:
                yield self._greatest_step(key, shown[key])
            elif key in "VM":
                yield Remark("greatest_undecided", facts={"what": key})

    def _greatest_step(self, key: str, best: Candidate) -> Step:
        letter = "V" if key == "V" else "M"
        subscript = {"sagging": "sag", "hogging": "hog"}.get(key, "max")
        name = self.names.named(letter, subscript, best.result.name.dimension)
        beside = [each.value for each in self.profiles[letter].candidates if each.at == best.at]
        first, *others = self._places(key, letter, best)
        facts = {
            "what": key,
            "at": Quantity(best.at, LENGTH),
            "side": best.side if any(value != best.value for value in beside) else 0,
            "throughout": first if first.start != first.end else None,
            "sign": self.order.sign(best.value),
            "ties": [each if each.start != each.end else Quantity(each.start, LENGTH) for each in others],
        }
        return Evaluate("greatest", (Derivation((), Result(name, best.value)),), is_answer=True, facts=facts)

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
