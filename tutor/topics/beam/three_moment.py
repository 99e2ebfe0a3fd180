"""The bending moments at the supports of a continuous beam, by Clapeyron's equation."""

from ...algebra.exact import ZERO, Exact
from ...mechanics.working.conditions import solved
from ...mechanics.working.defining import defined
from ...trace.body import Couple, FreeBody
from ...trace.equations import Amount, Derivation, Equation, Term
from ...trace.formula import Formula, Product, Quantity, Ratio, added, number, times, value_of
from ...trace.steps import Balance, Evaluate, Remark, Step
from . import reasons
from .continuous import Continuous
from .roles import LOAD_TERM, SUPPORT_MOMENT


def by_three_moments(continuous: Continuous) -> tuple[list[Step], dict[str, Exact]]:
    """The working, and the moment at each support, sagging positive."""
    supports, bays, names, order = (
        continuous.beam.supports,
        continuous.bays,
        continuous.names,
        continuous.order,
    )
    # M_A is taken, where it is a wall's couple.
    moments = [
        names.of(SUPPORT_MOMENT, support.name, subscript=str(number))
        for number, support in enumerate(supports, 1)
    ]
    ends = [
        defined(
            moments[-side],
            added((sign if side else -sign, term) for sign, term in continuous.overhang_terms(side)[1]),
        )
        for side in (0, 1)
        if supports[-side].kind != "fixed"
    ]
    values = {each.result.name: each.result.value for each in ends if each.result}
    loading: list[Derivation] = []
    equations = []
    for index, support in enumerate(supports):
        if moments[index] in values:
            continue
        beside = [
            (bays[index - end], end, index + 1 - 2 * end) for end in (1, 0) if 0 <= index - end < len(bays)
        ]
        reference = min((bay.rigidity for bay, _, _ in beside), key=order.size)
        left: dict[int, Term] = {}
        spans, right = list[Formula](), list[Term]()
        for bay, end, other in beside:
            share = None if bay.rigidity == reference else Quantity(reference / bay.rigidity)
            spans.append(span := times(share, Quantity(bay.length)))
            if (known := values.get(moments[other])) != ZERO:
                left[other] = Term(1, Amount(moments[other] if known is None else Quantity(known)), span)
            name = bay.name(names, LOAD_TERM, end)
            loading.append(defined(name, bay.load_term(end)))
            if load := value_of(bay.load_term(end), {}):
                right.append(Term(1, Amount(Quantity(load)), share))
            if drop := support.settlement - supports[other].settlement:
                sinking = Ratio(
                    Product((number(6), Quantity(reference), Quantity(drop))), Quantity(bay.length)
                )
                right.append(Term(-1, Amount(sinking)))
        left[index] = Term(
            1, Amount(moments[index]), Product((number(2), added((1, each) for each in spans)))
        )
        terms = (*(left[place] for place in sorted(left)), *sorted(right, key=lambda each: -each.sign))
        equations.append(Equation("condition", terms, FreeBody(), numbered=True, on_the_right=len(right)))
    solving, found = solved(reasons.SolveSupportMoments(), equations, order)
    facts = {
        "moments": moments,
        "supports": [each.name for each in supports],
        "at": [each.name for each, name in zip(supports, moments, strict=True) if name not in values],
        "has_couples": any(
            isinstance(a, Couple) and a.at in (s.at for s in supports) for a in continuous.span.actions
        ),
        "has_wall": len(ends) < 2,
        "is_stepped": len({bay.rigidity for bay in bays}) > 1,
        "settles": any(each.settlement for each in supports),
    }
    steps: list[Step] = [
        Remark(reasons.SupportMoments(**facts)),
        *[Evaluate(reasons.EndMoments(), tuple(ends))] * bool(ends),
        Evaluate(reasons.LoadTerms(), tuple(loading)),
        Balance(reasons.BalanceThreeMoment(**facts), tuple(equations)),
        solving,
    ]
    return steps, {each.name: (values | found)[name] for each, name in zip(supports, moments, strict=True)}
