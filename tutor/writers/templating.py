"""Jinja, set up so that a template can neither miss a value nor print one unescaped."""

import re
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

import jinja2

from ..errors import OutputError, Place
from ..resources import TEMPLATES
from .sandbox import Sandbox
from .template_cache import CompiledTemplates

# Before a template's name, it asks for the bundled one even if there is an override.
BUNDLED = "bundled"
_SLOT = re.compile("\ue000([0-9]+)\ue001")
_held: ContextVar[list[object]] = ContextVar("held")


def environment(overrides: Path | None, finalize: Callable[[Any], Any], **syntax: Any) -> jinja2.Environment:
    """A file in `overrides` takes the place of the bundled one of the same name."""
    loader: jinja2.BaseLoader = jinja2.FileSystemLoader(TEMPLATES)
    if overrides:
        own = jinja2.FileSystemLoader(overrides)
        loader = jinja2.ChoiceLoader([own, loader, jinja2.PrefixLoader({BUNDLED: loader})])
    kind = Sandbox if overrides else jinja2.Environment
    return kind(
        loader=loader,
        undefined=jinja2.StrictUndefined,
        finalize=finalize,
        keep_trailing_newline=True,
        bytecode_cache=None if overrides else CompiledTemplates(),
        auto_reload=overrides is not None,
        **{"trim_blocks": True, "lstrip_blocks": True, **syntax},
    )


def slot(value: object) -> str:
    """Stands in a template's output for a value that is not text."""
    if isinstance(value, jinja2.Undefined | str | int):
        return str(value)
    _held.get().append(value)
    return f"\ue000{len(_held.get()) - 1}\ue001"


def with_slots(output: Callable[[], Iterable[str]]) -> list[object]:
    """A template's output as text and the values between."""
    held: list[object] = []
    token = _held.set(held)
    try:
        parts = _SLOT.split("".join(output()))
    finally:
        _held.reset(token)
    return [held[int(part)] if index % 2 else part for index, part in enumerate(parts) if part]


@contextmanager
def faults_reported(overrides: Path | None) -> Iterator[None]:
    """A slip in a teacher's template is bad input. One in ours is a bug, and is not hidden."""
    try:
        yield
    except (
        jinja2.TemplateError,
        TypeError,
        ValueError,
        ArithmeticError,
        LookupError,
        RecursionError,
    ) as error:
        if overrides is None:
            raise
        frames = [each for each in traceback.extract_tb(error.__traceback__) if each.filename.endswith(".j2")]
        place = Place(frames[-1].filename, frames[-1].lineno) if frames else Place(str(overrides))
        cause = str(error).splitlines()[0] if str(error) else type(error).__name__
        raise OutputError(f"this template fails: {cause}. Compare it with the bundled one", place) from None
