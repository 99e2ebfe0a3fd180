"""Comparing typed words with known ones."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache


@lru_cache(maxsize=1024)
def folded(word: str) -> str:
    """Letter case, spaces, hyphens and underscores do not tell keys or words apart."""
    return re.sub(r"[\s_‐-―−-]+", "", unicodedata.normalize("NFKC", word).casefold()).removesuffix(".")


def suggestion(typed: str, known: Iterable[str]) -> str:
    """Ends a sentence, with a guess at what was meant if there is a near one."""
    by_folded = {folded(word): word for word in known}
    near = get_close_matches(folded(typed[:60]), by_folded, n=1)
    return f"; did you mean '{by_folded[near[0]]}'?" if near else "."


def short(typed: str | None) -> str:
    """For quoting in a message."""
    return typed or "" if len(typed or "") <= 60 else f"{(typed or '')[:57]}..."
