import pytest

import tutor
from tests.support.asked_plates import CONCRETE, DISC, ELASTIC, SLAB
from tests.support.commands import run
from tests.support.solving import assert_answers, route, solved
from tutor.errors import InputError, SelfCheckError
from tutor.model.read import read_problem
from tutor.solving.cross_checks import require_agreement
from tutor.solving.plausibility import doubts_about
from tutor.topics.plate.cross_check import cross_check
from tutor.trace.steps import Summarise

IN_SYMBOLS = {"kind": "plate", "plan": ["a", "b"], "load": "q"}
MIXED = {"x": "fixed", "y": "simple"}


def size(value):
    return float(value.evaluate({}))


def without(keys, key):
    return {name: value for name, value in keys.items() if name != key}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (SLAB, {"share.x": "81/97", "Mx": "1620/97", "My": "720/97", "Mx_edge": 0, "stress": None}),
        (
            SLAB | CONCRETE | {"plan": ["5 m", "5 m"], "edges": MIXED},
            {"share.x": "5/6", "Mx_edge": "-625/36", "My": "125/24", "stress": "125000/27"},
        ),
        (
            IN_SYMBOLS | {"plan": ["a", "a"], "edges": "fixed", "E": "E", "thickness": "t"},
            {"Mx": "q*a**2/48", "My_edge": "-q*a**2/24", "deflection": "-q*a**4/(64*E*t**3)"},
        ),
        (IN_SYMBOLS | {"edges": "corners"}, {"total.x": "q*b*a**2/8", "total.y": "q*a*b**2/8", "Mx": None}),
        (DISC, {"Mx": 3, "My": 3, "Mx_edge": -5, "My_edge": -5, "share": None}),
        (
            DISC
            | {"edges": "simple", "radius": "R", "load": "p", "poisson": "1/4", "E": "E", "thickness": "t"},
            {"Mx": "13*p*R**2/64", "Mx_edge": 0, "deflection": "-189*p*R**4/(256*E*t**3)"},
        ),
    ],
)
def test_known_answers(keys, expected):
    assert_answers(solved(keys).answers, expected)


def test_the_stress_in_symbols_waits_for_the_order_of_the_sides():
    keys = IN_SYMBOLS | {"edges": "simple", "thickness": "t"}
    assert "stress" not in solved(keys).answers
    expected = {"stress": "3*q*a**4*b**2/(4*t**2*(a**4 + b**4))"}
    assert_answers(solved(keys | {"assume": ["b < a"]}).answers, expected)


@pytest.mark.parametrize(
    ("edges", "longer", "deflection", "centre", "edge"),
    [
        ("simple", 1, 0.00406235, 0.0478864, 0),
        ("simple", 2, 0.01012866, 0.1016831, 0),
        ("fixed", 1, 0.00126532, 0.0229051, -0.0513338),
    ],
)
def test_the_series_give_the_published_coefficients(edges, longer, deflection, centre, edge):
    # With these, the rigidity is 1.
    unit = {"load": 1, "poisson": 0.3, "E": 10.92, "thickness": 1}
    answers = solved(SLAB | ELASTIC | unit | {"plan": [1, longer], "edges": edges}).answers
    found = [-size(answers["deflection"]), size(answers["Mx"]), size(answers["Mx_edge"])]
    assert found == pytest.approx([deflection, centre, edge], rel=4e-6)


@pytest.mark.parametrize(
    ("load", "side", "units"),
    [
        ("10 kPa", "4 m", "kN m"),
        ("10 kPa", "900 mm", "N mm"),
        ("80 psf", "12 ft", "lb ft"),
        ("2 ksf", 9, "kip ft"),
    ],
)
def test_the_pressure_implies_the_units(load, side, units):
    system = read_problem(CONCRETE | SLAB | {"load": load, "plan": [side, side]}).notation.units
    assert f"{system.force} {system.length}" == units


def test_a_strip_that_is_like_the_first_has_no_free_body():
    assert route(solved(SLAB)) == [
        "moment_signs crossing_strips share_load strip_loads half_strip half half like_strip "
        "only_an_estimate results"
    ]
    assert route(solved(SLAB | {"edges": MIXED}))[0].count("half_strip") == 2


