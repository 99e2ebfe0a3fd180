"""What each style and level of detail shows of the one trace."""

from dataclasses import dataclass

from ..trace.equations import FINEST, USUAL
from ..trace.steps import (
    Balance,
    Check,
    Collect,
    Gap,
    Heading,
    Isolate,
    Listing,
    Remark,
    Solve,
    Step,
    Summarise,
)

_DEPTHS = {
    "textbook": {"brief": 0, "normal": USUAL, "full": FINEST},
    "manual": {"brief": 0, "normal": USUAL, "full": FINEST},
}


@dataclass(frozen=True)
class Style:
    name: str = "textbook"
    detail: str = "normal"

    @property
    def is_manual(self) -> bool:
        return self.name == "manual"

    @property
    def depth(self) -> int:
        """Lines of algebra that lie deeper are left out."""
        return _DEPTHS[self.name][self.detail]

    @property
    def gives_reasons(self) -> bool:
        return self.is_manual and self.detail == "full"

    def shows(self, step: Step) -> bool:
        is_recap = isinstance(step, Collect) or (isinstance(step, Listing) and step.is_recap)
        is_other_ending = is_recap if self.is_manual else isinstance(step, Summarise)
        return step.depth <= max(self.depth, USUAL) and not is_other_ending

    def numbers(self, step: Step, last_numbered: Step | None) -> bool:
        """Equations belong to the step that drew their free body, or else their solution belongs to them."""
        if isinstance(step, Remark | Heading | Summarise) or step.depth > USUAL:
            return False
        if isinstance(step, Gap):
            return step.reason.is_numbered
        if isinstance(step, Balance):
            is_drawn = isinstance(last_numbered, Isolate) and last_numbered.body is step.equations[0].body
            return not (is_drawn or step.reason.is_minor)
        if isinstance(step, Solve) and isinstance(last_numbered, Balance):
            return False
        return not (self.is_manual and (isinstance(step, Check) or step.reason.is_minor))
