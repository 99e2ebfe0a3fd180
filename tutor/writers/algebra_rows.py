"""Equations and lines of algebra as displayed rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..trace.equations import Derivation, Equation
from .document import Prose, Row
from .maths.as_latex import width
from .maths.formulas import Printer
from .maths.layout import (
    EQUALS,
    Math,
    Radical,
    Token,
    equated,
    has,
    is_rounded,
    is_token,
    nodes_in,
    relation,
    unfenced,
)

# In ems. A longer chain of equal sides takes a line for each.
_LONGEST_CHAIN = 27


def equation_row(printer: Printer, equation: Equation, is_check: bool) -> Row:
    """Equilibrium is stated as an equality; a check in rounded figures only comes near zero."""
    left, right = map(printer.formula, equation.sides)
    sign = relation(left, right) if is_check else EQUALS
    head = printer.head(equation)
    return Row(Prose(((*left, sign, *right),)), Prose((head,) if head else ()))


@dataclass
class _Chain:
    """Equal sides, each but the first with the reason it was reached by. The last `ending` are a result."""

    sides: list[Math]
    reasons: list[str]
    ending: int = 1

    def extend(self, sides: Sequence[Math], reason: str) -> None:
        for side in sides:
            if side != self.sides[-1]:
                self.sides.append(side)
                self.reasons.append(reason)


def chained_rows(printer: Printer, derivation: Derivation) -> list[Row]:
    """As in a textbook: equal sides run on, and a left side is not repeated."""
    varies = bool(derivation.result and derivation.result.value.varies)
    return [
        row
        for chain in _chains(printer, derivation)
        for row in _chain_rows(chain.sides, chain.ending, not varies)
    ]


def stacked_rows(printer: Printer, derivation: Derivation) -> Iterator[tuple[Row, str]]:
    """As in a solutions manual: one whole line under another, each with its reason."""
    for chain in _chains(printer, derivation):
        left, *rest = chain.sides
        groups = [*([side] for side in rest[: -chain.ending]), rest[-chain.ending :]]
        for group, reason in zip(groups, chain.reasons or ["check"], strict=False):
            yield Row(Prose((equated([left, *group]) if group else (*left, EQUALS, *left),))), reason


def _chains(printer: Printer, derivation: Derivation) -> list[_Chain]:
    chains: list[_Chain] = []
    for line in derivation.lines:
        left, *rest = (printer.formula(side) for side in line.sides)
        # Fractions would come from nowhere after a line in decimals.
        if line.reason in ("common_denominator", "add") and chains and _has_decimals(chains[-1].sides[-1]):
            continue
        if not chains or chains[-1].sides[0] != left:
            chains.append(_Chain([left], []))
        chains[-1].extend(rest, line.reason)
    result = derivation.result
    if result is None:
        return chains
    name, forms = printer.formula(result.name), printer.result(result)
    last = chains[-1] if chains and chains[-1].sides[0] == name else None
    reason = (
        "define"
        if not chains
        else "cancel"
        if chains[-1].reasons[-1:] in (["divide"], ["add"])
        else "simplify"
    )
    bare = [_figures(form) for form in (*forms, printer.formula(result.quantity))]
    while last and last.reasons and _figures(last.sides[-1]) in bare:
        last.sides.pop()
        reason = last.reasons.pop()
    # A surd would come from nowhere after a line in decimals.
    is_surd = any(isinstance(node, Radical) for node in nodes_in(forms[0]))
    if is_surd and chains and is_rounded(chains[-1].sides[-1]) and len(forms) > 1 and is_rounded(forms[1]):
        forms = forms[1:]
    # An exact value cannot be said to equal the rounded figures before it.
    if last is None or (
        last.reasons and is_rounded(last.sides[-1]) and not is_rounded(forms[0]) and forms[0] != name
    ):
        chains.append(_Chain([name], []))
    chains[-1].extend(forms, reason)
    chains[-1].ending = len(forms)
    return chains


def _has_decimals(math: Math) -> bool:
    return is_rounded(math) or any(isinstance(node, Token) and "." in node.text for node in nodes_in(math))


def _figures(math: Math) -> Math:
    """Without its unit and arrow."""
    end = next((n for n, node in enumerate(math) if is_token(node, "unit")), len(math))
    if any(not is_token(node, "mark") for node in math[end + 1 :]):
        return math
    while end > 1 and is_token(math[end - 1], "mark"):
        end -= 1
    return unfenced(math[:end])


def _chain_rows(sides: Sequence[Math], keep_together: int, may_share_line: bool) -> Iterator[Row]:
    if len(sides) == 1:
        yield Row(Prose(((*sides[0], EQUALS, *sides[0]),)))
        return
    whole = equated(sides)
    left, is_short = sides[0], may_share_line and width(whole) <= _LONGEST_CHAIN
    if is_short or len(sides) <= keep_together + 1 or has(left, "binary") or width(left) > _LONGEST_CHAIN / 3:
        yield Row(Prose((whole,)))
        return
    groups = [[side] for side in sides[1:-keep_together]] + [list(sides[-keep_together:])]
    yield Row(Prose((equated([left, *groups[0]]),)))
    for before, group in pairwise(groups):
        yield Row(Prose(((relation(before[-1], group[0]), *equated(group)),)), hang=left)
