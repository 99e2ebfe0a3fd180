"""The working that answers an arch's questions."""

from collections.abc import Sequence

from ...mechanics.curved.at_place import by_place
from ...mechanics.curved.replies import Answering, asks_for_everything, support_replies
from ...mechanics.curved.span import third_point
from ...mechanics.curved.supports import Reactions
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.working.names import Names
from ...model.questions import GreatestOf, PinForce
from ...trace.steps import Remark, Step
from . import reasons
from .at_place import values_at_place
from .axis import Axis
from .crown import force_at_crown
from .greatest import greatest_replies
from .problem import Arch


def arch_replies(
    arch: Arch,
    axis: Axis,
    reactions: Reactions,
    names: Names,
    points: CriticalPoints | None,
    earlier: Sequence[Step],
) -> Answering:
    """`points` is there if any question needs every segment. The axis has then been found already."""
    span, resultants = reactions.span.with_point(third_point(arch, arch.crown)), reactions.resultants
    answering = greatest_replies(points, earlier) if points else Answering()
    answering.add(support_replies(arch, reactions, names))
    for question in arch.questions:
        if isinstance(question, PinForce):
            answering.add(force_at_crown(question, arch, span, resultants, names))
    places = by_place(arch.questions)
    if places and not points:
        answering.steps += axis.steps_to_height
    asks_for_forces = any(question.quantity != "y" for asked in places for question in asked)
    for asked in places:
        answering.add(values_at_place(asked, arch, axis, span, resultants, names))
    if asks_for_forces and not _shows_every_segment(arch):
        steps = answering.steps
        first_cut = next(step for step in steps if isinstance(step.reason, reasons.IsolateArchAtPlace))
        steps.insert(steps.index(first_cut), Remark(reasons.SignsOfArch()))
    return answering


def _shows_every_segment(arch: Arch) -> bool:
    """The signs have then been given before the first of them."""
    return asks_for_everything(arch.questions) or any(
        isinstance(question, GreatestOf) for question in arch.questions
    )
