"""The options that say how and where to write, and the writing itself."""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

import click

from ..choices import DETAILS, ENGINES, PAPERS, STYLES
from ..errors import OutputError, Place, warn_of
from ..publish.files import Draft, write_whole

Command = TypeVar("Command", bound=Callable[..., None])

ENDINGS = {
    ".pdf": "pdf",
    ".html": "html",
    ".htm": "html",
    ".tex": "latex",
    ".typ": "typst",
    ".json": "json",
    ".txt": "terminal",
}


def _checked_templates(_context: click.Context, _option: click.Parameter, folder: Path | None) -> Path | None:
    if folder:
        from ..writers.template_catalogue import unused_blocks

        warn_of(unused_blocks(folder))
    return folder


templates_option = click.option(
    "--templates",
    callback=_checked_templates,
    type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path),
    metavar="DIR",
    help="A folder of templates that take the place of the bundled ones.",
)

engine_option = click.option(
    "--engine",
    type=click.Choice(ENGINES, case_sensitive=False),
    help="What makes a PDF. By default TeX, if it is on PATH and has all the letters, and otherwise Typst.",
)


def look_options(command: Command) -> Command:
    def choice(name: str, values: Sequence[str], default: str, text: str) -> Callable[[Command], Command]:
        kind = click.Choice(values, case_sensitive=False)
        return click.option(name, type=kind, default=default, show_default=True, help=text)

    for option in (
        templates_option,
        choice("--paper", PAPERS, "a4", "The size of a printed page."),
        choice("--detail", DETAILS, "normal", "How many lines of algebra to show."),
        choice("--style", STYLES, "textbook", "Circled steps, or one line under another."),
    ):
        command = option(command)
    return command


def format_for(
    output: Path | None, asked: str | None, allowed: Sequence[str], endings: Mapping[str, str] = ENDINGS
) -> str:
    """The first of those `allowed` is for standard output."""
    if output is None:
        if asked == "pdf":
            raise OutputError("a PDF needs a file to go in; add -o, as in -o beam.pdf")
        return asked or allowed[0]
    place, ending = Place(str(output)), endings.get(output.suffix.lower())
    if not output.parent.is_dir():
        raise OutputError("cannot write it: its folder does not exist. Choose another place with -o", place)
    if asked and ending not in (None, "terminal", asked):
        raise OutputError(f"its ending is not that of {asked}; change it, or leave out --format", place)
    if (chosen := asked or ending) is None or chosen not in allowed:
        known = ", ".join(suffix for suffix, name in endings.items() if name in allowed)
        raise OutputError(f"its ending names no format for this; end it with {known}, or add --format", place)
    return chosen


def require_pdf(engine: str | None, format_: str) -> None:
    if engine and format_ != "pdf":
        raise OutputError("--engine is for a PDF; write to a .pdf file, or leave it out")


def require_apart(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    files = [path for path in inputs if path.is_file()]
    for output in outputs:
        if output.is_file() and any(map(output.samefile, files)):
            raise OutputError(
                "this is one of the files to be read; choose another name with -o", Place(str(output))
            )


def publish(
    write: Callable[[str], Draft],
    format_: str,
    engine: str | None = None,
    templates: Path | None = None,
    names: Iterable[str] = (),
) -> None:
    """`write` is told which markup to write. Any `names` that will be in it may spare it a second call."""
    if format_ != "pdf":
        draft = write(format_)
        _tell_of(draft, format_)
        write_whole({**{path: text.encode() for path, text in draft.texts.items()}, **draft.others})
        return
    from ..publish.engines import draft_for_pdf, warn_of_unused_templates
    from ..publish.tex import pdfs_by_tex
    from ..publish.typst import pdfs_by_typst

    markup, draft = draft_for_pdf(write, engine, names)
    if templates:
        warn_of_unused_templates(templates, markup)
    _tell_of(draft, markup)
    pdfs = pdfs_by_typst(draft.texts) if markup == "typst" else pdfs_by_tex(draft.texts)
    write_whole({**pdfs, **draft.others})


def _tell_of(draft: Draft, markup: str) -> None:
    for note in draft.notes:
        tell(note)
    if markup in ("latex", "tikz"):
        warn_of_missing_characters(draft.texts.values())


def warn_of_missing_characters(latex: Iterable[str]) -> None:
    from ..publish.engines import missing_from_tex

    if missing := missing_from_tex(latex):
        named = ", ".join(f"{character} (U+{ord(character):04X})" for character in missing[:12])
        tell(
            f"LaTeX's standard fonts lack {named}, so code points stand in. "
            "To keep them, write .html, or a PDF with --engine typst"
        )


def tell(message: str) -> None:
    """Its indented lines quote the user's file."""
    for line in message.split("\n"):
        show(line if line.startswith(" ") else f"tutor: {line}", err=True)


def show(line: str, err: bool = False) -> None:
    """A line may quote the user's text, which must not steer the terminal."""
    encoding = (sys.stderr if err else sys.stdout).encoding or "ascii"
    plain = "".join(sign if sign.isprintable() else ascii(sign)[1:-1] for sign in line)
    click.echo(plain.encode(encoding, "replace").decode(encoding), err=err)
