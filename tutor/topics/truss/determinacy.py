"""Whether a truss can move, and whether statics alone can solve it. Both are decided by rank."""

from ...algebra.exact import ZERO, Exact
from ...algebra.matrix import sparse_null_space
from ...algebra.vectors import Point
from ...errors import UnstableError
from ...mechanics.equilibrium.reactions import require_held
from ...mechanics.equilibrium.sums import unit_effect
from ...trace.steps import Remark
from . import reasons
from .model import TrussModel


def counted(web: TrussModel) -> Remark:
    """Refuses one that can move. Its `degree` is how many unknowns there are to spare."""
    truss = web.truss
    counts = {"members": len(truss.members), "reactions": len(web.reactions), "joints": len(truss.joints)}
    degree = counts["members"] + counts["reactions"] - 2 * counts["joints"]
    place = next((support.place for support in truss.supports.values()), truss.place)
    require_held("truss", web.held, truss.joints, truss.notation.units, place)
    if motions := sparse_null_space(sorted(_restraints(web), key=max), 2 * len(truss.joints)):
        moving = [name for name in truss.joints if any(any(m[2 * web.rank[name] :][:2]) for m in motions)]
        sums = f"{counts['members']} members and {counts['reactions']} reactions"
        count = f"{sums} are too few" if degree < 0 else f"although {sums} are enough, they are badly placed"
        raise UnstableError(
            f"the truss is unstable: {count} for {counts['joints']} joints, and "
            f"joint{'s' * (len(moving) > 1)} "
            f"{', '.join(moving)} can move. {'Add' if degree < 0 else 'Move'} a member or a support",
            place,
        )
    return Remark(reasons.CountTruss(degree=degree, **counts))


def _restraints(web: TrussModel) -> list[dict[int, Exact]]:
    """A motion moves each joint across and up. No member may change its length, and no support give way."""
    rows = []
    for member in web.truss.members:
        start, end = web.bar(member)
        reach = end.x - start.x, end.y - start.y
        ends = ((member.start, -1), (member.end, 1))
        rows.append({2 * web.rank[name] + axis: reach[axis] * sign for name, sign in ends for axis in (0, 1)})
    for name, actions in web.held.items():
        effects = (unit_effect(action, Point(ZERO)) for action in actions)
        rows += [{2 * web.rank[name] + axis: effect[axis] for axis in (0, 1)} for effect in effects]
    return rows
