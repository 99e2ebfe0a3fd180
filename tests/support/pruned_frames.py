"""The law that a frame or truss which is cut down to its questions leaves nothing unexplained."""

from tutor.trace.dependencies import names_in_derivation, names_in_equation
from tutor.trace.steps import Balance, Check, Isolate, Working


def assert_follows_from_what_is_shown(trace):
    """Each result that is used, and each equation that is solved, is on the page."""
    equations, bodies = set(), set()
    results = {name for step in trace.whole.steps() if isinstance(step, Working) for name in step.found}
    shown = {name for step in trace.steps() if isinstance(step, Working) for name in step.found}
    for step in trace.steps():
        used = set()
        if isinstance(step, Isolate):
            bodies.add(step.body)
            used |= {action.name for action in step.body.actions}
        if isinstance(step, Balance):
            equations |= set(step.equations)
            assert all(sum_.body in bodies for sum_ in step.equations if sum_.axis != "condition")
        if isinstance(step, Check):
            used |= {name for equation in step.equations for name in names_in_equation(equation)}
        for derivation in step.derivations if isinstance(step, Working) else ():
            assert derivation.source is None or derivation.source in equations
            used |= set(names_in_derivation(derivation))
        assert not (used & results) - shown, step.reason.id
    for reply in trace.replies:
        assert {result.restates or result.name for result in reply.results} <= shown
