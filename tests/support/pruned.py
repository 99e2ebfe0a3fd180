"""Laws of a walkthrough that is cut down to its questions."""

from tests.support.curve_statics import number
from tests.support.solving import solved
from tutor.trace.dependencies import concerned, names_in_derivation, names_in_equation
from tutor.trace.steps import Check, Working


def asked(problem, *questions):
    """Its trace, and each answer in floats."""
    trace = solved({**problem, "find": list(questions)})
    assert_follows_from_what_is_shown(trace)
    answers = trace.answers["asked"].values()
    return trace, [{key: number(value) for key, value in answer.items()} for answer in answers]


def assert_follows_from_what_is_shown(trace):
    worked = {name for step in trace.whole.steps() if isinstance(step, Working) for name in step.found}
    shown = set()
    for step in trace.steps():
        if not isinstance(step, Working | Check):
            continue
        shown |= {concerned(derivation) for derivation in step.derivations}
        used = {name for derivation in step.derivations for name in names_in_derivation(derivation)}
        if isinstance(step, Check):
            used |= {name for equation in step.equations for name in names_in_equation(equation)}
        assert used & worked <= shown, step.reason.id
