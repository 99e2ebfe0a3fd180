"""The `tutor` command."""

import errno
import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import click

from ..errors import GuessWarning, ProblemError, unforeseen
from ..version import VERSION
from .check import check
from .completion import completion
from .files import schema, validate
from .library import examples, new, templates
from .output import tell
from .practice import practice, progress
from .solve import figure, solve
from .teaching import handout, manual

_INTERRUPTED = 130


def _is_closed_pipe(error: OSError) -> bool:
    """As after `| head`. Windows calls it an invalid argument."""
    return error.errno == errno.EPIPE or (os.name == "nt" and error.errno == errno.EINVAL)


@contextmanager
def _tidying_up_when_terminated() -> Iterator[None]:
    """As an exception, the signal stops TeX and the workers, and removes half-written files."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        with warnings.catch_warnings(), _tidying_up_when_terminated():
            warnings.simplefilter("always", GuessWarning)
            tell_once = cache(tell)
            warnings.showwarning = lambda message, *_, **__: tell_once(str(message))
            try:
                return super().invoke(ctx)
            except ProblemError as error:
                tell(error.report)
                ctx.exit(2)
            except KeyboardInterrupt:
                ctx.exit(_INTERRUPTED)
            except OSError as error:
                # Python would try to flush again on its way out.
                os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
                if _is_closed_pipe(error):
                    # A grader must not take a verdict that was cut off for a correct one.
                    ctx.exit(_INTERRUPTED if ctx.invoked_subcommand == "check" else 0)
                tell(f"{error.filename or 'the output'}: {error.strerror}")
                ctx.exit(2)
            except (click.ClickException, click.Abort, click.exceptions.Exit):
                raise
            except Exception as error:
                tell(unforeseen(error))
                ctx.exit(2)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, list(map(self._with_hyphens, args)))

    def _with_hyphens(self, argument: str) -> str:
        """A word processor turns the hyphens of an option into a dash."""
        name, equals, value = argument.lstrip("–—-").partition("=")
        options = (
            flag for command in self.commands.values() for option in command.params for flag in option.opts
        )
        meant = next((flag for flag in options if flag in (f"-{name}", f"--{name}")), "")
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
        completion,
    ],
    context_settings={"help_option_names": ["-h", "--help"], "token_normalize_func": str.lower},
)
@click.version_option(VERSION, message="tutor %(version)s")
def main() -> None:
    """Step-by-step worked solutions for statics and structures.

    To see one, run: tutor solve two-point-loads
    """
