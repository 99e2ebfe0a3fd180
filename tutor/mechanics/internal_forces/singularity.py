"""V and M from one expression for the whole span, in Macaulay's brackets."""

from functools import cached_property

from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import Name, added, value_of
from ...trace.steps import Evaluate, SegmentForces, Solve, Step
from .kept_side import CUT
from .macaulay import (
    MacaulayTerm,
    bracket_rules,
    moment_brackets,
    moment_in_brackets,
    normal_brackets,
    sources_of,
    terms_of,
)
from .method_of_sections import MethodOfSections
from .reasons import OpenBrackets, WriteBrackets


class Singularity(MethodOfSections):
    @cached_property
    def _brackets(self) -> dict[str, list[MacaulayTerm]]:
        """By letter, in the order in which they are written."""
        moment = moment_brackets(self.span)
        brackets = {"M": moment, "V": [term.derivative() for term in moment]}
        if self.span.has_axial_forces:
            brackets["N"] = normal_brackets(self.span)
        return brackets

    @cached_property
    def _whole_span_names(self) -> dict[str, Name]:
        return {letter: self.names.internal(letter) for letter in self._brackets}

    def _page(self, index: int) -> list[Step]:
        opening = self._opened(index)
        working = tuple(
            self._in_segment(letter, name, index, opening.interval)
            for letter, name in zip(self.letters, opening.unknowns, strict=True)
        )
        self.segments.append(SegmentForces(opening.interval, *(derivation.outcome for derivation in working)))
        opened = Solve(OpenBrackets(opening=opening, is_first=not index), working)
        return [opened] if index else [self._for_whole_span(), opened]

    def _for_whole_span(self) -> Evaluate:
        last_segment = len(self.span.stations) - 2
        moments = self._brackets["M"]
        working = [moment_in_brackets(self.span, self._whole_span_names["M"], moments)]
        for letter in self.letters.replace("M", ""):
            brackets = self._brackets[letter]
            line = Line((self._whole_span_names[letter], added(terms_of(brackets, self.order))), "define")
            sources = (*sources_of(brackets), *self.span.zeros_in(letter, 0, last_segment, CUT))
            working.append(Derivation((line,), uses=sources, drops_unit_factors=True))
        reason = WriteBrackets(
            has_spreads=any(load.end != self.span.length for load in self.span.line_loads),
            has_normal=self.span.has_axial_forces,
            rules=bracket_rules(moments),
        )
        return Evaluate(reason, tuple(working))

    def _in_segment(self, letter: str, name: Name, index: int, interval: Interval) -> Derivation:
        opened = [term for term in self._brackets[letter] if self.span.rank[term.start] <= index]
        formula = added(terms_of(opened, self.order, are_open=True))
        return Derivation(
            (Line((name, formula), "define"),),
            Result(name, value_of(formula, {}), interval=interval, numbered=True),
            uses=(self._whole_span_names[letter],),
            drops_unit_factors=True,
        )
