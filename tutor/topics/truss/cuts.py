"""Searching a truss for the parts that a section can cut from it."""

from collections import deque
from collections.abc import Collection, Iterator, Mapping

from ...algebra.work_budget import spend
from .model import Side

Graph = Mapping[str, Collection[str]]
Edge = frozenset[str]


def sides_cutting(graph: Graph, start: str, end: str, most: int) -> list[Side]:
    """Both sides of every cut that passes through this member, and through at most so many in all."""
    found: dict[Side, None] = {}

    def search(removed: frozenset[Edge], spared: frozenset[Edge]) -> None:
        came_from = _reach(graph, start, end, removed)
        if end not in came_from:
            near_side, far_side = frozenset(came_from), frozenset(_reach(graph, end, start, removed))
            found.update({near_side: None, far_side: None})
            return
        if len(removed) >= most:
            return
        # Any cut must break this path somewhere.
        for edge in _path(came_from, end):
            if edge not in spared:
                search(removed | {edge}, spared)
                spared |= {edge}

    search(frozenset([frozenset((start, end))]), frozenset())
    return list(found)


def hinged_parts(graph: Graph) -> Iterator[tuple[str, Side]]:
    """Each part that is joined to the rest at one joint only, with that joint.

    Beside a lone joint, the largest part is left out: it would only tell the same in a longer equation.
    """
    for hinge, neighbours in graph.items():
        removed = frozenset(frozenset((hinge, other)) for other in neighbours)
        parts = dict.fromkeys(frozenset(_reach(graph, other, hinge, removed)) for other in neighbours)
        if len(parts) > 1:
            if len(min(parts, key=len)) == 1 < len(largest := max(parts, key=len)):
                del parts[largest]
            yield from ((hinge, part) for part in parts)


def _reach(graph: Graph, start: str, goal: str, removed: Collection[Edge]) -> dict[str, str]:
    """The joint that each is reached from. It stops at the goal."""
    came_from, waiting = {start: start}, deque([start])
    while waiting and goal not in came_from:
        here = waiting.popleft()
        spend(len(graph[here]))
        for there in graph[here]:
            if there not in came_from and frozenset((here, there)) not in removed:
                came_from[there] = here
                waiting.append(there)
    return came_from


def _path(came_from: Mapping[str, str], end: str) -> Iterator[Edge]:
    while came_from[end] != end:
        yield frozenset((end, came_from[end]))
        end = came_from[end]
