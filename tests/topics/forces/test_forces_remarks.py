"""What a page of forces says and draws beside its equations."""

import pytest

import tutor
from tests.support.solving import solved
from tutor.algebra.vectors import Point


def printed(problem):
    return " ".join(tutor.render(tutor.solve(tutor.load({"kind": "forces", **problem})), width=400).split())


@pytest.mark.parametrize(("x", "y"), [(-3, -4), (0, 7), (5, 0), (2.3, -1.9)])
def test_the_resultant_is_drawn_where_it_has_the_whole_moment(x, y):
    forces = [{"x": x, "y": y, "at": [-2, 3]}, {"couple": 5, "direction": "cw"}]
    trace = solved({"kind": "forces", "forces": forces})
    (picture,) = (step for step in trace.steps() if step.kind == "depict")
    (force,) = picture.body.actions
    parts = Point(force.direction.x * force.size.value, force.direction.y * force.size.value)
    moment = force.at.x * parts.y - force.at.y * parts.x
    assert float(moment.evaluate({})) == pytest.approx(-2 * y - 3 * x - 5)
    assert [float(part.evaluate({})) for part in parts.in_plane] == pytest.approx([x, y])


def test_a_root_that_makes_a_cable_push_is_pointed_out():
    forces = [
        {"force": 340, "direction": "theta"},
        {"name": "T", "force": "unknown", "direction": "left"},
        {"force": 170, "direction": "down"},
    ]
    text = printed({"forces": forces, "solve_for": "theta"})
    assert "At 150°, T must act opposite to the way drawn" in text
    assert "At 30°" not in text


def test_a_lettered_moment_centre_needs_no_coordinates():
    forces = [
        {"force": "P", "direction": "down", "at": [-2, 0]},
        {"force": 8, "direction": "down", "at": [5, 0]},
    ]
    text = printed({"supports": [{"type": "pin", "at": [0, 0]}], "forces": forces, "solve_for": "P"})
    assert "The moments about A must add up to zero." in text
    assert "is the point" not in text


def test_the_check_names_its_moment_centre():
    supports = [{"type": "pin", "at": [0, 0]}, {"type": "link", "at": [4, 0], "direction": [-4, 3]}]
    text = printed({"supports": supports, "forces": [{"force": 6, "direction": "down", "at": [3, 0]}]})
    assert "Check by taking moments about B." in text
