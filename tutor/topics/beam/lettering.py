"""Letters for the loads and free ends of a beam, where the problem gives them none."""

import re
from collections.abc import Sequence

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...trace.scene import Mark
from .problem import Beam

# Those that are left out stand for forces, moments, lengths and stiffnesses.
_LETTERS = "BCDEFGJKSUXYZ"


def further_letters(beam: Beam, stations: Sequence[Exact], named: Sequence[Mark]) -> list[Mark]:
    """From left to right. There are none unless there are enough for all."""
    lettered = {mark.at.x for mark in named}
    unlettered = [x for x in stations if x not in lettered]
    taken = {mark.name[0] for mark in named} | _in_other_use(beam)
    spare = [letter for letter in _LETTERS if letter not in taken]
    if len(spare) < len(unlettered):
        return []
    return [Mark(letter, Point(x)) for letter, x in zip(spare, unlettered, strict=False)]


def _in_other_use(beam: Beam) -> set[str]:
    """A teacher's own words may have a C that is somewhere else."""
    letters = set(re.findall(r"(?<![A-Za-z])[A-Z]{1,2}(?![a-z])", f"{beam.title} {beam.statement}"))
    letters |= {symbol[0] for symbol in (*beam.notation.symbols, *(given.symbol for given in beam.givens))}
    if beam.modulus:
        letters.add("E")
    if beam.cross_section:
        letters.add("C")
    return set("".join(letters))
