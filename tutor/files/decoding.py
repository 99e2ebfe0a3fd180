"""From the bytes of a problem, book or roster to text."""

import codecs
import locale
import re
import warnings
from pathlib import Path

from ..errors import GuessWarning, InputError, LimitError, Place

_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
    "utf-8": (codecs.BOM_UTF8,),
}
_NOT_TEXT = {
    (b"PK\3\4", b"\xd0\xcf\x11\xe0"): "a document or workbook",
    (b"%PDF",): "a PDF",
    (b"{\\rtf",): "rich text",
}
# Western words have an accent here and there. A run of them, or a rare sign beside one, is another alphabet.
_RARE = "¢¤¥¦¨¬¯¶¸ƒ†‡ˆ‰˜"
_NOT_WESTERN = re.compile(f"\ufffd|[À-ÖØ-öø-ÿ]{{3}}|[{_RARE}][¡-ÿ]|[¡-ÿ][{_RARE}]")
_UTF8_LETTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}")


def content_of(path: Path, name: str, most: int) -> bytes:
    """One byte past `most` at the most, so that an endless file is no trouble."""
    try:
        with path.open("rb") as file:
            return file.read(most + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read it: {getattr(error, 'strerror', error)}", Place(name)) from None


def decoded(content: bytes, source: str, most: int, remedy: str, encoding: str | None = None) -> str:
    """With plain line ends. `remedy` says how to save a file that cannot be read."""
    for starts, what in _NOT_TEXT.items():
        if content.startswith(starts):
            raise InputError(f"this is {what}, not plain text; {remedy}", Place(source))
    if len(content) > most:
        raise LimitError(f"this file may have at most {most:,} bytes", Place(source))
    encoding = _marked_encoding(content) or encoding or _unmarked_utf16(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or _UTF8_LETTER.search(content):
            place = Place(source, content.count(b"\n", 0, error.start) + 1)
            raise InputError(f"this is not {(encoding or 'utf-8').upper()} text; {remedy}", place) from None
        text = _in_code_page(content, source, remedy)
    except (LookupError, ValueError):
        raise InputError(f"'{encoding}' is not a known encoding; try one such as cp1251") from None
    return re.sub("\r\r?\n|[\r\x85\u2028\u2029]", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))


def _marked_encoding(content: bytes) -> str | None:
    return next((name for name, marks in _MARKS.items() if content.startswith(marks)), None)


def _unmarked_utf16(content: bytes) -> str | None:
    """In UTF-16, every other byte of plain text is zero."""
    opening = content[:200]
    if opening.count(0) <= len(opening) / 4:
        return None
    return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"


def _in_code_page(content: bytes, source: str, remedy: str) -> str:
    """That of this computer if it has one, since the file was most likely saved here."""
    own = locale.getencoding().lower()
    page = own if re.fullmatch("cp[0-9]{3,4}", own) else "cp1252"
    text = content.decode(page, "replace")
    misread = _NOT_WESTERN if page == "cp1252" else re.compile("\ufffd")
    if odd := misread.search(text):
        place = Place(source, text.count("\n", 0, odd.start()) + 1)
        raise InputError(f"it is not clear which encoding this is in; {remedy}", place)
    note = f"{source}: read as Windows-{page[2:]}; if a letter looks wrong, {remedy}"
    warnings.warn(note, GuessWarning, stacklevel=1)
    return text
