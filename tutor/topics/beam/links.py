"""Recording what a step's results rest on, where its formulas do not show it."""

from collections.abc import Iterable
from dataclasses import replace

from ...trace.formula import Name
from ...trace.steps import Solve


def resting_on(solving: Solve, sources: Iterable[Name]) -> Solve:
    names = tuple(sources)
    return replace(solving, derivations=tuple(working.using(*names) for working in solving.derivations))
