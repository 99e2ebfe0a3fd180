"""Pratt, Howe and Warren trusses, from their span, height and number of panels."""

from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...model.fields import Fields
from ...model.joints_and_members import JointsAndMembers

SHAPE_KEYS = ("shape", "span", "height", "panels")


def build_shape(keys: Fields, structure: JointsAndMembers) -> dict[str, list[str]]:
    """Returns the joints of each chord: L0, L1... below and U1, U2... above."""
    node = keys.need("shape", "pratt")
    shape, values = keys.text("shape"), structure.values
    if typed := keys.get("joints") or keys.get("members"):
        raise typed.fault(
            "a truss with a 'shape' has its joints and members made for it; leave out one or other"
        )
    sizes = []
    for key, example in (("span", "12 m"), ("height", "3 m")):
        given = keys.need(key, example)
        sizes.append(values.value(given, key, LENGTH))
        values.require_positive(sizes[-1], given, f"the {key} must be greater than zero")
    (span, height), counted = sizes, keys.need("panels", "4")
    values.suggest_sizes(Point(span, height), 4)
    count, is_warren = int(counted.text or 0), shape == "warren"
    bottom, top = [f"L{n}" for n in range(count + 1)], [f"U{n}" for n in range(1, count + is_warren)]
    for index, name in enumerate(bottom):
        structure.add_joint(name, Point(span * index / count), node)
    for index, name in enumerate(top, 1):
        structure.add_joint(name, Point(span * (2 * index - is_warren) / (2 * count), height), node)
    for panel in range(count):
        for pair in _panel(shape, panel, count):
            structure.add_run(pair.split(), node)
    return {"bottom": bottom, "top": top}


def _panel(shape: str, left: int, count: int) -> list[str]:
    right = left + 1
    chord, rising, falling = f"L{left} L{right}", f"L{left} U{right}", f"U{left} L{right}"
    upper = [f"U{left} U{right}"] if left else []
    if shape == "warren":
        return [chord, *upper, rising, f"U{right} L{right}"]
    if right == count:
        return [chord, falling]
    # A Pratt's diagonals fall towards the middle, and a Howe's rise.
    falls = left > 0 and (2 * left < count) == (shape == "pratt")
    return [chord, *upper, falling if falls else rising, f"L{right} U{right}"]
