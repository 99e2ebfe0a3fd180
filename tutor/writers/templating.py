"""Jinja, set up so that a template can neither miss a value nor print one unescaped."""

import re
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, TypeVar

import jinja2

from ..errors import Doubt, OutputError, Place, warn_of
from ..resources import TEMPLATES
from .released_templates import edited_part
from .sandbox import Sandbox
from .template_cache import CompiledTemplates

# Before a template's name, these ask for ours or for the teacher's. With neither, the teacher's comes first.
BUNDLED, TEACHERS = "bundled", "teachers"
TEMPLATE_FAULTS = (jinja2.TemplateError, TypeError, ValueError, ArithmeticError, LookupError, RecursionError)
Output = TypeVar("Output")
_SLOT = re.compile("\ue000([0-9]+)\ue001")
_held: ContextVar[list[object]] = ContextVar("held")
# For LaTeX and Typst, whose own braces and hashes would clash with Jinja's.
ANGLE_BRACKETS = {
    "block_start_string": "<%",
    "block_end_string": "%>",
    "variable_start_string": "<<",
    "variable_end_string": ">>",
    "comment_start_string": "<#",
    "comment_end_string": "#>",
}


class _EditedTemplates(jinja2.FileSystemLoader):
    def get_source(
        self, environment: jinja2.Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        source, path, is_current = super().get_source(environment, template)
        edited = edited_part(template, source)
        if edited is None:
            raise jinja2.TemplateNotFound(template)
        return edited, path, is_current


def environment(overrides: Path | None, finalize: Callable[[Any], Any], **syntax: Any) -> jinja2.Environment:
    """A file in `overrides` takes the place of the bundled one of the same name."""
    by_owner: dict[str, jinja2.BaseLoader] = {TEACHERS: _EditedTemplates(overrides)} if overrides else {}
    by_owner[BUNDLED] = jinja2.FileSystemLoader(TEMPLATES)
    loader = jinja2.ChoiceLoader([*by_owner.values(), jinja2.PrefixLoader(by_owner)])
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
    except TEMPLATE_FAULTS as error:
        if overrides is None:
            raise
        place, cause = _fault_in(error, str(overrides))
        raise OutputError(f"this template fails: {cause}. Compare it with the bundled one", place) from None


def with_fallback(render: Callable[[Path | None], Output], overrides: Path | None) -> Output:
    """A layout of the teacher's that is well formed, but fails, gives way to ours with a warning."""
    with faults_reported(overrides):
        try:
            return render(overrides)
        except TEMPLATE_FAULTS as error:
            if overrides is None or isinstance(error, jinja2.TemplateSyntaxError | UnicodeError):
                raise
            warn_of_fallback(error, str(overrides))
    return render(None)


def warn_of_fallback(error: Exception, file: str | None) -> None:
    place, cause = _fault_in(error, file or "")
    warn_of(
        [Doubt(place, f"this template fails: {cause}. The bundled one is used in its place; compare the two")]
    )


def _fault_in(error: Exception, file: str) -> tuple[Place, str]:
    """At the last line of the teacher's that it passed through."""
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.endswith(".j2")]
    theirs = [frame for frame in frames if not Path(frame.filename).is_relative_to(TEMPLATES)] or frames
    place = Place(theirs[-1].filename, theirs[-1].lineno) if theirs else Place(file)
    return place, str(error).splitlines()[0] if str(error) else type(error).__name__
