"""The geometric reason why a stable structure cannot move."""

from collections.abc import Sequence
from itertools import combinations

from ...trace.body import Couple
from ...trace.reasons import Reason
from . import reasons
from .assembly import Assembly, Part
from .motions import are_held, keeps_its_shape
from .triangulation import how_it_is_built

# With more, a sentence for each would not be read.
_MOST_PARTS_TRACED = 8


def why_it_is_held(assembly: Assembly) -> Reason:
    if len(assembly.parts) == 1:
        walls = (support for support, reactions in assembly.reactions.items() if len(reactions) == 3)
        has_couple = any(isinstance(reaction, Couple) for reaction in assembly.restraints)
        return reasons.HeldWhole(wall=next(walls, ""), has_couple=has_couple)
    is_truss = assembly.structure.scene.is_slender
    if is_truss and (building := how_it_is_built(assembly)):
        return building
    if stages := _stages(assembly):
        return reasons.HeldInStages(stages=stages)
    if _is_hinged_triangle(assembly):
        labels = [assembly.label(part.joints) for part in assembly.parts]
        return reasons.HingedTriangle(parts=labels, hinges=assembly.hinges)
    return reasons.HeldByRank()


def _is_hinged_triangle(assembly: Assembly) -> bool:
    """As an A-frame is, with no support that gives a couple."""
    shared = [set(first.joints) & set(second.joints) for first, second in combinations(assembly.parts, 2)]
    is_ring_of_three = [len(joints) for joints in shared] == [1, 1, 1] and len(assembly.hinges) == 3
    return is_ring_of_three and assembly.forces == assembly.restraints and keeps_its_shape(assembly)


def _stages(assembly: Assembly) -> list[reasons.Stage]:
    """Parts that are held, one or two at a time, by the ground and by those before. Empty if that fails."""
    if len(assembly.parts) > _MOST_PARTS_TRACED:
        return []
    stages, waiting = [], list(assembly.parts)
    still: set[str] = set()
    while waiting:
        groups = (*combinations(waiting, 1), *combinations(waiting, 2))
        held = next((group for group in groups if are_held(assembly, group, still)), None)
        if held is None:
            return []
        stages.append(_stage(assembly, held, still))
        waiting = [part for part in waiting if part not in held]
        still.update(joint for part in held for joint in part.joints)
    return stages


def _stage(assembly: Assembly, held: Sequence[Part], still: set[str]) -> reasons.Stage:
    joints = [joint for joint in assembly.joints if any(joint in part.joints for part in held)]
    hinges = [joint for joint in joints if joint in still]
    # A support under a hinge that is already still adds nothing, unless it clamps one of these parts.
    is_clamped = any(part.is_clamped for part in held)
    supports = _supports_at(assembly, set(joints) if is_clamped else set(joints) - still)
    between = [joint for joint in held[0].joints if joint in held[-1].joints] if len(held) == 2 else []
    is_on_two_pins = not is_clamped and _are_pins(assembly, supports) and len(hinges) + len(supports) == 2
    return reasons.Stage(
        parts=[assembly.label(part.joints) for part in held],
        supports=supports,
        hinges=hinges,
        between=between,
        is_three_hinged=is_on_two_pins and len(between) == 1,
    )


def _are_pins(assembly: Assembly, supports: Sequence[str]) -> bool:
    return all(len(assembly.reactions[support]) == 2 for support in supports)


def _supports_at(assembly: Assembly, joints: set[str]) -> list[str]:
    reactions = assembly.reactions.items()
    return [support for support, (first, *_) in reactions if assembly.joint_at[first.at] in joints]
