"""How a cable hangs: the shape that its pictures need before the working finds it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

from ...algebra.exact import Exact
from ...errors import InputError
from ...mechanics.curved.span import third_point
from ...mechanics.curved.supports import Condition, GivenThrust, LevelAt, NoMomentAt
from ...mechanics.working.names import Names
from ...trace.steps import Step
from .lowest_point import place_lowest_point
from .problem import Cable
from .simple_beam import SimpleBeam, simple_beam_for


@dataclass(frozen=True)
class Hanging:
    """The `condition` that fixes its thrust, any `steps` that lead to that, and y in each segment."""

    condition: Condition
    steps: Sequence[Step]
    heights: Sequence[Exact]


def hang(cable: Cable, names: Names) -> Hanging:
    beam = simple_beam_for(cable)
    if not any(beam.moments):
        raise InputError(
            "a cable with no load between its ends has no shape to find; add a load", cable.place
        )
    condition, steps = _condition(cable, beam, names)
    thrust = _thrust(beam, condition)
    if cable.order.sign(thrust) in (0, -1):
        cause = "it would have to push" if thrust else "it would be slack"
        raise InputError(
            f"the cable cannot take this shape under these loads: {cause}, and a cable can only pull. "
            "It hangs below the line between its ends, towards its loads, with a thrust above zero",
            cable.fixed_by,
        )
    return Hanging(condition, steps, beam.cable_heights(thrust))


def _condition(cable: Cable, beam: SimpleBeam, names: Names) -> tuple[Condition, Sequence[Step]]:
    if cable.lowest is not None:
        return place_lowest_point(cable, cable.lowest, beam, names)
    if cable.thrust is not None:
        return GivenThrust(cable.thrust), []
    assert cable.through
    return NoMomentAt(third_point(cable, cable.through)), []


def _thrust(beam: SimpleBeam, condition: Condition) -> Exact:
    match condition:
        case GivenThrust(value):
            return value
        case LevelAt(end):
            return beam.thrust_level_at(end)
        case NoMomentAt(point):
            return beam.thrust_through(point.at)
        case _:
            assert_never(condition)
