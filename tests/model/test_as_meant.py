"""Files as a hurried teacher types them: each is read as meant, or refused with what to type."""

import json
import re

import pytest

import tutor
from tests.support.solving import assert_answers, solved
from tests.support.typed_files import (
    AT_C,
    BARS,
    BEAM,
    COLUMN,
    FRAME,
    LOAD,
    ON_PINS,
    PLATE,
    RECTANGLE,
    SPAN,
    TRIANGLE,
    TRUSS,
    loaded,
    read,
)
from tutor.solving import trace_of


def answers(keys):
    return json.loads(tutor.render(tutor.api.Solution(trace_of(read(keys))), "json"))["answers"]


POINT, UDL = "{force: 20 kN, at: 4 m}", "{distributed: 5 kN/m, from: 2 m, to: 8 m}"
RAMP = "{distributed: [2 kN/m, 6 kN/m]}"
LOADS = {
    POINT: [
        *(
            f"{{force: 20 kN, at: {at}}}"
            for at in ("midspan", "Mid-span", "centre", "L/2", "0.5L", "L - 4 m")
        ),
        *(f"{{force: 20 kN, at: {at}}}" for at in ("end - 4 m", "A + 4 m", "start+400 cm")),
        "{type: point, magnitude: 20 kN, position: 4 m}",
        "{kind: Point Load, value: 20 kN, x: 4 m}",
        "{load: 20 kN, location: 4 m}",
        "{P: 20 kN, at: 4 m}",
        "{Fx: 0, Fy: -20 kN, at: 4 m}",
        "{y: -20 kN, at: 4 m}",
        "{force: [0, -20 kN], at: 4 m}",
        "{force: 20 kN, at: 4 m, direction: -y}",
        "{force: 20 kN, at: 4 m, direction: south}",
        "{force: 20 kN, at: 4 m, direction: (0, -1)}",
    ],
    UDL: [
        "{type: udl, magnitude: 5 kN/m, start: 2 m, end: 8 m}",
        "{type: uniform, intensity: 5 kN/m, from: L/4, to: B}",
        "{w: 5 kN/m, between: [2 m, end]}",
        "{load: 5 kN/m, from: 2 m}",
        "{udl: 5 kN/m, at: 2 to 8 m}",
        "{distributed: 40 kN/L, from: 2 m, to: L}",
    ],
    RAMP: [
        "{distributed: 2 to 6 kN/m}",
        "{distributed: 2 kN/m to 6000 N/m}",
        "{distributed: 2 -> 6 kN/m}",
        "{type: trapezoidal, w1: 2 kN/m, w2: 6 kN/m}",
        "{linear: (2 kN/m, 6 kN/m)}",
        "{distributed: 2 kN/m + (4 kN/m)*x/L}",
    ],
    "{couple: 9 kN*m, at: 8 m, direction: cw}": [
        "{type: moment, magnitude: 9 kNm, position: end, direction: clockwise}",
        "{magnitude: 9 kNm, at: B, direction: cw}",
    ],
}
ALIKE = [(loaded(proper), loaded(typed)) for proper, others in LOADS.items() for typed in others]
ALIKE += [
    (f"{SPAN}, {LOAD}", f"{beam}, {LOAD}")
    for beam in (
        "type: beam, span: 8 m, supports: simply supported",
        f"{BEAM}, supports: [pin at 0, roller at L]",
        f"{BEAM}, supports: [{{pin: 0}}, {{roller: end}}]",
        f"{BEAM}, supports: {{pin: left, roller: right}}",
        f"{BEAM}, supports: {{A: {{type: pin, at: 0}}, B: {{kind: roller, position: 8 m}}}}",
        f"{BEAM}, points: {{A: 0, B: L}}, supports: {{A: pin, B: roller}}",
        f"{SPAN}, units: [m, kN]",
        f"E: 200000 N/mm^2, {SPAN}",
        f"EI: 2e13 N*mm^2, {SPAN}",
        f"given: {{E: 200 kN/mm^2}}, {SPAN}",
    )
]
ALIKE += [
    (f"{TRUSS}, {AT_C}", f"kind: truss, {truss}")
    for truss in (
        f"nodes: {{A: (0, 0), B: (8 m,0), C: (4 m, 3 m)}}, {BARS}, {ON_PINS}, {AT_C}",
        "nodes: [{id: A, x: 0, y: 0}, {B: [8 m, 0]}, {name: C, at: [4 m, 3 m]}], "
        f"{BARS}, {ON_PINS}, {AT_C}",
        f"{TRIANGLE}, members: 'AB, BC, AC', supports: {{A: pin, B: roller}}, {AT_C}, find: all",
        f"{TRIANGLE}, bars: [{{from: A, to: B}}, {{nodes: [B, C]}}, [A, C]], {ON_PINS}, {AT_C}",
        f"{TRIANGLE}, {BARS}, {ON_PINS}, loads: [{{node: C, Fx: 8 kN, Fy: -12 kN}}]",
    )
]
ALIKE += [
    (f"{FRAME}, loads: [{{force: 5 kN, member: A-B, at: 5 m}}]", f"{FRAME}, loads: [{load}]")
    for load in ("{force: 5 kN, member: AB, at: midspan}", "{Fy: -5 kN, on: AB, at: L/2}")
]
ALIKE += [
    (loaded("{distributed: 2.4 kN/m}"), f"units: kN m, {SPAN}, {weight}")
    for weight in ("self_weight: 2.4 kN/m", "weight: 19.2 kN", f"density: 24 kN/m^3, {RECTANGLE}")
]
ALIKE += [
    (
        "kind: cable, ends: {A: [0, 0], B: [40, 6]}, through: [20, -1], loads: [{force: 3, at: 10}]",
        "kind: cable, ends: [(0, 0), (40, 6)], sag: L/10, points: {C: 10}, loads: [{force: 3, at: C}]",
    ),
    (
        "kind: arch, ends: {A: [0, 0], B: [40, 0]}, crown: [20, 8], loads: [{distributed: 2, to: 20}]",
        "kind: arch, span: 40, rise: 8, loads: [{distributed: 2, from: A, to: crown}]",
    ),
    (
        "kind: arch, ends: [[-20, 0], [20, 0]], crown: [0, 8], loads: [{force: 2, at: -10}]",
        "kind: arch, ends: [[-20, 0], [20, 0]], rise: 8, loads: [{force: 2, at: L/4}]",
    ),
    (
        "kind: section, parts: [{shape: polygon, points: [[0, 0], [6, 0], [0, 4]]}]",
        "kind: section, shapes: [{type: triangle, vertices: [(0, 0), (6,0), (0, 4)]}]",
    ),
]
STRUT = "kind: column, length: 3 m, E: 200 GPa, I: 4e6 mm^4"
HUNG = "kind: cable, span: 40 m, sag: 4 m, loads: [{udl: 2 kN/m}]"
ARCH = "kind: arch, span: 40 m, rise: 8 m, loads: [{udl: 2 kN/m}]"
ALIKE += [
    (f"{STRUT}, ends: pinned-pinned", f"{STRUT}, ends: both ends hinged"),
    (f"{STRUT}, ends: fixed-pinned", f"{STRUT}, ends: one end hinged and the other fixed"),
    (f"{STRUT}, ends: fixed-fixed", f"{STRUT}, ends: [fixed, fixed]"),
    (f"{STRUT}, ends: fixed-free", f"{STRUT}, ends: {{top: free, bottom: built-in}}"),
    (HUNG, "kind: cable, L: 40 m, f: 4 m, udl: 2 kN/m"),
    (HUNG, "kind: cable, supports: {A: [0, 0], B: [40 m, 0]}, central dip: 4 m, load: 2 kN/m"),
    (f"{ARCH}, shape: circle", "kind: arch, type: circular, L: 40 m, central rise: 8 m, w: 2 kN/m"),
    (PLATE, "kind: section, shape: rectangle, b: 30 mm, d: 80 mm"),
    (
        f"{TRUSS}, loads: [{{force: 5 kN, at: C}}], method: joints",
        f"kind: truss, {TRIANGLE}, {BARS}, supports: {{A: hinge, B: roller}}, loads: {{C: 5 kN}}, "
        "method: method of joints",
    ),
    (loaded("{couple: 18 kNm, direction: ccw, at: 1}"), loaded("{moment: 18 kNm anticlockwise, at: 1}")),
    (loaded("{force: 5 kN, direction: up, at: 1}"), loaded("{force: 5 kN upwards, at: 1}")),
    (
        "kind: forces, forces: [{force: 5, direction: left}, {couple: 2, direction: cw}]",
        "kind: forces, forces: [{force: 5 to the left}, {moment: 2 cw}]",
    ),
]


