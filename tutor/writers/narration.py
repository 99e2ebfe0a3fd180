"""The sentences of a walkthrough, as text with mathematics in it."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2

from ..algebra.order import Order
from ..model.problem import Notation
from ..trace.equations import Equation, Interval, Result
from ..trace.formula import Formula, Quantity
from ..trace.reasons import Phrase
from ..trace.steps import Gap, Step
from .document import Prose
from .maths.formulas import Printer
from .maths.layout import Math, Token, equated, is_rounded
from .sandbox import for_templates
from .templating import (
    TEMPLATE_FAULTS,
    faults_reported,
    warn_of_fallback,
)
from .wording import Equal, Wording, wording


class NoWordingError(jinja2.TemplateError):
    """No template has a block that works for this sentence."""


@lru_cache(maxsize=2048)
def _evenly_spaced(text: str) -> str:
    return re.sub(r" ([,.;:])(?![A-Za-z])", r"\1", re.sub(r"[ \t\r\n]+", " ", text))


def plain_words(overrides: Path | None, file: str, block: str, **facts: object) -> Prose:
    """A sentence that belongs to no problem."""
    with faults_reported(overrides):
        narrator = Narrator(Printer(Notation(), Order()), {}, {}, wording("", overrides))
        return narrator.tell(file, block, facts)


class Narrator:
    """`numbers` are those of the equations so far, and `common` are facts that any sentence may use."""

    def __init__(
        self,
        printer: Printer,
        numbers: Mapping[Equation | Result, int],
        common: Mapping[str, object],
        wording: Wording,
    ) -> None:
        self.printer, self.numbers, self.wording = printer, numbers, wording
        self.common = {**wording.jinja.globals, **common, "runs_of": self._runs}

    def step(self, step: Step, *, is_manual: bool = False) -> Prose:
        if isinstance(step, Gap) and step.explained_by:
            # A manual's own sentence may be no more than "So:", which sets no task.
            return self.phrase(step.explained_by.reason) or self.phrase(step.reason)
        in_manual = f"{step.kind}_{step.reason.id}"
        if is_manual and self.wording.versions("manual", in_manual):
            with suppress(NoWordingError):
                return self.tell("manual", in_manual, step.reason.facts)
        return self.phrase(step.reason)

    def phrase(self, phrase: Phrase) -> Prose:
        return self.tell(phrase.file, phrase.id, phrase.facts)

    def tell(self, file: str, block: str, facts: Mapping[str, Any] | None = None) -> Prose:
        """A teacher's version that fails gives way to the next, with a warning."""
        context = {**self.common, **(facts or {})}
        for version in self.wording.versions(file, block):
            try:
                return self._prose(version.rendered(context))
            except TEMPLATE_FAULTS as error:
                if not version.is_teachers:
                    raise
                warn_of_fallback(error, version.template.filename)
        raise NoWordingError(f"narration/{file}.j2 has no block named {block}")

    def _prose(self, parts: Iterable[object]) -> Prose:
        spans = [span for part in parts for span in self._spans(part)]
        # Templates break their lines wherever it suits their reader.
        for end, strip in ((0, str.lstrip), (-1, str.rstrip)):
            if spans and isinstance(text := spans[end], str):
                spans[end] = strip(text)
        return Prose(tuple(span for span in spans if span))

    def _spans(self, part: object) -> Iterable[str | Math]:
        if isinstance(part, Phrase):
            return self.phrase(part).spans
        return part.spans if isinstance(part, Prose) else [self._span(part)]

    def _span(self, part: object) -> str | Math:
        match part:
            case str():
                return _evenly_spaced(part)
            case Equal():
                return equated(map(self._as_stated, part))
            case Interval():
                return self.printer.interval(part)
            case Equation():
                return self.printer.sum_of(part)
            case (Token(), *_):
                return part  # type: ignore[return-value]
            case _ if isinstance(part, Formula):
                return self.printer.formula(part)
        raise TypeError(f"a sentence cannot show a {type(part).__name__}")

    def _as_stated(self, formula: Formula) -> Math:
        """A sentence rounds as results do."""
        math = self.printer.formula(formula)
        return self.printer.short(formula) if isinstance(formula, Quantity) and is_rounded(math) else math

    @for_templates
    def _runs(self, items: Iterable[Equation | Result]) -> list[tuple[int, int]]:
        """Their numbers as (first, last) pairs; fewer than three in a row are not a run."""
        runs: list[list[int]] = []
        for number in sorted(self.numbers[item] for item in items if item in self.numbers):
            if runs and runs[-1][-1] == number - 1:
                runs[-1].append(number)
            else:
                runs.append([number])
        return [
            pair
            for run in runs
            for pair in ([(run[0], run[-1])] if len(run) > 2 else zip(run, run, strict=True))
        ]
