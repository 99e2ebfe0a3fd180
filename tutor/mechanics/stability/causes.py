"""The geometric reason why a structure can move."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, permutations

from ...trace.reasons import Reason
from . import reasons
from .assembly import Assembly, run_together
from .motions import RigidMotion
from .pieces import Piece


def why_it_moves_as_a_whole(assembly: Assembly, motions: Sequence[RigidMotion]) -> Reason:
    forces = len(assembly.forces)
    if not forces:
        return reasons.Unsupported()
    if len(motions) > 1:
        return reasons.AlongOneLine(forces=forces)
    if centre := motions[0].centre:
        return reasons.Concurrent(centre=centre, joint=assembly.joint_at.get(centre, ""))
    return reasons.Parallel(forces=forces)


def why_it_folds(assembly: Assembly, pieces: Sequence[Piece]) -> Reason:
    """The plainest cause that fits."""
    moving = [piece for piece in pieces if piece.moves]
    if len(moving) == 1:
        return reasons.LoosePart(pivot=moving[0].pivot)
    cause = (
        _hinges_in_line(moving)
        or _badly_placed_links(assembly, pieces)
        or _open_panel(assembly, pieces)
        or _linkage(assembly, moving)
    )
    return cause or reasons.Folds(hinges=folding_joints(assembly, pieces))


def folding_joints(assembly: Assembly, pieces: Sequence[Piece]) -> list[str]:
    meeting = Counter(joint for piece in pieces for joint in piece.joints)
    return [joint for joint in assembly.joints if meeting[joint] > 1]


def _hinges_in_line(moving: Sequence[Piece]) -> Reason | None:
    """Two pieces that share a pin can each turn about a still point only if the three are in line."""
    if len(moving) != 2:
        return None
    first, second = moving
    shared = first.shared_with(second)
    hinges = [first.pivot, *shared, second.pivot]
    if len(set(hinges)) == 3 and all(hinges):
        return reasons.HingesInLine(hinges=hinges)
    return None


def _badly_placed_links(assembly: Assembly, pieces: Sequence[Piece]) -> Reason | None:
    """Three links would join two pieces rigidly, unless their lines were parallel or met at a point."""
    links = [part.joints for part in assembly.parts if len(part.joints) == 2]
    for first, second in combinations((piece for piece in pieces if len(piece.joints) > 2), 2):
        between = [
            ends
            for ends in links
            if any(near in first.joints and far in second.joints for near, far in permutations(ends))
        ]
        if len(between) > 2 and not first.shared_with(second):
            labels = [run_together(ends) for ends in between]
            return reasons.BadLinks(links=labels, are_parallel=first.motion.turn == second.motion.turn)
    return None


def _open_panel(assembly: Assembly, pieces: Sequence[Piece]) -> Reason | None:
    """The smallest ring of hinges that changes its shape and has nothing across it."""
    sides: dict[str, dict[str, Piece]] = {joint: {} for joint in assembly.hinges}
    for piece in pieces:
        for part in piece.parts:
            for start, end in permutations((joint for joint in part.joints if joint in sides), 2):
                sides[start][end] = piece
    rings = (ring for corner in folding_joints(assembly, pieces) for ring in _rings_at(corner, sides))
    if ring := min((ring for ring in rings if _is_open(ring, sides)), key=len, default=None):
        return reasons.OpenPanel(corners=ring, label=run_together(ring))
    return None


def _rings_at(corner: str, sides: Mapping[str, Mapping[str, Piece]]) -> Iterator[list[str]]:
    """The shortest through each two sides whose angle there changes."""
    for (start, piece), (end, other) in combinations(sides[corner].items(), 2):
        if piece is other:
            continue
        routes = {corner: [corner], start: [corner, start]}
        reached = [start]
        for joint in reached:
            if joint == end:
                yield routes[end]
                break
            onward = [neighbour for neighbour in sides[joint] if neighbour not in routes]
            routes |= {neighbour: [*routes[joint], neighbour] for neighbour in onward}
            reached += onward


def _is_open(ring: Sequence[str], sides: Mapping[str, Mapping[str, Piece]]) -> bool:
    return len(ring) > 3 and all(sum(other in sides[joint] for other in ring) == 2 for joint in ring)


def _linkage(assembly: Assembly, moving: Sequence[Piece]) -> Reason | None:
    """Three pieces in a row between two still points, with nothing to hold the middle one."""
    if len(moving) != 3:
        return None
    for index, middle in enumerate(moving):
        first, last = (*moving[:index], *moving[index + 1 :])
        hinges = [first.pivot, *first.shared_with(middle), *middle.shared_with(last), last.pivot]
        is_free = not (middle.pivot or set(middle.joints) & set(assembly.supported))
        if is_free and all(hinges) and len(set(hinges)) == 4 and not first.shared_with(last):
            return reasons.Linkage(hinges=hinges)
    return None
