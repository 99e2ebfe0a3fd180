"""Choosing how V and M are found, and how M is integrated."""

from ...model.questions import WholeSolution
from .model import BeamModel
from .problem import Beam
from .questions import about_bending

_OF_DIAGRAMS = ("sections", "areas", "singularity")
# Integrating this many segments one by one would bring six constants.
MANY_SEGMENTS = 3


def diagram_method(model: BeamModel, *, is_indeterminate: bool) -> str:
    """As `internal_forces` calls it. A cut is made in each segment only where its functions are wanted."""
    beam = model.beam
    asked = beam.method.name
    if asked == "areas":
        return "areas" if integrates_segments(model) else "ordinates"
    if asked in _OF_DIAGRAMS:
        return asked
    if beam.keep or integrates_segments(model) or _segment_count(model) == 1:
        return "sections"
    are_functions_the_point = _wants_whole(beam) and not (is_indeterminate or beam.extras)
    return "sections" if are_functions_the_point else "ordinates"


def asks_how_it_bends(beam: Beam) -> bool:
    return "deflection" in beam.extras or bool(about_bending(beam.questions))


def suits_one_expression(model: BeamModel) -> bool:
    """Whether M is best integrated in Macaulay's brackets, and not segment by segment."""
    beam = model.beam
    if not is_prismatic(beam) or beam.method.name in ("sections", "areas"):
        return False
    if beam.method.name == "singularity":
        return True
    if beam.keep:
        return False
    if _wants_whole(beam) and "deflection" in beam.extras:
        return _segment_count(model) >= MANY_SEGMENTS
    return _segment_count(model) > 1


def is_prismatic(beam: Beam) -> bool:
    return len({part.value for part in beam.rigidities}) == 1


def _wants_whole(beam: Beam) -> bool:
    return not (beam.questions or beam.limits) or any(
        isinstance(question, WholeSolution) and question.word != "reactions" for question in beam.questions
    )


def integrates_segments(model: BeamModel) -> bool:
    return asks_how_it_bends(model.beam) and not suits_one_expression(model)


def _segment_count(model: BeamModel) -> int:
    return len(model.span.stations) - 1
