"""The fewest equations of equilibrium that lead to the forces which questions need."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ...mechanics.equilibrium.plan import Choice, plan
from ...trace.body import FreeBody
from ...trace.formula import Name


@dataclass(frozen=True, eq=False)
class _Move:
    """Equations that are solved together, once all that it `needs` is known."""

    equations: tuple[Choice, ...]
    finds: frozenset[Name]
    needs: tuple[Name, ...]

    @property
    def bodies(self) -> set[FreeBody]:
        return {choice.body for choice in self.equations}


def plan_for(
    wanted: Sequence[Name], choices: Sequence[Choice], unknowns: Sequence[Name]
) -> list[list[Choice]]:
    """As `plan`, but the wanted come first. Those that follow are solved only for the full answers."""
    moves = _moves(choices, unknowns) if wanted else []
    whole, *pieces = dict.fromkeys(choice.body for choice in choices)
    # The whole frame and just one of its pieces often give all that is wanted.
    on_one_piece = [[move for move in moves if move.bodies <= {whole, piece}] for piece in pieces]
    routes = [_route_to(wanted, some) for some in (*on_one_piece, moves)]
    most_found = max(len(_found_by(route).intersection(wanted)) for route in routes)
    best = min(
        (route for route in routes if len(_found_by(route).intersection(wanted)) == most_found), key=_effort
    )
    first = [list(move.equations) for move in best]
    rest = plan(choices, [name for name in unknowns if name not in _found_by(best)])
    return _body_by_body(first, set(), whole) + _body_by_body(rest, _found_by(best), whole)


def _found_by(route: Sequence[_Move]) -> set[Name]:
    return {name for move in route for name in move.finds}


def _route_to(wanted: Sequence[Name], moves: Sequence[_Move]) -> list[_Move]:
    """To as many of them as these moves can reach, the nearest first."""
    known: set[Name] = set()
    route: list[_Move] = []
    while True:
        routes = _routes(moves, known)
        reachable = [routes[name] for name in wanted if name in routes and name not in known]
        if not reachable:
            return route
        for move in min(reachable, key=_effort):
            if move.finds.isdisjoint(known) and known.issuperset(move.needs):
                route.append(move)
                known |= move.finds


def _body_by_body(groups: Sequence[list[Choice]], known: set[Name], first: FreeBody) -> list[list[Choice]]:
    """The same equations, in an order that leaves a body only when it has nothing more to give."""
    waiting, met = [], set(known)
    for group in groups:
        held = {name for choice in group for name in choice.weights}
        waiting.append(_Move(tuple(group), frozenset(held - met), tuple(held & met)))
        met |= held
    ordered, current, found = [], first, set(known)
    while waiting:
        ready = [move for move in waiting if found.issuperset(move.needs)]
        move = next((move for move in ready if move.bodies == {current}), ready[0])
        waiting.remove(move)
        ordered.append(list(move.equations))
        current, found = move.equations[-1].body, found | move.finds
    return ordered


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
    forces = sum(len(choice.body.actions) for choice in equations)
    return len(equations) + 2 * crossings, len(bodies), moments, forces
