"""The bending moments at the supports of a continuous beam, by Clapeyron's equation."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ZERO
from ...algebra.units import NUMBER
from ...mechanics.deformation.fixed_end_moments import Bay, Terms
from ...mechanics.deformation.load_formulas import DISTANCES
from ...mechanics.working.conditions import solved
from ...mechanics.working.defining import defined
from ...model.structure import Support
from ...trace.body import Couple, FreeBody
from ...trace.dependencies import names_in_derivation
from ...trace.equations import Amount, Derivation, Equation, Line, Result, Term
from ...trace.formula import Alias, Formula, Name, added, bare, times
from ...trace.steps import Balance, Evaluate, Remark, Step
from . import indeterminate_reasons
from .continuous import ContinuousBeam, length_of, negated, settlement_below
from .model import BeamModel
from .roles import LOAD_TERM, SUPPORT_MOMENT
from .span_loads import positions_of


@dataclass(frozen=True, eq=False)
class _AdjoiningBay:
    """A bay as a support sees it. `load_term` is that of its near end."""

    bay: Bay
    far_support: Support
    load_term: Derivation
    is_on_left: bool


def by_three_moments(continuous: ContinuousBeam) -> tuple[list[Step], dict[str, Result]]:
    """The working, and the moment at each support by its name, sagging positive."""
    model, supports = continuous.model, continuous.supports
    moments = {support.name: support_moment(model, support) for support in supports}
    end_moments = tuple(_end_moments(continuous, moments))
    known = {working.outcome.name: working.outcome for working in end_moments}
    load_terms: list[Derivation] = []
    equations: dict[str, Equation] = {}
    adjoining_bays = {}
    for index, support in enumerate(supports):
        if moments[support.name] not in known:
            bays = adjoining_bays[support] = list(_adjoining_bays(continuous, index))
            load_terms += [adjoining.load_term for adjoining in bays]
            equations[support.name] = _three_moment_equation(continuous, support, bays, moments, known)
    solving, _ = solved(indeterminate_reasons.SolveSupportMoments(), list(equations.values()), model.order)

    introduction, stating, balancing = (
        _reason(kind, continuous, moments, written_at=list(equations))
        for kind in (
            indeterminate_reasons.SupportMoments,
            indeterminate_reasons.ThreeMomentFormula,
            indeterminate_reasons.BalanceThreeMoment,
        )
    )
    formulas = (_in_letters(continuous, support, bays, moments) for support, bays in adjoining_bays.items())
    steps: list[Step] = [Remark(introduction), Evaluate(stating, tuple(formulas)), *continuous.overhang_steps]
    if end_moments:
        steps.append(Evaluate(indeterminate_reasons.EndMoments(), end_moments))
    steps += [
        Evaluate(
            indeterminate_reasons.LoadTerms(uses_distances=any(map(_uses_distances, load_terms))),
            tuple(load_terms),
        ),
        Balance(balancing, tuple(equations.values())),
        solving,
    ]
    results = known | solving.found
    return steps, {support_name: results[moment] for support_name, moment in moments.items()}


def support_moment(model: BeamModel, support: Support) -> Name:
    """M_B. At a wall it is primed, since M_A is the wall's couple, which is counter-clockwise."""
    name = model.names.of(SUPPORT_MOMENT, support.name)
    return replace(name, letter=name.letter + "′") if support.kind == "fixed" else name


def _uses_distances(load_term: Derivation) -> bool:
    return any(name.role in DISTANCES for name in names_in_derivation(load_term))


def _end_moments(continuous: ContinuousBeam, moments: Mapping[str, Name]) -> Iterator[Derivation]:
    """At an outer pin or roller, statics gives the moment."""
    left, right = continuous.overhangs
    if left.support.kind != "fixed":
        yield defined(moments[left.support.name], added(negated(left.moments))).using(
            *positions_of(left.loads.actions)
        )
    if right.support.kind != "fixed":
        yield defined(moments[right.support.name], added(right.moments)).using(
            *positions_of(right.loads.actions)
        )


def _adjoining_bays(continuous: ContinuousBeam, index: int) -> Iterator[_AdjoiningBay]:
    """Those beside one support, from the left. A wall has only one."""

    def load_term(bay: Bay, end: int) -> Derivation:
        return bay.turning(bay.name(continuous.model.names, LOAD_TERM, end), end)

    if index > 0:
        bay = continuous.bays[index - 1]
        yield _AdjoiningBay(bay, continuous.supports[index - 1], load_term(bay, 1), is_on_left=True)
    if index < len(continuous.bays):
        bay = continuous.bays[index]
        yield _AdjoiningBay(bay, continuous.supports[index + 1], load_term(bay, 0), is_on_left=False)


