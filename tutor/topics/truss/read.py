"""Reading `kind: truss`."""

from collections.abc import Iterator

from ...algebra.exact import ZERO
from ...algebra.vectors import UP
from ...files.forms import text_of
from ...files.node import Node
from ...model import common
from ...model.fields import Fields, peek
from ...model.joints_and_members import JointsAndMembers, joint_supports
from ...model.loads import LoadReader, acts, load_entries
from ...model.stiffness import Stiffness
from ...model.structure import JointLoad, PointLoad, Support
from .problem import Truss
from .questions import TrussQuestions
from .shapes import SHAPE_KEYS, Chords, build_shape


def read_truss(root: Node) -> Truss:
    keys = Fields(root, "a truss")
    values = common.open_values(keys)
    stiffness = Stiffness(keys, values, "EA")
    structure = JointsAndMembers(values, "truss", stiffness)
    chords = None
    if any(map(keys.get, SHAPE_KEYS)):
        chords = build_shape(keys, structure)
    else:
        structure.read(keys)
    supports = _supports(keys, structure, chords)
    loads = tuple(load for node in load_entries(keys, values) for load in _loads(node, structure, chords))
    stiffness.require_comparable()
    asked = TrussQuestions(structure, supports).asked(keys)
    return Truss(
        joints=structure.joints,
        members=tuple(structure.members),
        supports=supports,
        loads=loads,
        wanted=asked.members,
        method=common.method(keys),
        has_stiffness=stiffness.is_given,
        products=tuple(stiffness.products),
        **common.common_fields(
            keys, values, asked.goals, questions=asked.questions, idle=common.idle_stiffness(keys, advice="")
        ),
    )


def _supports(keys: Fields, structure: JointsAndMembers, chords: Chords | None) -> dict[str, Support]:
    """A ready-made shape is simply supported, unless it says otherwise."""
    if chords and not keys.get("supports"):
        left, right, place = chords.bottom[0], chords.bottom[-1], keys.node.place
        return {
            left: Support(left, "pin", structure.joints[left], None, place),
            right: Support(right, "roller", structure.joints[right], UP, place),
        }
    keys.need("supports", "[{at: A, type: pin}, {at: B, type: roller}]")
    supports = joint_supports(keys, structure, structure.values)
    for support in supports.values():
        if support.kind in ("fixed", "slider"):
            raise Node(support.place).fault(
                f"a truss's joints are pins, so a {support.kind} support can give no couple; "
                "use type: pin or roller, or kind: frame"
            )
    return supports


def _loads(node: Node, structure: JointsAndMembers, chords: Chords | None) -> Iterator[JointLoad]:
    """One force may be put on a list of joints, or on a whole chord."""
    not_at_joint = (
        "a truss is loaded only by forces at its joints; put this load on a joint, or use kind: frame"
    )
    if any(peek(node, key) for key in ("distributed", "couple", "member")):
        raise node.fault(not_at_joint)
    keys = Fields(node, "a load")
    structure.require_no_joint_as_direction(keys.get("direction"))
    load = LoadReader(structure.values, ZERO, (), lambda *_: ZERO).force(keys)
    assert isinstance(load, PointLoad)
    on_chord = {"top": chords.top, "bottom": chords.bottom[1:-1]} if chords else {}
    for at in keys.items("at"):
        typed = text_of(at, "at")
        if typed not in structure.joints and typed[:1] in "0123456789.-":
            raise at.fault(f"there is no joint '{typed}': {not_at_joint}")
        for joint in on_chord.get(typed.lower()) or [structure.joint(at)]:
            if acts(load):
                yield JointLoad(joint, load, None, node.place)
