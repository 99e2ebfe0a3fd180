"""Whether a truss is stable and determinate."""

from dataclasses import replace

from ...mechanics.stability.assembly import Assembly, Part
from ...mechanics.stability.classifying import classified
from ...mechanics.stability.counting import count_joints
from ...model.questions import Question
from ...trace.trace import Trace
from .model import model_of
from .problem import Truss


def classify(truss: Truss, question: Question) -> Trace:
    model = model_of(replace(truss, loads=()))
    bars = [(member.start, member.end) for member in truss.members]
    assembly = Assembly(
        noun="truss",
        joints={joint: truss.joints[joint] for joint in model.rank},
        parts=[Part(ends) for ends in bars],
        bars=bars,
        reactions=model.reactions_at,
        structure=model.structure,
    )
    count = count_joints(assembly, model.names)
    return classified(truss, question, assembly, count, has_loads=bool(truss.loads))
