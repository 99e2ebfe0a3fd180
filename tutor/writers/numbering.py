"""The numbers of a walkthrough's steps."""

from ..trace.steps import Step
from .styles import Style


class StepNumbers:
    """Hands them out as the steps are read."""

    def __init__(self, style: Style) -> None:
        self.style = style
        self._count = 0
        self._last_numbered: Step | None = None

    def of(self, step: Step) -> int | None:
        """None for a step that belongs to the one before."""
        if not self.style.numbers(step, self._last_numbered):
            return None
        self._last_numbered = step
        self._count += 1
        return self._count
