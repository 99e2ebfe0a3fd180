"""`tutor validate` and `tutor schema`."""

import json

import click

from ..errors import FailedJobError, ProblemError, warn_of
from .common import standard_input
from .completion import problems
from .output import show


@click.command()
@click.argument("sources", metavar="SOURCE...", nargs=-1, required=True, shell_complete=problems)
def validate(sources: tuple[str, ...]) -> None:
    """Check files for faults, without solving them.

    A SOURCE is a problem file, a folder of them, a book file, or - for standard input.
    """
    from ..model.book import gather
    from ..model.read import problem_of
    from ..model.variation import Variation
    from ..solving.plausibility import doubts_of_reading

    faults, sound = [], 0
    for source in sources:
        try:
            book = None if source == "-" else gather([source])
            roots = [entry.root for entry in book.entries] if book else [standard_input()]
        except ProblemError as error:
            faults.append(error.report)
            continue
        faults += book.faults if book else []
        for root in roots:
            try:
                warn_of(doubts_of_reading(problem_of(root)))
                Variation(root)
            except ProblemError as error:
                faults.append(error.report)
            else:
                sound += 1
                show(f"{root.place.source}: ok")
    if faults:
        raise FailedJobError(faults, f"{len(faults)} of {len(faults) + sound} files have faults")


@click.command()
def schema() -> None:
    """Print the JSON Schema of problem and book files.

    For example: tutor schema > tutor.schema.json
    """
    from ..model.schema import json_schema

    click.echo(json.dumps(json_schema(), indent=1))
