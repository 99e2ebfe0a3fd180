"""How many digits each line needs, so that a calculator takes it to the next as printed, or one off."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial

import mpmath

from ..trace.equations import Result
from ..trace.formula import Formula, Name, number
from .maths.calculator import Calculator, Reading, collected
from .maths.formulas import Printer
from .maths.layout import is_rounded

# Two formulas that are equal.
Equality = tuple[Formula, Formula]

_MOST_EXTRA_DIGITS = 5
# In last places. Any nearer, and a number rounds to the one that is printed or to its neighbour.
_ONE_OFF = 1.49
# Floats that agree so far stand for the same exact number.
_SAME = 1e-9


def printers_for(printer: Printer, lines: Sequence[Equality], goal: Sequence[Reading]) -> list[Printer]:
    """One for each line. Digits are added from the last line back, since each must lead to the next."""
    printers: list[Printer] = []
    roundings = [_has_rounding(printer, line) for line in lines]
    for index, line in reversed(list(enumerate(lines))):
        if roundings[index]:
            printer = _first_that(partial(_leads_to, line, goal), printer)
            goal = _terms(printer, line)
        elif index and roundings[index - 1]:
            goal = _held_to(printer.notation.digits, _terms(printer, line))
        printers.append(printer)
    return printers[::-1]


def printer_for_system(
    printer: Printer, system: Sequence[Equality], goals: dict[Name, list[Reading]]
) -> Printer:
    """For simultaneous equations, whose solution must be the results as they are printed."""
    if not any(_has_rounding(printer, line) for line in system):
        return printer
    return _first_that(partial(_is_solved_by, system, goals), printer)


def printer_for_zero(printer: Printer, line: Equality) -> Printer:
    """For a check, whose terms must cancel."""
    return printers_for(printer, [line], [Reading(0.0, 0.0)])[0]


def result_as_printed(printer: Printer, result: Result, *, is_answer: bool) -> list[Reading]:
    is_short = is_answer and not result.value.varies
    precision = printer.answer_precision if is_short else printer.precision_of(result.quantity)
    with suppress(ArithmeticError):
        terms = Calculator(printer).quantity(result.quantity, precision)
        return _held_to(precision.digits, terms) or [Reading(0.0, 0.0)]
    return []


def adds_up_exactly(printer: Printer, line: Equality) -> bool:
    """Whether both sides come to the same as they are printed."""
    terms = _terms(printer, line)
    largest = max((abs(term.printed) for term in terms), default=0)
    return all(abs(total.printed) <= _SAME * largest for total in collected(terms))


def _held_to(digits: int, terms: Sequence[Reading]) -> list[Reading]:
    """An exact number is held to the last digit that it would have had if it were rounded."""
    return [term._replace(last_place=term.last_place or _place(term.exact, digits)) for term in terms]


def _has_rounding(printer: Printer, line: Equality) -> bool:
    return any(is_rounded(printer.formula(side)) for side in line)


def _first_that(will_do: Callable[[Printer], bool], coarsest: Printer) -> Printer:
    """Where none will do, more digits are no help."""
    finer = map(coarsest.with_extra_digits, range(coarsest.extra_digits, _MOST_EXTRA_DIGITS + 1))
    return next(filter(will_do, finer), coarsest)


def _terms(printer: Printer, line: Equality) -> list[Reading]:
    """Those of the left side less the right. There are none if floats cannot hold them."""
    left, right = line
    with suppress(ArithmeticError, ValueError):
        calculator = Calculator(printer)
        return [*calculator.terms(left), *(term.negated() for term in calculator.terms(right))]
    return []


def _place(value: float, digits: int) -> float:
    return 10.0 ** (math.floor(math.log10(abs(value))) - digits + 1) if value else 0.0


def _leads_to(line: Equality, goal: Sequence[Reading], printer: Printer) -> bool:
    terms = _terms(printer, line)
    if list(goal) == [Reading(0.0, 0.0)]:
        return _cancels(terms, printer.notation.digits + 1)
    # The left side may be a name that holds the same value.
    obtainable = [*_obtainable(terms), *collected(_terms(printer, (number(0), line[1])))]
    for wanted in (term for term in goal if term.last_place):
        sources = [
            term for term in obtainable if math.isclose(abs(term.exact), abs(wanted.exact), rel_tol=_SAME)
        ]
        errors = (abs(abs(term.printed) - abs(wanted.printed)) for term in sources)
        if max(errors, default=0) > _ONE_OFF * wanted.last_place:
            return False
    return _has_root(terms, goal)


def _obtainable(terms: Sequence[Reading]) -> Iterator[Reading]:
    """What the next line may hold: a term, a total of like terms, or that over an unknown's coefficient."""
    totals = [total for total in collected(terms) if total.exact and total.printed]
    yield from (*terms, *totals)
    for divisor in (total for total in totals if total.letters):
        yield from (total.times(divisor.inverted()) for total in totals if total is not divisor)


def _has_root(terms: Sequence[Reading], goal: Sequence[Reading]) -> bool:
    """Where the goal is a root of the line, a polynomial in one letter: whether Newton's step is short."""
    letters = {key for term in terms for key, _ in term.letters}
    if len(goal) == 2 and goal[0].letters and goal[0].exact == 1:
        # The next line is x = a number.
        goal = [goal[1].negated()]
    if len(goal) != 1 or len(letters) != 1 or goal[0].letters or not goal[0].last_place:
        return True
    (root,) = goal
    by_power = [(sum(power for _, power in term.letters), term) for term in terms]
    parts = [term.exact * root.exact**power for power, term in by_power]
    if abs(math.fsum(parts)) > _SAME * max(map(abs, parts)):
        return True
    residual = math.fsum(term.printed * root.printed**power for power, term in by_power)
    slope = math.fsum(power * term.printed * root.printed ** (power - 1) for power, term in by_power)
    return not slope or abs(residual / slope) <= _ONE_OFF * root.last_place


def _cancels(terms: Sequence[Reading], digits: int) -> bool:
    """Zero has no last digit, so that of the largest term stands for it."""
    for total in collected(terms):
        largest = max(abs(term.exact) for term in terms if term.letters == total.letters)
        if abs(total.exact) <= _SAME * largest and abs(total.printed) > _ONE_OFF * _place(largest, digits):
            return False
    return True


def _is_solved_by(system: Sequence[Equality], goals: dict[Name, list[Reading]], printer: Printer) -> bool:
    """Every symbol is taken as 1."""
    equations = [_terms(printer, line) for line in system]
    unknowns = list(dict.fromkeys(name for terms in equations for term in terms for name in term.unknowns))
    if len(unknowns) != len(system):
        return True
    matrix, constants = mpmath.fp.zeros(len(system)), mpmath.fp.zeros(len(system), 1)
    for row, terms in enumerate(equations):
        for term in terms:
            if term.unknowns:
                matrix[row, unknowns.index(term.unknowns[0])] += term.printed
            else:
                constants[row] -= term.printed
    try:
        solution = mpmath.fp.lu_solve(matrix, constants)
    except (ArithmeticError, TypeError):
        return False
    for name, value in zip(unknowns, solution, strict=True):
        goal = goals.get(name, [])
        last_place = max((term.last_place for term in goal), default=0)
        if last_place and abs(value - sum(term.printed for term in goal)) > _ONE_OFF * last_place:
            return False
    return True
