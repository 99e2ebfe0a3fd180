"""Whether a beam can move, and whether statics alone can solve it. Both are decided by rank."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.matrix import null_space
from ...errors import UnstableError, UnsupportedError
from ...problem.model import Beam
from ...trace.body import Action, Couple
from .restraints import Restraints


def require_determinate(beam: Beam, restraints: Restraints) -> None:
    # A motion is a slide, a lift and a turn of the first part, and a further turn at each hinge.
    rows = [_resistance(action, beam) for action in restraints.unknowns]
    if not restraints.is_axial:
        rows.append([ONE, *[ZERO] * (2 + len(beam.hinges))])
    freedoms = 3 + len(beam.hinges)
    place = beam.supports[0].place if beam.supports else beam.place
    if motions := null_space(rows, freedoms):
        how = "; ".join(_movements(beam, motions[0]))
        remedy = "Add or change a support" + (", or remove a hinge" if beam.hinges else "")
        raise UnstableError(f"the beam is unstable: {how}. {remedy}", place)
    spare_holds = max(len(restraints.holds) - 1, 0)
    degree = len(rows) - freedoms - (spare_holds if restraints.is_axial else 0)
    if restraints.is_axial and len({hold.at.x for hold in restraints.holds}) < len(restraints.holds):
        degree, spare_holds = degree + spare_holds, 0
    if degree:
        in_bending = f" ({degree} if the reactions along it are left aside)" if spare_holds else ""
        raise UnsupportedError(
            f"the beam is statically indeterminate to degree {degree + spare_holds}{in_bending}: it has more "
            "reactions than equilibrium can give. Only determinate beams are solved; "
            "remove a restraint or add a hinge",
            place,
        )


def _resistance(action: Action, beam: Beam) -> list[Exact]:
    """The work a unit reaction does in each of the beam's motions."""
    here = beam.stations.index(action.at.x)
    pivots = [ZERO, *beam.hinges]
    carried = [not index or beam.stations.index(pivot) < here for index, pivot in enumerate(pivots)]
    if isinstance(action, Couple):
        return [ZERO, ZERO, *(ONE if moves else ZERO for moves in carried)]
    lifts = (
        action.direction.y * (action.at.x - pivot) if moves else ZERO
        for pivot, moves in zip(pivots, carried, strict=True)
    )
    return [action.direction.x, action.direction.y, *lifts]


def _movements(beam: Beam, motion: Sequence[Exact]) -> Iterator[str]:
    slide, lift, *turns = motion
    describe = beam.notation.units.describe
    bounds = [ZERO, *beam.hinges, beam.length]
    if not any(turns[1:]):
        bounds = [ZERO, beam.length]
    slope = ZERO
    for (start, end), turn in zip(pairwise(bounds), turns, strict=False):
        slope += turn
        part = (
            "the whole beam"
            if len(bounds) == 2
            else f"the part from x = {describe(start)} to x = {describe(end)}"
        )
        if slope:
            yield f"{part} can turn about {_pivot(beam, start - lift / slope, slide / slope)}"
        elif slide and lift:
            yield f"{part} can slide at a slant, across its reactions"
        elif slide or lift:
            yield f"{part} can " + ("slide along its length" if slide else "move up and down")
        lift += slope * (end - start)


def _pivot(beam: Beam, x: Exact, y: Exact) -> str:
    describe = beam.notation.units.describe
    if y:
        return f"the point x = {describe(x)}, y = {describe(y)}, where the lines of its reactions meet"
    if x in beam.hinges:
        return f"the hinge at x = {describe(x)}"
    names = [support.name for support in beam.supports if support.at.x == x]
    return f"support {names[0]}" if names else f"the point x = {describe(x)}"
