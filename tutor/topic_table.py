"""The table of topics. Each is imported only when it is wanted."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .topic import Topic

KINDS = (
    "beam",
    "forces",
    "frame",
    "truss",
    "cable",
    "arch",
    "section",
    "column",
    "floor",
    "connection",
    "grid",
    "plate",
    "membrane",
    "shell",
)


def topic_named(kind: str) -> "Topic":
    topic: Topic = import_module(f"{__package__}.topics.{kind}").TOPIC
    return topic


def all_topics() -> list["Topic"]:
    return [topic_named(kind) for kind in KINDS]
