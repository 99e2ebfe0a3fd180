"""A solution manual: many problems in one book, with contents and an answer key."""

import re
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from ..errors import Doubt, warn_of
from ..model.book import Book, Entry
from ..model.problem import Problem
from ..model.read import problem_of
from ..solving import trace_of
from ..solving.plausibility import doubts_about
from ..writers.compose import compose
from ..writers.document import Prose
from ..writers.formats import Options, markup
from ..writers.narration import plain_words
from ..writers.user_text import prose_of
from .answer_key import answers_of
from .faults import described, require_none
from .labels import labelled, labels_for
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
    problems = list(zip(book.entries, labels_for(book.entries, options.templates), strict=True))
    with Workers() as workers:
        outcomes = workers.map(partial(_solved, format, options), problems, "Solving")
    faults = [*book.faults, *(outcome for outcome in outcomes if isinstance(outcome, str))]
    require_none(faults, keep_going, len(outcomes) + len(book.faults))
    warn_of(doubt for outcome in outcomes if isinstance(outcome, Solution) for doubt in outcome.doubts)
    say = partial(plain_words, options.templates, "book")
    chapters: list[Chapter] = []
    remaining, page = iter(outcomes), 1
    for given in book.chapters:
        solved = [
            outcome for outcome in islice(remaining, len(given.entries)) if isinstance(outcome, Solution)
        ]
        if not solved:
            continue
        first, title = page, prose_of(given.title)
        page += 1 if title else 0
        placed = []
        for solution in solved:
            placed.append(replace(solution, first=page, last=page + solution.last - 1))
            page += solution.last
        chapters.append(Chapter(title, placed, first, page - 1))
    content = {
        "title": prose_of(book.title) or say("title"),
        "author": prose_of(book.author),
        "notes": [prose_of(paragraph) for paragraph in re.split(r"\n\s*\n", book.notes) if paragraph.strip()],
        "words": {word: say(word) for word in ("notes", "contents", "answers")},
    }
    return markup(format, "book", options, chapters=chapters, key_page=page, **content), faults


def _solved(format: str, options: Options, problem: tuple[Entry, str]) -> Solution | str:
    entry, number = problem
    try:
        trace = trace_of(problem_of(entry.root))
    except Exception as error:
        return described(error, entry)
    name = _name(trace.problem, number, entry.name)
    document = compose(labelled(trace, number), options.look, options.templates)
    pages = markup(format, "pages", options, document=document, pages=document.pages)
    answers = list(answers_of(trace, options))
    return Solution(name, pages, answers, 1, len(document.pages), doubts_about(trace))


def _name(problem: Problem, number: str, file_name: str) -> Prose:
    """Our own number says less than a teacher's label, so the file's name stands in for a missing title."""
    label = prose_of(problem.label or number)
    title = prose_of(problem.title or ("" if problem.label else file_name))
    return Prose((*label.spans, ": ", *title.spans)) if label and title else label or title
