"""One term of a value, and the order of its factors and of the terms in a sum."""

from dataclasses import dataclass
from fractions import Fraction

import sympy

from ...algebra.exact import POSITION, Exact, Powers, names_in
from ...model.problem import Notation
from .layout import Math, remembered

# The order in which factors are written.
CONSTANT, LOAD, LENGTH, ROOT, VARIABLE, FUNCTION = range(6)
_spelling = remembered(str)


@dataclass(frozen=True)
class Term:
    """A number times powers of atoms and of bracketed sums."""

    number: Fraction
    powers: Powers = ()
    sums: tuple[tuple[Math, int], ...] = ()


def atom_order(atom: sympy.Expr, notation: Notation) -> tuple[int, str]:
    if not names_in(atom):
        return CONSTANT, _spelling(atom)
    if not atom.is_Symbol:
        return FUNCTION if atom.is_Function else ROOT, _spelling(atom)
    name = atom.name
    if name[0] in "EIA" and name in notation.stiffnesses:
        # nEI and EA, as they are always written. The ~ sorts after every letter.
        return LOAD, f"~{'EIA'.index(name[0])}{name}"
    if atom == POSITION:
        return VARIABLE, name
    return LENGTH if name in notation.lengths else LOAD, name


def sorted_terms(value: Exact, notation: Notation) -> list[Term]:
    """By their symbols, the highest power first. Plain numbers come last."""

    def order(term: Term) -> list[tuple[tuple[int, str], int]]:
        keys = sorted((atom_order(atom, notation), -power) for atom, power in term.powers)
        symbolic = [((rank, name), power) for (rank, name), power in keys if rank != CONSTANT]
        after_every_symbol = FUNCTION + 1, ""
        return [*symbolic, (after_every_symbol, len(keys))]

    return sorted((Term(*term) for term in value.terms()), key=order)


def positive_first(terms: list[Term]) -> list[Term]:
    lead = next((term for term in terms if term.number > 0), terms[0])
    return [lead, *(term for term in terms if term is not lead)]


def is_square_root(atom: sympy.Expr) -> bool:
    return bool(atom.is_Pow and atom.exp == sympy.S.Half)
