"""The equations that the solver prints, as a student would copy them from the terminal or from LaTeX."""

from tutor.practice.judging.judge import Judge, Situation
from tutor.practice.judging.lesson import Lesson
from tutor.trace.equations import USUAL
from tutor.trace.steps import Balance, Cut, Working
from tutor.writers.algebra_rows import chained_rows, equation_row, worked
from tutor.writers.maths.as_latex import latex
from tutor.writers.maths.as_text import TextMath
from tutor.writers.maths.formulas import Printer
from tutor.writers.maths.layout import is_token


def printed(trace):
    """Each line, with a judge who stands where the line is printed."""
    lesson = Lesson(trace)
    printer, stretch = Printer(trace.notation, trace.problem.order), None
    for step in (each for each in trace.steps() if each.depth == USUAL):
        if isinstance(step, Cut):
            stretch = next((each for each in lesson.segments if each.cut is step), None)
        groups = []
        if isinstance(step, Balance):
            groups = [([equation_row(printer, each)], stretch, ()) for each in step.equations]
        for derivation in step.derivations if isinstance(step, Working) else ():
            found = [each for each in lesson.by_name.values() if each.derivation is derivation]
            # Integrals are not among the things that a student can type.
            lines = [line for line in derivation.lines if line.reason != "system"]
            rows = chained_rows(worked(printer, lines, derivation.result, is_answer=True))
            if found and not _has_integral(rows):
                groups.append((rows, stretch, found))
        for rows, here, asked in groups:
            judge = Judge(lesson, Situation(here, asked))
            for write in (TextMath().line, latex):
                for row in rows:
                    (math,) = row.body.maths()
                    # A row that opens with its equals sign goes on from the row above.
                    equals = next((n for n, node in enumerate(math) if is_token(node, "relation")), 0)
                    if equals:
                        left = math[:equals]
                    head = "".join(map(write, row.lead.maths()))
                    text = f"{head} {write((*left, *math[equals:]))}".strip()
                    if len(text) <= 300:
                        yield judge, text


def _has_integral(rows):
    return any("∫" in TextMath().line(math) for row in rows for math in row.body.maths())
