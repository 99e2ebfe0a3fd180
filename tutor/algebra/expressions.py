"""SymPy's expressions, put in the forms that the atoms of an exact value take."""

from functools import lru_cache

import sympy

from .quotients import POSITION


@lru_cache(maxsize=4096)
def names_in(atom: sympy.Expr) -> frozenset[str]:
    return frozenset(symbol.name for symbol in atom.free_symbols)


def with_tidy_argument(call: sympy.Expr) -> sympy.Expr:
    """One form for equal arguments. log(2L) is log 2 + log L, so that the scale can cancel."""
    argument = sympy.expand(call.args[0])
    if call.func in (sympy.log, sympy.Abs):
        return sympy.expand_log(call.func(sympy.factor_terms(argument)))
    return call.func(argument)


def nth_root(radicand: sympy.Expr, order: int) -> sympy.Expr:
    radical = sympy.root(sympy.factor_terms(radicand), order)
    if not (radical.has(sympy.I) and radicand.has(POSITION)):
        return radical
    # SymPy takes x to be positive, but a circle may lie wholly where it is negative.
    return sympy.root(sympy.expand(radicand), order)
