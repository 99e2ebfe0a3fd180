"""The numbers of a walkthrough's steps."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..trace.equations import USUAL, Equation, Result
from ..trace.steps import Balance, Check, Gap, Heading, Isolate, Remark, Solve, Step, Summarise
from .styles import Style


def _opens_a_step(step: Step, previous: Step | None, last_numbered: Step | None, style: Style) -> bool:
    """Equations belong to the step that drew their free body, or else their solution belongs to them."""
    if isinstance(step, Heading | Summarise) or step.depth > USUAL:
        return False
    if isinstance(step, Remark):
        return step.reason.stands_for_working
    if isinstance(step, Gap):
        return step.reason.is_numbered
    if isinstance(step, Balance):
        is_drawn = isinstance(last_numbered, Isolate) and last_numbered.body is step.equations[0].body
        return not (is_drawn or step.reason.is_minor)
    if isinstance(step, Solve) and isinstance(last_numbered, Balance):
        return False
    if isinstance(step, Solve) and isinstance(previous, Balance) and style.is_manual:
        return False
    return not (style.is_manual and (isinstance(step, Check) or step.reason.is_minor))


@dataclass(frozen=True)
class Numbers:
    """Those that are settled beforehand, so that a sheet and its key agree."""

    steps: Mapping[Step, int]
    equations: Mapping[Equation | Result, int] = field(default_factory=dict)


class StepNumbers:
    """Hands them out as the steps are read."""

    def __init__(self, style: Style, settled: Numbers | None = None) -> None:
        self.style, self._settled = style, settled
        self._count = 0
        self._previous: Step | None = None
        self._last_numbered: Step | None = None

    def of(self, step: Step) -> int | None:
        """None for a step that belongs to the one before."""
        if self._settled:
            return self._settled.steps.get(step)
        previous, self._previous = self._previous, step
        if not _opens_a_step(step, previous, self._last_numbered, self.style):
            return None
        self._last_numbered = step
        self._count += 1
        return self._count
