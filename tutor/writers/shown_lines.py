"""Which lines of a derivation a reader sees."""

from collections.abc import Sequence

from ..model.problem import Notation
from ..trace.equations import FINE, FINEST, USUAL, Derivation, Line
from .styles import Style

ADDING_FRACTIONS = {"common_denominator", "add"}
_ARITHMETIC = {"multiply", "move", "collect", "divide", "expand", *ADDING_FRACTIONS}


def shown_lines(derivation: Derivation, style: Style, notation: Notation) -> list[Line]:
    """A solutions manual leaves arithmetic to its reader's calculator, but spells out algebra in symbols."""
    is_terse = style.is_manual and USUAL <= style.depth < FINEST
    depth = FINE if is_terse and notation.symbols else style.depth
    lines = [line for line in derivation.lines if line.depth <= depth and line.reason != "system"]
    if notation.has_decimals:
        lines = [line for line in lines if line.reason not in ADDING_FRACTIONS]
    if not derivation.result:
        # With no result to go to, its last line is its point.
        return lines or list(derivation.lines[-1:])
    if is_terse and not notation.symbols:
        # Something must say where the result comes from: its equation, or else its first line.
        first = 0 if derivation.source else 1
        return [*lines[:first], *(line for line in lines[first:] if line.reason not in _ARITHMETIC)]
    return lines


def simultaneous_runs(derivations: Sequence[Derivation], style: Style) -> list[list[Derivation]]:
    """In order: each system that is set out and solved at once, and each other derivation alone."""
    runs: list[list[Derivation]] = []
    for derivation in derivations:
        is_back_substitution = not derivation.source
        joins = bool(runs) and is_system(runs[-1]) and style.depth < FINEST
        has_open_unknowns = joins and not any(earlier.result for earlier in runs[-1])
        if has_open_unknowns or (joins and is_back_substitution):
            runs[-1].append(derivation)
        else:
            runs.append([derivation])
    return runs


def system_line(derivation: Derivation) -> Line | None:
    """One that is shown without its equation is shown without its system too."""
    lines = derivation.lines if derivation.source else ()
    return next((line for line in lines if line.reason == "system"), None)


def is_system(run: Sequence[Derivation]) -> bool:
    return system_line(run[0]) is not None