@pytest.mark.parametrize(
    ("keys", "is_said"),
    [({"plan": [8, 4]}, True), ({"plan": [7.9, 4]}, False), ({"plan": [8, 4], "edges": MIXED}, False)],
)
def test_only_a_long_plate_is_said_to_span_one_way(keys, is_said):
    assert ("spans_one_way" in route(solved(SLAB | keys))[0]) == is_said


@pytest.mark.parametrize(
    ("keys", "typed", "names"),
    [
        (SLAB, "M_y", "My"),
        (SLAB, "bending moments at the centre", "Mx My"),
        (SLAB, "load on the strip along x", "qx"),
        (SLAB, "reactions", "Rx Ry"),
        (SLAB, "maximum bending moment", "Mmax"),
        (SLAB | {"edges": MIXED}, "edge moments", "Mx,edge"),
        (SLAB | {"edges": MIXED}, "maximum hogging moment", "Mx,edge"),
        (SLAB | {"edges": MIXED}, "My_edge", "My,edge"),
        (SLAB | CONCRETE, "deflection", "δ"),
        (SLAB | {"edges": "corners"}, "total moment along y", "My,total"),
        (DISC, "radial moment at the edge", "Mr,edge"),
        (DISC, "tangential moment at the edge", "Mθ,edge"),
    ],
)
def test_questions_in_a_books_words(keys, typed, names):
    summary = next(step for step in solved(keys | {"find": [typed]}).steps() if isinstance(step, Summarise))
    assert " ".join(result.name.letter + result.name.subscript for result in summary.results) == names


def test_a_question_cuts_the_working_down_to_its_own_strip():
    trace = solved(SLAB | CONCRETE | {"find": ["My"]})
    assert route(trace) == [
        "moment_signs crossing_strips share_load strip_loads half_strip half half results"
    ]
    assert {name.subscript for name in trace.results if name.letter in "qRM"} == {"y"}


@pytest.mark.sweep
def test_a_thickness_is_found_from_its_stress():
    keys = DISC | {"thickness": "t", "solve_for": "t", "such_that": "stress = 3 MPa"}
    assert "0.1 m = 100 mm" in tutor.render(tutor.solve(tutor.load(keys)), "terminal")


def page_of(keys):
    return " ".join(tutor.render(tutor.solve(tutor.load(keys)), "terminal").split())


@pytest.mark.sweep
@pytest.mark.parametrize("sag", ["10 mm", "-10 mm"])
def test_a_condition_may_give_the_deflection_either_sign(sag):
    keys = SLAB | CONCRETE | {"units": {"force": "kN", "length": "m"}, "load": "q", "solve_for": "q"}
    answers = solved(keys | {"such_that": f"deflection = {sag}"}).answers
    assert_answers(answers, {"solved.q": "485/16", "deflection": "-1/100"})


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("keys", "caution"),
    [
        ({"plan": [2, 8], "edges": MIXED}, "may peak away"),
        ({"plan": [8, 2], "edges": MIXED}, ""),
        ({"plan": [4, 4], "poisson": 0.1}, "on a diagonal"),
        ({"plan": [4, 4]}, ""),
    ],
)
def test_the_page_says_where_a_greater_moment_may_lie(keys, caution):
    page = page_of(SLAB | ELASTIC | {"find": ["greatest moment"]} | keys)
    assert "".join(words for words in ("may peak away", "on a diagonal") if words in page) == caution


@pytest.mark.sweep
def test_the_load_is_converted_in_the_working_and_not_in_the_figure():
    page = page_of(DISC | {"radius": "250 mm", "load": "140 kPa"})
    assert "q = 140 kPa = 0.14 MPa" in page
    assert "The figure shows" not in page


@pytest.mark.sweep
def test_a_stress_in_terms_of_poissons_ratio_is_not_multiplied_out():
    keys = DISC | {"edges": "simple", "radius": "a", "load": "q", "poisson": "nu", "thickness": "t"}
    assert "σ = 6M_max/t² = 3(3 + ν)qa²/(8t²) ←Ans." in page_of(keys)


