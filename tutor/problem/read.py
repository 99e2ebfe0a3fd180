"""From a path, an example's name, a dict or raw bytes to a problem."""

from collections.abc import Callable, Mapping
from os import PathLike
from pathlib import Path

from ..errors import InputError, Place
from ..resources import worked_examples
from . import common, fields, source
from .beam import read_beam
from .curved import read_arch, read_cable
from .forces import read_forces
from .frame import read_frame
from .model import Problem
from .parts import read_parts
from .section import read_column, read_section
from .source import Node
from .truss import read_truss

_READERS: dict[str, Callable[[Node], Problem]] = {
    "beam": read_beam,
    "forces": read_forces,
    "frame": read_frame,
    "truss": read_truss,
    "cable": read_cable,
    "arch": read_arch,
    "section": read_section,
    "column": read_column,
}


def read_problem(origin: str | PathLike[str] | Mapping[str, object]) -> Problem:
    if isinstance(origin, Mapping):
        return problem_of(source.from_mapping(origin))
    return problem_of(node_of(origin))


def node_of(origin: str | PathLike[str]) -> Node:
    name, path = str(origin), Path(origin)
    try:
        if not path.exists() or path.is_dir():
            path = worked_examples().get(name, path)
        with path.open("rb") as file:
            content = file.read(source.LARGEST_FILE + 1)
    except FileNotFoundError:
        near = fields.suggestion(name, worked_examples())
        cause = f"there is no such file or bundled example{near} `tutor examples` lists the examples"
        raise InputError(cause, Place(name)) from None
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read it: {getattr(error, 'strerror', error)}", Place(name)) from None
    return source.from_bytes(content, name)


def read_bytes(content: bytes, name: str) -> Problem:
    return problem_of(source.from_bytes(content, name))


def problem_of(root: Node) -> Problem:
    common.check_format(root)
    listed = fields.peek(root, "a problem", "parts")
    kind = fields.peek(root, "a problem", "kind")
    # A section's parts are its shapes.
    if listed and not (kind and fields.folded(kind.text or "") == "section"):
        return read_parts(root, listed, _read_one)
    return _read_one(root)


def _read_one(root: Node) -> Problem:
    node = fields.peek(root, "a problem", "kind")
    if node is None:
        raise root.fault("a problem needs 'kind', such as kind: beam")
    if (node.text or "").lower() == "book":
        raise node.fault("this is a book, not a problem; build it with `tutor manual`")
    kind = fields.choice(node, "kind of problem", {kind: kind for kind in _READERS})
    return _READERS[kind](root)
