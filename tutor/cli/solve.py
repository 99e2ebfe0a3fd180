"""`tutor solve`."""

import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..choices import DETAILS, NARROWEST, PAPERS, STYLES, TEXT_FORMATS, WIDEST
from ..errors import OutputError, Place
from .common import terminal_width, trace_from

if TYPE_CHECKING:
    from ..trace.steps import Trace
    from ..writers.formats import Options

_ENDINGS = {".txt": "terminal", ".tex": "latex", ".pdf": "pdf", ".json": "json"}


@click.command()
@click.argument("problem")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path, allow_dash=True),
    metavar="OUT",
    help="Write to this file: .pdf, .tex, .json or .txt.",
)
@click.option(
    "--format",
    "format_",
    type=click.Choice([*TEXT_FORMATS, "pdf"], case_sensitive=False),
    help="By default it follows the ending of OUT, or is terminal.",
)
@click.option(
    "--style", type=click.Choice(STYLES, case_sensitive=False), default="textbook", show_default=True
)
@click.option(
    "--detail",
    type=click.Choice(DETAILS, case_sensitive=False),
    default="normal",
    show_default=True,
    help="How many lines of algebra to show.",
)
@click.option("--page", type=int, metavar="N", help="Give only this page.")
@click.option(
    "--width", type=click.IntRange(NARROWEST, WIDEST), metavar="COLUMNS", help="By default, the terminal's."
)
@click.option("--ascii", "ascii_only", is_flag=True, help="Use only ASCII in the terminal.")
@click.option("--paper", type=click.Choice(PAPERS, case_sensitive=False), default="a4", show_default=True)
@click.option(
    "--templates",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="A folder of templates that take the place of the bundled ones.",
)
def solve(
    problem: str,
    output: Path | None,
    format_: str | None,
    style: str,
    detail: str,
    page: int | None,
    width: int | None,
    ascii_only: bool,
    paper: str,
    templates: Path | None,
) -> None:
    """Work a problem through, step by step.

    PROBLEM is a YAML or JSON file, the name of a bundled example, or - for standard input.
    """
    output = None if output == Path("-") else output
    format_ = format_for(output, format_, problem)
    trace = trace_from(problem)
    from ..writers.formats import Options

    encoding = "ascii" if ascii_only else "utf-8" if output else sys.stdout.encoding or "ascii"
    options = Options(
        style, detail, page, width or (80 if output else terminal_width()), encoding, paper, templates
    )
    deliver(trace, format_, options, output)


def deliver(trace: "Trace", format_: str, options: "Options", output: Path | None) -> None:
    from ..publish.files import write_whole
    from ..writers.formats import written

    text = written(trace, "latex" if format_ == "pdf" else format_, options)
    if format_ in ("latex", "pdf"):
        _warn_of_missing_characters(str(text))
    if output and format_ == "pdf":
        from ..publish.tex import write_pdf

        write_pdf(str(text), output)
    elif output:
        write_whole(output, str(text).encode())
    elif isinstance(text, str):
        click.echo(text.encode(), nl=False)
    else:
        from rich.console import Console

        Console().print(text, end="", soft_wrap=True)


def format_for(output: Path | None, asked: str | None, problem: str) -> str:
    if output is None:
        if asked == "pdf":
            raise OutputError("a PDF needs a file to go in; add -o, as in -o beam.pdf")
        return asked or "terminal"
    place, ending = Place(str(output)), _ENDINGS.get(output.suffix.lower())
    if output.is_file() and Path(problem).is_file() and output.samefile(problem):
        raise OutputError("this is the problem file itself; choose another name with -o", place)
    if asked and ending not in (None, "terminal", asked):
        raise OutputError(f"its ending is not that of {asked}; change it, or leave out --format", place)
    if not (chosen := asked or ending):
        raise OutputError(
            f"its ending names no format; end it with {', '.join(_ENDINGS)}, or add --format", place
        )
    return chosen


def _warn_of_missing_characters(source: str) -> None:
    from ..writers.latex_text import MISSING

    codes = dict.fromkeys(re.findall(re.escape(MISSING) + r"\{([0-9A-F]+)\}", source))
    if codes:
        characters = " ".join(chr(int(code, 16)) for code in codes)
        click.echo(f"tutor: LaTeX's standard fonts lack {characters}; their code points stand in", err=True)
