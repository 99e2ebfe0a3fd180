"""Every bundled problem, awkward one and question, solved once."""

from functools import cache

import tutor
from tests.support import (
    asked_backwards,
    asked_beams,
    asked_curved,
    asked_frames,
    asked_stability,
    asked_tutor,
)
from tests.support.awkward import AWKWARD
from tests.support.deforming import DEFORMING
from tests.support.structures import STRUCTURES
from tutor.resources import worked_examples

ASKED = {
    name: keys
    for module in (asked_backwards, asked_beams, asked_curved, asked_frames, asked_stability, asked_tutor)
    for name, keys in module.ASKED.items()
}
NAMES = [*worked_examples(), *AWKWARD, *STRUCTURES, *DEFORMING, *ASKED]


@cache
def solution_of(name):
    return tutor.solve(tutor.load((AWKWARD | STRUCTURES | DEFORMING | ASKED).get(name, name)))


def trace_named(name):
    return solution_of(name)._trace
