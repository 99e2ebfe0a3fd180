"""The arrow or word after a value that says which way it acts."""

import re
from collections.abc import Collection, Mapping

from ...algebra.exact import ONE
from ...algebra.order import Order
from ...algebra.typography import ValueTextError
from ...algebra.units import ANGLE, FORCE, LENGTH, MOMENT, STRESS
from ...algebra.vectors import DOWN, LEFT, RIGHT, UP, Direction
from .lesson import Variable

_SLANTS = (("↗", 1, 1), ("↖", -1, 1), ("↘", 1, -1), ("↙", -1, -1))
_SENSES: dict[str, Direction | int] = {
    **dict.fromkeys(("↑", "⬆", "up", "upward", "upwards"), UP),
    **dict.fromkeys(("↓", "⬇", "down", "downward", "downwards"), DOWN),
    **dict.fromkeys(("→", "->", "right", "rightward", "to the right"), RIGHT),
    **dict.fromkeys(("←", "<-", "left", "leftward", "to the left"), LEFT),
    **{arrow: Direction(ONE * x, ONE * y) for arrow, x, y in _SLANTS},
    **dict.fromkeys(("↺", "⟲", "ccw", "acw", "anticlockwise", "anti-clockwise"), 1),
    **dict.fromkeys(("counterclockwise", "counter-clockwise", "counter clockwise"), 1),
    **dict.fromkeys(("↻", "⟳", "cw", "clockwise"), -1),
}
_PULLS = {"t": 1, "tension": 1, "tensile": 1, "c": -1, "comp": -1, "compression": -1, "compressive": -1}
_BENDS = {"sagging": 1, "hogging": -1}
_WORDS = "|".join(map(re.escape, sorted((*_SENSES, *_PULLS, *_BENDS), key=len, reverse=True)))
_ENDING = re.compile(
    rf"(?<=[\w)°.])(?:,?\s+(?:in\s+(?=tens|comp)|acting\s+)?|(?<=\d)|(?=[^\w\s]))\(?({_WORDS})\)?\s*$", re.I
)
_FROM_AXIS = re.compile(r",? ?(above|below) (?:the )?(negative|positive|[-+])? ?(?:x[- ]?axis|horizontal) ?$")


def without_sense(
    text: str,
    subject: Variable,
    symbols: Collection[str],
    order: Order,
    is_second: bool,
    walls: Mapping[Variable, int],
) -> tuple[str, int]:
    """The value's own text, and the sign that its ending gives it. See `Reader.second` and `Lesson.walls`."""
    if subject.name.dimension == ANGLE and (axis := _FROM_AXIS.search(text)):
        is_leftward = axis[2] in ("negative", "-") or (is_second and not axis[2])
        is_clockwise = axis[1] == ("above" if is_leftward else "below")
        return f"{'180' * is_leftward}{'-' if is_clockwise else '+'}({text[: axis.start()]})", 1
    ending = _ENDING.search(text)
    if not ending or ending[1] in symbols:
        return text, 1
    rest, sign = text[: ending.start()], _sign(ending[1], subject, order, walls)
    # In "−8 kN (down)" and "−8 kN C" the word only explains the minus, and so may the arrow of "−8 kN ↓".
    is_negative = re.fullmatch(r"\s*-[^-+]*", re.sub(r"(?<=[a-zN])-(?=[a-z])", "", rest))
    if is_negative and subject.is_push:
        return rest, -sign
    is_remark = is_second or "(" in ending[0] or ending[1].lower() not in _SENSES
    return rest, 1 if is_negative and sign < 0 and is_remark else sign


def _sign(word: str, subject: Variable, order: Order, walls: Mapping[Variable, int]) -> int:
    key, sense, dimension = word.lower(), subject.sense, subject.name.dimension
    if sense is None and dimension == LENGTH and subject.step and subject.step.topic:
        sense = {"u": RIGHT, "w": UP}.get(subject.name.letter[0])
    if sense is None and dimension == FORCE:
        sense = {"x": RIGHT, "y": UP}.get(subject.name.subscript[-1:]) if not subject.interval else None
    if key in _PULLS and dimension in (FORCE, STRESS):
        return -_PULLS[key] if subject.is_push else _PULLS[key]
    if key in _BENDS and dimension == MOMENT and subject.is_internal:
        return _BENDS[key]
    if key in _BENDS and subject in walls:
        return _BENDS[key] * walls[subject]
    meant = _SENSES.get(key)
    if isinstance(meant, int) and isinstance(sense, int):
        return meant * sense
    if isinstance(meant, int) and (dimension == ANGLE or subject.is_rotation):
        return meant
    if isinstance(meant, Direction) and isinstance(sense, Direction):
        agreement = order.size(meant.dot(sense))
        if abs(agreement) > 1e-6:
            return 1 if agreement > 0 else -1
    raise ValueTextError(f"'{word}' is not a way that this can point; give it with its sign instead")
