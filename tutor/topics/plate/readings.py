"""Other ways to read a typed line, for a student who works a unit strip as a beam, in a beam's own terms."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...algebra.exact import ONE, Exact
from ...algebra.units import FIRST_MOMENT, LENGTH, SECOND_MOMENT
from ...practice.judging.judgement import Situation
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.naming.meanings import reversed_twin
from . import roles
from .book_names import IN_HAND, axis_of, strip_load_behind
from .labels import with_axes_for_labels, with_deflections_written_out, with_place_in_name
from .problem import Plate
from .side_values import average_of, governing_moment, side_value

Reading = tuple[Situation, str]

_FORCE, _LENGTH = "(?:[kM]?N|lbs?|kips?|k)", "(?:mm|cm|m|ft|in)"
_MOMENT = rf"{_FORCE}[-*·. ]?{_LENGTH}"
_SQUARED = r"(?:\^?2|²)"
_NO_MORE_UNIT = r"(?![\w/^²³]| ?/ ?[a-z]| per )"
_OF_A_BEAM = re.compile(
    rf"(?<![A-Za-z])({_FORCE} ?/ ?{_LENGTH}|{_MOMENT}|{_LENGTH}[-*·. ]?{_FORCE}){_NO_MORE_UNIT}"
)
_RIGIDITY = re.compile(rf"(?<![A-Za-z])({_MOMENT}{_SQUARED})(?: ?(?:/|per) ?({_LENGTH})\b)?")
_STRIP_REACTION = re.compile(rf"\s*[RV]\w* ?=.*\d ?{_FORCE}\s*")
_PERCENTAGE = re.compile(r"(\d) ?%")
# As in "M = qL²/8 = 17.3".
_LETTERS_THEN_NUMBERS = re.compile(r"=[^=]*(?<![A-Za-z])q(?![_xy]).*=[^=q]*\d[^=q]*$")
_SUBJECT = re.compile(r"\s*([A-Za-zαλ])_?([xy]?)\s*(?==)")
_WITH_A_WAY = re.compile(r"up|down|[↑↓]|tens", re.I)
_RATIO_OF_SIDES = re.compile(r"\s*(?:[ab]|[Ll]_?[xy12]) ?/ ?(?:[ab]|[Ll]_?[xy12]) ?=")
_STRIP_RIGIDITY = re.compile(r"E[ *·]?I")
# EI cancels from the two deflections, so any value will do that does not hide its being left out.
_ANY_RIGIDITY = {"E": Exact.of(7), "I": Exact.of(11), "EI": Exact.of(77)}
_WORKED_MOMENT = re.compile(r"\s*(M\w*) ?=.*\d.*/ ?\d")
_WORKED_IN_INCHES = re.compile(
    r"(?P<name>[^=]+)=(?P<working>[^=A-Za-z]+(?:e\d[^=A-Za-z]*)*)"
    r"= ?(?P<figure>-?[\d.,]+(?:e\d+)?) ?(?P<unit>(?=.*in)[a-z].*)"
)
_PER_WIDTH = re.compile(rf"{_MOMENT} ?(?:/|per) ?{_LENGTH}\b")
_SIGNED_EITHER_WAY = {
    roles.CENTRE_DEFLECTION: ("δ", "delta", "w", "v", "y", "δmax", "wmax"),
    roles.BENDING_STRESS: ("σ", "sigma", "σmax"),
}
# Books have these for a strip's share, and also for the ratio of the sides.
_SHARE_OR_RATIO = ("r", "α", "λ")


def respelt(typed: str, plate: Plate) -> str:
    """A share may be a percentage, and a value may be followed by its place."""
    typed = _PERCENTAGE.sub(r"\1/100", typed)
    typed = re.sub(r"\balpha\b", "α", typed)
    return with_place_in_name(typed, plate)


def arithmetic_and_result(typed: str) -> tuple[str, str] | None:
    """Working on a strip 12 in wide is in no consistent units, so it is checked apart from its result."""
    chain = _WORKED_IN_INCHES.fullmatch(typed)
    if not chain:
        return None
    return f"{chain['working']} = {chain['figure']}", f"{chain['name']} = {chain['figure']} {chain['unit']}"


def other_readings(lesson: Lesson, plate: Plate, situation: Situation, typed: str) -> Iterator[Reading]:
    for relabelled in dict.fromkeys(with_axes_for_labels(typed, plate)):
        yield situation, relabelled
        yield from _with_our_labels(lesson, plate, situation, relabelled)
    yield from _with_our_labels(lesson, plate, situation, typed)


def _with_our_labels(lesson: Lesson, plate: Plate, situation: Situation, typed: str) -> Iterator[Reading]:
    per_width = _per_width(typed, plate)
    if per_width != typed:
        yield situation, per_width
    for notation in _other_notations(lesson, plate, situation, typed):
        yield replace(situation, notation={**situation.notation, **notation}), per_width
    yield from _of_the_section(plate, situation, typed)
    yield from _in_the_other_sense(lesson, situation, typed)
    if _RATIO_OF_SIDES.match(typed):
        yield replace(situation, asked=()), typed
    if plate.case == "strips" and not plate.modulus:
        written_out = with_deflections_written_out(typed, plate)
        if len(_STRIP_RIGIDITY.findall(written_out)) > 1:
            yield replace(situation, notation={**situation.notation, **_ANY_RIGIDITY}), written_out
    yield from _of_the_other_strip(lesson, situation, per_width)


def _of_the_other_strip(lesson: Lesson, situation: Situation, typed: str) -> Iterator[Reading]:
    """A moment's name that has no axis may be for the other strip, if its working shows that."""
    subject = _WORKED_MOMENT.match(typed)
    if not (subject and situation.asked):
        return
    name, asked = subject[1].replace("_", ""), situation.asked[0]
    if name in IN_HAND.get(asked.role, "").split(","):
        for other in lesson.with_role(asked.role):
            if other is asked:
                continue
            # A hogging moment is often given by its size.
            for meant in (other, reversed_twin(other)) if other.role is roles.EDGE_MOMENT else (other,):
                yield replace(situation, notation={**situation.notation, name: meant}), typed


