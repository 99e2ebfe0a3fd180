"""True values that books give under the same letters as the working's."""

from collections.abc import Iterator

from ....algebra.exact import Exact
from ....practice.judging.lesson import Lesson
from ....practice.judging.variables import Variable, key_of
from ....trace.roles import END_MOMENT, GREATEST_MOMENT
from ..roles import END_SHEAR, END_TENSION
from . import roles
from .free_bodies import HingedCatalogue


def rival_values(lesson: Lesson, catalogue: HingedCatalogue, word: str, subject: Variable) -> Iterator[Exact]:
    role, frame = subject.role, catalogue.frame
    if role is END_SHEAR and len(word) == 1:
        yield from (shear.value for shear in lesson.with_role(roles.STOREY_SHEAR))
    elif role is END_TENSION and word != key_of(subject.name):
        # Books draw F and P the way that they act.
        yield -subject.value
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
