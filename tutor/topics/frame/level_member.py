"""One member of a frame laid level as a beam, with all that acts on it resolved along and across it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE, INTENSITY, MOMENT
from ...algebra.vectors import RIGHT, UP, Direction, Point
from ...mechanics.equilibrium.resultants import pictures
from ...mechanics.equilibrium.span import Span
from ...mechanics.working.defining import summed
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, LineLoad, Member, PointLoad
from ...trace.body import Action, ActionRole, Couple, Force, FreeBody
from ...trace.equations import Derivation, Result
from ...trace.formula import Formula, Name, Quantity, value_of
from ...trace.roles import BENDING_MOMENT, SHEAR_FORCE, Role
from ...trace.scene import Mark
from ...trace.steps import Evaluate, Landmark, Step
from . import reasons
from .bodies import FreeBodies
from .connectivity import START, ends_of
from .end_forces import EndForces, end_forces
from .loading import action_at
from .problem import Frame, MemberLoad
from .resolving import ACROSS, ALONG, Directed, LocalAxis, projection_factor, resolved_terms
from .roles import END_FORCE_X, END_FORCE_Y


class Source(NamedTuple):
    """A result that enters one internal force, from the station `at` onwards."""

    name: Name
    internal_force: Role
    at: Exact


@dataclass(frozen=True)
class LevelMember:
    """`steps` find the `length` of an inclined member, and resolve its loads.

    `end_steps` find what acts on its ends, if the `span` has that, and resolve it too.
    """

    member: Member
    span: Span
    steps: Sequence[Step]
    end_steps: Sequence[Step]
    length: Name | None
    sources: Sequence[Source]

    def body(self) -> FreeBody:
        span = self.span
        return span.body(0, len(span.stations) - 1, span.in_order(span.actions), pictures(span))

    def sources_of(self, internal_force: Role, segment_start: Exact | None = None) -> list[Name]:
        """The results that V, M or N rests on in one segment, or else anywhere along the member."""
        rank = self.span.rank
        last = rank[self.span.stations[-2] if segment_start is None else segment_start]
        entering = (BENDING_MOMENT, SHEAR_FORCE) if internal_force is BENDING_MOMENT else (internal_force,)
        names = [
            source.name
            for source in self.sources
            if source.internal_force in entering and rank[source.at] <= last
        ]
        return [self.length, *names] if self.length else names


def with_end_forces(member: Member, bodies: FreeBodies, values: Mapping[Name, Exact]) -> LevelMember:
    """The forces at each end come from what lies beyond that end, so the two ends check each other."""
    ends = [end_forces(end, bodies, values) for end in ends_of(member)]
    return laid_level(member, bodies, ends)


def laid_level(member: Member, bodies: FreeBodies, ends: Sequence[EndForces] = ()) -> LevelMember:
    """With no `ends`, it has only the loads between its joints."""
    frame, finding_length = bodies.frame, bodies.loading.lengths.get(member)
    length = next(iter(finding_length.found)) if finding_length else None
    beam = _Beam(member, frame, bodies.names)
    end_steps = [step for forces in ends for step in forces.steps]
    for forces in ends:
        beam.add_end(forces)
    if beam.working:
        reason = reasons.AlongAndAcross(is_projected=False, has_ends=True, has_spreads=False)
        end_steps.append(Evaluate(reason.for_only(beam.working), tuple(beam.working)))

    beam.working = []
    loads = [given for given in frame.member_loads if given.member is member]
    for given in loads:
        beam.add_load(given)
    steps: list[Step] = [finding_length] if finding_length else []
    if beam.working:
        is_projected = any(given.projection is not None for given in loads)
        reason = reasons.AlongAndAcross(is_projected=is_projected, has_ends=False, has_spreads=True)
        steps.append(Evaluate(reason.for_only(beam.working), tuple(beam.working)))
    return LevelMember(member, beam.span(), steps, [*end_steps, *beam.unneeded_steps()], length, beam.sources)


def _is_turned(member: Member) -> bool:
    return (member.direction.x, member.direction.y) != (RIGHT.x, RIGHT.y)


class _Component(NamedTuple):
    """As it acts on the level member. It has no `name` if there was nothing to resolve."""

    size: Exact
    direction: Direction
    name: Name | None

    def as_force(self, at: Exact, role: ActionRole) -> Force:
        is_reversed = self.direction.x + self.direction.y == -1
        size = Quantity(self.size, FORCE)
        return Force(size, self.direction, Point(at), role, self.name, is_reversed=is_reversed)


@dataclass
class _Beam:
    """Gathers what acts on the level member, with the `working` that resolves it."""

    member: Member
    frame: Frame
    names: Names
    actions: list[Action] = field(default_factory=list)
    line_loads: list[LineLoad] = field(default_factory=list)
    landmarks: dict[Exact, Landmark] = field(default_factory=dict)
    working: list[Derivation] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)
    unneeded: list[Derivation] = field(default_factory=list)

    def unneeded_steps(self) -> list[Step]:
        """A load that is square to an upright member needs no resolving, but a student may give its part."""
        reason = reasons.AlongAndAcross(is_projected=False, has_ends=False, has_spreads=bool(self.line_loads))
        return [Evaluate(reason.for_only(self.unneeded), tuple(self.unneeded))] if self.unneeded else []

    def span(self) -> Span:
        member = self.member
        marks = Mark(member.start, Point(ZERO)), Mark(member.end, Point(member.length))
        landmarks = self.landmarks | {mark.at.x: Landmark("point", name=mark.name) for mark in marks}
        stations = tuple(station for station in self.frame.stations[member] if station in landmarks)
        line_loads = tuple(sorted(self.line_loads, key=lambda load: stations.index(load.start)))
        return Span(stations, tuple(self.actions), line_loads, (), marks, landmarks, self.frame.order)

    def add_end(self, forces: EndForces) -> None:
        joint = forces.end.joint
        at = ZERO if forces.end.side == START else self.member.length
        self.sources += [Source(name, BENDING_MOMENT, at) for name in forces.couple.sources]
        if forces.couple.working:
            self._add_end_couple(forces.couple.working.outcome, at)

        sums = ((forces.horizontal, RIGHT), (forces.vertical, UP))
        acting = [
            self._as_it_acts(total.working.outcome, sense)
            for total, sense in sums
            if total.working and total.working.outcome.value
        ]
        for axis, role_if_level in ((ALONG, END_FORCE_X), (ACROSS, END_FORCE_Y)):
            direction = axis.in_plane(self.member)
            sources = [name for total, sense in sums if direction.dot(sense) for name in total.sources]
            self.sources += [Source(name, axis.internal_force, at) for name in sources]
            if part := self._resolve(acting, axis, self.names.of(axis.force_role, joint), at, sources):
                # On a member that lies level already, the arrows keep the letters X and Y.
                name = part.name or self.names.of(role_if_level, joint)
                self.actions.append(part._replace(name=name).as_force(at, "joint"))

    def _add_end_couple(self, couple: Result, at: Exact) -> None:
        turn, size = self.frame.order.magnitude(couple.value)
        if size:
            moment = Quantity(size, MOMENT)
            self.actions.append(Couple(moment, turn, Point(at), "joint", couple.name, is_reversed=turn < 0))

    def _as_it_acts(self, force: Result, sense: Direction) -> Directed:
        sign, size = self.frame.order.magnitude(force.value)
        symbol = force.name if sign > 0 else -force.name
        return Directed(Quantity(size, FORCE, symbol=symbol), sense.signed(sign))

    def add_load(self, given: MemberLoad) -> None:
        load = given.load
        if isinstance(load, CoupleLoad):
            couple = action_at(load, Point(load.root))
            self.actions.append(couple)
            self.landmarks.setdefault(load.root, Landmark("couple", couple.size))
        elif isinstance(load, LineLoad):
            self._add_line_load(load, given.projection)
        else:
            self._add_point_load(load)

    def _add_point_load(self, load: PointLoad) -> None:
        force = Directed(Quantity(load.size, FORCE), load.direction)
        index = self._next_index()
        for axis in (ALONG, ACROSS):
            if part := self._resolve([force], axis, self.names.of(axis.force_role, index=index), load.root):
                self.actions.append(part.as_force(load.root, "load"))
        self.landmarks.setdefault(load.root, Landmark("load_point"))

    def _add_line_load(self, load: LineLoad, projection: Exact | None) -> None:
        intensity: Formula = Quantity(load.intensity, INTENSITY)
        if projection is not None:
            intensity *= projection_factor(self.member, load.direction, projection, self.frame.order)
        index = self._next_index()
        for axis in (ALONG, ACROSS):
            name = self.names.of(axis.intensity_role, index=index)
            if part := self._resolve([Directed(intensity, load.direction)], axis, name, load.start):
                self.line_loads.append(replace(load, intensity=part.size, direction=part.direction))
        self.landmarks.setdefault(load.start, Landmark("load_start"))
        self.landmarks.setdefault(load.end, Landmark("load_end"))

    def _next_index(self) -> str:
        """Joints may be numbered too."""
        index = self.names.next_index("resolved")
        while index in self.frame.joints:
            index = self.names.next_index("resolved")
        return index

    def _resolve(
        self, forces: Sequence[Directed], axis: LocalAxis, name: Name, at: Exact, uses: Sequence[Name] = ()
    ) -> _Component | None:
        """Their total on one axis, unless that is zero."""
        order = self.frame.order
        terms = resolved_terms(forces, self.member, axis, order)
        if not terms:
            return None
        working = summed(name, terms).using(*uses)
        is_shown = _is_turned(self.member) or any(force.direction.is_inclined for force in forces)
        is_square = not (self.member.direction.is_inclined or any(it.direction.is_inclined for it in forces))
        if is_shown and is_square and not name.place:
            self.unneeded.append(working)
        elif is_shown:
            self.working.append(working)
            self.sources.append(Source(name, axis.internal_force, at))
        value = working.outcome.value
        if not value:
            return None
        # A varying load keeps its own sign, and points as its factor does.
        factor = value / value_of(forces[0].size, {}) if value.varies else value
        sign, _ = order.magnitude(factor)
        return _Component(value * sign, axis.when_level.signed(sign), name if is_shown else None)