@pytest.mark.parametrize(("proper", "typed"), ALIKE, ids=[typed[-70:] for _, typed in ALIKE])
def test_a_natural_spelling_reads_as_the_proper_one(proper, typed):
    assert answers(typed) == answers(proper)


@pytest.mark.parametrize(
    ("bearing", "degrees"),
    [
        ("N30E", 60),
        ("N 30° W", 120),
        ("s20e", 290),
        ("S22°30'W", "495/2"),
        ("E15S", 345),
        ("NW", 135),
        ("south-west", 225),
        ("N", 90),
        ("due west", 180),
        ("30 deg north of east", 30),
        ("10° west of south", 260),
        ("bearing 120", 330),
    ],
)
def test_compass_bearings(bearing, degrees):
    found = solved({"kind": "forces", "forces": [{"force": "2 kN", "direction": bearing}] * 2})
    assert_answers(found.answers, {"resultant.angle": degrees, "resultant.magnitude": 4})
    assert found.problem.notation.units.force == "kN"


@pytest.mark.parametrize(
    ("units", "force", "size", "unit"),
    [
        ("", "2.5 t", "2.5", "tonne"),
        ("", "2.5 tonne", "24525", "N"),
        ("kN", "2.5 t", "24.525", "kN"),
        ("t", "500 kg", "0.5", "tonne"),
        ("tonne", "500 kgf", "0.5", "tonne"),
        ("kgf", "2 tf", "2000", "kgf"),
        ("N", "100 kgf", "980.665", "N"),
        ("", "12 daN", "12", "daN"),
        ("kN", "0.002 GN", "2000", "kN"),
        ("", "1,500 lb", "1500", "lb"),
        ("kip", "1,250,000.5 lbs", "1250.0005", "kip"),
        ("lb", "150 pcf * 2 ft^3", "300", "lb"),
        ("kN", "3 t*m/(2 m)", "14.715", "kN"),
    ],
)
def test_units_of_force(units, force, size, unit):
    stated = f", units: {{force: {units}}}" if units else ""
    trace = trace_of(
        read(f"{BEAM}, supports: [{{type: fixed, at: 0}}], loads: [{{force: {force}, at: tip}}]{stated}")
    )
    assert_answers(trace.answers, {"reactions.A.y": size})
    assert trace.problem.notation.units.force == unit


