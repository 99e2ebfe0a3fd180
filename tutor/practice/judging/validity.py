"""Whether an equation is true.

Equilibrium fixes every unknown of a determinate problem, so a linear equation is a combination of
its equations just when the solution satisfies it, for every x and every value of the symbols.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from .samples import Samples, Vector

_ROUNDING = 0.01
_NOISE = 1e-9


@dataclass(frozen=True)
class Fit:
    """`wrong_powers` are those of x whose coefficients do not agree; (0,) if it is no polynomial."""

    is_exact: bool
    wrong_powers: tuple[int, ...]


def fit(terms: Sequence[Exact], truths: Sequence[Exact], samples: Samples, floor: Vector) -> Fit:
    """Whether `terms` add up to zero, each power of x to within 1% of the largest term that has it.

    Where `truths`, the variables' parts, are all zero, anything under `floor` passes.
    """
    expanded = [each.coefficients() for each in (*terms, *truths)]
    if None in expanded:
        expanded = [[each] for each in (*terms, *truths)]
    rows = [row for row in expanded if row]
    is_exact, wrong = True, []
    for power in range(max(map(len, rows))):
        parts = [samples.of(row[power] if power < len(row) else ZERO) for row in rows]
        typed, true = parts[: len(terms)], parts[len(terms) :]
        for index, point in enumerate(samples.points):
            gap = abs(sum(part[index] for part in typed))
            scale = max(abs(part[index]) for part in typed)
            is_zero = bool(true) and not any(any(samples.of(each)) for each in truths)
            allowed = max(_ROUNDING * scale, floor[index] / point["x"] ** power if is_zero else 0)
            is_exact &= gap <= _NOISE * scale
            if gap > allowed * (1 + _NOISE):
                wrong.append(power)
    return Fit(is_exact, tuple(dict.fromkeys(wrong)))
