import random

import pytest

from tests.figures.media import boxes_by_text, figures_of, media, of_kind, papers
from tests.support.seeds import seeds
from tests.support.solving import simple, solved
from tutor.trace.drawing import Arrow, Label
from tutor.writers.compose import compose


def texts_on_paper(keys, index=0):
    figure = figures_of(compose(solved(keys)))[index]
    return [set(boxes_by_text(figure.on(paper), figure.printer)) for paper in papers(figure.printer)]


def loaded(direction):
    spread = {"distributed": "4.35 kN/m", "from": 0, "to": 8.4}
    return simple("8.4 m", spread, {"force": "7.25 kN", "at": 3.3, "direction": direction})


@pytest.mark.parametrize(
    ("direction", "shown"),
    [
        ("235 deg", {"55°"}),
        ("-1 deg", {"1°"}),
        ("277.5 deg", {"82.5°"}),
        ("S25W", {"25°"}),
        ([1.5, -2], {"3", "4"}),
        ([-12, -5], {"12", "5"}),
        ([2.2, -1.5], {"2.2", "1.5"}),
    ],
)
def test_a_force_among_the_arrows_of_a_load_shows_its_slope_as_given(direction, shown):
    for texts in texts_on_paper(loaded(direction)):
        assert shown | {"7.25 kN"} <= texts


def test_a_free_body_shows_the_angle_that_its_equations_use():
    for texts in texts_on_paper(loaded([2.2, -1.5]), 1):
        assert any(text.startswith("34.") and text.endswith("°") for text in texts)
        assert "2.2" not in texts


@pytest.mark.parametrize("direction", ["-theta", "180 deg + theta", "270 deg - theta"])
def test_an_angle_in_symbols_is_marked_from_the_axis_that_it_was_given_from(direction):
    for texts in texts_on_paper(simple("L", {"force": "P", "at": "L/3", "direction": direction})):
        assert "θ" in texts


@pytest.mark.parametrize(
    ("support", "shown"),
    [
        ({"type": "roller", "surface": "20 deg"}, {"20°"}),
        ({"type": "link", "direction": [-4, 3]}, {"3", "4"}),
    ],
)
def test_a_sloping_support_shows_its_slope(support, shown):
    keys = loaded("down") | {"supports": [{"type": "pin", "at": 0}, support | {"at": 6.1}]}
    for texts in texts_on_paper(keys):
        assert shown <= texts


def test_a_terminal_gives_an_untidy_slope_in_its_label_with_no_invented_numbers():
    figure = figures_of(compose(solved(loaded([2.25, -1.3]))))[0]
    assert "7.25 kN ∠1.3:2.25" in boxes_by_text(figure.on(media(figure.printer)[2]), figure.printer)


@pytest.mark.parametrize("seed", seeds(20, 2))
def test_each_of_many_forces_at_a_point_has_its_angle(seed):
    chance = random.Random(seed)
    tilts = chance.sample(range(5, 86), chance.randint(3, 7))
    directions = [chance.choice((tilt, 180 - tilt, 180 + tilt, -tilt)) for tilt in tilts]
    forces = [{"force": "325 N", "direction": f"{degrees} deg"} for degrees in directions]
    for texts in texts_on_paper({"kind": "forces", "forces": forces}):
        assert {f"{tilt}°" for tilt in tilts} <= texts


def test_a_resultant_keeps_off_a_point_load():
    keys = simple("6 m", {"distributed": "2 kN/m", "from": 0, "to": 6}, {"force": "5 kN", "at": 3})
    figure = figures_of(compose(solved(keys)))[1]
    for medium in media(figure.printer):
        arrows = {arrow.ink: arrow for arrow in of_kind(figure.on(medium), Arrow) if not arrow.light}
        assert arrows["resultant"].tip.x == arrows["load"].tip.x
        assert arrows["resultant"].tail.y < 0 < arrows["load"].tip.y
        assert any(label.ink == "resultant" for label in of_kind(figure.on(medium), Label))
