"""Why an equation is wrong: every known mistake is made in turn, and the outcome compared with it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from ...algebra.exact import ZERO, total
from ...trace.body import Action
from ...trace.formula import Formula, Name, number, value_of
from .body_mistakes import Entry, Slip, Sum
from .items import Figure, Figures
from .lesson import Lesson, Segment, Variable
from .samples import Samples
from .terms import Term, collected
from .value_mistakes import wrong_values

_MOST_NAMED = 3
_EXACT, _ROUNDED = 1e-7, 0.007
# A finding is named only if it costs at most this much more than the likeliest.
_MARGIN = 0.9
# Past this, a fit is more likely to be chance.
_DEAREST = 3.2
# A lone number is matched by chance far more easily than an equation is.
_DEAREST_GUESS = 1.1
_DIRECT, _ALIKE, _ROUNDING_COST, _ODD_CENTRE = -0.5, -0.5, 1.0, 1.5

# Which figure, which of its sums, which mistake, and what it was made on.
_Key = tuple[int, int, str, object]


@dataclass(frozen=True)
class Finding:
    """The less it `cost`s the likelier it is. It `is_alike` if it has the student's very terms.

    It `is_guess` if it comes from an equation where the student gave only a number.
    """

    mistake: str
    about: Action | Formula | None = None
    is_exact: bool = True
    is_alike: bool = False
    cost: float = 0.0
    is_guess: bool = False


class Diagnosis:
    """`terms` should add up to zero, and do not. `subject` is the variable that stands alone, if one does."""

    def __init__(
        self,
        lesson: Lesson,
        segment: Segment | None,
        samples: Samples,
        terms: Sequence[Term],
        subject: Variable | None,
    ) -> None:
        self.lesson, self.segment, self.samples, self.subject = lesson, segment, samples, subject
        self.is_linear = all(term.form is not None for term in terms)
        form = collected(terms)
        # Beside V or M the reactions are only numbers, and so are resultants beside reactions.
        ranks = (segment.variables if segment else (), lesson.unknowns, lesson.resultant.values(), [subject])
        groups = ([v for v in form if v and v in rank] for rank in ranks)
        self.unknowns = next(filter(None, groups), [v for v in form if v])
        known = (part * (v.value if v else 1) for v, part in form.items() if v not in self.unknowns)
        self.constant = samples.of(total(known))
        self.weights = {v: samples.of(form[v]) for v in self.unknowns}
        self.sizes = [abs(samples.of(term.value)[0]) for term in terms if term.value]
        given = [term for term in terms if term.value and term.variables.isdisjoint(self.unknowns)]
        self.is_worked_out = len(given) < 2 and len(self.unknowns) < 2
        is_number = not any(term.value.varies for term in given)
        self.is_bare = self.is_worked_out and is_number and subject is not None
        loose = [samples.reach(term.value) for term in given if term.is_rounded or self.is_worked_out]
        self.slack = [_ROUNDED * sum(each) for each in zip(samples.of(ZERO), *loose, strict=True)]

    def findings(self) -> list[Finding]:
        """The likeliest first, without those that are far-fetched beside it."""
        if not (self.is_linear and self.unknowns):
            return []
        direct, found = list(self._of_one_value()), [*self._of_bodies(), *self._of_conditions()]
        if not self.is_worked_out and (alike := [each for each in found if each.is_alike]):
            # The working shows where the slip is, so the outcome alone counts for less.
            found = alike + [replace(each, cost=each.cost + 1) for each in direct]
        else:
            found = direct + [replace(each, cost=each.cost + _ALIKE * each.is_alike) for each in found]
        found.sort(key=lambda each: each.cost)
        found = [each for each in found if each.cost <= min(found[0].cost + _MARGIN, _DEAREST)]
        named = list(dict.fromkeys(each.mistake for each in found))[:_MOST_NAMED]
        return [each for each in found if each.mistake in named]

    def _of_one_value(self) -> Iterator[Finding]:
        if len(self.unknowns) != 1:
            return
        (unknown,) = self.unknowns
        variable, weights = unknown, self.weights[unknown]
        if self.subject and self.subject.multiple and self.subject.multiple[0] is unknown:
            variable, weights = self.subject, (1.0,) * len(weights)
        # With an arm on it, the unknown is in a moment sum rather than given a value.
        cost = _DIRECT if abs(weights[0]) == 1 else 0.5
        for mistake, value, about in wrong_values(self.lesson, self.segment, variable):
            rows = zip(weights, self.samples.of(value), self.constant, self.slack, strict=True)
            misfit = max(_misfit(weight * each, -constant, slack) for weight, each, constant, slack in rows)
            if misfit <= 1 and value != variable.value:
                yield Finding(mistake, about, not misfit, cost=cost + _cost_of(misfit))

    def _of_conditions(self) -> Iterator[Finding]:
        """An equation that is not equilibrium, with one term dropped or turned."""
        conditions = (each for each in self.lesson.equations if each.axis == "condition" and not self.is_bare)
        for equation in conditions:
            parts: list[tuple[Variable | None, float]] = []
            for term in equation.terms:
                size, weight = (
                    term.action.size,
                    self.samples.of(value_of(term.with_size(number(term.sign)), {}))[0],
                )
                variable = self.lesson.by_name.get(size) if isinstance(size, Name) else None
                worth = self.samples.of(variable.value if variable else value_of(size, {}))[0]
                parts.append((variable, weight) if variable in self.unknowns else (None, weight * worth))
            for index, (mistake, share) in product(
                range(len(parts)), (("term-left-out", 0), ("term-sign", -1))
            ):
                wrong = dict.fromkeys((None, *self.unknowns), 0.0)
                for place, (variable, weight) in enumerate(parts):
                    wrong[variable] += weight * (share if place == index else 1)
                if pivot := wrong[self.unknowns[0]]:
                    misfit = self._compared(wrong, self.weights[self.unknowns[0]][0] / pivot, 0, 0.0)
                    yield from [Finding(mistake, None, not misfit, cost=_cost_of(misfit))] * (misfit <= 1)

    def _of_bodies(self) -> list[Finding]:
        """Those found at the first sample that hold at the others too."""
        found = dict(self._at_sample(0, None))
        for index in self.samples.telling[1:]:
            again = dict(self._at_sample(index, found)) if found else {}
            found = {
                key: replace(each, is_exact=each.is_exact and other.is_exact, cost=max(each.cost, other.cost))
                for key, each in found.items()
                if (other := again.get(key))
            }
        # One load may be drawn in several figures.
        first: dict[object, Action | Formula | None] = {}
        return [replace(each, about=first.setdefault(key[3], each.about)) for key, each in found.items()]

    def _figures(self, figures: Figures) -> Iterator[Figure]:
        if self.segment and self.unknowns[0] in self.segment.variables:
            return figures.of_segment(self.segment)
        if self.unknowns[0] in self.lesson.resultant.values():
            return figures.of_resultant()
        return figures.of_bodies()

    def _at_sample(self, index: int, only: Collection[_Key] | None) -> list[tuple[_Key, Finding]]:
        """The likeliest last, so that it wins in a dict."""
        figures = Figures(self.lesson, self.samples, index)
        found: list[tuple[_Key, Finding]] = []
        for which, figure in enumerate(self._figures(figures)):
            if not {item.variable for item in (*figure.items, *figure.elsewhere)} >= set(self.unknowns):
                continue
            for place, centre in enumerate((None, None, *figure.centres, *figure.odd_centres)):
                is_odd = place >= 2 + len(figure.centres)
                sources = {key[3] for key in only or () if key[:2] == (which, place)}
                if (only and not sources) or (is_odd and not only and any(f.is_alike for _, f in found)):
                    continue
                if is_odd:
                    # At an odd centre an odd arm could explain anything.
                    figure = replace(figure, landmarks=())
                right = Sum(figure, figures, place, centre)
                slips = right.slips(None if None in sources else sources)
                for slip, finding in self._against(right, slips, index, figure.cost + _ODD_CENTRE * is_odd):
                    found.append(((which, place, slip.mistake, slip.item and slip.item.source), finding))
        return sorted(found, key=lambda pair: (pair[1].is_alike, -pair[1].cost))

    def _against(
        self, right: Sum, slips: Iterator[Slip], index: int, cost: float
    ) -> Iterator[tuple[Slip, Finding]]:
        worths = [self._worth(entry, index) for entry in right.entries]
        scale = max(map(abs, worths), default=0.0)
        present = {entry.item.variable for entry in right.entries if entry.item.variable}
        # An unknown that the student has left out may have been given its value, or forgotten.
        absent = present.difference(
            self.unknowns, (each.item.variable for each in right.entries if each.item.is_known)
        )
        if abs(sum(worths)) > 1e-6 * scale + 1e-10 or len(set(self.unknowns) - present) > 1:
            return
        if len(absent) > 3 or any(each.interval for each in absent):
            return
        base = dict.fromkeys((None, *self.unknowns), 0.0)
        self._add(base, right.entries, 1, index)
        for slip in slips:
            wrong = base.copy()
            self._add(wrong, slip.removed, -1, index)
            self._add(wrong, slip.added, 1, index)
            pivot = wrong[self.unknowns[0]]
            if abs(pivot) < 1e-11 or wrong == base:
                continue
            factor = self.weights[self.unknowns[0]][index] / pivot
            if (misfit := self._compared(wrong, factor, index, scale)) > 1:
                continue
            entries = [*(each for each in right.entries if each not in slip.removed), *slip.added]
            worths = [self._worth(entry, index) for entry in entries]
            if abs(sum(worths)) > 1e-9 * scale:
                put_in = len(absent.intersection(entry.item.variable for entry in entries))
                is_alike = not index and self._is_alike([abs(each * factor) for each in worths])
                price = cost + slip.cost + put_in * (1.0 if right.centre else 0.5)
                is_misplaced = slip.mistake.startswith("couple-") and slip.item and slip.item.variable
                if self.is_bare and (price > _DEAREST_GUESS or is_misplaced):
                    continue
                price += _cost_of(misfit) * (0.3 if is_alike and not self.is_worked_out else 1)
                # V = 0 shows no sign of a term added to a part that few students choose.
                if not (slip.removed or self.constant[index]) and right.figure.cost:
                    price += _MARGIN
                about = slip.item.action if slip.item else None
                yield slip, Finding(slip.mistake, about, not misfit, is_alike, price, self.is_bare)

    def _add(self, sums: dict[Variable | None, float], entries: Sequence[Entry], sign: int, at: int) -> None:
        for entry in entries:
            variable = entry.item.variable
            if variable and variable in sums:
                sums[variable] += sign * entry.value
            else:
                sums[None] += sign * self._worth(entry, at)

    def _worth(self, entry: Entry, index: int) -> float:
        variable = entry.item.variable
        return entry.value * self.samples.of(variable.value)[index] if variable else entry.value

    def _compared(self, wrong: dict[Variable | None, float], factor: float, at: int, scale: float) -> float:
        """How far the student's equation is from this one times `factor`, as a share of what is allowed."""
        # The factor itself may come from a rounded figure.
        is_rounded = round(factor, 9) != round(factor, 2)
        slack = self.slack[at] + _ROUNDED * abs(self.constant[at]) * is_rounded
        misfit = _misfit(wrong[None] * factor, self.constant[at], slack, 1e-10 * scale * abs(factor))
        for variable in self.unknowns[1:] if misfit <= 1 else ():
            weight = self.weights[variable][at]
            misfit = max(misfit, _misfit(wrong[variable] * factor, weight, 0.01 * abs(weight)))
        return misfit

    def _is_alike(self, sizes: list[float]) -> bool:
        own = sorted(each for each in sizes if each > 1e-9 * max(sizes))
        if len(own) != len(self.sizes):
            return False
        return all(abs(a - b) <= 0.02 * b for a, b in zip(own, sorted(self.sizes), strict=True))


def _misfit(first: float, second: float, slack: float, noise: float = 0.0) -> float:
    """0 if they are equal, and at most 1 if they agree within `slack`."""
    gap = abs(first - second)
    return 0.0 if gap <= _EXACT * abs(second) + noise else gap / slack if slack else 2.0


def _cost_of(misfit: float) -> float:
    return _ROUNDING_COST * (1 + misfit) if misfit else 0.0
