"""Pictures that a topic composes itself."""

from dataclasses import replace
from math import dist

import pytest

from tests.figures.media import assert_clear, boxes_by_text, media, of_kind
from tutor.algebra.exact import Exact
from tutor.algebra.order import Order
from tutor.algebra.units import FORCE, LENGTH
from tutor.figures.illustrations import draw_illustration
from tutor.figures.symbols import on_paper
from tutor.model.problem import Notation
from tutor.publish.by_name import ByName
from tutor.trace.body import FreeBody
from tutor.trace.drawing import Area, Arrow, Stroke
from tutor.trace.formula import Name, Quantity
from tutor.trace.illustration import (
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Graph,
    GraphCurve,
    Illustration,
    Line,
    Tag,
    View,
    arc_of,
    rectangle_of,
)
from tutor.trace.reasons import Reason, Subject
from tutor.trace.scene import Scene
from tutor.trace.steps import Isolate
from tutor.writers.maths.formulas import Printer

PRINTER = Printer(Notation(), Order())
MEDIA = media(PRINTER)
PAPER = MEDIA[0]
PLATE = Face(rectangle_of(0, 0, 4, 2))
PULL = Name("T", dimension=FORCE)


def drawn(medium, *views):
    return draw_illustration(Illustration(Subject(), views), medium)


def plate(name):
    width = DimensionLine((0, 0), (4, 0), (Quantity(Exact.of(4), LENGTH),))
    return View((PLATE, width, Tag((4, 2), name), ForceArrow((4, 1), (1, 0), (PULL,))), 0.5)


@pytest.mark.parametrize("medium", MEDIA)
def test_every_view_is_labelled_and_none_overlaps_another(medium):
    drawing = drawn(medium, plate("A"), plate("B"), plate("C"))
    assert_clear(drawing, medium)
    assert {"A", "B", "C", "T", "4"} <= boxes_by_text(drawing, PRINTER).keys()


def test_views_stand_side_by_side_only_where_they_fit():
    wide, narrow = (boxes_by_text(drawn(medium, plate("A"), plate("B")), PRINTER) for medium in MEDIA[2:])
    assert wide["A"].top == wide["B"].top
    assert narrow["A"].bottom > narrow["B"].top


@pytest.mark.parametrize("medium", MEDIA)
@pytest.mark.parametrize("pushes", [True, False])
def test_an_arrow_points_its_way_whichever_end_is_at_its_place(medium, pushes):
    drawing = drawn(medium, View((PLATE, ForceArrow((2, 2), (0, -1), (PULL,), pushes=pushes))))
    (arrow,) = of_kind(drawing, Arrow)
    top = max(spot.y for stroke in of_kind(drawing, Stroke) for spot in stroke.points)
    assert arrow.tip.y < arrow.tail.y
    assert (arrow.tail.y > top) == pushes


def test_a_level_circle_is_an_ellipse_with_a_level_axis_and_z_is_up():
    drawing = drawn(PAPER, View((Line(arc_of((0, 0, 0), 1)), Line(((0, 0, 0), (0, 0, 1))))))
    ring, post = (stroke.points for stroke in of_kind(drawing, Stroke))
    furthest = max(ring, key=lambda spot: dist(spot, post[0]))
    assert furthest.y == pytest.approx(post[0].y, abs=0.5)
    assert post[0].x == post[1].x
    assert post[0].y < post[1].y


def test_a_face_covers_the_lines_before_it():
    drawing = drawn(PAPER, View((Line(((0, 1), (4, 1))), replace(PLATE, fill="tint", is_outlined=False))))
    assert [type(part) for part in on_paper(drawing)] == [Stroke, Area]


@pytest.mark.parametrize("medium", MEDIA)
def test_a_crowded_field_loses_arrows(medium):
    field = ArrowField(tuple(((index / 50, 2), (0, -1)) for index in range(201)))
    tips = [arrow.tip.x for arrow in of_kind(drawn(medium, View((PLATE, field))), Arrow)]
    assert 5 < len(tips) < 40


@pytest.mark.parametrize("medium", MEDIA)
def test_a_graph_has_positive_values_above_its_axis(medium):
    keys = (0, -2, Quantity(Exact.of(-2))), (1, 3, Quantity(Exact.of(3)))
    graph = Graph(Name("s"), (GraphCurve(PULL, ((0, -2), (1, 3)), keys),))
    boxes = boxes_by_text(drawn(medium, graph), PRINTER)
    assert boxes["−2"].top <= boxes["s"].centre.y <= boxes["3"].bottom


def test_a_handout_leaves_a_result_only_its_name():
    found = PULL.valued(Exact.of(7))
    view = View((ForceArrow((0, 0), (1, 0), (PULL, found)), Tag((0, 0), label=(found,))))
    step = Isolate(Reason(), FreeBody(scene=Scene(illustration=Illustration(Subject(), (view,)))))
    (shown,) = ByName({PULL}).step(step).body.scene.illustration.views
    assert [part.label for part in shown.parts] == [(PULL,), (PULL,)]
