"""A group of bolts or welds to scale: under the force, under the moment, and with what each bolt takes."""

from collections.abc import Iterator, Mapping, Sequence

from ...algebra.vectors import Point
from ...trace.body import FreeBody
from ...trace.drawing import Ink
from ...trace.formula import Formula, Name
from ...trace.illustration import ArrowField, Face, ForceArrow, Line, Marker, MomentArrow, Part, Tag, View
from ...trace.rewriting import in_symbols
from .drawing import extent_of, outline_round, picture_of, place
from .problem import Welds
from .resultant import Resultant
from .sheet import Sheet

_ALONG_A_WELD = (0.1, 0.37, 0.63, 0.9)
_NEGLIGIBLE = 1e-9


def group_parts(sheet: Sheet, others: Sequence[complex] = (), *, is_labelled: bool = False) -> Iterator[Part]:
    """The bolts or welds, on a plate that reaches to any `others`. With none, its edge is only hinted at."""
    connection = sheet.connection
    group = connection.group
    places = list(map(sheet.floats, group.places))
    reach = extent_of([*places, *others]) or 1.0
    margin = 0.04 * reach if isinstance(group, Welds) else 0.12 * reach
    corners = outline_round([*places, *others], margin)
    yield Face(corners, "white") if others else Line((*corners, corners[0]), "mesh")
    if isinstance(group, Welds):
        for line in group.lines:
            ends = place(sheet.floats(line.start)), place(sheet.floats(line.end))
            # Where it has arrows in place of labels, a heavy line would hide them.
            yield Line(ends, "wall") if is_labelled else Line(ends)
    else:
        yield from (Marker(place(at), "bolt") for at in places)
    if is_labelled:
        # Dimensions run off to the left and below.
        clear = (1, 1) if others and not isinstance(group, Welds) else None
        for at, label in zip(places, connection.labels, strict=True):
            yield Tag(place(at), label, towards=clear)


def centroid_parts(centre: complex) -> tuple[Part, ...]:
    return Marker(place(centre)), Tag(place(centre), "C")


def view_size(sheet: Sheet) -> float:
    return min(0.95 + 0.03 * len(sheet.connection.group.places), 1.5)


def _spots(sheet: Sheet) -> list[list[complex]]:
    """Where arrows are drawn: some along each weld, or one at each bolt."""
    group = sheet.connection.group
    if not isinstance(group, Welds):
        return [[sheet.floats(at)] for at in group.places]
    ends = ((sheet.floats(line.start), sheet.floats(line.end)) for line in group.lines)
    return [[start + (end - start) * share for share in _ALONG_A_WELD] for start, end in ends]


def _resisting(sheet: Sheet, forces: Mapping[complex, complex], label: Formula) -> Iterator[Part]:
    """In proportion to the `forces` at each spot. The longest has the label."""
    longest = max(forces, key=lambda spot: (round(abs(forces[spot]), 9), -spot.real, spot.imag))
    for spots in _spots(sheet):
        legend = (label,) if longest in spots else ()
        arrows = [(spot, forces[spot] / abs(forces[longest])) for spot in spots]
        arrows = [(spot, force) for spot, force in arrows if abs(force) > _NEGLIGIBLE]
        if isinstance(sheet.connection.group, Welds):
            field = tuple((place(spot), place(force)) for spot, force in arrows)
            yield ArrowField(field, legend, "reaction", pushes=False)
        else:
            for spot, force in arrows:
                yield ForceArrow(place(spot), place(force), legend, "reaction", length=0.3 + 0.4 * abs(force))


def under_force(sheet: Sheet, centroid: Point, load: Resultant, direct: Name) -> FreeBody:
    centre, way = sheet.floats(centroid), sheet.floats(Point(load.x.value, load.y.value)) or 1
    parts = [*group_parts(sheet), *centroid_parts(centre)]
    if load.size:
        parts.append(ForceArrow(place(centre), place(way), (in_symbols(load.size),), length=1.2))
    else:
        # Symbols leave its sense open, so it is drawn as if positive.
        ((axis, part),) = load.components.items()
        way = 1 if axis == "x" else 1j
        parts.append(ForceArrow(place(centre), place(way), (in_symbols(part),), length=1.2))
    parts += _resisting(sheet, {spot: -way for spots in _spots(sheet) for spot in spots}, direct)
    return picture_of("under_force", View(tuple(parts), view_size(sheet)))


def under_moment(sheet: Sheet, centroid: Point, turn: int, moment: Formula, torsional: Formula) -> FreeBody:
    centre = sheet.floats(centroid)
    forces = {spot: -turn * 1j * (spot - centre) for spots in _spots(sheet) for spot in spots}
    parts = list(group_parts(sheet))
    if not isinstance(sheet.connection.group, Welds):
        parts += (Line((place(centre), place(spot)), "mesh") for spot in forces if spot != centre)
    parts += centroid_parts(centre)
    parts.append(MomentArrow(place(centre), turn, (moment,)))
    parts += _resisting(sheet, forces, torsional)
    return picture_of("under_moment", View(tuple(parts), view_size(sheet)))


def with_forces(sheet: Sheet, centroid: Point, forces: Sequence[Point]) -> FreeBody:
    """What the plate puts on each bolt."""
    vectors = list(map(sheet.floats, forces))
    greatest = max(map(abs, vectors)) or 1.0
    parts = [*group_parts(sheet, is_labelled=True), Marker(place(sheet.floats(centroid)))]
    for at, vector in zip(sheet.connection.group.places, vectors, strict=True):
        if (share := abs(vector) / greatest) > _NEGLIGIBLE:
            parts.append(ForceArrow(place(sheet.floats(at)), place(vector), length=max(1.2 * share, 0.25)))
    return picture_of("forces", View(tuple(parts), view_size(sheet) + 0.1))


def about_centroid(sheet: Sheet, centroid: Point) -> FreeBody:
    """Only the group, with its centroid."""
    parts = (*group_parts(sheet, is_labelled=True), *centroid_parts(sheet.floats(centroid)))
    return picture_of("layout", View(parts, view_size(sheet)))


def as_vectors(sheet: Sheet, direct: Point, torsional: Point, labels: Sequence[Formula]) -> FreeBody:
    """The two parts and their sum, as a parallelogram. `labels` are in that order."""
    first, second = sheet.floats(direct), sheet.floats(torsional)
    both = first + second
    parts: list[Part] = [Line((place(first), place(both), place(second)), "hidden")]
    inks: tuple[Ink, ...] = ("load", "load", "resultant")
    for tip, label, ink in zip((first, second, both), labels, inks, strict=True):
        if abs(tip) > _NEGLIGIBLE * abs(both):
            parts.append(Line(((0, 0), place(tip)), "edge", ink))
            parts.append(ForceArrow(place(tip), place(tip), ink=ink, pushes=True, length=0.25))
            parts.append(Tag(place(tip), label=(label,), ink=ink))
    parts.append(Marker((0, 0), "dot" if isinstance(sheet.connection.group, Welds) else "bolt"))
    return picture_of("vectors", View(tuple(parts), 0.8))
