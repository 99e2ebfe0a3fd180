"""Sums and integrals as a book states them before it has any limits. They stand only within an `Alias`."""

from ...trace.formula import Formula, Name, Product, times

_SUM, _INTEGRAL, _ELEMENT = Name("Σ"), Name("∫"), Name("dx")


def integral_sign(integrand: Formula) -> Formula:
    return times(_INTEGRAL, integrand, _ELEMENT)


def sum_sign(term: Formula, count: int) -> Formula:
    """A single term needs no Σ."""
    if count == 1:
        return term
    return times(_SUM, *(term.factors if isinstance(term, Product) else (term,)))
