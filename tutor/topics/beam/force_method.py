"""An indeterminate beam by the force method."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement, pairwise

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.vectors import RIGHT
from ...mechanics.deformation.flexibility import SupportTerm, WorkSegment, close_gaps, with_senses
from ...mechanics.deformation.reasons import DepictCase, Gaps, GapsFromSettlement, Release, SegmentLabel
from ...mechanics.equilibrium.reactions import reaction_components
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.span import Span
from ...mechanics.internal_forces.macaulay import by_segment, moment_brackets
from ...mechanics.working.elimination import sense_of
from ...mechanics.working.names import Names
from ...model.structure import Support
from ...trace.body import Action, Couple, Force
from ...trace.equations import FINEST, Interval, Result
from ...trace.formula import Name
from ...trace.steps import Depict, Evaluate, Remark, Step, deeper
from .indeterminate_reasons import DepictRedundants
from .layout import rigidities_of, structure_of
from .model import BeamModel
from .reactions import find_reactions
from .released_cases import moment_from_loads, reactions_in_brief
from .restraints import name_of, restraints_of


@dataclass(frozen=True, eq=False)
class _Case:
    """The released beam under the loads, or under one unit redundant.

    `span` carries its reactions, and `moments` are its M in each segment.
    Its `upward_reactions` go by the names of the supports.
    """

    steps: list[Step]
    reactions: list[Name]
    moments: list[Exact]
    span: Span
    upward_reactions: dict[str, Exact]


def by_force_method(model: BeamModel, redundants: Sequence[Action]) -> tuple[list[list[Step]], list[Result]]:
    """The pages of working, and the redundants that they find."""
    unknowns = [name_of(redundant) for redundant in redundants]
    cases = [_solve_case(model, redundants, number) for number in range(len(redundants) + 1)]
    supports = [
        SupportTerm(support, tuple(case.upward_reactions[support.name] for case in cases))
        for support in model.beam.supports
    ]
    senses = {name_of(redundant): sense_of(redundant) for redundant in redundants}
    segments = list(_work_segments(model, cases))
    compatibility = close_gaps(
        unknowns, segments, (), supports, model.names, model.order, senses, units=model.beam.notation.units
    )
    pages = [
        [
            Remark(Release(redundants=unknowns)),
            _with_redundants(model, redundants),
            *(step for case in cases for step in case.steps),
        ],
        [_resting_on_cases(step, cases, model.stiffness.sources) for step in compatibility.steps],
    ]
    return pages, with_senses(redundants, compatibility.values)


def _with_redundants(model: BeamModel, redundants: Sequence[Action]) -> Depict:
    """The released beam on the supports that are left to it, with each redundant as one more load."""
    released = (_released_support(model, support, redundants) for support in model.beam.supports)
    picture = model.structure.with_scene(supports=tuple(filter(None, released)), dimensions=(), distances=())
    return Depict(
        DepictRedundants(count=len(redundants)), picture.with_actions((*picture.actions, *redundants))
    )


def _released_support(model: BeamModel, support: Support, redundants: Sequence[Action]) -> Support | None:
    reactions = model.restraints.by_support[support.name]
    left = [reaction for reaction in reactions if reaction not in redundants]
    if len(left) == len(reactions):
        return support
    holds_upward = any(isinstance(reaction, Force) and reaction.direction.y for reaction in left)
    holds_level = any(isinstance(reaction, Couple) for reaction in left)
    if holds_upward or holds_level:
        return replace(support, kind="pin" if holds_upward else "slider")
    return replace(support, kind="roller", line=RIGHT) if left else None


def _solve_case(model: BeamModel, redundants: Sequence[Action], number: int) -> _Case:
    """Case 0 is the loads, and case i is a unit value of redundant i."""
    unit_redundant = redundants[number - 1] if number else None
    released = _released_beam(model, is_loaded=unit_redundant is None)
    in_this_case = dict(zip(model.restraints.unknowns, released.restraints.unknowns, strict=True))
    prescribed = [
        Result(name_of(in_this_case[redundant]), ONE if redundant is unit_redundant else ZERO)
        for redundant in redundants
    ]
    reactions = find_reactions(released, prescribed)
    span = reactions.loaded_span

    reason = DepictCase(case=number, unit=name_of(unit_redundant) if unit_redundant else None)
    unnamed = [replace(action, name=None) for action in span.in_order(span.actions)]
    picture = span.body(0, len(span.stations) - 1, unnamed, released.structure.scene.distributed_loads)
    working = deeper(FINEST, (step for page in reactions.pages for step in page))
    values = {result.name: result.value for result in reactions.results}
    components = reaction_components(released.restraints.by_support, values)
    return _Case(
        steps=[Depict(reason, picture), *reactions_in_brief(released, prescribed), *working],
        reactions=[result.name for result in reactions.results if result not in prescribed],
        moments=by_segment(span, moment_brackets(span)),
        span=span,
        upward_reactions={support: parts["y"] for support, parts in components.items()},
    )


def _released_beam(model: BeamModel, *, is_loaded: bool) -> BeamModel:
    """Each case has reactions and resultants of its own, under the same letters."""
    beam = model.beam
    restraints = restraints_of(beam, model.names)
    if is_loaded:
        loads = (action for action in model.span.actions if action.role == "load")
        span = replace(model.span, actions=(*restraints.unknowns, *loads))
    else:
        span = replace(model.span, actions=tuple(restraints.unknowns), line_loads=())
    return replace(
        model,
        span=span,
        structure=structure_of(beam, span),
        restraints=restraints,
        resultants=Resultants(Names(beam), beam.order),
    )


def _work_segments(model: BeamModel, cases: Sequence[_Case]) -> Iterator[WorkSegment]:
    rigidities = rigidities_of(model.beam, model.span)
    for index, (start, end) in enumerate(pairwise(model.span.stations)):
        interval = Interval(start, end)
        moments = tuple(case.moments[index] for case in cases)
        forms = tuple(moment_from_loads(case.span, index, case.moments[index]) for case in cases)
        yield WorkSegment(
            SegmentLabel(interval=interval, name=""), interval, rigidities[index], moments, forms
        )


def _resting_on_cases(step: Step, cases: Sequence[_Case], stiffness: Sequence[Name]) -> Step:
    """The gap δij rests on the reactions of cases i and j, and a gap from settlement on those of case i."""
    if not isinstance(step, Evaluate):
        return step
    loaded, *unit_cases = cases
    if isinstance(step.reason, Gaps):
        pairs = [*((case, loaded) for case in unit_cases), *combinations_with_replacement(unit_cases, 2)]
        sources = [[*first.reactions, *second.reactions, *stiffness] for first, second in pairs]
    elif isinstance(step.reason, GapsFromSettlement):
        sources = [case.reactions for case in unit_cases]
    else:
        return step
    # M is written straight from the loads, and a load of 1 has no factor there.
    gaps = (replace(gap, drops_unit_factors=True) for gap in step.derivations)
    linked = (gap.using(*names) for gap, names in zip(gaps, sources, strict=True))
    return replace(step, derivations=tuple(linked))
