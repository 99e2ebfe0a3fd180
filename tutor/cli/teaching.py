"""`tutor manual` and `tutor handout`."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from ..errors import InputError
from ..publish.files import Draft
from .completion import problems
from .output import (
    Command,
    engine_option,
    format_for,
    look_options,
    publish,
    require_apart,
    require_pdf,
    tell,
)

_FORMATS = ("pdf", "html", "latex", "typst")
MOST_VARIANTS = 5000


def _book_options(command: Command) -> Command:
    options: tuple[Callable[[Command], Command], ...] = (
        click.option(
            "--keep-going", is_flag=True, help="Leave out problems with faults, and build the rest."
        ),
        look_options,
        engine_option,
        click.option(
            "--format",
            "format_",
            type=click.Choice(_FORMATS, case_sensitive=False),
            help="By default it follows the ending of OUT.",
        ),
        click.option(
            "-o",
            "--output",
            type=click.Path(path_type=Path),
            metavar="OUT",
            required=True,
            help="The file to write: .pdf, .html, .tex or .typ.",
        ),
        click.argument("sources", metavar="SOURCE...", nargs=-1, required=True, shell_complete=problems),
    )
    for option in options:
        command = option(command)
    return command


@click.command()
@_book_options
def manual(
    sources: tuple[str, ...],
    output: Path,
    format_: str | None,
    engine: str | None,
    keep_going: bool,
    **look: Any,
) -> None:
    """Make a solution manual.

    A SOURCE is a problem file, a folder of them, a book file, or a bundled example.
    The bundled book is all-examples.
    """
    format_ = format_for(output, format_, _FORMATS)
    require_pdf(engine, format_)
    from ..model.book import gather
    from ..publish.manual import write_manual
    from ..writers.formats import Options

    book = gather(sources)
    require_apart([output], book.files)
    options = Options(**look)

    def write(markup: str) -> Draft:
        text, faults = write_manual(book, markup, options, keep_going)
        return Draft({output: text}, notes=[f"left out: {fault}" for fault in faults])

    publish(write, format_, engine, options.templates)


def _blank(_context: click.Context, _option: click.Parameter, text: str) -> str | int:
    if last := re.fullmatch(r"last[ :=-]+([1-9][0-9]{0,3})", text.lower()):
        return int(last[1])
    if text.lower() not in ("all", "results"):
        raise click.BadParameter("use all, results, or last:N as in last:3")
    return text.lower()


@click.command()
@_book_options
@click.option(
    "--blank",
    default="all",
    show_default=True,
    metavar="all|results|last:N",
    callback=_blank,
    help="What the student is left to do.",
)
@click.option(
    "--variants",
    type=click.IntRange(1, MOST_VARIANTS),
    metavar="N",
    help="Make this many versions, from `vary`.",
)
@click.option(
    "--seed", default="0", show_default=True, metavar="S", help="Another seed gives other versions."
)
@click.option(
    "--roster",
    type=click.Path(path_type=Path),
    metavar="CSV",
    help="Make a version for each student in this list.",
)
@click.option("--encoding", metavar="NAME", help="The roster's encoding, if it cannot be told.")
def handout(
    sources: tuple[str, ...],
    output: Path,
    format_: str | None,
    engine: str | None,
    keep_going: bool,
    blank: str | int,
    variants: int | None,
    seed: str,
    roster: Path | None,
    encoding: str | None,
    **look: Any,
) -> None:
    """Make students' sheets, and their key in a file of its own.

    A SOURCE is a problem file, a folder of them, a book file, or a bundled example.
    """
    format_ = format_for(output, format_, _FORMATS)
    require_pdf(engine, format_)
    if roster and variants:
        raise InputError("a roster gives one version for each student; leave out --variants or --roster")
    from ..model.book import gather
    from ..publish.handout import Request, write_handout
    from ..publish.roster import Roster, read_roster
    from ..writers.formats import Options

    class_list = read_roster(roster, encoding) if roster else Roster([], [])
    for note in class_list.notes:
        tell(note)
    book = gather(sources)
    key, answers = output.with_stem(f"{output.stem}-key"), output.with_name(f"{output.stem}-answers.csv")
    require_apart([output, key, answers], [*book.files, *([roster] if roster else [])])
    options, students = Options(**look), class_list.students

    def write(markup: str) -> Draft:
        made = write_handout(book, Request(markup, options, blank, variants, seed, students, keep_going))
        return Draft(
            {output: made.sheets, key: made.key}, {answers: made.answers} if made.answers else {}, made.notes
        )

    publish(write, format_, engine, options.templates, [student.name for student in students])
    tell(
        f"wrote {output} for the students, and for you {key}"
        + (f" and {answers}" if variants or students else "")
    )
