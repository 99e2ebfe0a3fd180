"""Pratt, Howe and Warren trusses, from their span, height and number of panels."""

from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...model.fields import Fields
from ...model.joints_and_members import JointsAndMembers
from ...model.values import Values

SHAPE_KEYS = ("shape", "span", "height", "panels")


class Chords(NamedTuple):
    """Their joints: L0, L1... below and U1, U2... above."""

    bottom: list[str]
    top: list[str]


def build_shape(keys: Fields, structure: JointsAndMembers) -> Chords:
    node = keys.need("shape", "pratt")
    shape, values = keys.text("shape"), structure.values
    if typed := keys.get("joints") or keys.get("members"):
        raise typed.fault(
            "a truss with a 'shape' has its joints and members made for it; leave out one or other"
        )
    span, height = _size(keys, values, "span", "12 m"), _size(keys, values, "height", "3 m")
    panels = int(keys.need("panels", "4").text or 0)
    values.suggest_sizes(Point(span, height), 4)

    bottom = {f"L{n}": Point(span * n / panels) for n in range(panels + 1)}
    if shape == "warren":
        top = {f"U{n}": Point(span * (2 * n - 1) / (2 * panels), height) for n in range(1, panels + 1)}
    else:
        top = {f"U{n}": Point(span * n / panels, height) for n in range(1, panels)}
    for name, at in (bottom | top).items():
        structure.add_joint(name, at, node)
    for panel in range(panels):
        for ends in _members_of_panel(shape, panel, panels):
            structure.add_run(ends.split(), node)
    return Chords(list(bottom), list(top))


def _size(keys: Fields, values: Values, key: str, example: str) -> Exact:
    given = keys.need(key, example)
    size = values.value(given, key, LENGTH)
    values.require_positive(size, given, f"the {key} must be greater than zero")
    return size


def _members_of_panel(shape: str, left: int, panels: int) -> list[str]:
    right = left + 1
    bottom_chord, rising, falling = f"L{left} L{right}", f"L{left} U{right}", f"U{left} L{right}"
    top_chord = [f"U{left} U{right}"] if left else []
    if shape == "warren":
        return [bottom_chord, *top_chord, rising, f"U{right} L{right}"]
    if right == panels:
        return [bottom_chord, falling]
    # A Pratt's diagonals fall towards the middle, and a Howe's rise.
    is_left_half = 2 * left < panels
    falls = is_left_half if shape == "pratt" else not is_left_half
    diagonal = falling if falls and left > 0 else rising
    return [bottom_chord, *top_chord, diagonal, f"L{right} U{right}"]
