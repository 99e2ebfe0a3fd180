"""The rows of a roster's file, under each delimiter that it might have."""

import csv
import re
import unicodedata
from typing import NamedTuple

from ..errors import InputError, Place

_DELIMITERS = "\t;|,"


class Row(NamedTuple):
    """`text` is the row as typed, which runs over several lines if a quoted cell does."""

    line: int
    cells: list[str]
    text: str


class Table(NamedTuple):
    delimiter: str
    rows: list[Row]


def tables_in(text: str, source: str) -> list[Table]:
    """Quotes are read leniently here, since a wrong delimiter upsets them too."""
    lines = [f"{line}\n" for line in text.split("\n")]
    return [
        _table(lines, delimiter, source) for delimiter in _DELIMITERS if delimiter in text or delimiter == ","
    ]


def _table(lines: list[str], delimiter: str, source: str) -> Table:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t")
    rows, start = [], 0
    try:
        for cells in reader:
            tidy = [" ".join(unicodedata.normalize("NFC", cell).split()) for cell in cells]
            rows.append(Row(start + 1, tidy, "".join(lines[start : reader.line_num]).strip("\n")))
            start = reader.line_num
    except csv.Error:
        # A cell has outgrown the csv module's limit.
        raise _unclosed(start + 1, source) from None
    return Table(delimiter, [row for row in rows if row.text.strip() and not re.match("```", row.text)])


def require_closed_quotes(table: Table, source: str) -> None:
    """An open quote would swallow the students after it. One such as that of "Bobby" Ray is harmless."""
    for row in table.rows:
        is_multiline = "\n" in row.text
        options = {"delimiter": table.delimiter, "skipinitialspace": table.delimiter != "\t"}
        try:
            list(csv.reader([row.text], strict=True, **options))  # type: ignore[arg-type]
        except csv.Error as error:
            if is_multiline or "end of data" in str(error):
                raise _unclosed(row.line, source) from None


def _unclosed(line: int, source: str) -> InputError:
    return InputError(
        "a quote opens on this line and is not closed; close it or remove it", Place(source, line)
    )
