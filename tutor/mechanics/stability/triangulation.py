"""Why a stable truss cannot move: how it is built up, two members to each new joint."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from ...algebra.vectors import Point
from ...trace.reasons import Reason
from . import reasons
from .assembly import Assembly, Part, run_together
from .motions import keeps_its_shape

# A sentence names no simple truss with more joints than this.
_MOST_JOINTS = 12


def how_it_is_built(truss: Assembly) -> Reason | None:
    """There is nothing to say of a complex truss."""
    simple = list(_simple_trusses(truss))
    if whole := next((joints for joints in simple if len(joints) == len(truss.joints)), None):
        return reasons.SimpleTruss(triangle=truss.label(whole[:3]), is_alone=len(whole) == 3)
    pins = [support for support, reactions in truss.reactions.items() if len(reactions) == 2]
    if len(_built_from(pins, truss)) == len(truss.joints):
        return reasons.BuiltFromPins(pins=pins)
    for first, second in combinations((joints for joints in simple if len(joints) <= _MOST_JOINTS), 2):
        shared = [joint for joint in first if joint in second]
        if len(shared) < 2 and {*first, *second} == truss.joints.keys():
            return _compound(truss, first, second, shared)
    return None


def _compound(
    truss: Assembly, first: Sequence[str], second: Sequence[str], shared: Sequence[str]
) -> Reason | None:
    ties = [
        member
        for member in truss.parts
        if not (set(member.joints) <= set(first) or set(member.joints) <= set(second))
    ]
    halves = [truss.label(first), truss.label(second)]
    if keeps_its_shape(replace(truss, parts=[Part(tuple(first)), Part(tuple(second)), *ties])):
        labels = [run_together(tie.joints) for tie in ties]
        return reasons.CompoundTruss(halves=halves, shared=shared, ties=labels)
    are_pinned = [len(reactions) for reactions in truss.reactions.values()] == [2, 2]
    if shared and are_pinned and not ties:
        return reasons.ThreeHingedTruss(halves=halves, crown=shared[0], pins=list(truss.reactions))
    return None


def _simple_trusses(truss: Assembly) -> Iterator[list[str]]:
    """The joints of each in the order of building, so that the first three are a triangle."""
    found: list[set[str]] = []
    for member in truss.parts:
        if not any(joints.issuperset(member.joints) for joints in found):
            built = _built_from(member.joints, truss)
            if len(built) > 2:
                found.append(set(built))
                yield built


def _built_from(start: Sequence[str], truss: Assembly) -> list[str]:
    built, placed = list(start), set(start)
    for joint in built:
        for candidate in _neighbours(joint, truss):
            anchors = [truss.joints[other] for other in _neighbours(candidate, truss) if other in placed]
            if candidate not in placed and _are_enough(anchors, truss.joints[candidate]):
                built.append(candidate)
                placed.add(candidate)
    return built


def _neighbours(joint: str, truss: Assembly) -> list[str]:
    return [other for member in truss.parts_at[joint] for other in member.joints if other != joint]


def _are_enough(anchors: Sequence[Point], joint: Point) -> bool:
    """Two members hold a joint unless they are in line."""
    reaches = [anchor.offset_from(joint) for anchor in anchors]
    return any(first.x * second.y != first.y * second.x for first, second in combinations(reaches, 2))
