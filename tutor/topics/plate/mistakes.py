"""The values that the usual mistakes give, found by putting wrong data through the working's own formulas."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.units import STRESS
from ...practice.formulas.declaring import marked
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...trace.formula import Formula, Name, Quantity, Typed, value_of
from ...trace.rewriting import with_values_changed
from ...trace.roles import Role
from . import roles
from .book_names import along, axis_of, formula_of, names_of
from .problem import Plate
from .series import ACROSS

# Wrong values, by the role and the subscript of what they stand in for.
Supposed = Mapping[tuple[Role, str], Exact]
Wrong = tuple[str, Exact]

# A wrong value that is this near the true one cannot be told from it.
_ROUNDING = 0.015
_AT_CENTRE = (roles.CENTRE_MOMENT, roles.CENTRE_ESTIMATE)
_AT_EDGE = (roles.EDGE_MOMENT, roles.EDGE_ESTIMATE)


def wrong_in_plate(lesson: Lesson, plate: Plate, variable: Variable) -> Iterator[Wrong]:
    size = plate.order.size
    by_data = ((mistake, _supposing(lesson, variable, data)) for mistake, data in _wrong_data(lesson, plate))
    if variable.role is roles.BENDING_STRESS:
        # With the spans swapped, another moment would govern.
        by_data = (wrong for wrong in by_data if wrong[0] != "spans-swapped")
    by_formula = (*_wrong_moments(lesson, plate, variable), *_wrong_sections(lesson, plate, variable))
    for mistake, value in (*by_data, *by_formula):
        if abs(size(value) - size(variable.value)) > _ROUNDING * abs(size(variable.value)):
            yield mistake, value
            # A hogging moment is often given by its size alone.
            if variable.role in _AT_EDGE:
                yield mistake, -value


def wrongly_shared(lesson: Lesson, plate: Plate) -> Iterator[tuple[str, dict[str, Exact]]]:
    """The shares and the strips' loads that each mistake gives, under all their names."""
    variables = lesson.with_role(roles.SHARE, roles.STRIP_LOAD)
    for mistake, data in _wrong_data(lesson, plate):
        if mistake != "whole-load-each-way":
            wrong = {variable: _supposing(lesson, variable, data) for variable in variables}
            yield mistake, {name: wrong[variable] for variable in wrong for name in names_of(variable, plate)}


def with_load_marked(variable: Variable, plate: Plate) -> Iterator[Formula]:
    """Its formula, in which the whole load may be taken for a strip's."""

    def changed(value: Quantity | Typed) -> Formula:
        if isinstance(value.symbol, Name) and value.symbol.role is roles.STRIP_LOAD:
            return marked(value, instead=[("whole-load-each-way", Quantity(plate.load, STRESS))])
        return value

    if formula := formula_of(variable):
        yield with_values_changed(formula, changed)


def _supposing(lesson: Lesson, variable: Variable, data: Supposed) -> Exact:
    def changed(value: Quantity | Typed) -> Formula:
        name = value.symbol
        if isinstance(name, Name) and (name.role, name.subscript) in data:
            return replace(value, value=data[name.role, name.subscript])
        if isinstance(name, Name) and name in lesson.by_name:
            return replace(value, value=_supposing(lesson, lesson.by_name[name], data))
        return value

    own, formula = (variable.role, variable.name.subscript), formula_of(variable)
    if own in data or formula is None:
        return data.get(own, variable.value)
    return value_of(with_values_changed(formula, changed), {})


def _wrong_data(lesson: Lesson, plate: Plate) -> Iterator[tuple[str, Supposed]]:
    if plate.radius:
        yield "diameter-for-radius", {(roles.RADIUS, ""): plate.radius * 2}
        return
    swapped = {(roles.SPAN, axis): plate.sides[across] for axis, across in ACROSS.items()}
    if plate.case == "series":
        yield "spans-swapped", {(roles.SHORTER_SIDE, ""): plate.sides[ACROSS[plate.short_axis]]}
    if not (share := along(lesson, roles.SHARE, "x")):
        yield "spans-swapped", swapped
        return
    yield "whole-load-each-way", _shares(ONE, ONE)
    yield "spans-swapped", swapped
    yield "spans-swapped", {**swapped, **_shares(share.value, ONE - share.value)}
    yield "spans-swapped", _shares(ONE - share.value, share.value)
    yield "load-shared-wrongly", _in_ratio(ONE)
    ratio = plate.sides["y"] / plate.sides["x"]
    for_the_ends = share.value / (ONE - share.value) / ratio**4
    for power in (1, 2, 3):
        yield "load-shared-wrongly", _in_ratio(for_the_ends * ratio**power)
    yield "ends-of-strips-mistaken", _in_ratio(ratio**4)
    yield "ends-of-strips-mistaken", _in_ratio(ratio**4 / for_the_ends)


