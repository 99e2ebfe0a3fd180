"""A three-hinged arch: its thrust, its axis, and N, V and M along it."""

from collections.abc import Sequence

from ...mechanics.curved.arms import as_given, with_offset_from_chord
from ...mechanics.curved.cutting import cut_parts
from ...mechanics.curved.replies import Answering, asks_for_everything
from ...mechanics.curved.span import segment_ends, span_of, third_point
from ...mechanics.curved.supports import NoMomentAt, Reactions, on_its_supports
from ...mechanics.curved.thrust import find_reactions
from ...mechanics.curved.uniform import half_span_reactions, uniform_intensity
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...model.questions import ValueAt
from ...trace.body import FreeBody
from ...trace.steps import Isolate, Remark, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .axis import Axis, rise_of
from .greatest import greatest_replies
from .key_points import ArchPoints, letters_compared
from .problem import Arch
from .replies import replies_at_places
from .roles import BEAM_MOMENT
from .segments import solve_segment
from .shapes import axis_of


def solve_arch(arch: Arch) -> Trace:
    require_integrable(arch.loads, arch.order)
    names = Names(arch)
    axis = axis_of(arch, names)
    reactions = _reactions(arch, axis, names)
    # A teacher's own statement may leave out the shape, which the figure cannot tell.
    data = [] if arch.is_described else [Remark(reasons.GivenShape())]
    steps: list[Step] = [*data, *preliminaries(arch), Remark(SignsOfReactions()), *reactions.steps]
    answers, headlines = reactions.answers(), reactions.headlines()
    is_whole = not arch.questions or asks_for_everything(arch.questions)

    along: list[Step] = []
    greatest = Answering()
    if arch.goal > Goal.REACTIONS:
        wanted = [] if is_whole else letters_compared(arch.questions)
        parts = cut_parts(reactions, names, keeps_simpler=True)
        segments = [solve_segment(part, axis, reactions, names, wanted) for part in parts]
        points = ArchPoints(arch, axis, reactions.span, segments, names)
        along = [axis.tangent.step, *_about_beam_moment(wanted, reactions, names), *points.segment_steps()]
        along += [points.check_hinges(), *points.conclusions(), points.plot(reactions.structure)]
        answers |= points.answers()
        headlines += points.headlines()
        greatest = greatest_replies(points, along)
        along += greatest.steps

    at_places = replies_at_places(arch, axis, reactions, names)
    if along or any(isinstance(question, ValueAt) for question in arch.questions):
        steps += [*axis.steps, *_signs(arch, is_whole=is_whole)]
    steps += [*along, *at_places.steps] if is_whole else [*at_places.steps, *along]
    steps.append(Summarise(Summary(), tuple(headlines)))

    crown = third_point(arch, arch.crown).name
    V, M, N = (names.internal(letter) for letter in "VMN")
    statement = reasons.ArchStatement.of(arch, crown=crown, depth=rise_of(arch), V=V, M=M, N=N)
    return Trace(
        arch,
        Isolate(statement, _given_picture(arch, reactions)),
        (tuple(steps),),
        answers,
        aside=lambda: (*reactions.aside(), *axis.aside),
        replies=(*greatest.replies, *at_places.replies),
    )


def _reactions(arch: Arch, axis: Axis, names: Names) -> Reactions:
    crown = third_point(arch, arch.crown)
    span = span_of(arch, [axis.height.value for _ in segment_ends(arch)[1:]], is_cable=False)
    supported = on_its_supports(arch, span, names, NoMomentAt(crown))
    intensity = uniform_intensity(arch)
    if intensity and arch.is_symmetric:
        return half_span_reactions(supported, crown, intensity, names)
    return find_reactions(supported, names)


def _signs(arch: Arch, *, is_whole: bool) -> list[Step]:
    """Those of the internal forces that are asked for."""
    at_places = {question.quantity for question in arch.questions if isinstance(question, ValueAt)}
    asked = {*at_places, *letters_compared(arch.questions)}
    letters = [letter for letter in "NVM" if is_whole or letter in asked]
    return [Remark(reasons.SignsOfArch(letters=letters))] if letters else []


def _about_beam_moment(wanted: Sequence[str], reactions: Reactions, names: Names) -> list[Step]:
    if wanted and "M" not in wanted:
        return []
    return [Remark(reasons.BeamMoment(beam_moment=names.of(BEAM_MOMENT), thrust=reactions.thrust.name))]


def _given_picture(arch: Arch, reactions: Reactions) -> FreeBody:
    stations = {*reactions.span.stations, *arch.points.values(), arch.crown.x}
    if arch.is_given_by_rise and not arch.is_symmetric:
        return with_offset_from_chord(as_given(reactions.structure, arch, [], stations), arch, arch.crown)
    return as_given(reactions.structure, arch, [arch.crown], stations)
