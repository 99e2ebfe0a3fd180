"""Taking the wrong limit, and rounding the wrong way."""

from collections.abc import Collection, Iterator

from ...algebra.exact import Exact
from ..judging.variables import Variable
from ..mistakes.findings import MARGIN, Finding
from .values import SizingValues

# A value that is just that of another limit or step is no coincidence.
_LIKELY = -2 * MARGIN
_WrongSize = tuple[Finding, Exact]


def wrong_sizes(
    values: SizingValues, variable: Variable, known: Collection[Variable]
) -> Iterator[_WrongSize]:
    """`known` are the values that the student has found."""
    if variable is values.chosen:
        yield from of_chosen(values, known)
    elif variable is values.governing:
        yield from _of_other_limits(values, known)
        if values.chosen:
            yield from (slip for slip in of_chosen(values, known) if slip[1] != variable.value)


def of_chosen(values: SizingValues, known: Collection[Variable] = ()) -> Iterator[_WrongSize]:
    assert values.chosen and values.governing
    facts, exact = {"is_least": values.is_least}, values.governing.value
    slips = [(Finding("unsafe-rounding", facts=facts, cost=_LIKELY), values.rounded(exact, is_safe=False))]
    slips.append((Finding("unsafe-rounding", wording="not_a_step"), exact))
    if step := values.question.step:
        further = values.chosen.value + (step if values.is_least else -step)
        slips.append((Finding("rounded-too-far", facts=facts), further))
    for finding, value in _of_other_limits(values, known):
        slips += [(finding, values.rounded(value, is_safe=True)), (finding, value)]
    # Where two slips give one value, the first is the likelier.
    by_value = {
        value: finding for finding, value in reversed(slips) if value and value != values.chosen.value
    }
    yield from ((finding, value) for value, finding in reversed(by_value.items()))


def _of_other_limits(values: SizingValues, known: Collection[Variable]) -> Iterator[_WrongSize]:
    """One who has found the value that governs has checked its limit, and has then chosen wrongly."""
    assert values.governing
    governs = [own for own in values.reached if own.value == values.governing.value]
    facts = {"is_least": values.is_least, "limit": values.governed_by[0]}
    finding = Finding("limit-unchecked", also=("least-for-greatest",), facts=facts, cost=_LIKELY)
    if any(own in known for own in governs):
        finding = Finding("least-for-greatest", facts=facts, cost=_LIKELY)
    yield from ((finding, own.value) for own in values.reached if own not in governs)
