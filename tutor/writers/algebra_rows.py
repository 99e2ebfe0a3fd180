"""Equations and lines of algebra as displayed rows."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ..trace.equations import Derivation, Equation
from .document import Prose, Row
from .maths.as_latex import width
from .maths.formulas import Printer
from .maths.layout import EQUALS, NOUGHT, Math, equated, has, is_rounded, is_token, relation, unfenced

# In ems. A longer chain of equal sides takes a line for each.
_LONGEST_CHAIN = 27


def equation_row(printer: Printer, equation: Equation, is_check: bool) -> Row:
    """Equilibrium is stated as an equality; a check in rounded figures only comes near zero."""
    terms = printer.formula(equation.formula)
    sign = relation(terms, ()) if is_check else EQUALS
    head = printer.head(equation)
    return Row(Prose(((*terms, sign, NOUGHT),)), Prose((head,) if head else ()))


def derivation_rows(printer: Printer, derivation: Derivation) -> list[Row]:
    chains: list[list[Math]] = []
    for line in derivation.lines:
        sides = [printer.formula(side) for side in line.sides]
        if chains and chains[-1][0] == sides[0]:
            chains[-1] += sides[1:]
        else:
            chains.append(sides)
    result, keep_together = derivation.result, 1
    if result:
        name, forms = printer.formula(result.name), printer.result(result)
        keep_together = len(forms)
        if chains and chains[-1][0] == name:
            bare = [_figures(form) for form in (*forms, printer.formula(result.quantity))]
            while len(chains[-1]) > 1 and _figures(chains[-1][-1]) in bare:
                chains[-1].pop()
            if len(chains[-1]) == 1:
                chains.pop()
        # An exact value cannot be said to equal the rounded figures before it.
        if not chains or chains[-1][0] != name or (is_rounded(chains[-1][-1]) and not is_rounded(forms[0])):
            chains.append([name])
        chains[-1] += forms
    rows = [row for chain in chains[:-1] for row in _chain_rows(chain, 1, True)]
    rows += _chain_rows(chains[-1], keep_together, not (result and result.value.varies))
    return [replace(rows[0], opens_group=True), *rows[1:]]


def _figures(math: Math) -> Math:
    """Without its unit and arrow."""
    end = next((n for n, node in enumerate(math) if is_token(node, "unit")), len(math))
    if any(not is_token(node, "mark") for node in math[end + 1 :]):
        return math
    while end > 1 and is_token(math[end - 1], "mark"):
        end -= 1
    return unfenced(math[:end])


def _chain_rows(chain: Sequence[Math], keep_together: int, may_share_line: bool) -> Iterator[Row]:
    sides = [side for index, side in enumerate(chain) if not index or side != chain[index - 1]]
    if len(sides) == 1:
        sides *= 2
        yield Row(Prose(((*sides[0], EQUALS, *sides[1]),)))
        return
    whole = equated(sides)
    left, is_short = sides[0], may_share_line and width(whole) <= _LONGEST_CHAIN
    if is_short or len(sides) <= keep_together + 1 or has(left, "binary") or width(left) > _LONGEST_CHAIN / 3:
        yield Row(Prose((whole,)))
        return
    groups = [[side] for side in sides[1:-keep_together]] + [sides[-keep_together:]]
    yield Row(Prose((equated([left, *groups[0]]),)))
    for before, group in pairwise(groups):
        yield Row(Prose(((relation(before[-1], group[0]), *equated(group)),)), hang=left)
