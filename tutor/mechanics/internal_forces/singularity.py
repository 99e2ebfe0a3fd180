"""V and M from one expression for the whole span, in Macaulay's brackets."""

from functools import cached_property

from ...trace.equations import Derivation, Line, Result
from ...trace.formula import added, value_of
from ...trace.steps import Evaluate, SegmentForces, Solve, Step
from .macaulay import MacaulayTerm, moment_brackets, normal_brackets, terms_of, written
from .method_of_sections import MethodOfSections
from .reasons import OpenBrackets, WriteBrackets


class Singularity(MethodOfSections):
    @cached_property
    def _brackets(self) -> dict[str, list[MacaulayTerm]]:
        moment = moment_brackets(self.span)
        found = {"V": [each.derivative() for each in moment], "M": moment}
        return found | ({"N": normal_brackets(self.span)} if self.span.has_axial_forces else {})

    def _page(self, index: int) -> list[Step]:
        opening, steps = self._opened(index), list[Step]()
        if not index:
            letters = sorted(self._brackets, key="MVN".index)
            lines = (
                Line((self.names.internal(each), written(self._brackets[each], self.order)), "define")
                for each in letters
            )
            facts = {"has_spreads": bool(self.span.line_loads), "has_normal": "N" in letters}
            steps.append(
                Evaluate(
                    WriteBrackets(**facts),
                    tuple(Derivation((line,), drops_unit_factors=True) for line in lines),
                )
            )
        working = []
        for name, brackets in zip(opening.unknowns, self._brackets.values(), strict=True):
            formula = added(
                terms_of([each for each in brackets if self.span.rank[each.start] <= index], self.order, True)
            )
            result = Result(name, value_of(formula, {}), interval=opening.interval, numbered=True)
            working.append(Derivation((Line((name, formula), "define"),), result, drops_unit_factors=True))
        self.segments.append(
            SegmentForces(opening.interval, *(each.result for each in working if each.result))
        )
        return [*steps, Solve(OpenBrackets(opening=opening), tuple(working))]
