"""Choosing which joints and sections to take, and in what order. It solves nothing."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from heapq import heapify, heappop, heappush
from itertools import combinations
from typing import Literal

from ...algebra.matrix import generic, roughly_independent
from ...algebra.work_budget import spend
from ...trace.body import Force
from ...trace.formula import Name
from .cuts import sides_cutting
from .model import Side, TrussModel

# A section through more members than this is not one that a teacher would draw.
_MOST_CUT = 5
_MOST_CUTS_IN_A_ROW = 3
_NOISE = 1e-9

Vector = Sequence[float]


@dataclass(frozen=True)
class Move:
    """One free body, with the unknowns that it `finds`. For `together`, `sums` are joints with their axes."""

    kind: Literal["joint", "section", "together"]
    side: Side
    finds: tuple[Name, ...]
    sums: tuple[tuple[str, Literal["x", "y"]], ...] = ()


class Router:
    """`known` grows as moves are chosen. Floats are enough to tell which equations are independent."""

    def __init__(self, web: TrussModel, known: Iterable[Name]) -> None:
        self.web, self.known = web, set(known)
        self._sides = cache(self._sides_cutting)
        self._effect = cache(self._effect_of)
        self._float = cache(lambda value: float(generic(value)))
        self._forces = cache(web.forces)
        places = [complex(*map(self._float, at.in_plane)) for at in web.truss.joints.values()]
        self._origin, self._size = places[0], max(abs(each - places[0]) for each in places)

    def by_joints(self, from_the_right: bool = False) -> Iterator[Move]:
        """Every unknown. Where no joint will do, a section opens the way, or else the rest go together."""
        count = len(self.web.member_of) + len(self.web.reactions)
        yield from self.sweep(from_the_right)
        while len(self.known) < count:
            yield self._taken(self._opening() or self._together())
            yield from self.sweep(from_the_right)

    def sweep(self, from_the_right: bool = False) -> Iterator[Move]:
        """Joints with one or two unknowns, for as long as there are any."""
        rank = {name: -place if from_the_right else place for name, place in self.web.rank.items()}
        waiting = [(place, name) for name, place in rank.items()]
        heapify(waiting)
        while waiting:
            joint = heappop(waiting)[1]
            unknowns = self._unknowns(side := frozenset([joint]), self.known)
            if 0 < len(unknowns) <= 2 and len(
                _independent([self._effect(f)[:2] for f in unknowns.values()])
            ) == len(unknowns):
                yield self._taken(Move("joint", side, tuple(unknowns)))
                for other in self.web.pulls[joint]:
                    heappush(waiting, (rank[other], other))

    def by_sections(self, wanted: Sequence[Name]) -> list[Move] | None:
        """None if some member is beyond the reach of a few cuts."""
        moves: list[Move] = []
        for name in wanted:
            if name in self.known:
                continue
            routes = (self._route(name, depth, wanted, {}) for depth in range(_MOST_CUTS_IN_A_ROW))
            route = next(filter(None, routes), None)
            if route is None:
                return None
            for _, side in route:
                if finds := self._yields(side, [*dict(route), *wanted]):
                    moves.append(self._taken(Move("section", side, finds)))
        return moves

    def _taken(self, move: Move) -> Move:
        self.known |= set(move.finds)
        return move

    def _route(
        self,
        name: Name,
        depth: int,
        wanted: Sequence[Name],
        seen: dict[tuple[Name, int], list[tuple[Name, Side]] | None],
    ) -> list[tuple[Name, Side]] | None:
        """The fewest cuts that lead to it, with at most `depth` rounds of other members found first."""
        if (name, depth) in seen:
            return seen[name, depth]
        routes = []
        for side in self._sides(name):
            others = [
                each
                for each in self._unknowns(side, self.known)
                if each is not name and each in self.web.member_of
            ]
            helpers = {
                each: way for each in others if depth and (way := self._route(each, depth - 1, wanted, seen))
            }
            for chosen in (
                group for size in range(len(helpers) + 1) for group in combinations(helpers, size)
            ):
                if self._isolates(side, name, {*self.known, *chosen}):
                    routes.append(
                        [*dict(step for each in chosen for step in helpers[each]).items(), (name, side)]
                    )
                    break

        def effort(route: list[tuple[Name, Side]]) -> tuple[int, ...]:
            side, cuts = route[-1][1], len({each for _, each in route})
            gain = len(self._yields(side, wanted, dict(route[:-1])))
            outer = sum(force.role != "member" for force in self._forces(side))
            return cuts, -gain, len(route), len(self._forces(side)) - outer, outer, len(side)

        seen[name, depth] = min(routes, key=effort, default=None)
        return seen[name, depth]

    def _yields(
        self, side: Side, wanted: Collection[Name], also_known: Iterable[Name] = ()
    ) -> tuple[Name, ...]:
        known = {*also_known, *self.known}
        return tuple(n for n in self._unknowns(side, known) if n in wanted and self._isolates(side, n, known))

    def _opening(self) -> Move | None:
        whole = self.web.whole
        if finds := self._yields(whole, self.web.reactions):
            return Move("section", whole, finds)
        for name in self.web.member_of:
            if name not in self.known and (route := self._route(name, 0, (), {})):
                return Move("section", route[0][1], (name,))
        return None

    def _together(self) -> Move:
        forces = {joint: self._unknowns(frozenset([joint]), self.known) for joint in self.web.rank}
        names = tuple(dict.fromkeys(name for own in forces.values() for name in own))
        axes: tuple[Literal["x", "y"], ...] = ("x", "y")
        sums = [(joint, axis) for joint, own in forces.items() if own for axis in axes]
        rows = [
            [
                self._effect(forces[joint][name])[axis == "y"] if name in forces[joint] else 0.0
                for name in names
            ]
            for joint, axis in sums
        ]
        kept = tuple(sums[index] for index in _independent(rows))
        return Move("together", frozenset(joint for joint, _ in kept), names, kept)

    def _unknowns(self, side: Side, known: Collection[Name]) -> dict[Name, Force]:
        return {f.size: f for f in self._forces(side) if isinstance(f.size, Name) and f.size not in known}

    def _isolates(self, side: Side, name: Name, known: Collection[Name]) -> bool:
        """Whether some sum holds it, and no other unknown."""
        spend(100)
        forces = self._unknowns(side, known)
        own = forces.pop(name)
        return len(forces) in _independent([self._effect(force) for force in (*forces.values(), own)])

    def _sides_cutting(self, name: Name) -> list[Side]:
        member = self.web.member_of[name]
        return sides_cutting(self.web.pulls, member.start, member.end, _MOST_CUT)

    def _effect_of(self, force: Force) -> Vector:
        x, y = self._float(force.direction.x), self._float(force.direction.y)
        at = (complex(*map(self._float, force.at.in_plane)) - self._origin) / self._size
        return x, y, at.real * y - at.imag * x


def needed(web: TrussModel, moves: Sequence[Move], wanted: Iterable[Name]) -> list[Move]:
    """Only those that lead to what is wanted."""
    open_, kept = set(wanted), []
    for move in reversed(moves):
        if open_ & set(move.finds):
            kept.append(move)
            sides = [frozenset([joint]) for joint in move.side] if move.sums else [move.side]
            open_ |= {name for side in sides for name in web.unknowns(side, ())}
    return kept[::-1]


def _independent(vectors: Sequence[Vector]) -> list[int]:
    return roughly_independent((dict(enumerate(each)) for each in vectors), _NOISE)