def _in_the_other_sense(lesson: Lesson, situation: Situation, typed: str) -> Iterator[Reading]:
    """A deflection may be positive upward, as a beam's is, and a stress that of the compressed face."""
    if _WITH_A_WAY.search(typed):
        return
    for variable in lesson.with_role(*_SIGNED_EITHER_WAY):
        twin = replace(reversed_twin(variable), derivation=variable.derivation, step=variable.step)
        notation = dict.fromkeys(_SIGNED_EITHER_WAY[variable.role], twin)
        asked = [twin if other is variable else other for other in situation.asked]
        if twin in asked or typed.lstrip().startswith(tuple(notation)):
            yield replace(situation, asked=asked, notation={**situation.notation, **notation}), typed


def _per_width(typed: str, plate: Plate) -> str:
    """A unit strip's load may be in kN/m, its moment in kN·m and its rigidity in kN·m²."""
    width = plate.notation.units.length
    if not width or plate.case == "corners":
        return typed
    if _RIGIDITY.search(typed):
        return _RIGIDITY.sub(lambda unit: f"{unit[1]}/(1 {unit[2] or width})", typed)
    if _STRIP_REACTION.fullmatch(typed):
        return f"{typed.rstrip()}/{width}"
    return _OF_A_BEAM.sub(rf"\1/{width}", typed)


def _other_notations(
    lesson: Lesson, plate: Plate, situation: Situation, typed: str
) -> Iterator[Mapping[str, Variable | Exact]]:
    subject = _SUBJECT.match(typed)
    letters = "".join(subject.groups()) if subject else ""
    if _PER_WIDTH.search(typed):
        for total in lesson.with_role(roles.TOTAL_MOMENT):
            yield {f"M{axis_of(total)}": average_of(total, plate)}
    if not situation.asked:
        return
    asked = situation.asked[0]
    if asked.role is roles.SHARE and letters in _SHARE_OR_RATIO:
        yield {letters: asked}
    elif asked.role is roles.SHARE:
        undefined = [
            letter for letter in _SHARE_OR_RATIO if letter in typed and letter not in situation.defined
        ]
        ratio = plate.sides["y"] / plate.sides["x"]
        yield from (dict.fromkeys(undefined, value) for value in (ratio, ONE / ratio) if undefined)
    if asked.role is roles.BENDING_STRESS and plate.radius and (moment := governing_moment(lesson, plate)):
        yield {"Mr": moment}
        yield {"Mr": -moment.value}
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
            variable = side_value(subject[1], "", value, own, unit)
            yield replace(situation, notation={**situation.notation, letter: variable}), typed
