"""From the bytes of a YAML or JSON file to its tree."""

import json
import re
from contextlib import suppress
from dataclasses import replace
from typing import Any

import yaml

from ..errors import InputError, LimitError, Place
from .commas import rejoined_items, rejoined_pairs
from .decoding import decoded
from .lenient_yaml import PROSE_KEYS, MendingParser, StrictParser, is_slip, tidied
from .node import Node, Tally

LARGEST_FILE = 200_000
_TAB_WIDTHS = (2, 4, 8)
# Characters shown on each side of a fault.
_CONTEXT = 50


class _SlipError(Exception):
    """The text is valid YAML, but does not say what its writer meant."""


def from_bytes(content: bytes, source: str) -> Node:
    """Only a text that a strict reading fails on is mended."""
    text = decoded(content, source, LARGEST_FILE, "save it as plain text in UTF-8")
    with suppress(yaml.YAMLError, ValueError, OverflowError, InputError, _SlipError):
        return _Builder(StrictParser(_with_json_unindented(text)), source, is_strict=True).document()
    return _mended(tidied(text), source)


def _with_json_unindented(text: str) -> str:
    """JSON may be indented with tabs, which YAML forbids."""
    if "\t" in text:
        with suppress(ValueError, RecursionError):
            json.loads(text)
            return text.replace("\t", " ")
    return text


def _mended(text: str, source: str) -> Node:
    tab = re.search(r"^[ -]*\t[ \t]*[^\s#]", text, re.M)
    if not tab or text.lstrip().startswith("{"):
        return _tree(text.replace("\t", " "), source)
    trees, faults = [], []
    for width in _TAB_WIDTHS:
        try:
            trees.append(_tree(text.expandtabs(width), source))
        except LimitError:
            raise
        except InputError as fault:
            faults.append(fault)
    if not trees:
        raise max(faults, key=lambda fault: (fault.place and fault.place.line) or 0)
    if re.search(r"^ +[^\s#]", text, re.M) and len(set(map(_nesting, trees))) > 1:
        raise InputError(
            "this line is indented with a tab and others with spaces, so what belongs to what is unclear; "
            "indent with spaces",
            _place(source, text, text.index("\t", tab.start())),
        )
    return trees[0]


def _nesting(root: Node) -> tuple[int, ...]:
    return tuple(len(node.children) for node in root.walk())


def _tree(text: str, source: str) -> Node:
    try:
        return _Builder(MendingParser(text), source, is_strict=False).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_fault(error, source) from None
    except yaml.reader.ReaderError as error:
        place = _place(source, text, error.position)
        raise InputError("there is a control character here; save as plain text", place) from None
    except (ValueError, OverflowError):
        raise InputError("an escape in double quotes names no character", Place(source)) from None


def _place(source: str, text: str, start: int, end: int | None = None, line: int | None = None) -> Place:
    opening = text.rfind("\n", 0, start) + 1
    rest = text[start : start + 2 * _CONTEXT].partition("\n")[0].rstrip("\0")
    width = min(max((end or start) - start, 1), _CONTEXT + 20)
    before = text[opening:start] if start - opening <= _CONTEXT else "..." + text[start - _CONTEXT : start]
    line = line or text.count("\n", 0, start) + 1
    return Place(source, line, "", start - opening, (before, rest[:width], rest[width:]))


def _marked(source: str, start: Any, end: Any = None) -> Place:
    return _place(source, (end or start).buffer, start.pointer, end and end.pointer, start.line + 1)


def _syntax_fault(error: yaml.MarkedYAMLError, source: str) -> InputError:
    is_open = bool(re.search("flow|^while scanning a quoted", error.context or ""))
    mark = (is_open and error.context_mark) or error.problem_mark or error.context_mark
    if "simple key" in (error.context or ""):
        mark, advice = error.context_mark, "write each line as key: value, or as a list entry after a dash"
    elif "escape" in (error.problem or ""):
        advice = "put single quotes around text that holds a backslash"
    elif is_open:
        advice = "check the brackets, commas and quotes"
    else:
        advice = "check the indentation, and put quotes around text that holds a colon"
    place = _marked(source, mark) if mark else Place(source, 1)
    return InputError(f"this is not valid YAML ({error.problem}); {advice}", place)


