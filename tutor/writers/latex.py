"""One self-contained LaTeX file, with its figures in TikZ."""

import re
from functools import lru_cache
from pathlib import Path

import jinja2

from ..figures.symbols import on_paper
from ..trace.drawing import Spot
from .document import Prose
from .latex_text import escaped
from .maths.as_latex import latex
from .maths.as_text import plain
from .maths.layout import Math, remembered
from .paper import TEXT_WIDTH, coordinate, drawn
from .templating import ANGLE_BRACKETS, environment, with_fallback


class _Code(str):
    """LaTeX that we wrote, which is not escaped again."""


def render(name: str, templates: Path | None, **content: object) -> str:
    def rendered(overrides: Path | None) -> str:
        return _environment(overrides).get_template(f"latex/{name}.tex.j2").render(content)

    return with_fallback(rendered, templates)


@lru_cache(maxsize=4)
def _environment(overrides: Path | None) -> jinja2.Environment:
    jinja = environment(overrides, _as_latex, **ANGLE_BRACKETS)
    jinja.filters["displayed"] = lambda prose, display: _prose(prose, is_display=not display.is_slashed)
    jinja.filters["phantom"] = _phantom
    jinja.filters["path"] = lambda spots: _Code("--".join(map(_spot, spots)))
    jinja.filters["in_layers"] = lambda figure: [
        (type(part).__name__.lower(), part) for part in on_paper(drawn(figure))
    ]
    jinja.filters["captioned"] = lambda label, figure: _label(figure.printer.caption(label.caption))
    jinja.filters["share"] = lambda column: f"{column.width / TEXT_WIDTH:.3f}"
    jinja.filters["written"] = _Code
    jinja.filters["bookmark"] = _bookmark
    return jinja


def _as_latex(value: object) -> str:
    if isinstance(value, Spot):
        return _spot(value)
    if isinstance(value, _Code):
        return value
    if isinstance(value, (str, jinja2.Undefined)):
        return escaped(str(value))
    if isinstance(value, (int, float)):
        return coordinate(value)
    if isinstance(value, Prose):
        return _prose(value, is_display=False)
    raise TypeError(f"LaTeX cannot show a {type(value).__name__}")


def _spot(spot: Spot) -> str:
    return f"({coordinate(spot.x)},{coordinate(spot.y)})"


def _prose(prose: Prose, *, is_display: bool) -> _Code:
    style = r"\displaystyle " if is_display else ""
    parts = (
        escaped(span) if isinstance(span, str) else f"${style}{latex(span, is_display)}$"
        for span in prose.spans
    )
    return _Code("".join(parts).replace("$$", "${}$"))


@remembered
def _label(math: Math) -> _Code:
    """Without our own macros, so that a figure can stand alone."""
    return _Code(re.sub(r"\\tutor(break|split) ", "", f"${latex(math, is_display=False)}$"))


def _bookmark(prose: Prose) -> _Code:
    """A PDF's outline takes any character, by its number."""
    return _Code(
        re.sub("[^A-Za-z0-9 .:]", lambda found: f'\\unichar{{"{ord(found[0]):X}}}', plain(prose.spans))
    )


def _phantom(math: Math) -> _Code:
    return _Code(rf"\hphantom{{$\displaystyle {latex(math)}$\kern.278em}}" if math else "")
