"""The working that answers an arch's questions about one place or another."""

from ...mechanics.curved.at_place import by_place
from ...mechanics.curved.replies import Answering, support_replies
from ...mechanics.curved.span import third_point
from ...mechanics.curved.supports import Reactions
from ...mechanics.working.names import Names
from ...model.questions import PinForce
from .at_place import values_at_place
from .axis import Axis
from .crown import force_at_crown
from .problem import Arch


def replies_at_places(arch: Arch, axis: Axis, reactions: Reactions, names: Names) -> Answering:
    span, resultants = reactions.span.with_point(third_point(arch, arch.crown)), reactions.resultants
    answering = support_replies(arch, reactions, names)
    for question in arch.questions:
        if isinstance(question, PinForce):
            answering.add(force_at_crown(question, arch, span, resultants, names))
    for asked in by_place(arch.questions):
        answering.add(values_at_place(asked, arch, axis, span, resultants, names))
    return answering
