"""Whether a three-hinged arch is stable: it is, unless its hinges are in line."""

from dataclasses import replace
from itertools import pairwise

from ...mechanics.curved.span import chord_of, span_of, third_point
from ...mechanics.equilibrium.reactions import reactions_in_plane
from ...mechanics.stability.assembly import Assembly, Part
from ...mechanics.stability.classifying import classified
from ...mechanics.stability.counting import count_chain
from ...mechanics.working.names import Names
from ...model.problem import Goal
from ...model.questions import Question
from ...trace.trace import Trace
from .problem import Arch
from .shapes import axis_of


def classify(arch: Arch, question: Question) -> Trace:
    names = Names(arch)
    assembly = _assembly(replace(arch, loads=(), goal=Goal.REACTIONS), names)
    return classified(arch, question, assembly, count_chain(assembly, names), has_loads=bool(arch.loads))


def _assembly(arch: Arch, names: Names) -> Assembly:
    chord, crown = chord_of(arch), third_point(arch, arch.crown)
    is_flat = chord.at(arch.crown.x) == arch.crown.y
    height = chord if is_flat else axis_of(arch, names).height.value
    left, right = arch.ends
    joints = {left.name: left.at, crown.name: crown.at, right.name: right.at}
    halves = list(pairwise(joints))
    return Assembly(
        noun="arch",
        joints=joints,
        parts=[Part(ends) for ends in halves],
        bars=halves,
        reactions={
            end.name: list(reactions_in_plane(end, is_clamped=False, names=names)) for end in arch.ends
        },
        structure=span_of(arch, [height], is_cable=False).with_point(crown).structure(arch),
        is_chain=True,
    )
