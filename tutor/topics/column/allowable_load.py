"""An allowable load. With no factor of safety given, it is the one that the student divides by."""

import re
from fractions import Fraction
from functools import partial

from ...algebra.exact import Exact
from ...algebra.units import FORCE
from ...practice.formulas.declaring import Mistake, marked, result
from ...practice.formulas.quantities import named
from ...practice.judging.variables import Variable
from ...trace.formula import Quantity, value_of
from .buckling_book import BucklingBook
from .roles import ALLOWABLE_LOAD, FOUND_SAFETY, SQUASH_LOAD

_MULTIPLIED = Mistake("safety-factor", wording="safety_multiplied")
_UNFACTORED = Mistake("safety-factor", wording="safety_left_out")
_INVERTED = Mistake("safety-factor", wording="safety_inverted")
_NEVER_REACHED = Mistake("safety-factor", wording="safety_on_buckling")

_KEY = "Pallow"
# Such as "P_all =" or "safe load =".
_SUBJECT = re.compile(
    r"^\s*(?:P_?\{?(?:all\w*|a|safe|perm\w*|w)\}?|(?:safe|allowable|working|permissible) load)\s*(?==)", re.I
)
# The 2.5 of "Pcr/2.5 = …".
_LAST_DIVISOR = re.compile(r"/ ?(\d(?:\.\d{1,3})?)\s*(?:[=≈]|$)")


def safety_factor_in(typed: str) -> Exact | None:
    divisor = _LAST_DIVISOR.search(typed) if _SUBJECT.match(typed) else None
    return Exact.of(Fraction(divisor[1])) if divisor and Fraction(divisor[1]) > 1 else None


def as_allowable_load(typed: str) -> str:
    return _SUBJECT.sub(_KEY, typed)


def allowable_notation(book: BucklingBook, factor: Exact) -> dict[str, Variable | Exact]:
    """It is a share of the load at which the column fails, which may be by yielding."""
    yielding = book.quantities.lesson.with_role(SQUASH_LOAD)
    formula = result(yielding[0] if yielding else book.critical_load()) / Quantity(factor)
    allowable = book.quantities.define(named(ALLOWABLE_LOAD), value_of(formula, {}), lambda: [formula])
    return {_KEY: allowable, **dict.fromkeys(("FS", "FOS", "FoS", "SF", "n"), factor)}


def declare_safety(book: BucklingBook) -> None:
    """The formulas of the working's own allowable load, or of the factor of safety that it finds."""
    lesson, column = book.quantities.lesson, book.column
    yielding = lesson.with_role(SQUASH_LOAD)
    buckling = result(book.critical_load())
    failure = marked(result(yielding[0]), instead=[(_NEVER_REACHED, buckling)]) if yielding else buckling
    for allowable in lesson.with_role(ALLOWABLE_LOAD):
        assert column.safety
        factor = Quantity(column.safety)
        divided = marked(failure / factor, instead=[(_MULTIPLIED, failure * factor), (_UNFACTORED, failure)])
        book.quantities.declare(allowable, partial(list, [divided]))
    for safety in lesson.with_role(FOUND_SAFETY):
        assert column.load
        load = Quantity(column.load, FORCE)
        book.quantities.declare(
            safety, partial(list, [marked(failure / load, instead=[(_INVERTED, load / failure)])])
        )
