"""Comparing typed words with known ones."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import lru_cache


@lru_cache(maxsize=1024)
def folded(word: str) -> str:
    """Letter case, spaces, hyphens and underscores do not tell keys or words apart."""
    return re.sub(r"[\s_‐-―−-]+", "", unicodedata.normalize("NFKC", word).casefold()).removesuffix(".")


def suggestion(typed: str, known: Iterable[str], proper: Mapping[str, str] | None = None) -> str:
    """Ends a sentence, with a guess at what was meant if there is a near one.

    `proper` gives the name to suggest for another spelling.
    A slip of typing seldom changes the first letter. Weight is no misspelling of height, nor A of EA.
    """
    word = folded(typed[:60])
    by_folded = {folded(name): name for name in known if folded(name)[:1] == word[:1]}
    near = get_close_matches(word, by_folded, n=1, cutoff=0.7) if len(word) > 2 else []
    if not near:
        return "."
    meant = by_folded[near[0]]
    return f"; did you mean '{(proper or {}).get(meant, meant)}'?"


def short(typed: str | None) -> str:
    """For quoting in a message."""
    text = typed or ""
    return text if len(text) <= 60 else f"{text[:57]}..."


def without_controls(text: str) -> str:
    """They could steer a terminal, or break a row of a spreadsheet."""
    return "".join(
        character
        for character in " ".join(text.split())
        if unicodedata.category(character) not in ("Cc", "Cs")
    )
