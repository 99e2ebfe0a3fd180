"""Reading `allowable`, `step` and counts."""

from dataclasses import replace

from ..algebra.exact import ONE, Exact
from ..algebra.units import LENGTH, NUMBER, STRESS
from ..files.node import Node
from .fields import Fields
from .kinds import topic_of
from .questions import SolveFor
from .sought import Measure
from .values import Values

_LARGEST_COUNT = 10_000


def read_allowables(keys: Fields, values: Values, alone: str = "tension") -> dict[str, Exact]:
    """By their names. A value with no name is the one for `alone`."""
    node = keys.get("allowable")
    if node is None:
        return {}
    if node.pairs is None:
        return {alone: read_allowable_stress(node, values)}
    if not node.pairs:
        raise node.fault(f"'allowable' is empty; write it like allowable: {{{alone}: 100 MPa}}")
    return {name.text or "": read_allowable_stress(value, values) for name, value in node.pairs}


def read_allowable_stress(node: Node, values: Values) -> Exact:
    return values.positive(node, "allowable", STRESS)


def read_count(node: Node, what: str, values: Values) -> Exact:
    """A whole number, or a symbol. If that is solved for, it is rounded to a whole number."""
    count = values.value(node, what, NUMBER)
    values.require_positive(count, node, f"'{what}' must be greater than zero")
    if values.sought.symbol and values.sought.is_in(count):
        values.sought.counts.append(count)
    if not count.symbols and not (count.is_whole and count.evaluate({}) <= _LARGEST_COUNT):
        raise node.fault(f"'{what}' must be a whole number, and no more than {_LARGEST_COUNT}")
    return count


def is_sizing(keys: Fields) -> bool:
    """Whether `solve_for` is to be found from limits, and not from a condition or from equilibrium."""
    topic = topic_of(keys.node)
    if not (topic and topic.can_size and keys.get("solve_for")) or keys.get("such_that"):
        return False
    return bool(keys.get("allowable")) or not topic.mechanism


def refuse_idle_step(keys: Fields) -> None:
    if (step := keys.get("step")) and not is_sizing(keys):
        raise step.fault(
            "'step' rounds a symbol that is sized by its allowables, so it needs 'solve_for' "
            "and no 'such_that'; add the one, or leave 'step' out"
        )


def with_step(question: SolveFor, keys: Fields, values: Values) -> SolveFor:
    """Once the symbol's measure is known."""
    is_count = bool(values.sought.counts)
    step = ONE if is_count else None
    if node := keys.get("step"):
        step = _step(node, question.measure, values)
        if step.symbols or values.order.sign(step) != 1:
            raise node.fault("'step' must be a size greater than zero, with no symbol in it")
        if is_count and not step.is_whole:
            raise node.fault(f"{question.symbol} is a count, so its 'step' must be a whole number")
    return replace(question, step=step, is_count=is_count)


def _step(node: Node, measure: Measure, values: Values) -> Exact:
    is_bare = values.dimension_of(node, "step") == NUMBER
    if is_bare and measure.dimension == LENGTH and not measure.unit:
        values.bare.setdefault("length", node)
    if is_bare or not measure.unit:
        return values.unused(node, "step", measure.dimension)
    # The symbol is a pure number, as the P of P kN is.
    unit = values.in_condition(replace(node, text=f"1 {measure.unit.name}"))
    return values.unused(node, "step", unit.dimension) / unit.value
