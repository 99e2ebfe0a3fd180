"""Choosing versions of a problem that can be solved. Draws come from a hash, so they never change."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ..errors import ProblemError
from ..files.node import Node
from ..model.read import problem_of
from ..model.variation import Variation
from ..solving import trace_of
from ..trace.formula import Name, value_of
from .parallel import Workers

# So many draws in a row that cannot be solved mean that hardly any can.
_PATIENCE = 400


class NoVersionError(Exception):
    """Carries the fault of the last draw."""


def _draws(variation: Variation, seed: str, student: str) -> Iterator[int]:
    """Every version once, in an order of its own for each seed, student and set of values."""
    moved: dict[int, int] = {}
    for drawn in range(variation.count):
        digest = hashlib.sha256(_hashed_text(variation, seed, student, drawn).encode()).digest()
        other = drawn + int.from_bytes(digest) % (variation.count - drawn)
        yield moved.get(other, other)
        moved[other] = moved.get(drawn, drawn)


def _hashed_text(variation: Variation, seed: str, student: str, drawn: int) -> str:
    """Teachers reprint sheets years later, so this text may never change. It is made of plain texts alone."""
    ranges = ", ".join(
        f"({_quoted(name)}, {len(choices)}, {_quoted(choices[0])})"
        for name, choices in sorted(variation.choices.items())
    )
    return f"({_quoted(seed)}, {_quoted(student)}, [{ranges}], {drawn})"


def _quoted(text: str) -> str:
    return str.__repr__(text)


def _tried(root: Node) -> tuple[bool, str]:
    """Whether it can be solved; and what tells it from other versions, or else its fault."""
    try:
        trace = trace_of(problem_of(root))
    except ProblemError as error:
        return False, error.report
    loads = [
        [None if isinstance(action.size, Name) else value_of(action.size, {}), *action.at.in_plane]
        for part in trace.parts.values() or [trace]
        for action in part.opening.body.actions
    ]
    # Versions with the same loads and answers are one version to a student.
    text = json.dumps([trace.answers, loads], default=lambda value: str(value.to_sympy()))
    return True, hashlib.sha256(text.encode()).hexdigest()


def different_versions(variation: Variation, wanted: int, seed: str, workers: Workers) -> list[int]:
    """Up to `wanted` of them. Asking for more only adds to the list."""
    found: dict[str, int] = {}
    draws, fruitless, fault = _draws(variation, seed, ""), 0, ""
    while (
        len(found) < wanted
        and fruitless < _PATIENCE
        and (batch := list(islice(draws, max(wanted - len(found), min(fruitless, 32)))))
    ):
        for index, (is_solved, mark) in zip(
            batch, workers.map(_tried, [variation.version(n) for n in batch], "Drawing"), strict=True
        ):
            if fruitless < _PATIENCE and len(found) < wanted:
                fruitless = 0 if is_solved and mark not in found else fruitless + 1
                fault = fault if is_solved else mark
                if is_solved:
                    found.setdefault(mark, index)
    if not found:
        raise NoVersionError(fault)
    return list(found.values())


def version_for_each(variation: Variation, students: Sequence[str], seed: str, workers: Workers) -> list[int]:
    """Each student's is the first of their own draws that can be solved, whoever else is in the class."""
    waiting = {student: _draws(variation, seed, student) for student in students}
    tried: dict[int, tuple[bool, str]] = {}
    chosen: dict[str, int] = {}
    for _ in range(_PATIENCE):
        drawn = {student: index for student, draws in waiting.items() for index in islice(draws, 1)}
        has_run_out = len(drawn) < len(waiting)
        if not waiting or has_run_out or (len(tried) > _PATIENCE and not chosen):
            break
        _try_new(variation, drawn.values(), tried, workers)
        for student, index in drawn.items():
            if tried[index][0]:
                chosen[student] = index
                del waiting[student]
    if waiting:
        raise NoVersionError(next(fault for is_solved, fault in tried.values() if not is_solved))
    return [chosen[student] for student in students]


def _try_new(
    variation: Variation, drawn: Iterable[int], tried: dict[int, tuple[bool, str]], workers: Workers
) -> None:
    new = [index for index in dict.fromkeys(drawn) if index not in tried]
    outcomes = workers.map(_tried, [variation.version(index) for index in new], "Drawing")
    tried.update(zip(new, outcomes, strict=True))
