"""The `tutor` command."""

import warnings
from typing import Any

import click

from .. import __version__
from ..errors import GuessWarning, ProblemError
from .check import check
from .files import schema, validate
from .library import examples, new, templates
from .output import tell
from .practice import practice, progress
from .solve import figure, solve
from .teaching import handout, manual


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        with warnings.catch_warnings():
            warnings.simplefilter("always", GuessWarning)
            warnings.showwarning = lambda message, *_, **__: tell(str(message))
            try:
                return super().invoke(ctx)
            except ProblemError as error:
                tell(error.report)
                ctx.exit(2)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, list(map(self._with_hyphens, args)))

    def _with_hyphens(self, argument: str) -> str:
        """A word processor turns the hyphens of an option into a dash."""
        name, equals, value = argument.lstrip("–—-").partition("=")
        options = (
            each for command in self.commands.values() for part in command.params for each in part.opts
        )
        meant = next((each for each in options if each in (f"-{name}", f"--{name}")), "")
        return meant + equals + value if meant and argument.startswith(("–", "—")) else argument


@click.group(
    cls=_Commands,
    commands=[
        solve,
        practice,
        check,
        progress,
        manual,
        handout,
        figure,
        validate,
        schema,
        examples,
        new,
        templates,
    ],
    context_settings={"help_option_names": ["-h", "--help"], "token_normalize_func": str.lower},
)
@click.version_option(__version__, message="tutor %(version)s")
def main() -> None:
    """Step-by-step worked solutions for statics and structures.

    To see one, run: tutor solve two-point-loads
    """
