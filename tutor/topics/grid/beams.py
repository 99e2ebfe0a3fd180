"""Each beam of a grid under its own loads and its shares."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE
from ...algebra.vectors import UP
from ...mechanics.deformation.load_formulas import FIXING, LoadFormulas, by_standard_formulas, effects_at_end
from ...mechanics.plan_beams.loaded import LoadedBeam, PointForce
from ...mechanics.plan_beams.working import BeamWorking, worked
from ...mechanics.working.defining import defined
from ...model.plan import PlanBeam
from ...trace.body import FreeBody
from ...trace.equations import Amount, Derivation, Equation, Result, Term
from ...trace.formula import Alias, Name, Quantity, number
from ...trace.roles import COUNTER_CLOCKWISE
from ...trace.steps import Check, Evaluate, Step
from . import reasons
from .model import GridModel
from .problem import Contact, Grid
from .questions import ForceAt

# The hogging moment at the wall of a propped cantilever, whose wall is at its first end or at its last.
_PROPPED_FIRST = LoadFormulas(
    point=lambda P, a, b, L: P * a * b * (L + b) / (2 * L**2),
    central=lambda P, L: 3 * P * L / 16,
    couple=lambda M, _a, b, L: M * (L**2 - 3 * b**2) / (2 * L**2),
    uniform=lambda w, L: w * L**2 / 8,
    peak_here=lambda w, L: w * L**2 / 15,
    peak_there=lambda w, L: 7 * w * L**2 / 120,
)
_PROPPED_LAST = _PROPPED_FIRST._replace(
    point=lambda P, a, b, L: P * a * b * (L + a) / (2 * L**2),
    couple=lambda M, a, _b, L: M * (3 * a**2 - L**2) / (2 * L**2),
)
_AT_WALLS = {"fixed": FIXING, "propped": (_PROPPED_FIRST, _PROPPED_LAST)}


def beam_working(model: GridModel, beam: PlanBeam, found: Mapping[Name, Result]) -> BeamWorking:
    grid = model.grid
    shares = [
        PointForce(beam.joints[joint], found[model.shares[Contact(joint, beam)]].quantity)
        for joint in grid.crossings_of(beam)
    ]
    bearings = [model.bearings[Contact(joint, beam)] for joint in grid.supports_of(beam)]
    loaded = LoadedBeam(
        beam, bearings, [*grid.forces[beam], *shares, *_asked_about(model, beam)], grid.lines[beam]
    )
    steps: list[Step] = []
    props = [model.bearings[Contact(joint, beam)].force for joint in model.seatings[beam].props]
    if mirrored := tuple(_mirrored_props(model, beam, found)):
        steps.append(Evaluate(reasons.LikeProps(member=beam.member), mirrored))
    known = {**found, **{derivation.outcome.name: derivation.outcome for derivation in mirrored}}
    results = [known[name] for name in props]
    if couples := tuple(_wall_couples(model, loaded, results)):
        reason = reasons.WallCouples(member=beam.member, case=model.seatings[beam].case)
        steps.append(Evaluate(reason, couples))
    working = worked(loaded, model.names, grid, [*results, *(couple.outcome for couple in couples)])
    return replace(working, for_reactions=[*steps, *working.for_reactions])


def _asked_about(model: GridModel, beam: PlanBeam) -> Iterator[PointForce]:
    """A force of nothing makes the diagrams stop where V or M is wanted."""
    for question in model.grid.questions:
        if isinstance(question, ForceAt) and question.member is beam.member:
            yield PointForce(question.x, Quantity(ZERO, FORCE))


def _mirrored_props(model: GridModel, beam: PlanBeam, found: Mapping[Name, Result]) -> Iterator[Derivation]:
    for joint in model.seatings[beam].props:
        own, first = model.bearings[Contact(joint, beam)].force, model.prop_reaction(Contact(joint, beam))
        if own is not first:
            yield defined(own, Alias(first, found[first].value), sense=UP)


def _wall_couples(model: GridModel, loaded: LoadedBeam, props: Sequence[Result]) -> Iterator[Derivation]:
    """Those that equilibrium cannot give."""
    beam, formulas = loaded.beam, _AT_WALLS.get(model.seatings[loaded.beam].case)
    if not formulas:
        return
    span = loaded.span(model.grid.order).with_values({prop.name: prop.value for prop in props})
    acting = (action for action in span.actions if not isinstance(action.size, Name))
    span = replace(span, actions=tuple(acting))
    for support in loaded.bearings:
        if support.couple:
            end = 0 if support.joint == beam.start else 1
            hogging = effects_at_end(span, end, formulas[end])
            finding = by_standard_formulas(
                support.couple, [(-sign if end else sign, term) for sign, term in hogging]
            )
            finding = replace(finding, result=replace(finding.outcome, sense=COUNTER_CLOCKWISE))
            yield finding.using(*loaded.sources, *(prop.name for prop in props))


def total_load_check(model: GridModel, workings: Mapping[PlanBeam, BeamWorking]) -> Check:
    """The shares cancel in pairs, so the supports must carry the loads. Like beams are counted together."""
    grid, counts = model.grid, Counter(map(model.symmetry.beam, model.grid.beams))
    reactions = [
        (counts[beam], result) for beam in model.beams for result in workings[beam].reactions.values()
    ]
    upward = [(count, reaction.value) for count, reaction in reactions]
    upward += [(count, -load) for load, count in Counter(_loads(grid)).items()]
    terms = []
    for count, force in upward:
        sign, size = grid.order.magnitude(force)
        if size:
            terms.append(Term(sign, Amount(Quantity(size, FORCE)), number(count) if count > 1 else None))
    uses = tuple(reaction.name for _, reaction in reactions)
    return Check(reasons.CheckTotalLoad(), (Equation("z", tuple(terms), FreeBody(), uses=uses),))


def _loads(grid: Grid) -> Iterator[Exact]:
    yield from grid.joint_loads.values()
    for beam in grid.beams:
        yield from grid.own_loads(beam)
