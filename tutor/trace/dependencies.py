"""What each result came from."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from .body import Force
from .equations import Derivation, Equation
from .formula import Applied, Name, Product
from .rewriting import names_within
from .steps import Balance, Cut, Evaluate, Isolate, Remark, Step, Working
from .trace import Trace


class Dependencies:
    def __init__(self, trace: Trace) -> None:
        self._steps = list(trace.steps())
        self._found_by: dict[Name, list[tuple[Working, Derivation]]] = {}
        for step in self._steps:
            if not isinstance(step, Working):
                continue
            for derivation in step.derivations:
                if name := concerned(derivation):
                    self._found_by.setdefault(name, []).append((step, derivation))

    def sources(self, name: Name) -> list[Name]:
        """The results that it was found from directly."""
        used = (source for _, derivation in self._working(name) for source in names_in_derivation(derivation))
        return [source for source in dict.fromkeys(used) if source is not name and source in self._found_by]

    def behind(self, names: Iterable[Name]) -> set[Name]:
        """These, and every result that they rest on."""
        reached: set[Name] = set()
        waiting = [name for name in names if name in self._found_by]
        while waiting:
            if (name := waiting.pop()) not in reached:
                reached.add(name)
                waiting += self.sources(name)
        return reached

    def steps_behind(self, names: Iterable[Name]) -> list[Step]:
        """The working that finds them, with the cuts, free bodies and equations that it starts from."""
        working = [pair for name in self.behind(names) for pair in self._working(name)]
        needed: set[Step] = {step for step, _ in working}
        equations = {derivation.source for _, derivation in working if derivation.source}
        bodies = {equation.body for equation in equations}
        for step in self._steps:
            if isinstance(step, Balance) and equations.intersection(step.equations):
                needed.add(step)
            if isinstance(step, Isolate) and step.body in bodies:
                needed.add(step)
        needed |= self._cuts_for(needed)
        return [step for step in self._steps if step in needed]

    def _cuts_for(self, needed: set[Step]) -> set[Step]:
        """A cut goes with the next free body, and a body with no equations goes with the next working."""
        moves = [step for step in self._steps if not isinstance(step, Remark)]
        read_off = {
            step
            for step, following in pairwise(moves)
            if isinstance(step, Isolate) and isinstance(following, Evaluate) and following in needed
        }
        pictures = [step for step in moves if isinstance(step, Cut | Isolate)]
        cuts = {
            step
            for step, following in pairwise(pictures)
            if isinstance(step, Cut) and (following in needed or following in read_off)
        }
        return {*read_off, *cuts}

    def _working(self, name: Name) -> Iterator[tuple[Working, Derivation]]:
        """Up to where it is first found. An unknown may be written in terms of others before that."""
        working = self._found_by.get(name, ())
        has_result = any(derivation.result for _, derivation in working)
        for step, derivation in working:
            yield step, derivation
            if derivation.result if has_result else derivation.subject:
                return


def concerned(derivation: Derivation) -> Name | None:
    left = derivation.lines[-1].sides[0] if derivation.lines else None
    if isinstance(left, Applied):
        # An angle may be known only by its sine and cosine.
        left = left.argument
    elif isinstance(left, Product) and not derivation.source:
        # As in EIθ = ..., which comes before θ itself.
        left = left.factors[-1]
    return derivation.subject or (left if isinstance(left, Name) else None)


def names_in_derivation(derivation: Derivation) -> Iterator[Name]:
    yield from derivation.uses
    for line in derivation.lines:
        for side in line.sides:
            yield from names_within(side)
    if derivation.source:
        yield from names_in_equation(derivation.source)


def names_in_equation(equation: Equation) -> Iterator[Name]:
    yield from equation.uses
    for term in equation.terms:
        yield from names_within(term.formula)
        if term.action.name:
            yield term.action.name
        if term.arm and isinstance(term.action, Force) and term.action.placed_by:
            yield term.action.placed_by
