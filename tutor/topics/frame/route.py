"""The fewest equations of equilibrium that lead to the forces which questions need."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ...mechanics.equilibrium.plan import Choice, plan
from ...trace.formula import Name


@dataclass(frozen=True, eq=False)
class _Move:
    """Equations that are solved together, once all that it `needs` is known."""

    equations: tuple[Choice, ...]
    finds: frozenset[Name]
    needs: tuple[Name, ...]


def plan_for(
    wanted: Sequence[Name], choices: Sequence[Choice], unknowns: Sequence[Name]
) -> list[list[Choice]]:
    """As `plan`, but the wanted come first. Those that follow are solved only for the full answers."""
    moves = _moves(choices, unknowns) if wanted else []
    known: set[Name] = set()
    groups: list[list[Choice]] = []
    while True:
        routes = _routes(moves, known)
        reachable = [routes[name] for name in wanted if name in routes and name not in known]
        if not reachable:
            return groups + plan(choices, [name for name in unknowns if name not in known])
        for move in min(reachable, key=_effort):
            if move.finds.isdisjoint(known) and known.issuperset(move.needs):
                groups.append(list(move.equations))
                known |= move.finds


def _moves(choices: Sequence[Choice], unknowns: Sequence[Name]) -> list[_Move]:
    """Each equation for each of its unknowns, and the groups that must be solved together."""
    moves = [
        _Move((choice,), frozenset([name]), tuple(other for other in choice.weights if other is not name))
        for choice in choices
        for name in choice.weights
    ]
    found: set[Name] = set()
    for group in plan(choices, unknowns):
        held = dict.fromkeys(name for choice in group for name in choice.weights)
        if len(group) > 1:
            needs = tuple(name for name in held if name in found)
            moves.append(_Move(tuple(group), frozenset(held.keys() - found), needs))
        found.update(held)
    return moves


def _routes(moves: Sequence[_Move], known: Collection[Name]) -> dict[Name, list[_Move]]:
    """The shortest to each unknown, with its moves in order."""
    routes: dict[Name, list[_Move]] = {name: [] for name in known}
    open_moves = [move for move in moves if move.finds.isdisjoint(known)]
    while True:
        candidates = [
            list(dict.fromkeys([*(earlier for name in move.needs for earlier in routes[name]), move]))
            for move in open_moves
            if all(name in routes for name in move.needs)
        ]
        if not candidates:
            return routes
        best = min(candidates, key=_effort)
        routes |= dict.fromkeys(best[-1].finds, best)
        open_moves = [move for move in open_moves if move.finds.isdisjoint(best[-1].finds)]


def _effort(route: Sequence[_Move]) -> tuple[int, ...]:
    """A moment centre that is no joint has to be found, so it counts against its equation."""
    equations = [choice for move in route for choice in move.equations]
    crossings = sum(choice.is_crossing for choice in equations)
    bodies = {choice.body for choice in equations}
    moments = sum(choice.axis == "moment" for choice in equations)
    return len(equations) + 2 * crossings, len(bodies), moments
