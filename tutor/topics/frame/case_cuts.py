"""M and N in one case of the force method, or under a unit load, straight from the forces beside a cut."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.units import INTENSITY
from ...algebra.vectors import Direction
from ...errors import SelfCheckError
from ...mechanics.equilibrium.resultants import shape_of
from ...mechanics.equilibrium.sums import distance_to_cut, moment_terms, signed, with_values
from ...mechanics.internal_forces.kept_side import distance_from_cut
from ...mechanics.internal_forces.macaulay import moment_brackets, normal_brackets, terms_of
from ...mechanics.working.arithmetic import Signed
from ...model.structure import LineLoad, Member
from ...trace.body import Action, Force
from ...trace.equations import Derivation, Interval, Line
from ...trace.formula import Alias, Formula, Name, Quantity, added, number, times, value_of
from ...trace.rewriting import without_units
from ...trace.steps import Evaluate, Step
from .bodies import FreeBodies
from .case_reactions import reactions_in_brief
from .case_reasons import CaseCuts
from .level_member import laid_level
from .loading import action_at
from .parts import Part, parts_at
from .places import BEFORE, PAST, Face
from .positions import point_along
from .problem import MemberLoad
from .reactions import Reactions
from .resolving import projection_factor, terms_along


class Wanted(NamedTuple):
    """M or N over a segment of a member, which is known to have that `value`."""

    letter: str
    member: Member
    interval: Interval
    value: Exact


def statics_in_brief(
    bodies: FreeBodies, found: Reactions, wanted: Sequence[Wanted], *, case: str, is_unit: bool
) -> list[Step]:
    """The reactions, and then a line for each of the `wanted`. `case` is its number, if it has one."""
    working, pin_forces = [], []
    sides: dict[Member, int] = {}
    for member in dict.fromkeys(force.member for force in wanted):
        own = [force for force in wanted if force.member is member]
        choices = (_Side(part, bodies, found.values) for part in parts_at(Face(member, ZERO, PAST), bodies))
        side = min(choices, key=lambda choice: choice.effort(own))
        sides[member] = side.part.side
        pin_forces += side.part.unknowns
        for force in own:
            letter = force.letter.lower() if is_unit else force.letter
            name = Name(letter, ",".join(filter(None, (case, _place_of(force, own, bodies)))))
            line = Line((Alias(name, force.value), side.formula(force), Quantity(force.value)), "define")
            working.append(Derivation((line,), drops_unit_factors=True))
    reason = CaseCuts(
        letters=list(dict.fromkeys(force.letter for force in wanted)),
        before=[member for member, side in sides.items() if side == BEFORE],
        beyond=[member for member, side in sides.items() if side == PAST],
    )
    cuts = [Evaluate(reason, tuple(working))] if working else []
    return [*reactions_in_brief(bodies, found, pin_forces), *cuts]


def _place_of(force: Wanted, in_member: Sequence[Wanted], bodies: FreeBodies) -> str:
    """The letters at the ends of its segment, or else those of its member with the segment's number."""
    member, interval = force.member, force.interval
    letters = {x: letter for (on, x), letter in bodies.loading.letters.items() if on is member}
    letters |= {ZERO: member.start, member.length: member.end}
    if interval.start in letters and interval.end in letters:
        return letters[interval.start] + letters[interval.end]
    intervals = list(dict.fromkeys(other.interval for other in in_member))
    return f"{member.start}{member.end},{intervals.index(interval) + 1}"


