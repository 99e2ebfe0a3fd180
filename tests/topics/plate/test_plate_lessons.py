import pytest

import tutor
from tests.support.asked_plates import CONCRETE, DISC, ELASTIC, SLAB
from tests.support.seeds import few_of
from tests.support.solving import solved
from tests.support.student import Student
from tutor.practice.generating import Recipe, generated
from tutor.solving.plausibility import doubts_about

PROBLEMS = {
    "slab": SLAB | CONCRETE,
    "mixed": SLAB | {"plan": ["4 m", "5 m"], "edges": {"x": "simple", "y": "fixed"}},
    "elastic": SLAB | CONCRETE | ELASTIC | {"edges": "fixed"},
    "disc": DISC | CONCRETE,
    "corners": SLAB | {"edges": "corners"},
}
TRUE_LINES = [
    ("slab", "kx", "83.5%; rx = b^4/(a^4+b^4); qx/qy = (6/4)^4; 5 qx Lx^4/(384EI) = 5 qy Ly^4/(384EI)"),
    ("mixed", "kx", "5 qx Lx^4/(384EI) = qy Ly^4/(384EI); alpha = 0.328; kx = r^4/(5 + r^4)"),
    ("slab", "δ", "δ = 5 qx Lx^4/(384 E I); δ = -3.3 mm"),
    ("slab", "σ", "σx = 4.45 MPa; σ_y = 1.98 MPa; σ = -4.45 MPa"),
    ("disc", "σ", "σ_r = 1.33 MPa; σr = -1.33 MPa; σθ = 0.8 MPa; σ_t = 0.267 MPa; σ = 6 Mr/t^2"),
    ("corners", "Mx,total", "mx = 20; Mx = 20 kN*m/m; M = w l2 l1^2/8"),
    ("slab", "qx", "8.35 kN/m; w_short = 8.35; 8350 Pa; q = 8.35; qx = kx w"),
    ("slab", "Mx", "16.7 kNm; 16.7 kN·m/m; M = wL^2/8; M = qL^2/8 = 8.35*16/8 = 16.7 kNm; mx = 16.7"),
    ("slab", "EI", "8440 kNm^2; 8440 kN m^2/m; EI = E*b*t^3/12; I = 281e6 mm^4; I = 0.15^3/12"),
    ("slab", "δ", "3.3 mm; -3.3 mm; 0.0033 m; w = 3.3 mm down; delta = 5 qy Ly^4/(384 EI)"),
    ("slab", "σ", "4450 kPa; sigma = 6M/t^2; S = t^2/6"),
    ("mixed", "My,edge", "-14; 14 kNm hogging; My = -14; Me = -qy*Ly^2/12"),
    ("elastic", "Mx", "M = beta q a^2; 0.0358*10*16"),
    ("elastic", "D", "D = Eh^3/(12(1-v^2)); D = E t^3/(12(1-nu^2))"),
    ("elastic", "mx", "5.57; Mx = 5.57"),
    ("disc", "Vedge", "Q = qR/2; 2*pi*a*V = q*pi*a^2"),
    ("disc", "M0", "Mr(0) = 3; Mt = 3; Mr = q/16*((1+nu)*a^2 - (3+nu)*r^2)"),
    ("disc", "Mr,edge", "Mr(a) = -5; M = -q a^2/8"),
    ("corners", "Mx,total", "Mx = q*b*a^2/8; M + 120*1 - 120*2 = 0; M0 = WL/8"),
]
WRONG_LINES = [
    ("slab", "Mx", "20", "whole-load-each-way"),
    ("slab", "Mx", "Mx = q*Lx^2/8", "whole-load-each-way"),
    ("slab", "Mx", "20 kNm", "whole-load-each-way"),
    ("slab", "kx", "0.165", "spans-swapped"),
    ("slab", "Mx", "37.6", "spans-swapped"),
    ("elastic", "Mx", "12.9", "spans-swapped"),
    ("corners", "Mx,total", "180", "spans-swapped"),
    ("slab", "Mx", "100.2", "total-for-per-width"),
    ("corners", "Mx,total", "20", "total-for-per-width"),
    ("slab", "kx", "0.692", "load-shared-wrongly"),
    ("mixed", "kx", "0.709", "ends-of-strips-mistaken"),
    ("corners", "Mx,total", "60", "load-shared-on-columns"),
    ("disc", "M0", "12", "diameter-for-radius"),
    ("disc", "M0", "8", "edge-of-circle-mistaken"),
    ("elastic", "D", "8437.5", "poisson-left-out"),
    ("slab", "σ", "1.98", "not-the-greatest-moment"),
    ("slab", "kx", "qx*6^4 = qy*4^4", "spans-swapped"),
    ("slab", "kx", "kx Lx^3 = ky Ly^3", "load-shared-wrongly"),
    ("slab", "δ", "3.3 mm up", "force-sign"),
    ("slab", "δ", "0.66 mm", "ends-of-strips-mistaken"),
]


