"""Finding all of a file's faults, though a reader stops at its first."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from ..algebra.vectors import DOWN
from ..algebra.work_budget import ExhaustedError
from ..errors import InputError, LimitError, Place, SeveralFaultsError
from ..files.forms import MOST_FAULTS, Findings, Form
from ..files.node import Node
from .directions import read_angle, read_direction
from .fields import Fields, peek
from .keys.common import COMMON
from .unit_choice import unit_system
from .values import Values

Read = TypeVar("Read")

# Nothing else depends on an entry of these lists, or on these keys, so reading can go on without them.
_SEPARABLE_LISTS = ("loads", "supports", "hinges", "forces")
_SEPARABLE_KEYS = ("title", "heading", "label", "statement", "digits", "moment_side", "method", "find")


def conformed(node: Node, form: Form, key: str = "") -> Node:
    found = Findings()
    node = form.conformed(node, key, found)
    if found.faults:
        raise together(found.faults)
    return node


def read_whole(root: Node, form: Form, read: Callable[[Node], Read]) -> Read:
    found = Findings()
    root = form.conformed(root, "", found)
    if not found.faults:
        try:
            return read(root)
        except LimitError:
            raise
        except InputError as fault:
            found.faults.append(fault)
    faults = list(found.faults)
    # The search for more faults must not hide those already found.
    with suppress(ExhaustedError):
        faults += _in_values(root, found)
        _read_past(faults, root, form, read)
    raise together(faults)


def _read_past(faults: list[InputError], root: Node, form: Form, read: Callable[[Node], Read]) -> None:
    while len(faults) < MOST_FAULTS and (rest := _without(root, {fault.place for fault in faults})):
        try:
            read(conformed(rest, form))
        except InputError as fault:
            # One outside the entries may be only for want of those left out.
            if _is_in_an_entry(fault.place, rest):
                faults.append(fault)
                continue
        break


def together(faults: Iterable[InputError]) -> InputError:
    """In the order of the file, and one for each spot."""
    by_place: dict[tuple[Place | None, str], InputError] = {}
    for group in faults:
        members = group.faults if isinstance(group, SeveralFaultsError) else [group]
        for fault in members:
            # One mapping may lack several keys.
            missing_key = fault.cause if " needs '" in fault.cause else ""
            by_place.setdefault((fault.place, missing_key), fault)
    found = sorted(by_place.values(), key=_line_and_column)
    if len(found) >= MOST_FAULTS:
        found[MOST_FAULTS:] = [
            InputError(f"there may be more faults; only {MOST_FAULTS} are listed at a time")
        ]
    return found[0] if len(found) == 1 else SeveralFaultsError(found)


def _line_and_column(fault: InputError) -> tuple[int, int]:
    return (fault.place.line or 0, fault.place.column) if fault.place else (0, 0)


def _in_values(root: Node, found: Findings) -> list[InputError]:
    """Each value on its own: whether it can be read, and is of the right kind."""
    faults: list[InputError] = []
    if not found.values:
        return faults
    try:
        system, given = unit_system(Fields(root, "a problem")), peek(root, "given")
        values = _with_sound_givens(lambda node: Values(system, node), given, faults)
    except InputError as fault:
        return [*faults, fault]
    lengths_first = sorted(found.values, key=lambda value: value.measure != "length")
    for node, key, measure in lengths_first:
        try:
            _check(values, node, key, measure)
        except InputError as fault:
            faults.append(fault)
            if len(faults) > MOST_FAULTS:
                break
    return faults


def _check(values: Values, node: Node, key: str, measure: str) -> None:
    if measure == "direction":
        read_direction(values, node, DOWN)
    elif measure == "angle":
        read_angle(values, node, key)
    # Only the reader of the whole knows the names of places.
    elif not (measure == "position" and (node.text or "")[:1].isalpha()):
        values.check(node, key, measure)


def _with_sound_givens(
    open_values: Callable[[Node | None], Values], given: Node | None, faults: list[InputError]
) -> Values:
    """A symbol stands in for each given value that cannot be read."""
    while True:
        try:
            return open_values(given and conformed(given, COMMON["given"].form, "given"))
        except InputError as fault:
            if given is None:
                raise
            pairs = given.pairs or ()
            mended = tuple(
                (key, replace(value, text="Ω") if value.place == fault.place else value)
                for key, value in pairs
            )
            if mended == pairs:
                raise
            faults.append(fault)
            given = replace(given, pairs=mended)


def _holds(node: Node, places: set[Place | None]) -> bool:
    return any(inner.place in places for inner in node.walk())


def _without(root: Node, places: set[Place | None]) -> Node | None:
    """None if a fault lies in something that the rest depends on."""
    kept = []
    for key, value in root.pairs or ():
        if key.text in _SEPARABLE_LISTS and value.items is not None:
            sound = tuple(entry for entry in value.items if not _holds(entry, places))
            kept.append((key, replace(value, items=sound)))
        elif not _holds(value, places):
            kept.append((key, value))
        elif key.text not in _SEPARABLE_KEYS:
            return None
    return replace(root, pairs=tuple(kept))


def _is_in_an_entry(place: Place | None, root: Node) -> bool:
    lists = (value for key, value in root.pairs or () if key.text in _SEPARABLE_LISTS)
    return any(_holds(entry, {place}) for listed in lists for entry in listed.items or ())
