"""A class list, as spreadsheets and course systems export it."""

import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError, Place
from ..files.decoding import content_of, decoded
from ..files.mending import tidied

LARGEST_ROSTER = 2_000_000
MOST_STUDENTS = 5000
_LONGEST_NAME = 120
_HEADS = {
    "full": "name,student,student name,students,full name,display name,"
    "sortable name,participant,last name first name",
    "first": "first name,firstname,first,given name,given names,forename,vorname,prenom,nombre,nome,voornaam",
    "last": "last name,lastname,last,surname,family name,nachname,nom,apellido,apellidos,cognome,achternaam",
    "id": "student id,student number,student no,sis user id,id number,id,matrikelnummer,"
    "username,user id,email,email address",
}
# Rows that gradebooks add.
_NOT_STUDENTS = ("points possible", "student test", "test student", "manual posting", "muted")

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Student:
    name: str
    number: str = ""

    @property
    def identity(self) -> str:
        return (self.number or self.name).casefold()


def read_roster(path: Path, encoding: str | None) -> list[Student]:
    remedy = "save it as CSV in UTF-8, or name its encoding, as in --encoding cp1251"
    text = decoded(content_of(path, str(path), LARGEST_ROSTER), str(path), LARGEST_ROSTER, remedy, encoding)
    text = re.sub(r"\x1b\[[0-9;]*m|\0", "", tidied(text))
    students: dict[str, tuple[int, Student]] = {}
    for line, student in _students(text, str(path)):
        if student.identity in students:
            cause = f"{student.number or student.name} is on line {students[student.identity][0]} too"
            raise InputError(
                f"{cause}; remove one, or tell them apart in a column headed ID", Place(str(path), line)
            )
        students[student.identity] = line, student
    if not 0 < len(students) <= MOST_STUDENTS:
        raise InputError(f"a roster must list from 1 to {MOST_STUDENTS} students", Place(str(path)))
    return [student for _, student in students.values()]


def _folded(cell: str) -> str:
    plain = "".join(each for each in unicodedata.normalize("NFKD", cell) if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", plain.casefold()))


def _rows(text: str, delimiter: str, source: str) -> list[Row]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != "\t"
    )
    try:
        rows = [
            (reader.line_num, [" ".join(unicodedata.normalize("NFC", cell).split()) for cell in row])
            for row in reader
        ]
    except csv.Error as error:
        raise InputError(
            f"this is not valid CSV ({error}); check its quotes", Place(source, reader.line_num)
        ) from None
    return [
        row
        for row in rows
        if (any(row[1]) and not row[1][0].lower().startswith(("sep=", "#"))) or row[1][:1] == ["#"]
    ]


def _columns(cells: list[str]) -> dict[str, int]:
    heads = list(map(_folded, cells))
    found = {
        kind: [heads.index(each) for each in words.split(",") if each in heads]
        for kind, words in _HEADS.items()
    }
    return {kind: places[0] for kind, places in found.items() if places}


def _students(text: str, source: str) -> list[tuple[int, Student]]:
    """The header is the early row that names the most columns, with the delimiter that lets it."""
    tables = {
        delimiter: _rows(text, delimiter, source)
        for delimiter in "\t;|,"
        if delimiter in text or delimiter == ","
    }
    headers = [
        (len(columns), len(cells), index, rows, columns)
        for rows in tables.values()
        for index, (_, cells) in enumerate(rows[:20])
        if (columns := _columns(cells)).keys() - {"id"}
    ]
    if not headers:
        return _unheaded(next(iter(tables.values())), source)
    _, width, index, rows, columns = max(headers, key=lambda each: each[:2])
    if "full" in columns and "first" in columns and "last" not in columns:
        columns["last"] = columns.pop("full")
    wanted = ("first", "last") if {"first", "last"} <= columns.keys() or "full" not in columns else ("full",)
    found = []
    for line, cells in rows[index + 1 :]:
        if width == 1:
            cells = [", ".join(filter(None, cells))]
        elif any(cells[width:]):
            raise InputError(
                "this row has more cells than the header; put quotes around a name with a comma",
                Place(source, line),
            )
        value = {kind: "".join(cells[place : place + 1]) for kind, place in columns.items()}
        name = " ".join(filter(None, (value.get(kind, "") for kind in wanted)))
        if cells == rows[index][1] or _folded(name) in _NOT_STUDENTS or not (name or value.get("id")):
            continue
        found.append(
            (
                line,
                _student(
                    name if len(wanted) > 1 else _in_order(name), value.get("id", ""), Place(source, line)
                ),
            )
        )
    return found


def _unheaded(rows: list[Row], source: str) -> list[tuple[int, Student]]:
    """Names alone, perhaps as Last, First, and perhaps with a number."""
    found = []
    for line, cells in rows:
        numbers = [cell for cell in cells if re.search("[0-9]", cell) and " " not in cell]
        words = [cell for cell in cells if cell and cell not in numbers]
        if not 0 < len(words) <= 2 or len(numbers) > 1 or _columns(cells):
            raise InputError(
                "it is not clear which column holds the names; add a header row with Name and ID",
                Place(source, line),
            )
        found.append((line, _student(_in_order(", ".join(words)), "".join(numbers), Place(source, line))))
    return found


def _in_order(name: str) -> str:
    last, _, first = name.partition(",")
    is_suffix = _folded(first) in ("jr", "sr", "ii", "iii")
    return name if is_suffix or "," in first else f"{first} {last}".strip()


def _student(name: str, number: str, place: Place) -> Student:
    if not name or len(name) > _LONGEST_NAME:
        raise InputError(
            f"a student needs a name of 1 to {_LONGEST_NAME} characters; check this row's cells and quotes",
            place,
        )
    return Student(name, re.sub(r"(?<=\d)[.,]0$", "", re.sub(r'^="(.*)"$', r"\1", number).lstrip("'")))
