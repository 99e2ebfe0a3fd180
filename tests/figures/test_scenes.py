from itertools import combinations
from math import dist

import pytest

from tests.figures.media import assert_clear, boxes_by_text, figures_of, media, of_kind, papers
from tests.figures.scenes import BODIES, PROBLEM, TRACE
from tests.support.bundled import trace_named
from tests.support.solving import simple, solved
from tutor.figures.bodies import draw_body
from tutor.figures.geometry import cross, offset, way_from
from tutor.trace.drawing import Label, Measure, Stroke
from tutor.writers.compose import compose

PRINTER = figures_of(compose(TRACE))[0].printer
PAPERS = papers(PRINTER)


def drawn(name, medium):
    return draw_body(BODIES[name], PROBLEM.order, medium)


def strokes(drawing, style):
    return [stroke for stroke in of_kind(drawing, Stroke) if stroke.style == style]


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("a-frame", {"1 m", "1.5 m", "5 m", "6 m", "2 m", "4 m", "θ = 53.13°"}),
        ("column", {"A", "B", "4 m"}),
        ("stepped-beam", {"EI = 2", "EI = 1"}),
        ("joint", {"x′", "y′"}),
        ("tee", {"12 m", "2 m", "1 m", "15 m"}),
        ("pipe", {"D = 4.5 m", "d = 4 m"}),
        ("plate", {"6 kN", "6 m"}),
    ],
)
def test_all_that_a_scene_holds_is_labelled_on_every_medium(name, shown):
    for medium in media(PRINTER):
        drawing = drawn(name, medium)
        assert_clear(drawing, medium)
        assert shown <= set(boxes_by_text(drawing, PRINTER))


@pytest.mark.parametrize("paper", PAPERS)
def test_lengths_along_a_rafter_lie_parallel_to_it_on_one_line(paper):
    drawing = drawn("a-frame", paper)
    rafter = strokes(drawing, "member")[0].points
    way = way_from(*rafter)
    first, second = (
        it for it in of_kind(drawing, Measure) if abs(cross(way, offset(it.start, it.end))) < 1e-3
    )
    assert first.end == second.start
    assert dist(second.start, second.end) == pytest.approx(dist(*rafter) * 1.5 / 5)


@pytest.mark.parametrize("paper", PAPERS)
def test_a_tie_is_not_merged_with_the_legs(paper):
    drawing = drawn("a-frame", paper)
    assert (len(strokes(drawing, "member")), len(strokes(drawing, "bar"))) == (2, 1)


@pytest.mark.parametrize("paper", PAPERS)
def test_the_stiffer_stretch_is_deeper(paper):
    stiff, slender = strokes(drawn("stepped-beam", paper), "member")
    assert stiff.edge > 1.5 * slender.edge


@pytest.mark.parametrize("paper", PAPERS)
def test_an_extension_line_reaches_the_point_that_it_measures_to(paper):
    drawing = drawn("a-frame", paper)
    apex = strokes(drawing, "member")[0].points[1]
    level = [line for line in strokes(drawing, "thin") if all(spot.y == apex.y for spot in line.points)]
    assert min(dist(spot, apex) for line in level for spot in line.points) < 3


def test_tiny_stretches_keep_their_dimensions_in_order():
    keys = simple("9 m", *({"force": "2 kN", "at": at} for at in (4, 4.125, 4.4, 4.75, 5.2, 5.755)))
    figure = figures_of(compose(solved(keys)))[0]
    for paper in papers(figure.printer):
        boxes = boxes_by_text(figure.on(paper), figure.printer)
        centres = [boxes[f"{length} m"].centre.x for length in (4, 0.125, 0.275, 0.35, 0.45, 0.555, 3.245)]
        assert centres == sorted(centres)


def is_braced(drawing):
    """With its forces on it, and both of its diagonals in place."""
    return strokes(drawing, "strut") and len(strokes(drawing, "strut") + strokes(drawing, "bar")) == 6


def test_no_force_is_written_where_diagonals_cross():
    figures = figures_of(compose(trace_named("cross-braced-panel")))
    for paper in papers(figures[0].printer):
        noted = [it for it in (figure.on(paper) for figure in figures) if is_braced(it)]
        assert noted
        for drawing in noted:
            ends = [
                spot
                for style in ("bar", "strut", "slack")
                for bar in strokes(drawing, style)
                for spot in bar.points
            ]
            x, y = ((min(values) + max(values)) / 2 for values in zip(*ends, strict=True))
            boxes = [label.box for label in of_kind(drawing, Label)]
            assert not [box for box in boxes if box.left < x < box.right and box.bottom < y < box.top]


@pytest.mark.parametrize("name", ["two-point-loads", "roof-truss", "portal-frame", "half-loaded-arch"])
def test_a_compact_figure_is_small_enough_to_stand_beside_its_working(name):
    figure = figures_of(compose(trace_named(name)))[1]
    left, bottom, right, top = figure.on(papers(figure.printer)[1]).bounds
    assert right - left <= 52
    assert top - bottom <= 32


def test_the_pieces_of_an_exploded_frame_have_room_for_their_arrows():
    figures = figures_of(compose(trace_named("asked-a-frame")))
    for paper in papers(figures[0].printer):
        names = ([it for it in of_kind(figure.on(paper), Label) if it.caption.name] for figure in figures)
        twins = [
            pair for labels in names for pair in combinations(labels, 2) if pair[0].caption == pair[1].caption
        ]
        assert twins
        assert all(dist(first.box.centre, second.box.centre) > 7 for first, second in twins)


@pytest.mark.parametrize("paper", PAPERS)
def test_an_extension_line_is_dashed_within_the_structure(paper):
    figure = figures_of(compose(trace_named("fink-truss")))[0]
    drawing = figure.on(paper)
    ends = [spot for bar in strokes(drawing, "bar") for spot in bar.points]
    apex, chord = max(ends, key=lambda spot: spot.y), min(spot.y for spot in ends)

    def under_apex(style):
        lines = (line.points for line in strokes(drawing, style))
        return [spot.y for line in lines for spot in line if all(abs(end.x - apex.x) < 1e-3 for end in line)]

    assert min(under_apex("guide")) > chord > max(under_apex("thin"))
