"""What the label of a force or couple says, and its colour."""

from ..trace.body import Action
from ..trace.drawing import Caption, Ink
from .sheet import Medium

# A known action whose label would be longer goes by its name alone.
_LONGEST_LABEL = 26


def ink_of(action: Action) -> Ink:
    return "internal" if action.role in ("joint", "member") else action.role


def caption_of(action: Action, medium: Medium) -> Caption:
    name = action.name
    if name is None:
        return Caption((action.size,))
    full = Caption((action.size,) if action.is_reversed else (name, action.size))
    if medium.measure(full)[0] <= min(_LONGEST_LABEL, medium.width / 3):
        return full
    return Caption((-name if action.is_reversed else name,))
