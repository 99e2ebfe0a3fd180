"""Forms that choose among other forms."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..node import Node
from ..spelling import folded
from .form import MOST_FAULTS, Findings, Form, Schema, pairs_of
from .records import Record
from .scalars import Word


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
        if node.items is not None:
            form = self.listed
        elif node.pairs is not None:
            form = self.keyed
        else:
            form = self.single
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
        fitting = [record for name, record in self.records.items() if name in map(record.names.get, typed)]
        if fitting and all(record is fitting[0] for record in fitting):
            return fitting[0].conformed(node, key, found)
        if fitting or not _has_unknown_keys(node, self.what, self.records, found):
            raise node.fault(self.advice)
        return node

    def schema(self) -> Schema:
        distinct = {id(record): record for record in self.records.values()}
        return {"anyOf": [record.schema() for record in distinct.values()]}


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
        record = self.records[self.word.name_in(named, self.tag)]
        return record.conformed(node, key, found)

    def _is_named(self, name: str) -> Schema:
        return {"properties": {self.tag: {"enum": self.word.spellings_of(name)}}, "required": [self.tag]}

    def schema(self) -> Schema:
        cases = [
            {"if": self._is_named(name), "then": record.schema()} for name, record in self.records.items()
        ]
        return {
            "type": "object",
            "properties": {self.tag: self.word.schema()},
            "required": [self.tag],
            "allOf": cases,
        }


def _has_unknown_keys(node: Node, what: str, records: Mapping[str, Record], found: Findings) -> bool:
    """Reports those that none of the records has."""
    keys = {name: key for record in records.values() for name, key in record.keys.items()}
    lacking = {word: advice for record in records.values() for word, advice in record.lacking.items()}
    every = Record(what, keys, lacking)
    known = {name for record in records.values() for name in record.names}
    unknown = [pair for pair in node.pairs or () if folded(pair[0].text or "") not in known]
    found.faults += (every.unknown_key(name, value) for name, value in unknown[:MOST_FAULTS])
    return bool(unknown)