def test_t_is_still_a_thickness_and_l_a_live_load():
    plate = solved({"kind": "section", "parts": [{"shape": "rectangle", "width": "2t", "height": "3 t"}]})
    assert_answers(plate.answers, {"area": "6*t**2"})
    factored = trace_of(read(loaded("{force: 1.2D + 1.6L, at: L/2}")))
    assert_answers(factored.answers, {"reactions.A.y": "0.6*D + 0.8*L"})


def test_a_student_may_answer_in_tonnes_and_with_the_length_as_l():
    solution = tutor.solve(read(loaded("{distributed: 3 t/m, to: L}")))
    assert all(tutor.check(solution, answer) for answer in ("RA = 12 t", "RA = 3*L/2", "RA = 12000 kg"))
    assert tutor.check(solution, "RA = 13 t").verdict == "incorrect"


def test_points_name_supports_and_hinges_and_are_drawn():
    keys = "points: {A: 1 m, B: 3 m, D: 5 m, E: 7 m}, hinges: [D], loads: [{force: 6 kN, at: B}]"
    problem = read(f"{BEAM}, supports: [{{type: fixed, at: 0}}, {{type: roller, at: E}}], {keys}")
    trace = trace_of(problem)
    assert list(trace.answers["reactions"]) == ["C", "E"]
    marked = {mark.name: mark.at.x for mark in trace.opening.body.scene.marks}
    assert marked == {"C": 0, "A": 1, "B": 3, "D": 5, "E": 7, "F": 8}
    assert [segment["to"] for segment in trace.answers["segments"]] == [3, 5, 7, 8]


def test_a_frame_with_an_area_stretches():
    shape = "kind: frame, joints: {A: [0, 0], B: [3, 4], C: [9, 4]}, supports: {A: fixed, C: pin}"
    shape += ", loads: [{force: 9, at: B}], "
    assert answers(shape + "E: 200, I: 3, A: 5, members: [AB, {name: BC, E: 100}]") == answers(
        shape + "members: [{name: AB, EI: 600, EA: 1000}, {name: BC, EI: 300, EA: 500}]"
    )


