from dataclasses import replace

import pytest

from tests.support.solving import exact, simple, solved
from tutor.algebra.units import LENGTH
from tutor.errors import SelfCheckError
from tutor.mechanics.internal_forces import method_of_sections
from tutor.solving.audit import audit
from tutor.trace.formula import Quantity, added
from tutor.trace.steps import Balance, Check, Summarise, Working
from tutor.trace.trace import Known

EXAMPLES = ("cantilever-with-hinged-span", "overhang-with-trapezoidal-load")


def one_changed(items, change):
    """Each tuple that differs from `items` in just one place."""
    for index, item in enumerate(items):
        for changed in change(item):
            yield (*items[:index], changed, *items[index + 1 :])


def corruptions(trace, kinds, field, change):
    def of_step(step):
        if isinstance(step, kinds):
            yield from (replace(step, **{field: each}) for each in one_changed(getattr(step, field), change))

    return [
        replace(trace, pages=s) for s in one_changed(trace.pages, lambda page: one_changed(page, of_step))
    ]


def assert_all_caught(traces, cause):
    assert len(traces) > 3
    for trace in traces:
        with pytest.raises(SelfCheckError, match=cause):
            audit(trace)


@pytest.mark.parametrize("name", EXAMPLES)
def test_any_wrong_sign_in_an_equation_is_caught(name):
    def flipped(equation):
        terms = one_changed(equation.terms, lambda term: [replace(term, sign=-term.sign)])
        return (replace(equation, terms=each) for each in terms)

    assert_all_caught(corruptions(solved(name), Balance | Check, "equations", flipped), "does not balance")


@pytest.mark.parametrize("name", EXAMPLES)
def test_any_slightly_false_line_is_caught(name):
    def nudged(line):
        last = added([(1, line.sides[-1]), (1, Quantity(exact("1e-6")))])
        return [replace(line, sides=(*line.sides[:-1], last))]

    def slips(derivation):
        # Only a line that leads to a result, or is a check, claims more than a definition.
        if derivation.result or derivation.lines[0].reason == "check":
            yield from (replace(derivation, lines=each) for each in one_changed(derivation.lines, nudged))

    assert_all_caught(corruptions(solved(name), Working | Check, "derivations", slips), "working is false")


@pytest.mark.parametrize("name", EXAMPLES)
def test_any_wrong_reaction_or_segment_is_caught(name):
    def wrong(derivation):
        if derivation.source and derivation.result:
            yield replace(derivation, result=replace(derivation.result, value=derivation.result.value + 1))

    assert_all_caught(corruptions(solved(name), Working, "derivations", wrong), "does not balance")


def test_a_force_left_off_every_cut_withholds_the_solution(monkeypatch):
    whole = method_of_sections.force_sum

    def forgetful(body, *rest):
        return whole(
            replace(body, actions=tuple(each for each in body.actions if each.role != "load")), *rest
        )

    monkeypatch.setattr(method_of_sections, "force_sum", forgetful)
    with pytest.raises(SelfCheckError, match=r"internal error.*\(check\)"):
        solved("two-point-loads")


def test_an_answer_that_no_step_finds_is_caught():
    trace = solved("two-point-loads")
    name = next(iter(trace.results))
    for answer in (exact("12.5"), Known(exact("12.5")), replace(name), name.valued(exact("12.5"))):
        with pytest.raises(SelfCheckError, match="not one that a step finds"):
            audit(replace(trace, asked={"planted": answer}))
    audit(replace(trace, asked={"true": name}))


def test_a_place_at_which_the_function_does_not_vanish_is_caught():
    trace = solved("partial-uniform-load")
    shear = next(
        segment["V"] for segment in trace.asked["segments"] if trace.results[segment["V"]].value.varies
    )
    root = Known(trace.answers["zero_shear"][0], zero_of=shear)
    audit(replace(trace, asked={"true": root}))
    with pytest.raises(SelfCheckError, match="not one that a step finds"):
        audit(replace(trace, asked={"planted": replace(root, value=root.value + 1)}))


def test_a_summary_that_differs_from_the_working_is_caught():
    def wrong(result):
        return [replace(result, value=result.value + 1)]

    assert_all_caught(corruptions(solved("two-point-loads"), Summarise, "results", wrong), "in the summary")


def test_a_force_in_a_sum_of_moments_is_caught_even_where_its_arm_is_one():
    trace = solved(simple("4 m", {"force": "8 kN", "at": "1 m"}))

    def without_arm(equation):
        def bared(term):
            return [replace(term, arm=None)] if term.arm == Quantity(exact(1), LENGTH) else []

        return (replace(equation, terms=terms) for terms in one_changed(equation.terms, bared))

    (planted,) = corruptions(trace, Balance, "equations", without_arm)
    with pytest.raises(SelfCheckError, match="dimensions"):
        audit(planted)