def student_asked_for(problem, letters):
    student = Student(solved(PROBLEMS[problem]))
    while not (name := student.task.facts.get("name")) or name.letter + name.subscript != letters:
        student.enter("show")
    return student


@pytest.mark.sweep
@pytest.mark.parametrize(("problem", "letters", "lines"), TRUE_LINES)
def test_true_lines_are_accepted(problem, letters, lines):
    student = student_asked_for(problem, letters)
    before = student.state
    for line in lines.split("; "):
        student.state = before
        said = student.enter(line)
        assert student.tone == "correct", (line, said)


@pytest.mark.parametrize("case", few_of(WRONG_LINES, every=16))
def test_mistakes_are_named(case):
    problem, letters, line, mistake = case
    student = student_asked_for(problem, letters)
    student.enter(line)
    assert (student.tone, student.mistakes) == ("incorrect", [mistake])


@pytest.mark.sweep
def test_a_radius_that_is_solved_for_can_be_practised():
    keys = DISC | {"radius": "R", "solve_for": "R", "such_that": "M at the edge = -5 kN*m/m"}
    Student(solved(keys)).work_through()


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("problem", "letters", "line"),
    [
        ("slab", "kx", "r = 4/6"),
        ("elastic", "Mx", "Ly/Lx = 1.5"),
        ("slab", "σ", "σy = 1.98 MPa"),
        ("corners", "Mx,total", "Mx = 20 kN*m/m"),
    ],
)
def test_a_value_on_the_way_is_neither_wrong_nor_the_answer(problem, letters, line):
    student = student_asked_for(problem, letters)
    student.enter(line)
    assert student.tone != "incorrect"
    name = student.task.facts["name"]
    assert name.letter + name.subscript == letters


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("problem", "line", "verdict"),
    [
        ("slab", "δ = -3.3 mm", "correct"),
        ("mixed", "Mmax = 14", "correct"),
        ("elastic", "Mmax = -12.1", "correct"),
        ("slab", "Mmax = -16.7", "incorrect"),
        ("slab", "σy = 4.45 MPa", "incorrect"),
        ("corners", "Mx = 120 kN*m/m", "incorrect"),
    ],
)
def test_lines_checked_outside_a_lesson(problem, line, verdict):
    assert tutor.check(tutor.solve(tutor.load(PROBLEMS[problem])), line).verdict == verdict


@pytest.mark.sweep
@pytest.mark.parametrize(("words", "tone"), [("the strip along x", "correct"), ("along y", "incorrect")])
def test_a_strip_is_chosen_in_words(words, tone):
    student = Student(solved(SLAB))
    student.enter(words)
    assert student.tone == tone


@pytest.mark.sweep
def test_the_student_is_given_each_coefficient():
    assert "−0.0757" in student_asked_for("elastic", "Mx,edge").question


@pytest.mark.sweep
@pytest.mark.parametrize("level", [1, 2, 3, 4])
@pytest.mark.parametrize("seed", range(4))
def test_fresh_problems_are_sound_and_short(level, seed):
    trace = solved(generated(Recipe("plate", level, seed)))
    assert doubts_about(trace) == []
    assert 4 <= len(Student(trace).skip_through()) <= 12
    Student(trace).work_through()


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("problem", "letters", "line", "tone"),
    [
        ("slab", "Mx", "M_y = 7.42", "correct"),
        ("slab", "Mx", "M_y = 16.7", "incorrect"),
        ("slab", "qx", "wy = 10 - 8.35 = 1.65 kPa", "correct"),
        ("slab", "kx", "w1 + w2 = 10", "correct"),
        ("slab", "kx", "r = 6/4 = 1.5", "correct"),
        ("mixed", "kx", "δx = δy", "correct"),
        ("corners", "Mx,total", "Mo = 10*4*6^2/8", "correct"),
        ("disc", "M0", "Mr = -5 at the edge", "correct"),
        ("elastic", "Mx", "Mx = 5.57 by strips", "correct"),
        ("disc", "σ", "σ_centre = 1.33 MPa", "incorrect"),
    ],
)
def test_a_name_is_held_to_its_own_strip_or_place(problem, letters, line, tone):
    student = student_asked_for(problem, letters)
    student.enter(line)
    assert student.tone == tone


@pytest.mark.sweep
def test_a_strip_one_foot_wide_may_be_worked_in_inches():
    keys = SLAB | {"plan": ["18 ft", "14 ft"], "load": "150 psf", "thickness": "6 in", "E": "3600 ksi"}
    solution = tutor.solve(tutor.load(keys))
    assert tutor.check(solution, "EI = 3600*216 = 777600 kip-in^2").verdict == "correct"
    assert tutor.check(solution, "EI = 3600*216 = 777600 lb-in^2").verdict == "incorrect"
    assert tutor.check(solution, "EI = 3600*200 = 777600 kip-in^2").verdict == "incorrect"
