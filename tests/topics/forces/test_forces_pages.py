"""Forces are printed as a book prints them."""

import tutor
from tests.support.solving import solved
from tutor.trace.steps import Check, Isolate

EYEBOLT = {
    "kind": "forces",
    "forces": [
        {"force": "450 N", "direction": "35 deg"},
        {"force": "325 N", "direction": [-5, 12]},
        {"force": "610 N", "direction": "255 deg"},
    ],
}
PLATE = {
    "kind": "forces",
    "supports": [{"type": "pin", "at": [0, 0]}, {"type": "link", "at": [2.4, 0.9], "direction": [-2.4, 1.3]}],
    "forces": [
        {"force": "85 kg", "direction": "down", "at": [1.5, 0]},
        {"force": "350 N", "direction": "-50 deg", "at": [3.1, 0.4]},
        {"force": "90 N", "direction": "left", "at": [2, 0.5]},
    ],
}
ON_LINKS = {
    "kind": "forces",
    "supports": [
        {"type": "link", "at": [at, 0], "direction": line}
        for at, line in ((0, 60), (2.4, [-1.5, 2]), (3.5, "up"))
    ],
    "forces": [{"force": 4.2, "direction": "down", "at": [1.5, 0]}],
}


def printed(problem, **choices):
    return tutor.render(tutor.solve(tutor.load(problem)), width=400, **choices)


def test_a_resultant_has_its_components_in_place_and_its_formulas_in_letters():
    text = " ".join(printed(EYEBOLT, style="manual").split())
    assert "ΣFx = (450 N) cos 35° − (325 N)(5/13) − (610 N) cos 75°" in text
    assert "R = √(R_x² + R_y²) = √((85.74 N)² + (−31.11 N)²) = 91.2 N" in text
    assert "θ = 360° − α = 360° − 19.94°" in text


def test_further_sketches_and_each_component_wait_for_more_detail():
    for words in ("Resolve each force", "tip to tail"):
        assert words not in printed(EYEBOLT, style="manual")
        assert words in printed(EYEBOLT, detail="full")
    assert "Resolve" in printed(EYEBOLT | {"find": "components of F1"})


def test_a_student_may_still_find_what_the_page_leaves_out():
    solution = tutor.solve(tutor.load(EYEBOLT))
    assert tutor.check(solution, "F1x = 368.6")
    assert tutor.check(solution, "F1x = 258.1").mistakes == ["sin-for-cos"]
    assert tutor.check(tutor.solve(tutor.load("lamp-on-two-cables")), "T1*4/5 + T2*sin(30) - W = 0")


def test_a_mass_is_shown_as_given_and_then_weighed():
    trace = solved(PLATE)
    assert trace.opening.body.actions[0].size.text == "85 kg"
    assert "F₁ = mg = (85 kg)(9.81 m/s²)" in printed(PLATE, style="manual")


def test_a_body_has_an_outline_through_its_outer_points():
    assert len(solved(PLATE).opening.body.scene.outline) == 4
    scene = solved(ON_LINKS).opening.body.scene
    assert (len(scene.bars), scene.outline) == (1, ())


def test_a_centre_where_two_links_meet_is_derived_and_drawn():
    assert "d_D = 2.4(2/1.5)/(tan 60° + 2/1.5) = 1.044" in printed(ON_LINKS)
    body = next(step.body for step in solved(ON_LINKS).steps() if isinstance(step, Isolate))
    assert "D" in [mark.name for mark in body.scene.marks]
    assert len(body.scene.guides) == 2


def test_the_check_uses_only_a_new_equation():
    (check,) = (step for step in solved(PLATE).steps() if isinstance(step, Check))
    assert [equation.about for equation in check.equations] == ["B"]


def test_a_particle_needs_no_letter():
    assert not solved("lamp-on-two-cables").opening.body.scene.marks
