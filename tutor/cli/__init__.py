"""The `tutor` command."""

from typing import Any

import click

from .. import __version__
from ..errors import ProblemError
from .check import check
from .library import examples, new
from .practice import practice, progress
from .solve import solve


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ProblemError as error:
            # A message may quote the user's file, which must not steer the terminal.
            message = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in str(error))
            click.echo(f"tutor: {message}", err=True)
            ctx.exit(2)


@click.group(
    cls=_Commands,
    commands=[solve, practice, check, progress, examples, new],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, message="tutor %(version)s")
def main() -> None:
    """Step-by-step worked solutions for statics and structures.

    To see one, run: tutor solve two-point-loads
    """
