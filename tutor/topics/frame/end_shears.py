"""The shear force on each end of each member, once the end moments are known."""

from collections.abc import Iterator, Mapping, Sequence

from ...algebra.vectors import Point
from ...mechanics.equilibrium.sums import force_terms, moment_terms, signed
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import defined
from ...mechanics.working.symbols import sign_and_size
from ...model.structure import Member
from ...trace.body import Action, FreeBody
from ...trace.equations import Derivation, Result
from ...trace.formula import Alias, added, name_for, value_of
from ...trace.roles import MEMBER_LENGTH, SHEAR_FORCE
from ...trace.steps import Evaluate, Isolate, Step
from . import inline_loads, slope_reasons
from .connectivity import MemberEnd, ends_of
from .displacement_model import DisplacementModel
from .exploding import exploded
from .reactions import is_to_be_cut_down
from .roles import END_SHEAR
from .standing import as_found, moment_on, shear_on, standing

# More would crowd the figure.
_MEMBERS_TO_A_FIGURE = 3

OfEnds = Mapping[MemberEnd, Result]


def end_shears(model: DisplacementModel, moments: OfEnds) -> tuple[list[Step], dict[MemberEnd, Result]]:
    """Positive where it turns its member clockwise. One result serves both ends of an unloaded member."""
    frame = model.bodies.frame
    images = [member for member in frame.members if all(end in model.mirrored for end in ends_of(member))]
    worked = [member for member in frame.members if member not in images]
    working = {member: _of_member(model, member, moments) for member in worked}
    shears = {}
    for member, derivations in working.items():
        start, end = ends_of(member)
        shears[start], shears[end] = derivations[0].outcome, derivations[-1].outcome
    steps: list[Step] = []
    for members in _in_figures(worked, 1 if is_to_be_cut_down(frame) else _MEMBERS_TO_A_FIGURE):
        figure = exploded([_free_body(model, member, moments, shears) for member in members], frame.order)
        is_first = not steps or is_to_be_cut_down(frame)
        is_loaded = any(len(working[member]) > 1 for member in members)
        steps += [
            Isolate(slope_reasons.IsolateMembers(members=members, is_first=is_first), figure),
            Evaluate(
                slope_reasons.EndShears(is_loaded=is_loaded),
                tuple(derivation for member in members for derivation in working[member]),
            ),
        ]
    mirrored = [derivation for member in images for derivation in _mirrored(model, member, shears)]
    if mirrored:
        steps.append(Evaluate(slope_reasons.BySymmetry(), tuple(mirrored)))
    return steps, shears


def _mirrored(model: DisplacementModel, member: Member, shears: dict[MemberEnd, Result]) -> list[Derivation]:
    """Its shears, which are added to those known. A mirror reverses the way that each turns its member."""
    working: dict[Result, Derivation] = {}
    for end in ends_of(member):
        original = shears[model.mirrored[end]]
        if original not in working:
            name = model.bodies.names.of(END_SHEAR, end.joint, end.far_end.joint)
            working[original] = defined(name, Alias(-original.name, -original.value))
        shears[end] = working[original].outcome
    return list(working.values())


def _in_figures(members: Sequence[Member], most: int) -> Iterator[Sequence[Member]]:
    """As evenly as they can be shared."""
    figures = -(-len(members) // most)
    size = -(-len(members) // figures)
    for first in range(0, len(members), size):
        yield members[first : first + size]


def _of_member(model: DisplacementModel, member: Member, moments: OfEnds) -> list[Derivation]:
    """Moments about its last joint give the shear at its first. The loads across it then give the other."""
    beam, names, order = model.beams[member], model.bodies.names, model.bodies.frame.order
    loads = inline_loads.on_span(beam.span)
    on_ends = [moments[end] for end in ends_of(member)]
    terms: list[Signed] = [sign_and_size(it.name, it.value, order) for it in on_ends if it.value]
    of_loads = signed(moment_terms(loads, Point(member.length), order))
    sources = [*(moment.name for moment in on_ends), *beam.sources_of(SHEAR_FORCE)]
    name = names.of(END_SHEAR, member.start, member.end)
    formula = added([*terms, *of_loads]) / name_for(MEMBER_LENGTH).valued(member.length)
    if of_loads:
        first = defined(name, formula)
    elif terms:
        in_letters = added((1, it.name) for it in on_ends if it.value) / name_for(MEMBER_LENGTH)
        first = defined(name, Alias(in_letters, value_of(formula, {})), formula)
    else:
        first = defined(name, added([]))
    working = [first.using(*sources)]
    if across := signed(force_terms(loads, "y", order)):
        last = names.of(END_SHEAR, member.end, member.start)
        working.append(defined(last, added([(1, first.outcome.quantity), *across])))
    return working


def _free_body(model: DisplacementModel, member: Member, moments: OfEnds, shears: OfEnds) -> FreeBody:
    actions: list[Action] = []
    for end in ends_of(member):
        at, moment = model.bodies.frame.joints[end.joint], moments[end]
        actions.append(shear_on(end, shears[end].name, at))
        actions += as_found([moment_on(moment.name, at)], {moment.name: moment.value}, model.bodies)
    return standing(member, model.bodies, actions)
