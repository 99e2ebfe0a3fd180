"""Equations and lines of algebra as displayed rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..trace.equations import Derivation, Equation, Result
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

    def end_with(self, forms: Sequence[Math], reason: str) -> None:
        self.extend(forms, reason)
        self.ending = len(forms)


def chained_rows(printer: Printer, derivation: Derivation) -> list[Row]:
    """As in a textbook: equal sides run on, and a left side is not repeated."""
    varies = bool(derivation.result and derivation.result.value.varies)
    return [
        row
        for chain in _chains(printer, derivation)
        for row in _chain_rows(chain.sides, chain.ending, may_share_line=not varies)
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
    if derivation.result is not None:
        _end_with_result(chains, printer, derivation.result)
    return chains


def _end_with_result(chains: list[_Chain], printer: Printer, result: Result) -> None:
    name, forms = printer.formula(result.name), printer.result(result)
    if not chains:
        chains.append(_Chain([name], []))
        chains[-1].end_with(forms, "define")
        return
    last = chains[-1]
    reason = "cancel" if last.reasons and last.reasons[-1] in ("divide", "add") else "simplify"
    is_about_result = last.sides[0] == name
    # The result takes the place of any last sides that say no more than it does.
    figures = [_figures(form) for form in (*forms, printer.formula(result.quantity))]
    while is_about_result and last.reasons and _figures(last.sides[-1]) in figures:
        last.sides.pop()
        reason = last.reasons.pop()
    follows_rounding = is_rounded(last.sides[-1])
    if follows_rounding:
        forms = _without_surd(forms)
    # An exact value cannot be said to equal the rounded figures before it.
    is_exact = not is_rounded(forms[0]) and forms[0] != name
    if not is_about_result or (last.reasons and follows_rounding and is_exact):
        chains.append(_Chain([name], []))
    chains[-1].end_with(forms, reason)


def _without_surd(forms: list[Math]) -> list[Math]:
    """A surd would come from nowhere after a line in decimals."""
    exact, *others = forms
    is_surd = any(isinstance(node, Radical) for node in nodes_in(exact))
    return others if is_surd and others and is_rounded(others[0]) else forms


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


def _chain_rows(sides: Sequence[Math], keep_together: int, *, may_share_line: bool) -> Iterator[Row]:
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
