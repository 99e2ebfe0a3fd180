"""Walking back from a beam's results to the working that they need."""

import random

import pytest

from tests.support.beams import random_beam
from tests.support.formula_text import text
from tests.support.seeds import seeds
from tests.support.solving import beam, cantilever, reasons, simple, solved
from tutor.trace.dependencies import Dependencies
from tutor.trace.roles import REACTION, REACTION_COUPLE
from tutor.trace.steps import Cut, Isolate, Working

PART_LOADED = simple(10, {"distributed": 3, "from": 0, "to": 4}, {"force": 5, "at": 7}, keep="left")
METHODS = ("sections", "areas", "singularity")


class Walk:
    def __init__(self, problem):
        self.trace = solved(problem)
        self.graph = Dependencies(self.trace)
        self.asked = self.trace.asked

    def segment(self, index, letter):
        return self.asked["segments"][index][letter]

    def named(self, printed):
        """The first of that name."""
        return next(name for name in self.trace.results if text(name) == printed)

    def sources(self, name):
        return {text(source) for source in self.graph.sources(name)}

    def behind(self, name):
        return {text(source) for source in self.graph.behind([name]) if source is not name}

    def cuts_behind(self, name):
        return [
            step.reason.interval.start for step in self.graph.steps_behind([name]) if isinstance(step, Cut)
        ]


def test_a_reaction_needs_the_whole_beam_and_no_cut():
    walk = Walk(PART_LOADED)
    reaction = walk.named("R_B")
    assert walk.behind(reaction) == {"F₁", "x₁"}
    assert reasons(walk.graph.steps_behind([reaction])) == [
        "rectangle",
        "whole_beam",
        "whole_beam",
        "reactions",
    ]
    assert walk.sources(walk.named("R_A")) == {"F₁", "R_B"}


def test_the_second_segment_needs_the_reactions_its_resultants_and_only_its_own_cut():
    walk = Walk(PART_LOADED)
    moment = walk.segment(1, "M")
    assert walk.sources(moment) == {"R_A", "F₁", "x₁"}
    assert walk.behind(moment) == {"R_A", "R_B", "F₁", "x₁"}
    steps = walk.graph.steps_behind([moment])
    assert reasons(steps) == [
        "rectangle",
        "whole_beam",
        "whole_beam",
        "reactions",
        "segment",
        "left_of_cut",
        "cut",
        "cut",
    ]
    assert walk.cuts_behind(moment) == [4]
    assert moment in steps[-1].found


def test_the_part_on_the_right_needs_only_its_own_reaction():
    walk = Walk(PART_LOADED | {"keep": "simpler"})
    assert walk.sources(walk.segment(2, "M")) == {"R_B"}


def test_a_force_sum_needs_a_resultant_but_not_its_position():
    walk = Walk(PART_LOADED)
    assert walk.sources(walk.segment(1, "V")) == {"R_A", "F₁"}
    assert walk.sources(walk.segment(0, "V")) == {"R_A", "F₂"}
    assert walk.sources(walk.segment(0, "M")) == {"R_A", "F₂", "d₂"}


def test_a_resultant_over_the_moment_centre_had_to_be_placed_there():
    walk = Walk(beam(6, [("pin", 2), ("roller", 6)], {"distributed": 3, "to": 4}, {"force": 8, "at": 5}))
    assert walk.sources(walk.named("R_B")) == {"x₁"}


def test_two_triangles_rest_on_where_the_load_is_zero():
    walk = Walk(simple(6, {"distributed": [4, -2]}))
    for name in ("F₁", "x₁", "F₂", "x₂"):
        assert walk.sources(walk.named(name)) == {"x₀"}


def test_a_triangle_at_the_cut_rests_on_the_slope_and_the_intensity():
    walk = Walk(cantilever(6, {"distributed": [0, 3]}, keep="left"))
    assert walk.behind(walk.segment(0, "V")) == {"R_A", "F₁", "F₂", "w(x)", "k"}


@pytest.mark.parametrize("intensity", ["x**2", "-x**2", "(x - 3)**3", "-(x - 3)**3"])
def test_a_curved_load_is_found_whichever_way_its_resultant_acts(intensity):
    walk = Walk(cantilever(4, {"distributed": intensity}))
    assert {"F₁", "C₁"} <= walk.behind(walk.named("M_A")) | walk.behind(walk.named("R_A"))
    assert "C₁" in walk.behind(walk.named("M_A"))
    assert {"C₂", "F₂"} <= walk.behind(walk.segment(0, "M"))


def test_a_hinge_brings_its_own_cut():
    walk = Walk(beam(8, [("fixed", 0), ("roller", 8)], {"force": 6, "at": 6}, hinges=[4]))
    steps = walk.graph.steps_behind([walk.named("R_B")])
    assert [step.reason.id for step in steps if isinstance(step, Cut)] == ["hinge"]


