"""Reactions: what there is to say of them, their components, and their place in the answers."""

from collections.abc import Iterator, Mapping, Sequence

from ...algebra.exact import ONE, ZERO, Exact, total
from ...algebra.matrix import null_space
from ...algebra.order import Order
from ...algebra.units import FORCE, NUMBER, UnitSystem
from ...algebra.vectors import RIGHT, UP, Point
from ...errors import Place, UnstableError
from ...model.structure import Support
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.formula import Formula, Name, Quantity, angle, bare, value_of
from ...trace.roles import REACTION, REACTION_COUPLE
from ...trace.steps import Check, Evaluate, Landmark, Remark
from ...trace.trace import Answer, Known
from ..working.names import Names
from .reasons import (
    AboutSupports,
    CheckEquilibrium,
    Components,
    FixedSupports,
    Links,
    SettlingSupports,
    Sliders,
    SlopingRollers,
    Springs,
)
from .resolving import components
from .sums import force_sum, moment_sum, unit_effect

BySupport = Mapping[str, Sequence[Action]]
_ABOUT_SUPPORTS: dict[str, type[AboutSupports]] = {
    "fixed": FixedSupports,
    "roller": SlopingRollers,
    "slider": Sliders,
    "link": Links,
    "spring": Springs,
    "settling": SettlingSupports,
}


def reactions_in_plane(support: Support, is_clamped: bool, names: Names) -> Iterator[Action]:
    name, line = support.name, support.line
    if line and line.is_inclined:
        yield Force(names.of(REACTION, name), line, support.at, "reaction")
        return
    if line is None or line.x:
        yield Force(names.of(REACTION, name, axis="x"), RIGHT, support.at, "reaction")
    holds_up = bool(line.y) if line else support.kind != "slider"
    if holds_up:
        yield Force(names.of(REACTION, name, axis="y"), UP, support.at, "reaction")
    if is_clamped:
        yield Couple(names.of(REACTION_COUPLE, name), 1, support.at, "reaction")


def require_held(
    noun: str, by_support: BySupport, joints: Mapping[str, Point], units: UnitSystem, place: Place
) -> None:
    """Refuses a structure that can move as a whole."""
    held = [action for actions in by_support.values() for action in actions]
    if motions := null_space([unit_effect(action, Point(ZERO)) for action in held], 3):
        how = _rigid_motion(held, motions[0], joints, units)
        raise UnstableError(f"the {noun} is unstable: {how}. Add or change a support", place)


def balance_check(known: FreeBody, about: str, centre: Point, order: Order) -> Check:
    sums = (force_sum(known, "x", order), force_sum(known, "y", order))
    equations = (*(equation for equation in sums if equation.terms), moment_sum(known, centre, about, order))
    return Check(CheckEquilibrium(point=Landmark("point", name=about)), equations)


def _rigid_motion(
    held: Sequence[Action], motion: Sequence[Exact], joints: Mapping[str, Point], units: UnitSystem
) -> str:
    """In words, how a structure can move as a whole on these reactions."""
    sideways, upward, rotation = motion
    if not held:
        return "it has no supports"
    if not rotation:
        sliding = f"it can slide {_way_of_sliding(sideways, upward)}"
        forces = [action for action in held if isinstance(action, Force)]
        return f"its reactions are all parallel, so {sliding}" if len(forces) > 1 else sliding
    centre = Point(-upward / rotation, sideways / rotation)
    named = (f"joint {name}" for name, at in joints.items() if at == centre)
    where = next(named, f"the point ({units.describe(centre.x)}, {units.describe(centre.y)})")
    return (
        f"its reactions are concurrent: their lines all pass through {where}, so it can turn about that point"
    )


def _way_of_sliding(sideways: Exact, upward: Exact) -> str:
    if sideways and upward:
        return "at a slant"
    return "sideways" if sideways else "up and down"


def support_remarks(supports: Sequence[Support], is_determinate: bool = True) -> Iterator[Remark]:
    """A pin and a level roller need none."""
    kinds: dict[str, list[str]] = {}
    for support in supports:
        is_level_roller = support.kind == "roller" and not (support.line and support.line.x)
        if support.kind != "pin" and not is_level_roller:
            kinds.setdefault(support.kind, []).append(support.name)
        if support.settlement and is_determinate:
            kinds.setdefault("settling", []).append(support.name)
    for kind, names in kinds.items():
        reason = _ABOUT_SUPPORTS[kind](names=names, is_determinate=is_determinate)
        if kind == "roller":
            reason = reason.with_facts(
                tilt=_tilt_of([support for support in supports if support.name in names])
            )
        yield Remark(reason)


def _tilt_of(rollers: Sequence[Support]) -> tuple[Formula, Formula] | None:
    """As in 90° − 25° = 65°."""
    lines = [roller.line for roller in rollers if roller.line and roller.line.is_inclined]
    tilts = {line.tilt if line.degrees else None for line in lines}
    if len(lines) < len(rollers) or len(tilts) > 1 or not (tilt := tilts.pop()):
        return None
    right_angle = Exact.of(90)
    return angle(right_angle) - angle(right_angle - tilt), angle(tilt)


def reaction_components(by_support: BySupport, values: Mapping[Name, Exact]) -> dict[str, dict[str, Exact]]:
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


def reaction_answers(by_support: BySupport) -> dict[str, dict[str, Answer]]:
    """The same components, as formulas in the reactions' names."""
    answers = {}
    for support, actions in by_support.items():
        forces = [action for action in actions if isinstance(action, Force)]
        answers[support] = {
            "x": _answer([(force.direction.x, force.size) for force in forces]),
            "y": _answer([(force.direction.y, force.size) for force in forces]),
            "moment": _answer([(ONE, action.size) for action in actions if isinstance(action, Couple)]),
        }
    return answers


def _answer(shares: Sequence[tuple[Exact, Formula]]) -> Answer:
    """A support has at most one reaction with a share along each axis."""
    for share, size in shares:
        if share and not isinstance(size, Name):
            return Known(share * value_of(size, {}))
        if share:
            return size if share == 1 else bare(share, NUMBER) * size
    return ZERO


def component_steps(
    by_support: BySupport, values: Mapping[Name, Exact], names: Names, order: Order
) -> Iterator[Evaluate]:
    """One for each inclined reaction."""
    for support, actions in by_support.items():
        for force in actions:
            if not (isinstance(force, Force) and force.direction.is_inclined):
                continue
            if size := value_of(force.size, values):
                parts = names.of(REACTION, support, axis="x"), names.of(REACTION, support, axis="y")
                working = components(Quantity(size, FORCE, symbol=force.size), force.direction, parts, order)
                yield Evaluate(Components(force=force.size), working)