class _Builder:
    def __init__(self, parser: Any, source: str, is_strict: bool) -> None:
        self.parser, self.source, self.is_strict = parser, source, is_strict
        self.tally = Tally()
        self.anchors: dict[str, Node] = {}

    def document(self) -> Node:
        found = []
        while not self.parser.check_event(yaml.StreamEndEvent):
            event = self.parser.get_event()
            if isinstance(event, yaml.DocumentStartEvent) and (root := self._node(0)).text != "":
                found.append(root)
            if len(found) > 1:
                place = _marked(self.source, event.start_mark, event.end_mark)
                raise InputError("a second problem starts here; keep one problem to a file", place)
        if not found:
            raise InputError(
                "the file is empty; `tutor new beam` prints one to start from", Place(self.source)
            )
        return found[0]

    def _node(self, depth: int, key: Node | None = None) -> Node:
        event = self.parser.get_event()
        is_prose = key is not None and (key.text or "").lower() in PROSE_KEYS
        if self.is_strict and is_slip(event, is_prose):
            raise _SlipError
        place = _marked(self.source, event.start_mark, event.end_mark)
        self.tally.admit(place, depth)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"*{event.anchor} names nothing above it; if it is text, quote it", place)
            return self._counted(self.anchors[event.anchor], place, depth)
        node = (
            self._scalar(event, place)
            if isinstance(event, yaml.ScalarEvent)
            else self._collection(event, depth)
        )
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _counted(self, node: Node, place: Place, depth: int) -> Node:
        """Aliases can make a small file endless."""
        for child in node.children:
            self.tally.admit(place, depth + 1)
            self._counted(child, place, depth + 1)
        return node

    def _scalar(self, event: Any, place: Place) -> Node:
        text, start, end = event.end_mark.buffer, event.start_mark.pointer, event.end_mark.pointer
        if not event.style and (dash := re.compile(r"\n *[-–•](?= |\d)").search(text, start, end)):
            raise InputError(
                "this dash does not begin a list entry; line it up with the others, with a space after it",
                _place(self.source, text, dash.end() - 1),
            )
        # JSON writes characters beyond the basic plane as pairs of escapes.
        value = event.value.encode("utf-16", "surrogatepass").decode("utf-16", "replace").strip()
        follows_comma = bool(re.fullmatch("[0-9],[0-9]", text[max(start - 2, 0) : start + 1]))
        is_null = not event.style and value in ("null", "~")
        return Node(place, "" if is_null else value, follows_comma=follows_comma)

    def _collection(self, event: Any, depth: int) -> Node:
        children: list[Node] = []
        while not self.parser.check_event(yaml.SequenceEndEvent, yaml.MappingEndEvent):
            is_value = isinstance(event, yaml.MappingStartEvent) and len(children) % 2
            children.append(self._node(depth + 1, children[-1] if is_value else None))
        node = Node(_marked(self.source, event.start_mark, self.parser.get_event().end_mark))
        if isinstance(event, yaml.SequenceStartEvent):
            return replace(node, items=rejoined_items(children))
        keys, values = children[::2], children[1::2]
        pairs = rejoined_pairs(list(zip(keys, values, strict=True)))
        return replace(node, pairs=_with_merges(pairs))


def _with_merges(pairs: list[tuple[Node, Node]]) -> tuple[tuple[Node, Node], ...]:
    """YAML's << brings in the keys of another mapping, except those that this one has itself."""
    merged = [pair for key, value in pairs if key.text == "<<" for pair in value.pairs or ()]
    own = [(key, value) for key, value in pairs if key.text != "<<" or value.pairs is None]
    own_keys = {key.text for key, _ in own}
    inherited = [(key, value) for key, value in merged if key.text not in own_keys]
    return (*inherited, *own)
