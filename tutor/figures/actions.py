"""Forces and couples on a body. Each is given a leader, which is raised once other labels have their room."""

from collections.abc import Mapping, Sequence

from ..algebra.work_budget import spend
from ..trace.body import Action, Couple, Force
from ..trace.drawing import Spot
from .arms import Arms
from .couples import couple_leader
from .cut_faces import internal_leader, is_square_to_cut
from .forces import ForceArrows
from .leaders import Leader, reserve
from .scale import Scale
from .sheet import Sheet


def lay_out_actions(
    sheet: Sheet, scale: Scale, actions: Sequence[Action], forces: ForceArrows
) -> list[Leader]:
    """Draws what is fixed in place."""
    drawn = [action for action in actions if action.drawn]
    spend(len(drawn) * (len(drawn) + sum(map(len, sheet.loads.values()))) / 4)
    arms = Arms(sheet, scale)
    points = _points_of_application(drawn, scale, arms)
    leaders = []
    for action in sorted(drawn, key=_turn_to_choose):
        at = points[action]
        outward = scale.outward(at)
        if (
            action.role == "internal"
            and outward
            and is_square_to_cut(action, outward, scale, on_bars=forces.on_bars)
        ):
            leaders.append(internal_leader(sheet, scale, action, at, outward, drawn))
        elif isinstance(action, Couple):
            leaders.append(couple_leader(sheet, scale, action, at, drawn, forces.ways_taken(at)))
        else:
            leaders.append(forces.add(action, at, outward))
    reserve(sheet, leaders)
    arms.label()
    return leaders


def _turn_to_choose(action: Action) -> int:
    """A member's force has no choice of side. A resultant makes way for forces, and a couple for all."""
    if isinstance(action, Couple):
        return 3
    if action.role == "joint" and action.direction.is_inclined:
        return 2
    return {"member": 0, "resultant": 2}.get(action.role, 1)


def _points_of_application(actions: Sequence[Action], scale: Scale, arms: Arms) -> Mapping[Action, Spot]:
    points: dict[Action, Spot] = {}
    for action in actions:
        if isinstance(action, Force) and action.root:
            points[action] = arms.draw(action, action.root)
        else:
            points[action] = scale.spot(action.at)
    return points
