"""Reading the questions in `find` and `such_that`."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, TypeVar

from ..errors import InputError
from ..files.forms.form import text_of
from ..files.node import Node
from ..files.spelling import short
from .backwards import read_backwards
from .fields import Fields
from .question_text import Sort, Worded, worded
from .questions import NamedResult, Origin, Question, Stability, WholeSolution
from .values import Values

WORDS_OF_FIND = ("reactions", "diagrams", "extremes", "deflection", "stress")
_Meaning = TypeVar("_Meaning")


@dataclass(frozen=True)
class TypedQuestion:
    """One question as it was typed. `number` is as in `Origin`."""

    node: Node
    number: int
    words: Worded

    @property
    def origin(self) -> Origin:
        return Origin(self.number, self.node.place)

    @property
    def text(self) -> str:
        return self.node.text or ""

    @property
    def is_in_symbols(self) -> bool:
        """M_A rather than "moment at A". It may then be the name of something else in the working."""
        return not re.search(r"[ (]", self.text)

    def part(self, text: str) -> Node:
        """A place or a member within it, to be read as any other is."""
        return replace(self.node, text=text)


def meaning_of(words: str, wordings: Mapping[_Meaning, str]) -> _Meaning | None:
    """The first meaning whose pattern fits all of the words."""
    return next((meaning for meaning, pattern in wordings.items() if re.fullmatch(pattern, words)), None)


class QuestionReader:
    """A topic overrides the sorts of question that it can answer, and gives `examples` of them."""

    examples: ClassVar[Sequence[str]] = ()

    def __init__(self, what: str) -> None:
        self.what = what

    def read_all(
        self, keys: Fields, values: Values, nodes: Sequence[Node] | None = None
    ) -> tuple[Question, ...]:
        """There are none if `find` holds only the words that say how far to go, and nothing is solved for."""
        nodes = keys.items("find") if nodes is None else nodes
        backwards = read_backwards(keys, values, self.read)
        if not backwards and all(node.text in WORDS_OF_FIND for node in nodes):
            return ()
        return (*backwards, *(self.read(node, number) for number, node in enumerate(nodes, 1)))

    def read(self, node: Node, number: int) -> Question:
        if node.text in WORDS_OF_FIND:
            return WholeSolution(Origin(number, node.place), word=node.text)
        typed = TypedQuestion(node, number, worded(text_of(node, "find")))
        by_sort: dict[Sort, Callable[[TypedQuestion], Question]] = {
            "value": self.value_at,
            "greatest": self.greatest,
            "force": self.force_at,
            "member": self.member_force,
            "end moments": self.end_moments,
            "stability": self.stability,
            "name": self.named,
        }
        return by_sort[typed.words.sort](typed)

    def value_at(self, typed: TypedQuestion) -> Question:
        return self.named(typed)

    def greatest(self, typed: TypedQuestion) -> Question:
        return self.named(typed)

    def force_at(self, typed: TypedQuestion) -> Question:
        return self.named(typed)

    def member_force(self, typed: TypedQuestion) -> Question:
        return self.named(typed)

    def end_moments(self, typed: TypedQuestion) -> Question:
        raise self.cannot_answer(typed)

    def stability(self, typed: TypedQuestion) -> Question:
        if "stability" not in self.examples:
            raise self.cannot_answer(typed)
        return Stability(typed.origin)

    def named(self, typed: TypedQuestion) -> Question:
        """Whether the working has such a result is known only once it is done."""
        if re.search(r" (at|in|on) |\(", typed.text):
            raise self.cannot_answer(typed)
        name = typed.words.where if typed.words.sort == "name" else typed.text
        return NamedResult(typed.origin, name=name, choices=self.choices)

    @property
    def choices(self) -> str:
        return ", ".join(self.examples)

    def cannot_answer(self, typed: TypedQuestion) -> InputError:
        cause = f"'{short(typed.text)}' is not a question that {self.what} can answer"
        return typed.node.fault(f"{cause}. Ask one like these: {self.choices}")
