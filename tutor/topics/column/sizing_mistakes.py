"""The sizes that come from misusing a column's factor of safety or its braces."""

from collections.abc import Iterator

from ...algebra.exact import ONE, Exact
from ...practice.judging.variables import Variable
from ...practice.sizing.values import SizingValues
from . import roles
from .end_conditions import END_CONDITIONS
from .problem import Column


def wrong_sizes(column: Column, values: SizingValues, variable: Variable) -> Iterator[tuple[str, Exact]]:
    shares = [("safety-factor", ONE / column.safety**power) for power in (1, 2)] if column.safety else []
    if variable.role in (roles.REQUIRED_LOAD, roles.CRITICAL_LOAD, *roles.AXIS_LOADS.values()):
        for required in values.lesson.with_role(roles.REQUIRED_LOAD):
            yield from ((mistake, required.value * share) for mistake, share in shares)
        return
    limits = values.governed_by if variable is values.governing else [values.reached.get(variable, "")]
    shares += [slip for limit in limits for slip in _of_other_lengths(column, limit)]
    for mistake, share in shares:
        if share != 1 and not share.symbols:
            yield from ((mistake, value) for value in values.if_demand_times(variable, share))


def _of_other_lengths(column: Column, limit: str) -> Iterator[tuple[str, Exact]]:
    """To take twice the effective length is to ask for four times the load."""
    about_x, about_y = column.axes
    if limit not in ("x", "y", "buckling"):
        return
    own, other = (about_y, about_x) if limit == "y" else (about_x, about_y)
    true = own.longest.effective_length
    if other.braces and other.braces != own.braces:
        yield "brace-on-both-axes", (other.longest.effective_length / true) ** 2
    if own.braces:
        yield "brace-left-out", (Exact.of(END_CONDITIONS[own.ends].factor) * column.length / true) ** 2
    yield "wrong-effective-length", (own.longest.length / true) ** 2
