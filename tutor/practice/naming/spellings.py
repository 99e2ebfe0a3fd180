"""The usual ways to write each variable of the working, with underscores left out."""

from collections.abc import Iterator, Sequence

from ...algebra.exact import ZERO
from ...algebra.units import FORCE, INTENSITY, STRESS
from ...mechanics.section_properties.roles import SECTION_MODULUS
from ...model.structure import Member
from ...skills import SECTIONS
from ...trace.formula import Name, name_for
from ...trace.roles import (
    DEFLECTION,
    FORCE_ANGLE,
    GREATEST_HOGGING,
    GREATEST_MOMENT,
    GREATEST_SHEAR,
    INTERNAL_FORCES,
    PIN_FORCE,
    POSITION_FOUND,
    SLOPE,
)
from ..judging.lesson import Lesson
from ..judging.variables import Segment, ValueAt, Variable, key_of
from .asked_spellings import AskedNames
from .meanings import Meaning, Source
from .support_spellings import support_spellings


def working_names(
    lesson: Lesson, segment: Segment | None, asked_names: AskedNames, value_at: ValueAt
) -> dict[str, Source]:
    """Later spellings win."""
    names, asked = _everywhere(lesson, asked_names.member, value_at), asked_names.sought
    if not segment:
        return asked_names.over(names | _of_variables(lesson, asked))
    names = asked_names.over(_with_segment(lesson, names, segment))
    return names | _of_variables(lesson, [*segment.variables, *segment.curves, *asked])


def _everywhere(lesson: Lesson, member: Member | None, value_at: ValueAt) -> dict[str, Source]:
    """Where two variables share a name, that of the member meant has it."""
    named = _outside_segments(lesson)
    near = [v for v in named if v.member is None] + [v for v in named if member and v.member is member]
    own = dict(_of_least_moduli(lesson)) | _of_variables(lesson, [*named, *near])
    own |= {key_of(variable.name): variable for variable in (*named, *near)}
    names: dict[str, Source] = dict(_with_peaks(lesson, own, named, member))
    reserved = {key_of(v.name) for v in named if v in lesson.unknowns or v.method == SECTIONS}
    for key, source in (*lesson.tutoring.end_moments(value_at), *support_spellings(lesson, value_at)):
        if key not in reserved or (isinstance(source, Variable) and key_of(source.name) == key):
            names[key] = source.source if isinstance(source, Meaning) else source
    return names


def _outside_segments(lesson: Lesson) -> list[Variable]:
    """Not a value of x, nor a value at one x such as M(3 m), which have no names of their own."""
    in_segments = {v for segment in lesson.segments for v in (*segment.variables, *segment.curves)}
    return [
        variable
        for variable in lesson.variables
        if variable not in in_segments
        and variable.role is not POSITION_FOUND
        and not _is_spelt_by_questions(lesson, variable)
        and (variable.name.argument is None or variable.value.varies)
    ]


def _with_segment(lesson: Lesson, names: dict[str, Source], segment: Segment) -> dict[str, Source]:
    """M2 is M in the second segment, and MAB is M in the member AB."""
    names.setdefault("N", Variable(Name("N", dimension=FORCE), ZERO))
    number = [other for other in lesson.segments if other.member is segment.member].index(segment) + 1
    names |= {f"{v.name.letter[0]}{number}": v for v in segment.variables if v.goes_by_its_letter}
    if not segment.member:
        return names
    ends = segment.member.name.replace("-", "")
    return {**{f"{variable.name.letter[0]}{ends}": variable for variable in segment.variables}, **names}


def _with_peaks(
    lesson: Lesson, names: dict[str, Variable], named: Sequence[Variable], member: Member | None
) -> dict[str, Variable]:
    """In a frame, a greatest value is that of the member meant, or else the greatest of all."""
    peaks = {variable: variable.member for variable in named if variable.is_peak and variable.member}
    names = {key: variable for key, variable in names.items() if variable not in peaks}
    for peak in sorted(peaks, key=lambda peak: abs(lesson.problem.order.size(peak.value))):
        own = peaks[peak]
        names[key_of(peak.name) + own.start + own.end] = peak
        if member in (None, own):
            names |= _of_variables(lesson, [peak])
    if member:
        for key, zero in _of_zero_peaks(lesson, member):
            names.setdefault(key, zero)
    return names


def _of_zero_peaks(lesson: Lesson, member: Member) -> Iterator[tuple[str, Variable]]:
    """No step finds the greatest V or M of a member that has none."""
    forces = [force for segment in lesson.segments if segment.member is member for force in segment.variables]
    for role in (GREATEST_SHEAR, GREATEST_MOMENT):
        if forces and not any(force.value for force in forces if force.role is role.family):
            name = name_for(role)
            yield key_of(name), Variable(name, ZERO)


def _of_variables(lesson: Lesson, variables: Sequence[Variable]) -> dict[str, Variable]:
    return {
        key: variable
        for variable in variables
        if not _is_spelt_by_questions(lesson, variable)
        for key in (*_other_names(lesson, variable), key_of(variable.name))
    }


def _is_spelt_by_questions(lesson: Lesson, variable: Variable) -> bool:
    """`AskedNames` spells these, since a plain V or "angle" could be any of several."""
    if variable in lesson.questions.primed_twins:
        return True
    if variable in lesson.questions.places:
        return variable not in lesson.unknowns
    return bool(lesson.questions.replies and variable.name.place) and variable.role is FORCE_ANGLE


def _other_names(lesson: Lesson, variable: Variable) -> list[str]:
    name = variable.name
    if variable in lesson.links and name.role.dimension not in (INTENSITY, STRESS):
        return list(_of_link(name))
    if name.role in (GREATEST_HOGGING, GREATEST_MOMENT) and lesson.problem.order.sign(variable.value) == -1:
        return ["Mmin"]
    is_at_a_point = (variable.is_internal and name.argument is not None) or _is_at_a_named_point(
        lesson, variable
    )
    # R1x is a reaction, and not the force at a pin numbered 1.
    is_at_numbered_pin = name.role is PIN_FORCE and not name.place[0][:1].isalpha()
    return [] if is_at_a_point or is_at_numbered_pin else name.other_names


def _is_at_a_named_point(lesson: Lesson, variable: Variable) -> bool:
    """As V_D is, which is found beside an M_D that is asked for."""
    is_one_value = not (variable.interval or variable.value.varies)
    is_function = variable.role in (*INTERNAL_FORCES.values(), SLOPE, DEFLECTION)
    return bool(lesson.questions.replies and variable.name.subscript) and is_one_value and is_function


def _of_link(name: Name) -> Iterator[str]:
    """Its joints may come in either order."""
    for joints in (name.place, reversed(name.place)):
        ends = "".join(joints)
        yield from (letter + ends for letter in "FTNS")
        if ends[:1].isalpha():
            yield ends


def _of_least_moduli(lesson: Lesson) -> Iterator[tuple[str, Variable]]:
    """S_x is the smaller of S_x,top and S_x,bot."""
    moduli = [modulus for modulus in lesson.with_role(SECTION_MODULUS) if modulus.name.subscript]
    for modulus in sorted(moduli, key=lambda modulus: -lesson.problem.order.size(modulus.value)):
        yield f"S{modulus.name.subscript[0]}", modulus
