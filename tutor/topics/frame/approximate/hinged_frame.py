"""A frame cut at its assumed hinges, and the free bodies that it falls into."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from typing import Literal, NamedTuple

from ....algebra.exact import ZERO, Exact
from ....algebra.vectors import Point
from ....model.structure import CoupleLoad, LineLoad, Member
from ....trace.body import Action, Couple, FreeBody
from ....trace.dimensioning import dimensions_between
from ....trace.formula import Name
from ....trace.roles import END_MOMENT
from ....trace.scene import DistributedLoad, Mark, Scene
from .. import inline_loads
from ..bodies import FreeBodies
from ..connectivity import END, START, MemberEnd, ends_of
from ..loading import action_at, picture_of
from ..positions import point_along
from ..roles import END_SHEAR, END_TENSION
from ..standing import MemberEndForces, moment_on, shear_on, tension_on
from . import INFLECTION_POINTS
from .hinges import assumed_hinges, free_ends, position_of
from .roles import MOMENT_AT_POINT, SHEAR_AT_POINT, TENSION_AT_POINT

PartKind = Literal["joint", "span", "end", "floor"]
# A frame with more members has most of its joints left to tables, and its diagrams drawn floor by floor.
_MOST_WORKED_OUT = 12


@dataclass(frozen=True, eq=False)
class CutPoint:
    """A hinge, or else the middle of a member that has none, where there is a `moment` too."""

    member: Member
    x: Exact
    at: Point
    label: str
    tension: Name
    shear: Name
    moment: Name | None

    def on(self, side: int) -> list[Action]:
        """What acts on the piece that has its START or its END here."""
        face = MemberEnd(self.member, side)
        actions: list[Action] = [shear_on(face, self.shear, self.at), tension_on(face, self.tension, self.at)]
        if self.moment:
            actions.append(Couple(self.moment, 1 if side == END else -1, self.at, "joint"))
        return actions


class MemberPiece(NamedTuple):
    """The piece of a member that has so many cuts before it, or with None the whole member."""

    member: Member
    rank: int | None


@dataclass(frozen=True, eq=False)
class Part:
    """A joint with its stubs, the span between two hinges, one stub alone, or several joints, as on a floor.

    `points` are what sentences call it by, and moments may be taken about its `centres`.
    """

    kind: PartKind
    points: tuple[str, ...]
    body: FreeBody
    centres: Mapping[str, Point] = field(default_factory=dict)
    member: Member | None = None


class HingedFrame:
    def __init__(self, bodies: FreeBodies) -> None:
        self.bodies, self.frame, self.names = bodies, bodies.frame, bodies.names
        self.hinges = assumed_hinges(bodies.connectivity)

    @property
    def is_large(self) -> bool:
        return len(self.frame.members) > _MOST_WORKED_OUT

    @property
    def has_sideways_load(self) -> bool:
        loads = [given.load for given in self.frame.joint_loads] + [it.load for it in self.frame.member_loads]
        return any(not isinstance(load, CoupleLoad) and load.direction.x for load in loads)

    def is_loaded(self, member: Member) -> bool:
        return any(given.member is member for given in self.frame.member_loads)

    def changes(self, member: Member) -> tuple[bool, bool]:
        """Whether its loads change its N, and whether they change its V."""
        loads = (given.load for given in self.frame.member_loads if given.member is member)
        ways = [load.direction for load in loads if not isinstance(load, CoupleLoad)]
        along, across = member.direction, member.direction.turned()
        return any(along.dot(way) for way in ways), any(across.dot(way) for way in ways)

    @cached_property
    def end_forces(self) -> dict[MemberEnd, MemberEndForces]:
        """A force that no load changes has one name along the whole member."""
        found = {}
        for member in self.frame.members:
            forward, backward = (member.start, member.end), (member.end, member.start)
            first, last = (
                MemberEndForces(
                    *(self.names.of(role, *place) for role in (END_TENSION, END_SHEAR, END_MOMENT))
                )
                for place in (forward, backward)
            )
            changes_tension, changes_shear = self.changes(member)
            found[MemberEnd(member, START)] = first
            found[MemberEnd(member, END)] = MemberEndForces(
                last.tension if changes_tension else first.tension,
                last.shear if changes_shear else first.shear,
                last.moment,
            )
        return found

    @cached_property
    def cuts(self) -> dict[Member, list[CutPoint]]:
        """Every member has at least one. Those in girders are numbered first."""
        numbers = (str(number) for number in count(1) if str(number) not in self.frame.joints)
        found = {}
        for member in sorted(self.frame.members, key=self._reading_order):
            hinges = [*self.hinges[member], *free_ends(self.bodies.connectivity, member)]
            places = sorted(hinges, key=self.frame.order.size) or [member.length / 2]
            found[member] = [self._cut(member, x, numbers, is_hinge=bool(hinges)) for x in places]
        return found

    def _reading_order(self, member: Member) -> tuple[bool, float, float]:
        middle, size = point_along(self.frame, member, member.length / 2), self.frame.order.size
        return not self.hinges[member] or bool(member.direction.y), -size(middle.y), size(middle.x)

    def _cut(self, member: Member, x: Exact, numbers: Iterator[str], *, is_hinge: bool) -> CutPoint:
        at = point_along(self.frame, member, x)
        for end in ends_of(member):
            if x == position_of(end):
                return CutPoint(member, x, at, end.joint, *self.end_forces[end][:2], None)
        label = next(numbers) if self.frame.method.name == INFLECTION_POINTS else ""
        tension, shear, _ = self.end_forces[MemberEnd(member, START)]
        changes_tension, changes_shear = self.changes(member)
        if changes_tension:
            tension = self.names.of(TENSION_AT_POINT, label)
        if changes_shear:
            shear = self.names.of(SHEAR_AT_POINT, label)
        return CutPoint(
            member, x, at, label, tension, shear, None if is_hinge else self.names.of(MOMENT_AT_POINT, label)
        )

    @cached_property
    def unknowns(self) -> list[Name]:
        """The forces at the cuts."""
        cuts = (cut for own in self.cuts.values() for cut in own)
        return list(
            dict.fromkeys(name for cut in cuts for name in (cut.shear, cut.tension, cut.moment) if name)
        )

    def cut_beside(self, end: MemberEnd) -> CutPoint:
        return self.cuts[end.member][0 if end.side == START else -1]

    # The free bodies.

    @cached_property
    def joints(self) -> list[Part]:
        """From the top down and from left to right, with the supports last."""
        frame, size = self.frame, self.frame.order.size
        in_order = sorted(
            frame.joints,
            key=lambda joint: (
                joint in frame.supports,
                -size(frame.joints[joint].y),
                size(frame.joints[joint].x),
            ),
        )
        return [self.holding("joint", [joint]) for joint in in_order]

    @cached_property
    def spans(self) -> list[Part]:
        found = []
        for member, cuts in self.cuts.items():
            for rank in range(1, len(cuts)):
                first, last = cuts[rank - 1], cuts[rank]
                body = self._body(
                    [MemberPiece(member, rank)], [*first.on(START), *last.on(END)], [first, last]
                )
                centres = {last.label: last.at, first.label: first.at}
                points = first.label, last.label
                found.append(Part("span", points, self._without_idle_tension(body, member), centres, member))
        return found

    @cached_property
    def floors(self) -> list[Part]:
        """What stays together when only the columns are cut, and then when only the hinges are."""
        girders = [member for member in self.frame.members if member.direction.x]
        unhinged = [member for member, cuts in self.cuts.items() if cuts[0].moment]
        groups = dict.fromkeys((*self._joined_by(girders), *self._joined_by(unhinged)))
        return [self.holding("floor", joints) for joints in groups if len(joints) > 1]

    def _joined_by(self, members: Iterable[Member]) -> list[tuple[str, ...]]:
        """The joints in groups, from the top down."""
        in_order = [part.points[0] for part in self.joints]
        group_of = {joint: {joint} for joint in in_order}
        for member in members:
            merged = group_of[member.start] | group_of[member.end]
            group_of |= dict.fromkeys(merged, merged)
        return [tuple(joint for joint in in_order if joint in group) for group in group_of.values()]

    def holding(self, kind: PartKind, joints: Sequence[str]) -> Part:
        """These joints and the members between them, with a stub of each other member that meets them."""
        frame = self.frame
        ends = [end for end in self.end_forces if end.joint in joints]
        stubs = [end for end in ends if end.far_end.joint not in joints]
        stubs.sort(key=lambda end: frame.order.size(self.cut_beside(end).at.x))
        whole = [MemberPiece(end.member, None) for end in ends if end not in stubs and end.side == START]
        actions = self._actions_at(joints)
        actions += (action for end in stubs for action in self.cut_beside(end).on(end.far_end.side))
        cuts = list(map(self.cut_beside, stubs))
        body = self._body([*whole, *map(self._stub, stubs)], actions, cuts, joints)
        centres = {joint: frame.joints[joint] for joint in joints if kind == "joint"}
        return Part(kind, tuple(joints), body, centres | _labelled_points(cuts))

    def stub_alone(self, end: MemberEnd) -> Part:
        """From just inside its joint to the nearest cut."""
        cut, at, forces = self.cut_beside(end), self.frame.joints[end.joint], self.end_forces[end]
        actions = [*forces.as_forces(end, at), moment_on(forces.moment, at), *cut.on(end.far_end.side)]
        body = self._without_idle_tension(
            self._body([self._stub(end)], actions, [cut], [end.joint]), end.member
        )
        return Part("end", (end.joint, cut.label), body, {end.joint: at}, end.member)

    def _stub(self, end: MemberEnd) -> MemberPiece:
        return MemberPiece(end.member, 0 if end.side == START else len(self.cuts[end.member]))

    def _without_idle_tension(self, body: FreeBody, member: Member) -> FreeBody:
        changes_tension, _ = self.changes(member)
        idle = None if changes_tension else self.cuts[member][0].tension
        return body.with_actions(action for action in body.actions if action.size is not idle)

    def _actions_at(self, joints: Sequence[str]) -> list[Action]:
        """Their loads and reactions."""
        frame = self.frame
        loads = (applied for applied in frame.joint_loads if applied.joint in joints)
        actions = [action_at(applied.load, frame.joints[applied.joint]) for applied in loads]
        actions += (reaction for joint in joints for reaction in self.bodies.reactions.get(joint, ()))
        return actions

    def _body(
        self,
        pieces: Sequence[MemberPiece],
        actions: Sequence[Action],
        cuts: Sequence[CutPoint],
        joints: Iterable[str] = (),
    ) -> FreeBody:
        frame = self.frame
        loads: list[Action] = []
        pictures: list[DistributedLoad] = []
        bars = []
        for piece in pieces:
            start, end = (point_along(frame, piece.member, x) for x in self._bounds(piece))
            if start != end:
                bars.append((start, end))
                self._add_loads(piece, loads, pictures)
        marks = {joint: frame.joints[joint] for joint in joints} | _labelled_points(cuts)
        points = [*marks.values(), *(end for bar in bars for end in bar)]
        points += (load.at for load in loads if load.role == "load")
        points += (end for picture in pictures for end in (picture.start, picture.end))
        scene = Scene(
            bars=tuple(bars),
            distributed_loads=tuple(pictures),
            hinges=tuple(dict.fromkeys(cut.at for cut in cuts if not cut.moment)),
            marks=tuple(Mark(*mark) for mark in marks.items()),
            dimensions=dimensions_between(points, frame.order),
            is_level=False,
        )
        return FreeBody((*actions, *loads), scene)

    def _bounds(self, piece: MemberPiece) -> tuple[Exact, Exact]:
        member, rank = piece
        if rank is None:
            return ZERO, member.length
        places = [ZERO, *(cut.x for cut in self.cuts[member]), member.length]
        return places[rank], places[rank + 1]

    def _add_loads(self, piece: MemberPiece, loads: list[Action], pictures: list[DistributedLoad]) -> None:
        frame, size = self.frame, self.frame.order.size
        start, end = self._bounds(piece)
        for given in (given for given in frame.member_loads if given.member is piece.member):
            load = given.load
            if isinstance(load, LineLoad):
                load = replace(load, start=max(load.start, start, key=size), end=min(load.end, end, key=size))
                if size(load.end - load.start) > 0:
                    loads += inline_loads.of_load(frame, given, load)
                    pictures.append(picture_of(frame, given, load))
            elif piece.rank in (None, self._rank_of(piece.member, load.root)):
                loads += inline_loads.of_load(frame, given, load)

    def _rank_of(self, member: Member, x: Exact) -> int:
        """A load just at a cut goes with the stub there, and not with a span between hinges."""
        first, *others = (self.frame.order.size(x - cut.x) for cut in self.cuts[member])
        return (first > 0) + sum(beyond >= 0 for beyond in others)


def _labelled_points(cuts: Iterable[CutPoint]) -> dict[str, Point]:
    return {cut.label: cut.at for cut in cuts if cut.label}
