"""A class list, as spreadsheets and course systems export it."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import InputError, Place
from ..files.decoding import content_of, decoded
from ..files.lenient_yaml import tidied
from ..files.spelling import short, without_controls
from .roster_columns import Columns, columns_of, is_plainly_first_name, plain_words
from .roster_rows import Row, Table, require_closed_quotes, tables_in

LARGEST_ROSTER = 2_000_000
MOST_STUDENTS = 5000
_LONGEST_NAME = 120
_LATEST_HEADER = 20
# Rows that gradebooks add.
_NOT_STUDENTS = ("points possible", "student test", "test student", "manual posting", "muted")


@dataclass(frozen=True)
class Student:
    """`identity` decides their version, so it must stay the same in every release."""

    name: str
    number: str
    identity: str
    line: int


@dataclass(frozen=True)
class Roster:
    """`notes` tell the teacher what was read, and what was not."""

    students: list[Student]
    notes: list[str]


def read_roster(path: Path, encoding: str | None) -> Roster:
    source = str(path)
    remedy = "save it as CSV in UTF-8, or name its encoding, as in --encoding cp1251"
    text = decoded(content_of(path, source, LARGEST_ROSTER), source, LARGEST_ROSTER, remedy, encoding)
    table, header = _with_header(tables_in(re.sub(r"\x1b\[[0-9;]*m|\0", "", tidied(text)), source))
    require_closed_quotes(table, source)
    reader = _HeadedRows(table.rows, header, source) if header else _Rows(source)
    students, notes = [], []
    for row in table.rows:
        if row is header or row.text.lower().startswith("sep="):
            continue
        if reason := reader.why_passed_over(row):
            notes.append(f"{Place(source, row.line)}: passed over '{short(row.text)}', which is {reason}")
        else:
            students.append(reader.student(row))
    if not 0 < len(students) <= MOST_STUDENTS:
        raise InputError(f"a roster must list from 1 to {MOST_STUDENTS} students", Place(source))
    count = f"{len(students)} student{'' if len(students) == 1 else 's'}"
    return Roster(_told_apart(students, source), [f"{source}: read {count}, {reader.origin()}", *notes])


def _with_header(tables: Sequence[Table]) -> tuple[Table, Row | None]:
    """The header is the early row that names the most columns, with the delimiter that lets it."""
    candidates = []
    for table in tables:
        filled = [row for row in table.rows if any(row.cells) and not _is_comment(row)]
        for row in filled[:_LATEST_HEADER]:
            if (columns := columns_of(row.cells)).names:
                candidates.append((columns.count, len(row.cells), table, row))
    if not candidates:
        return tables[0], None
    return max(candidates, key=lambda candidate: candidate[:2])[2:]


def _is_comment(row: Row) -> bool:
    """Brightspace begins IDs with #, and a column of row numbers may be headed by one."""
    first = row.cells[0]
    return first.startswith("// ") or (first.startswith("#") and (" " in first or not any(row.cells[1:])))


class _Rows:
    """Names alone, perhaps as Last, First, and perhaps with a number."""

    def __init__(self, source: str) -> None:
        self.source = source

    def origin(self) -> str:
        return "from a list with no header"

    def why_passed_over(self, row: Row) -> str:
        if not any(row.cells):
            return "empty"
        return "a comment" if _is_comment(row) or self._is_struck_out(row) else ""

    def _is_struck_out(self, row: Row) -> bool:
        return row.cells[0].startswith("#") and not re.search("[0-9]", row.cells[0])

    def student(self, row: Row) -> Student:
        numbers = [cell for cell in row.cells if re.search("[0-9]", cell) and " " not in cell]
        words = [cell for cell in row.cells if cell and cell not in numbers]
        if not 0 < len(words) <= 2 or len(numbers) > 1 or columns_of(row.cells).drawn_by is not None:
            raise InputError(
                "it is not clear which column holds the names; add a header row with Name and ID",
                Place(self.source, row.line),
            )
        number = "".join(numbers)
        return self._checked(row, _in_order(", ".join(words)), number, number)

    def _checked(self, row: Row, name: str, number: str, drawn_by: str) -> Student:
        shown = without_controls(name)
        if not shown or len(shown) > _LONGEST_NAME:
            raise InputError(
                f"a student needs a name of 1 to {_LONGEST_NAME} characters; "
                "check this row's cells and quotes",
                Place(self.source, row.line),
            )
        number = without_controls(_as_exported(number)).removeprefix("#")
        return Student(shown, number, (_as_exported(drawn_by) or name).casefold(), row.line)


