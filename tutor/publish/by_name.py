"""Free bodies and equations in which earlier results go by their names, and not by their values."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from ..algebra.exact import ZERO
from ..trace.body import Action, Couple, FreeBody
from ..trace.equations import Amount, Term
from ..trace.formula import Applied, Formula, Name, Quantity, Typed
from ..trace.illustration import Legend
from ..trace.rewriting import with_values_changed
from ..trace.roles import AXIAL_FORCE
from ..trace.scene import Angle, Distance
from ..trace.steps import Balance, Check, Depict, Isolate, Remark, Step
from ..trace.trace import Trace

_FOUND = ("reaction", "member", "internal")


@dataclass(frozen=True)
class ByName:
    """`asked` are the results that the sheet has gaps for."""

    asked: Collection[Name]

    def step(self, step: Step) -> Step:
        if isinstance(step, Remark):
            return replace(step, reason=step.reason.on_handout())
        if isinstance(step, Isolate | Depict):
            return replace(step, body=self._body(step.body))
        if isinstance(step, Balance):
            equations = (
                replace(known, terms=tuple(map(self._term, known.terms))) for known in step.equations
            )
            return replace(step, equations=tuple(equations))
        return step

    def _body(self, body: FreeBody) -> FreeBody:
        scene = body.scene
        return body.with_actions(map(self._action, body.actions)).with_scene(
            dimensions=tuple(map(self._distance, scene.dimensions)),
            distances=tuple(map(self._distance, scene.distances)),
            angles=tuple(map(self._angle, scene.angles)),
            illustration=scene.illustration and scene.illustration.with_labels_changed(self._legend),
        )

    def _legend(self, legend: Legend) -> Legend:
        """A result keeps its name, and loses its value."""
        by_name = tuple(map(self._formula, legend))
        is_asked = (isinstance(formula, Name) and formula in self.asked for formula in by_name)
        return by_name[:1] if any(is_asked) else by_name

    def _distance(self, distance: Distance) -> Distance:
        return replace(distance, label=self._formula(distance.label))

    def _angle(self, angle: Angle) -> Angle:
        if angle.name and angle.name in self.asked:
            return replace(angle, label=angle.name, name=None)
        return replace(angle, label=self._formula(angle.label))

    def _term(self, term: Term) -> Term:
        action, sign = term.action, term.sign
        if isinstance(action, Amount):
            action = replace(action, size=self._formula(action.size))
        else:
            sign = -sign if action.is_reversed and self._is_found(action) else sign
            action = self._action(action)
        component, arm = (factor and self._formula(factor) for factor in (term.component, term.arm))
        return replace(term, action=action, sign=sign, component=component, arm=arm)

    def _is_found(self, action: Action) -> bool:
        return action.name is not None and (action.role in _FOUND or action.name in self.asked)

    def _action(self, action: Action) -> Action:
        """It points the way that was assumed for it, since the way that it really acts is a result."""
        if action.name is None or not self._is_found(action):
            return action
        named = replace(action, size=action.name, name=None, is_reversed=False)
        if not action.is_reversed:
            return named
        if isinstance(named, Couple):
            return replace(named, turn=-named.turn)
        return replace(named, direction=-named.direction)

    def _formula(self, formula: Formula) -> Formula:
        if isinstance(formula, Applied):
            return replace(formula, argument=self._formula(formula.argument))
        return with_values_changed(formula, self._value)

    def _value(self, value: Quantity | Typed) -> Formula:
        return value.symbol if isinstance(value.symbol, Name) and value.symbol in self.asked else value


def telling_of_zeros(trace: Trace) -> set[Step]:
    """The free bodies, and their equations, that leave a force out because it was found to be zero."""
    zeros, steps = set(_zeros_to_find(trace)), list(trace.steps())
    bodies = {body for body, names in _rested_on(trace) if zeros.intersection(names) - _names_on(body)}
    bodies |= {step.body for step in steps if isinstance(step, Isolate) and _lacks_a_member(step, zeros)}
    drawings = (step for step in steps if isinstance(step, Isolate) and step.body in bodies)
    balances = (step for step in steps if isinstance(step, Balance) and step.equations[0].body in bodies)
    return {*drawings, *balances}


def _lacks_a_member(step: Isolate, zeros: Collection[Name]) -> bool:
    joint = step.reason.facts.get("joint")
    meeting = {zero for zero in zeros if zero.role is AXIAL_FORCE and joint in zero.place}
    return bool(meeting - _names_on(step.body))


def _rested_on(trace: Trace) -> Iterator[tuple[FreeBody, Collection[Name]]]:
    """The results that have been worked into each body's equations, and cannot be seen there."""
    for step in trace.steps():
        if isinstance(step, Balance | Check):
            yield from ((equation.body, equation.uses) for equation in step.equations)
    for derivation in trace.derivations():
        if derivation.source:
            yield derivation.source.body, derivation.uses


def _zeros_to_find(trace: Trace) -> Iterator[Name]:
    """One that stands alone in its equation is plain for all to see."""
    for derivation in trace.derivations():
        is_plain = derivation.source is not None and len(derivation.source.terms) == 1
        if derivation.result and derivation.result.value == ZERO and not is_plain:
            yield derivation.result.name


def _names_on(body: FreeBody) -> set[object]:
    return {action.name or action.size for action in body.actions}
