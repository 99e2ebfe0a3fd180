"""The numbers of the problems of a manual or a handout."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

from ..model.book import Entry
from ..trace.trace import Trace
from ..writers.maths.as_text import plain
from ..writers.narration import plain_words


def labels_for(entries: Sequence[Entry], templates: Path | None) -> list[str]:
    """By their places, but for any number that a teacher's own label has. A lone problem needs none."""
    if len(entries) == 1:
        return [""]
    own = [_own_label(entry) for entry in entries]
    taken = {number for label in own for number in re.findall(r"^\D*(\d+)\W*$", label)}
    labels, number = [], 0
    for label in own:
        number = next(free for free in count(number + 1) if label or str(free) not in taken)
        labels.append(plain(plain_words(templates, "book", "problem", number=number).spans))
    return labels


def _own_label(entry: Entry) -> str:
    return next((value.text or "" for key, value in entry.root.pairs or () if key.text == "label"), "")


def labelled(trace: Trace, label: str) -> Trace:
    """A teacher's own label stays."""
    return replace(trace, problem=replace(trace.problem, label=trace.problem.label or label))
