"""Choosing which equations to write, so that each has one unknown wherever that can be done."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from ...algebra.exact import ZERO, Exact
from ...algebra.matrix import null_space
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.body import Force, FreeBody
from ...trace.equations import Equation
from ...trace.formula import Formula, Name
from .sums import force_sum, moment_sum, unit_effect

_AXES = ("x", "y", "moment")


@dataclass(frozen=True, eq=False)
class Choice:
    """An equation that could be written. `weights` are the coefficients of its unknowns.

    One that `is_crossing` takes moments about a point where unknown forces cross, which is no joint.
    """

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
    return next(name for name in ("O", "K", "Z", "O_") if name not in joints)


def choices_for(body: FreeBody, centres: Mapping[str, Point], crossing_name: str) -> list[Choice]:
    """Both force sums, and moments about each centre and about where unknown forces cross.

    With no centres the body is a particle.
    """
    unknowns = [(action.size, action) for action in body.actions if isinstance(action.size, Name)]

    def choice(axis: str, centre: Point, about: str = "", *, is_crossing: bool = False) -> Choice:
        sums: dict[Name, Exact] = {}
        for name, action in unknowns:
            sums[name] = sums.get(name, ZERO) + unit_effect(action, centre)[_AXES.index(axis)]
        weights = {name: weight for name, weight in sums.items() if weight}
        return Choice(body, axis, centre, about, weights, is_crossing=is_crossing)

    choices = [choice(axis, Point(ZERO)) for axis in "xy"]
    if not centres:
        return choices
    choices += [choice("moment", point, name) for name, point in centres.items()]
    forces = [action for _, action in unknowns if isinstance(action, Force)]
    for point in dict.fromkeys(_crossings(forces)):
        if point not in centres.values():
            choices.append(choice("moment", point, crossing_name, is_crossing=True))
    return choices


def _crossings(forces: Sequence[Force]) -> Iterator[Point]:
    """Where the lines of action of each two meet."""
    for first, second in combinations(forces, 2):
        if first.at != second.at and (sine := first.direction.turned().dot(second.direction)):
            _, _, moment_arm = unit_effect(second, first.at)
            distance = moment_arm / sine
            yield Point(first.at.x + first.direction.x * distance, first.at.y + first.direction.y * distance)


def plan(choices: Sequence[Choice], unknowns: Sequence[Name]) -> list[list[Choice]]:
    """Groups of equations, each to be solved together: nearly always one at a time.

    The unknowns on the first body come first, and no body is left needlessly.
    """
    waiting, groups = list(unknowns), []
    current = choices[0].body
    on_first_body = [action.size for action in current.actions]
    while waiting:
        group = _next_group(choices, waiting, current, on_first_body)
        current = group[-1].body
        groups.append(group)
        waiting = [name for name in waiting if not any(name in choice.weights for choice in group)]
    return groups


def _next_group(
    choices: Sequence[Choice], waiting: Sequence[Name], current: FreeBody, on_first_body: Sequence[Formula]
) -> list[Choice]:
    unknowns_in = {choice: [name for name in waiting if name in choice.weights] for choice in choices}

    def drawbacks(choice: Choice) -> tuple[int, ...]:
        """The gravest first."""
        return (
            choice.is_crossing,
            unknowns_in[choice][0] not in on_first_body,
            choice.body is not current,
            choice.axis == "moment",
            len(choice.weights),
        )

    if with_one_unknown := [choice for choice in choices if len(unknowns_in[choice]) == 1]:
        return [min(with_one_unknown, key=drawbacks)]
    usual = [choice for choice in choices if not choice.is_crossing]
    return _pair(usual, unknowns_in) or _independent(usual, waiting)


def _pair(choices: Sequence[Choice], unknowns_in: Mapping[Choice, list[Name]]) -> list[Choice]:
    """Two equations that settle the same two unknowns, if there are such."""
    with_two_unknowns = [choice for choice in choices if len(unknowns_in[choice]) == 2]
    for first, second in combinations(with_two_unknowns, 2):
        unknowns = unknowns_in[first]
        if unknowns == unknowns_in[second] and len(_independent([first, second], unknowns)) == 2:
            return [first, second]
    return []


def _independent(choices: Sequence[Choice], names: Sequence[Name]) -> list[Choice]:
    """As many as are independent in these unknowns, the shortest first."""
    kept: list[Choice] = []
    for choice in sorted(choices, key=lambda choice: sum(name in choice.weights for name in names)):
        if len(kept) == len(names):
            break
        rows = [[row.weights.get(name, ZERO) for name in names] for row in (*kept, choice)]
        rank = len(names) - len(null_space(rows, len(names)))
        if rank == len(rows):
            kept.append(choice)
    return [choice for choice in choices if choice in kept]
