"""The working of a beam's or wall's tributary widths, which no load case changes."""

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.units import LENGTH
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...trace.equations import Result
from ...trace.formula import Formula, Name, Quantity
from ...trace.steps import Evaluate
from . import reasons
from .cases import joined, sum_of
from .layout import Carrier
from .roles import TRIBUTARY_WIDTH
from .tributary import Reach, Width, WidthSegment


class Widths(NamedTuple):
    """`results` holds each different width but zero, by its value. `step` is None if there is none."""

    step: Evaluate | None
    results: dict[Exact, Result]


def widths_of(carrier: Carrier, stretches: Sequence[WidthSegment], names: Names) -> Widths:
    different: dict[Exact, Width] = {}
    for width in (width for stretch in stretches for width in (stretch.first, stretch.last)):
        if width.value:
            different.setdefault(width.value, width)
    if not different:
        return Widths(None, {})
    line = carrier.line
    derivations = {}
    for index, (value, width) in enumerate(different.items(), 1):
        subscript = joined(line.letters, str(index) if len(different) > 1 else "")
        name = names.of(TRIBUTARY_WIDTH, line.start, line.end, subscript=subscript)
        derivations[value] = defined(name, sum_of(map(_as_written, width.reaches)))
    results = {value: derivation.outcome for value, derivation in derivations.items()}
    is_sloping = any(stretch.slope for stretch in stretches)
    is_plain = len(stretches) == 1 and not is_sloping
    places = [] if is_plain else [_where(result.name, value, stretches) for value, result in results.items()]
    kind = reasons.Widths if is_plain or is_sloping else reasons.SteppedWidths
    reason = kind(carrier=carrier, places=places, is_sloping=is_sloping, member=line.member)
    return Widths(Evaluate(reason, tuple(derivations.values())), results)


def _as_written(reach: Reach) -> Formula:
    if reach.distance * 2 == reach.span:
        return Quantity(reach.span, LENGTH) / 2
    return Quantity(reach.distance, LENGTH)


def _where(
    name: Name, width: Exact, stretches: Sequence[WidthSegment]
) -> tuple[Name, list[tuple[Quantity, Quantity]]]:
    """Each length over which it has that width. A point is a length of nothing."""
    spans: list[tuple[Exact, Exact]] = []
    for stretch in stretches:
        ends = [
            at
            for at, own in ((stretch.start, stretch.first), (stretch.end, stretch.last))
            if own.value == width
        ]
        if ends and spans and spans[-1][1] == ends[0]:
            spans[-1] = spans[-1][0], ends[-1]
        elif ends:
            spans.append((ends[0], ends[-1]))
    return name, [(Quantity(start, LENGTH), Quantity(end, LENGTH)) for start, end in spans]
