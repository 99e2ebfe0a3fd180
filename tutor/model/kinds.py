"""Which topic a file is for, by its `kind`."""

from functools import cache

from ..files.forms import ByWord, Word
from ..files.node import Node
from ..files.spelling import folded
from ..topic import Topic
from ..topic_table import KINDS, all_topics, topic_named
from .fields import peek


def kind_of(root: Node) -> str:
    if kind := peek(root, "kind"):
        return folded(kind.text or "")
    return "book" if peek(root, "chapters") else ""


def topic_of(root: Node) -> Topic | None:
    kind = kind_of(root)
    if kind in KINDS:
        return topic_named(kind)
    if not kind:
        return None
    return next((topic for topic in all_topics() if kind in map(folded, topic.also)), None)


@cache
def any_problem() -> ByWord:
    """The form of a problem of any kind. It loads every topic."""
    topics = all_topics()
    also = {spelling: topic.kind for topic in topics for spelling in topic.also}
    lacking = {word: advice for topic in topics for word, advice in topic.mistaken_kinds.items()}
    return ByWord(
        "a problem",
        "kind",
        Word("kind of problem", KINDS, also, lacking),
        {topic.kind: topic.keys for topic in topics},
        f"kind: {KINDS[0]}, with each key on a line of its own",
    )
