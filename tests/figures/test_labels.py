import random

import pytest

from tests.figures.media import (
    MEDIUM_COUNT,
    assert_clear,
    boxes_by_text,
    drawings,
    figures_of,
    of_kind,
    papers,
)
from tests.support.awkward import AWKWARD
from tests.support.beams import random_beam
from tests.support.bundled import NAMES, trace_named
from tests.support.frames import random_forces, random_frame
from tests.support.seeds import few_of, seeds
from tests.support.solving import beam, simple, solved
from tests.support.untidy import UNTIDY_KINDS, untidy
from tutor.trace.drawing import Area, Label, Stroke
from tutor.writers.compose import compose
from tutor.writers.maths.as_text import TextMath


def assert_legible(trace):
    for drawing, medium in drawings(trace):
        assert_clear(drawing, medium)


@pytest.mark.parametrize("name", few_of(NAMES, every=20))
def test_labels_are_clear_and_on_the_page(name):
    assert_legible(trace_named(name))


@pytest.mark.parametrize("seed", seeds(12))
def test_labels_of_random_beams_are_clear_and_on_the_page(seed):
    assert_legible(solved(random_beam(random.Random(seed), decimals=seed % 2, most_loads=7)))


def test_twelve_loads_side_by_side_each_keep_their_label():
    trace = solved(simple("10 m", *({"force": f"{101 + n} kN", "at": 4 + n / 100} for n in range(12))))
    assert_legible(trace)
    printer = figures_of(compose(trace))[0].printer
    for drawing, _ in drawings(trace)[:MEDIUM_COUNT]:
        texts = {TextMath().line(printer.caption(label.caption)) for label in of_kind(drawing, Label)}
        assert {f"{101 + n} kN" for n in range(12)} <= texts


@pytest.mark.parametrize(("side", "sign"), [("compression", 1), ("tension", -1)])
def test_a_sagging_moment_is_drawn_on_the_side_asked_for(side, sign):
    for drawing, _ in drawings(solved(simple(4, {"force": 6, "at": 1}, moment_side=side)))[-MEDIUM_COUNT:]:
        shear, moment = of_kind(drawing, Area)
        assert shear.curve[0].y > shear.base
        assert all((spot.y - moment.base) * sign >= 0 for spot in moment.curve)
        assert any(spot.y != moment.base for spot in moment.curve)


def test_diagrams_label_their_key_values():
    trace = trace_named("partial-uniform-load")
    printer = figures_of(compose(trace))[0].printer
    for drawing, _ in drawings(trace)[-MEDIUM_COUNT:]:
        texts = {TextMath().line(printer.caption(label.caption)) for label in of_kind(drawing, Label)}
        assert {"40", "−60", "280", "360", "180", "7", "11", "17", "V (lb)", "M (lb·ft)"} <= texts


@pytest.mark.parametrize("seed", seeds(6, 2))
def test_labels_of_random_frames_and_forces_are_clear_and_on_the_page(seed):
    assert_legible(solved(random_frame(random.Random(seed))))
    assert_legible(solved(random_forces(random.Random(seed))))


@pytest.mark.parametrize(("side", "is_above"), [("compression", True), ("tension", False)])
def test_a_frames_moment_is_drawn_on_the_side_asked_for(side, is_above):
    frame = AWKWARD["level-member"] | {"moment_side": side}
    for drawing, _ in drawings(solved(frame))[-MEDIUM_COUNT:]:
        (shade,) = (stroke for stroke in of_kind(drawing, Stroke) if stroke.style == "shade")
        assert (sum(spot.y for spot in shade.points) > 0) == is_above


@pytest.mark.parametrize("kind", few_of(list(UNTIDY_KINDS), every=5))
@pytest.mark.parametrize("seed", seeds(3, 1))
def test_labels_of_untidy_problems_are_clear_and_on_the_page(kind, seed):
    assert_legible(solved(untidy(kind, seed)))


def test_close_values_on_a_diagram_keep_their_order():
    loads = {"force": "36 kN", "at": 4.2}, {"distributed": "9 kN/m", "from": 3.7, "to": 11.8}
    figure = figures_of(compose(solved(beam("13.4 m", [("fixed", 0)], *loads))))[-1]
    for paper in papers(figure.printer):
        boxes = boxes_by_text(figure.on(paper), figure.printer)
        assert boxes["−313"].centre.x < boxes["−260"].centre.x
        assert boxes["B"].centre.x < boxes["C"].centre.x
