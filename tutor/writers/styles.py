"""What each style and level of detail shows of the one trace."""

from dataclasses import dataclass

from ..trace.equations import FINEST, USUAL
from ..trace.steps import Collect, Listing, Step, Summarise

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
