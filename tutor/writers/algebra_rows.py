"""Equations and lines of algebra as displayed rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..trace.equations import Equation, Line, Result
from ..trace.formula import Name
from .document import Prose, Row
from .maths.as_latex import width
from .maths.calculator import Reading
from .maths.formulas import Printer
from .maths.layout import (
    ABOUT,
    EQUALS,
    Math,
    Token,
    equated,
    has,
    is_rounded,
    is_token,
    nodes_in,
    unfenced,
)
from .shown_lines import ADDING_FRACTIONS
from .working_digits import Equality, adds_up_exactly, printers_for, result_as_printed

# In ems. A longer chain of equal sides takes a line for each.
_LONGEST_CHAIN = 27
_LONGEST_CHAIN_IN_A_MANUAL = 36


def equation_row(printer: Printer, equation: Equation, *, is_check: bool = False) -> Row:
    """Equilibrium is stated as an equality; a check in rounded figures may only come near zero."""
    left, right = map(printer.formula, equation.sides)
    is_near = is_check and is_rounded(left + right) and not adds_up_exactly(printer, equation.sides)
    head = printer.head(equation)
    return Row(Prose(((*left, ABOUT if is_near else EQUALS, *right),)), Prose((head,) if head else ()))


class Worked(NamedTuple):
    """Lines as they are printed: both sides, the reason, and then the result."""

    lines: Sequence[tuple[Math, Math, str]]
    printer: Printer
    result: Result | None
    is_answer: bool
    # What the equation that the lines come from is printed with.
    source_printer: Printer


def worked(
    printer: Printer,
    lines: Sequence[Line],
    result: Result | None = None,
    source: Equation | None = None,
    *,
    is_answer: bool = False,
) -> Worked:
    links = [((line.sides[0], side), line.reason) for line in lines for side in line.sides[1:]]
    equalities: list[Equality] = [*([source.sides] if source else []), *(link for link, _ in links)]
    goal: list[Reading] = []
    if (
        result
        and not result.form
        and any(is_rounded(printer.formula(side)) for equality in equalities for side in equality)
    ):
        is_short = is_answer and not _loses_its_decimals(printer, result)
        goal = result_as_printed(printer, result, is_answer=is_short)
    printers = printers_for(printer, equalities, goal)
    source_printer = printers.pop(0) if source else printer
    printed = [
        ((printer if isinstance(left, Name) else finer).formula(left), finer.formula(right), reason)
        for ((left, right), reason), finer in zip(links, printers, strict=True)
    ]
    return Worked(printed, printer, result, is_answer, source_printer)


def _loses_its_decimals(printer: Printer, answer: Result) -> bool:
    """As 109.7 does in 110. Later lines would seem to take 109.7 from nowhere, so both are given."""
    stated = printer.result(answer)
    if answer.value.symbols or stated.magnitude or len(stated.forms) > 1:
        return False
    (form,) = stated.forms
    is_whole = any(
        is_token(node, "rounded") and node.text.isdigit() for node in form if isinstance(node, Token)
    )
    finer = printer.formula(answer.quantity)
    # 3565 ≈ 3560 would look wrongly rounded.
    is_halfway = any(
        node.kind == "rounded" and node.text[-1] == "5" for node in finer if isinstance(node, Token)
    )
    return is_whole and form != finer and not is_halfway


@dataclass
class _Chain:
    """Equal sides, each but the first with the reason it was reached by."""

    sides: list[Math]
    reasons: list[str] = field(default_factory=list)

    def extend(self, side: Math, reason: str) -> None:
        if side != self.sides[-1]:
            self.sides.append(side)
            self.reasons.append(reason)


def chained_rows(working: Worked, *, is_manual: bool = False) -> list[Row]:
    """Equal sides run on, with no left side repeated. A textbook gives each form of a function a line."""
    longest = _LONGEST_CHAIN_IN_A_MANUAL if is_manual else _LONGEST_CHAIN
    if working.result and working.result.value.varies and not is_manual:
        longest = 0
    return [row for chain in _chains(working) for row in _chain_rows(chain.sides, longest)]


def stacked_rows(working: Worked) -> Iterator[tuple[Row, str]]:
    """One whole line under another, each with its reason."""
    for chain in _chains(working):
        left, *rest = chain.sides
        for side, reason in zip(rest or [left], chain.reasons or ["check"], strict=True):
            yield Row(Prose(((*left, EQUALS, *side),))), reason


def _chains(working: Worked) -> list[_Chain]:
    chains: list[_Chain] = []
    for left, right, reason in working.lines:
        # Fractions would come from nowhere after a line in decimals.
        if reason in ADDING_FRACTIONS and chains and _has_decimals(chains[-1].sides[-1]):
            continue
        if not chains or chains[-1].sides[0] != left:
            chains.append(_Chain([left]))
        chains[-1].extend(right, reason)
    if working.result is not None:
        _end_with_result(chains, working, working.result)
    return chains


def _end_with_result(chains: list[_Chain], working: Worked, result: Result) -> None:
    printer = working.printer
    name, stated = printer.formula(result.name), printer.result(result, is_answer=working.is_answer)
    gives_both = working.is_answer and _loses_its_decimals(printer, result)
    if gives_both:
        stated = stated._replace(forms=[printer.formula(result.quantity), *stated.forms])
    if not chains:
        chains.append(_Chain([name]))
        chains[-1].extend(stated.math, "define")
        return
    last = chains[-1]
    reason = "cancel" if last.reasons and last.reasons[-1] in ("divide", "add") else "simplify"
    if last.sides[0] != name:
        chains.append(_Chain([name]))
    # The result takes the place of any last sides that say no more than it does.
    figures = [_figures(form) for form in (*stated.forms, *printer.finer_forms(result.quantity))]
    while last is chains[-1] and last.reasons and _figures(last.sides[-1]) in figures:
        last.sides.pop()
        reason = last.reasons.pop()
    if is_rounded(last.sides[-1]) and not gives_both:
        # A surd or a fraction would come from nowhere after a line in decimals.
        stated = stated._replace(forms=stated.forms[-1:])
    chains[-1].extend(stated.math, reason)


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


def _chain_rows(sides: Sequence[Math], longest: float) -> Iterator[Row]:
    if len(sides) == 1:
        yield Row(Prose(((*sides[0], EQUALS, *sides[0]),)))
        return
    whole, left = equated(sides), sides[0]
    if width(whole) <= longest or len(sides) == 2 or has(left, "binary") or width(left) > _LONGEST_CHAIN / 3:
        yield Row(Prose((whole,)))
        return
    # Each row takes as many sides as it has room for.
    rows: list[Math] = [(*left, EQUALS, *sides[1])]
    for side in sides[2:]:
        indent = width(left) if len(rows) > 1 else 0
        if indent + width((*rows[-1], EQUALS, *side)) <= longest:
            rows[-1] += (EQUALS, *side)
        else:
            rows.append((EQUALS, *side))
    yield Row(Prose((rows[0],)))
    yield from (Row(Prose((row,)), hang=left) for row in rows[1:])
