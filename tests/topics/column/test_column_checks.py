"""A column's own checks catch slips in the solver, and raise no false alarm."""

from fractions import Fraction

import pytest

from tests.support.bundled import trace_named
from tests.support.deforming import column, rectangle
from tests.support.sections import ANGLE, AWKWARD, BOX, random_parts, unchecked_dimensions
from tests.support.seeds import seeds
from tests.support.solving import solved
from tests.support.source_faults import plant
from tutor.errors import SelfCheckError
from tutor.mechanics.section_properties import hollow, second_moments
from tutor.model.read import read_problem
from tutor.solving.audit import audit
from tutor.topics.column import euler, solve, weakest_axis
from tutor.topics.column.end_conditions import END_CONDITIONS

GIVEN = column(ends="fixed-pinned", I="4e6 mm^4", A="2000 mm^2")
SYMBOLIC = column(length="L", K="K", E="E", I="I")
ALL_ONES = column(length=1, ends="pinned-pinned", E=1, I=1, A=1)


def with_section(shapes):
    return column(length=100, ends="fixed-free", E=7, cross_section=shapes)


SLIPS = {
    "π² left out": (euler.euler_formula, "PI_SIGN**2 * E", "E"),
    "K left out": (solve._about_weakest_axis, "K * L", "L"),
    "true length in the slenderness": (
        solve._slenderness,
        "effective_length / radius",
        "effective_length / radius / Quantity(sheet.problem.factor)",
    ),
    "stress halved": (solve._against_yield, "force_unit) / A", "force_unit) / (2 * A)"),
    "stronger axis": (weakest_axis._least_second_moment, "Iy if sign > 0 else Ix", "Ix if sign > 0 else Iy"),
    "stronger principal axis": (
        weakest_axis._least_second_moment,
        "- sqrt(((Ix - Iy) / 2) ** 2 +",
        "+ sqrt(((Ix - Iy) / 2) ** 2 +",
    ),
    "product of inertia ignored": (weakest_axis._least_second_moment, "bool(Ixy.value)", "False"),
    "bh³/3": (hollow.Box.second_moment, "/ 12", "/ 3"),
    "hole added": (hollow.Box.second_moment, "- b *", "+ b *"),
    "parallel-axis term doubled": (second_moments._transfer_term, "** 2", "** 2 * 2"),
}


@pytest.mark.parametrize("problem", [GIVEN, SYMBOLIC, ALL_ONES, with_section(BOX)])
def test_the_length_cubed_is_caught_by_dimensions_alone(monkeypatch, problem):
    plant(monkeypatch, euler.euler_formula, "effective_length**2", "effective_length**3")
    trace = solve.solve_column(read_problem(problem))
    with pytest.raises(SelfCheckError, match=r"dimensions .* \(euler_load\)"):
        audit(trace)


@pytest.mark.parametrize(
    ("slip", "problem", "cause"),
    [
        ("π² left out", GIVEN, "critical load"),
        ("π² left out", SYMBOLIC, "critical load"),
        ("K left out", GIVEN, "critical load"),
        ("K left out", SYMBOLIC, "critical load"),
        ("true length in the slenderness", GIVEN, "slenderness"),
        ("stress halved", GIVEN, "critical stress"),
        ("stronger axis", with_section(BOX), "critical load"),
        ("stronger axis", with_section([rectangle("2b", "b")]), "critical load"),
        ("stronger principal axis", with_section(ANGLE), "critical load"),
        ("product of inertia ignored", with_section(ANGLE), "critical load"),
        ("bh³/3", with_section(BOX), "critical load"),
        ("hole added", with_section(BOX), "critical load"),
        ("parallel-axis term doubled", with_section(ANGLE), "critical load"),
    ],
)
def test_a_slip_is_caught(monkeypatch, slip, problem, cause):
    plant(monkeypatch, *SLIPS[slip])
    with pytest.raises(SelfCheckError, match=f"{cause} comes out differently"):
        solved(problem)


@pytest.mark.parametrize("ends", END_CONDITIONS)
def test_a_wrong_length_factor_is_caught(monkeypatch, ends):
    monkeypatch.setitem(END_CONDITIONS, ends, END_CONDITIONS[ends]._replace(factor=Fraction("0.65")))
    with pytest.raises(SelfCheckError, match="critical load comes out differently"):
        solved(GIVEN | {"ends": ends})


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_sections_raise_no_alarm(name):
    solved(with_section(AWKWARD[name]))


@pytest.mark.parametrize("seed", seeds(40))
def test_random_sections_raise_no_alarm(seed):
    solved(with_section(random_parts(seed)))


@pytest.mark.parametrize("problem", [GIVEN, SYMBOLIC, ALL_ONES, with_section(ANGLE), "stub-column"])
def test_every_formula_has_its_dimensions_checked(problem):
    trace = trace_named(problem) if isinstance(problem, str) else solved(problem)
    assert unchecked_dimensions(trace) == []
