"""The size that comes of taking a stress on the wrong area."""

from collections.abc import Iterator

from ...algebra.exact import ONE, Exact
from ...algebra.substituting import with_symbols
from ...mechanics.sizing.reasons import ReachLimit
from ...practice.judging.variables import Variable
from .book import GROSS_WIDTH, LEG_FOR_THROAT, PLANE_MISSED, ConnectionBook
from .problem import Welds
from .stresses import ROOT_TWO


def wrong_sizes(book: ConnectionBook, variable: Variable) -> Iterator[tuple[str, Exact]]:
    if isinstance(variable.reason, ReachLimit):
        for mistake, factor in _wrong_factors(book, variable.reason.limit):
            if size := size_with_stress_times(factor, book, variable):
                yield mistake, size


def size_with_stress_times(factor: Exact, book: ConnectionBook, variable: Variable) -> Exact | None:
    """None unless it is the value at a limit whose stress goes as a power of the symbol."""
    reason = variable.reason
    if not isinstance(reason, ReachLimit):
        return None
    stresses = [limit.demand.value for limit in book.lesson.trace.limits if limit.name == reason.limit]
    if len(stresses) != 1 or len(stresses[0].symbols) != 1:
        return None
    (stress,), (symbol,) = stresses, stresses[0].symbols
    doubled = with_symbols(stress, {symbol: Exact.symbol(symbol) * 2})
    if doubled == stress * 2:
        return variable.value / factor
    if doubled * 2 == stress:
        return variable.value * factor
    return variable.value * factor.root() if doubled * 4 == stress else None


def _wrong_factors(book: ConnectionBook, check: str) -> Iterator[tuple[str, Exact]]:
    """What each mistake multiplies the stress by."""
    group = book.group
    if isinstance(group, Welds):
        yield LEG_FOR_THROAT.id, ONE / ROOT_TWO.value
    elif check == "shear" and group.planes > 1:
        yield PLANE_MISSED.id, Exact.of(group.planes)
    elif check == "tension" and (cut := group.net_section):
        hole = cut.hole or book.d.value
        share_left = ONE - hole * cut.holes / cut.width
        if not share_left.symbols:
            yield GROSS_WIDTH.id, share_left
