"""Which lesson and which free bodies a frame has: an approximate method brings its own."""

from ...practice.free_bodies.catalogue import Catalogue
from ...practice.judging.lesson import Lesson
from ...practice.tutoring import Tutoring
from .approximate.exercises import APPROXIMATE
from .free_bodies import FrameCatalogue
from .problem import Frame
from .tutoring import FrameTutoring


def _is_approximate(lesson: Lesson) -> bool:
    """A question of stability alone assumes no hinges."""
    assert isinstance(lesson.problem, Frame)
    return bool(lesson.problem.assumptions) and APPROXIMATE in lesson.methods


def tutoring_for(lesson: Lesson) -> Tutoring:
    if not _is_approximate(lesson):
        return FrameTutoring(lesson)
    from .approximate.tutoring import ApproximateTutoring

    return ApproximateTutoring(lesson)


def catalogue_for(lesson: Lesson) -> Catalogue:
    if not _is_approximate(lesson):
        return FrameCatalogue(lesson)
    from .approximate.free_bodies import HingedCatalogue

    return HingedCatalogue(lesson)
