"""Every bundled problem, awkward one and question, solved once."""

from functools import cache
from importlib import import_module
from pathlib import Path

import tutor
from tests.support.awkward import AWKWARD
from tests.support.deforming import DEFORMING
from tests.support.structures import STRUCTURES
from tutor.resources import worked_examples

ASKED = {
    name: keys
    for path in sorted(Path(__file__).parent.glob("asked_*.py"))
    for name, keys in import_module(f"tests.support.{path.stem}").ASKED.items()
}
NAMES = [*worked_examples(), *AWKWARD, *STRUCTURES, *DEFORMING, *ASKED]


@cache
def solution_of(name):
    return tutor.solve(tutor.load((AWKWARD | STRUCTURES | DEFORMING | ASKED).get(name, name)))


def trace_named(name):
    return solution_of(name)._trace
