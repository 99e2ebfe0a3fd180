"""Bodies with one equation more than they have unknown forces, so that equilibrium is itself a condition."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.matrix import independent
from ...errors import InputError, UnsupportedError
from ...model.questions import NamedResult, Question, WholeSolution
from ...trace.body import Force, FreeBody
from ...trace.equations import Equation, Result, Sense
from ...trace.formula import Name, value_of
from ...trace.steps import Balance, Solve, Step
from ...trace.trace import Trace
from ..equilibrium.plan import Choice, plan
from ..working.elimination import Solver
from .reasons import SolveMechanism
from .unknown import Unknown

_MOST_STARTS = 3


@dataclass(frozen=True)
class Held:
    """The `opening` steps find what the one equation of `balance` needs, and the `closing` ones the rest.

    Every other sum `must_vanish` too. `must_be_positive` are forces whose direction is what is sought.
    Those `given_a_way` are unknown forces that the problem itself draws.
    """

    opening: list[Step]
    balance: Balance
    closing: list[Step]
    results: Mapping[Name, Result]
    must_vanish: Sequence[Exact]
    must_be_positive: Sequence[Exact]
    given_a_way: Sequence[Name] = ()

    @property
    def equation(self) -> Equation:
        return self.balance.equations[0]

    @property
    def values(self) -> dict[Name, Exact]:
        return {name: result.value for name, result in self.results.items()}


class Mechanism(NamedTuple):
    """The `trace` has two pages, between which the condition is solved."""

    trace: Trace
    held: Held


# The step that says where the equations of these choices come from.
Introduce = Callable[[Sequence[Choice], tuple[Equation, ...]], Balance]


def held_by(
    choices: Sequence[Choice],
    drawing: Mapping[FreeBody, Sequence[Step]],
    introduce: Introduce,
    unknown: Unknown,
    senses: Mapping[Name, Sense] | None = None,
) -> Held:
    """Each body's `drawing` comes just before its first equation. `senses` overrule its arrows."""
    (groups, _, sums), chosen = _easiest_way(choices, unknown)
    first, writer = (
        _behind(chosen, groups),
        _Writer(dict(drawing), introduce, unknown, senses or {}, Solver(unknown.order)),
    )
    opening = [*writer.solved(first), *writer.drawn(chosen.body)]
    equation = chosen.equation(unknown.order, numbered=False)
    closing = list(writer.solved([group for group in groups if group not in first]))
    steps = (step for step in (*opening, *closing) if isinstance(step, Solve))
    results = {name: result for step in steps for name, result in step.found.items()}
    turning = [name for choice in choices for name in _turning_on(choice.body, unknown)]
    return Held(
        opening,
        introduce([chosen], (equation,)),
        closing,
        results,
        must_vanish=[value for value in dict.fromkeys(sums.values()) if value],
        must_be_positive=[results[name].value for name in dict.fromkeys(turning)],
    )


class _Plan(NamedTuple):
    """What is left of each sum once the `groups` have given the unknown forces their `values`."""

    groups: list[list[Choice]]
    values: Mapping[Name, Exact]
    sums: Mapping[Choice, Exact]

    def effort_for(self, last: Choice, unknown: Unknown) -> tuple[int, ...]:
        """A teacher takes few equations, and keeps the symbol out of them for as long as can be."""
        needed = _behind(last, self.groups)
        found = {name for group in needed for choice in group for name in choice.weights}
        return last.is_crossing, len(found), sum(unknown.is_in(self.values[name]) for name in found)


def _easiest_way(choices: Sequence[Choice], unknown: Unknown) -> tuple[_Plan, Choice]:
    """With the equation that is left to fix the symbol."""
    unknowns = list(dict.fromkeys(name for choice in choices for name in choice.weights))
    if len(independent(choice.weights for choice in choices)) < len(unknowns):
        raise UnsupportedError(
            f"equilibrium cannot fix {unknown.symbol}, since it does not even fix all the unknown forces; "
            "state a condition with 'such_that', or take away a support or an unknown",
            unknown.question.place,
        )
    plans = [_planned(ordered, unknowns, unknown) for ordered in _orderings(choices)]
    endings = [
        (planned, choice) for planned in plans for choice in choices if unknown.is_in(planned.sums[choice])
    ]
    if not endings:
        raise _not_fixed(unknown, is_balanced=not any(plans[0].sums.values()))
    return min(endings, key=lambda ending: ending[0].effort_for(ending[1], unknown))


