"""Whether a beam can move, and which of its reactions are to spare. Both are decided by rank."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.matrix import independent, null_space
from ...errors import UnstableError, UnsupportedError
from ...mechanics.equilibrium.sums import unit_effect
from ...trace.body import Action, Couple, Force
from .problem import Beam
from .restraints import Restraints


def redundants(beam: Beam, restraints: Restraints) -> list[Action]:
    """The reactions that can be taken away, leaving it stable. Spare holds along it are shared instead."""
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
    holds = [each for each in restraints.unknowns if isinstance(each, Force) and not each.direction.y]
    kept = sorted(
        (each for each in restraints.unknowns if each not in holds[1:]),
        key=lambda each: _preference(each, beam),
    )
    rows = rows[len(restraints.unknowns) :] + [_resistance(each, beam) for each in kept]
    needed = {index - (len(rows) - len(kept)) for index in independent(dict(enumerate(row)) for row in rows)}
    _require_apart(beam, restraints)
    return [each for each in restraints.unknowns if each in kept and kept.index(each) not in needed]


def _preference(action: Action, beam: Beam) -> tuple[bool, ...]:
    """A teacher keeps a wall if there is one, and otherwise the two outer supports."""
    wall = next((each.at for each in beam.supports if each.kind == "fixed"), None)
    is_spring = any(each.stiffness and each.at == action.at for each in beam.supports)
    is_hold = isinstance(action, Force) and not action.direction.y
    is_outer = action.at in (beam.supports[0].at, beam.supports[-1].at)
    return not is_hold, action.at != wall, isinstance(action, Couple), is_spring, not is_outer


def _require_apart(beam: Beam, restraints: Restraints) -> None:
    for first, second in combinations((each for each in beam.supports if not each.stiffness), 2):
        if first.at == second.at:
            both = [*restraints.by_support[first.name], *restraints.by_support[second.name]]
            if len(independent(dict(enumerate(unit_effect(each, first.at))) for each in both)) < len(both):
                raise UnsupportedError(
                    f"supports {first.name} and {second.name} hold one point in the same way, so how "
                    "they share the load is indeterminate; keep one",
                    second.place,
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
