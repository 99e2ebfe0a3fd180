"""Values that a student may well find on the way, though the working has no line for them."""

from collections.abc import Iterator

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE, STRESS, Dimension, Shown
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.meanings import Meaning, Trust, reversed_twin, spelt
from ...trace.equations import Derivation, Result
from ...trace.formula import name_for
from ...trace.roles import Role
from . import roles
from .book_names import axis_of, filled_with, names_of
from .problem import Plate
from .series import ACROSS
from .sheet import unit_of


def side_value(
    letter: str, subscript: str, value: Exact, dimension: Dimension, unit: Shown | None
) -> Variable:
    name = name_for(Role("value on the way", letter, dimension, subscript))
    return Variable(name, value, derivation=Derivation((), Result(name, value, unit=unit)))


def side_spellings(lesson: Lesson, plate: Plate) -> Iterator[Spelling]:
    yield from _greatest_moment(lesson, plate)
    yield from _stresses(lesson, plate)
    for moment in lesson.with_role(roles.EDGE_MOMENT):
        # The name gives the sense, so the value may be a size.
        hogging = filled_with("Mhog,Mneg,M{}hog,M{}neg", axis_of(moment))
        yield from spelt(hogging, reversed_twin(moment), Trust.ALWAYS)
    if plate.radius and not plate.fixed:
        moment = side_value("M", "r,edge", ZERO, FORCE, unit_of(roles.CENTRE_MOMENT, plate.notation.units))
        yield from spelt(("Mredge", "Medge", "Mrim"), moment, Trust.ALONE)
        stress = side_value("σ", "r,edge", ZERO, STRESS, plate.notation.units.display_unit(STRESS))
        yield from spelt(("σredge", "σedge", "σrim"), stress, Trust.ALONE)
    for total in lesson.with_role(roles.TOTAL_MOMENT):
        axis = axis_of(total)
        names = (f"m{axis}", f"M{axis}avg", f"m{axis}avg", "Mavg", "mavg")
        yield from spelt(names, average_of(total, plate), Trust.ALONE)


def average_of(total: Variable, plate: Plate) -> Variable:
    """Per unit width of the cut."""
    axis, unit = axis_of(total), unit_of(roles.CENTRE_MOMENT, plate.notation.units)
    return side_value("m", axis, total.value / plate.sides[ACROSS[axis]], FORCE, unit)


def _size(moment: Variable, plate: Plate) -> Exact:
    return -moment.value if plate.order.size(moment.value) < 0 else moment.value


def governing_moment(lesson: Lesson, plate: Plate) -> Variable | None:
    """None on corners, or if symbols leave it open."""
    moments = lesson.with_role(roles.CENTRE_MOMENT, roles.EDGE_MOMENT)
    for moment in moments:
        if all(plate.order.sign(_size(moment, plate) - _size(other, plate)) in (0, 1) for other in moments):
            return moment
    return None


def _greatest_moment(lesson: Lesson, plate: Plate) -> Iterator[Spelling]:
    """Books give it with its sign, or by its size."""
    if moment := governing_moment(lesson, plate):
        if moment.role is roles.EDGE_MOMENT:
            yield from spelt(("Mmax", "mmax"), reversed_twin(moment), Trust.ALONE)
        yield from spelt(("Mmax", "mmax"), moment, Trust.ALONE)


def stresses_called(lesson: Lesson, plate: Plate, word: str) -> list[Variable]:
    meanings = (meaning for key, meaning in _stresses(lesson, plate) if key == word)
    return [meaning.variable for meaning in meanings if isinstance(meaning, Meaning) and meaning.variable]


def _stresses(lesson: Lesson, plate: Plate) -> Iterator[Spelling]:
    """Each is named after its moment, as σ_r is, and has either sign since a plate has two faces."""
    if not plate.thickness:
        return
    greatest = lesson.with_role(roles.BENDING_STRESS)
    moments = lesson.with_role(roles.CENTRE_MOMENT, roles.EDGE_MOMENT, roles.HOOP_MOMENT)
    unit = plate.notation.units.display_unit(STRESS)
    for moment in sorted(moments, key=lambda moment: -abs(plate.order.size(moment.value))):
        value = _size(moment, plate) * 6 / plate.thickness**2
        stress = next((stress for stress in greatest if stress.value == value), None)
        stress = stress or side_value("σ", moment.name.subscript, value, STRESS, unit)
        places = [name[1:] for name in names_of(moment, plate) if name.startswith("M")]
        if axis := axis_of(moment):
            places.append(axis)
        names = [f"σ{place}" for place in dict.fromkeys(places)]
        yield from spelt(names, stress, Trust.ALONE)
        yield from spelt(names, reversed_twin(stress), Trust.ALONE)
