"""M_DE(4) as the moment in DE at 4 from D, though M_DE alone is the moment on an end."""

import re
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from ....algebra.exact import Exact
from ....model.structure import Member
from ....practice.judging.judgement import Situation
from ....practice.judging.lesson import Lesson
from ....practice.naming.meanings import reversed_twin
from ....trace.roles import BENDING_MOMENT, SHEAR_FORCE
from ..problem import Frame

_AT_A_PLACE = re.compile(
    r"\s*(?P<letter>[MV])_?\{?(?P<joints>\w*)\}?"
    r"\((?:x ?= ?)?(?P<x>\d{1,6}(?:\.\d{1,6})?)(?P<unit> ?[a-z]+)?\)\s*(?==)"
)
_KEY = "Zalong"


def readings_along(
    lesson: Lesson, frame: Frame, situation: Situation, typed: str
) -> Iterator[tuple[Situation, str]]:
    """With its sign, and then by its size."""
    call = _AT_A_PLACE.match(typed)
    if not call or (call["unit"] and call["unit"].strip() != frame.notation.units.length):
        return
    joints = call["joints"] or "".join(next((asked.name.place for asked in situation.asked), ()))
    role = BENDING_MOMENT if call["letter"] == "M" else SHEAR_FORCE
    for member, x in _places(frame, joints, Exact.of(Fraction(call["x"]))):
        there = lesson.catalogue.point_values(member).named(role, x, 1)
        if there is None:
            continue
        is_negative = frame.order.sign(there.value) == -1
        for meant in (there, reversed_twin(there)) if is_negative else (there,):
            notation = {**situation.notation, _KEY: meant}
            yield replace(situation, notation=notation), f"{_KEY} {typed[call.end() :]}"


def _places(frame: Frame, joints: str, distance: Exact) -> Iterator[tuple[Member, Exact]]:
    for member in frame.members:
        if joints == member.start + member.end:
            yield member, distance
        elif joints == member.end + member.start:
            yield member, member.length - distance
