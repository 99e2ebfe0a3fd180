"""A trace in any of the text formats."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ..choices import DETAILS, NARROWEST, STYLES, TEXT_FORMATS, WIDEST
from ..errors import OutputError
from ..trace.trace import Trace
from .compose import compose
from .document import Figure, Prose
from .styles import Style
from .user_text import prose_of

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
    fragment: bool = False

    @property
    def look(self) -> Style:
        return Style(self.style, self.detail)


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
    document = compose(trace, options.look, options.templates)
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
    if format != "terminal":
        title = prose_of(trace.problem.title) or document.heading
        name = "fragment" if options.fragment else "document"
        return markup(format, name, options, document=document, pages=pages, title=title)
    from .terminal import write_terminal

    return write_terminal(document, pages, options.width, options.encoding, options.templates)


def markup(format: str, name: str, options: Options, **content: object) -> str:
    """The template of that name, for `latex`, `typst` or `html`."""
    from . import html, latex, typst

    render = {"html": html.render, "latex": latex.render, "typst": typst.render}[format]
    return render(name, options.templates, paper=options.paper, **content)


def figures_of(trace: Trace, options: Options) -> list[tuple[Prose, Figure]]:
    """Each with the sentence that it stands under."""
    entries = (
        entry for page in compose(trace, options.look, options.templates).pages for entry in page.entries
    )
    return [(entry.text, block) for entry in entries for block in entry.blocks if isinstance(block, Figure)]
