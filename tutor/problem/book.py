"""What goes into a manual or handout: files, folders, bundled examples and book files."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import InputError, Place, ProblemError
from ..resources import books, worked_examples
from . import common, fields
from .fields import Fields
from .read import node_of
from .source import Node

_ENDINGS = (".yaml", ".yml", ".json")
_LONGEST = {"title": 200, "author": 200, "notes": 20_000}


@dataclass(frozen=True)
class Entry:
    """A problem as it stands in its file, not yet read."""

    name: str
    path: Path
    root: Node


@dataclass
class Chapter:
    title: str = ""
    entries: list[Entry] = field(default_factory=list)


@dataclass
class Book:
    """`faults` are those of files that could not even be opened."""

    title: str = ""
    author: str = ""
    notes: str = ""
    chapters: list[Chapter] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)

    @property
    def entries(self) -> list[Entry]:
        return [entry for chapter in self.chapters for entry in chapter.entries]


def gather(sources: Sequence[str]) -> Book:
    """A folder's own folders become chapters."""
    book = Book()
    for source in sources:
        path = Path(source)
        path = path if path.exists() else books().get(source, path)
        if path.is_dir():
            _add_folder(book, path, True)
        elif entry := _opened(book, path, source, None):
            if _is_book(entry.root):
                _add_book(book, entry)
            else:
                _untitled(book).entries.append(entry)
    return book


def natural_order(path: Path) -> list[list[tuple[int, int, str]]]:
    """2.9 comes before 2.10."""
    names = (*path.parent.parts, path.name if path.is_dir() else path.stem)
    pieces = (filter(None, re.split(r"([0-9]+)", name.casefold())) for name in names)
    return [
        [(0, int(each), "") if each.isascii() and each.isdigit() else (1, 0, each) for each in part]
        for part in pieces
    ]


def _untitled(book: Book) -> Chapter:
    if not book.chapters or book.chapters[-1].title:
        book.chapters.append(Chapter())
    return book.chapters[-1]


def _opened(book: Book, path: Path, name: str, named_at: Place | None) -> Entry | None:
    book.files.append(path)
    try:
        return Entry(
            Path(name).stem if path.is_file() else name, path, node_of(path if path.is_file() else name)
        )
    except ProblemError as error:
        book.faults.append(f"{named_at}: {error}" if named_at and not path.exists() else str(error))
        return None


def _is_book(root: Node) -> bool:
    if root.pairs is None:
        return False
    kind = fields.peek(root, "a file", "kind")
    return (
        (kind.text or "").lower() == "book" if kind else fields.peek(root, "a file", "chapters") is not None
    )


def _problems_in(book: Book, folder: Path) -> Iterator[tuple[Path, Entry]]:
    paths = [path for path in folder.rglob("*") if path.suffix.lower() in _ENDINGS and path.is_file()]
    visible = [
        path for path in paths if not any(part.startswith(".") for part in path.relative_to(folder).parts)
    ]
    if not visible:
        book.faults.append(f"{folder}: this folder holds no problem files ({', '.join(_ENDINGS)})")
    # Loose files come before the folders beside them.
    for path in sorted(visible, key=lambda each: (each.parent != folder, natural_order(each), str(each))):
        if (entry := _opened(book, path, str(path), None)) and not _is_book(entry.root):
            yield path.relative_to(folder), entry


def _add_folder(book: Book, folder: Path, makes_chapters: bool) -> None:
    for path, entry in _problems_in(book, folder):
        title = path.parts[0] if len(path.parts) > 1 else ""
        if makes_chapters and (not book.chapters or book.chapters[-1].title != title):
            book.chapters.append(Chapter(title))
        book.chapters[-1].entries.append(entry)


def _add_book(book: Book, file: Entry) -> None:
    common.check_format(file.root)
    keys = Fields(file.root, "a book", ("kind", "format", *_LONGEST, "chapters", "problems"))
    for key in _LONGEST:
        setattr(book, key, getattr(book, key) or _text(keys, key))
    if not (keys.items("chapters") or keys.items("problems")):
        raise InputError("a book needs 'chapters' or 'problems'", file.root.place)
    chapters = [Fields(node, "a chapter", ("title", "problems")) for node in keys.items("chapters")]
    for chapter in (keys, *chapters):
        if chapter is not keys:
            chapter.need("problems", "[beam.yaml, week-2/]")
        book.chapters.append(Chapter("" if chapter is keys else _text(chapter, "title")))
        for node in chapter.items("problems"):
            name = fields.text(node, "problems")
            path = file.path.parent / name.replace("\\", "/")
            if path.is_dir():
                _add_folder(book, path, False)
            elif entry := _opened(book, path, name if name in worked_examples() else str(path), node.place):
                book.chapters[-1].entries.append(entry)


def _text(keys: Fields, key: str) -> str:
    if len(keys.text(key)) > _LONGEST[key]:
        raise keys.need(key, "").fault(f"'{key}' may have at most {_LONGEST[key]:,} characters")
    return keys.text(key)
