"""What each of a beam's results came from, and the formulas that give them."""

import pytest

from tests.support.solving import beam, cantilever, simple, solved
from tutor.algebra.units import LENGTH, MOMENT, RIGIDITY, STRESS
from tutor.solving.dimensions import dimension_of
from tutor.trace.dependencies import Dependencies
from tutor.trace.formula import Alias, Name, Product, Ratio, Sum
from tutor.trace.rewriting import in_symbols

UNIFORM = {"distributed": 4}
PROPPED = [("fixed", 0), ("roller", 6)]
TWO_SPANS = [("pin", 0), ("roller", 4), ("roller", 10)]
SETTLING = [("pin", 0), {"type": "roller", "at": 4, "settlement": 0.01}, ("roller", 10)]
PLANK = [{"shape": "rectangle", "width": 1, "height": 2, "at": [0, 0]}]
TEE = [
    {"shape": "rectangle", "width": 1, "height": 2, "at": [1, 0]},
    {"shape": "rectangle", "width": 3, "height": 1, "at": [0, 2]},
]


def label(name):
    return name.letter + name.subscript


class Working:
    def __init__(self, problem):
        self.trace = solved(problem)
        self.dependencies = Dependencies(self.trace)

    def names(self, wanted):
        """In the order that they are found: each segment has its M, and each load case its reactions."""
        return [name for name in self.trace.results if label(name) == wanted and name.argument is None]

    def sources(self, wanted, index=0):
        return set(self.dependencies.sources(self.names(wanted)[index]))

    def source_labels(self, wanted, index=0):
        return set(map(label, self.sources(wanted, index)))

    def behind(self, wanted, index=0):
        return set(map(label, self.dependencies.behind([self.names(wanted)[index]])))

    def formula(self, wanted):
        name = self.names(wanted)[0]
        return next(found.lines[0].sides[1] for found in self.trace.derivations() if found.subject is name)


def spelt(formula):
    match formula:
        case Name():
            return label(formula)
        case Alias():
            return spelt(formula.shown)
        case Product():
            return " ".join(map(spelt, formula.factors))
        case Ratio():
            return f"({spelt(formula.top)})/({spelt(formula.bottom)})"
        case Sum():
            return " ".join(("+" if sign > 0 else "-") + spelt(term) for sign, term in formula.terms)
    return str(formula.value)


def test_each_gap_rests_on_the_reactions_of_its_own_two_cases():
    working = Working(beam(6, [("fixed", 0), ("roller", 3), ("roller", 6)], UNIFORM, method="force"))
    loaded, first, second, _ = (
        set(pair) for pair in zip(working.names("RA"), working.names("MA"), strict=True)
    )
    assert working.sources("δ10") == first | loaded
    assert working.sources("δ20") == second | loaded
    assert working.sources("δ11") == first
    assert working.sources("δ12") == first | second
    assert working.sources("δ22") == second


def test_a_gap_from_settlement_rests_on_its_unit_case():
    supports = [{"type": "fixed", "at": 0, "settlement": 0.01}, ("roller", 6)]
    working = Working(beam(6, supports, UNIFORM, E=200, I=3))
    assert working.names("RA")[1] in working.sources("Δ1")
    assert "EI" in working.source_labels("δ11")


def test_reactions_rest_on_a_redundant_that_is_zero():
    working = Working(beam(6, PROPPED, {"force": 5, "at": 0}))
    assert not working.trace.answers["reactions"]["B"]["y"]
    assert "RB" in working.source_labels("RA", -1)


def test_a_support_moment_rests_on_its_neighbours_and_load_terms_even_where_they_are_zero():
    working = Working(beam(10, TWO_SPANS, {"distributed": 4, "to": 4}, E=200, I=3))
    assert working.source_labels("MB") == {"MA", "MC", "TBA", "TBC"}


def test_settlement_brings_in_the_stiffness():
    assert "EI" in Working(beam(10, SETTLING, UNIFORM, E=200, I=3)).source_labels("MB")


@pytest.mark.parametrize(
    ("method", "at_wall", "on_last_span", "further_back"),
    [
        ("three-moment", "M′A", {"MB", "MC"}, {"MC", "TAB", "TBA", "TBC"}),
        ("moment-distribution", "MAB", {"MBC", "MCB"}, {"DFBA", "KBC", "FEMAB", "FEMCB"}),
    ],
)
def test_reactions_rest_on_the_support_moments(method, at_wall, on_last_span, further_back):
    working = Working(beam(10, [("fixed", 0), *TWO_SPANS[1:]], UNIFORM, method=method))
    assert working.source_labels("RB") == {"QBA", "QBC"}
    assert working.source_labels("MA") == {at_wall}
    assert working.source_labels("QBC") == on_last_span
    assert further_back <= working.behind("RA")


