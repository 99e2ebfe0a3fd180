"""All the steps of one solution, and the answers that they hold."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from ..algebra.exact import Exact
from ..algebra.substituting import with_symbols
from ..errors import Doubt
from ..model.problem import Notation, Problem
from ..model.questions import Question
from .equations import Derivation, Result
from .formula import Formula, Name, Written, value_of
from .limits import Limit
from .reasons import Verdict, Wanted
from .steps import Check, Isolate, Step, Summarise, Working


@dataclass(frozen=True)
class Known:
    """An answer that no step has to find: a value that the problem gives, or a place that the working uses.

    It may also be a place at which the function `zero_of` vanishes.
    """

    value: Exact
    zero_of: Name | None = None


# The only plain value that it may be is zero.
Answer = Formula | Known | Exact


@dataclass(frozen=True, eq=False)
class Reply:
    """The answer to one question. `answers` is its JSON, and its `results` are marked as answers.

    `steps` are shown whether or not those results rest on them, as a picture is.
    A `verdict` is an answer in words, for the summary and the key.
    """

    question: Question
    wanted: Wanted
    answers: Mapping[str, Answer]
    results: tuple[Result, ...] = ()
    steps: tuple[Step, ...] = ()
    verdict: Verdict | None = None


@dataclass(frozen=True, eq=False)
class Trace:
    """`opening` states the problem, and each of `pages` is a logical page of steps.

    `asked` has the shape of the JSON answers. Each of its leaves is an `Answer`: the name of a result, a
    formula in such names, a `Known` or zero. Or it is another `Trace`, whose working is not shown.
    The `parts` of a question are read between its opening and its own pages.
    `aside` gives steps that the walkthrough has no need of, but that a student on another route may take.
    `doubts` warn a teacher of answers that are unlike anything built.
    With `replies` to questions, its pages hold only what those need, and `whole` has all the working.
    `solved` are values that were found for symbols, and that its answers have in their place.
    One that `is_measured` is printed in decimals throughout.
    Its `limits` are checked, or else solved for a symbol, by `solving/sizing.py`.
    """

    problem: Problem
    opening: Isolate
    pages: tuple[tuple[Step, ...], ...]
    asked: Mapping[str, Any]
    parts: Mapping[str, "Trace"] = field(default_factory=dict)
    aside: Callable[[], Iterable[Step]] = tuple
    doubts: Callable[[Mapping[str, Any]], Iterable[Doubt]] = lambda _answers: ()
    replies: tuple[Reply, ...] = ()
    whole: "Trace | None" = None
    solved: Mapping[str, Exact] = field(default_factory=dict)
    is_measured: bool = False
    limits: tuple[Limit, ...] = ()

    @property
    def notation(self) -> Notation:
        return replace(self.problem.notation, has_decimals=self.is_measured)

    def steps(self) -> Iterator[Step]:
        for page in self.pages:
            yield from page

    def derivations(self) -> Iterator[Derivation]:
        for step in self.steps():
            if isinstance(step, Working | Check):
                yield from step.derivations

    def summarised(self) -> list[Result]:
        """The results that its summary gathers."""
        return [result for step in self.steps() if isinstance(step, Summarise) for result in step.results]

    @cached_property
    def results(self) -> dict[Name, Result]:
        found = (derivation.result for derivation in self.derivations())
        return {result.name: result for result in found if result}

    @cached_property
    def answers(self) -> dict[str, Any]:
        """`asked`, with the values that the steps hold."""
        if self.whole:
            return self.whole.answers
        if self.parts:
            return {"parts": {letter: part.answers for letter, part in self.parts.items()}}
        values = {name: result.value for name, result in self.results.items()}
        answers = {key: _with_values(asked, values) for key, asked in self.asked.items()}
        return _with_solved(answers, self.solved) if self.solved else answers


def _with_solved(answers: Any, solved: Mapping[str, Exact]) -> Any:
    if isinstance(answers, Mapping):
        defined = {}
        for key, inner in answers.items():
            # Such as the angle of a force that turns out to be zero.
            with suppress(ArithmeticError):
                defined[key] = _with_solved(inner, solved)
        return defined
    if isinstance(answers, list):
        return [_with_solved(inner, solved) for inner in answers]
    return with_symbols(answers, solved) if isinstance(answers, Exact) else answers


def _with_values(asked: Any, values: Mapping[Name, Exact]) -> Any:
    if isinstance(asked, Mapping):
        return {key: _with_values(inner, values) for key, inner in asked.items()}
    if isinstance(asked, list):
        return [_with_values(inner, values) for inner in asked]
    if isinstance(asked, Known):
        return asked.value
    if isinstance(asked, Trace):
        return asked.answers
    return value_of(asked, values) if isinstance(asked, Written) else asked  # type: ignore[arg-type]


def leaves_of(asked: Any) -> Iterator[Any]:
    if isinstance(asked, Mapping | list):
        for inner in asked.values() if isinstance(asked, Mapping) else asked:
            yield from leaves_of(inner)
    else:
        yield asked
