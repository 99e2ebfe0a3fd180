"""One member of a frame laid level, with all that acts on it resolved along and across it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE, INTENSITY, MOMENT, Dimension
from ...algebra.vectors import RIGHT, UP, Direction, Point
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.equilibrium.resultants import pictures
from ...mechanics.equilibrium.span import Span
from ...mechanics.equilibrium.sums import component, force_terms, moment_terms, signed, with_values
from ...mechanics.working.defining import summed
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, LineLoad, Member
from ...trace.body import Action, ActionRole, Couple, Force
from ...trace.equations import Derivation
from ...trace.formula import Formula, Name, Quantity, times, value_of
from ...trace.roles import MEMBER_LENGTH
from ...trace.scene import Mark
from ...trace.steps import Evaluate, Isolate, Landmark, Step
from . import reasons
from .bodies import Bodies
from .connectivity import RigidJoint
from .loading import action_at
from .problem import Frame, MemberLoad
from .roles import (
    END_COUPLE,
    END_FORCE_X,
    END_FORCE_Y,
    FORCE_ACROSS,
    FORCE_ALONG,
    INTENSITY_ACROSS,
    INTENSITY_ALONG,
)

Terms = list[tuple[int, Formula]]


def _level(size: Exact, way: Direction, name: Name | None, at: Exact, role: ActionRole) -> Force:
    return Force(Quantity(size, FORCE), way, Point(at), role, name, is_reversed=way.x + way.y == -1)


class Beyond(NamedTuple):
    """What lies beyond one end of a member, with every force on it known."""

    joint: str
    members: list[Member]
    actions: list[Action]


def beyond_ends(member: Member, bodies: Bodies, values: Mapping[Name, Exact]) -> Iterator[Beyond]:
    for knot in bodies.connectivity.ends(member):
        yield beyond(knot, member, bodies, values)


def beyond(knot: RigidJoint, member: Member, bodies: Bodies, values: Mapping[Name, Exact]) -> Beyond:
    knots, members = bodies.connectivity.reach(knot, member)
    actions = [action for each in knots for action in bodies.on[each]]
    actions += [action for each in members for action in bodies.loading.actions[each]]
    return Beyond(knot.joint, members, with_values(actions, values, bodies.frame.order))


class LaidLevel:
    """`steps` lead to `span`. With no `ends`, it has only the loads between its joints.

    The forces at each end come from what lies beyond that end, so the two ends check each other.
    """

    def __init__(self, member: Member, frame: Frame, names: Names, ends: Iterable[Beyond] = ()) -> None:
        self.member, self.frame, self.order, self.names = member, frame, frame.order, names
        self.is_turned = (member.direction.x, member.direction.y) != (RIGHT.x, RIGHT.y)
        self._actions: list[Action] = []
        self._line_loads: list[LineLoad] = []
        self._resolved: list[Derivation] = []
        self._landmarks = {
            ZERO: Landmark("point", name=member.start),
            member.length: Landmark("point", name=member.end),
        }
        self.steps: list[Step] = list(self._length())
        for end, at in zip(ends, (ZERO, member.length), strict=False):
            self.steps += self._end(end, at)
        has_ends = bool(self._resolved)
        loads = [each for each in self.frame.member_loads if each.member is member]
        for load in loads:
            self._load(load)
        if self._resolved:
            facts = {
                "is_projected": any(each.projection is not None for each in loads),
                "has_ends": has_ends,
                "has_spreads": bool(self._line_loads),
            }
            self.steps.append(Evaluate(reasons.AlongAndAcross(**facts), tuple(self._resolved)))
        marks = (Mark(member.start, Point(ZERO)), Mark(member.end, Point(member.length)))
        stations = tuple(each for each in self.frame.stations[member] if each in self._landmarks)
        lines = tuple(sorted(self._line_loads, key=lambda load: stations.index(load.start)))
        self.span = Span(stations, tuple(self._actions), lines, (), marks, self._landmarks, self.order)

    def isolated(self) -> Isolate:
        span = self.span
        body = span.body(0, len(span.stations) - 1, span.in_order(span.actions), pictures(span))
        return Isolate(reasons.IsolateMember(is_turned=self.is_turned), body)

    def _length(self) -> Iterator[Step]:
        member = self.member
        if member.direction.is_inclined:
            run, rise = (
                self.order.magnitude(part * member.length)[1]
                for part in (member.direction.x, member.direction.y)
            )
            working = by_pythagoras(
                self.names.of(MEMBER_LENGTH, member.start, member.end), (run, rise), member.length
            )
            shares = (component(member.direction, axis, self.order) for axis in "xy")
            facts = {"tilt": member.direction.tilt, "shares": [share[1] for share in shares if share]}
            yield Evaluate(reasons.MemberLength(**facts), (working,))

    def _end(self, end: Beyond, at: Exact) -> Iterator[Step]:
        joint, members, known = end
        sums = (
            (END_FORCE_X, RIGHT, force_terms(known, "x", self.order)),
            (END_FORCE_Y, UP, force_terms(known, "y", self.order)),
            (END_COUPLE, 1, moment_terms(known, self.frame.joints[joint], self.order)),
        )
        working, forces = [], []
        for role, sense, found in sums:
            if terms := signed(found, 1):
                derivation = summed(self.names.of(role, joint), terms, sense)
                assert derivation.result
                working.append(derivation)
                sign, size = self.order.magnitude(derivation.result.value)
                if size and isinstance(sense, Direction):
                    forces.append((Quantity(size, FORCE), sense.signed(sign)))
                elif size:
                    self._actions.append(
                        Couple(
                            Quantity(size, MOMENT),
                            sign,
                            Point(at),
                            "joint",
                            derivation.result.name,
                            is_reversed=sign < 0,
                        )
                    )
        if working:
            yield Evaluate(reasons.EndForces(joint=joint, members=members), tuple(working))
        self._actions += (_level(*part, at, "joint") for part in self._parts(forces, joint, FORCE))

    def _load(self, given: MemberLoad) -> None:
        load = given.load
        if isinstance(load, CoupleLoad):
            self._actions.append(couple := action_at(load, Point(load.root)))
            self._landmarks.setdefault(load.root, Landmark("couple", couple.size))
        elif isinstance(load, LineLoad):
            size: Formula = Quantity(load.intensity, INTENSITY)
            if given.projection is not None:
                size = times(size, self._projection(load.direction, given.projection))
            index = self._next_index()
            for intensity, way, _ in self._parts([(size, load.direction)], index, INTENSITY):
                self._line_loads.append(replace(load, intensity=intensity, direction=way))
            self._landmarks.setdefault(load.start, Landmark("load_start"))
            self._landmarks.setdefault(load.end, Landmark("load_end"))
        else:
            index = self._next_index()
            parts = self._parts([(Quantity(load.size, FORCE), load.direction)], index, FORCE)
            self._actions += (_level(*part, load.root, "load") for part in parts)
            self._landmarks.setdefault(load.root, Landmark("load_point"))

    def _next_index(self) -> str:
        """Joints may be numbered too."""
        while (index := self.names.next_index("resolved")) in self.frame.joints:
            pass
        return index

    def _projection(self, direction: Direction, share: Exact) -> Formula:
        part = (
            None
            if direction.is_inclined
            else component(self.member.direction, "x" if direction.y else "y", self.order)
        )
        return part[1] if part and part[1] else Quantity(share)

    def _parts(
        self, forces: Sequence[tuple[Formula, Direction]], subscript: str, dimension: Dimension
    ) -> Iterator[tuple[Exact, Direction, Name | None]]:
        """Their total along the member and across it, each with its way once the member is level."""
        roles = (FORCE_ALONG, FORCE_ACROSS) if dimension == FORCE else (INTENSITY_ALONG, INTENSITY_ACROSS)
        for role, sense in zip(roles, (RIGHT, UP), strict=True):
            terms = [term for size, way in forces for term in self._terms(size, way, sense is UP)]
            if not terms:
                continue
            derivation = summed(self.names.of(role, subscript=subscript), terms)
            assert derivation.result
            name: Name | None = derivation.result.name
            if self.is_turned or any(way.is_inclined for _, way in forces):
                self._resolved.append(derivation)
            elif subscript in self.frame.joints:
                name = self.names.of(END_FORCE_X if sense is RIGHT else END_FORCE_Y, subscript)
            else:
                name = None
            value = derivation.result.value
            # A varying load keeps its own sign, and points as its factor does.
            factor = value / value_of(forces[0][0], {}) if value.varies else value
            sign = self.order.magnitude(factor)[0]
            if value:
                yield value * sign, sense.signed(sign), name

    def _terms(self, size: Formula, way: Direction, is_across: bool) -> Terms:
        axis = self.member.direction
        share = (axis.turned() if is_across else axis).dot(way)
        if share in (ZERO, 1, -1):
            return [(1 if share == 1 else -1, size)] if share else []
        terms = []
        # Across the member, its own x and y change places and x changes sign.
        for own, other, sign in (
            (("x", "y", -1), ("y", "x", 1)) if is_across else (("x", "x", 1), ("y", "y", 1))
        ):
            first, second = component(way, own, self.order), component(axis, other, self.order)
            if first and second:
                terms.append((sign * first[0] * second[0], times(size, first[1], second[1])))
        return terms
