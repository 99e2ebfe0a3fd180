"""From a path, an example's name, a dict or raw bytes to a problem."""

import os
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from itertools import islice
from os import PathLike
from pathlib import Path

from ..algebra.work_budget import READING, limited
from ..errors import InputError, Place
from ..files import respelling
from ..files.decoding import content_of
from ..files.node import Node, from_mapping
from ..files.source import LARGEST_FILE, from_bytes
from ..files.spelling import suggestion
from ..resources import worked_examples
from . import common
from .faults import read_whole
from .fields import peek
from .kinds import any_problem, kind_of, topic_of
from .parts import read_parts
from .problem import Problem

_READING_PER_VALUE = 5000


def read_problem(origin: str | PathLike[str] | Mapping[str, object]) -> Problem:
    if isinstance(origin, Mapping):
        return problem_of(from_mapping(origin))
    return problem_of(node_of(origin))


def node_of(origin: str | PathLike[str]) -> Node:
    name, path = str(origin), Path(origin)
    if not _is_there(path):
        path = worked_examples().get(name) or existing(path)
    if not os.path.lexists(path):
        near = suggestion(path.name, [*worked_examples(), *_beside(path)])
        cause = f"there is no such file or bundled example{near} `tutor examples` lists the examples"
        raise InputError(cause, Place(name))
    return from_bytes(content_of(path, name, LARGEST_FILE), name)


def existing(path: Path) -> Path:
    """Systems differ in whether an accent is a character of its own in a file's name."""
    found = Path()
    for part in path.parts:
        composed, decomposed = unicodedata.normalize("NFC", part), unicodedata.normalize("NFD", part)
        spellings = [found / part, found / composed, found / decomposed]
        found = next(filter(os.path.lexists, spellings), spellings[0])
    return found


def _is_there(path: Path) -> bool:
    return os.path.lexists(path) and not os.path.isdir(path)


def _beside(path: Path) -> list[str]:
    """Such as the beam.yaml.txt that Notepad saves."""
    try:
        return [neighbour.name for neighbour in islice(path.parent.iterdir(), 1000)]
    except (OSError, ValueError):
        return []


def problem_of(root: Node) -> Problem:
    root = respelling.problem(root)
    common.check_format(root)
    if kind_of(root) == "book":
        raise (peek(root, "kind") or root).fault(
            "this is a book, not a problem; build it with `tutor manual`"
        )
    listed, topic = peek(root, "parts"), topic_of(root)
    # A topic may have a use of its own for that key.
    if listed and not (topic and "parts" in topic.keys.keys):
        return read_parts(root, listed, _read_one)
    return _read_one(root)


def _read_one(root: Node) -> Problem:
    # The longest truss has hundreds of members, each with a root to take.
    budget = READING + _READING_PER_VALUE * sum(1 for _ in root.walk())
    with limited(budget, Place(root.place.source)):
        topic = topic_of(root)
        problem = read_whole(root, topic.keys if topic else any_problem(), _read_checked)
    return replace(problem, source=root)


def _read_checked(root: Node) -> Problem:
    topic = topic_of(root)
    assert topic
    problem: Problem = topic.load(topic.reader)(root)
    return replace(problem, kind=topic.kind)
