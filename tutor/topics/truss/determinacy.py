"""Whether a truss can move, and whether statics alone can solve it. Both are decided by rank."""

from collections.abc import Sequence

from ...algebra.exact import Exact
from ...algebra.matrix import sparse_null_space
from ...errors import UnstableError
from ...mechanics.equilibrium.reactions import require_held
from ...trace.steps import Remark
from . import reasons
from .model import TrussModel


def require_stable(model: TrussModel) -> None:
    truss = model.truss
    place = next((support.place for support in truss.supports.values()), truss.place)
    require_held("truss", model.reactions_at, truss.joints, truss.notation.units, place)
    if motions := sparse_null_space(sorted(_restraints(model), key=max), 2 * len(truss.joints)):
        moving = [
            joint
            for joint in truss.joints
            if any(motion[column] for motion in motions for column in _columns(model, joint))
        ]
        raise UnstableError(_mechanism_in_words(model, moving), place)


def count_of_unknowns(model: TrussModel) -> Remark:
    members, joints = len(model.truss.members), len(model.truss.joints)
    return Remark(
        reasons.CountTruss(
            members=members, reactions=len(model.reactions), joints=joints, degree=model.degree
        )
    )


def _columns(model: TrussModel, joint: str) -> tuple[int, int]:
    """Those of its horizontal and vertical movement."""
    return 2 * model.rank[joint], 2 * model.rank[joint] + 1


def _restraints(model: TrussModel) -> list[dict[int, Exact]]:
    """No member may change its length, and no support may give way."""

    def movement(joint: str, x: Exact, y: Exact) -> dict[int, Exact]:
        horizontal, vertical = _columns(model, joint)
        return {horizontal: x, vertical: y}

    rows = []
    for member in model.truss.members:
        start, end = model.bar(member)
        run, rise = end.x - start.x, end.y - start.y
        rows.append(movement(member.start, -run, -rise) | movement(member.end, run, rise))
    for joint, reactions in model.reactions_at.items():
        rows += [movement(joint, reaction.direction.x, reaction.direction.y) for reaction in reactions]
    return rows


def _mechanism_in_words(model: TrussModel, moving: Sequence[str]) -> str:
    unknowns = f"{len(model.truss.members)} members and {len(model.reactions)} reactions"
    if model.degree < 0:
        fault, remedy = f"{unknowns} are too few", "Add"
    else:
        fault, remedy = f"although {unknowns} are enough, they are badly placed", "Move"
    noun = "joints" if len(moving) > 1 else "joint"
    return (
        f"the truss is unstable: {fault} for {len(model.truss.joints)} joints, and "
        f"{noun} {', '.join(moving)} can move. {remedy} a member or a support"
    )
