"""The conditions on a frame's axial forces, other than the equilibrium of its joints."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ...algebra.calculus import integral
from ...algebra.exact import ONE, Exact, total
from ...mechanics.equilibrium.sums import force_terms, signed
from ...mechanics.internal_forces.macaulay import normal_brackets
from ...mechanics.working.conditions import Part, condition, substituted
from ...trace.equations import Equation
from ...trace.formula import Name, added
from ...trace.roles import NORMAL_FORCE
from ...trace.steps import Balance
from . import inline_loads, slope_reasons
from .connectivity import START, MemberEnd, ends_of
from .displacement_model import DisplacementModel
from .level_member import LevelMember
from .roles import END_TENSION

Tensions = Mapping[MemberEnd, Name]


def end_tensions(model: DisplacementModel) -> Tensions:
    """One name serves both ends of a member, unless its loads change the tension between them."""
    names, tensions = model.bodies.names, {}
    for member, beam in model.beams.items():
        start, end = ends_of(member)
        tensions[start] = tensions[end] = names.of(END_TENSION, member.start, member.end)
        if _gain_in_tension(beam):
            tensions[end] = names.of(END_TENSION, member.end, member.start)
    return tensions


def axial_conditions(
    model: DisplacementModel, tensions: Tensions, displacements: Mapping[Name, Exact]
) -> list[Balance]:
    groups = (
        (slope_reasons.BalanceAxialLoads(), tuple(_axial_loads(model, tensions))),
        (slope_reasons.BalanceStretching(), tuple(_stretching(model, tensions, displacements))),
        (slope_reasons.BalanceSprings(), tuple(_springs(model, displacements))),
        (slope_reasons.BalanceAxialSharing(), tuple(_sharing(model, tensions))),
    )
    return [Balance(reason, equations) for reason, equations in groups if equations]


def _gain_in_tension(beam: LevelMember) -> Exact:
    """What a member's own loads add to its tension, from its start to its end."""
    return total(bracket.value for bracket in normal_brackets(beam.span)).at(beam.member.length)


def _mean_gain_in_tension(beam: LevelMember) -> Exact:
    length = beam.member.length
    areas = (integral(bracket.value, bracket.start, length) for bracket in normal_brackets(beam.span))
    return total(areas) / length


def _sways_in(parts: Iterable[Part]) -> tuple[Name, ...]:
    return tuple(name for _, name in parts if name)


def _axial_loads(model: DisplacementModel, tensions: Tensions) -> Iterator[Equation]:
    order = model.bodies.frame.order
    for member, beam in model.beams.items():
        at_start, at_end = (tensions[end] for end in ends_of(member))
        if at_start is not at_end:
            along = signed(force_terms(inline_loads.on_span(beam.span), "x", order), -1)
            states = at_end, added([(1, at_start), *along])
            equation = condition(
                [(ONE, at_end)], [(ONE, at_start), (_gain_in_tension(beam), None)], order, states
            )
            yield replace(equation, uses=tuple(beam.sources_of(NORMAL_FORCE)))


def _stretching(
    model: DisplacementModel, tensions: Tensions, displacements: Mapping[Name, Exact]
) -> Iterator[Equation]:
    """The mean tension is EAe/L."""
    for member in model.sway.members:
        if member.axial:
            beam, elongation = model.beams[member], model.elongation(member)
            mean_tension = [(ONE, tensions[MemberEnd(member, START)]), (_mean_gain_in_tension(beam), None)]
            elastic_force = member.axial * substituted(elongation, displacements) / member.length
            equation = condition(mean_tension, elastic_force, model.bodies.frame.order)
            yield replace(equation, uses=(*_sways_in(elongation), *beam.sources_of(NORMAL_FORCE)))


def _springs(model: DisplacementModel, displacements: Mapping[Name, Exact]) -> Iterator[Equation]:
    frame = model.bodies.frame
    for joint, support in frame.supports.items():
        if support.stiffness:
            reaction, extension = model.bodies.reaction_names(joint)[0], model.spring_extension(support)
            spring_force = -support.stiffness * substituted(extension, displacements)
            yield replace(condition([(ONE, reaction)], spring_force, frame.order), uses=_sways_in(extension))


def _sharing(model: DisplacementModel, tensions: Tensions) -> Iterator[Equation]:
    """With one EA for all, the members' elongations must do no work against any state of self-stress."""
    for self_stress in model.sway.self_stresses:
        first_tension = next(iter(self_stress.values()))
        work: list[Part] = []
        from_loads: list[Exact] = []
        uses: list[Name] = []
        for member, tension in self_stress.items():
            weight = tension / first_tension * member.length
            work.append((weight, tensions[MemberEnd(member, START)]))
            from_loads.append(weight * _mean_gain_in_tension(model.beams[member]))
            uses += model.beams[member].sources_of(NORMAL_FORCE)
        equation = condition([*work, (total(from_loads), None)], [], model.bodies.frame.order)
        yield replace(equation, uses=tuple(uses))
