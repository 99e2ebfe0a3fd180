"""Which template has a sentence: a teacher's before ours, and a topic's before a shared one."""

from collections.abc import Iterable, Mapping, Sequence
from contextvars import Context
from functools import cache, cached_property, lru_cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NamedTuple

import jinja2

from ..algebra.exact import Exact
from ..algebra.units import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, RIGIDITY, UnitSystem
from ..topic_table import KINDS
from ..trace.formula import POSITION, Formula, Quantity, number
from .maths.layout import Math, Token
from .released_templates import RENAMED_CLASSES
from .templating import BUNDLED, TEACHERS, environment, slot, with_slots

_DIMENSIONS = {"distance": LENGTH, "force": FORCE, "moment": MOMENT, "intensity": INTENSITY}
_DIMENSIONS |= {"degrees": ANGLE, "plain": NUMBER, "rigidity": RIGIDITY}


class Equal(tuple[Formula, ...]):
    """Formulas that a sentence sets equal."""


def _fractional(size: Quantity, units: UnitSystem) -> Quantity | Math:
    """5/16 in and 1 1/8 in, as sizes are ordered. Any other value is left as it is."""
    is_in_inches = size.dimension == LENGTH and (size.unit.name if size.unit else units.length) == "in"
    inches = units.inch_fraction(size.value) if is_in_inches else None
    if inches is None:
        return size
    whole, part = divmod(inches, 1)
    return Token("text", f"{whole} {part}" if whole else str(part)), Token("unit", "in")


@lru_cache(maxsize=4)
def narration_environment(overrides: Path | None) -> jinja2.Environment:
    jinja = environment(overrides, slot, trim_blocks=False, lstrip_blocks=False)
    for name, dimension in _DIMENSIONS.items():
        jinja.filters[name] = partial(Quantity, dimension=dimension)
    jinja.filters["small"] = lambda value, units: Equal(
        (Quantity(value, LENGTH, units.display_unit(LENGTH)), Quantity(value, LENGTH))
    )
    jinja.filters["fractional"] = _fractional
    jinja.filters["point"] = lambda name: (Token("letter", name),)
    jinja.filters["equals"] = lambda left, right: Equal((left, number(0) if right == 0 else right))
    jinja.filters["as_x"] = lambda at: Equal(
        (POSITION, Quantity(at, LENGTH) if isinstance(at, Exact) else at)
    )
    jinja.tests["a"] = lambda value, kind: type(value).__name__ in (kind, RENAMED_CLASSES.get(kind))
    jinja.tests["measured"] = lambda size: isinstance(size, Quantity) and not size.value.symbols
    jinja.globals["x"] = POSITION
    jinja.globals["term"] = _term
    return jinja


@cache
def _term(family: str, id: str) -> str:
    """The name of a skill or a mistake that one of the topics has, or else its id."""
    for kind in KINDS:
        for version in wording(kind, None).versions(family, id.replace("-", "_")):
            return "".join(map(str, version.rendered({}))).strip()
    return id


def topic_block(file: str, block: str) -> str:
    """What a topic's one file calls that block of that shared file."""
    return f"{file.rpartition('/')[2]}_{block}"


class Version(NamedTuple):
    """One way to say a sentence. It `is_teachers` if the block or any of the phrases are."""

    template: jinja2.Template
    block: str
    phrases: SimpleNamespace
    is_teachers: bool

    def rendered(self, facts: Mapping[str, Any]) -> list[object]:
        context = self.template.new_context({**facts, "say": self.phrases}, shared=True)
        try:
            return with_slots(lambda: self.template.blocks[self.block](context))
        except Exception:
            # This puts the template's own line numbers into the traceback.
            self.template.environment.handle_exception()


class Wording:
    def __init__(self, kind: str, overrides: Path | None) -> None:
        self.kind, self.overrides, self.jinja = kind, overrides, narration_environment(overrides)
        self.versions = cache(self._versions)
        self._load = cache(self._template)

    def _versions(self, file: str, block: str) -> list[Version]:
        """In the order in which they are tried."""
        places = [
            (f"topics/{self.kind}/narration.j2", topic_block(file, block)),
            (f"narration/{file}.j2", block),
        ]
        ours = self._first_holder(BUNDLED, places)
        if self.overrides is None:
            return [Version(*ours, self._our_phrases, is_teachers=False)] if ours else []
        holders = [self._first_holder(TEACHERS, [place]) for place in places]
        versions = [
            Version(*holder, self._all_phrases, is_teachers=True) for holder in (*holders, ours) if holder
        ]
        if ours:
            versions.append(Version(*ours, self._our_phrases, is_teachers=False))
        return versions

    def _first_holder(
        self, owner: str, places: Iterable[tuple[str, str]]
    ) -> tuple[jinja2.Template, str] | None:
        for name, block in places:
            template = self._load(owner, name)
            if template and block in template.blocks:
                return template, block
        return None

    @cached_property
    def _our_phrases(self) -> SimpleNamespace:
        return self._phrases([BUNDLED])

    @cached_property
    def _all_phrases(self) -> SimpleNamespace:
        return self._phrases([BUNDLED, TEACHERS])

    def _phrases(self, owners: Sequence[str]) -> SimpleNamespace:
        """The macros that blocks reach as `say`. Later files win."""
        macros: dict[str, object] = {}
        for owner in owners:
            for name in ("narration/phrases.j2", f"topics/{self.kind}/phrases.j2"):
                if template := self._load(owner, name):
                    macros |= vars(template.module)
        return SimpleNamespace(**{name: macro for name, macro in macros.items() if not name.startswith("_")})

    def _template(self, owner: str, name: str) -> jinja2.Template | None:
        try:
            # Compiled in the middle of a sentence, it would take slots of that sentence for its constants.
            return Context().run(self.jinja.get_template, f"{owner}/{name}")
        except jinja2.TemplateNotFound:
            return None


def wording(kind: str, overrides: Path | None) -> Wording:
    """A teacher's files are looked at afresh each time, since they may have been edited."""
    return Wording(kind, overrides) if overrides else _bundled_wording(kind)


@cache
def _bundled_wording(kind: str) -> Wording:
    return Wording(kind, None)
