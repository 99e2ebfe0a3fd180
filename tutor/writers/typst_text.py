"""Text that stays text in Typst: it is only ever written as a string, never as markup."""

import re
import unicodedata
from functools import lru_cache

# A code such as \u{23} means the same in markup, so a template that misplaces a string still runs none of it.
_SPECIAL = re.compile(r'[\\"#$@`\[\]\x00-\x1f]')
# Persian and the Indic scripts are spelt with these. Other invisible marks could turn a line back to front.
_JOINERS = "\u200c\u200d"
# In Latin, Greek or Cyrillic. Typst knows where other scripts may break.
_LONG_WORD = re.compile("([!-~¡-˿Ͱ-ҁ]{25,})")
_POSSESSIVE = re.compile(r"(?<=[a-z])'(?=s\b)")


@lru_cache(maxsize=4096)
def quoted(text: str) -> str:
    if not text.isascii():
        text = "".join(sign for sign in text if sign in _JOINERS or unicodedata.category(sign) != "Cf")
    return '"' + _SPECIAL.sub(lambda found: f"\\u{{{ord(found[0]):x}}}", text) + '"'


def unquoted(inside: str) -> str:
    """The text that what is inside a string stands for."""
    return re.sub(r"\\u\{([0-9a-f]{1,2})\}", lambda code: chr(int(code[1], 16)), inside)


@lru_cache(maxsize=4096)
def running_text(text: str) -> str:
    """Markup for it, in which a word too long for a line may break anywhere."""
    pieces = []
    for index, part in enumerate(_LONG_WORD.split(_POSSESSIVE.sub("’", text))):
        if index % 2:
            pieces.append(f"#long-word({quoted(part)})")
        elif part:
            pieces.append(f"#{quoted(part)}".replace("·", '"#unit-dot#"'))
    return "".join(pieces)
