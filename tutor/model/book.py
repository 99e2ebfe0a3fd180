"""What goes into a manual or handout: files, folders, bundled examples and book files."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from os.path import isdir, isfile, lexists
from pathlib import Path

from ..errors import InputError, Place, ProblemError
from ..files.decoding import content_of
from ..files.forms import text_of
from ..files.node import Node
from ..files.source import LARGEST_FILE
from ..resources import ALL_EXAMPLES, TEMPLATES, worked_examples
from ..topic_table import all_topics
from . import common
from .faults import conformed
from .fields import Fields
from .keys.book import BOOK
from .kinds import kind_of
from .read import existing, node_of

_ENDINGS = (".yaml", ".yml", ".json", ".txt")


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
        if source == ALL_EXAMPLES and not lexists(path):
            _add_all_examples(book)
            continue
        path = path if lexists(path) else existing(path)
        if isdir(path):
            _add_folder(book, path, makes_chapters=True)
        elif entry := _opened(book, path, source, None):
            if kind_of(entry.root) == "book":
                _add_book(book, entry)
            else:
                _untitled(book).entries.append(entry)
    return book


def natural_order(path: Path) -> list[list[tuple[int, int, str]]]:
    """2.9 comes before 2.10."""
    names = (*path.parent.parts, path.name if path.is_dir() else path.stem)
    return [[_rank(piece) for piece in re.split(r"([0-9]+)", name.casefold()) if piece] for name in names]


def _rank(piece: str) -> tuple[int, int, str]:
    """Numbers come before words."""
    return (0, int(piece), "") if piece.isascii() and piece.isdigit() else (1, 0, piece)


def _untitled(book: Book) -> Chapter:
    if not book.chapters or book.chapters[-1].title:
        book.chapters.append(Chapter())
    return book.chapters[-1]


def _opened(book: Book, path: Path, name: str, named_at: Place | None) -> Entry | None:
    book.files.append(path)
    try:
        if isfile(path):
            return Entry(Path(name).stem, path, node_of(path))
        return Entry(name, path, node_of(name))
    except ProblemError as error:
        fault = InputError(str(error), named_at) if named_at and not lexists(path) else error
        book.faults.append(fault.report)
        return None


def _may_be_a_problem(path: Path) -> bool:
    """A text file in a folder is as likely to hold notes."""
    if path.suffix.lower() != ".txt":
        return path.suffix.lower() in _ENDINGS
    content = content_of(path, str(path), LARGEST_FILE).replace(b"\0", b"")
    return bool(re.search(rb"(?im)^[^A-Za-z0-9#\n]*kind[^A-Za-z0-9\n]{0,4}:", content.replace(b"\r", b"\n")))


def _problems_in(book: Book, folder: Path) -> Iterator[tuple[Path, Entry]]:
    paths = [path for path in folder.rglob("*") if path.is_file() and _may_be_a_problem(path)]
    visible = [
        path
        for path in paths
        if not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
    ]
    if not visible:
        book.faults.append(f"{folder}: this folder holds no problem files ({', '.join(_ENDINGS)})")
    # Loose files come before the folders beside them.
    for path in sorted(visible, key=lambda path: (path.parent != folder, natural_order(path), str(path))):
        if (entry := _opened(book, path, str(path), None)) and kind_of(entry.root) != "book":
            yield path.relative_to(folder), entry


def _add_folder(book: Book, folder: Path, *, makes_chapters: bool) -> None:
    for path, entry in _problems_in(book, folder):
        title = path.parts[0] if len(path.parts) > 1 else ""
        if makes_chapters and (not book.chapters or book.chapters[-1].title != title):
            book.chapters.append(Chapter(title))
        book.chapters[-1].entries.append(entry)


def _add_front_matter(book: Book, root: Node) -> Fields:
    common.check_format(root)
    keys = Fields(conformed(root, BOOK), "a book")
    book.title = book.title or keys.text("title")
    book.author = book.author or keys.text("author")
    book.notes = book.notes or keys.text("notes")
    return keys


def _add_all_examples(book: Book) -> None:
    _add_front_matter(book, node_of(TEMPLATES / "books" / f"{ALL_EXAMPLES}.yaml"))
    paths = worked_examples()
    chapters = sorted(chapter for topic in all_topics() for chapter in topic.chapters)
    for title, shares in groupby(chapters, key=lambda chapter: chapter.title):
        names = [name for share in shares for name in share.examples]
        book.files += [paths[name] for name in names]
        book.chapters.append(Chapter(title, [Entry(name, paths[name], node_of(name)) for name in names]))


def _add_book(book: Book, file: Entry) -> None:
    keys = _add_front_matter(book, file.root)
    if not (keys.items("chapters") or keys.items("problems")):
        raise InputError("a book needs 'chapters' or 'problems'", file.root.place)
    for chapter in (keys, *(Fields(node, "a chapter") for node in keys.items("chapters"))):
        book.chapters.append(Chapter("" if chapter is keys else chapter.text("title")))
        for node in chapter.items("problems"):
            name = text_of(node, "problems")
            if not name:
                raise node.fault("this entry is empty; name a file, a folder or a bundled example")
            path = existing(file.path.parent / name.replace("\\", "/"))
            if isdir(path):
                _add_folder(book, path, makes_chapters=False)
            elif entry := _opened(book, path, name if name in worked_examples() else str(path), node.place):
                book.chapters[-1].entries.append(entry)
