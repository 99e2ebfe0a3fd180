"""Sums and integrals as a book states them before it has any limits. They stand only within an `Alias`."""

from ...trace.formula import Formula, Total


def integral_sign(integrand: Formula) -> Formula:
    return Total(integrand, is_integral=True)


def sum_sign(term: Formula, count: int) -> Formula:
    """A single term needs no Σ."""
    return term if count == 1 else Total(term)
