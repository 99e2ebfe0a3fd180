"""One self-contained Typst file, which needs no package and reads no other file.

Every value in a template becomes a Typst expression: a number, a string, or content in square brackets.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from math import inf
from pathlib import Path

import jinja2

from ..trace.drawing import Label
from .document import Display, Figure, Prose, Table
from .maths.as_latex import stands_tall, width
from .maths.as_text import plain
from .maths.as_typst import as_figures, typst
from .maths.layout import BLANK, Math, has_anywhere, remembered
from .paper import EM, TEXT_WIDTH, coordinate, width_of
from .templating import ANGLE_BRACKETS, environment, with_fallback
from .typst_picture import arrow_parts, lines_of, picture_of
from .typst_text import quoted, running_text
from .user_text import prose_of

# In ems. In a sentence, mathematics no wider than this is kept on one line.
_WIDEST_UNBROKEN = 18
# What a broken line of working loses to its indent and its operator.
_HANG = 3


class _Code(str):
    """Typst that we wrote, which is not quoted again."""


def render(name: str, templates: Path | None, **content: object) -> str:
    def rendered(overrides: Path | None) -> str:
        template = _environment(overrides).get_template(f"typst/{name}.typ.j2")
        return template.render(content, text_width=TEXT_WIDTH)

    return with_fallback(rendered, templates)


@lru_cache(maxsize=4)
def _environment(overrides: Path | None) -> jinja2.Environment:
    jinja = environment(overrides, _as_typst, **ANGLE_BRACKETS)
    jinja.filters |= {
        "written": _Code,
        "prose": prose_of,
        "plain": lambda prose: _spoken(prose.spans),
        "displayed": _displayed,
        "phantom": lambda math, display: _bare(math, is_display=not display.is_slashed),
        "captioned": _caption,
        "breadth": lambda math: width_of(Prose((math,))) if math else 0,
        "leads_width": _leads_width,
        "marks_width": _marks_width,
        "fits_tab": lambda row, display: (
            width_of(row.body, is_display=not display.is_slashed) <= display.tab + 1
        ),
        "column_widths": _column_widths,
        "picture": picture_of,
        "path": lambda spots: _Code(lines_of(spots)),
        "arrow": arrow_parts,
        "on_one_line": lambda svg: _Code(svg.replace("\n", "").replace('"', "'")),
    }
    return jinja


def _as_typst(value: object) -> str:
    match value:
        case _Code():
            return value
        case str() | jinja2.Undefined():
            return quoted(str(value))
        case None:
            return "none"
        case bool():
            return str(value).lower()
        case int() | float():
            return coordinate(value)
        case Prose():
            return _content(value, _in_a_sentence)
    raise TypeError(f"Typst cannot show a {type(value).__name__}")


def _displayed(prose: Prose, display: Display, room: float = inf) -> _Code:
    """Where it will surely fit in `room` millimetres, Typst is spared the places to break it."""
    is_display = not display.is_slashed
    will_fit = width_of(prose, is_display=is_display) <= 0.85 * room
    ems = None if will_fit else int(room / EM) - _HANG
    return _content(prose, lambda math: _equation(math, ems, is_display=is_display))


def _in_a_sentence(math: Math) -> str:
    if width(math) > _WIDEST_UNBROKEN:
        return _equation(math, _WIDEST_UNBROKEN, is_display=False)
    equation = _equation(math, None, is_display=False)
    # Left to itself, Typst would end a line after any operator.
    return f"box({equation})" if has_anywhere(math, "binary", "relation") else equation


def _content(prose: Prose, as_equation: Callable[[Math], str]) -> _Code:
    pieces, text = [], ""
    for span in prose.spans:
        if isinstance(span, str):
            text += span
        elif figures := as_figures(span):
            text += figures
        elif span:
            pieces += [running_text(text), "#", as_equation(span)]
            text = ""
    return _Code(f"[{''.join(pieces)}{running_text(text)}]")


@remembered
def _equation(math: Math, room: int | None, *, is_display: bool) -> str:
    """With what a screen reader is to say for it."""
    words = quoted(_spoken([math]))
    if not words.strip('" '):
        return '" "'
    equation = f"math.equation(alt:{words},${typst(math, is_display=is_display, room=room)}$.body)"
    return f"stacked({equation})" if is_display and stands_tall(math) else equation


def _spoken(spans: Iterable[str | Math]) -> str:
    return plain(spans).replace(BLANK.text, "blank")


def _bare(math: Math, *, is_display: bool) -> _Code:
    """For what is not read out."""
    return _Code(f"${typst(math, is_display=is_display)}$" if math else "none")


def _caption(label: Label, figure: Figure) -> _Code:
    math = figure.printer.caption(label.caption)
    figures = as_figures(math)
    return _Code(f"[{running_text(figures)}]") if figures else _bare(math, is_display=False)


def _leads_width(display: Display) -> float:
    """In millimetres, as are the widths below."""
    leads = (row.lead for row in display.rows if row.lead)
    return max((width_of(lead, is_display=not display.is_slashed) + EM for lead in leads), default=0)


def _marks_width(display: Display, answer_mark: Prose) -> float:
    """Each has an em before it. A reason is in small type, and an answer's mark is bold, after an arrow."""
    marks = max((0.9 * width_of(row.note) + EM for row in display.rows if row.note), default=0.0)
    if display.has_numbers:
        marks += width_of(Prose(("(00)",))) + EM
    if display.has_answers:
        marks += 1.15 * width_of(answer_mark) + 2.2 * EM
    return marks


def _column_widths(table: Table) -> list[float]:
    return [max(map(width_of, column)) for column in zip(table.header, *table.rows, strict=True)]
