"""The axis of an arch, through its ends and its crown."""

from dataclasses import dataclass

from ...algebra.exact import ONE, Exact, X
from ...algebra.triangles import hypotenuse
from ...algebra.vectors import Direction
from ...errors import InputError, UnsupportedError
from ...mechanics.curved.span import chord_of
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.equilibrium.sums import distance_to_cut
from ...mechanics.working.conditions import condition
from ...mechanics.working.defining import defined
from ...mechanics.working.elimination import Solver
from ...mechanics.working.names import Names
from ...model.problem import Goal
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import (
    POSITION,
    Applied,
    Formula,
    Name,
    Power,
    Quantity,
    Ratio,
    Root,
    added,
    minus,
    number,
    times,
)
from ...trace.rewriting import without_units
from ...trace.roles import HEIGHT
from ...trace.steps import Balance, Evaluate, Solve, Step
from . import reasons
from .problem import Arch
from .roles import CENTRE_X, CENTRE_Y, PARABOLA_FACTOR, RADIUS


@dataclass(frozen=True)
class Axis:
    """`cosine` and `sine` are those of the tangent's angle, as written.

    `clearing` rids V and N of their roots.
    """

    height: Result
    cosine: Applied
    sine: Applied
    clearing: tuple[Exact, Exact]
    steps: tuple[Step, ...]

    @property
    def tangent(self) -> Direction:
        return Direction(self.cosine.value, self.sine.value)


def axis_of(arch: Arch, names: Names) -> Axis:
    chord = chord_of(arch)
    rise = arch.crown.y - chord.at(arch.crown.x)
    if not rise:
        raise InputError(
            "the arch is unstable: its crown is in line with its ends, so the three hinges can move. "
            "Raise the crown",
            arch.fixed_by,
        )
    if arch.order.sign(rise) == -1:
        raise InputError(
            "the crown is below the line between the ends; raise it, or use kind: cable", arch.fixed_by
        )
    height, angle = names.of(HEIGHT), names.angle()
    return (
        _parabola(arch, chord, height, angle, names)
        if arch.shape == "parabola"
        else _circle(arch, height, angle, names)
    )


def _stated(function: Applied, form: Formula) -> Derivation:
    return Derivation((Line((function, form), "define"),))


def _parabola(arch: Arch, chord: Exact, height: Name, angle: Name, names: Names) -> Axis:
    (left, right), crown = (end.at for end in arch.ends), arch.crown
    rise, below = Quantity(crown.y), Quantity(chord.at(crown.x))
    reaches = times(Quantity(crown.x - left.x), Quantity(right.x - crown.x))
    factor = defined(
        names.of(PARABOLA_FACTOR),
        Ratio(minus(rise, below) if below.value else rise, reaches),
    )
    assert factor.result
    run = without_units(distance_to_cut(left.x, arch.order))
    bulge = times(Quantity(factor.result.value), run, minus(Quantity(right.x), POSITION))
    shape = defined(height, added([(1, Quantity(chord)), (1, bulge)]) if chord else bulge, numbered=True)
    assert shape.result
    slope = shape.result.value.derivative()
    secant = (ONE + slope**2).root()
    root = Root(added([(1, number(1)), (1, Power(Quantity(slope), 2))]), 2, secant)
    cosine, sine = Applied("cos", angle, secant**-1), Applied("sin", angle, slope / secant)
    working = (
        _stated(Applied("tan", angle, slope), Quantity(slope)),
        _stated(cosine, Ratio(number(1), root)),
        _stated(sine, Ratio(Quantity(slope), root)),
    )
    facts = {"factor": factor.result.name, "has_chord": bool(chord), "angle": angle}
    steps = (
        Evaluate(reasons.Parabola(**facts), (factor, shape)),
        Evaluate(reasons.TangentOfParabola(**facts), working),
    )
    return Axis(shape.result, cosine, sine, (secant, secant**3), steps)


def _circle(arch: Arch, height: Name, angle: Name, names: Names) -> Axis:
    order, crown = arch.order, arch.crown
    centre = names.of(CENTRE_X), names.of(CENTRE_Y)
    equations = []
    for end in arch.ends:
        factors = [
            ((mine - other) * 2, name)
            for mine, other, name in zip(crown.in_plane, end.at.in_plane, centre, strict=True)
        ]
        equations.append(condition(factors, crown.x**2 + crown.y**2 - end.at.x**2 - end.at.y**2, order))
    solver = Solver(order)
    solving = tuple(solver.solve(equations))
    across, up = (solver.values[name] for name in centre)
    if any(order.sign(end.at.y - up) == -1 for end in arch.ends):
        raise InputError(
            "this circle bulges beyond an end, so it has two heights at one x; lower the crown, or "
            "use shape: parabola",
            arch.fixed_by,
        )
    sides = order.magnitude(crown.x - across)[1], crown.y - up
    radius = by_pythagoras(names.of(RADIUS), sides, hypotenuse(*sides, order))
    assert radius.result
    size, offset = Quantity(radius.result.value), without_units(distance_to_cut(across, order))
    above = (size.value**2 - (X - across) ** 2).root()
    root = Root(minus(Power(size, 2), Power(offset, 2)), 2, above)
    shape = defined(height, added([(1, Quantity(up)), (1, root)]) if up else root, numbered=True)
    assert shape.result
    # At an end the root is that of a square, which algebra cannot always take in symbols.
    if arch.goal > Goal.REACTIONS and any(above.at(end.at.x) != end.at.y - up for end in arch.ends):
        raise UnsupportedError(
            "the forces along this circular arch cannot be written in these symbols; give its span and rise "
            "as numbers or as multiples of one symbol, or add find: reactions",
            arch.fixed_by,
        )
    cosine, sine = Applied("cos", angle, above / size.value), Applied("sin", angle, (across - X) / size.value)
    working = (
        _stated(cosine, Ratio(root, size)),
        _stated(sine, Ratio(minus(Quantity(across), POSITION), size)),
    )
    steps = (
        Balance(reasons.BalanceCircle(centre=centre), tuple(equations)),
        Solve(reasons.SolveCircle(), solving),
        Evaluate(reasons.Circle(), (radius, shape)),
        Evaluate(reasons.TangentOfCircle(angle=angle), working),
    )
    return Axis(shape.result, cosine, sine, (ONE, above), steps)
