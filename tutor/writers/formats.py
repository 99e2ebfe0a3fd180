"""A trace in any of the text formats."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ..choices import DETAILS, NARROWEST, STYLES, TEXT_FORMATS, WIDEST
from ..errors import OutputError
from ..trace.steps import Trace
from .compose import compose
from .styles import Style

if TYPE_CHECKING:
    from rich.text import Text


@dataclass(frozen=True)
class Options:
    style: str = "textbook"
    detail: str = "normal"
    page: int | None = None
    width: int = 80
    encoding: str = "utf-8"
    paper: str = "a4"
    templates: Path | None = None


def written(trace: Trace, format: str, options: Options) -> "str | Text":
    """Rich text for the terminal, and a string otherwise. Each writer is imported only when wanted."""
    asked = (
        ("format", format, TEXT_FORMATS),
        ("style", options.style, STYLES),
        ("detail", options.detail, DETAILS),
    )
    for what, value, known in asked:
        if value not in known:
            raise OutputError(f"'{value}' is not a known {what}; use one of: {', '.join(known)}")
    if not isinstance(options.width, int) or not NARROWEST <= options.width <= WIDEST:
        raise OutputError(f"the width must be a whole number from {NARROWEST} to {WIDEST}")
    document = compose(trace, Style(options.style, options.detail), options.templates)
    pages = document.pages
    if options.page is not None:
        if not 1 <= options.page <= len(pages):
            raise OutputError(
                f"there is no page {options.page}; this walkthrough has pages 1 to {len(pages)}"
            )
        pages = (pages[options.page - 1],)
    if format == "json":
        from .json_data import write_json

        return write_json(document, pages)
    if format == "latex":
        from .latex import write_latex

        return write_latex(document, pages, options.paper, options.templates)
    from .terminal import write_terminal

    return write_terminal(document, pages, options.width, options.encoding, options.templates)
