"""Whether the beams can move as rigid bodies, with nothing to stop one from twisting."""

from ...algebra.exact import ONE, Exact
from ...algebra.matrix import sparse_null_space
from ...errors import UnstableError
from ...model.plan import PlanBeam
from .problem import Contact, Grid


def require_stable(grid: Grid) -> None:
    """Each beam may drop and tilt. A support stops a point, and a crossing makes two drop alike."""
    if not grid.supports:
        raise UnstableError(
            "the grid is unstable: it has no supports. List them under 'supports'", grid.place
        )
    column = {beam: 2 * index for index, beam in enumerate(grid.beams)}

    def drop(contact: Contact, sign: int = 1) -> dict[int, Exact]:
        return {column[contact.beam]: ONE * sign, column[contact.beam] + 1: contact.x * sign}

    held = [drop(contact) for joint in grid.supports for contact in grid.contacts_at(joint)]
    held += [{column[beam] + 1: ONE} for beam in grid.beams if grid.walls_of(beam)]
    for joint in grid.crossings:
        first, *others = grid.contacts_at(joint)
        held += [drop(first) | drop(other, -1) for other in others]
    if motions := sparse_null_space(held, 2 * len(grid.beams)):
        moving = [beam for beam, index in column.items() if any(motions[0][index : index + 2])]
        raise UnstableError(f"the grid is unstable: {_how_it_moves(grid, moving)}", moving[0].place)


def _how_it_moves(grid: Grid, moving: list[PlanBeam]) -> str:
    if len(moving) > 1:
        names = ", ".join(beam.name for beam in moving[:-1]) + f" and {moving[-1].name}"
        return (
            f"beams {names} can move without bending, since torsion is ignored and a crossing passes "
            "no moment. Add a support, or fix one; and list a continuous beam by its two ends"
        )
    (beam,) = moving
    (pivot, *_) = (*grid.supports_of(beam), *grid.crossings_of(beam))
    return (
        f"beam {beam.name} can tip about {pivot}. Torsion is ignored, so no other beam can hold it by "
        "twisting; support it at a second point, or fix one end"
    )
