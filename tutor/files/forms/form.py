"""What every form does, and what it finds in a file."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from ...errors import InputError, LimitError
from ..node import Node
from ..spelling import short

MOST_FAULTS = 20
Schema = dict[str, Any]


class UnreadValue(NamedTuple):
    """`measure` names its kind of quantity."""

    node: Node
    key: str
    measure: str


@dataclass
class Findings:
    """`values` are left for the reader of values."""

    faults: list[InputError] = field(default_factory=list)
    values: list[UnreadValue] = field(default_factory=list)


class Form(ABC):
    def conformed(self, node: Node, key: str, found: Findings) -> Node:
        """The tree with its keys and words in their proper spellings. Any fault is added to `found`."""
        if len(found.faults) >= MOST_FAULTS:
            return node
        try:
            return self._conformed(node, key, found)
        except LimitError:
            raise
        except InputError as fault:
            found.faults.append(fault)
            return node

    @abstractmethod
    def _conformed(self, node: Node, key: str, found: Findings) -> Node: ...

    @abstractmethod
    def schema(self) -> Schema: ...


@dataclass(frozen=True)
class Respelt(Form):
    """A form that people also write in other shapes, which `respell` turns into the proper one."""

    form: Form
    respell: Callable[[Node], Node]

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        return self.form.conformed(self.respell(node), key, found)

    def schema(self) -> Schema:
        return self.form.schema()


def text_of(node: Node, key: str) -> str:
    if node.text is None:
        raise node.fault(
            f"'{key}' must be a single value; put quotes around text that holds brackets or a colon"
        )
    return node.text


def pairs_of(node: Node, what: str, example: str = "") -> tuple[tuple[Node, Node], ...]:
    if node.pairs is None:
        like = example or "{key: value, key: value}"
        raise node.fault(f"{what} must be written as keys and values, like {like}")
    for (_, before), (key, value) in pairwise(node.pairs):
        if key.follows_comma and value.text == "":
            raise split_by_comma(before, key)
    return node.pairs


def split_by_comma(before: Node, after: Node) -> InputError:
    whole = short(f"{before.text},{after.text}")
    return after.fault(
        f'a comma split a value in two, as commas do inside brackets; write "{whole}" in quotes, '
        "or with no comma. If two values are meant, put a space after the comma"
    )
