"""Whether a frame with these hinges can carry its load, and whether statics then gives every force."""

from collections.abc import Iterator, Mapping, Sequence

from ....algebra.exact import ZERO, Exact
from ....algebra.matrix import sparse_null_space
from ....errors import InputError, UnstableError
from ....mechanics.equilibrium.sums import unit_effect
from ....model.structure import Member
from ....trace.formula import Name, value_of
from .hinged_frame import HingedFrame, Part


def girders_without_axial_force(hinged: HingedFrame) -> list[Member]:
    """The level members in which N must be taken as zero, from the top down, for statics to give the rest."""
    frame = hinged.frame
    reactions = [name for joint in frame.supports for name in hinged.bodies.reaction_names(joint)]
    columns = {name: column for column, name in enumerate((*hinged.unknowns, *reactions))}
    rows = [row for part in (*hinged.spans, *hinged.joints) for row in _equilibrium(part, columns)]
    solutions = sparse_null_space(rows, len(columns) + 1)
    if not (solutions and solutions[-1][-1]):
        raise UnstableError(
            "with these hinges the frame is unstable: it is a mechanism that this load would move. "
            "Give fewer hinges, or other places for them, with 'inflection', as in inflection: {C-D: [50%]}",
            frame.method.place,
        )
    self_stresses, girders = solutions[:-1], []
    for member in _level_members(hinged):
        column = columns[hinged.cuts[member][0].tension]
        if any(state[column] for state in self_stresses):
            girders.append(member)
            self_stresses = _with_none_in(column, self_stresses)
    if self_stresses:
        more = "1 more hinge" if len(self_stresses) == 1 else f"{len(self_stresses)} more hinges"
        raise InputError(
            "with these hinges the frame is still indeterminate, even if its level members carry no axial "
            f"force; it needs {more}. List them all, as in inflection: {{C-D: [10%, 90%], A-C: [50%]}}",
            frame.method.place,
        )
    return girders


def _equilibrium(part: Part, columns: Mapping[Name, int]) -> Iterator[dict[int, Exact]]:
    """Its three sums. The loads are in one more column, after the unknowns."""
    centre = next(iter(part.centres.values()))
    rows: list[dict[int, Exact]] = [{}, {}, {}]
    for action in part.body.actions:
        size = action.size
        column = columns[size] if isinstance(size, Name) else len(columns)
        for row, effect in zip(rows, unit_effect(action, centre), strict=True):
            share = effect if isinstance(size, Name) else effect * value_of(size, {})
            row[column] = row.get(column, ZERO) + share
    yield from rows


def _level_members(hinged: HingedFrame) -> list[Member]:
    """One that is loaded along its length cannot be free of N."""
    frame = hinged.frame
    level = (member for member in frame.members if not member.direction.y and not hinged.changes(member)[0])
    return sorted(level, key=lambda member: -frame.order.size(frame.joints[member.start].y))


def _with_none_in(column: int, states: Sequence[list[Exact]]) -> list[list[Exact]]:
    """The combinations of these sets of forces in which one unknown is zero."""
    pivot = next(state for state in states if state[column])
    remaining = []
    for state in (state for state in states if state is not pivot):
        factor = state[column] / pivot[column]
        remaining.append(
            [own - other * factor for own, other in zip(state, pivot, strict=True)] if factor else state
        )
    return remaining
