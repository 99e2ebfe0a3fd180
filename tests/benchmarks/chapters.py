"""The slowest worked example of each later chapter beside a simple beam, and a large floor."""

from timing import cold, report, require, warm

import tutor
from tutor.resources import worked_examples

_KINDS = ("floor", "connection", "grid", "plate", "membrane", "shell")
_SIZING_KEYS = ("step:", "sections:")
_APPROXIMATE = ("method: portal", "method: cantilever", "method: inflection-points")


def _chapter_of(path):
    text = path.read_text("utf-8")
    if path.parent.name in _KINDS:
        return path.parent.name
    if any(f"\n{key}" in text for key in _APPROXIMATE):
        return "approximate frames"
    return "sizing" if any(f"\n{key}" in text for key in _SIZING_KEYS) else None


def chapters():
    chapter_of = {name: chapter for name, path in worked_examples().items() if (chapter := _chapter_of(path))}
    costs = cold({name: ("-m", "tutor", "solve", name) for name in ("two-point-loads", *chapter_of)}, 3)
    for chapter in dict.fromkeys(chapter_of.values()):
        own = [name for name in chapter_of if chapter_of[name] == chapter]
        slowest = max(own, key=lambda name: costs[name].seconds)
        ratio = costs[slowest].seconds / costs["two-point-loads"].seconds
        megabytes = max(costs[name].megabytes for name in own)
        report(f"{chapter}: {slowest}", f"{ratio:.2f}× a beam  {megabytes:.0f} MB", "at most 2×, 150 MB")


def _floor(bays, load):
    """A row of bays that all differ, each with two beams and two girders. It also gives its area."""
    xs = [4 * index + index**2 / 100 for index in range(2 * bays + 1)]
    joints = {f"{row}{index}": [x, y] for index, x in enumerate(xs) for row, y in (("A", 0), ("B", 6))}
    girders = [f"{row}{index}-{row}{index + 2}" for row in "AB" for index in range(0, 2 * bays, 2)]
    keys = {
        "kind": "floor",
        "joints": joints,
        "columns": [name for name in joints if int(name[1:]) % 2 == 0],
        "beams": [*(f"A{index}-B{index}" for index in range(len(xs))), *girders],
        "decks": [{"corners": ["A0", f"B{2 * bays}"], "span": "x"}],
        "load": load,
    }
    return tutor.solve(tutor.load(keys)), 6 * xs[-1]


def floors():
    def compare(found):
        for solution, area in found.values():
            carried = sum(column["area"] for column in solution.answers["columns"].values())
            require(abs(carried - area) < 1e-6, "the area that the columns carry")

    small, large = warm(
        {"small": lambda load: _floor(5, load), "large": lambda load: _floor(50, load)}, 3, compare
    ).values()
    report("a floor of 201 beams, beside 21", f"{large:.2f} s  {large / small:.1f}× the time", "at most 15×")
