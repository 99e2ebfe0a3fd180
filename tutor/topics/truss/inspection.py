"""The zero-force members that can be found by inspection."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence

from ...algebra.exact import ZERO, Exact
from ...trace.body import Force
from ...trace.equations import Derivation, Result
from ...trace.formula import Name
from ...trace.steps import Evaluate
from . import reasons
from .model import TrussModel, only


def zero_force_steps(model: TrussModel, values: Mapping[Name, Exact]) -> Iterator[Evaluate]:
    """A member found to carry nothing is taken away, and the joints at its ends are looked at again."""
    zeros = {name for name, value in values.items() if not value}
    waiting = deque(model.rank)
    while waiting:
        if step := _inspect(model, waiting.popleft(), zeros):
            yield step
            for name in step.found:
                zeros.add(name)
                waiting += model.member_of[name].start, model.member_of[name].end


def _inspect(model: TrussModel, joint: str, zeros: set[Name]) -> Evaluate | None:
    at_joint = model.unknowns(only(joint))
    left_out = {name: force for name, force in at_joint.items() if name in zeros}
    acting = [force for force in model.forces(only(joint)) if force not in left_out.values()]
    members = {
        name: force for name, force in at_joint.items() if force.role == "member" and name not in zeros
    }
    found = [name for name, force in members.items() if _is_unopposed(force, acting)]
    if not found:
        return None
    others = [model.member_of[name] for name in members if name not in found]
    rule = _rule(len(found), len(others), is_loaded=len(acting) > len(members))
    reason = rule(
        joint=joint,
        members=[model.member_of[name] for name in found],
        others=others,
        is_later=bool(left_out.keys() & model.member_of.keys()),
    )
    working = (Derivation((), Result(name, ZERO, "tension"), uses=tuple(left_out)) for name in found)
    return Evaluate(reason, tuple(working), is_answer=True)


def _rule(zero_members: int, other_members: int, *, is_loaded: bool) -> type[reasons.ZeroForce]:
    if is_loaded:
        return reasons.ZeroForceLoaded
    if other_members:
        return reasons.ZeroForceThree
    return reasons.ZeroForceTwo if zero_members == 2 else reasons.ZeroForceOne


def _is_unopposed(force: Force, at_joint: Sequence[Force]) -> bool:
    """Whether all the others lie along one line, and it does not."""
    others = [other for other in at_joint if other is not force]
    if not others:
        return True
    return all(_are_in_line(others[0], other) for other in others) and not _are_in_line(others[0], force)


def _are_in_line(first: Force, second: Force) -> bool:
    """A run and a rise are compared where they are known, since they hold no roots."""
    one, other = (force.direction.slope or force.direction for force in (first, second))
    return one.x * other.y == one.y * other.x
