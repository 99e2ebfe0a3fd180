"""Why an equation is wrong: every known mistake is made in turn, and the outcome compared with it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE, MOMENT
from ...trace.body import Action
from ...trace.formula import Formula, value_of
from ...trace.steps import Replace, Tabulate
from .body_mistakes import Entry, Sum
from .formula_mistakes import variants
from .items import Figure, Figures
from .lesson import Lesson, Stretch, Variable
from .reading import Term
from .samples import Samples, Vector

_MOST_NAMED = 3
_EXACT, _ROUNDED = 1e-7, 0.006
_CONVERSIONS = (12, 1000, 9.81)

Floats = Mapping[Variable | None, Vector]


@dataclass(frozen=True)
class Finding:
    """`likeness` is the share of the student's terms that the mistaken equation has too."""

    mistake: str
    about: Action | Formula | None = None
    is_exact: bool = True
    likeness: float = 0.0
    is_direct: bool = False


class Diagnosis:
    """`terms` should add up to zero, and do not."""

    def __init__(
        self, lesson: Lesson, stretch: Stretch | None, samples: Samples, terms: Sequence[Term]
    ) -> None:
        self.lesson, self.stretch, self.samples = lesson, stretch, samples
        form: dict[Variable | None, Exact] = {}
        for term in terms:
            for variable, part in (term.form or {}).items():
                form[variable] = form.get(variable, ZERO) + part
        self.form = {variable: part for variable, part in form.items() if part or variable is None}
        self.is_linear = all(term.form is not None for term in terms)
        own = stretch.variables if stretch else None
        # Once a beam is cut, its reactions are only numbers.
        self.unknowns = [
            v for v in self.form if v and (own is None or v in own or not set(own) & set(self.form))
        ]
        constant = sum(
            (part * (v.value if v else 1) for v, part in self.form.items() if v not in self.unknowns), ZERO
        )
        self.typed: Floats = {
            None: samples.of(constant),
            **{v: samples.of(self.form[v]) for v in self.unknowns},
        }
        self.sizes = [abs(samples.of(term.value)[0]) for term in terms if term.value]
        self.constant = constant

    def findings(self) -> list[Finding]:
        """The likeliest first: only those that fit as well as the best."""
        if not (self.is_linear and self.unknowns):
            return []
        found = [*self._of_one_value(), *self._of_bodies()]
        if not found:
            return []

        def merit(finding: Finding) -> tuple[bool, bool, float]:
            return finding.is_exact, finding.likeness > 0.99 or finding.is_direct, finding.likeness

        found.sort(
            key=lambda finding: (
                (finding.is_direct, *merit(finding)) if finding.is_exact else (False, *merit(finding))
            ),
            reverse=True,
        )
        best = max(merit(finding)[:2] for finding in found)
        fitting = [finding for finding in found if merit(finding)[:2] == best]
        named = list(dict.fromkeys(finding.mistake for finding in fitting))[:_MOST_NAMED]
        return [finding for finding in fitting if finding.mistake in named]

    def _of_one_value(self) -> Iterator[Finding]:
        if len(self.unknowns) != 1:
            return
        (variable,) = self.unknowns
        given = tuple(-c / (k or 1e-300) for c, k in zip(self.typed[None], self.typed[variable], strict=True))
        true = self.samples.of(variable.value)
        for mistake, value, about in self._wrong_values(variable):
            gap = _gap(given, value)
            if gap < _ROUNDED and _gap(value, true) > _EXACT:
                yield Finding(
                    mistake,
                    about,
                    gap < _EXACT or mistake != "unit-slip",
                    is_direct=len(self.sizes) <= 2 or mistake == "wrong-segment",
                    likeness=1.0 * (mistake == "wrong-segment"),
                )

    def _wrong_values(self, variable: Variable) -> Iterator[tuple[str, Vector, Formula | None]]:
        of, name = self.samples.of, variable.name
        true = of(variable.value)
        if self.lesson.problem.notation.units.name(name.dimension):
            for factor in (each**power for each in _CONVERSIONS for power in (1, -1)):
                yield "unit-slip", tuple(factor * each for each in true), None
        is_internal = name.letter in "VMN" and (variable.interval or name.argument or name.subscript == "max")
        if is_internal:
            yield "cut-convention", of(-variable.value), None
        elif variable in self.lesson.unknowns and name.letter == "F" and name.subscript[-1:] not in "xy":
            yield "tension-for-compression", of(-variable.value), None
        elif name.dimension in (FORCE, MOMENT):
            yield "force-sign" if name.dimension == FORCE else "moment-sign", of(-variable.value), name
        for other in self.lesson.stretches if self.stretch and variable in self.stretch.variables else ():
            if self.stretch and other.member is self.stretch.member:
                yield from (
                    ("wrong-segment", of(v.value), None)
                    for v in other.variables
                    if v.name.letter == name.letter
                )
        if name.subscript in ("max", "sag", "hog"):
            yield from (
                ("peak-misplaced", of(value * sign), None)
                for value in self._other_peaks(variable)
                for sign in (1, -1)
                if value * sign != -variable.value
            )
        if variable.definition and not variable.interval:
            known = {each: found.value for each, found in self.lesson.by_name.items()}
            for mistake, formula, about in variants(variable.definition, name.dimension):
                if mistake != "force-left-out" or not isinstance(variable.step, Replace):
                    yield mistake, of(value_of(formula, known)), about

    def _other_peaks(self, variable: Variable) -> Iterator[Exact]:
        column = 0 if variable.name.letter.startswith("V") else 1
        for step in self.lesson.steps:
            if isinstance(step, Tabulate) and variable.member in (None, step.facts.get("member")):
                yield from (row.values[column] for row in step.rows)
        order = self.lesson.problem.order
        for stretch in self.lesson.stretches:
            supports = [mark.at.x for mark in stretch.span.marks]
            for middle in (stretch.span.length / 2, (supports[0] + supports[-1]) / 2):
                if (
                    order.size(stretch.interval.start)
                    <= order.size(middle)
                    <= order.size(stretch.interval.end)
                ):
                    yield stretch.variables[column].value.at(middle)

    def _of_bodies(self) -> Iterator[Finding]:
        figures = Figures(self.lesson, self.samples)
        is_cut = self.stretch is not None and self.unknowns[0] in self.stretch.variables
        bodies: Iterable[Figure] = (
            figures.of_stretch(self.stretch) if self.stretch and is_cut else figures.of_bodies()
        )
        for figure in bodies:
            if {item.variable for item in figure.items} >= set(self.unknowns):
                sums = [Sum(figure, figures, axis) for axis in (1, 0)]
                for right in (*sums, *(Sum(figure, figures, 2, centre) for centre in figure.centres)):
                    yield from self._against(right)

    def _against(self, right: Sum) -> Iterator[Finding]:
        base = self._collected(right.entries)
        scale = max((abs(self._worth(entry, 0)) for entry in right.entries), default=0.0)
        if not scale or abs(sum(self._worth(entry, 0) for entry in right.entries)) > 1e-6 * scale:
            return
        # An unknown that the student has left out may have been given its value, or forgotten.
        absent = {entry.variable for entry in right.entries} - {None, *self.unknowns}
        if (
            len(absent) > 2
            or any(each and each.interval for each in absent)
            or len(set(self.unknowns) - base.keys()) > 1
        ):
            return
        for slip in right.slips():
            first = dict.fromkeys(self.typed, 0.0) | {key: values[0] for key, values in base.items()}
            for entries, sign in ((slip.removed, -1), (slip.added, 1)):
                for entry in entries:
                    key = entry.variable if entry.variable in self.unknowns else None
                    first[key] += sign * (entry.value[0] if key else self._worth(entry, 0))
            if self._misfit({key: (value,) for key, value in first.items()}, 1) > _ROUNDED:
                continue
            entries = [*(each for each in right.entries if each not in slip.removed), *slip.added]
            misfit = self._misfit(self._collected(entries), len(self.samples.points))
            if misfit <= _ROUNDED and abs(sum(self._worth(entry, 0) for entry in entries)) > 1e-9 * scale:
                yield Finding(slip.mistake, slip.item.action, misfit < _EXACT, self._likeness(entries))

    def _worth(self, entry: Entry, index: int) -> float:
        return entry.value[index] * (self.samples.of(entry.variable.value)[index] if entry.variable else 1)

    def _collected(self, entries: Sequence[Entry]) -> Floats:
        indices = range(len(self.samples.points))
        found: dict[Variable | None, Vector] = {}
        for entry in entries:
            key = entry.variable if entry.variable in self.unknowns else None
            values = entry.value if key else [self._worth(entry, index) for index in indices]
            found[key] = tuple(
                a + b for a, b in zip(found.get(key, [0.0] * len(indices)), values, strict=True)
            )
        return found

    def _misfit(self, wrong: Floats, count: int) -> float:
        """How far the student's equation is from a multiple of this one."""
        pivot, worst = self.unknowns[0], 0.0
        for index in range(count):
            mine = {key: wrong[key][index] if key in wrong else 0.0 for key in self.typed}
            if abs(mine[pivot]) < 1e-12:
                return 1.0
            factor = self.typed[pivot][index] / mine[pivot]
            for key, values in self.typed.items():
                size = max(abs(values[index]), abs(mine[key] * factor), 1e-6 * max(self.sizes, default=1.0))
                worst = max(worst, abs(values[index] - mine[key] * factor) / size)
        return worst

    def _likeness(self, entries: Sequence[Entry]) -> float:
        pivot = self.unknowns[0]
        factor = abs(self.typed[pivot][0] / sum(each.value[0] for each in entries if each.variable is pivot))
        left, shared = [abs(self._worth(entry, 0)) * factor for entry in entries], 0
        for size in self.sizes:
            match = next((each for each in left if abs(each - size) <= _ROUNDED * size), None)
            if match is not None:
                left.remove(match)
                shared += 1
        return shared / max(len(entries), len(self.sizes))


def _gap(first: Vector, second: Vector) -> float:
    scale = max(map(abs, (*first, *second)))
    return max(abs(a - b) for a, b in zip(first, second, strict=True)) / scale if scale else 0.0
