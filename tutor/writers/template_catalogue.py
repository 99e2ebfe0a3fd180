"""The blocks of narration, and what each may use."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path

from jinja2 import meta

from ..errors import Doubt, Place
from ..resources import TEMPLATES
from ..topic_table import all_topics
from ..trace.formula import Formula
from ..trace.reasons import Phrase
from .released_templates import BLOCK, RETIRED_BLOCKS, is_narration
from .wording import narration_environment, topic_block

_PREFACE = """\
What each block of narration may use.

Every block about a problem may use problem, units, noun and member (or none), x, the macros of phrases.j2
as say.NAME(...), and the values listed for its topic's statement.
"""


def catalogue() -> str:
    declared = _declared_phrases()
    lines = [_PREFACE]
    for name, blocks in _bundled_blocks().items():
        lines.append(name)
        for block, text in blocks.items():
            phrase = declared.get(_full_name(name, block).removeprefix("manual_"))
            facts = _facts_of(phrase) if phrase else _variables_in(text)
            lines.append(f"  {block}: {', '.join(facts)}" if facts else f"  {block}")
        lines.append("")
    return "\n".join(lines)


def unused_blocks(overrides: Path) -> Iterator[Doubt]:
    """A teacher's block that nothing will ask for is most likely misspelt."""
    known = {_full_name(name, block) for name, blocks in _bundled_blocks().items() for block in blocks}
    for name, path in _narration_in(overrides):
        source = path.read_text(encoding="utf-8", errors="replace")
        for block in BLOCK.finditer(source):
            meant = _full_name(name, block[1])
            if {meant, meant.removeprefix("manual_")}.isdisjoint(known | RETIRED_BLOCKS):
                place = Place(str(path), source.count("\n", 0, block.start()) + 1)
                prefix = meant.removesuffix(block[1])
                siblings = [other.removeprefix(prefix) for other in known if other.startswith(prefix)]
                nearest = get_close_matches(block[1], siblings, 1)
                advice = f"did you mean '{nearest[0]}'?" if nearest else "see tutor templates --list"
                yield Doubt(place, f"no sentence is called '{block[1]}', so this block is not used; {advice}")


def _narration_in(folder: Path) -> list[tuple[str, Path]]:
    named = ((path.relative_to(folder).as_posix(), path) for path in sorted(folder.rglob("*.j2")))
    return [(name, path) for name, path in named if is_narration(name) and path.is_file()]


def _bundled_blocks() -> dict[str, dict[str, str]]:
    found = {
        name: {block[1]: block[0] for block in BLOCK.finditer(path.read_text(encoding="utf-8"))}
        for name, path in _narration_in(TEMPLATES)
    }
    return {name: blocks for name, blocks in found.items() if blocks}


def _full_name(template: str, block: str) -> str:
    """As a topic's file would have it."""
    return block if template.startswith("topics/") else topic_block(template.removesuffix(".j2"), block)


def _declared_phrases() -> dict[str, type[Phrase]]:
    for topic in all_topics():
        topic.load(topic.solver)
    return {topic_block(phrase.file, phrase.id): phrase for phrase in Phrase.declared()}


def _facts_of(phrase: type[Phrase]) -> list[str]:
    facts = phrase.fact_types().items()
    return [f"{name} ({_type_in_words(kind)})" for name, kind in facts if name not in ("member", "noun")]


def _type_in_words(kind: object) -> str:
    text = kind.__name__ if isinstance(kind, type) else str(kind)
    text = text.replace(str(Formula), "Formula").replace("NoneType", "None")
    return re.sub(r"\b(\w+\.)+|ForwardRef\('|'\)", "", text)


def _variables_in(block: str) -> list[str]:
    """For a block that is not a step's: those that ours uses."""
    used = meta.find_undeclared_variables(narration_environment(None).parse(block))
    return sorted(used - {"say", "problem", "units", "noun", "member", "runs_of"})
