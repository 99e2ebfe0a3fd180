"""An indeterminate frame by the force method."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.matrix import independent
from ...algebra.vectors import Point
from ...mechanics.deformation.flexibility import (
    SupportTerm,
    WorkSegment,
    close_gaps,
    with_senses,
)
from ...mechanics.deformation.reasons import DepictCase, Release, SegmentLabel
from ...mechanics.equilibrium.reactions import reaction_components
from ...mechanics.equilibrium.span import Span
from ...mechanics.equilibrium.sums import unit_effect, with_values
from ...mechanics.internal_forces.macaulay import by_segment, moment_brackets, normal_brackets
from ...mechanics.working.names import Names
from ...model.structure import Member
from ...trace.body import Action, Couple
from ...trace.equations import FINEST, Interval, Result
from ...trace.formula import Name
from ...trace.steps import Depict, Remark, Step, about_member, deeper
from .bodies import Bodies
from .members import LaidLevel, beyond_ends
from .reactions import Reactions


def _unknowns(bodies: Bodies) -> dict[Name, Action]:
    found: dict[Name, Action] = {}
    for action in (action for piece in (bodies.whole, *bodies.pieces()) for action in piece.body.actions):
        if isinstance(action.size, Name):
            found.setdefault(action.size, action)
    return found


def redundants(bodies: Bodies) -> list[Name]:
    """A teacher cuts a tie first, and then frees the last supports, keeping a wall if there is one."""
    unknowns = _unknowns(bodies)
    wall = next((each.at for each in unknowns.values() if isinstance(each, Couple)), None)
    first = next(iter(bodies.frame.supports.values())).at

    def preference(name: Name) -> tuple[bool, ...]:
        action = unknowns[name]
        if action.role != "reaction":
            return name in bodies.link_forces, False
        return (
            False,
            True,
            action.at != (wall or first),
            isinstance(action, Couple),
            not unit_effect(action, action.at)[1],
        )

    rows: dict[Name, dict[tuple[int, int], Exact]] = {name: {} for name in sorted(unknowns, key=preference)}
    for index, piece in enumerate(bodies.free()):
        for action in piece.body.actions:
            if isinstance(action.size, Name):
                for axis, effect in enumerate(unit_effect(action, Point(ZERO))):
                    rows[action.size][index, axis] = rows[action.size].get((index, axis), ZERO) + effect
    needed = set(independent(rows.values()))
    spare = [name for index, name in enumerate(rows) if index not in needed]
    return [name for name in unknowns if name in spare]


def by_force(bodies: Bodies, spare: Sequence[Name]) -> tuple[list[list[Step]], list[Result]]:
    frame, unknowns = bodies.frame, _unknowns(bodies)
    cuts = [member for name in spare for member in bodies.link_forces.get(name, ())]
    steps: list[Step] = [Remark(Release(redundants=spare, cuts=cuts))]
    spans: list[dict[Member, Span]] = []
    lifts = []
    for case, unit in enumerate((None, *spare)):
        # Each case has forces of its own, under the same letters.
        own = Bodies(bodies.connectivity, Names(frame), is_loaded=not unit)
        twins = dict(zip(unknowns, _unknowns(own), strict=True))
        found = Reactions(own, [Result(twins[name], ONE if name is unit else ZERO) for name in spare])
        levels = {
            m: LaidLevel(m, own.frame, own.names, beyond_ends(m, own, found.values)) for m in frame.members
        }
        outer = [each for each in own.whole.body.actions if each.role != "resultant"]
        outer += _pair(own, twins[unit]) if unit and unknowns[unit].role != "reaction" else []
        picture = own.whole.body.with_scene(dimensions=()).with_actions(
            tuple(replace(a, name=None) for a in with_values(outer, found.values, frame.order))
        )
        working = [*own.loading.steps, *(step for page in found.pages for step in page)]
        working += [
            step
            for member, level in levels.items()
            for step in about_member([*level.steps, level.isolated()], member)
        ]
        steps += [
            Depict(DepictCase(case=case, unit=unit), picture),
            *deeper(FINEST, working),
        ]
        spans.append({member: level.span for member, level in levels.items()})
        lifts.append(reaction_components(own.held, found.values))
    bent, stretched = (
        [
            each
            for member in frame.members
            for each in _strands(member, [case[member] for case in spans], is_axial)
        ]
        for is_axial in (False, True)
    )
    seats = [
        SupportTerm(support, tuple(case[name]["y"] for case in lifts))
        for name, support in frame.supports.items()
    ]
    closing = close_gaps(spare, bent, stretched, seats, bodies.names, frame.order)
    results = with_senses([unknowns[name] for name in spare], closing.values)
    return [steps, closing.steps], [
        replace(each, sense="tension") if each.name in bodies.link_forces else each for each in results
    ]


def _pair(bodies: Bodies, name: Name) -> list[Action]:
    """A force within the frame, as it acts on what it joins."""
    links = bodies.link_forces.get(name, ())
    return [
        a for piece in bodies.pieces() if piece.members != links for a in piece.body.actions if a.size is name
    ]


def _strands(member: Member, spans: Sequence[Span], is_axial: bool) -> Iterator[WorkSegment]:
    """Only the first case has loads between the joints, so the others hold all along."""
    rigidity = member.axial if is_axial else member.bending
    loaded, *units = (
        by_segment(each, (normal_brackets if is_axial else moment_brackets)(each)) for each in spans
    )
    for index, force in enumerate(loaded):
        forces, interval = (
            (force, *(each[0] for each in units)),
            Interval(*spans[0].stations[index : index + 2]),
        )
        if rigidity and any(forces):
            yield WorkSegment(SegmentLabel(interval=interval, name=member.name), interval, rigidity, forces)
