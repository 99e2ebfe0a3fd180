"""One self-contained HTML file, with MathML and inline SVG."""

import re
from dataclasses import replace
from functools import lru_cache
from math import radians
from pathlib import Path

import jinja2
from markupsafe import Markup, escape

from ..figures.geometry import at_angle, normal, offset
from ..figures.symbols import on_paper
from ..trace.drawing import Arrow, Drawing, Spot, Turn
from .document import Figure, Prose
from .maths.as_html import mathml, svg_text
from .maths.as_text import plain
from .paper import coordinate, drawn, paper_medium
from .templating import environment, with_fallback

_PHONE_COLUMNS = 50
# A browser would break a line between mathematics and the bracket, hyphen or stop that touches it.
_MATH = r"<math[^>]*>(?:(?!</math>).)*</math>"
_UNBROKEN = re.compile(rf"\({_MATH}[).,;:]*|{_MATH}(?:-{_MATH}[).,;:]*|[).,;:]+)")
# The length and half width of an arrow's head.
_HEAD, _LIGHT_HEAD = (1.2, 0.45), (0.65, 0.26)


def render(name: str, templates: Path | None, **content: object) -> str:
    def rendered(overrides: Path | None) -> str:
        return _environment(overrides).get_template(f"html/{name}.html.j2").render(content)

    return with_fallback(rendered, templates)


@lru_cache(maxsize=4)
def _environment(overrides: Path | None) -> jinja2.Environment:
    jinja = environment(overrides, _as_html, autoescape=True)
    jinja.filters |= {
        "written": Markup,
        "plain": lambda prose: plain(prose.spans),
        "displayed": lambda prose, display: _prose(prose, is_display=not display.is_slashed),
        "phantom": lambda math, display: _prose(Prose((math,)), is_display=not display.is_slashed),
        "path": lambda spots: " ".join(map(_as_html, spots)),
        "in_layers": lambda drawing: [(type(part).__name__.lower(), part) for part in on_paper(drawing)],
        "drawn": drawn,
        "drawn_narrow": _drawn_narrow,
        "view": _view,
        "arrow": _arrow,
        "captioned": lambda label, figure: Markup(svg_text(figure.printer.caption(label.caption))),
    }
    return jinja


def _as_html(value: object) -> str:
    match value:
        case str():
            return value
        case jinja2.Undefined():
            return str(value)
        case int() | float():
            return coordinate(value)
        case Spot():
            # In SVG, y points down.
            return f"{coordinate(value.x)},{coordinate(-value.y)}"
        case Prose():
            return _prose(value, is_display=False)
    raise TypeError(f"HTML cannot show a {type(value).__name__}")


def _prose(prose: Prose, *, is_display: bool) -> Markup:
    spans = (escape(span) if isinstance(span, str) else mathml(span, is_display) for span in prose.spans)
    return Markup(_UNBROKEN.sub(r'<span class="whole">\g<0></span>', "".join(spans)))


def _drawn_narrow(figure: Figure) -> Drawing:
    return figure.on(replace(paper_medium(figure.printer), width=_PHONE_COLUMNS))


def _view(drawing: Drawing) -> dict[str, float]:
    left, bottom, right, top = drawing.bounds
    return {"x": left - 1, "y": -top - 0.5, "width": right - left + 2, "height": top - bottom + 1}


def _arrow(arrow: Arrow | Turn) -> tuple[list[Spot], list[Spot]]:
    """Its shaft and its head."""
    if isinstance(arrow, Turn):
        first, last = map(radians, arrow.angles)
        angles = (first + (last - first) * n / 24 for n in range(25))
        shaft = [arrow.centre.moved(at_angle(angle), arrow.radius) for angle in angles]
        # The last part is straight, for the head to lie on.
        del shaft[-4:-1]
    else:
        shaft = [arrow.tail, arrow.tip]
    before, tip = shaft[-2:]
    run, rise = offset(before, tip)
    last_length = (run**2 + rise**2) ** 0.5 or 1.0
    way = Spot(run / last_length, rise / last_length)
    length, half_width = _LIGHT_HEAD if isinstance(arrow, Arrow) and arrow.light else _HEAD
    base = tip.moved(way, -length)
    head = [tip, base.moved(normal(way), half_width), base.moved(normal(way), -half_width)]
    inside_head = tip.moved(way, -min(last_length, 0.8 * length))
    return [*shaft[:-1], inside_head], head
