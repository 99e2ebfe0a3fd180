"""The forms that a file's entries can take. Each checks a tree, and describes itself as JSON Schema."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from ..errors import InputError, LimitError
from .commas import as_pair, split_at_commas
from .node import Node
from .spelling import folded, short, suggestion

MOST_FAULTS = 20
Schema = dict[str, Any]
_SCALAR = {"type": ["string", "number"]}


@dataclass
class Findings:
    """`values` are left for the reader of values, each with its key."""

    faults: list[InputError] = field(default_factory=list)
    values: list[tuple[Node, str, "Value"]] = field(default_factory=list)


class Form(ABC):
    def conformed(self, node: Node, key: str, found: Findings) -> Node:
        """The tree with its keys and words in their proper spellings. Any fault is added to `found`."""
        try:
            return self._conformed(node, key, found) if len(found.faults) < MOST_FAULTS else node
        except LimitError:
            raise
        except InputError as fault:
            found.faults.append(fault)
            return node

    @abstractmethod
    def _conformed(self, node: Node, key: str, found: Findings) -> Node: ...

    @abstractmethod
    def schema(self) -> Schema: ...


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
            raise _split_by_comma(before, key)
    return node.pairs


def _split_by_comma(before: Node, after: Node) -> InputError:
    whole = short(f"{before.text},{after.text}")
    return after.fault(
        f'a comma split a value in two, as commas do inside brackets; write "{whole}" in quotes, '
        "or with no comma. If two values are meant, put a space after the comma"
    )


@dataclass(frozen=True)
class Text(Form):
    longest: int = 300

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        if len(text_of(node, key)) > self.longest:
            raise LimitError(f"'{key}' may have at most {self.longest:,} characters", node.place)
        return node

    def schema(self) -> Schema:
        return _SCALAR | {"maxLength": self.longest}


@dataclass(frozen=True)
class Value(Form):
    """An expression. `measure` names its kind of quantity, and `words` may stand in its place.

    `advice` says what to type instead of a list or keys.
    """

    measure: str = ""
    words: Mapping[str, str] = field(default_factory=dict)
    advice: str = "write a number with its unit, or a formula"

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        if node.text is None:
            raise node.fault(f"'{key}' must be a single value; {self.advice}")
        typed = folded(text_of(node, key)) if self.words else text_of(node, key)
        for word, meaning in self.words.items():
            if folded(word) == typed and not re.match("[-−–]", node.text or ""):
                return replace(node, text=meaning)
        found.values.append((node, key, self))
        return node

    def schema(self) -> Schema:
        return _SCALAR | ({"examples": list(dict.fromkeys(self.words.values()))} if self.words else {})


@dataclass(frozen=True)
class Word(Form):
    """One of `names`, or of the other spellings in `also`. `called` is what messages call it.

    `lacking` says what to do instead of a word that is well spelt, but not on offer, and `advice`
    what to do instead of any other.
    """

    called: str
    names: Sequence[str]
    also: Mapping[str, str] = field(default_factory=dict)
    lacking: Mapping[str, str] = field(default_factory=dict)
    advice: str = ""

    @cached_property
    def meanings(self) -> dict[str, str]:
        return {
            folded(word): name
            for word, name in (*zip(self.names, self.names, strict=True), *self.also.items())
        }

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        choices = self.advice or f"Use one of: {', '.join(self.names)}"
        if node.text is None:
            raise node.fault(f"'{key}' must be a single value. {choices}")
        typed = node.text
        for word, advice in self.lacking.items():
            if folded(word) == folded(typed):
                raise node.fault(f"'{short(typed)}' is not available here; {advice}")
        if folded(typed) not in self.meanings:
            near = suggestion(typed, (*self.names, *self.also))
            raise node.fault(f"'{short(typed)}' is not a known {self.called}{near} {choices}")
        return replace(node, text=self.meanings[folded(typed)])

    def schema(self) -> Schema:
        return {"enum": [*self.names, *self.also, *[True, False] * ("true" in self.names)]}


@dataclass(frozen=True)
class Whole(Form):
    least: int
    most: int

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        number = re.fullmatch(r"([0-9]{1,9})(?:\.0*)?", text_of(node, key))
        if not number or not self.least <= int(number[1]) <= self.most:
            raise node.fault(f"'{key}' must be a whole number from {self.least} to {self.most}")
        return replace(node, text=str(int(number[1])))

    def schema(self) -> Schema:
        return {"type": "integer", "minimum": self.least, "maximum": self.most}


@dataclass(frozen=True)
class Many(Form):
    """A list. A lone entry counts as a list of one, and commas make a list of it unless it is free text."""

    entry: Form
    most: int
    is_free_text: bool = False

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        items = self._items(node)
        if len(items) > self.most:
            raise LimitError(f"'{key}' may have at most {self.most:,} entries", items[self.most].place)
        for before, after in pairwise(items):
            # [1,5 m] may be one value, where [1,5] and [1 m,5 m] are surely two.
            if (
                after.follows_comma
                and (before.text or "").isdigit()
                and re.search("[^0-9.]", after.text or "")
            ):
                raise _split_by_comma(before, after)
        return Node(node.place, items=tuple(self.entry.conformed(each, key, found) for each in items))

    def _items(self, node: Node) -> tuple[Node, ...]:
        if node.items is not None:
            return node.items
        if node.text == "":
            return ()
        return (node,) if node.text is None or self.is_free_text else split_at_commas(node)

    def schema(self) -> Schema:
        listed = {"type": "array", "items": self.entry.schema(), "maxItems": self.most}
        return {"anyOf": [listed, self.entry.schema(), {"type": "null"}]}


@dataclass(frozen=True)
class Pair(Form):
    entry: Form
    advice: str

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        node = as_pair(node)
        if node.items is None or len(node.items) != 2:
            for before, after in pairwise(node.items or ()):
                if after.follows_comma:
                    raise _split_by_comma(before, after)
            raise node.fault(f"'{key}' must be {self.advice}")
        return replace(node, items=tuple(self.entry.conformed(each, key, found) for each in node.items))

    def schema(self) -> Schema:
        return {"type": "array", "items": self.entry.schema(), "minItems": 2, "maxItems": 2}


@dataclass(frozen=True)
class Table(Form):
    """Entries under names of the user's own."""

    entry: Form
    most: int
    example: str = ""

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        pairs = () if node.text == "" else pairs_of(node, f"'{key}'", self.example)
        if len(pairs) > self.most:
            raise LimitError(f"'{key}' may have at most {self.most} entries", pairs[self.most][0].place)
        entries: dict[str, tuple[Node, Node]] = {}
        for name, value in pairs:
            if (typed := text_of(name, key)) in entries:
                found.faults.append(name.fault(f"'{short(typed)}' is given twice in '{key}'; keep one"))
            entries[typed] = name, self.entry.conformed(value, short(typed), found)
        return Node(node.place, pairs=tuple(entries.values()))

    def schema(self) -> Schema:
        return {
            "type": ["object", "null"],
            "additionalProperties": self.entry.schema(),
            "maxProperties": self.most,
        }


