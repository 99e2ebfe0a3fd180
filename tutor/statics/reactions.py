"""Reactions: what there is to say of them, their components, and their place in the answers."""

from collections.abc import Iterator, Mapping, Sequence

from ..algebra.exact import Exact, total
from ..algebra.order import Order
from ..algebra.units import FORCE
from ..problem.model import Support
from ..trace.body import Action, Couple, Force
from ..trace.formula import Name, Quantity, value_of
from ..trace.steps import Evaluate, Remark
from .names import Names
from .resolving import components

BySupport = Mapping[str, Sequence[Action]]


def support_remarks(supports: Sequence[Support]) -> Iterator[Remark]:
    """A pin and a level roller need none."""
    kinds: dict[str, list[str]] = {}
    for support in supports:
        if support.kind != "pin" and (support.kind != "roller" or (support.line and support.line.x)):
            kinds.setdefault(support.kind, []).append(support.name)
        if support.settles:
            kinds.setdefault("settling", []).append(support.name)
    for kind, names in kinds.items():
        yield Remark(f"support_{kind}", facts={"names": names})


def reaction_answers(by_support: BySupport, values: Mapping[Name, Exact]) -> dict[str, dict[str, Exact]]:
    answers = {}
    for support, actions in by_support.items():
        sizes = [(action, value_of(action.size, values)) for action in actions]
        forces = [(action.direction, size) for action, size in sizes if isinstance(action, Force)]
        answers[support] = {
            "x": total(direction.x * size for direction, size in forces),
            "y": total(direction.y * size for direction, size in forces),
            "moment": total(size for action, size in sizes if isinstance(action, Couple)),
        }
    return answers


def component_steps(
    by_support: BySupport, values: Mapping[Name, Exact], names: Names, order: Order
) -> Iterator[Evaluate]:
    """One for each inclined reaction."""
    for support, actions in by_support.items():
        for force in actions:
            if (
                isinstance(force, Force)
                and force.direction.is_inclined
                and (size := value_of(force.size, values))
            ):
                parts = names.named("R", f"{support}x", FORCE), names.named("R", f"{support}y", FORCE)
                working = components(Quantity(size, FORCE), force.direction, parts, order)
                yield Evaluate("components", working, facts={"force": force.size})
