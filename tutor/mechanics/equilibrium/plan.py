"""Choosing which equations to write, so that each has one unknown wherever that can be done."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from ...algebra.exact import ZERO, Exact
from ...algebra.matrix import null_space
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Equation
from ...trace.formula import Name
from .sums import force_sum, moment_sum, unit_effect

_AXES = ("x", "y", "moment")


@dataclass(frozen=True, eq=False)
class Choice:
    """An equation that could be written. `weights` are the coefficients of its unknowns."""

    body: FreeBody
    axis: str
    centre: Point
    about: str
    weights: Mapping[Name, Exact]
    is_crossing: bool = False

    def equation(self, order: Order, numbered: bool) -> Equation:
        if self.axis == "moment":
            return moment_sum(self.body, self.centre, self.about, order, numbered)
        return force_sum(self.body, "x" if self.axis == "x" else "y", order, numbered)


def spare_name(joints: Collection[str]) -> str:
    """For a moment centre that is no joint."""
    return next(each for each in ("O", "K", "Z", "O_") if each not in joints)


def choices_for(body: FreeBody, centres: Mapping[str, Point], crossing_name: str) -> list[Choice]:
    """Both force sums, and moments about each centre and about where unknown forces cross.

    With no centres the body is a particle.
    """
    unknown = [action for action in body.actions if isinstance(action.size, Name)]

    def choice(axis: str, centre: Point, about: str = "", is_crossing: bool = False) -> Choice:
        weights: dict[Name, Exact] = {}
        for action in unknown:
            assert isinstance(action.size, Name)
            weights[action.size] = (
                weights.get(action.size, ZERO) + unit_effect(action, centre)[_AXES.index(axis)]
            )
        return Choice(body, axis, centre, about, {name: w for name, w in weights.items() if w}, is_crossing)

    found = [choice(axis, Point(ZERO)) for axis in "xy"]
    found += [choice("moment", point, name) for name, point in centres.items()]
    crossings = dict.fromkeys(_crossings(unknown) if centres else ())
    return found + [
        choice("moment", at, crossing_name, True) for at in crossings if at not in centres.values()
    ]


def _crossings(actions: Sequence[Action]) -> Iterator[Point]:
    forces = [action for action in actions if not isinstance(action, Couple)]
    for first, second in combinations(forces, 2):
        if first.at != second.at and (turn := first.direction.turned().dot(second.direction)):
            yield _along(first, unit_effect(second, first.at)[2] / turn)


def _along(force: Force, distance: Exact) -> Point:
    return Point(force.at.x + force.direction.x * distance, force.at.y + force.direction.y * distance)


def plan(choices: Sequence[Choice], unknowns: Sequence[Name]) -> list[list[Choice]]:
    """Groups of equations, each to be solved together: nearly always one at a time.

    The unknowns on the first body come first, and no body is left needlessly.
    """
    waiting, groups = list(unknowns), []
    current = choices[0].body
    outer = [action.size for action in current.actions]
    while waiting:
        open_in = {choice: [name for name in waiting if name in choice.weights] for choice in choices}
        singles = [choice for choice in choices if len(open_in[choice]) == 1]
        if singles:
            best = min(singles, key=lambda each: _effort(each, current, open_in[each][0] in outer))
            group = [best]
        else:
            group = _pair(open_in) or _independent(
                [each for each in choices if not each.is_crossing], waiting
            )
        current = group[-1].body
        groups.append(group)
        waiting = [name for name in waiting if not any(name in choice.weights for choice in group)]
    return groups


def _effort(choice: Choice, current: FreeBody, is_outer: bool) -> tuple[bool | int, ...]:
    return (
        choice.is_crossing,
        not is_outer,
        choice.body is not current,
        choice.axis == "moment",
        len(choice.weights),
    )


def _pair(open_in: Mapping[Choice, list[Name]]) -> list[Choice]:
    doubles = [choice for choice, names in open_in.items() if len(names) == 2 and not choice.is_crossing]
    for first, second in combinations(doubles, 2):
        if open_in[first] == open_in[second] and len(_independent([first, second], open_in[first])) == 2:
            return [first, second]
    return []


def _independent(choices: Sequence[Choice], names: Sequence[Name]) -> list[Choice]:
    """As many as are independent in these unknowns, the shortest first."""
    kept: list[Choice] = []
    for choice in sorted(choices, key=lambda each: sum(name in each.weights for name in names)):
        rows = [[each.weights.get(name, ZERO) for name in names] for each in (*kept, choice)]
        if len(kept) < len(names) and len(null_space(rows, len(names))) == len(names) - len(rows):
            kept.append(choice)
    return [choice for choice in choices if choice in kept]