REFUSED = [
    (loaded("{force: 5 kN, at: C}"), "'C' names no place.*points: {C: 2 m}"),
    (loaded("{force: 5 kN, at: 2C}"), "points"),
    (loaded("{force: 5 kN, at: (A + B)/2}"), "A is a place; write it alone"),
    (loaded("{force: 5 kN, at: midspn}"), "did you mean 'midspan'"),
    (loaded("{force: 5 kN, at: tip}"), "no free end"),
    (f"{BEAM}, supports: [{{type: fixed, at: A}}]", "points"),
    (f"{SPAN}, points: {{C: 9 m}}", "off the beam"),
    (f"{SPAN}, points: {{P: 2 m}}, given: {{P: 3 kN}}", "P is a symbol"),
    (f"{FRAME}, loads: [{{force: 5 kN, member: A-B, at: M}}]", "one of its joints"),
    *(
        (loaded(f"{{distributed: {ramp}}}"), "write 2 to 6 kN/m")
        for ramp in ("2-6 kN/m", "2 – 6 kN/m", "2 kN/m - 6 kN/m")
    ),
    (loaded("{distributed: 6-0}"), "write 6 to 0"),
    (loaded("{force: 10-12 kN, at: 1 m}"), "looks like a range"),
    (loaded("{distributed: 2 x 5 kN/m}"), "may mean times"),
    (loaded("{type: triangular, magnitude: 6 kN/m}"), "0 to 6 kN/m or 6 kN/m to 0"),
    (loaded("{type: snow, magnitude: 6 kN/m}"), "point, udl, linear, moment"),
    (loaded("{force: 5 kN, at: 1 m, angle: 60}"), "write direction"),
    (loaded("{Fy: 5 kN, at: 1 m, direction: down}"), "carry their own signs"),
    (loaded("{force: 1,500 kN, at: 1 m}"), "may be 1500 or 1.500"),
    *(
        (loaded(f"{{force: 5 kN, at: 1 m, direction: '{slope}'}}"), r"\[4, 3\]")
        for slope in ("3/4", "3:4", "3 in 4", "3-4-5", "4,3")
    ),
    *(
        (loaded(f"{{force: 5 kN, at: 1 m, direction: {way}}}"), "not a known direction")
        for way in ("D", "30 deg from vertical", "down and left")
    ),
    (f"{BEAM}, supports: [{{type: pin, at: 0}}, {{type: roller, at: L, surface: 3/4}}]", r"\[4, 3\]"),
    (f"{TRUSS}, loads: [{{force: 5 kN, at: C, direction: B}}]", "names a joint"),
    (f"{TRUSS}, loads: [{{force: 5 kN, at: C, direction: CB}}]", "names a joint"),
    (f"{COLUMN}, E: 200 GPa, I: 8.5*10-6 m^4", r"10\^-6"),
    (f"{SPAN}, weight: 150 pcf", "cross_section"),
    (f"{SPAN}, units: SI", "{force: kN, length: m}"),
    (f"{FRAME}, EI: 900, A: 3", "give 'EA'"),
    ("kind: cable, span: 9, ends: [[0, 0], [9, 0]], sag: 1, loads: [{udl: 1}]", "not both"),
    ("kind: cable, span: 9, sag: {at: 3, value: 1}, loads: [{udl: 1}]", "write through:"),
    ("kind: cable, span: 9 m, dip: 4.2 m below A, loads: [{udl: 1}]", "lowest: -4.2 m"),
    (loaded("{force: 5 kN, at: 1.3 m from B}"), "B - 1.3 m to its left"),
    (loaded("{force: 5 kN, at: 1.3 m from the right end}"), "write end - 1.3 m"),
    (loaded("{force: 5 kN at 3 m, at: 3 m}"), "its own key"),
    (loaded("{force: 12 T, at: 3 m}"), "a small t"),
    (f"{HUNG}, type: catenary", "per horizontal length"),
    (f"{PLATE}, M: 3 kNm", "kind: beam"),
    (f"{ARCH}, tie: yes", "tied arches are not solved"),
    (f"{ARCH}, shape: semicircular", "a rise of half the span"),
    (f"{STRUT}, ends: fixed, FS: 3", "write it as safety"),
    (f"{STRUT}, ends: fixed at the foot and fixed but free to sway", "Use one of"),
    (f"{TRUSS}, {AT_C}, find: vertical deflection at B", "not a question that a truss can answer"),
    ("kind: section, parts: [{shape: circle, d: 200 mm, hole: 160 mm}]", "a part of its own"),
    ("kind: forces, forces: [{force: 5, slope: [3, 4]}]", r"direction: \[4, 3\]"),
]


@pytest.mark.parametrize(("typed", "words"), REFUSED, ids=[typed[-60:] for typed, _ in REFUSED])
def test_what_would_be_misread_is_refused_with_what_to_type(typed, words):
    with pytest.raises(tutor.ProblemError, match=words):
        read(typed)


@pytest.mark.parametrize(
    ("typed", "suggested"),
    [
        (loaded("{force: 5 kN, at: 3 mpas}"), []),
        (loaded("{force: 5 kN, at: span}"), []),
        (loaded("{force: 5 kNn, at: 3 m}"), ["kN"]),
        (f"{SPAN}, A: 3 m^2", []),
        (f"{FRAME}, G: 80 GPa, J: 1", []),
        (loaded("{force: 5 kN, at: 3 m, eight: 1 m}"), []),
        (loaded("{force: 5 kN, postion: 3 m}"), ["at"]),
    ],
)
def test_a_suggestion_is_of_the_right_sort(typed, suggested):
    with pytest.raises(tutor.ProblemError) as caught:
        read(typed)
    assert re.findall("did you mean '(.*?)'", str(caught.value)) == suggested


def test_names_of_places_are_no_faults_beside_a_real_one():
    with pytest.raises(tutor.ProblemError) as caught:
        read(f"{SPAN}, digits: 99, loads: [{{force: 5 kN, at: midspan, direction: N30E}}]")
    assert str(caught.value).count("line 1") == 1
