"""What a gap calls the quantities that it asks for, from the meanings of their roles."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ..algebra.units import FORCE
from ..trace.formula import Name
from ..trace.prompts import Sought
from ..trace.roles import LETTER, REACTION

_PREPOSITION = r"(?:of|in|on|at|to|from|with|along|across|about|above|below|between|for|over|beyond|per)"
# The symbol stands before such a phrase, as in "the length L of the column", but after "radius of gyration".
_QUALIFIER = re.compile(rf" \(| (?:that|where|at which|for) | {_PREPOSITION} (?:an?|one|the|its|each) ")
_FIRST_NOUN = re.compile(rf"\w+(?= {_PREPOSITION} |$)")
_ANY_ONE = re.compile(rf"\b(?:an?|one) ((?:[\w-]+ )*?)([\w-]+)('s [\w-]+)?(?= {_PREPOSITION} | that | \(|$)")
_LETTERED_PLACE = re.compile(r"\b(?:an?|one) (member|pin|support|joint|hinge)$")
_AS_A_NOUN = {
    r"^(an?|one) ": "",
    r" that is solved for$": "",
    r"^[xyz] of ": "coordinate of ",
    r"^where ": "place where ",
    r" two-force member$": " member",
    r", (.*)": r" (\1)",
}
_IRREGULAR = {"radius": "radii", "modulus": "moduli", "axis": "axes"}
_MOST_PLACES = 4


def sought(names: Iterable[Name]) -> list[Sought]:
    """Gathered by their meanings, in the order in which each first comes."""
    by_meaning: dict[str, list[Name]] = {}
    for name in names:
        by_meaning.setdefault(_meaning_of(name), []).append(name)
    groups = [_in_words(meaning, alike) for meaning, alike in by_meaning.items()]
    # As in "the magnitude F and the direction θ of the force".
    shared = [
        group._replace(after="", places=()) if group[2:] == following[2:] else group
        for group, following in pairwise(groups)
    ]
    return shared + groups[-1:]


def _meaning_of(name: Name) -> str:
    """As a noun with no article."""
    if name.role is LETTER:
        return "value"
    meaning = name.role.meaning
    for pattern, words in _AS_A_NOUN.items():
        meaning = re.sub(pattern, words, meaning)
    is_component = name.axis and name.role.dimension == FORCE and name.role is not REACTION
    says_so = re.search("component|part|horizontal|vertical", meaning)
    return f"component of the {meaning}" if is_component and not says_so else meaning


def _in_words(meaning: str, names: list[Name]) -> Sought:
    """A meaning speaks of any member, and a gap of the one at hand."""
    qualifier = _QUALIFIER.search(meaning)
    split = qualifier.start() if qualifier else len(meaning)
    before, after = meaning[:split], meaning[split:]
    if len(names) > 1:
        before = _FIRST_NOUN.sub(lambda noun: _plural(noun[0]), before, count=1)
    places: Sequence[tuple[str, ...]] = ()
    if lettered := _LETTERED_PLACE.search(after):
        places = _places(names, points=2 if lettered[1] == "member" else 1)
    if lettered and places:
        after = after[: lettered.start()] + (_plural(lettered[1]) if len(places) > 1 else lettered[1])
    elif _have_several_owners(names) and not after.startswith(" that"):
        is_one_member = all(name.place and set(name.place) == set(names[0].place) for name in names)
        after = _ANY_ONE.sub(_both_its_ends if is_one_member else _all_of_them, after, count=1)
        after = re.sub(r"\bits own (\w+)", lambda owned: f"their own {_plural(owned[1])}", after)
    return Sought(before, names, re.sub(r"\b(?:an?|one) ", "the ", after), places)


def _places(names: Sequence[Name], points: int) -> list[tuple[str, ...]]:
    """None unless each name has a place of that many points."""
    places = list(dict.fromkeys(name.place for name in names))
    return places if len(places) <= _MOST_PLACES and all(len(place) == points for place in places) else []


def _have_several_owners(names: Sequence[Name]) -> bool:
    return len({name.place or name.subscript.removesuffix(name.axis) for name in names}) > 1


def _both_its_ends(phrase: re.Match[str]) -> str:
    return _plural(phrase[0]) if phrase[3] else phrase[0]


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