class _HeadedRows(_Rows):
    def __init__(self, rows: Sequence[Row], header: Row, source: str) -> None:
        super().__init__(source)
        self.header = header
        self.columns = _without_needless_first_name(columns_of(header.cells), header, rows)
        self._ids_used: set[int] = set()

    def origin(self) -> str:
        names = " and ".join(f"'{self.header.cells[column]}'" for column in self.columns.names)
        ids = " or ".join(f"'{self.header.cells[column]}'" for column in sorted(self._ids_used))
        return f"with names from {names} and " + (f"IDs from {ids}" if ids else "no IDs")

    def why_passed_over(self, row: Row) -> str:
        if reason := super().why_passed_over(row):
            return reason
        if row.line < self.header.line:
            return "above the header"
        if row.cells == self.header.cells:
            return "the header again"
        if plain_words(self._name(row)) in _NOT_STUDENTS:
            return "a gradebook's own row"
        has_id = any(_cell(row, place) for place in self.columns.ids)
        return "" if self._name(row) or has_id else "without a name or ID"

    def _is_struck_out(self, row: Row) -> bool:
        return row.cells[0].startswith("#") and 0 in self.columns.names

    def student(self, row: Row) -> Student:
        width = len(self.header.cells)
        if width > 1 and any(row.cells[width:]):
            raise InputError(
                "this row has more cells than the header; put quotes around a name with a comma",
                Place(self.source, row.line),
            )
        filled = [place for place in self.columns.ids if _cell(row, place)]
        self._ids_used.update(filled[:1])
        number = _cell(row, filled[0]) if filled else ""
        return self._checked(row, self._name(row), number, _cell(row, self.columns.drawn_by))

    def _name(self, row: Row) -> str:
        if len(self.header.cells) == 1:
            return _in_order(", ".join(filter(None, row.cells)))
        columns = self.columns
        first, full, last = (_cell(row, place) for place in (columns.first, columns.full, columns.last))
        if len(columns.names) == 1:
            return _in_order(first + full + last)
        # A column headed Name holds the whole name, or else what the other column does not.
        part = set(plain_words(first + last).split())
        if part < set(plain_words(full).split()):
            return _in_order(full)
        return " ".join(filter(None, (first, full, last)))


def _without_needless_first_name(columns: Columns, header: Row, rows: Sequence[Row]) -> Columns:
    """Beside whole names, a preferred name adds nothing."""
    if columns.full is None or columns.first is None or is_plainly_first_name(header.cells[columns.first]):
        return columns
    names = [_cell(row, columns.full) for row in rows if row.line > header.line]
    are_whole = 2 * sum(" " in name for name in names) > len(list(filter(None, names)))
    return replace(columns, first=None) if are_whole else columns


def _cell(row: Row, place: int | None) -> str:
    return row.cells[place] if place is not None and place < len(row.cells) else ""


def _as_exported(number: str) -> str:
    """Without what a spreadsheet adds."""
    return re.sub(r"(?<=\d)[.,]0$", "", re.sub(r'^="(.*)"$', r"\1", number).lstrip("'"))


def _in_order(name: str) -> str:
    last, _, first = name.partition(",")
    is_suffix = plain_words(first) in ("jr", "sr", "ii", "iii")
    return name if is_suffix or "," in first else f"{first} {last}".strip()


def _told_apart(students: Sequence[Student], source: str) -> list[Student]:
    """Namesakes who would draw by their name draw by any ID that they have. No one else is redrawn."""
    counts = Counter(student.identity for student in students)
    by_identity: dict[str, Student] = {}
    for student in students:
        if counts[student.identity] > 1 and student.number:
            student = replace(student, identity=student.number.casefold())
        if twin := by_identity.get(student.identity):
            raise InputError(
                f"{student.number or student.name} is on line {twin.line} too; "
                "remove one, or tell them apart in a column headed ID",
                Place(source, student.line),
            )
        by_identity[student.identity] = student
    return list(by_identity.values())
