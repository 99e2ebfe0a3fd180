"""Where in the typed text the trouble lies."""

import re
from collections.abc import Callable

from ...algebra.lexer import LONGEST_VALUE
from ...algebra.typography import ValueTextError


def spot(typed: str, cause: str, read: Callable[[str], object]) -> int:
    if len(typed) > LONGEST_VALUE:
        return LONGEST_VALUE
    if quoted := re.match(r"'(\\?[^\W\d][^']*)'", cause):
        word = re.search(rf"(?<![^\W\d]){re.escape(quoted[1])}" + r"(?!\w)" * (len(quoted[1]) < 20), typed)
        if word:
            return word.start()
    if "not closed" in cause:
        opened: list[int] = []
        for index, each in enumerate(typed):
            opened = [*opened, index] if each in "([{" else opened[:-1] if each in ")]}" else opened
        if opened:
            return opened[-1]
    if cause.startswith(("it ends", "it needs")):
        dangling = re.search(r"(?:^|[-+*/^(=−])\s*=", typed)
        return dangling.end() - 1 if dangling else len(typed.rstrip())
    return _first_failure(typed, cause, read)


def _first_failure(typed: str, cause: str, read: Callable[[str], object]) -> int:
    """The end of the shortest beginning that fails in the same way."""
    low, high = 0, len(typed)
    while high - low > 1:
        middle = (low + high) // 2
        try:
            read(typed[:middle])
            low = middle
        except ValueTextError as error:
            low, high = (low, middle) if str(error) == cause else (middle, high)
    return max(high - 1, 0)
