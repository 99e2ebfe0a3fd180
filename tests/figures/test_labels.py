import random
from itertools import combinations

import pytest

from tests.support.awkward import AWKWARD
from tests.support.beams import random_beam
from tests.support.bundled import NAMES, trace_named
from tests.support.frames import random_forces, random_frame
from tests.support.seeds import few_of, seeds
from tests.support.solving import simple, solved
from tutor.trace.drawing import Area, Arrow, Box, Label, Stroke
from tutor.writers.compose import compose
from tutor.writers.document import Figure
from tutor.writers.maths.as_text import TextMath
from tutor.writers.paper import paper_medium
from tutor.writers.terminal import Screen


def figures_of(document):
    return [block for page in document.pages for block in page.blocks if isinstance(block, Figure)]


def drawings(trace):
    """Each figure on paper and in two terminals."""
    document = compose(trace)
    screens = [Screen(document.answer_mark, width, "utf-8") for width in (80, 50)]
    return [
        (figure.on(medium), medium)
        for figure in figures_of(document)
        for medium in (
            paper_medium(figure.printer),
            *(screen.medium_for(figure.printer)[0] for screen in screens),
        )
    ]


def of_kind(drawing, kind):
    return [part for part in drawing.primitives if isinstance(part, kind)]


def assert_legible(trace):
    for drawing, medium in drawings(trace):
        boxes = [label.box for label in of_kind(drawing, Label)]
        assert boxes
        assert not [pair for pair in combinations(boxes, 2) if pair[0].meets(pair[1])]
        assert all(box.left >= -0.5 and box.right <= medium.width - 0.5 for box in boxes)
        upright = [arrow for arrow in of_kind(drawing, Arrow) if arrow.tail.x == arrow.tip.x]
        shafts = [Box(a.tip.x, min(a.tip.y, a.tail.y), a.tip.x, max(a.tip.y, a.tail.y)) for a in upright]
        assert not [box for box in boxes if any(map(box.meets, shafts))]


@pytest.mark.parametrize("name", few_of(NAMES, every=9))
def test_labels_are_clear_and_on_the_page(name):
    assert_legible(trace_named(name))


@pytest.mark.parametrize("seed", seeds(12))
def test_labels_of_random_beams_are_clear_and_on_the_page(seed):
    assert_legible(solved(random_beam(random.Random(seed), decimals=seed % 2, most_loads=7)))


def test_twelve_loads_side_by_side_each_keep_their_label():
    trace = solved(simple("10 m", *({"force": f"{101 + n} kN", "at": 4 + n / 100} for n in range(12))))
    assert_legible(trace)
    printer = figures_of(compose(trace))[0].printer
    for drawing, _ in drawings(trace)[:3]:
        texts = {TextMath().line(printer.caption(label.caption)) for label in of_kind(drawing, Label)}
        assert {f"{101 + n} kN" for n in range(12)} <= texts


@pytest.mark.parametrize(("side", "sign"), [("compression", 1), ("tension", -1)])
def test_a_sagging_moment_is_drawn_on_the_side_asked_for(side, sign):
    for drawing, _ in drawings(solved(simple(4, {"force": 6, "at": 1}, moment_side=side)))[-3:]:
        shear, moment = of_kind(drawing, Area)
        assert shear.curve[0].y > shear.base
        assert all((spot.y - moment.base) * sign >= 0 for spot in moment.curve)
        assert any(spot.y != moment.base for spot in moment.curve)


def test_diagrams_label_their_key_values():
    trace = trace_named("partial-uniform-load")
    printer = figures_of(compose(trace))[0].printer
    for drawing, _ in drawings(trace)[-3:]:
        texts = {TextMath().line(printer.caption(label.caption)) for label in of_kind(drawing, Label)}
        assert {"40", "−60", "280", "360", "180", "7", "11", "17", "V (lb)", "M (lb·ft)"} <= texts


@pytest.mark.parametrize("seed", seeds(6, 2))
def test_labels_of_random_frames_and_forces_are_clear_and_on_the_page(seed):
    assert_legible(solved(random_frame(random.Random(seed))))
    assert_legible(solved(random_forces(random.Random(seed))))


@pytest.mark.parametrize(("side", "is_above"), [("compression", True), ("tension", False)])
def test_a_frames_moment_is_drawn_on_the_side_asked_for(side, is_above):
    frame = AWKWARD["level-member"] | {"moment_side": side}
    for drawing, _ in drawings(solved(frame))[-3:]:
        (shade,) = (stroke for stroke in of_kind(drawing, Stroke) if stroke.style == "shade")
        assert (sum(spot.y for spot in shade.points) > 0) == is_above
