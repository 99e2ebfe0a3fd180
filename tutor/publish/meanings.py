"""What a gap calls the quantities that it asks for, from the meanings of their roles."""

import re
from collections.abc import Iterable

from ..trace.formula import Name
from ..trace.prompts import Sought
from ..trace.roles import LETTER

_PREPOSITION = r"(?:of|in|on|at|to|from|with|along|across|about|above|below|between|for|over|beyond|per)"
# The symbol stands before such a phrase, as in "the length L of the column", but after "radius of gyration".
_QUALIFIER = re.compile(rf", | (?:that|where|at which) | {_PREPOSITION} (?:an?|one|the|its|each) ")
_FIRST_NOUN = re.compile(rf"\w+(?= {_PREPOSITION} |$)")
_ANY_ONE = re.compile(rf"\b(?:an?|one) ((?:[\w-]+ )*?)([\w-]+)('s [\w-]+)?(?= {_PREPOSITION} | that |,|$)")
_IRREGULAR = {"radius": "radii", "modulus": "moduli", "axis": "axes"}


def sought(names: Iterable[Name]) -> list[Sought]:
    """Gathered by their meanings, in the order in which each first comes."""
    by_meaning: dict[str, list[Name]] = {}
    for name in names:
        by_meaning.setdefault("value" if name.role is LETTER else name.role.meaning, []).append(name)
    return [_in_words(meaning, alike) for meaning, alike in by_meaning.items()]


def _in_words(meaning: str, names: list[Name]) -> Sought:
    """A meaning speaks of any member, and a gap of the one at hand."""
    meaning = re.sub(r"^an? ", "", meaning)
    meaning = re.sub(r"^[xyz] of ", "coordinate of ", meaning)
    meaning = re.sub(r"^where ", "place where ", meaning)
    qualifier = _QUALIFIER.search(meaning)
    split = qualifier.start() if qualifier else len(meaning)
    before, after = meaning[:split], meaning[split:]
    if len(names) > 1:
        before = _FIRST_NOUN.sub(lambda noun: _plural(noun[0]), before, count=1)
    if len({name.place for name in names}) > 1 and not after.startswith(" that"):
        after = _ANY_ONE.sub(_all_of_them, after, count=1)
    return Sought(before, names, re.sub(r"\b(?:an?|one) ", "the ", after))


def _all_of_them(phrase: re.Match[str]) -> str:
    adjectives, noun, possession = phrase.groups()
    owned = f"' {_plural(possession[3:])}" if possession else ""
    return f"the {adjectives}{_plural(noun)}{owned}"


def _plural(noun: str) -> str:
    if noun in _IRREGULAR:
        return _IRREGULAR[noun]
    if re.search(r"[^aeiou]y$", noun):
        return noun[:-1] + "ies"
    return noun + ("es" if noun.endswith(("s", "ch", "sh")) else "s")
