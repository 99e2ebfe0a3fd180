"""The form of a mapping whose keys are known."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ...errors import InputError
from ..node import Node
from ..spelling import folded, short, suggestion
from .form import MOST_FAULTS, Findings, Form, Respelt, Schema, pairs_of
from .lists import Many, Table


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

    def spellings(self, name: str) -> tuple[str, ...]:
        return name, *self.also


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
        return {folded(spelling): name for name, key in self.keys.items() for spelling in key.spellings(name)}

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        entries: dict[str, tuple[Node, Node]] = {}
        has_unknown_keys = False
        node = self.respell(node) if self.respell else node
        for typed, value in pairs_of(node, self.what, self.example):
            name = self.names.get(folded(typed.text or ""))
            if name is None:
                has_unknown_keys = True
                if len(found.faults) < MOST_FAULTS:
                    found.faults.append(self.unknown_key(typed, value))
            elif name in entries:
                found.faults.append(typed.fault(f"'{name}' is given twice in {self.what}; keep one"))
            else:
                proper = typed if typed.text == name else replace(typed, text=name)
                entries[name] = proper, self.keys[name].form.conformed(value, name, found)
        # An unknown key is most often the missing one, misspelt.
        if not has_unknown_keys:
            found.faults += self._missing_keys(node, entries)
        return replace(node, pairs=tuple(entries.values()))

    def _missing_keys(self, node: Node, present: Collection[str]) -> Iterator[InputError]:
        for name, key in self.keys.items():
            if key.example and name not in present:
                yield node.fault(f"{self.what} needs '{name}', such as {name}: {key.example}")

    def unknown_key(self, typed: Node, value: Node) -> InputError:
        for word, advice in self.lacking.items():
            if folded(word) == folded(typed.text or ""):
                return typed.fault(f"'{typed.text}' is not a key of {self.what}; {advice}")
        fitting = {
            spelling: name
            for name, key in self.keys.items()
            if _takes(key.form, value)
            for spelling in key.spellings(name)
        }
        near = suggestion(typed.text or "", fitting, fitting)
        return typed.fault(
            f"unknown key '{short(typed.text)}' in {self.what}{near} Its keys are: {', '.join(self.keys)}"
        )

    def schema(self) -> Schema:
        properties = {
            spelling: {"description": key.meaning} | key.form.schema()
            for name, key in self.keys.items()
            for spelling in key.spellings(name)
        }
        needed = {name: key for name, key in self.keys.items() if key.example}
        by_any_name = [
            {"anyOf": [{"required": [spelling]} for spelling in key.spellings(name)]}
            for name, key in needed.items()
            if key.also
        ]
        schema = {
            "type": "object",
            "properties": properties,
            "required": [name for name, key in needed.items() if not key.also],
            "additionalProperties": False,
        }
        return schema | {"allOf": by_any_name} if by_any_name else schema


def _takes(form: Form, value: Node) -> bool:
    """Whether the value is a word, list or table where that form wants one."""
    if isinstance(form, Many | Table | Record | Respelt):
        return True
    trial = Findings()
    form.conformed(value, "", trial)
    return not trial.faults
