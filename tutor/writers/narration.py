"""The sentences of a walkthrough, from the templates in `narration/`."""

import re
from collections import ChainMap
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import jinja2

from ..algebra.exact import Exact
from ..algebra.order import Order
from ..algebra.units import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, RIGIDITY
from ..problem.model import Notation
from ..trace.equations import Equation, Interval, Result
from ..trace.formula import POSITION, Formula, Quantity, number
from ..trace.steps import Gap, Step
from .document import Prose
from .maths.formulas import Printer
from .maths.layout import Math, Token, equated, is_rounded
from .sandbox import for_templates
from .templating import BUNDLED, environment, faults_reported, slot, with_slots

_DIMENSIONS = {"distance": LENGTH, "force": FORCE, "moment": MOMENT, "intensity": INTENSITY}
_DIMENSIONS |= {"degrees": ANGLE, "plain": NUMBER, "rigidity": RIGIDITY}


class Equal(tuple[Formula, ...]):
    """Formulas that a sentence sets equal."""


@lru_cache(maxsize=4)
def _environment(overrides: Path | None) -> jinja2.Environment:
    jinja = environment(overrides, slot, trim_blocks=False, lstrip_blocks=False)
    for name, dimension in _DIMENSIONS.items():
        jinja.filters[name] = lambda value, dimension=dimension: Quantity(value, dimension)
    jinja.filters["small"] = lambda value, units: Equal(
        (Quantity(value, LENGTH, units.handy(LENGTH)), Quantity(value, LENGTH))
    )
    jinja.filters["point"] = lambda name: (Token("letter", name),)
    jinja.filters["equals"] = lambda left, right: Equal((left, number(0) if right == 0 else right))
    jinja.filters["as_x"] = lambda at: Equal(
        (POSITION, Quantity(at, LENGTH) if isinstance(at, Exact) else at)
    )
    jinja.tests["a"] = lambda value, kind: type(value).__name__ == kind
    jinja.tests["measured"] = lambda size: isinstance(size, Quantity) and not size.value.symbols
    jinja.globals["x"] = POSITION
    return jinja


@lru_cache(maxsize=2048)
def _evenly_spaced(text: str) -> str:
    return re.sub(r" ([,.;:])(?![A-Za-z])", r"\1", re.sub(r"[ \t\r\n]+", " ", text))


def plain_words(overrides: Path | None, file: str, block: str, **facts: object) -> Prose:
    """A sentence that belongs to no problem."""
    with faults_reported(overrides):
        return Narrator(Printer(Notation(), Order()), {}, {}, overrides).tell(file, block, facts)


class Narrator:
    """`numbers` are those of the equations so far, and `common` are facts that any sentence may use."""

    def __init__(
        self,
        printer: Printer,
        numbers: Mapping[Equation | Result, int],
        common: Mapping[str, object],
        overrides: Path | None,
    ) -> None:
        self.printer, self.numbers, self.jinja = printer, numbers, _environment(overrides)
        self._overrides, self._versions = overrides, cache(self._versions_of)
        modules = (template.module for template in self._versions("phrases"))
        phrases = ChainMap(*map(vars, modules))
        say = SimpleNamespace(**{name: each for name, each in phrases.items() if not name.startswith("_")})
        self.common = {**self.jinja.globals, **common, "say": say, "runs_of": self._runs}

    def _versions_of(self, file: str) -> list[jinja2.Template]:
        """The teacher's first. A block or macro that it lacks comes from the bundled one."""
        name = f"narration/{file}.j2"
        names = [name, f"{BUNDLED}/{name}"] if self._overrides else [name]
        return [self.jinja.get_template(each) for each in names]

    def _holder_of(self, file: str, block: str) -> jinja2.Template | None:
        return next((each for each in self._versions(file) if block in each.blocks), None)

    def step(self, step: Step, is_manual: bool) -> Prose:
        kind = type(step).__name__.lower()
        if isinstance(step, Gap) and step.explained_by:
            return self.step(step.explained_by, is_manual)
        if is_manual and self._holder_of("manual", f"{kind}_{step.reason}"):
            return self.tell("manual", f"{kind}_{step.reason}", step.facts)
        return self.tell(kind, step.reason, step.facts)

    def tell(self, file: str, block: str, facts: Mapping[str, Any] | None = None) -> Prose:
        template = self._holder_of(file, block)
        if template is None:
            raise jinja2.TemplateError(f"narration/{file}.j2 has no block named {block}")
        context = template.new_context({**self.common, **(facts or {})}, shared=True)
        try:
            parts = with_slots(lambda: template.blocks[block](context))
        except Exception:
            # This puts the template's own line numbers into the traceback.
            self.jinja.handle_exception()
        spans = [self._span(part) for part in parts]
        # Templates break their lines wherever it suits their reader.
        for end, strip in ((0, str.lstrip), (-1, str.rstrip)):
            if spans and isinstance(text := spans[end], str):
                spans[end] = strip(text)
        return Prose(tuple(span for span in spans if span))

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
            case (Token(),):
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
        for each in sorted(self.numbers[item] for item in items if item in self.numbers):
            if runs and runs[-1][-1] == each - 1:
                runs[-1].append(each)
            else:
                runs.append([each])
        return [
            pair
            for run in runs
            for pair in ([(run[0], run[-1])] if len(run) > 2 else zip(run, run, strict=True))
        ]
