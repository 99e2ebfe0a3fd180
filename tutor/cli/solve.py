"""`tutor solve` and `tutor figure`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..choices import NARROWEST, TEXT_FORMATS, WIDEST
from ..errors import OutputError
from ..publish.files import Draft, beside
from .common import terminal_width, trace_for_teacher
from .completion import problems
from .output import (
    engine_option,
    format_for,
    look_options,
    publish,
    require_apart,
    require_pdf,
    tell,
    templates_option,
    warn_of_missing_characters,
)

if TYPE_CHECKING:
    from rich.text import Text

_FORMATS = (*TEXT_FORMATS, "pdf")
_FIGURE_ENDINGS = {".svg": "svg", ".tex": "tikz", ".tikz": "tikz"}
_OUTPUT = click.Path(path_type=Path, allow_dash=True)


@click.command()
@click.argument("problem", shell_complete=problems)
@click.option(
    "-o",
    "--output",
    type=_OUTPUT,
    metavar="OUT",
    help="Write to this file: .pdf, .html, .tex, .typ, .json or .txt.",
)
@click.option(
    "--format",
    "format_",
    type=click.Choice(_FORMATS, case_sensitive=False),
    help="By default it follows the ending of OUT, or is terminal.",
)
@engine_option
@look_options
@click.option("--page", type=int, metavar="N", help="Give only this page.")
@click.option(
    "--width", type=click.IntRange(NARROWEST, WIDEST), metavar="COLUMNS", help="By default, the terminal's."
)
@click.option("--ascii", "ascii_only", is_flag=True, help="Use only ASCII in the terminal.")
@click.option("--fragment", is_flag=True, help="Write LaTeX or HTML to put in a document of your own.")
def solve(
    problem: str,
    output: Path | None,
    format_: str | None,
    engine: str | None,
    width: int | None,
    ascii_only: bool,
    **look: Any,
) -> None:
    """Work a problem through, step by step.

    PROBLEM is a YAML or JSON file, the name of a bundled example, or - for standard input.
    """
    output = None if output == Path("-") else output
    format_ = _format_of(output, format_, is_fragment=look["fragment"])
    require_pdf(engine, format_)
    require_apart([output] if output else [], [Path(problem)])
    trace = trace_for_teacher(problem)
    from ..writers.formats import Options, markup, written

    encoding = "utf-8" if output else sys.stdout.encoding or "ascii"
    width = width or (80 if output else terminal_width())
    options = Options(width=width, encoding="ascii" if ascii_only else encoding, **look)
    macros = markup("latex", "macros", options) if options.fragment and format_ == "latex" else ""
    if output is None:
        _print(written(trace, format_, options), macros)
    elif macros:
        _save_with_preamble(output, str(written(trace, format_, options)), macros)
    else:
        publish(
            lambda kind: Draft({output: str(written(trace, kind, options))}),
            format_,
            engine,
            options.templates,
        )


def _format_of(output: Path | None, asked: str | None, *, is_fragment: bool) -> str:
    if is_fragment and not (output or asked):
        return "latex"
    format_ = format_for(output, asked, _FORMATS)
    if is_fragment and format_ not in ("latex", "html"):
        raise OutputError("--fragment is for LaTeX or HTML; write to a .tex or .html file")
    return format_


def _save_with_preamble(output: Path, text: str, macros: str) -> None:
    preamble = beside(output.with_name("tutor-preamble.tex"), ".tex", macros.encode())
    publish(lambda _: Draft({output: text, preamble: macros}), "latex")
    tell(f"put \\input{{{preamble.name}}} in your preamble, and \\input{{{output.name}}} in your text")


def _print(text: "str | Text", macros: str) -> None:
    if isinstance(text, str):
        warn_of_missing_characters([text])
        comments = "".join(f"% {line}\n" for line in macros.splitlines())
        click.echo((comments + text).encode(), nl=False)
    else:
        from ..writers.terminal import StandardOutput

        StandardOutput().show(text)


@click.command()
@click.argument("problem", shell_complete=problems)
@click.option("-o", "--output", type=_OUTPUT, metavar="OUT", help="Write to this file: .svg, .tex or .tikz.")
@click.option("--format", "format_", type=click.Choice(["svg", "tikz"], case_sensitive=False))
@click.option("-n", "--number", default=1, show_default=True, help="Which figure; -1 is the last.")
@click.option("--list", "is_listing", is_flag=True, help="List the figures by number.")
@templates_option
def figure(
    problem: str,
    output: Path | None,
    format_: str | None,
    number: int,
    is_listing: bool,
    templates: Path | None,
) -> None:
    """Write one figure of a solution, as SVG or TikZ."""
    output = None if output == Path("-") else output
    format_ = format_for(output, format_, ("svg", "tikz"), _FIGURE_ENDINGS)
    require_apart([output] if output else [], [Path(problem)])
    trace = trace_for_teacher(problem)
    from ..writers.formats import Options, figures_of, markup
    from ..writers.maths.as_text import plain
    from ..writers.terminal import encodable

    options = Options(templates=templates)
    figures = figures_of(trace, options)
    if is_listing:
        for index, (text, _) in enumerate(figures, 1):
            click.echo(encodable(f"{index:3}  {plain(text.spans)[:72]}", sys.stdout.encoding or "ascii"))
        return
    if not 0 < abs(number) <= len(figures):
        raise OutputError(
            f"there is no figure {number}; this solution has {len(figures)}, which --list shows"
        )
    block = figures[number - 1 if number > 0 else number][1]
    source = markup("html" if format_ == "svg" else "latex", "figure", options, block=block)
    if output:
        publish(lambda _: Draft({output: source}), format_)
    else:
        click.echo(source.encode(), nl=False)
