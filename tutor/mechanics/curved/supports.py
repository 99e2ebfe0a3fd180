"""The reactions of a cable or arch, before and after they are found."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ...algebra.exact import Exact
from ...algebra.vectors import LEFT, RIGHT, UP
from ...model.curved import Curved
from ...model.structure import Support
from ...trace.body import Force, FreeBody
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.roles import REACTION, THRUST
from ...trace.scene import Mark
from ...trace.steps import Check, Step, Working
from ...trace.trace import Known
from ..equilibrium.reactions import reaction_answers
from ..equilibrium.resultants import Resultants
from ..working.names import Names
from .span import CurvedSpan


@dataclass(frozen=True)
class NoMomentAt:
    """A crown hinge, or a point that a cable passes through. `placed_by` is the result that gives its x."""

    point: Mark
    placed_by: Name | None = None


@dataclass(frozen=True)
class LevelAt:
    """A cable that is level at an end has no vertical reaction there."""

    end: Support


@dataclass(frozen=True)
class GivenThrust:
    value: Exact


# Two pins have four reactions, so equilibrium of the whole leaves one to be fixed by this.
Condition = NoMomentAt | LevelAt | GivenThrust


@dataclass(frozen=True)
class Reactions:
    """`span` has them on it with their values, and `structure` is the picture on its supports.

    `found` holds those that the `steps` solve for, and `resultants` the loads that they have replaced.
    After a short way, `aside` gives the steps of the usual one.
    """

    thrust: Result
    found: Mapping[Name, Result]
    by_support: Mapping[str, list[Force]]
    span: CurvedSpan
    structure: FreeBody
    resultants: Resultants
    steps: list[Step]
    aside: Callable[[], Iterable[Step]] = tuple

    @property
    def checks(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps if isinstance(step, Check))

    def answers(self) -> dict[str, Any]:
        thrust = self.thrust.name if self.thrust.name in self.found else Known(self.thrust.value)
        return {"reactions": reaction_answers(self.by_support), "thrust": thrust}

    def headlines(self) -> list[Result]:
        vertical = (result for support in self.by_support for result in self._found_at(support))
        return [self.thrust, *(result for result in vertical if result is not self.thrust)]

    def zeros_on(self, kept: int) -> list[Name]:
        """They go into every cut that keeps the left (-1) or the right (1), though they are not drawn."""
        left, right = self.by_support
        return [result.name for result in self._found_at(left if kept < 0 else right) if not result.value]

    def _found_at(self, support: str) -> list[Result]:
        return [self.found[force.size] for force in self.by_support[support] if isinstance(force.size, Name)]


@dataclass(frozen=True)
class Supported:
    """`span` has its unknown reactions on it. `marked` also has any point at which there is no moment."""

    problem: Curved
    condition: Condition
    thrust: Name
    by_support: Mapping[str, list[Force]]
    span: CurvedSpan
    marked: CurvedSpan
    structure: FreeBody

    @property
    def has_level_ends(self) -> bool:
        left, right = self.problem.ends
        return left.at.y == right.at.y

    def vertical_at(self, end: Support) -> Name:
        _, vertical = self.by_support[end.name]
        assert isinstance(vertical.size, Name)
        return vertical.size

    def solved_by(self, steps: list[Step], resultants: Resultants) -> Reactions:
        names = {force.size for forces in self.by_support.values() for force in forces}
        found = {name: result for name, result in found_in(steps).items() if name in names}
        condition = self.condition
        return Reactions(
            thrust=Result(self.thrust, condition.value)
            if isinstance(condition, GivenThrust)
            else found[self.thrust],
            found=found,
            by_support=self.by_support,
            span=self.span.with_values({name: result.value for name, result in found.items()}),
            structure=self.structure,
            resultants=resultants,
            steps=steps,
        )


def found_in(steps: Iterable[Step]) -> dict[Name, Result]:
    return {
        name: result for step in steps if isinstance(step, Working) for name, result in step.found.items()
    }


def on_its_supports(problem: Curved, span: CurvedSpan, names: Names, condition: Condition) -> Supported:
    thrust = names.of(THRUST)
    by_support = _support_forces(problem, thrust, names, condition, is_cable=span.is_cable)
    at_left, at_right = by_support.values()
    span = replace(span, actions=(*at_left, *span.actions, *at_right))
    marked = span.with_point(condition.point) if isinstance(condition, NoMomentAt) else span
    return Supported(problem, condition, thrust, by_support, span, marked, marked.structure(problem))


def _support_forces(
    problem: Curved, thrust: Name, names: Names, condition: Condition, *, is_cable: bool
) -> dict[str, list[Force]]:
    """The supports pull a cable outward, and push an arch inward."""
    by_support = {}
    for end, inward in zip(problem.ends, (RIGHT, LEFT), strict=True):
        direction = -inward if is_cable else inward
        if isinstance(condition, GivenThrust):
            forces = [Force(thrust.valued(condition.value), direction, end.at, "reaction", thrust)]
        else:
            forces = [Force(thrust, direction, end.at, "reaction")]
        if condition != LevelAt(end):
            forces.append(Force(names.of(REACTION, end.name, axis="y"), UP, end.at, "reaction"))
        by_support[end.name] = forces
    return by_support
