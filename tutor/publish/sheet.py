"""A student's sheet, and the numbers that it shares with its key."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from pathlib import Path

from ..trace.equations import Equation, Result
from ..trace.steps import Balance, Cut, Gap, Heading, Remark, Step
from ..trace.trace import Trace
from ..writers.compose import compose
from ..writers.document import Document, Form
from ..writers.numbering import Numbers, StepNumbers
from ..writers.styles import Style


@dataclass(frozen=True, eq=False)
class Sheet(Trace):
    """What is left of its `key`. `stand_ins` has what it shows for a step of the key, where it has steps."""

    key: Trace = field(kw_only=True)
    stand_ins: Mapping[Step, Step] = field(kw_only=True)


def sheet_of(
    key: Trace, steps: Sequence[Step], stand_ins: Mapping[Step, Step], parts: Mapping[str, Trace]
) -> Sheet:
    emptied = replace(key, pages=(tuple(steps),) if steps else (), parts=parts, asked={}, whole=None)
    kept = {about.name: getattr(emptied, about.name) for about in fields(Trace)}
    return Sheet(**kept, key=key, stand_ins=stand_ins)


def sheet_and_key(
    sheet: Sheet, style: Style, templates: Path | None = None, form: Form | None = None
) -> tuple[Document, Document]:
    key = compose(sheet.key, style, templates, settled=_numbers_of_key(sheet, style))
    return compose(sheet, style, templates, form, _numbers_of_sheet(sheet, style, key.numbers)), key


def _numbers_of_key(sheet: Sheet, style: Style) -> Numbers | None:
    """A step that leaves no mark on the sheet has no number, so that none is missing there."""
    if not any(_stand_ins(sheet)):
        return None
    return Numbers({first: number for number, (first, _) in enumerate(_shared_steps(sheet, style), 1)})


def _numbers_of_sheet(sheet: Sheet, style: Style, in_key: Mapping[Equation | Result, int]) -> Numbers:
    """`in_key` are the numbers that the key has given its equations."""
    equations = dict(in_key)
    for step, shown in _stand_ins(sheet):
        if isinstance(step, Balance) and isinstance(shown, Balance):
            copies = zip(step.equations, shown.equations, strict=True)
            equations |= {copy: in_key[equation] for equation, copy in copies if equation in in_key}
    steps = {shown: number for number, (_, shown) in enumerate(_shared_steps(sheet, style), 1)}
    return Numbers(steps, equations)


def _stand_ins(sheet: Sheet) -> Iterator[tuple[Step, Step]]:
    for part in (*sheet.parts.values(), sheet):
        assert isinstance(part, Sheet)
        yield from part.stand_ins.items()


def _shared_steps(sheet: Sheet, style: Style) -> Iterator[tuple[Step, Step]]:
    """Where each numbered step begins, in the key and on the sheet."""
    stand_ins = dict(_stand_ins(sheet))
    steps = (step for part in (*sheet.key.parts.values(), sheet.key) for step in part.steps())
    cut: Step | None = None
    for run in numbered_runs(steps, style):
        shown = [stand_ins[step] for step in run if step in stand_ins]
        tasks = [step for step in shown if _may_open(step)]
        if tasks:
            yield cut or run[0], tasks[0]
        # A cut that the sheet does not show is the beginning of the next step.
        cut = run[0] if isinstance(run[0], Cut) and not tasks else None


def _may_open(step: Step) -> bool:
    return step.reason.is_numbered if isinstance(step, Gap) else not isinstance(step, Remark | Heading)


def numbered_runs(steps: Iterable[Step], style: Style) -> list[list[Step]]:
    """Each step that has a number, with those that belong to it."""
    runs: list[list[Step]] = []
    numbers = StepNumbers(style)
    for step in filter(style.shows, steps):
        if numbers.of(step):
            runs.append([])
        if runs:
            runs[-1].append(step)
    return runs