def test_a_segment_built_on_the_one_before_needs_that_one():
    walk = Walk(simple(8, *({"force": 2, "at": x} for x in range(1, 8)), keep="left"))
    moment = walk.segment(5, "M")
    assert walk.graph.sources(moment) == [walk.segment(4, "M")]
    assert walk.cuts_behind(moment) == [4, 5]
    isolated = [step for step in walk.graph.steps_behind([moment]) if isinstance(step, Isolate)]
    assert reasons(isolated) == ["whole_beam", "left_of_cut", "left_of_cut"]


def test_a_segment_built_on_the_one_before_needs_the_reaction_that_it_adds():
    walk = Walk(
        beam(
            8, [("pin", 0), ("roller", 6)], *({"force": 2, "at": x} for x in (1, 2, 3, 4, 5, 8)), keep="left"
        )
    )
    assert walk.graph.sources(walk.segment(6, "V")) == [walk.segment(5, "V"), walk.named("R_B")]


@pytest.mark.parametrize("method", METHODS)
def test_a_reaction_of_zero_is_still_needed(method):
    walk = Walk(
        beam(
            6,
            [("pin", 0), ("roller", 4)],
            {"force": 5, "at": 4},
            {"force": 2, "at": 6},
            {"force": 2, "at": 2},
            method=method,
        )
    )
    assert walk.trace.answers["reactions"]["A"]["y"] == 0
    for letter in "VM":
        assert "R_A" in walk.behind(walk.segment(0, letter))


@pytest.mark.parametrize("method", METHODS)
def test_a_reaction_of_one_is_needed_though_it_may_not_be_written(method):
    walk = Walk(simple(4, {"force": 2, "at": 2}, method=method))
    assert "R_A" in walk.behind(walk.segment(1, "M"))


def test_by_areas_each_value_rests_on_the_one_before():
    walk = Walk("diagrams-by-areas")
    assert walk.sources(walk.named("V(0⁺)")) == {"R_A"}
    assert walk.sources(walk.named("V(4)")) == {"V(0⁺)"}
    assert walk.sources(walk.named("V(8⁺)")) == {"V(4)", "R_B"}
    assert walk.sources(walk.named("M(6⁻)")) == {"M(4)", "V(4)"}
    assert {"b₁", "M(7/3)"} <= walk.sources(walk.named("M(4)"))
    assert walk.cuts_behind(walk.segment(3, "M")) == []


def test_by_brackets_a_segment_rests_on_the_expression_for_the_whole_span():
    walk = Walk({**PART_LOADED, "method": "singularity"})
    steps = walk.graph.steps_behind([walk.segment(2, "M")])
    assert reasons(steps) == ["rectangle", "whole_beam", "whole_beam", "reactions", "brackets", "brackets"]


def test_a_peak_rests_on_the_root_of_the_shear():
    walk = Walk(PART_LOADED)
    (root,) = walk.asked["zero_shear"]
    assert walk.graph.sources(root) == [walk.segment(0, "V")]
    assert walk.cuts_behind(root) == [0]
    assert walk.asked["extremes"]["M"]["at"] is root
    peak = walk.named("M(3.7)")
    assert walk.graph.sources(peak) == [walk.segment(0, "M"), root]
    compared = walk.graph.sources(walk.asked["extremes"]["M"]["value"])
    assert {peak, walk.named("M(4)"), *(walk.segment(index, "M") for index in range(3))} <= set(compared)
    assert walk.named("V(4)") not in compared


def test_the_greatest_deflection_rests_on_where_the_slope_is_zero():
    walk = Walk(simple(4, {"distributed": 3}, EI=200, find="deflection"))
    greatest = walk.asked["extremes"]["deflection"]
    assert walk.graph.sources(greatest["at"]) == [walk.segment(0, "slope")]
    assert walk.graph.sources(walk.named("v(2)")) == [walk.segment(0, "deflection"), greatest["at"]]
    assert walk.named("v(2)") in walk.graph.sources(greatest["value"])


def test_a_redundant_rests_on_its_gaps():
    walk = Walk("propped-cantilever")
    assert walk.sources(walk.asked["reactions"]["B"]["y"]) == {"δ₁₀", "δ₁₁"}


def test_an_end_shear_rests_on_the_end_moments():
    walk = Walk("frame-without-sway")
    assert walk.sources(walk.named("V_AB")) == {"M_AB", "M_BA"}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", seeds(40))
def test_every_reaction_left_of_a_cut_is_behind_its_internal_forces(seed, method):
    problem = random_beam(random.Random(seed), inclined=False) | {"method": method, "keep": "left"}
    walk = Walk(problem)
    places = {support.name: support.at.x for support in walk.trace.problem.supports}
    reactions = [
        name for name in walk.trace.results if name.role in (REACTION, REACTION_COUPLE) and name.axis != "x"
    ]
    sign = walk.trace.problem.order.sign
    for segment in walk.asked["segments"]:
        left = {name for name in reactions if sign(segment["to"].value - places[name.place[0]]) > 0}
        assert left <= walk.graph.behind([segment["M"]])
        found = {
            name
            for step in walk.graph.steps_behind([segment["M"]])
            if isinstance(step, Working)
            for name in step.found
        }
        assert {*left, segment["M"]} <= found