@dataclass(frozen=True)
class Key:
    """One with an `example` is required. `also` are its other names.

    A file's units are taken from the structure's values first, and from those of its material last.
    """

    form: Form
    meaning: str
    example: str = ""
    also: Sequence[str] = ()
    is_of_material: bool = False


@dataclass(frozen=True)
class Record(Form):
    """`lacking` says what to do instead of a key that is well spelt, but not on offer.

    `respell` turns other shapes in which people write it into the proper one.
    """

    what: str
    keys: Mapping[str, Key]
    lacking: Mapping[str, str] = field(default_factory=dict)
    example: str = ""
    respell: Callable[[Node], Node] | None = None

    @cached_property
    def names(self) -> dict[str, str]:
        return {folded(each): name for name, key in self.keys.items() for each in (name, *key.also)}

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        entries: dict[str, tuple[Node, Node]] = {}
        is_sound = True
        node = self.respell(node) if self.respell else node
        for typed, value in pairs_of(node, self.what, self.example):
            name = self.names.get(folded(typed.text or ""))
            if name is None:
                is_sound = False
                found.faults += [self._unknown(typed, value)] if len(found.faults) < MOST_FAULTS else []
            elif name in entries:
                found.faults.append(typed.fault(f"'{name}' is given twice in {self.what}; keep one"))
            else:
                entries[name] = replace(typed, text=name), self.keys[name].form.conformed(value, name, found)
        # An unknown key is most often the missing one, misspelt.
        for name, wanted in self.keys.items() if is_sound else ():
            if wanted.example and name not in entries:
                found.faults.append(
                    node.fault(f"{self.what} needs '{name}', such as {name}: {wanted.example}")
                )
        return replace(node, pairs=tuple(entries.values()))

    def _unknown(self, typed: Node, value: Node) -> InputError:
        for word, advice in self.lacking.items():
            if folded(word) == folded(typed.text or ""):
                return typed.fault(f"'{typed.text}' is not a key of {self.what}; {advice}")
        fitting = {
            spelling: name
            for name, key in self.keys.items()
            if _takes(key.form, value)
            for spelling in (name, *key.also)
        }
        near = suggestion(typed.text or "", fitting, fitting)
        return typed.fault(
            f"unknown key '{short(typed.text)}' in {self.what}{near} Its keys are: {', '.join(self.keys)}"
        )

    def schema(self) -> Schema:
        properties = {
            each: {"description": key.meaning} | key.form.schema()
            for name, key in self.keys.items()
            for each in (name, *key.also)
        }
        needed = {name: key for name, key in self.keys.items() if key.example}
        by_any_name = [
            {"anyOf": [{"required": [each]} for each in (name, *key.also)]}
            for name, key in needed.items()
            if key.also
        ]
        return {
            "type": "object",
            "properties": properties,
            "required": [name for name, key in needed.items() if not key.also],
            "additionalProperties": False,
        } | ({"allOf": by_any_name} if by_any_name else {})


