"""A three-hinged arch: its thrust, its axis, and N, V and M along it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...mechanics.curved.cutting import left_parts
from ...mechanics.curved.replies import Answering, asks_for_everything
from ...mechanics.curved.span import segment_at, segment_ends, span_of, third_point
from ...mechanics.curved.supports import NoMomentAt, Reactions, Supported, on_its_supports
from ...mechanics.curved.thrust import find_reactions
from ...mechanics.curved.uniform import half_span_reactions, uniform_intensity
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...mechanics.working.roots import evaluated
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...trace.equations import Line
from ...trace.formula import number
from ...trace.scene import Mark
from ...trace.steps import Check, Isolate, Remark, SegmentForces, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .axis import axis_of
from .greatest import letters_compared
from .problem import Arch
from .replies import arch_replies
from .segments import solve_segment


def solve_arch(arch: Arch) -> Trace:
    require_integrable(arch.loads, arch.order)
    names = Names(arch)
    axis = axis_of(arch, names)
    crown = third_point(arch, arch.crown)
    span = span_of(arch, [axis.height.value for _ in segment_ends(arch)[1:]], is_cable=False)
    supported = on_its_supports(arch, span, names, NoMomentAt(crown))
    reactions = _reactions(arch, supported, crown, names)
    pages = [[*preliminaries(arch), Remark(SignsOfReactions()), *reactions.steps]]
    answers, headlines = reactions.answers(), reactions.headlines()
    critical_points = None
    if arch.goal > Goal.REACTIONS:
        wanted = [] if asks_for_everything(arch.questions) else letters_compared(arch.questions)
        segments = [
            solve_segment(part, axis, reactions, names, wanted) for part in left_parts(reactions, names)
        ]
        forces = [segment.forces for segment in segments]
        critical_points = CriticalPoints(reactions.span, forces, names, arch, axis.clearing)
        pages.append([*axis.steps, Remark(reasons.SignsOfArch())])
        pages += [list(segment.steps) for segment in segments]
        pages.append([_check_hinges(arch, forces, names), *_key_points(critical_points, forces)])
        pages.append([critical_points.plot(reactions.structure)])
        answers |= critical_points.answers()
        headlines += critical_points.headlines()
    answering = Answering()
    if arch.questions:
        earlier = [step for page in pages for step in page]
        answering = arch_replies(arch, axis, reactions, names, critical_points, earlier)
        pages.append(answering.steps)
    pages[-1] = [*pages[-1], Summarise(Summary(), tuple(headlines))]
    statement = reasons.ArchStatement(
        crown=crown.name, V=names.internal("V"), M=names.internal("M"), N=names.internal("N")
    )
    opening = Isolate(statement, reactions.structure)
    return Trace(arch, opening, tuple(map(tuple, pages)), answers, aside=reactions.aside, replies=tuple(answering.replies))


def _reactions(arch: Arch, supported: Supported, crown: Mark, names: Names) -> Reactions:
    intensity = uniform_intensity(arch)
    if intensity and arch.is_symmetric:
        return half_span_reactions(supported, crown, intensity, names)
    return find_reactions(supported, names)


def _key_points(critical_points: CriticalPoints, segments: Sequence[SegmentForces]) -> Iterable[Step]:
    if any(segment.moment.value for segment in segments):
        return critical_points.key_points(is_straight=False)
    return [Remark(reasons.Funicular())]


def _check_hinges(arch: Arch, segments: Sequence[SegmentForces], names: Names) -> Check:
    """M must vanish at the crown and at the far pin."""
    working = []
    for x in (arch.crown.x, arch.ends[1].at.x):
        moment = segments[segment_at(x, segment_ends(arch), arch.order)].moment
        name = names.internal("M").at(x)
        at_hinge = evaluated(name, moment.value, x, moment.value.at(x), arch.order).using(moment.name)
        working.append(replace(at_hinge, lines=(*at_hinge.lines, Line((name, number(0)), "check"))))
    return Check(reasons.CheckHinges(), derivations=tuple(working))
