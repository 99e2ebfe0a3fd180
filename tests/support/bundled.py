"""Every bundled and awkward problem, solved once."""

from functools import cache

import tutor
from tests.support.awkward import AWKWARD
from tests.support.deforming import DEFORMING
from tests.support.structures import STRUCTURES
from tutor.resources import worked_examples

NAMES = [*worked_examples(), *AWKWARD, *STRUCTURES, *DEFORMING]


@cache
def solution_of(name):
    return tutor.solve(tutor.load((AWKWARD | STRUCTURES | DEFORMING).get(name, name)))


def trace_named(name):
    return solution_of(name)._trace
