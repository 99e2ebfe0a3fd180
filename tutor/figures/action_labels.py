"""What the label of a force or couple says, and its colour."""

from ..trace.body import Action
from ..trace.drawing import Caption, Ink
from ..trace.formula import Name
from .sheet import Medium

# A known action whose label would be longer goes by its name alone.
_LONGEST_LABEL, _LONGEST_COMPACT_LABEL = 26, 14


def ink_of(action: Action) -> Ink:
    return "internal" if action.role in ("joint", "member") else action.role


def caption_of(action: Action, medium: Medium) -> Caption:
    name = action.name
    if name is None:
        return Caption((action.size,))
    full = Caption((action.size,) if action.is_reversed else (name, action.size))
    if medium.is_compact:
        return _short_caption(action, name, full, medium)
    if medium.measure(full)[0] <= min(_LONGEST_LABEL, medium.width / 3):
        return full
    return Caption((-name if action.is_reversed else name,))


def _short_caption(action: Action, name: Name, full: Caption, medium: Medium) -> Caption:
    """As in a book, a force that has been found shows just its value, since its place says which it is."""
    caption = full if action.role in ("load", "resultant") else Caption((action.size,))
    longest = _LONGEST_LABEL if action.role == "load" else _LONGEST_COMPACT_LABEL
    if medium.measure(caption)[0] <= longest:
        return caption
    return Caption((-name if action.is_reversed else name,))