def _shares(along_x: Exact, along_y: Exact) -> Supposed:
    return {(roles.SHARE, "x"): along_x, (roles.SHARE, "y"): along_y}


def _in_ratio(x_to_y: Exact) -> Supposed:
    return _shares(x_to_y / (x_to_y + 1), ONE / (x_to_y + 1))


def _wrong_moments(lesson: Lesson, plate: Plate, variable: Variable) -> Iterator[Wrong]:
    role, axis, value = variable.role, axis_of(variable), variable.value
    if role is roles.TOTAL_MOMENT:
        yield "total-for-per-width", value / plate.sides[ACROSS[axis]]
        yield "load-shared-on-columns", value / 2
        yield "load-shared-on-columns", value * _as_if_on_walls(plate, axis)
    if role in (*_AT_CENTRE, *_AT_EDGE) and axis:
        yield "total-for-per-width", value * plate.sides[ACROSS[axis]]
        if other := along(lesson, role, ACROSS[axis]):
            yield "spans-swapped", other.value
    if role is roles.CENTRE_MOMENT and plate.radius:
        assert plate.poisson is not None
        other_edge = (plate.poisson + (3 if plate.fixed else 1)) * plate.load * plate.radius**2 / 16
        yield "edge-of-circle-mistaken", other_edge
        yield "poisson-left-out", _supposing(lesson, variable, {(roles.POISSON, ""): ZERO})
    if plate.case == "strips" or role in (roles.CENTRE_ESTIMATE, roles.EDGE_ESTIMATE):
        yield from (("ends-of-strips-mistaken", wrong) for wrong in _with_other_ends(plate, variable))


def _wrong_sections(lesson: Lesson, plate: Plate, variable: Variable) -> Iterator[Wrong]:
    role, value = variable.role, variable.value
    if variable.name.letter == "σ" and plate.thickness:
        for moment in lesson.with_role(roles.CENTRE_MOMENT, roles.EDGE_MOMENT):
            size = -moment.value if moment.role is roles.EDGE_MOMENT else moment.value
            if role is roles.BENDING_STRESS:
                yield "not-the-greatest-moment", size * 6 / plate.thickness**2
            elif axis_of(moment) != axis_of(variable):
                yield "spans-swapped", size * 6 / plate.thickness**2
    if role is roles.CENTRE_DEFLECTION:
        yield "force-sign", -value
    if role is roles.CENTRE_DEFLECTION and plate.case == "strips":
        yield "ends-of-strips-mistaken", value * 5 if "x" in plate.fixed else value / 5
    if role in (roles.RIGIDITY, roles.CENTRE_DEFLECTION) and plate.poisson:
        lost = ONE - plate.poisson**2
        yield "poisson-left-out", value * lost if role is roles.RIGIDITY else value / lost


def _as_if_on_walls(plate: Plate, axis: str) -> Exact:
    return plate.sides[ACROSS[axis]] ** 4 / (plate.sides["x"] ** 4 + plate.sides["y"] ** 4)


def _with_other_ends(plate: Plate, variable: Variable) -> list[Exact]:
    """A beam's moments are 1/8, 1/12 and 1/24 of qL², and one is taken for another."""
    value = variable.value
    if variable.role in _AT_EDGE:
        return [value * 12 / 8, value * 12 / 24]
    if variable.role not in _AT_CENTRE:
        return []
    own = 24 if axis_of(variable) in plate.fixed else 8
    return [value * own / divisor for divisor in (8, 12, 24)]
