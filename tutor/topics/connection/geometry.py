"""The centroid and the polar moment of a group of bolts, or of welds taken as lines."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ...algebra.exact import Exact, total
from ...algebra.units import AREA, FIRST_MOMENT, LENGTH, Dimension
from ...algebra.vectors import Point
from ...mechanics.working.defining import in_letters
from ...trace.formula import Alias, Formula, Name, Quantity, Total, added, number
from ...trace.steps import Step
from . import reasons, roles
from .problem import Bolts, Welds
from .sheet import Sheet
from .tables import Column, table

OFFSET_NAMES = {axis: Name("r", axis, LENGTH, role=roles.OFFSET) for axis in "xy"}
_RADIUS = Name("r")
_OWN_LENGTH = Name("L", "i")
# With more terms than this, a sum is given only by its total.
_MOST_TERMS = 5


@dataclass(frozen=True)
class Centroid:
    """`size` is the number of bolts, or the length of weld."""

    size: Quantity
    x: Quantity
    y: Quantity
    steps: tuple[Step, ...]

    @property
    def point(self) -> Point:
        return Point(self.x.value, self.y.value)


def given_size(sheet: Sheet) -> Quantity:
    group = sheet.connection.group
    if isinstance(group, Bolts):
        return sheet.datum(roles.COUNT, group.count)
    return sheet.datum(roles.WELD_LENGTH, group.length)


def find_centroid(sheet: Sheet) -> Centroid:
    group = sheet.connection.group
    return _centroid_of_bolts(group, sheet) if isinstance(group, Bolts) else _centroid_of_welds(group, sheet)


def _centroid_of_bolts(bolts: Bolts, sheet: Sheet) -> Centroid:
    count = given_size(sheet)

    def mean(axis: str, coordinates: Sequence[Exact]) -> Quantity:
        summed = Total(Name(axis), total(coordinates))
        as_stated = Alias(summed / (count.symbol or count), summed.value / count.value)
        return sheet.find(sheet.names.of(roles.CENTROID[axis]), as_stated, _like_terms(coordinates) / count)

    x = mean("x", [place.x for place in bolts.places])
    y = mean("y", [place.y for place in bolts.places])
    return Centroid(count, x, y, (sheet.step(reasons.CentroidOfBolts(), x, y),))


def _like_terms(values: Sequence[Exact], dimension: Dimension = LENGTH) -> Formula:
    """Three bolts at 75 mm are 3(75 mm)."""
    counts = Counter(values)
    if len(counts) > _MOST_TERMS:
        return Quantity(total(values), dimension)
    terms = ((count, Quantity(value, dimension)) for value, count in counts.items())
    return added((1, number(count) * term if count > 1 else term) for count, term in terms)


def _sum_of(term: Formula, values: Sequence[Exact]) -> Alias:
    """Such as Σr², in letters."""
    return Alias(Total(term, total(values)), total(values))


def _centroid_of_welds(welds: Welds, sheet: Sheet) -> Centroid:
    lengths = [line.length for line in welds.lines]
    middles = {"x": [line.middle.x for line in welds.lines], "y": [line.middle.y for line in welds.lines]}
    moments = {
        axis: [length * at for length, at in zip(lengths, middles[axis], strict=True)] for axis in "xy"
    }
    columns = [
        Column(_OWN_LENGTH, LENGTH, lengths, has_total=True),
        *(Column(Name(axis), LENGTH, middles[axis]) for axis in "xy"),
        *(Column(_OWN_LENGTH * Name(axis), AREA, moments[axis], has_total=True) for axis in "xy"),
    ]
    listing = table(reasons.WeldLengths(), "weld", _weld_names(welds, sheet), columns, sheet)

    name = sheet.name_of(roles.WELD_LENGTH, "w")
    length = sheet.find(name, _sum_of(_OWN_LENGTH, lengths), _like_terms(lengths))

    def mean(axis: str) -> Quantity:
        moment = total(moments[axis])
        summed = Quantity(moment, AREA, symbol=Total(_OWN_LENGTH * Name(axis), moment))
        return sheet.by_formula(sheet.names.of(roles.CENTROID[axis]), summed / length)

    x, y = mean("x"), mean("y")
    return Centroid(length, x, y, (listing, sheet.step(reasons.CentroidOfWelds(), length, x, y)))


def length_of_lines(welds: Welds, sheet: Sheet) -> tuple[Quantity, Step]:
    """For a central load, which needs no more of the welds than this."""
    lengths = _like_terms([line.length for line in welds.lines])
    length = sheet.find(sheet.name_of(roles.WELD_LENGTH, "w"), lengths)
    return length, sheet.step(reasons.LengthOfWelds(), length)


def find_polar_moment(sheet: Sheet, centroid: Centroid) -> tuple[Quantity, list[Step]]:
    connection = sheet.connection
    group = connection.group
    centres = group.places if isinstance(group, Bolts) else [line.middle for line in group.lines]
    offsets = [centre.offset_from(centroid.point) for centre in centres]
    squares = [offset.x**2 + offset.y**2 for offset in offsets]
    columns = [
        Column(OFFSET_NAMES["x"], LENGTH, [offset.x for offset in offsets]),
        Column(OFFSET_NAMES["y"], LENGTH, [offset.y for offset in offsets]),
    ]
    forms: tuple[Formula, Formula]
    if isinstance(group, Bolts):
        columns.append(Column(_RADIUS**2, AREA, squares, has_total=True))
        listing = table(reasons.BoltOffsets(), group.noun, connection.labels, columns, sheet)
        forms = _sum_of(_RADIUS**2, squares), _like_terms(squares, AREA)
    else:
        own = [line.length**3 / 12 for line in group.lines]
        moved = [line.length * square for line, square in zip(group.lines, squares, strict=True)]
        parts: list[tuple[Formula, list[Exact]]] = [
            (_OWN_LENGTH**3 / 12, own),
            (_OWN_LENGTH * _RADIUS**2, moved),
        ]
        columns += [Column(heading, FIRST_MOMENT, values, has_total=True) for heading, values in parts]
        reason = reasons.WeldOffsets(own=parts[0][0], moved=parts[1][0])
        listing = table(reason, "weld", _weld_names(group, sheet), columns, sheet)
        sums = (Total(heading, total(values)) for heading, values in parts)
        formula = added((1, Quantity(summed.value, FIRST_MOMENT, symbol=summed)) for summed in sums)
        forms = in_letters(formula), formula
    J = sheet.find(sheet.names.of(sheet.roles.polar_moment), *forms, uses=[centroid.x, centroid.y])
    return J, [listing, sheet.step(reasons.PolarMoment(), J)]


def _weld_names(welds: Welds, sheet: Sheet) -> list[str]:
    ends = dict(zip(welds.places, sheet.connection.labels, strict=True))
    return [f"{ends[line.start]}-{ends[line.end]}" for line in welds.lines]
