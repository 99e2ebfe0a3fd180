"""The shapes of supports and marks in character cells."""

from ..trace.drawing import Symbol
from .geometry import sign

# A character, with its columns to the right of the point and its rows above it.
Glyph = tuple[int, int, str]

_THREE = (-1, 0, 1)
_MARKS = {"hinge": "○", "rivet": "⊙", "cross": "╳", "column": "■"}


def glyphs(symbol: Symbol) -> list[Glyph]:
    across, up = sign(symbol.towards.x, 0.25), sign(symbol.towards.y, 0.25)
    match symbol.shape:
        case "pin":
            return [(across, up, _pin(across, up))]
        case "roller":
            return _roller(across, up)
        case "fixed":
            return _wall(across, up)
        case "slider":
            return _slider(across)
        case "link":
            return [(across, up, _line(across, up)), (2 * across, 2 * up, "○")]
        case "spring":
            return [(0, -1, "§"), (0, -2, "┴")]
        case "section" if up:
            return [(0, row, "╎") for row in _THREE]
        case "section":
            return [(column, 0, "╌") for column in range(-2, 3)]
        case "cut":
            return [(0, 0, _cut_face(across, up))]
    return [(0, 0, _MARKS.get(symbol.shape, "●"))]


def _pin(across: int, up: int) -> str:
    if up:
        return "▽" if up > 0 else "△"
    return "◁" if across > 0 else "▷"


def _roller(across: int, up: int) -> list[Glyph]:
    if across and up:
        surface = _line(-across, up)
        return [(0, up, "○"), (across, up, surface)]
    if across:
        return [(across, 0, "○"), (2 * across, 0, "▒")]
    return [(0, up, "○")]


def _wall(across: int, up: int) -> list[Glyph]:
    if across and not up:
        return [(across, row, "▒") for row in _THREE]
    return [(across + column, up, "▒") for column in _THREE]


def _slider(across: int) -> list[Glyph]:
    plate = [(0, -1, "┃"), (0, 1, "┃")]
    rollers = [(across, -1, "○"), (across, 1, "○")]
    return [*plate, *rollers, *((2 * across, row, "▒") for row in _THREE)]


def _line(across: int, up: int) -> str:
    if not up:
        return "─"
    if not across:
        return "│"
    return "╱" if across == up else "╲"


def _cut_face(across: int, up: int) -> str:
    if across:
        return "┫" if across > 0 else "┣"
    return "┳" if up > 0 else "┻"
