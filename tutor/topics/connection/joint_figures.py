"""A joint under a central load, turned so that the load pulls to the right. It is not to scale."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import copysign
from typing import NamedTuple

from ...trace.body import FreeBody
from ...trace.formula import Formula, Name
from ...trace.illustration import (
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Legend,
    Line,
    Marker,
    Part,
    Tag,
    View,
    rectangle_of,
)
from .drawing import DOWNWARD, LEFTWARD, RIGHTWARD, UPWARD, extent_of, picture_of, place
from .problem import Bolts

# In pitches of the bolts.
_EDGE, _TAIL, _PLY, _SHANK = 0.55, 1.6, 0.3, 0.13
_MOST_DRAWN, _DRAWN_FOR_ANY = 16, 3


class JointLabels(NamedTuple):
    """Any may be empty."""

    load: Legend
    how_many: Legend = ()
    thickness: Legend = ()
    width: Legend = ()


def pattern_for(bolts: Bolts) -> list[complex]:
    """Where only their count is given. A count that is large or unknown is drawn as a few."""
    holes = bolts.net_section.holes if bolts.net_section else 0
    if not is_drawn_in_full(bolts):
        across = min(holes, 4) or 1
        count = across * _DRAWN_FOR_ANY
    else:
        count = int(bolts.count.rational or 1)
        across = holes or next(rows for rows in (3, 2, 1) if count % rows == 0 and count >= rows**2)
    centres = []
    for line, first in enumerate(range(0, count, across)):
        in_line = min(across, count - first)
        centres += [complex(-line, index - (in_line - 1) / 2) for index in range(in_line)]
    return centres


def is_drawn_in_full(bolts: Bolts) -> bool:
    return bolts.count.rational is not None and bolts.count.rational <= _MOST_DRAWN


def turned_pattern(places: Sequence[complex], centroid: complex, load: complex) -> list[complex]:
    """About their centroid, and in pitches."""
    gaps = [gap for one, other in combinations(places, 2) if (gap := abs(one - other))]
    pitch = max(min(gaps), max(gaps) / 6) if gaps else 1.0
    return [(at - centroid) / pitch * abs(load) / load for at in places]


def _bounds(centres: Sequence[complex]) -> tuple[float, float, float]:
    """The left and the right of the lap, and half the plate's width."""
    across = [centre.real for centre in centres]
    return min(across) - _EDGE, max(across) + _EDGE, max(abs(centre.imag) for centre in centres) + _EDGE


def _size_for(centres: Sequence[complex]) -> float:
    return min(0.6 + 0.1 * extent_of(centres), 1.3)


def bolted_joint(bolts: Bolts, labels: JointLabels) -> FreeBody:
    """In plan, and in section along the load."""
    centres = pattern_for(bolts)
    left, right, half = _bounds(centres)
    plan: list[Part] = [
        Face(rectangle_of(left, -half, right + _TAIL, half)),
        Face(rectangle_of(left - _TAIL, -half, right, half), "white"),
        Line(((left, -half), (left, half)), "hidden"),
        *(Marker(place(centre), "bolt") for centre in centres),
        ForceArrow((left - _TAIL, 0), LEFTWARD, labels.load),
        ForceArrow((right + _TAIL, 0), RIGHTWARD, labels.load),
    ]
    if labels.how_many:
        plan.append(Tag(((left + right) / 2, half), label=labels.how_many, towards=UPWARD))
    if labels.width:
        plan.append(DimensionLine((right + _TAIL, -half), (right + _TAIL, half), labels.width, RIGHTWARD))
    section = tuple(_section(bolts.planes, centres, labels))
    size = _size_for(centres) + 0.15
    return picture_of("joint", View(tuple(plan), size), View(section, size))


