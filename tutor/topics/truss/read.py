"""Reading `kind: truss`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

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
from ...model.structure import JointLoad, Member, PointLoad, Support
from .problem import Truss
from .shapes import SHAPE_KEYS, Chords, build_shape

_EVERY_MEMBER = ("all", "members", "allmembers", "memberforces", "allmemberforces", "forces")
_GOALS = ("reaction", "supportreactions", "reactions", "diagrams", "extremes", "deflection", "stress")


class _Asked(NamedTuple):
    """What `find` lists: members, or else goals such as reactions."""

    members: tuple[Member, ...]
    goals: list[Node]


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
    asked = _asked(keys, structure)
    return Truss(
        joints=structure.joints,
        members=tuple(structure.members),
        supports=supports,
        loads=loads,
        wanted=asked.members or tuple(structure.members),
        method=common.method(keys),
        has_stiffness=stiffness.is_given,
        **common.common_fields(keys, values, asked.goals, idle=common.idle_stiffness(keys, advice="")),
    )


def _asked(keys: Fields, structure: JointsAndMembers) -> _Asked:
    asks_for_all = False
    named, goals = [], []
    for node in keys.items("find"):
        word = folded(node.text or "")
        if word in _EVERY_MEMBER:
            asks_for_all = True
        elif word in _GOALS:
            goals.append(node)
        elif re.search("(?i)deflection|displacement|movement|force|stress", node.text or ""):
            raise node.fault(
                f"'{short(node.text)}' cannot be found in a truss; "
                "list members, as in find: [A-B, B-C], or write find: reactions"
            )
        else:
            named.append(node)
    runs = [structure.find(node)[0] for node in named]
    goals = [conformed(node, COMMON["find"].form, "find").children[0] for node in goals]
    if asks_for_all:
        return _Asked(tuple(structure.members), [])
    if runs:
        return _Asked(tuple(dict.fromkeys(member for run in runs for member in run.members)), [])
    return _Asked((), goals)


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
