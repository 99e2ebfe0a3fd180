"""A solution manual: many problems in one book, with contents and an answer key."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from ..errors import Doubt, warn_of
from ..model.book import Book, Entry
from ..model.read import problem_of
from ..solving import trace_of
from ..solving.plausibility import doubts_about
from ..trace.steps import Summarise
from ..writers.compose import compose
from ..writers.document import Document, Paragraph, Prose
from ..writers.formats import Options, markup
from ..writers.maths.layout import equated
from ..writers.narration import plain_words
from ..writers.user_text import prose_of
from .faults import described, require_none
from .parallel import Workers


@dataclass(frozen=True)
class Solution:
    """`pages` are written already. `first` and `last` are the book's numbers for them."""

    name: Prose
    pages: str
    answers: list[Prose]
    first: int
    last: int
    doubts: list[Doubt]


@dataclass(frozen=True)
class Chapter:
    title: Prose
    solutions: list[Solution]
    first: int
    last: int


def write_manual(book: Book, format: str, options: Options, keep_going: bool) -> tuple[str, list[str]]:
    """Its source, and the faults of the problems left out."""
    with Workers() as workers:
        outcomes = workers.map(partial(_solved, format, options), book.entries, "Solving")
    faults = [*book.faults, *(each for each in outcomes if isinstance(each, str))]
    require_none(faults, keep_going, len(outcomes) + len(book.faults))
    warn_of(doubt for each in outcomes if isinstance(each, Solution) for doubt in each.doubts)
    say = partial(plain_words, options.templates, "book")
    chapters: list[Chapter] = []
    remaining, page = iter(outcomes), 1
    for given in book.chapters:
        solved = [each for _ in given.entries if not isinstance(each := next(remaining), str)]
        if not solved:
            continue
        first, title = page, prose_of(given.title)
        page += bool(title)
        placed = []
        for each in solved:
            placed.append(replace(each, first=page, last=page + each.last - 1))
            page += each.last
        chapters.append(Chapter(title, placed, first, page - 1))
    content = {
        "title": prose_of(book.title) or say("title"),
        "author": prose_of(book.author),
        "notes": [prose_of(each) for each in re.split(r"\n\s*\n", book.notes) if each.strip()],
        "words": {word: say(word) for word in ("notes", "contents", "answers")},
    }
    return markup(format, "book", options, chapters=chapters, key_page=page, **content), faults


def _solved(format: str, options: Options, entry: Entry) -> Solution | str:
    try:
        trace = trace_of(problem_of(entry.root))
    except Exception as error:
        return described(error, entry)
    document = compose(trace, options.look, options.templates)
    label, title = prose_of(trace.problem.label), prose_of(trace.problem.title)
    name = (
        Prose((*label.spans, ": ", *title.spans))
        if label and title
        else label or title or prose_of(entry.name)
    )
    pages = markup(format, "pages", options, document=document, pages=document.pages)
    return Solution(name, pages, list(_answers(document)), 1, len(document.pages), doubts_about(trace))


def _answers(document: Document) -> Iterator[Prose]:
    """A line for each part."""
    summaries = [
        each
        for page in document.pages
        for each in page.entries
        if isinstance(each.step, Summarise) and not each.is_continued
    ]
    for letter, entry in zip(document.trace.parts or [""], summaries, strict=True):
        assert isinstance(entry.step, Summarise)
        printer = entry.printer
        results = (
            equated([printer.formula(each.name), *printer.result(each)]) for each in entry.step.results
        )
        spans = [span for index, math in enumerate(results) for span in (";  ", math)[not index :]]
        cautions = (each.text for each in entry.blocks if isinstance(each, Paragraph) and entry.step.caution)
        spans += [span for caution in cautions for span in (". ", *caution.spans)]
        yield Prose((f"({letter}) " if letter else "", *spans))
