"""N, V and M along each member of a frame: from the forces on its first end, by areas, to its last."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...algebra.exact import ZERO, Exact
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.sums import with_values
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.ordinate_reasons import LoadPerLength, Ordinates
from ...mechanics.internal_forces.pages import internal_forces
from ...mechanics.internal_forces.reasons import ByAreas, JumpAtStation, Opening, Peaks, WithoutCut, ZeroShear
from ...mechanics.working.defining import defined
from ...model.structure import Member
from ...trace.body import Couple, FreeBody
from ...trace.equations import FINEST, USUAL, Derivation, Result
from ...trace.formula import Alias, Name, Quantity, name_for
from ...trace.roles import BENDING_MOMENT, INTERNAL_FORCES, NORMAL_FORCE, SHEAR_FORCE
from ...trace.steps import Collect, Evaluate, Heading, Isolate, Step, Working, about_member, deeper
from . import reasons
from .bodies import FreeBodies
from .connectivity import END, START, MemberEnd, ends_of
from .first_ends import FirstEnds
from .level_member import LevelMember
from .methods import FrameForces
from .moment_functions import for_deflection
from .ordinate_names import by_its_point, renamed
from .reactions import is_to_be_cut_down
from .sources import resting_on
from .standing import shear_on, standing, tension_on

_NEEDED_FOR_DIAGRAMS = JumpAtStation, ByAreas, LoadPerLength, ZeroShear, Peaks


@dataclass(frozen=True)
class MemberForces:
    """Its functions of x, its closing check and its own greatest values are among the `steps`, but deep."""

    beam: LevelMember
    steps: list[Step]
    critical_points: CriticalPoints
    ordinates: Sequence[Name]


@dataclass(frozen=True)
class MemberWorking:
    """Members are worked in turn. The moments `reached` on their last ends may start those that follow."""

    bodies: FreeBodies
    forces: FrameForces
    values: Mapping[Name, Exact]
    reached: dict[MemberEnd, Result] = field(default_factory=dict)

    def of(self, member: Member, *, is_shown: bool) -> MemberForces:
        frame, names, beam = self.bodies.frame, self.bodies.names, self.forces.as_beam(member)
        found = internal_forces(
            beam.span, beam.body(), Resultants(names, frame.order), names, frame, "ordinates"
        )
        points = found.critical_points
        ordinates = {name: self._name_of(name, member) for name in points.ordinates}
        by_areas = [*(step for page in found.pages for step in page), *found.findings]
        by_areas = renamed(resting_on(by_areas, _loads_behind(points, beam)), ordinates)

        at_first_end = {new.role.letter: new for old, new in ordinates.items() if _is_at(old, ZERO)}
        # A member with nothing along it has no function for N, but its N is still to be stated.
        at_first_end.setdefault("N", self._name_of(name_for(NORMAL_FORCE).at(ZERO), member))
        unknowns = [at_first_end[letter] for letter in "NVM"]
        on_ends = (name for end in ends_of(member) for name in self.forces.end_forces.get(end, ()))
        along = list(self._along(by_areas, {*unknowns, *on_ends}))
        if "deflection" in frame.extras:
            along = [for_deflection(step, member, points) for step in along]
        opening = self._opening(beam, unknowns, points)
        steps = about_member(
            [Heading(reasons.HeadingOfMember()), *opening, *_with_own_cuts(along, member)], member
        )

        if is_shown and not is_to_be_cut_down(frame):
            moments = [name for name in ordinates.values() if name.role.letter == "M"]
            (first, _), (_, last) = points.moment.ends[0], points.moment.ends[-1]
            self.reached[MemberEnd(member, START)] = Result(moments[0], first)
            self.reached[MemberEnd(member, END)] = Result(moments[-1], last)
        return MemberForces(
            beam, steps if is_shown else deeper(FINEST, steps), points, list(ordinates.values())
        )

    def _name_of(self, ordinate: Name, member: Member) -> Name:
        """The slope-deflection method has named N and V on the ends already."""
        for end, x in zip(ends_of(member), (ZERO, member.length), strict=True):
            on_end = self.forces.end_forces.get(end)
            if on_end and _is_at(ordinate, x) and ordinate.role is not BENDING_MOMENT:
                return on_end.shear if ordinate.role is SHEAR_FORCE else on_end.tension
        return by_its_point(ordinate, member, self.bodies) or ordinate

    def _opening(self, beam: LevelMember, unknowns: Sequence[Name], points: CriticalPoints) -> list[Step]:
        member = beam.member
        if on_end := self.forces.end_forces.get(MemberEnd(member, START)):
            first, _ = points.moment.ends[0]
            sagging = defined(unknowns[-1], Alias(-on_end.moment, first))
            return [Evaluate(reasons.FromEndMoment(), (sagging,))]
        resolving = [step for step in beam.steps if not any(step in page for page in self.forces.pages)]
        drawn = Isolate(reasons.IsolateMember(is_turned=False), self._free_body(member, points))
        return [*resolving, drawn, FirstEnds(self.bodies, self.values, self.reached).step(member, unknowns)]

    def _free_body(self, member: Member, points: CriticalPoints) -> FreeBody:
        """With the forces on its ends as they turn out."""
        frame, actions = self.bodies.frame, []
        for end, x, outward in zip(ends_of(member), (ZERO, member.length), (-1, 1), strict=True):
            at, names, values = frame.joints[end.joint], {}, {}
            for letter, role in INTERNAL_FORCES.items():
                profile = points.profiles.get(letter)
                first, last = (profile.ends[0][0], profile.ends[-1][1]) if profile else (ZERO, ZERO)
                # One that does not change has only the name that it has at the first end.
                names[letter] = self._name_of(name_for(role).at(ZERO if first == last else x), member)
                values[names[letter]] = last if x else first
            on_end = (
                tension_on(end, names["N"], at),
                shear_on(end, names["V"], at),
                Couple(names["M"], outward, at, "joint"),
            )
            actions += with_values(on_end, values, frame.order)
        return standing(member, self.bodies, actions)

    def _along(self, steps: Sequence[Step], known: Collection[Name]) -> Iterator[Step]:
        """The ordinates that are not `known`, in one step unless a function of x must come between them."""
        ordinates: list[Derivation] = []
        deep: list[Step] = []
        for step in steps:
            if isinstance(step, Collect):
                continue
            if not isinstance(step, Working):
                deep.append(replace(step, depth=FINEST))
                continue
            new = tuple(derivation for derivation in step.derivations if derivation.subject not in known)
            if isinstance(step.reason, Ordinates):
                ordinates += new
            elif new and step.depth == USUAL and isinstance(step.reason, _NEEDED_FOR_DIAGRAMS):
                yield from _in_one_step(ordinates)
                ordinates = []
                yield replace(step, derivations=new, is_answer=False)
            elif new:
                deep.append(replace(step, derivations=new, depth=FINEST, is_answer=False))
        yield from _in_one_step(ordinates)
        yield from deep


def _in_one_step(ordinates: Sequence[Derivation]) -> Iterator[Step]:
    if in_order := sorted(ordinates, key=lambda derivation: derivation.outcome.name.role.letter != "N"):
        yield Evaluate(reasons.AlongMember().for_only(in_order), tuple(in_order))


def _with_own_cuts(steps: Sequence[Step], member: Member) -> Iterator[Step]:
    """A student may cut any segment, so the cut that goes with each must know its member."""
    openings: dict[Step, Opening] = {}
    for step in steps:
        if not isinstance(step.reason, WithoutCut):
            yield step
            continue
        opening = step.reason.opening
        own = opening._replace(
            cut=opening.cut.with_facts(member=member), isolate=opening.isolate.with_facts(member=member)
        )
        yield step.with_facts(opening=openings.setdefault(opening.cut, own))


def _is_at(ordinate: Name, x: Exact) -> bool:
    return isinstance(ordinate.argument, Quantity) and ordinate.argument.value == x


def _loads_behind(points: CriticalPoints, beam: LevelMember) -> dict[Name, list[Name]]:
    """The length and the resolved loads that each ordinate and function rests on."""
    sources = {name: beam.sources_of(name.role) for name in points.ordinates}
    for segment in points.segments:
        sources |= {
            result.name: beam.sources_of(result.name.role, segment.interval.start)
            for result in segment.results
        }
    return sources