def _takes(form: Form, value: Node) -> bool:
    """Whether the value is a word, list or table where that form wants one."""
    if isinstance(form, Many | Table | Record | Respelt):
        return True
    trial = Findings()
    form.conformed(value, "", trial)
    return not trial.faults


@dataclass(frozen=True)
class Respelt(Form):
    """A form that people also write in other shapes, which `respell` turns into the proper one."""

    form: Form
    respell: Callable[[Node], Node]

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        return self.form.conformed(self.respell(node), key, found)

    def schema(self) -> Schema:
        return self.form.schema()


@dataclass(frozen=True)
class ByShape(Form):
    """One form for a single value, one for a list and one for keys. The first given takes any other shape."""

    single: Form | None = None
    listed: Form | None = None
    keyed: Form | None = None

    @property
    def _forms(self) -> list[Form]:
        return list(filter(None, (self.single, self.listed, self.keyed)))

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        form = (
            self.listed if node.items is not None else self.keyed if node.pairs is not None else self.single
        )
        return (form or self._forms[0]).conformed(node, key, found)

    def schema(self) -> Schema:
        return {"anyOf": [form.schema() for form in self._forms]}


@dataclass(frozen=True)
class ByKey(Form):
    """The record whose telling key is there, as `force` tells a load from a couple."""

    what: str
    records: Mapping[str, Record]
    advice: str
    example: str = ""

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        typed = [folded(name.text or "") for name, _ in pairs_of(node, self.what, self.example)]
        fitting = [each for name, each in self.records.items() if name in map(each.names.get, typed)]
        if fitting and all(each is fitting[0] for each in fitting):
            return fitting[0].conformed(node, key, found)
        if fitting or not _has_unknown_keys(node, self.what, self.records, found):
            raise node.fault(self.advice)
        return node

    def schema(self) -> Schema:
        return {
            "anyOf": [each.schema() for each in {id(each): each for each in self.records.values()}.values()]
        }


@dataclass(frozen=True)
class ByWord(Form):
    """The record that the word under `tag` names."""

    what: str
    tag: str
    word: Word
    records: Mapping[str, Record]
    example: str = ""

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        pairs = pairs_of(node, self.what, self.example)
        named = next((value for name, value in pairs if folded(name.text or "") == self.tag), None)
        if named is None:
            if not _has_unknown_keys(node, self.what, self.records, found):
                raise node.fault(f"{self.what} needs '{self.tag}', such as {self.tag}: {self.word.names[0]}")
            return node
        return self.records[self.word._conformed(named, self.tag, found).text or ""].conformed(
            node, key, found
        )

    def schema(self) -> Schema:
        cases = [
            {
                "if": {
                    "properties": {
                        self.tag: {"enum": [name, *(w for w, n in self.word.also.items() if n == name)]}
                    },
                    "required": [self.tag],
                },
                "then": record.schema(),
            }
            for name, record in self.records.items()
        ]
        return {
            "type": "object",
            "properties": {self.tag: self.word.schema()},
            "required": [self.tag],
            "allOf": cases,
        }


def _has_unknown_keys(node: Node, what: str, records: Mapping[str, Record], found: Findings) -> bool:
    """Reports those that none of the records has."""
    keys = {name: key for each in records.values() for name, key in each.keys.items()}
    lacking = {word: advice for each in records.values() for word, advice in each.lacking.items()}
    every = Record(what, keys, lacking)
    known = {name for each in records.values() for name in each.names}
    unknown = [pair for pair in node.pairs or () if folded(pair[0].text or "") not in known]
    found.faults += (every._unknown(name, value) for name, value in unknown[:MOST_FAULTS])
    return bool(unknown)
