"""Other ways to read a typed line, for a student who works a unit strip as a beam, in a beam's own terms."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.units import FIRST_MOMENT, LENGTH, SECOND_MOMENT, Dimension, Shown
from ...practice.judging.judgement import Situation
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.naming.meanings import reversed_twin
from ...trace.equations import Derivation, Result
from ...trace.formula import name_for
from ...trace.roles import Role
from . import roles
from .book_names import axis_of, strip_load_behind
from .problem import Plate

Reading = tuple[Situation, str]

_FORCE, _LENGTH = "(?:[kM]?N|lbs?|kips?|k)", "(?:mm|cm|m|ft|in)"
_MOMENT = rf"{_FORCE}[-*·. ]?{_LENGTH}"
_SQUARED = r"(?:\^?2|²)"
_NO_MORE_UNIT = r"(?![\w/^²³]| ?/ ?[a-z]| per )"
_OF_A_BEAM = re.compile(
    rf"(?<![A-Za-z])({_FORCE} ?/ ?{_LENGTH}|{_MOMENT}|{_LENGTH}[-*·. ]?{_FORCE}){_NO_MORE_UNIT}"
)
_RIGIDITY = re.compile(rf"(?<![A-Za-z])({_MOMENT}{_SQUARED})(?: ?(?:/|per) ?({_LENGTH})\b)?")
_PERCENTAGE = re.compile(r"(\d) ?%")
_AT_A_RADIUS = re.compile(r"\b(M_?(?:r|θ|theta|t)|w) ?\((?:r ?= ?)?([0aR])\)")
# As in "M = qL²/8 = 17.3".
_LETTERS_THEN_NUMBERS = re.compile(r"=[^=]*(?<![A-Za-z])q(?![_xy]).*=[^=q]*\d[^=q]*$")
_SUBJECT = re.compile(r"\s*([A-Za-z])_?([xy]?)\s*(?==)")
_WITH_A_WAY = re.compile(r"up|down|[↑↓]", re.I)


def respelt(typed: str, plate: Plate) -> str:
    """A share may be a percentage, and a circle's moment may be named by its radius, as M_r(0) is."""
    typed = _PERCENTAGE.sub(r"\1/100", typed)
    return _AT_A_RADIUS.sub(_by_its_place, typed) if plate.radius else typed


def _by_its_place(match: re.Match[str]) -> str:
    letters, place = match.groups()
    if letters == "w":
        return "w0" if place == "0" else match[0]
    if place == "0":
        return "M0"
    return "Mredge" if letters.endswith("r") else "Mtedge"


def other_readings(lesson: Lesson, plate: Plate, situation: Situation, typed: str) -> Iterator[Reading]:
    per_width = _per_width(typed, plate)
    if per_width != typed:
        yield situation, per_width
    for notation in _other_notations(lesson, plate, situation, typed):
        yield replace(situation, notation={**situation.notation, **notation}), per_width
    yield from _of_the_section(plate, situation, typed)
    asked = situation.asked[0] if situation.asked else None
    if asked and asked.role is roles.CENTRE_DEFLECTION and not _WITH_A_WAY.search(typed):
        # A beam's deflection is positive upward, and so may a plate's be.
        upward = reversed_twin(asked)
        upward = replace(upward, derivation=asked.derivation, step=asked.step)
        notation = dict.fromkeys(("δ", "delta", "w", "v", "y"), upward)
        yield replace(situation, asked=[upward], notation={**situation.notation, **notation}), typed


def _per_width(typed: str, plate: Plate) -> str:
    """A unit strip's load may be in kN/m, its moment in kN·m and its rigidity in kN·m²."""
    width = plate.notation.units.length
    if not width or plate.case == "corners":
        return typed
    if _RIGIDITY.search(typed):
        return _RIGIDITY.sub(lambda unit: f"{unit[1]}/(1 {unit[2] or width})", typed)
    return _OF_A_BEAM.sub(rf"\1/{width}", typed)


def _other_notations(
    lesson: Lesson, plate: Plate, situation: Situation, typed: str
) -> Iterator[dict[str, Variable | Exact]]:
    if not situation.asked:
        return
    asked, subject = situation.asked[0], _SUBJECT.match(typed)
    letters = "".join(subject.groups()) if subject else ""
    if asked.role is roles.STRIP_LOAD and letters in ("q", "w", "p"):
        yield {letters: asked}
    if asked.role is roles.EDGE_MOMENT and letters.lower() == f"m{axis_of(asked)}":
        yield {letters: asked}
    load = strip_load_behind(lesson, plate, asked)
    if load and _LETTERS_THEN_NUMBERS.search(typed):
        yield {"q": load.value}


def _of_the_section(plate: Plate, situation: Situation, typed: str) -> Iterator[Reading]:
    """The second moment or the section modulus of a unit strip, which the working has no line for."""
    subject, t = _SUBJECT.match(typed), plate.thickness
    if not (subject and t and subject[1] in "ISZ"):
        return
    letter = "".join(subject.groups())
    value, dimension = (t**3 / 12, SECOND_MOMENT) if subject[1] == "I" else (t**2 / 6, FIRST_MOMENT)
    for own in (dimension, dimension.times(LENGTH, -1)):
        for unit in (None, plate.notation.units.display_unit(own)):
            variable = _property_of_section(subject[1], value, own, unit)
            yield replace(situation, notation={**situation.notation, letter: variable}), typed


def _property_of_section(letter: str, value: Exact, dimension: Dimension, unit: Shown | None) -> Variable:
    name = name_for(Role("property of a unit strip's section", letter, dimension))
    return Variable(name, value, derivation=Derivation((), Result(name, value, unit=unit)))
