"""The working that leads from a condition to each of its roots."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..algebra.exact import monomial, total
from ..algebra.order import Order
from ..algebra.units import LENGTH
from ..errors import UnsupportedError
from ..mechanics.backwards import reasons
from ..mechanics.backwards.finding import Roots, checking_step, solving_step
from ..mechanics.backwards.mechanism import Held
from ..mechanics.backwards.stating import Stated
from ..trace.equations import Derivation, Line, Result
from ..trace.formula import Formula, Name, Quantity, added, number
from ..trace.steps import Solve, Step
from .cases import Case


@dataclass(frozen=True)
class ConditionWorking:
    steps: Sequence[Step]
    found: Sequence[Result]


def working_of(solved: Sequence[tuple[Case, Roots]]) -> ConditionWorking:
    """The statics is shown for the first case alone."""
    first, roots = solved[0]
    roles = {case.unknown.role for case, _ in solved}
    steps = list(
        _of_equilibrium(first, first.held, roots) if first.held else _of_stated(first, first.stated, roots)
    )
    for case, roots in solved[1:]:
        steps += _of_other_order(case, roots)
    solving = (step for step in steps if isinstance(step, Solve))
    found = [result for step in solving for result in step.found.values() if result.name.role in roles]
    return ConditionWorking(steps, found)


def _of_stated(case: Case, condition: Stated | None, roots: Roots) -> Iterator[Step]:
    assert condition
    unknown = case.unknown
    in_symbols = {result.name: Quantity(result.value) for result in condition.results}
    opening = [Line(condition.in_names(), "define"), Line(condition.with_values(in_symbols), "substitute")]
    yield (solving := solving_step(roots, opening).with_facts(supposed=_pairs(case)))
    checked = []
    for found in solving.found.values():
        at_root = {result.name: unknown.written_at(result.value, found) for result in condition.results}
        checked.append(
            (found, tuple(unknown.put_into(side, found) for side in condition.with_values(at_root)))
        )
    yield checking_step(unknown, checked)


def _of_equilibrium(case: Case, held: Held, roots: Roots) -> Iterator[Step]:
    unknown, unbalanced = case.unknown, case.demands.left
    equation = replace(held.equation, holds_for=unknown.settings(roots.kept[0].value))
    yield replace(held.balance, equations=(equation,))
    known = added((term.sign, term.with_size(_known(term.action.size, held))) for term in equation.terms)
    opening = [Line((Quantity(unbalanced), number(0)), "multiply")]
    if any(isinstance(term.action.size, Name) for term in equation.terms):
        opening.insert(0, Line((known, number(0)), "substitute"))
    solving = solving_step(roots, opening, equation)
    yield (solving := solving.with_facts(supposed=_pairs(case), reversing=_reversing(held, roots)))
    sums = [(found, (unknown.put_into(known, found), number(0))) for found in solving.found.values()]
    yield checking_step(unknown, sums)


def _reversing(held: Held, roots: Roots) -> list[reasons.Reversing]:
    """Equilibrium allows such a root, but a cable or a surface would not."""
    unknown = roots.unknown
    if len(roots.kept) < 2:
        return []
    reversing = []
    for root in roots.kept:
        values = {name: unknown.at(held.results[name].value, root.value) for name in held.given_a_way}
        if forces := [name for name, value in values.items() if unknown.order.sign(value) == -1]:
            reversing.append(reasons.Reversing(unknown.result(root.value).quantity, forces))
    return reversing if len(reversing) < len(roots.kept) else []


def _known(size: Formula, held: Held) -> Formula:
    return held.results[size].quantity if isinstance(size, Name) else size


def _of_other_order(case: Case, roots: Roots) -> Iterator[Step]:
    """Its results are stated, since their working differs from the first case's only in its terms."""
    if case.stated is None:
        raise UnsupportedError(
            "there are several solutions, with the places in different orders; choose one with 'assume'",
            case.unknown.question.place,
        )
    condition = case.stated.renamed()
    results = tuple(Derivation((), result) for result in condition.results)
    yield Solve(reasons.OtherOrder(supposed=_pairs(case)), results)
    yield from _of_stated(case, condition, roots)


def _pairs(case: Case) -> list[tuple[Quantity, Quantity]]:
    """Each supposed distance as two places, leaving out those that follow from the rest."""
    needed = list(case.supposed)
    others = [fact for fact in case.unknown.order.facts if fact not in case.supposed]
    for distance in case.supposed:
        rest = [other for other in needed if other is not distance]
        if Order([*others, *rest]).sign(distance) == 1:
            needed = rest
    pairs = []
    for distance in needed:
        later = (
            total(monomial(share, powers) for share, powers in distance.terms() if share > 0)
            / distance.denominator
        )
        pairs.append((Quantity(later - distance, LENGTH), Quantity(later, LENGTH)))
    return sorted(pairs, key=lambda pair: case.unknown.order.size(pair[0].value))
