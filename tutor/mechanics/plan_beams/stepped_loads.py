"""A line load in several pieces, such as a slab gives: drawn as one, and replaced in one step."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.units import LENGTH
from ...algebra.vectors import DOWN, Point
from ...trace.body import Force
from ...trace.formula import Formula, Quantity, added, number, times
from ...trace.scene import DistributedLoad
from ...trace.steps import Evaluate, Replace
from ..equilibrium.resultants import HALF, Replacement, Resultants, pictures
from ..equilibrium.span import Span
from ..working.defining import defined
from .loaded import LinePiece, LoadedBeam
from .reasons import AreaOfLoad, PiecesOfLoad

_MOST_APART = 2


def labelled_once(span: Span) -> list[DistributedLoad]:
    """Where two pieces meet at one height, only one of them says so."""
    loads = pictures(span)
    level = {(x, load.intensity) for load in loads if len(load.labels) == 1 for x in load.reach}
    labelled = []
    for load in loads:
        if len(load.labels) == 2:
            corners = [(x, load.intensity.at(x)) for x in load.reach]
            labels = (
                None if corner in level else label for corner, label in zip(corners, load.labels, strict=True)
            )
            load = replace(load, labels=tuple(labels))
            level.update(corners)
        labelled.append(load)
    return labelled


def piece_by_piece(span: Span, resultants: Resultants) -> list[Replacement]:
    parts = [resultants.of(load, load.start, load.end) for load in span.line_loads]
    if len(parts) <= _MOST_APART:
        return parts
    steps = (step for part in parts for step in part.steps if isinstance(step, Replace))
    working = Evaluate(PiecesOfLoad(), tuple(one for step in steps for one in step.derivations))
    return [Replacement(tuple(action for part in parts for action in part.actions), (working,))]


def as_one_resultant(loaded: LoadedBeam, middle: Exact, resultants: Resultants) -> Replacement:
    """For a load that is symmetric about the `middle`."""
    names = resultants.names
    area = defined(names.resultant(names.next_index("resultant")), area_under(loaded.lines))
    force = Force(area.outcome.quantity, DOWN, Point(middle), "resultant", area.outcome.name)
    return Replacement((force,), (Evaluate(AreaOfLoad(), (area,)),))


def area_under(pieces: Sequence[LinePiece]) -> Formula:
    counts: Counter[tuple[Exact, frozenset[Exact]]] = Counter()
    areas: dict[tuple[Exact, frozenset[Exact]], Formula] = {}
    for start, end, first, last in pieces:
        shape, length = (end - start, frozenset((first.value, last.value))), Quantity(end - start, LENGTH)
        heights = added((1, height) for height in (first, last) if height.value)
        counts[shape] += 1
        areas.setdefault(shape, first * length if first.value == last.value else HALF * heights * length)
    return added((1, times(number(n) if n > 1 else None, areas[shape])) for shape, n in counts.items())
