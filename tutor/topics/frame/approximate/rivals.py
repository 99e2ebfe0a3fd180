"""True values that books give under the same letters as the working's."""

from collections.abc import Iterator

from ....algebra.exact import Exact, total
from ....practice.judging.lesson import Lesson
from ....practice.judging.variables import Variable, key_of
from ....trace.roles import END_MOMENT, GREATEST_MOMENT
from ..roles import END_SHEAR
from . import roles
from .free_bodies import HingedCatalogue


def rival_values(lesson: Lesson, catalogue: HingedCatalogue, word: str, subject: Variable) -> Iterator[Exact]:
    role, frame = subject.role, catalogue.frame
    if role is END_SHEAR and len(word) == 1:
        for shear in lesson.with_role(roles.STOREY_SHEAR, END_SHEAR):
            yield from (shear.value, -shear.value)
    elif subject.name.argument and word[1:] in frame.joints and word[1:] not in frame.supports:
        yield from _at_joint(lesson, word[0], word[1:])
    elif role is roles.CENTROID and word != key_of(subject.name):
        left = min((support.at.x for support in frame.supports.values()), key=frame.order.size)
        for support in frame.supports.values():
            from_centroid = support.at.x - left - subject.value
            yield from (support.at.x - left, from_centroid, -from_centroid)
    elif role is END_MOMENT or role is GREATEST_MOMENT:
        # A girder's own letters, or M_max, may stand for the moment within its span.
        answers = lesson.trace.answers.get("members", {})
        for member in frame.members:
            is_meant = role is GREATEST_MOMENT or {*subject.name.place} == {member.start, member.end}
            sagging = answers.get(member.name, {}).get("extremes", {}).get("sagging")
            if is_meant and sagging and catalogue.hinged.is_loaded(member):
                yield sagging["value"]


def _at_joint(lesson: Lesson, letter: str, joint: str) -> Iterator[Exact]:
    """That of any member there, or what the columns together pass to the girders."""
    if letter == "M":
        values = [end.value for end in lesson.with_role(END_MOMENT) if end.name.place[0] == joint]
        values.append(total(value for value in values if lesson.problem.order.sign(value) == 1))
    else:
        values = [end.value for end in lesson.with_role(END_SHEAR) if joint in end.name.place]
    for value in values:
        yield from (value, -value)
