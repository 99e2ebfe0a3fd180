"""Thin, steep and crowded things keep their data, and each label stays by what it names."""

from math import dist

from tests.figures.media import assert_clear, boxes_by_text, figures_of, media, of_kind, papers
from tests.support.solving import solved
from tutor.figures.geometry import distance_to_line, is_inside
from tutor.trace.drawing import Arrow, Label, Stroke
from tutor.writers.compose import compose


def figures(problem):
    return figures_of(compose(solved(problem)))


def section(*rectangles):
    parts = [{"shape": "rectangle", "width": b, "height": h, "at": at} for b, h, at in rectangles]
    return {"kind": "section", "parts": parts}


def frame(joints, members, supports, loads, **more):
    return {
        "kind": "frame",
        "joints": joints,
        "members": members,
        "supports": supports,
        "loads": loads,
    } | more


def test_thin_walls_keep_their_sizes_on_every_medium():
    girder = section((175, 14, [-87.5, 0]), (9, 230, [-4.5, 14]), (115, 12, [-57.5, 244]))
    pierced = girder | {
        "parts": [*girder["parts"], {"shape": "circle", "radius": 2, "at": [0, 129], "hole": True}]
    }
    for problem in (girder, pierced):
        figure = figures(problem)[0]
        for medium in media(figure.printer):
            drawing = figure.on(medium)
            assert_clear(drawing, medium)
            numbers = {text.split()[0] for text in boxes_by_text(drawing, figure.printer)}
            assert {"175", "14", "9", "230", "115", "12"} <= numbers


def test_the_widths_of_an_angle_stand_under_it():
    figure = figures(section((6, 70, [0, 0]), (34, 7, [6, 0])))[0]
    for paper in papers(figure.printer):
        boxes = {
            text.split()[0]: box for text, box in boxes_by_text(figure.on(paper), figure.printer).items()
        }
        assert boxes["6"].top < 0
        assert boxes["34"].top < 0


def test_loads_on_a_ladder_stop_at_its_face():
    supports = [{"at": "A", "type": "pin"}, {"at": "B", "type": "roller", "surface": "vertical"}]
    loads = [{"force": 38, "member": "A-B", "at": 9}, {"force": 185, "member": "A-B", "at": 13.5}]
    figure = figures(frame({"A": [0, 0], "B": [5.5, 17.2]}, ["A-B"], supports, loads, find="reactions"))[0]
    for paper in papers(figure.printer):
        drawing = figure.on(paper)
        (member,) = (stroke for stroke in of_kind(drawing, Stroke) if stroke.style == "member")
        first, second = (arrow.tip for arrow in of_kind(drawing, Arrow) if arrow.ink == "load")
        assert dist(first, second) > 5
        assert all(distance_to_line(tip, *member.points) > 0.95 * paper.edge for tip in (first, second))


def test_the_force_of_a_strut_keeps_away_from_the_reactions_below_it():
    joints = {"A": [0, 0], "B": [0, 3.5], "C": [0, 9.25], "D": [6.5, 9.25], "E": [10.5, 9.25]}
    supports, loads = [{"at": "A", "type": "fixed"}], [{"force": 1850, "at": "E"}]
    crane = frame(
        joints,
        ["A-B-C", "C-D-E", "B-D"],
        supports,
        loads,
        hinges=[*"BCD"],
        find=["B-D", "reactions", "force at C on C-D"],
    )
    exploded = figures(crane)[2]
    drawing = exploded.on(papers(exploded.printer)[1])
    lowest = min(of_kind(drawing, Label), key=lambda label: label.box.bottom)
    assert lowest.ink == "reaction"
    assert not [stroke for stroke in of_kind(drawing, Stroke) if stroke.style == "leader"]


def test_values_on_a_frames_diagram_stand_off_its_shading():
    joints = {"A": [0, 0], "B": [0, 3.7], "C": [5.4, 3.7]}
    supports = [{"at": "A", "type": "pin"}, {"at": "C", "type": "roller"}]
    loads = [{"force": 12.5, "at": "B", "direction": "right"}, {"distributed": 8.5, "member": "B-C"}]
    figure = figures(frame(joints, ["A-B", "B-C"], supports, loads))[-1]
    drawing = figure.on(papers(figure.printer)[1])
    shadings = [stroke.points for stroke in of_kind(drawing, Stroke) if stroke.style == "shade"]
    values = [label.box.centre for label in of_kind(drawing, Label) if label.ink == "diagram"]
    assert len(values) == 3
    assert not [value for value in values if any(is_inside(value, edge) for edge in shadings)]


def test_an_arch_marks_only_what_its_working_finds():
    arch = {
        "kind": "arch",
        "ends": {"A": [0, 0], "B": ["95 ft", "11 ft"]},
        "crown": ["55 ft", "23.5 ft"],
        "loads": [
            {"distributed": "1.35 kip/ft", "from": "55 ft", "to": "95 ft"},
            {"force": "22 kip", "at": "24 ft"},
        ],
    }
    figure = figures(arch)[-1]
    for medium in media(figure.printer):
        texts = boxes_by_text(figure.on(medium), figure.printer).keys()
        assert {"−87.2", "75"} <= texts
        assert not {"22.8", "24.9", "60.9", "−48.9"} & texts
    asked = figures(arch | {"find": ["diagrams", "greatest N"]})[-1]
    assert "−48.9" in boxes_by_text(asked.on(papers(asked.printer)[0]), asked.printer)
