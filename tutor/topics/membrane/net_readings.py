"""Other ways to give a set's share of the load: as a percentage, or with a word for its sense."""

import re
from collections.abc import Iterator

from ...practice.judging.variables import Variable, key_of
from .roles import OF_SET

_PERCENTAGE = re.compile(r"(\d+(?:\.\d+)?) ?(?:%|per ?cent\b)")
_WAY = re.compile(r"[ ,]*\(?(?:(?P<up>\bup(?:wards?|lift)?|\bsuction|↑)|\bdown(?:wards?)?|↓)\)?\s*$", re.I)
_OF_A_SHARE = re.compile(r"\s*(?:q_?\w+|(?:hanging |arching )?share)\s*=")


def other_wordings(typed: str, asked: Variable | None, *, is_lifted: bool) -> Iterator[str]:
    """The same line as the working would put it, the likeliest first."""
    is_share_asked = asked is not None and any(asked.role is own.share for own in OF_SET.values())
    if asked and is_share_asked and "=" not in typed:
        typed = f"{key_of(asked.name)} = {typed}"
    in_fractions = _PERCENTAGE.sub(r"(\1/100)", typed)
    if not _OF_A_SHARE.match(typed):
        yield from [in_fractions] if in_fractions != typed else ()
    elif way := _WAY.search(in_fractions):
        # Both shares act as the load does. The other word would be lost, since a pressure may go by its size.
        if bool(way["up"]) == is_lifted:
            yield from _with_sign(in_fractions[: way.start()], is_upward=is_lifted)
    elif in_fractions != typed:
        yield in_fractions
        yield in_fractions.replace("=", "/q =", 1)


def _with_sign(line: str, *, is_upward: bool) -> Iterator[str]:
    """Downward is positive. The working before a magnitude may have signs or not."""
    name, *working, value = (side.strip() for side in line.split("="))
    if not is_upward or value.startswith(("-", "−")):
        yield line
        return
    yield " = ".join((name, *working, f"-{value}"))
    yield " = ".join((name, *(f"-({side})" for side in working), f"-{value}"))