def _in_letters(
    continuous: ContinuousBeam, support: Support, bays: Sequence[_AdjoiningBay], moments: Mapping[str, Name]
) -> Derivation:
    """The equation at one support. Where its two spans differ in stiffness, each has its ratio r."""

    def letters(name: Name) -> Name:
        return Name(name.letter, name.subscript)

    is_stepped = len({adjoining.bay.rigidity for adjoining in bays}) > 1
    before: Terms = []
    after: Terms = []
    lengths: Terms = []
    loading: Terms = []
    settling: Terms = []
    for adjoining in bays:
        label, far = adjoining.bay.label(0), adjoining.far_support
        L, ratio = Name("L", label), Name("r", label) if is_stepped else None
        neighbours = before if adjoining.is_on_left else after
        neighbours.append((1, times(letters(moments[far.name]), ratio, L)))
        lengths.append((1, times(ratio, L)))
        loading.append((-1, times(ratio, letters(adjoining.load_term.outcome.name))))
        if support.settlement != far.settlement:
            settling.append((1, 6 * Name("EI") * Name("Δ", support.name + far.name) / L))
    own = 2 * letters(moments[support.name]) * added(lengths)
    sides = (added([*before, (1, own), *after]), added([*loading, *settling]))
    return Derivation((Line(tuple(Alias(side, ZERO) for side in sides), "define"),), drops_unit_factors=True)


def _three_moment_equation(
    continuous: ContinuousBeam,
    support: Support,
    bays: Sequence[_AdjoiningBay],
    moments: Mapping[str, Name],
    known: Mapping[Name, Result],
) -> Equation:
    """M₁L₁ + 2M₂(L₁ + L₂) + M₃L₂ = −T₁ − T₂ + 6EIΔ₁/L₁ + 6EIΔ₂/L₂, where EI is the lesser of the two."""
    model = continuous.model
    EI = model.stiffness.bare(min((adjoining.bay.rigidity for adjoining in bays), key=model.order.size))
    before: list[Term] = []
    after: list[Term] = []
    loading: list[Term] = []
    settling: list[Term] = []
    lengths: list[Formula] = []
    # Terms that are zero are left out, but the equation still rests on their being so.
    sources: list[Name] = []
    for adjoining in bays:
        rigidity, L = adjoining.bay.rigidity, length_of(adjoining.bay)
        stiffness_ratio = None if rigidity == EI.value else bare(EI.value / rigidity, NUMBER)
        length = times(stiffness_ratio, L)
        lengths.append(length)

        far_moment, load_term = moments[adjoining.far_support.name], adjoining.load_term.outcome
        sources += [far_moment, load_term.name]
        neighbours = before if adjoining.is_on_left else after
        if far_moment not in known:
            neighbours.append(Term(1, Amount(far_moment), length))
        elif known[far_moment].value:
            neighbours.append(Term(1, Amount(known[far_moment].bare), length))
        if load_term.value:
            loading.append(Term(1, Amount(load_term.bare), stiffness_ratio))
        settlement = settlement_below(support, adjoining.far_support)
        if settlement.value:
            settling.append(Term(-1, Amount(6 * EI * settlement / L)))
            sources += model.stiffness.sources

    own = Term(1, Amount(moments[support.name]), 2 * added((1, length) for length in lengths))
    return Equation(
        "condition",
        (*before, own, *after, *loading, *settling),
        FreeBody(),
        numbered=True,
        on_the_right=len(loading) + len(settling),
        uses=tuple(sources),
    )


def _reason(
    kind: type[indeterminate_reasons.OfThreeMoments],
    continuous: ContinuousBeam,
    moments: Mapping[str, Name],
    written_at: Sequence[str],
) -> indeterminate_reasons.OfThreeMoments:
    places = [support.at for support in continuous.supports]
    loads = (action for action in continuous.model.span.actions if action.role == "load")
    return kind(
        moments=list(moments.values()),
        supports=list(moments),
        at=written_at,
        has_couples=any(isinstance(load, Couple) and load.at in places for load in loads),
        has_wall=any(support.kind == "fixed" for support in continuous.supports),
        is_stepped=len({bay.rigidity for bay in continuous.bays}) > 1,
        settles=continuous.settles,
    )
