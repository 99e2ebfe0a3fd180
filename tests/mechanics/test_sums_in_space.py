"""Equilibrium in three dimensions, by the same sums and the same solver as in the plane."""

from dataclasses import replace

import pytest

from tests.support.formula_text import text
from tests.support.solving import exact, simple, solved
from tutor.algebra.order import Order
from tutor.algebra.units import FORCE, MOMENT
from tutor.algebra.vectors import OUT_OF_PAGE, RIGHT, UP, Direction, Point
from tutor.errors import SelfCheckError
from tutor.mechanics.equilibrium.reasons import BalanceJoint, SolveReactions
from tutor.mechanics.equilibrium.sums import component, force_sum, moment_sum
from tutor.mechanics.working.elimination import Solver
from tutor.solving.audit import audit
from tutor.trace.body import Couple, Force, FreeBody
from tutor.trace.formula import Quantity, name_for, value_of
from tutor.trace.roles import AXIAL_FORCE, REACTION
from tutor.trace.steps import Balance

ORDER = Order()


def point(*coordinates):
    return Point(*map(exact, coordinates))


ORIGIN = point(0, 0, 0)


def weight(size, at):
    return Force(Quantity(exact(size), FORCE), -OUT_OF_PAGE, at, "load")


def audited(equations, checks=()):
    """The solver's values by place, once the audit has passed its working and the unused equations."""
    solving = Solver(ORDER).step(SolveReactions(), equations)
    page = (Balance(BalanceJoint(), (*equations, *checks)), solving)
    audit(replace(solved(simple(4, {"force": 1, "at": 2})), pages=(page,), asked={}))
    return {name.place[0]: result.value for name, result in solving.found.items()}


def tripod(load):
    apex, feet = point(0, 0, 6), {"A": point(2, 3, 0), "B": point(-3, 2, 0), "C": point(0, -8, 0)}
    legs = [
        Force(name_for(AXIAL_FORCE, name), Direction.in_space(foot.offset_from(apex)), apex, "member")
        for name, foot in feet.items()
    ]
    return FreeBody((*legs, weight(load, apex)))


def plate(*couples):
    wires = {"A": ORIGIN, "B": point(4, 0, 0), "C": point(1, 3, 0)}
    pulls = [Force(name_for(REACTION, name), OUT_OF_PAGE, at, "reaction") for name, at in wires.items()]
    return FreeBody((*pulls, weight(120, point(2, 1, 0)), *couples))


def couple(size, axis, turn=1):
    return Couple(Quantity(exact(size), MOMENT), turn, point(1, 1, 0), "load", axis=axis)


def moments_about(centre, body):
    return [moment_sum(body, centre, "O", ORDER, axis=axis) for axis in "xyz"]


@pytest.mark.parametrize(("load", "legs"), [(159, (-84, -56, -65)), ("159*W", ("-84*W", "-56*W", "-65*W"))])
def test_a_tripod_is_solved_from_its_three_force_sums(load, legs):
    body = tripod(load)
    forces = [force_sum(body, axis, ORDER) for axis in "xyz"]
    values = audited(forces, moments_about(point(5, -1, 2), body))
    assert values == dict(zip("ABC", map(exact, legs), strict=True))


def test_a_force_whose_line_meets_the_axis_has_no_term():
    body = tripod(159)
    about_apex = moments_about(point(0, 0, 6), body)
    assert [equation.terms for equation in about_apex] == [(), (), ()]
    about_z = moment_sum(body, point(0, -8, 0), "C", ORDER)
    assert {term.action.size.place for term in about_z.terms} == {("A",), ("B",)}


@pytest.mark.parametrize(
    ("couples", "wires"),
    [
        ((), (30, 50, 40)),
        ((couple(30, RIGHT),), ("75/2", "105/2", 30)),
        ((couple(30, -RIGHT, turn=-1),), ("75/2", "105/2", 30)),
        ((couple(40, UP),), (20, 60, 40)),
        ((couple(50, Direction.in_space(point(3, 4, 0))),), ("55/2", "125/2", 30)),
    ],
)
def test_a_plate_on_three_wires_is_solved_by_moments_about_two_axes(couples, wires):
    body = plate(*couples)
    about_x, about_y, _ = moments_about(ORIGIN, body)
    values = audited([force_sum(body, "z", ORDER), about_x, about_y], moments_about(point(7, -2, 3), body))
    assert values == dict(zip("ABC", map(exact, wires), strict=True))


def test_the_audit_refuses_a_plate_that_nothing_holds_from_turning():
    body = plate(couple(10, OUT_OF_PAGE))
    about_x, about_y, about_z = moments_about(ORIGIN, body)
    with pytest.raises(SelfCheckError, match="does not balance"):
        audited([force_sum(body, "z", ORDER), about_x, about_y], [about_z])


def test_moments_are_the_cross_product_of_position_and_force():
    force = Force(Quantity(exact(7), FORCE), Direction.in_space(point(2, -3, 6)), point(5, 7, 11), "load")
    sums = moments_about(point(1, 2, 3), FreeBody((force,)))
    # (4, 5, 8) × (2, −3, 6)
    assert [value_of(equation.formula, {}) for equation in sums] == [54, -8, -22]


@pytest.mark.parametrize(
    ("reach", "axis", "sign", "factor"),
    [
        ((2, -3, 6), "x", 1, "2/7"),
        ((2, -3, 6), "y", -1, "3/7"),
        ((2, -3, 6), "z", 1, "6/7"),
        ((1, 0, -2), "z", -1, "2/√5"),
    ],
)
def test_a_component_is_a_reach_over_the_length(reach, axis, sign, factor):
    found_sign, found = component(Direction.in_space(point(*reach)), axis, ORDER)
    assert (found_sign, text(found)) == (sign, factor)


def test_a_direction_along_an_axis_or_across_it_needs_no_factor():
    assert component(Direction.in_space(point(0, 0, -5)), "z", ORDER) == (-1, None)
    assert component(Direction.in_space(point(1, 0, -2)), "y", ORDER) is None
    assert component(Direction.at_angle(exact(30)), "z", ORDER) is None
