"""Students' sheets, their key, and the answers for marking."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from ..errors import Doubt, warn_of
from ..files.node import Node
from ..model.book import Book, Entry
from ..model.read import problem_of
from ..model.variation import Variation
from ..solving import trace_of
from ..solving.plausibility import doubts_about
from ..trace.trace import Trace
from ..writers.document import Form, Prose
from ..writers.formats import Options, markup
from ..writers.narration import plain_words
from ..writers.user_text import printable
from .blanks import bare, without_last, without_results
from .faults import described, require_none
from .labels import labelled, labels_for
from .marking import Cell, answers_csv, cells_of
from .parallel import Workers
from .roster import Student
from .sheet import Sheet, sheet_and_key
from .versions import NoVersionError, different_versions, version_for_each


@dataclass(frozen=True)
class Request:
    """`blank` is `all`, `results`, or how many of the last steps to leave out."""

    format: str
    options: Options
    blank: str | int = "all"
    variants: int | None = None
    seed: str = "0"
    students: Sequence[Student] = ()
    keep_going: bool = False


@dataclass
class Handout:
    """`notes` are for the teacher."""

    sheets: str
    key: str
    answers: bytes | None
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _Copy:
    """One problem for one student or version."""

    root: Node
    label: str
    student: str
    version: int | None
    is_first: bool


class _Written(NamedTuple):
    sheet: str
    key: str
    cells: list[Cell]
    doubts: list[Doubt]


def write_handout(book: Book, request: Request) -> Handout:
    faults, notes = list(book.faults), list[str]()
    with Workers() as workers:
        drawn: list[tuple[Entry, list[Node]]] = []
        for entry in book.entries:
            try:
                drawn.append((entry, _versions(entry, request, workers, notes)))
            except NoVersionError as error:
                faults.append(str(error))
            except Exception as error:
                faults.append(described(error, entry))
        require_none(faults, request.keep_going, len(book.entries) + len(book.faults))
        copies = _copies(drawn, request)
        written = workers.map(partial(_written, replace(request, students=())), copies, "Writing")
    warn_of(doubt for copy in written for doubt in copy.doubts)
    return Handout(
        sheets=_bundled("handout", [copy.sheet for copy in written], request),
        key=_bundled("key", [copy.key for copy in written], request),
        answers=_answers([entry.name for entry, _ in drawn], written, request),
        notes=[*(f"left out: {fault}" for fault in faults), *notes],
    )


def _copies(drawn: Sequence[tuple[Entry, Sequence[Node]]], request: Request) -> list[_Copy]:
    """All of one student's problems, and then all of the next one's."""
    labels = labels_for([entry for entry, _ in drawn], request.options.templates)
    count = max(len(versions) for _, versions in drawn)
    names = [student.name for student in request.students] or [""] * count
    is_numbered = request.variants is not None
    return [
        _Copy(
            versions[index % len(versions)],
            labels[place],
            name,
            index + 1 if is_numbered else None,
            is_first=place == 0,
        )
        for index, name in enumerate(names)
        for place, (_, versions) in enumerate(drawn)
    ]


def _bundled(title: str, pieces: Sequence[str], request: Request) -> str:
    words = plain_words(request.options.templates, "book", title)
    return markup(request.format, "bundle", request.options, title=words, pieces=pieces)


def _answers(problems: Sequence[str], written: Sequence[_Written], request: Request) -> bytes | None:
    if request.variants is None and not request.students:
        return None
    cells = [copy.cells for copy in written]
    rows = [cells[start : start + len(problems)] for start in range(0, len(cells), len(problems))]
    return answers_csv(request.students, problems, rows)


def _versions(entry: Entry, request: Request, workers: Workers, notes: list[str]) -> list[Node]:
    variation, source = Variation(entry.root), entry.root.place.source
    if request.students:
        indices = version_for_each(
            variation, [student.identity for student in request.students], request.seed, workers
        )
        if (shared := len(indices) - len(set(indices))) and variation.choices:
            notes.append(
                f"{source}: {shared} of {len(indices)} students have the same values as another; "
                "widen 'vary' for fewer"
            )
    elif request.variants is not None:
        indices = different_versions(variation, request.variants, request.seed, workers)
        if len(indices) < request.variants and variation.choices:
            notes.append(
                f"{source}: only {len(indices)} different versions were found, not {request.variants}; "
                "widen 'vary' for more"
            )
    else:
        trace_of(problem_of(entry.root))
        return [entry.root]
    if not variation.choices and (request.variants or len(request.students)) > 1:
        notes.append(f"{source}: it has no 'vary', so there is only one version of it")
    return [variation.version(index) for index in indices]


def _written(request: Request, copy: _Copy) -> _Written:
    trace, options = trace_of(problem_of(copy.root)), request.options
    say = partial(plain_words, options.templates, "book")
    # A name is never mathematics, whatever dollar signs it has.
    student = Prose((printable(copy.student),) if copy.student else ())
    owner = student or (say("version", number=copy.version) if copy.version else Prose())
    form = Form(((say("name"), student), (say("date"), Prose()))) if copy.is_first else None
    blanked = _blanked(labelled(trace, copy.label), request)
    sheet, key = sheet_and_key(blanked, options.look, options.templates, form)
    texts = []
    for document, marks in ((sheet, [owner]), (key, [say("key"), owner])):
        heading = Prose(
            (*document.heading.spans, *(span for mark in marks if mark for span in (" – ", *mark.spans)))
        )
        texts.append(
            markup(
                request.format,
                "pages",
                options,
                document=replace(document, heading=heading),
                pages=document.pages,
            )
        )
    return _Written(texts[0], texts[1], cells_of(trace), doubts_about(trace))


def _blanked(trace: Trace, request: Request) -> Sheet:
    if isinstance(request.blank, int):
        return without_last(trace, request.blank, request.options.look)
    return bare(trace) if request.blank == "all" else without_results(trace, request.options.look)
