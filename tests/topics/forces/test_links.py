"""A link is in tension or compression, as it is drawn; and a lever's reactions follow from its root."""

import pytest

from tests.support.sheets import documents, sentences_of
from tests.support.solving import solved


def said(trace):
    return " ".join(sentences_of(documents(trace, "all")[1]))


@pytest.mark.parametrize("find", [{}, {"find": "force at B"}])
@pytest.mark.parametrize(
    ("direction", "state"),
    [
        ("up", "tension (T)"),
        ("down", "compression (C)"),
        ("left", "tension (T)"),
        ("right", "compression (C)"),
        ("140 deg", "tension (T)"),
        ("320 deg", "compression (C)"),
    ],
)
def test_a_link_that_holds_up_a_boom(direction, state, find):
    supports = [{"type": "pin", "at": [0, 0]}, {"type": "link", "at": [2, 1], "direction": direction}]
    load = {"force": 6, "direction": "down", "at": [4, 2]}
    assert f"is a {state}." in said(solved({"kind": "forces", "supports": supports, "forces": [load]} | find))


def test_a_level_link_keeps_clear_of_a_plate():
    supports = [{"type": "pin", "at": [0, 0]}, {"type": "link", "at": [0, 2], "direction": "right"}]
    load = {"force": 6, "direction": "down", "at": [4, 2]}
    trace = solved({"kind": "forces", "supports": supports, "forces": [load]})
    assert trace.opening.body.scene.supports[1].line.x == -1
    assert "is a tension (T)." in said(trace)


def test_reactions_are_not_left_in_terms_of_a_force_that_is_known():
    forces = [
        {"force": "P", "direction": "305 deg", "at": [-14, 3]},
        {"force": 86, "direction": "down", "at": [6, 0]},
    ]
    lever = {"kind": "forces", "supports": [{"type": "pin", "at": [0, 0]}], "forces": forces}
    words = said(solved(lever | {"solve_for": "P", "find": "force at A"}))
    assert "Solve for R_Ax and R_Ay, and put in the value of P." in words
    assert "in terms of P" not in words
