"""The members that can be seen to carry nothing."""

from collections import deque
from collections.abc import Iterator, Mapping

from ...algebra.exact import ZERO, Exact
from ...trace.body import Force
from ...trace.equations import Derivation, Result
from ...trace.formula import Name
from ...trace.steps import Evaluate
from . import reasons
from .model import TrussModel


def zero_force_steps(web: TrussModel, values: Mapping[Name, Exact]) -> Iterator[Evaluate]:
    """A member found to carry nothing is taken away, and the joints at its ends are looked at again."""
    gone = {name for name, value in values.items() if not value}
    waiting = deque(web.rank)
    while waiting:
        joint = waiting.popleft()
        forces = list(web.forces(frozenset([joint])))
        live = [each for each in forces if not (isinstance(each.size, Name) and each.size in gone)]
        idle = [
            each.size
            for each in live
            if each.role == "member" and isinstance(each.size, Name) and _is_unopposed(each, live)
        ]
        if not idle:
            continue
        others = [each for each in live if each.size not in idle]
        is_loaded = any(each.role != "member" for each in others)
        rule = (
            reasons.ZeroForceLoaded
            if is_loaded
            else reasons.ZeroForceThree
            if others
            else reasons.ZeroForceTwo
            if len(idle) == 2
            else reasons.ZeroForceOne
        )
        facts = {
            "joint": joint,
            "members": [web.member_of[name] for name in idle],
            "others": [
                web.member_of[f.size] for f in others if f.size in web.member_of and isinstance(f.size, Name)
            ],
            "is_later": any(each.role == "member" for each in forces if each not in live),
        }
        found = tuple(Derivation((), Result(name, ZERO, "tension")) for name in idle)
        yield Evaluate(rule(**facts), found)
        gone |= set(idle)
        waiting += (end for name in idle for end in (web.member_of[name].start, web.member_of[name].end))


def _is_unopposed(force: Force, at_joint: list[Force]) -> bool:
    """Whether all the others lie along one line, and it does not."""
    others = [each for each in at_joint if each is not force]
    return not others or (not any(_cross(others[0], each) for each in others) and _cross(others[0], force))


def _cross(first: Force, second: Force) -> bool:
    a, b = (each.direction.slope or each.direction for each in (first, second))
    return a.x * b.y != a.y * b.x