def test_moment_distribution_rests_on_the_stiffnesses():
    working = Working(beam(10, SETTLING, E=200, I=3, method="moment-distribution"))
    assert working.source_labels("DFBA") == {"KBA", "KBC"}
    assert working.source_labels("KBA") == working.source_labels("FEMAB") == {"EI"}


@pytest.mark.parametrize("method", ["sections", "areas", "singularity"])
def test_the_elastic_curve_rests_on_the_moment_the_constants_and_the_stiffness(method):
    working = Working(cantilever(4, UNIFORM, E=200, I=3, find="deflection", method=method))
    assert working.source_labels("C1") == {"M"}
    # The brackets are written straight from the reactions.
    in_brackets = {"MA", "RA"} if method == "singularity" else set()
    assert working.source_labels("θ") == {"M", "C1", "EI"} | in_brackets
    assert working.source_labels("v") == {"M", "C1", "C2", "EI"} | in_brackets


def test_a_spring_and_a_hinge_are_followed_back():
    supports = [("fixed", 0), {"type": "spring", "at": 6, "stiffness": 50}]
    working = Working(beam(6, supports, UNIFORM, hinges=[2], EI=900, find="deflection"))
    assert working.source_labels("vB") == {"RB"}
    assert working.sources("θH") == set(working.names("θ"))
    assert {"vB", "RB"} <= working.behind("v", -1)


@pytest.mark.parametrize(
    ("stiffness", "uses_section"),
    [
        ({"E": 200}, True),
        ({}, True),
        ({"EI": "2EI"}, True),
        ({"EI": 900}, False),
        ({"E": 200, "I": 3}, False),
    ],
)
def test_a_deflection_rests_on_the_section_only_if_that_gives_its_stiffness(stiffness, uses_section):
    problem = cantilever(4, UNIFORM, cross_section=PLANK, find=["deflection", "stress"], **stiffness)
    assert ("Ix" in Working(problem).behind("v")) == uses_section


def test_stresses_rest_on_the_greatest_forces_and_the_section():
    overhanging = [("pin", 0), ("roller", 5)]
    working = Working(beam(6, overhanging, UNIFORM, cross_section=TEE, allowable=9))
    assert working.source_labels("σtop1") == {"Mmax", "ctop", "Ix"}
    assert working.source_labels("σbot2") == {"Mhog", "cbot", "Ix"}
    assert working.source_labels("σt") == {"σtop1", "σbot1", "σtop2", "σbot2"}
    assert working.source_labels("τmax") == {"Vmax", "Q", "Ix", "t"}
    assert working.source_labels("Q") == {"yC"}
    assert working.source_labels("ηc") == {"σc"}


def test_stresses_in_a_beam_that_does_not_bend_rest_on_its_functions():
    working = Working(simple(4, cross_section=PLANK, find="stress"))
    assert "M" in working.source_labels("σtop")
    assert "V" in working.source_labels("τmax")


HOGGING = cantilever(4, UNIFORM, cross_section=PLANK, E=200, find=["stress", "deflection"])
ON_A_SPRING = beam(
    4,
    [("pin", 0), {"type": "spring", "at": 4, "stiffness": 1, "settlement": 1}],
    UNIFORM,
    EI=1,
    find="deflection",
)
SETTLING_ONLY = beam(10, SETTLING, EI=900, method="moment-distribution")


@pytest.mark.parametrize(
    ("problem", "result", "formula", "dimension"),
    [
        (HOGGING, "σtop", "(M ctop)/(Ix)", STRESS),
        (HOGGING, "σbot", "-(M cbot)/(Ix)", STRESS),
        (HOGGING, "τmax", "(V Q)/(Ix t)", STRESS),
        (HOGGING, "EI", "E Ix", RIGIDITY),
        (ON_A_SPRING, "vB", "-ΔB -(RB)/(kB)", LENGTH),
    ],
)
def test_a_formula_is_the_books_and_its_dimension_is_known(problem, result, formula, dimension):
    written = Working(problem).formula(result)
    assert spelt(in_symbols(written)) == formula
    assert dimension_of(written) == dimension


def test_the_fixed_end_moment_from_settlement_is_a_moment():
    assert dimension_of(Working(SETTLING_ONLY).formula("FEMAB")) == MOMENT