def _section(planes: int, centres: Sequence[complex], labels: JointLabels) -> Iterator[Part]:
    """The plies pull left and right by turns. Those on one side come from a single member."""
    left, right, _ = _bounds(centres)
    depth = (planes + 1) * _PLY
    heights: dict[int, list[float]] = {0: [], 1: []}
    for ply in range(planes + 1):
        top, bottom = -ply * _PLY, -(ply + 1) * _PLY
        heights[ply % 2].append((top + bottom) / 2)
        if ply % 2:
            yield Face(rectangle_of(left, bottom, right + _TAIL, top))
        else:
            yield Face(rectangle_of(left - _TAIL, bottom, right, top), "white")
    if len(heights[0]) > 1:
        yield Face(rectangle_of(left - _TAIL, heights[0][-1] - _PLY / 2, left - _TAIL + _PLY, 0), "white")
    if len(heights[1]) > 1:
        end = right + _TAIL
        yield Face(rectangle_of(end - _PLY, heights[1][-1] - _PLY / 2, end, -_PLY))
    for along in sorted({centre.real for centre in centres}):
        yield Face(rectangle_of(along - _SHANK, -depth - _PLY / 2, along + _SHANK, _PLY / 2), "tint")
    yield ForceArrow((left - _TAIL, sum(heights[0]) / len(heights[0])), LEFTWARD, labels.load)
    yield ForceArrow((right + _TAIL, sum(heights[1]) / len(heights[1])), RIGHTWARD, labels.load)
    if labels.thickness and len(heights[1]) == 1:
        yield Tag((right + _TAIL / 2, -2 * _PLY), label=labels.thickness, towards=DOWNWARD)


def bolted_plate(centres: Sequence[complex], load: Formula, share: Name, count: Legend) -> FreeBody:
    """The plate that pulls to the right, with the push of each bolt on its hole."""
    left, right, half = _bounds(centres)
    labelled = min(centres, key=lambda centre: (centre.real, -centre.imag))
    parts: list[Part] = [Face(rectangle_of(left, -half, right + _TAIL / 2, half))]
    for centre in centres:
        label = (share,) if centre == labelled else ()
        parts += (
            Marker(place(centre), "bolt"),
            ForceArrow(place(centre), LEFTWARD, label, "reaction", length=0.6),
        )
    parts.append(ForceArrow((right + _TAIL / 2, 0), RIGHTWARD, (load,)))
    if count:
        parts.append(Tag(((left + right) / 2, half), label=count, towards=UPWARD))
    return picture_of("plate", View(tuple(parts), _size_for(centres) + 0.1))


def welded_joint(load: Legend) -> FreeBody:
    """Where only the total length is given, it is drawn as a fillet down each side."""
    parts: tuple[Part, ...] = (
        Face(rectangle_of(-1.5, -1, 2, 1), "white"),
        Face(rectangle_of(0, -0.5, 3.5, 0.5)),
        *(Line(((0, side), (2, side)), "wall") for side in (0.5, -0.5)),
        ForceArrow((-1.5, 0), LEFTWARD, load),
        ForceArrow((3.5, 0), RIGHTWARD, load),
    )
    return picture_of("joint", View(parts, 0.7))


def welded_plate(lines: Sequence[tuple[complex, complex]], load: Formula, share: Name) -> FreeBody:
    """The plate that pulls to the right, with the hold of the welds. They are given about their centroid."""
    lines = lines or [(complex(-1, side), complex(1, side)) for side in (0.5, -0.5)]
    ends = [end for line in lines for end in line]
    reach = extent_of(ends)
    left, right = min(end.real for end in ends), max(end.real for end in ends) + reach / 2
    half = max(reach / 8, *(abs(end.imag) for end in ends))
    parts: list[Part] = [Face(rectangle_of(left, -half, right, half))]
    for index, (start, end) in enumerate(lines):
        # Beside a weld that runs along the load, since on it they would not be seen.
        is_along = abs((end - start).imag) < abs(end - start) / 10
        clear = complex(0, copysign(reach / 12, start.imag)) if is_along else 0
        spots = (start + (end - start) * share + clear for share in (0.2, 0.55, 0.9))
        arrows = tuple((place(spot), LEFTWARD) for spot in spots)
        parts.append(Line((place(start), place(end)), "wall"))
        parts.append(ArrowField(arrows, () if index else (share,), "reaction", pushes=False))
    parts.append(ForceArrow((right, 0), RIGHTWARD, (load,)))
    return picture_of("plate", View(tuple(parts), 0.7))
