"""A calculation sheet: given values, and results that are each defined by one formula."""

from collections.abc import Iterable
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.units import Dimension, Shown
from ...model.problem import Problem
from ...trace.equations import Derivation
from ...trace.formula import Formula, Name, Quantity, value_of
from ...trace.reasons import Reason
from ...trace.rewriting import in_symbols, names_within
from ...trace.roles import Role
from ...trace.steps import Evaluate
from .defining import by_formula
from .names import Names


def unit_for(problem: Problem, dimension: Dimension) -> Shown | None:
    """Such as mm⁴ or MPa, unless a section is the whole problem and sets the units itself."""
    return None if problem.sets_section_units else problem.notation.units.display_unit(dimension)


class SheetOfResults:
    """It keeps the working of each result, for the step that is to show it."""

    def __init__(self) -> None:
        self._derivations: dict[Formula | None, Derivation] = {}

    def keep(self, derivation: Derivation, uses: Iterable[Formula] = ()) -> Quantity:
        """Its result also rests on whatever it `uses`, though the working does not show that."""
        unseen = (source for used in uses for source in names_within(used))
        self._derivations[derivation.outcome.name] = derivation.using(*unseen)
        return derivation.outcome.quantity

    def has_found(self, value: Quantity) -> bool:
        return value.symbol in self._derivations

    def derivation_of(self, result: Quantity) -> Derivation:
        return self._derivations[result.symbol]

    def derivations(self, *results: Quantity) -> tuple[Derivation, ...]:
        return tuple(map(self.derivation_of, results))

    def step(self, reason: Reason, *results: Quantity, is_answer: bool = False) -> Evaluate:
        """The step that shows how these results were defined."""
        return Evaluate(reason, self.derivations(*results), is_answer=is_answer)


class Worksheet(SheetOfResults):
    """Each value that it hands out remembers its symbol, and is ready to go into the next formula."""

    def __init__(self, problem: Problem, names: Names) -> None:
        super().__init__()
        self.problem = problem
        self.names = names

    def unit_of(self, dimension: Dimension) -> Shown | None:
        return unit_for(self.problem, dimension)

    def given(self, role: Role, value: Exact, *place: str) -> Quantity:
        """A value that is read from the problem or its figure."""
        name = self.names.of(role, *place)
        # A length that is given as L needs no prime to tell it from the problem's own L.
        if value.symbols and value == Exact.symbol(role.letter):
            name = replace(name, letter=role.letter)
        return name.valued(value, self.unit_of(name.dimension))

    def define(self, subject: Role | Name, formula: Formula, *, uses: Iterable[Formula] = ()) -> Quantity:
        """A new result: in letters, then with its numbers."""
        name = subject if isinstance(subject, Name) else self.names.of(subject)
        return self.keep(by_formula(name, formula, unit=self.unit_of(name.dimension)), uses)

    def worked_out(self, formula: Formula, dimension: Dimension) -> Quantity:
        """One value in place of a formula that gets no line of its own, such as the total of a column."""
        return Quantity(value_of(formula, {}), dimension, self.unit_of(dimension), symbol=in_symbols(formula))
