"""The `tutor` command."""

from typing import Any

import click

from .. import __version__
from ..errors import ProblemError
from .check import check
from .library import examples, new, templates
from .output import tell
from .practice import practice, progress
from .solve import figure, solve
from .teaching import handout, manual


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ProblemError as error:
            for line in error.lines:
                tell(line)
            ctx.exit(2)


@click.group(
    cls=_Commands,
    commands=[solve, practice, check, progress, manual, handout, figure, examples, new, templates],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, message="tutor %(version)s")
def main() -> None:
    """Step-by-step worked solutions for statics and structures.

    To see one, run: tutor solve two-point-loads
    """
