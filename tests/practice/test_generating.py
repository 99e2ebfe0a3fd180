import pytest

from tests.support.solving import solved
from tutor.practice.curriculum import all_skills, subjects
from tutor.practice.generating import Recipe, generated, recipe_for


@pytest.mark.parametrize("level", subjects()["beam"])
def test_beams_have_friendly_numbers_that_keep_mistakes_apart(level):
    beams = [generated(Recipe("beam", level, seed)) for seed in range(6)]
    assert len({str(beam) for beam in beams}) > 4
    for beam in beams:
        answers = solved(beam).answers
        assert all(
            (2 * v.rational).denominator == 1
            for parts in answers["reactions"].values()
            for v in parts.values()
        )
        assert all((segment["to"] - segment["from"]).rational > 1 for segment in answers["segments"])
        assert all(load.get("at") != beam["length"] / 2 for load in beam["loads"])


def test_no_force_is_at_45_degrees():
    entries = [force for seed in range(20) for force in generated(Recipe("forces", 2, seed))["forces"]]
    assert all(force["direction"] % 45 for force in entries)


@pytest.mark.parametrize(
    ("weakest", "topic", "levels"),
    [("components", "forces", {1}), ("member_forces", "frame", {1}), ("resultants", "beam", {3, 5})],
)
def test_the_weakest_skill_chooses_the_problem(weakest, topic, levels):
    recipe = recipe_for(
        {skill.id: 0.9 for skill in all_skills()} | {weakest: 0.1}, None, None, 0, is_sketch=False
    )
    assert recipe.topic == topic
    assert recipe.level in levels


def test_a_beginner_starts_with_one_force():
    assert recipe_for({}, None, None, 0, is_sketch=False) == ("beam", 1, 0)