def _planned(choices: Sequence[Choice], unknowns: Sequence[Name], unknown: Unknown) -> _Plan:
    groups, solver = plan(choices, unknowns), Solver(unknown.order)
    for group in groups:
        solver.solve([choice.equation(unknown.order, numbered=False) for choice in group])
    values = solver.values
    return _Plan(groups, values, {choice: _sum_of(choice, values, unknown) for choice in choices})


def _orderings(choices: Sequence[Choice]) -> Iterator[list[Choice]]:
    """From each of the first bodies. Then backwards, since T cos θ = 0 would be solved for T and not θ."""
    for body in list(dict.fromkeys(choice.body for choice in choices))[:_MOST_STARTS]:
        yield sorted(choices, key=lambda choice: choice.body is not body)
    yield [*reversed(choices)]


def require_only(answerable: tuple[type[Question], ...], choices: str, unknown: Unknown) -> None:
    """The reactions, and any result by its name, may always be asked for."""
    for question in unknown.problem.questions:
        is_reactions = isinstance(question, WholeSolution) and question.word == "reactions"
        if not (is_reactions or isinstance(question, (NamedResult, *answerable))):
            raise UnsupportedError(
                f"where equilibrium itself fixes {unknown.symbol}, 'find' may ask only for {choices}",
                question.place,
            )


def _turning_on(body: FreeBody, unknown: Unknown) -> Iterator[Name]:
    """Half a turn more would give the same force again, with the other sign."""
    for force in body.actions:
        degrees = force.direction.degrees if isinstance(force, Force) else None
        if degrees and unknown.is_in(degrees) and isinstance(force.size, Name):
            yield force.size


def _sum_of(choice: Choice, values: Mapping[Name, Exact], unknown: Unknown) -> Exact:
    return value_of(choice.equation(unknown.order, numbered=False).formula, values)


def _behind(choice: Choice, groups: Sequence[list[Choice]]) -> list[list[Choice]]:
    """The groups that must be solved before it has no unknown force."""
    found_by, found = [], set[Name]()
    for group in groups:
        own = {name for member in group for name in member.weights}
        found_by.append((group, own - found, own))
        found |= own
    wanted, needed = set(choice.weights), []
    for group, finds, uses in reversed(found_by):
        if finds & wanted:
            needed.append(group)
            wanted |= uses
    return needed[::-1]


def _not_fixed(unknown: Unknown, *, is_balanced: bool) -> InputError:
    symbol = unknown.symbol
    if is_balanced:
        cause = f"there is equilibrium whatever {symbol} is; state a condition, like such_that: R_A = 2R_B"
    else:
        cause = (
            f"no solution: it is out of balance whatever {symbol} is; check the directions and the supports"
        )
    return InputError(cause, unknown.question.place)


@dataclass(frozen=True)
class _Writer:
    """`undrawn` loses each body as it is drawn."""

    undrawn: dict[FreeBody, Sequence[Step]]
    introduce: Introduce
    unknown: Unknown
    senses: Mapping[Name, Sense]
    solver: Solver

    def drawn(self, body: FreeBody) -> Sequence[Step]:
        return self.undrawn.pop(body, ())

    def solved(self, groups: Sequence[Sequence[Choice]]) -> Iterator[Step]:
        for group in groups:
            equations: list[Equation] = []
            for body in dict.fromkeys(choice.body for choice in group):
                own = [choice for choice in group if choice.body is body]
                written = tuple(choice.equation(self.unknown.order, numbered=False) for choice in own)
                yield from self.drawn(body)
                yield (balance := self.introduce(own, written))
                equations += balance.equations
            solving = self.solver.step(SolveMechanism(symbol=self.unknown.name()), equations)
            for name, sense in self.senses.items():
                solving = solving.with_sense(sense, [name])
            has_symbol = any(self.unknown.is_in(result.value) for result in solving.found.values())
            yield solving.with_facts(has_symbol=has_symbol)