@pytest.mark.sweep
def test_a_reaction_is_not_marked_as_an_answer():
    marked = [
        line for line in run("solve", "two-way-slab", "--width", "200").stdout.splitlines() if "Ans." in line
    ]
    assert len(marked) == 2
    assert all("kN·m/m" in line for line in marked)


@pytest.mark.sweep
def test_parts_are_compared_in_moments_per_width():
    text = "kind: plate\nradius: 2 m\nload: 10 kPa\npoisson: 0.2\nparts: [{edges: simple}, {edges: fixed}]"
    assert "8 kN·m/m 3 kN·m/m" in " ".join(run("solve", "-", input=text).stdout.split())


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        (SLAB | {"edges": "corners", "method": "strips"}, "corners"),
        (SLAB | {"edges": "corners"} | ELASTIC, "corners"),
        (SLAB | {"edges": "corners", "find": ["Mx"]}, "total moments"),
        (DISC | {"edges": "corners"}, "corners"),
        (DISC | {"edges": MIXED}, "one edge"),
        (DISC | {"method": "strips"}, "only method is elastic"),
        (DISC | {"plan": [4, 6]}, "not both"),
        (DISC | {"radius": "0 m"}, "greater than zero"),
        (without(SLAB, "plan"), "needs 'plan'"),
        (without(DISC, "poisson"), "needs 'poisson'"),
        (DISC | {"poisson": 0.6}, "from 0 to 0.5"),
        (DISC | {"poisson": -0.1}, "from 0 to 0.5"),
        (SLAB | {"plan": ["4 m", "-6 m"]}, "greater than zero"),
        (SLAB | {"thickness": 0}, "greater than zero"),
        (SLAB | {"edges": "corners", "thickness": "-1 mm"}, "greater than zero"),
        (SLAB | {"load": "-2 kPa"}, "greater than zero"),
        (SLAB | {"load": "10 kN"}, "force per area"),
        (SLAB | {"load": {"force": "5 kN"}}, "uniform pressure"),
        (SLAB | {"loads": [{"force": "5 kN"}]}, "uniform pressure"),
        (SLAB | {"edges": {"x": "free", "y": "simple"}}, "free"),
        (SLAB | {"edges": {"left": "fixed"}}, "opposite edges"),
        (SLAB | ELASTIC | {"plan": ["a", "b"]}, "ratio of the sides"),
        (SLAB | {"find": ["deflection"]}, "'E' and 'thickness'"),
        (SLAB | {"find": ["stress"]}, "'thickness'"),
        (SLAB | ELASTIC | {"find": ["greatest sagging moment along y"]}, "not at the centre"),
        (SLAB | {"find": ["moment about x"]}, "not a question"),
        (SLAB | {"plan": ["a", "b"], "find": ["greatest moment"]}, "assume"),
    ],
)
def test_refusals(keys, cause):
    with pytest.raises(InputError, match=cause):
        solved(keys)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        (SLAB | CONCRETE, ""),
        (SLAB | {"thickness": "500 mm"}, "thick plate"),
        (DISC | CONCRETE | {"thickness": "20 mm"}, "membrane"),
        (SLAB | {"poisson": 0.2}, "'poisson' has no effect"),
        (SLAB | {"E": "30 GPa"}, "'E' has no effect"),
    ],
)
def test_doubts(keys, cause):
    causes = [doubt.cause for doubt in doubts_about(solved(keys))]
    assert [cause in said for said in causes] == ([True] if cause else [])


@pytest.mark.sweep
@pytest.mark.parametrize("keys", [SLAB | {"edges": MIXED}, SLAB | ELASTIC | {"edges": "fixed"}, DISC])
def test_the_other_route_notices_any_answer_that_is_a_little_out(keys):
    trace = solved(keys | CONCRETE)
    for key in ("Mx", "My", "Mx_edge", "deflection", "stress"):
        wrong = trace.answers | {key: trace.answers[key] * 102 / 100}
        with pytest.raises(SelfCheckError):
            require_agreement(cross_check(trace.problem, wrong))
