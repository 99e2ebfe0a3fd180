"""Choosing which joints and sections to take, and in what order. It solves nothing."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from heapq import heapify, heappop, heappush
from itertools import combinations
from typing import Literal, NamedTuple

from ...algebra.matrix import generic, roughly_independent
from ...algebra.vectors import Point
from ...algebra.work_budget import spend
from ...trace.body import Force
from ...trace.formula import Name
from .cuts import sides_cutting
from .model import Side, TrussModel, only, unknowns_among

Axis = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")

# A section through more members than this is not one that a teacher would draw.
_MOST_CUT = 5
# Nor is more than this worth it only to do without the reactions.
_USUAL_CUT = 3
_MOST_CUTS_IN_A_ROW = 3
_MOST_SLOPING = 3
_NOISE = 1e-9


class ForceSum(NamedTuple):
    joint: str
    axis: Axis


@dataclass(frozen=True)
class Move:
    """One free body, with the unknowns that it `finds`. Joints solved `together` list their `sums`."""

    kind: Literal["joint", "section", "together"]
    side: Side
    finds: tuple[Name, ...]
    sums: tuple[ForceSum, ...] = ()


class _Effect(NamedTuple):
    """That of a unit force, in floats."""

    x: float
    y: float
    moment: float


# Member forces in the order in which they are found, each with the side of the section that gives it.
_Route = list[tuple[Name, Side]]
# The best route to a member force at each depth.
_Searched = dict[tuple[Name, int], _Route | None]


class Router:
    """`known` grows as moves are chosen. Floats are enough to tell which equations are independent.

    With a member's force, that of any twin in the other half of a symmetrical truss becomes known.
    """

    def __init__(
        self, model: TrussModel, known: Iterable[Name], twins: Mapping[Name, Name] | None = None
    ) -> None:
        self.model, self.known, self._twins = model, set(known), twins or {}
        self._avoided: Side = frozenset()
        self._sides = cache(self._sides_cutting)
        self._effect = cache(self._effect_of)
        self._float = cache(lambda value: float(generic(value)))
        self._forces = cache(model.forces)
        places = [self._place(at) for at in model.truss.joints.values()]
        self._origin = places[0]
        self._size = max(abs(place - self._origin) for place in places)

    def clear_of_supports(self, wanted: Sequence[Name], method: str) -> list[Move] | None:
        """By free bodies that no reaction acts on, as a cantilever's are. None if those are not enough."""
        self._avoided = frozenset(self.model.reactions_at)
        if method == "sections":
            return self.by_sections(wanted, rounds=1)
        moves = needed(self.model, list(self.joint_by_joint()), wanted)
        return moves if self.known.issuperset(wanted) else None

    def by_joints(self, *, from_the_right: bool = False) -> Iterator[Move]:
        """Every unknown. Where no joint will do, a section opens the way, or else the rest go together."""
        count = len(self.model.member_of) + len(self.model.reactions)
        yield from self.joint_by_joint(from_the_right=from_the_right)
        while len(self.known) < count:
            yield self._taken(self._opening_section() or self._together())
            yield from self.joint_by_joint(from_the_right=from_the_right)

    def joint_by_joint(self, *, from_the_right: bool = False) -> Iterator[Move]:
        """Joints with one or two unknowns, for as long as there are any. An awkward one waits its turn."""
        priority = {joint: -rank if from_the_right else rank for joint, rank in self.model.rank.items()}
        waiting = [(False, place, joint) for joint, place in priority.items()]
        heapify(waiting)
        while waiting:
            was_put_off, place, joint = heappop(waiting)
            unknowns = self._unknowns(only(joint), self.known)
            if joint in self._avoided or not self._two_force_sums_give(unknowns.values()):
                continue
            if not was_put_off and self._is_awkward(joint, unknowns.values()):
                heappush(waiting, (True, place, joint))
                continue
            yield self._taken(Move("joint", only(joint), tuple(unknowns)))
            for neighbour in self.model.members_at[joint]:
                heappush(waiting, (False, priority[neighbour], neighbour))

    def _is_awkward(self, joint: str, unknowns: Collection[Force]) -> bool:
        """Even turned axes would need many angles there. For a few members, the nearest joint is best."""
        truss = self.model.truss
        if (
            len(truss.wanted) < len(truss.members)
            or sum(force.direction.is_inclined for force in unknowns) < 2
        ):
            return False
        return sum(force.direction.is_inclined for force in self._forces(only(joint))) > _MOST_SLOPING

    def by_sections(self, wanted: Sequence[Name], rounds: int = _MOST_CUTS_IN_A_ROW) -> list[Move] | None:
        """None if some member is beyond the reach of a few cuts."""
        moves: list[Move] = []
        for name in wanted:
            if name in self.known:
                continue
            routes = (self._route(name, depth, wanted, {}) for depth in range(rounds))
            route = next(filter(None, routes), None)
            if route is None:
                return None
            for _, side in route:
                if finds := self._yields(side, [*dict(route), *wanted]):
                    moves.append(self._taken(Move("section", side, finds)))
        return moves

    def _taken(self, move: Move) -> Move:
        self.known.update(move.finds, (self._twins.get(name, name) for name in move.finds))
        return move

    def _two_force_sums_give(self, forces: Collection[Force]) -> bool:
        if len(forces) not in (1, 2):
            return False
        directions = [(effect.x, effect.y) for effect in map(self._effect, forces)]
        return len(_independent(directions)) == len(forces)

    def _route(self, name: Name, depth: int, wanted: Sequence[Name], searched: _Searched) -> _Route | None:
        """The fewest cuts that lead to it, with at most `depth` rounds of other members found first."""
        if (name, depth) not in searched:
            routes = []
            for side in self._sides(name):
                to_others = self._routes_to_others(side, name, depth - 1, wanted, searched) if depth else {}
                if route := self._route_through(side, name, to_others):
                    routes.append(route)
            searched[name, depth] = min(routes, key=partial(self._effort, wanted), default=None)
        return searched[name, depth]

    def _routes_to_others(
        self, side: Side, name: Name, depth: int, wanted: Sequence[Name], searched: _Searched
    ) -> dict[Name, _Route]:
        """To the other unknown members that this section cuts."""
        routes = {}
        for other in self._unknowns(side, self.known):
            is_other_member = other is not name and other in self.model.member_of
            if is_other_member and (route := self._route(other, depth, wanted, searched)):
                routes[other] = route
        return routes

    def _route_through(self, side: Side, name: Name, to_others: Mapping[Name, _Route]) -> _Route | None:
        """With as few of the others found first as will let this section isolate it."""
        for count in range(len(to_others) + 1):
            for found_first in combinations(to_others, count):
                if self._isolates(side, name, {*self.known, *found_first}):
                    earlier = dict(section for other in found_first for section in to_others[other])
                    return [*earlier.items(), (name, side)]
        return None

    def _effort(self, wanted: Sequence[Name], route: _Route) -> tuple[int, ...]:
        """The fewest cuts come first, then the most wanted members, and then the simplest free body."""
        *earlier, (_, last_side) = route
        cuts = len({side for _, side in route})
        wanted_found = len(self._yields(last_side, wanted, dict(earlier)))
        forces = self._forces(last_side)
        members_cut = sum(force.role == "member" for force in forces)
        return cuts, -wanted_found, len(route), members_cut, len(forces) - members_cut, len(last_side)

    def _yields(
        self, side: Side, wanted: Collection[Name], also_known: Iterable[Name] = ()
    ) -> tuple[Name, ...]:
        """Those of the wanted that this free body can give one at a time."""
        known = {*also_known, *self.known}
        unknowns = self._unknowns(side, known)
        return tuple(name for name in unknowns if name in wanted and self._isolates(side, name, known))

    def _opening_section(self) -> Move | None:
        whole = self.model.whole
        if finds := self._yields(whole, self.model.reactions):
            return Move("section", whole, finds)
        for name in self.model.member_of:
            if name not in self.known and (route := self._route(name, 0, (), {})):
                ((_, side),) = route
                return Move("section", side, (name,))
        return None

    def _together(self) -> Move:
        """All the unknowns that are left, with as many independent equations."""
        at_joint = {joint: self._unknowns(only(joint), self.known) for joint in self.model.rank}
        names = tuple(dict.fromkeys(name for unknowns in at_joint.values() for name in unknowns))
        sums = [ForceSum(joint, axis) for joint, unknowns in at_joint.items() if unknowns for axis in AXES]
        rows = []
        for joint, axis in sums:
            effects = {name: self._effect(force)[AXES.index(axis)] for name, force in at_joint[joint].items()}
            rows.append([effects.get(name, 0.0) for name in names])
        kept = tuple(sums[index] for index in _independent(rows))
        return Move("together", frozenset(joint for joint, _ in kept), names, kept)

    def _unknowns(self, side: Side, known: Collection[Name]) -> dict[Name, Force]:
        return unknowns_among(self._forces(side), known)

    def _isolates(self, side: Side, name: Name, known: Collection[Name]) -> bool:
        """Whether some sum holds it and no other unknown, as when its effect is independent of theirs."""
        spend(100)
        others = self._unknowns(side, known)
        own = others.pop(name)
        effects = [self._effect(force) for force in (*others.values(), own)]
        return len(effects) - 1 in _independent(effects)

    def _sides_cutting(self, name: Name) -> list[Side]:
        member = self.model.member_of[name]
        # The ground joins the supports, so one section may leave them all behind.
        graph = {
            joint: [*neighbours, *sorted(self._avoided - {joint})]
            if joint in self._avoided
            else list(neighbours)
            for joint, neighbours in self.model.members_at.items()
        }
        sides = sides_cutting(graph, member.start, member.end, _USUAL_CUT if self._avoided else _MOST_CUT)
        return [side for side in sides if side.isdisjoint(self._avoided)]

    def _place(self, at: Point) -> complex:
        return complex(self._float(at.x), self._float(at.y))

    def _effect_of(self, force: Force) -> _Effect:
        """Arms are shares of the truss's size, so that one tolerance serves forces and moments."""
        x, y = self._float(force.direction.x), self._float(force.direction.y)
        arm = (self._place(force.at) - self._origin) / self._size
        return _Effect(x, y, arm.real * y - arm.imag * x)


def needed(model: TrussModel, moves: Sequence[Move], wanted: Iterable[Name]) -> list[Move]:
    """Only those that lead to what is wanted."""
    required = set(wanted)
    kept: list[Move] = []
    for move in reversed(moves):
        if not required.isdisjoint(move.finds):
            kept.insert(0, move)
            required.update(met_by(model, move))
    return kept


def met_by(model: TrussModel, move: Move) -> list[Name]:
    """The reactions and member forces on its free bodies."""
    sides = [only(joint) for joint in model.in_order(move.side)] if move.kind == "together" else [move.side]
    return list(dict.fromkeys(name for side in sides for name in model.unknowns(side)))


def _independent(vectors: Sequence[Sequence[float]]) -> list[int]:
    return roughly_independent((dict(enumerate(vector)) for vector in vectors), _NOISE)
