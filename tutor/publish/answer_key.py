"""A problem's lines in the answer key of a manual."""

from collections.abc import Iterator
from dataclasses import replace

from ..model.questions import Stability
from ..trace.steps import Collect, Summarise
from ..trace.trace import Reply, Trace
from ..writers.blocks import Blocks
from ..writers.document import Display, Prose
from ..writers.formats import Options
from ..writers.maths.layout import Math


def answers_of(whole: Trace, options: Options) -> Iterator[Prose]:
    """A line for each part, and one for each segment whose functions were asked for."""
    for letter, trace in whole.parts.items() or [("", whole)]:
        asked = replace(trace, replies=tuple(map(_as_asked, trace.replies)))
        blocks = Blocks(asked, options.look, {}, options.templates, is_a_part=bool(letter))
        steps = list(trace.steps())
        for summary in (step for step in steps if isinstance(step, Summarise)):
            yield Prose((f"({letter}) " if letter else "", *blocks.in_one_line(summary).spans))
        for collected in (step for step in steps if isinstance(step, Collect) and not step.member):
            yield from _functions(collected, blocks)


def _as_asked(reply: Reply) -> Reply:
    """The verdict on stability says all that the counts behind it do."""
    return replace(reply, results=()) if isinstance(reply.question, Stability) else reply


def _functions(collected: Collect, blocks: Blocks) -> Iterator[Prose]:
    for segment in collected.segments:
        displays = blocks.of(replace(collected, segments=(segment,)))
        rows = [row for display in displays if isinstance(display, Display) for row in display.rows]
        spans: list[str | Math] = [blocks.printer.interval(segment.interval)]
        for index, row in enumerate(row for row in rows if row.is_answer):
            spans += (";  " if index else ":  ", *row.body.spans)
        yield Prose(tuple(spans))
