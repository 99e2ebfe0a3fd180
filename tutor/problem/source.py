"""A file or a dict as a tree of texts, each knowing where it stands.

Every scalar stays text: YAML's own reading would turn the label 2.10 into 2.1 and `no` into False.
"""

import codecs
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import yaml

from ..errors import InputError, Place

LARGEST_FILE = 200_000
DEEPEST_NESTING = 12
MOST_VALUES = 20_000


@dataclass(frozen=True)
class Node:
    """A mapping is held as its (key, value) pairs, so that a key given twice can be seen."""

    place: Place
    text: str | None = None
    items: tuple["Node", ...] | None = None
    pairs: tuple[tuple["Node", "Node"], ...] | None = None

    def fault(self, cause: str) -> InputError:
        return InputError(cause, self.place)

    def texts(self, except_under: frozenset[str]) -> Iterator[str]:
        """Every scalar value below, in the order written."""
        if self.text is not None:
            yield self.text
        values = [value for key, value in self.pairs or () if (key.text or "").lower() not in except_under]
        for child in self.items or values:
            yield from child.texts(except_under)


def from_bytes(content: bytes, source: str) -> Node:
    if len(content) > LARGEST_FILE:
        raise InputError(f"a problem file may have at most {LARGEST_FILE:,} bytes", Place(source))
    text = _decode(content, source)
    if text.lstrip().startswith("{"):
        text = text.replace("\t", " ")  # JSON allows tabs where YAML does not
    try:
        _check_nesting(text, source)
        root = yaml.compose(text, Loader=yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        raise _syntax_fault(error, text, source) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError(
            "there is a control character here; save as plain text", Place(source, line)
        ) from None
    if root is None:
        raise InputError("the file is empty; `tutor new beam` prints one to start from", Place(source))
    return _Builder(source).from_yaml(root, 0)


def from_mapping(keys: Mapping[str, object]) -> Node:
    return _Builder("problem").from_python(keys, "", 0)


def _decode(content: bytes, source: str) -> str:
    utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError("this is not UTF-8 text; save the file as UTF-8", Place(source, line)) from None


def _check_nesting(text: str, source: str) -> None:
    """Done before composing, which recurses."""
    depth = 0
    for event in yaml.parse(text, Loader=yaml.BaseLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > DEEPEST_NESTING:
            raise _too_deep(Place(source, event.start_mark.line + 1 if event.start_mark else None))


def _too_deep(place: Place) -> InputError:
    return InputError(f"lists and keys may nest at most {DEEPEST_NESTING} deep", place)


def _syntax_fault(error: yaml.MarkedYAMLError, text: str, source: str) -> InputError:
    unclosed = "flow" in (error.context or "") or "quoted" in (error.context or "")
    mark = (unclosed and error.context_mark) or error.problem_mark or error.context_mark
    place = Place(source, mark.line + 1 if mark else 1)
    if "single document" in (error.context or ""):
        return InputError("a second problem starts here; keep one problem to a file", place)
    if "'\\t'" in (error.problem or ""):
        return InputError("there is a tab here; indent with spaces", place)
    advice = "check the brackets, commas and quotes" if unclosed else "check the indentation"
    return InputError(
        f"this is not valid YAML ({error.problem}); {advice}, and put quotes around text that holds a colon",
        place,
    )


class _Builder:
    def __init__(self, source: str) -> None:
        self.source = source
        self.count = 0

    def admit(self, place: Place, depth: int) -> None:
        """Aliases can make a small file endless."""
        self.count += 1
        if depth > DEEPEST_NESTING:
            raise _too_deep(place)
        if self.count > MOST_VALUES:
            raise InputError(f"a problem may hold at most {MOST_VALUES:,} values", place)

    def from_yaml(self, node: yaml.Node, depth: int) -> Node:
        place = Place(self.source, node.start_mark.line + 1)
        self.admit(place, depth)
        if isinstance(node, yaml.MappingNode):
            pairs = tuple((self.from_yaml(k, depth + 1), self.from_yaml(v, depth + 1)) for k, v in node.value)
            return Node(place, pairs=pairs)
        if isinstance(node, yaml.SequenceNode):
            return Node(place, items=tuple(self.from_yaml(item, depth + 1) for item in node.value))
        is_null = not getattr(node, "style", None) and node.value in ("null", "~")
        # JSON writes characters beyond the basic plane as pairs of escapes.
        text = node.value.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        return Node(place, text="" if is_null else text.strip())

    def from_python(self, value: object, path: str, depth: int) -> Node:
        place = Place(self.source, path=path)
        self.admit(place, depth)
        if isinstance(value, Mapping):
            paths = {key: f"{path}.{key}".lstrip(".") for key in value}
            pairs = tuple(
                (self.from_python(key, at, depth + 1), self.from_python(value[key], at, depth + 1))
                for key, at in paths.items()
            )
            return Node(place, pairs=pairs)
        if isinstance(value, list | tuple):
            items = (self.from_python(item, f"{path}[{n}]", depth + 1) for n, item in enumerate(value))
            return Node(place, items=tuple(items))
        if value is None:
            return Node(place, text="")
        if isinstance(value, str | int | float | Fraction | Decimal) or hasattr(value, "free_symbols"):
            return Node(place, text=str(value).strip())
        raise InputError(f"a {type(value).__name__} cannot be a value; use text or a number", place)
