"""The sections of an arch at which N, V or M may be greatest, and a table of their values there."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...algebra.exact import ZERO, Exact
from ...mechanics.curved.span import CurvedSpan, length
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.greatest_values import OF_ONE_SIGN
from ...mechanics.internal_forces.kept_side import ON_LEFT
from ...mechanics.working.names import Names
from ...model.problem import Goal
from ...model.questions import GreatestOf, Question
from ...trace.equations import Line
from ...trace.formula import Name, number
from ...trace.reasons import Reason
from ...trace.steps import Check, Diagram, Evaluate, Remark, Row, Step, Tabulate
from . import reasons
from .axis import Axis
from .circle import Circle
from .force_peaks import force_at_peak
from .problem import Arch
from .segments import Segment
from .turning_points import moment_at, moment_peaks


class ArchPoints(CriticalPoints):
    """The peaks of M are found segment by segment, and those of V and N after them all."""

    def __init__(
        self, arch: Arch, axis: Axis, span: CurvedSpan, segments: Sequence[Segment], names: Names
    ) -> None:
        super().__init__(span, [segment.forces for segment in segments], names, arch, axis.tangent.clearing)
        self.arch, self.axis, self.worked = arch, axis, segments
        # The values that the steps so far have found at peaks.
        self.peaks: list[Name] = []

    def segment_steps(self) -> Iterator[Step]:
        for index, segment in enumerate(self.worked):
            yield from segment.steps
            if self.arch.goal >= Goal.EXTREMES and (roots := self.moment.peaks[index]):
                finding = moment_peaks(segment, roots, self.axis, self.names)
                self.peaks += finding.found
                yield finding

    def check_hinges(self) -> Check:
        """M must vanish at the crown, and at the far pin unless the working began there."""
        crown, size = self.arch.crown, self.order.size
        past_crown = next(
            segment for segment in self.worked if size(segment.part.interval.end) > size(crown.x)
        )
        hinges = [(past_crown, crown)]
        if self.worked[-1].part.kept == ON_LEFT:
            hinges.append((self.worked[-1], self.arch.ends[1].at))
        working = []
        for segment, hinge in hinges:
            (at_hinge,) = moment_at(segment, hinge.x, self.axis, self.names, hinge.y)
            vanishes = Line((at_hinge.outcome.name, number(0)), "check")
            working.append(replace(at_hinge, lines=(*at_hinge.lines, vanishes)))
        return Check(reasons.CheckHinges(has_far_pin=len(hinges) > 1), derivations=tuple(working))

    def conclusions(self) -> Iterator[Step]:
        if not any(moment.value for moment in self.moment.results):
            yield Remark(reasons.Funicular())
        elif self.arch.goal >= Goal.EXTREMES:
            yield from self.force_peaks("V")
            functions = [result.name for profile in self.profiles.values() for result in profile.results]
            has_every_peak = None not in self.shear.peaks + self.moment.peaks
            yield self.table(
                reasons.TableOfSections(is_whole=has_every_peak, functions=functions), "VMN", "VM"
            )
            yield from self._greatest_steps(self.peaks)

    def diagrams(self) -> dict[str, Diagram]:
        """They mark only what the working finds: not the zeros of M, nor the peaks of N unless asked."""
        diagrams = super().diagrams()
        diagrams["M"] = replace(diagrams["M"], crossings=())
        if "N" in diagrams and "N" not in letters_compared(self.arch.questions):
            pieces = tuple(replace(piece, peaks=()) for piece in diagrams["N"].pieces)
            diagrams["N"] = replace(diagrams["N"], pieces=pieces)
        return diagrams

    def force_peaks(self, letter: str) -> list[Step]:
        """Those of V or of N."""
        profile = self.profiles[letter]
        peaks = [candidate for candidate in profile.candidates if candidate.side == 0]
        if not peaks:
            return []
        segments = dict(zip(profile.results, self.worked, strict=True))
        first_in = {peak.result: peak for peak in reversed(peaks)}
        working = tuple(
            force_at_peak(
                peak,
                segments[peak.result].resolved[letter],
                self.axis,
                is_first=first_in[peak.result] is peak,
            )
            for peak in peaks
        )
        theta = self.axis.tangent.angle
        self.peaks += (derivation.outcome.name for derivation in working)
        positions = [length(peak.at) for peak in peaks]
        if letter == "N":
            return [Evaluate(reasons.PeaksOfNormalForce(positions=positions, angle=theta), working)]
        V, M = self.names.internal("V"), self.names.internal("M")
        return [Evaluate(reasons.PeaksOfArchShear(V=V, M=M, positions=positions, angle=theta), working)]

    def table(self, reason: Reason, letters: str, turning: str) -> Tabulate:
        """Of these `letters`, at the ends of the segments and where those that are `turning` do so.

        It has the height and the angle first, where the formulas need them.
        """
        axis = self.axis
        has_height = "M" in letters and isinstance(axis, Circle)
        has_angle = letters != "M" and not axis.tangent.sine.value.symbols - {"x"}
        rows: list[Row] = []
        for index, segment in enumerate(self.worked):
            interval = segment.part.interval
            peaks = {peak for letter in turning for peak in self.profiles[letter].peaks[index] or ()}
            for x in (interval.start, *sorted(peaks, key=self.order.size), interval.end):
                values = [axis.height.value.at(x)] if has_height else []
                values += [axis.degrees_at(x)] if has_angle else []
                values += [self._value_at(letter, index, x) for letter in letters]
                _add_row(rows, x, tuple(values))
        columns = [axis.height.name] if has_height else []
        columns += [axis.tangent.angle] if has_angle else []
        return Tabulate(reason, (*columns, *map(self.names.internal, letters)), tuple(rows))

    def _value_at(self, letter: str, index: int, x: Exact) -> Exact:
        """At a root that was found numerically, V would not come to exactly zero."""
        if letter == "V" and x in (self.shear.roots[index] or ()):
            return ZERO
        return self.profiles[letter].results[index].value.at(x)


def _add_row(rows: list[Row], x: Exact, values: tuple[Exact, ...]) -> None:
    """A place has two rows if a value jumps there."""
    if not rows or rows[-1].at != x:
        rows.append(Row(x, 0, values))
    elif rows[-1].values != values:
        rows[-1:] = [replace(rows[-1], side=-1), Row(x, 1, values)]


def letters_compared(questions: Sequence[Question]) -> list[str]:
    """Those of V, M and N that greatest values need in every segment."""
    keys = {question.quantity for question in questions if isinstance(question, GreatestOf)}
    if not keys.isdisjoint(OF_ONE_SIGN):
        keys.add("M")
    return [letter for letter in "VMN" if letter in keys]
