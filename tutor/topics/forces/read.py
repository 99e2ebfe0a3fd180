"""Reading `kind: forces`."""

from ...algebra.exact import ZERO
from ...algebra.vectors import Point
from ...files.node import Node
from ...model import common
from ...model.fields import Fields, peek
from ...model.plane_forces import PlaneCouple, PlaneForce, read_plane_forces
from ...model.structure import Support
from .problem import ForceSystem
from .questions import ForcesQuestions
from .supports import read_supports


def read_forces(root: Node) -> ForceSystem:
    keys = Fields(root, "a system of forces")
    if not (nodes := keys.items("forces")):
        raise keys["forces"].fault("'forces' must list at least one force or couple")
    values = common.open_values(keys)
    entries = read_plane_forces(nodes, values)
    supports = read_supports(keys, values)
    questions = ForcesQuestions(entries, supports).read_all(keys, values)
    return ForceSystem(
        forces=tuple(entry for entry in entries if isinstance(entry, PlaneForce)),
        couples=tuple(entry for entry in entries if isinstance(entry, PlaneCouple)),
        is_located=any(peek(node, "at") for node in nodes) or any(map(_turns, supports)),
        supports=supports,
        **common.common_fields(keys, values, questions=questions, idle=common.idle_find(keys)),
    )


def _turns(support: Support) -> bool:
    """Whether its reactions have a moment about the origin."""
    return support.kind == "fixed" or support.at != Point(ZERO)
