"""Reading `kind: truss`."""

import re
from collections.abc import Iterator

from ...algebra.exact import ZERO
from ...algebra.vectors import UP
from ...files.forms import text_of
from ...files.node import Node
from ...files.spelling import folded, short
from ...model import common
from ...model.faults import conformed
from ...model.fields import Fields, peek
from ...model.joints_and_members import JointsAndMembers, joint_supports
from ...model.keys.common import COMMON
from ...model.loads import LoadReader, acts, load_entries
from ...model.stiffness import Stiffness
from ...model.structure import JointLoad, PointLoad, Support
from .problem import Truss
from .shapes import SHAPE_KEYS, build_shape

_EVERY_MEMBER = ("all", "members", "allmembers", "memberforces", "allmemberforces", "forces")
_GOALS = ("reaction", "supportreactions", "reactions", "diagrams", "extremes", "deflection", "stress")


def read_truss(root: Node) -> Truss:
    keys = Fields(root, "a truss")
    values = common.open_values(keys)
    structure = JointsAndMembers(values, "truss", stiffness := Stiffness(keys, values, "EA"))
    chords: dict[str, list[str]] = {}
    if any(map(keys.get, SHAPE_KEYS)):
        chords = build_shape(keys, structure)
    else:
        structure.read(keys)
    supports = _supports(keys, structure, chords.get("bottom", []))
    chords = {"top": chords["top"], "bottom": chords["bottom"][1:-1]} if chords else {}
    loads = tuple(load for node in load_entries(keys, values) for load in _loads(node, structure, chords))
    stiffness.require_comparable()
    words = {node: folded(node.text or "") for node in keys.items("find")}
    words = {node: word for node, word in words.items() if word not in _EVERY_MEMBER}
    asks_for_all = len(words) < len(keys.items("find"))
    named = [node for node, word in words.items() if word not in _GOALS]
    for node in named:
        if re.search("(?i)deflection|displacement|movement|force|stress", node.text or ""):
            raise node.fault(
                f"'{short(node.text)}' cannot be found in a truss; "
                "list members, as in find: [A-B, B-C], or write find: reactions"
            )
    wanted = tuple(dict.fromkeys(member for node in named for member in structure.find(node)[0].members))
    if asks_for_all:
        wanted = tuple(structure.members)
    goals = [conformed(node, COMMON["find"].form, "find").children[0] for node in words if node not in named]
    return Truss(
        joints=structure.joints,
        members=tuple(structure.members),
        supports=supports,
        loads=loads,
        wanted=wanted or tuple(structure.members),
        method=common.method(keys),
        has_stiffness=stiffness.is_given,
        **common.common_fields(
            keys, values, [] if wanted else goals, idle=common.idle_stiffness(keys, advice="")
        ),
    )


def _supports(keys: Fields, structure: JointsAndMembers, bottom: list[str]) -> dict[str, Support]:
    if bottom and not keys.get("supports"):
        (first, *_, last), at, place = bottom, structure.joints, keys.node.place
        return {
            first: Support(first, "pin", at[first], None, place),
            last: Support(last, "roller", at[last], UP, place),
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


def _loads(node: Node, structure: JointsAndMembers, chords: dict[str, list[str]]) -> Iterator[JointLoad]:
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
    for at in keys.items("at"):
        typed = text_of(at, "at")
        if typed not in structure.joints and typed[:1] in "0123456789.-":
            raise at.fault(f"there is no joint '{typed}': {not_at_joint}")
        for joint in chords.get(typed.lower()) or [structure.joint(at)]:
            if acts(load):
                yield JointLoad(joint, load, None, node.place)