@dataclass(frozen=True)
class _Side:
    """The `part` that a cut in its member leaves on one side. `values` hold the reactions and pin forces."""

    part: Part
    bodies: FreeBodies
    values: Mapping[Name, Exact]

    def effort(self, wanted: Sequence[Wanted]) -> tuple[bool, int, int]:
        """A load that varies along a curve is written from where it starts."""
        is_backwards = self.part.side == PAST and any(map(_is_curved, self._loads))
        at_pins = sum(action.role == "joint" for action in self.part.actions)
        return is_backwards, at_pins + sum(len(self._terms(force)) for force in wanted), at_pins

    def formula(self, force: Wanted) -> Formula:
        terms = self._terms(force)
        formula = without_units(added(terms))
        if value_of(formula, {}) != force.value:
            raise SelfCheckError(f"the two sides of a cut in {force.member.name} do not agree")
        return formula

    @property
    def _loads(self) -> list[MemberLoad]:
        return [given for given in self.bodies.frame.member_loads if given.member is self.part.face.member]

    def _terms(self, force: Wanted) -> list[Signed]:
        frame, member = self.bodies.frame, force.member
        known = with_values(self.part.actions, self.values, frame.order)
        at_joint = ZERO if self.part.side == BEFORE else member.length
        terms = self._of_actions(map(_unnamed, known), at_joint, force)
        if any(map(_is_curved, self._loads)):
            return terms + self._of_curved_loads(force, force.value - value_of(added(terms), {}))
        for given in self._loads:
            load = given.load
            if isinstance(load, LineLoad):
                terms += self._of_line_load(load, given.projection, force)
            elif self._is_kept(load.root, force):
                action = action_at(load, point_along(frame, member, load.root))
                terms += self._of_actions([action], load.root, force)
        return terms

    def _is_kept(self, x: Exact, force: Wanted) -> bool:
        rank = self.bodies.frame.stations[force.member].index
        is_before = rank(x) <= rank(force.interval.start)
        return is_before == (self.part.side == BEFORE)

    def _reach(self, x: Exact) -> Formula:
        """Between the cut and a place on this side of it."""
        return (
            distance_to_cut(x, self.bodies.frame.order) if self.part.side == BEFORE else distance_from_cut(x)
        )

    def _way(self, force: Wanted) -> Direction:
        """That in which a force on this side adds to it."""
        along = force.member.direction
        return along.turned() if force.letter == "M" else along.signed(self.part.side)

    def _of_actions(self, actions: Iterable[Action], x: Exact, force: Wanted) -> list[Signed]:
        """Their moment about that place on the member, and then that of their parts across it."""
        frame, acting = self.bodies.frame, list(actions)
        parts = signed(terms_along(acting, self._way(force), frame.order))
        if force.letter == "N":
            return parts
        centre = point_along(frame, force.member, x)
        terms = signed(moment_terms(acting, centre, frame.order), self.part.side)
        return terms + _each_times(parts, self._reach(x))

    def _of_line_load(self, load: LineLoad, projection: Exact | None, force: Wanted) -> list[Signed]:
        """A rectangle as high as its end that is far from the cut, and a triangle for the rest."""
        far, near = (load.start, load.end) if self.part.side == BEFORE else (load.end, load.start)
        if not self._is_kept(far, force):
            return []
        height, length = load.intensity.at(far), Quantity(load.end - load.start)
        rectangle = self._parts_of(height, load, projection, force)
        triangle = self._parts_of(load.intensity.at(near) - height, load, projection, force)
        is_moment, reach = force.letter == "M", self._reach(far)
        if self._is_kept(near, force):
            to_middle = self._reach((far + near) / 2) if is_moment else None
            to_centroid = self._reach((far + near * 2) / 3) if is_moment else None
            halved = _each_over(_each_times(triangle, length, to_centroid), number(2))
            return _each_times(rectangle, length, to_middle) + halved
        if is_moment:
            uniform = _each_over(_each_times(rectangle, reach**2), number(2))
            return uniform + _each_over(_each_times(triangle, reach**3), times(number(6), length))
        return _each_times(rectangle, reach) + _each_over(
            _each_times(triangle, reach**2), times(number(2), length)
        )

    def _parts_of(
        self, height: Exact, load: LineLoad, projection: Exact | None, force: Wanted
    ) -> list[Signed]:
        """Of that intensity, per length of the member, in the direction that adds to the force."""
        frame, member = self.bodies.frame, force.member
        if not height:
            return []
        sign, size = frame.order.magnitude(height)
        intensity: Formula = Quantity(size, INTENSITY)
        if projection is not None and projection != 1:
            intensity *= projection_factor(member, load.direction, projection, frame.order)
        pressing = Force(intensity, load.direction, frame.joints[member.start], "load")
        return signed(terms_along([pressing], self._way(force), frame.order), sign)

    def _of_curved_loads(self, force: Wanted, share: Exact) -> list[Signed]:
        """All the loads on its member, whose `share` of it is known."""
        if self.part.side == PAST:
            return [(1, Quantity(share))] if share else []
        span = laid_level(force.member, self.bodies).span
        brackets = moment_brackets(span) if force.letter == "M" else normal_brackets(span)
        return terms_of([it for it in brackets if self._is_kept(it.start, force)], span.order, are_open=True)


def _is_curved(given: MemberLoad) -> bool:
    return isinstance(given.load, LineLoad) and shape_of(given.load) == "function"


def _unnamed(action: Action) -> Action:
    """The case's own results are found only in the finest detail."""
    if action.name and isinstance(action.size, Quantity):
        return replace(action, size=replace(action.size, symbol=None))
    return action


def _each_times(parts: Sequence[Signed], *factors: Formula | None) -> list[Signed]:
    if len(parts) > 1:
        return [(1, times(added(parts), *factors))]
    return [(sign, times(size, *factors)) for sign, size in parts]


def _each_over(parts: Sequence[Signed], divisor: Formula) -> list[Signed]:
    return [(sign, size / divisor) for sign, size in parts]
