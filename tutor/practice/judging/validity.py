"""Whether an equation is true.

Equilibrium fixes every unknown of a determinate problem, so a linear equation is a combination of
its equations just when the solution satisfies it, for every x and every value of the symbols.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from .lesson import Lesson, Variable
from .samples import Samples, Vector
from .terms import Term, collected

_ROUNDING = 0.01
# Far from x = 0, coefficients that are each nearly right can still add up to quite another value.
_GROSS = 0.03
# Of the largest result of its kind: what may pass for zero.
_FLOOR = 0.002
_NOISE = 1e-9


@dataclass(frozen=True)
class Fit:
    """`wrong_powers` are those of x whose coefficients do not agree; (0,) if it is no polynomial."""

    is_exact: bool
    wrong_powers: tuple[int, ...]

    @property
    def holds(self) -> bool:
        return not self.wrong_powers


def _allowed(sought: Sequence[float], rounded: Sequence[float]) -> float:
    """A figure of three digits is out by half a percent at most."""
    by_figures = min(0.6 * sum(rounded), max(rounded, default=0.0))
    return _ROUNDING * max(by_figures, *sought, 0.0)


class Scales:
    def __init__(self, lesson: Lesson, samples: Samples) -> None:
        self.lesson, self.samples = lesson, samples

    def weigh(self, terms: Sequence[Term], instead: Mapping[Variable, Exact] | None = None) -> Fit:
        """Whether `terms` add up to zero, with some variables given other values `instead`.

        Each power of x may be out by 1% of the largest variable's part, or by what rounding can explain.
        """
        form = {v: part for v, part in collected(terms).items() if v}
        sought = [part * (instead or {}).get(v, v.value) for v, part in form.items()]
        sought += [term.value for term in terms if term.form is None]
        given = [((term.form or {}).get(None, ZERO), term.is_rounded) for term in terms]
        loose = [*sought, *(value for value, is_rounded in given if is_rounded)]
        parts = [*loose, *(value for value, is_rounded in given if not is_rounded)]
        floor = self._floor(form) if not any(sought) else self.samples.of(ZERO)
        # Between unknowns, only a figure that may have been rounded excuses a gap.
        is_relation = len(form) > 1 and not instead
        doubtful = [each for term in terms if is_relation and not term.is_given for each in term.pieces]
        is_exact, wrong = True, []
        for power, row in enumerate(self._by_power([*parts, *doubtful])):
            for point, both, least in zip(self.samples.points, zip(*row, strict=True), floor, strict=True):
                values = both[: len(parts)]
                gap, noise = abs(sum(values)), _NOISE * max(map(abs, values))
                sizes = [abs(each) for each in values[: len(loose)]]
                allowed = _allowed(sizes[: len(sought)], sizes[len(sought) :])
                if is_relation:
                    allowed = min(allowed, _ROUNDING * sum(map(abs, both[len(parts) :])))
                is_exact &= gap <= noise
                if gap > max(allowed, least / abs(point["x"] or 1) ** power) + noise:
                    wrong.append(power)
        if not (is_exact or wrong or any(floor)) and self._is_far_off(parts):
            wrong.append(0)
        return Fit(is_exact, tuple(dict.fromkeys(wrong)))

    def _by_power(self, parts: Sequence[Exact]) -> Iterator[list[Vector]]:
        rows = [each.coefficients() for each in parts]
        if None in rows:
            yield [self.samples.of(each) for each in parts]
            return
        for power in range(max(len(row or ()) for row in rows)):
            yield [self.samples.of(row[power] if row and power < len(row) else ZERO) for row in rows]

    def _is_far_off(self, parts: Sequence[Exact]) -> bool:
        values, reaches = (
            zip(*map(each, parts), strict=True) for each in (self.samples.of, self.samples.reach)
        )
        return any(abs(sum(row)) > _GROSS * max(reach) for row, reach in zip(values, reaches, strict=True))

    def _floor(self, form: Mapping[Variable, Exact]) -> Vector:
        floor = self.samples.of(ZERO)
        for variable, factor in form.items():
            rows = zip(floor, self.samples.of(factor), self.largest(variable), strict=True)
            floor = tuple(sofar + _FLOOR * abs(weight) * size for sofar, weight, size in rows)
        return floor

    def largest(self, variable: Variable) -> Vector:
        """Of all results of its kind. A span is no measure of a deflection, though both are lengths."""
        name = variable.name
        kin = [v for v in self.lesson.by_name.values() if v.name.dimension == name.dimension]
        sizes = [v.value for v in kin]
        if not name.dimension.force:
            sizes = [each for v in kin if v.name.letter == name.letter for each in _along(v)]
        values = (self.samples.of(each) for each in (ZERO, *sizes) if not each.varies)
        return tuple(max(map(abs, each)) for each in zip(*values, strict=True))


def _along(variable: Variable) -> list[Exact]:
    if not (variable.interval and variable.value.varies):
        return [variable.value]
    start, end = variable.interval.start, variable.interval.end
    return [variable.value.at(x) for x in (start, (start + end) / 2, end)]
