"""From the value that each limit allows to the one that is chosen."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from math import ceil, floor

from ...algebra.exact import Exact
from ...algebra.units import LENGTH
from ...trace.equations import Derivation, Result
from ...trace.formula import Name, number
from ...trace.steps import Evaluate, Remark, Step
from ..internal_forces.profile import index_of_greatest
from . import reasons
from .checking import is_met
from .reaching import Reach, reaching_step, result_of
from .rearranging import Rearranger
from .sized import Sized

_TAGS = {"bending": "bend", "deflection": "defl", "bearing": "bear", "tension": "tens", "compression": "comp"}
# A value that is a whole number of steps may be off by this share of a step, if it was found in decimals.
_NOISE = 1e-12


@dataclass
class Choice:
    """`answers` are the `limits` of the JSON. There is no `governing` value if symbols leave it open."""

    steps: list[Step] = field(default_factory=list)
    answers: dict[str, Name] = field(default_factory=dict)
    reached: list[Result] = field(default_factory=list)
    governing: Result | None = None
    chosen: Result | None = None

    @property
    def results(self) -> tuple[Result, ...]:
        return tuple(filter(None, (self.governing, self.chosen))) or tuple(self.reached)


def wants_least(reaches: Sequence[Reach], sized: Sized) -> bool:
    """Where it is bounded both ways, a section or a count is to be small, and a load or a span large."""
    ways = {crossing.is_least for reach in reaches for crossing in reach.crossings}
    if len(ways) == 1:
        return ways.pop()
    if any(reach.limit.favours_least for reach in reaches):
        return True
    measure = sized.question.measure
    return sized.question.is_count or (measure.is_of_section and measure.dimension == LENGTH)


def choose(reaches: Sequence[Reach], sized: Sized, rearranger: Rearranger, *, is_least: bool) -> Choice:
    choice = Choice()
    binding = [reach for reach in reaches if reach.safest(is_least=is_least)]
    extreme = "least" if is_least else "greatest"
    overall = sized.called("min" if is_least else "max", f"{extreme} safe value")
    shares_name, numbers = Counter(reach.limit.name for reach in binding), Counter[str]()
    for reach in binding:
        name = reach.limit.name
        numbers[name] += 1
        tag = _TAGS.get(name, name) + (str(numbers[name]) if shares_name[name] > 1 else "")
        named = sized.called(tag, f"{extreme} value for {_in_words(name)}") if len(binding) > 1 else overall
        step = reaching_step(reach, named, rearranger, is_least=is_least)
        choice.steps.append(step)
        choice.reached.append(result_of(step))
    choice.steps += _not_binding(reaches, shares_name, sized, is_least=is_least)

    names = [reach.limit.name for reach in binding]
    choice.answers |= _by_limit(binding, choice.reached, sized, is_least=is_least)
    _add_governing(choice, names, overall, is_least=is_least)
    if choice.governing and (size := sized.question.step) and not choice.governing.value.symbols:
        rounding = _rounded(choice.governing, size, sized, is_least=is_least)
        choice.steps.append(rounding)
        choice.chosen = result_of(rounding)
        choice.answers["chosen"] = choice.chosen.name
    return choice


def _by_limit(
    binding: Sequence[Reach], reached: Sequence[Result], sized: Sized, *, is_least: bool
) -> dict[str, Name]:
    """The safest of the values that were found under each name."""
    answers: dict[str, Name] = {}
    for limit in (reach.limit for reach in binding):
        own = [
            result for result, reach in zip(reached, binding, strict=True) if reach.limit.name == limit.name
        ]
        if safest := _safest(own, sized, is_least=is_least):
            answers |= dict.fromkeys((limit.name, *limit.other_keys), safest.name)
    return answers


def _not_binding(
    reaches: Sequence[Reach], binding: Collection[str], sized: Sized, *, is_least: bool
) -> Iterator[Remark]:
    """What is said of a limit that bounds the symbol the other way, or not at all."""
    for reach in reaches:
        if opposite := reach.safest(is_least=not is_least):
            value = sized.quantity(opposite.value)
            yield Remark(
                reasons.BoundsOtherWay(
                    limit=reach.limit.name, symbol=sized.name(), value=value, is_least=is_least
                )
            )
        elif reach.limit.name not in binding:
            yield _not_reached(reach, sized)


def _in_words(name: str) -> str:
    return f"buckling about {name}" if name in ("x", "y") else name


def _not_reached(reach: Reach, sized: Sized) -> Remark:
    limit = reach.limit
    varies = sized.is_in(limit.margin)
    reason = reasons.LimitNotReached(
        limit=limit.name,
        symbol=sized.name(),
        demand=limit.demand,
        capacity=limit.capacity,
        varies=varies,
        is_open=not varies and is_met(limit, sized.order) is None,
    )
    return Remark(reason)


def _safest(results: Sequence[Result], sized: Sized, *, is_least: bool) -> Result | None:
    values = [result.value if result.value.symbols else result.value.in_decimals() for result in results]
    index = index_of_greatest([value if is_least else -value for value in values], sized.order)
    return None if index is None else results[index]


def _add_governing(choice: Choice, names: Sequence[str], overall: Sized, *, is_least: bool) -> None:
    safest = _safest(choice.reached, overall, is_least=is_least)
    if safest is None:
        choice.steps.append(Remark(reasons.GoverningIsOpen(is_least=is_least)))
        return
    choice.governing = safest
    if len(choice.reached) > 1:
        choice.governing = replace(safest, name=overall.name())
        compared = tuple(result.name for result in choice.reached)
        ties = (name for name, own in zip(names, choice.reached, strict=True) if own.value == safest.value)
        reason = reasons.Governing(
            symbol=overall.called("", "").name(),
            is_least=is_least,
            limits=list(dict.fromkeys(ties)),
            compared=compared,
        )
        choice.steps.append(Evaluate(reason, (Derivation((), choice.governing, uses=compared),)))
    choice.answers["governing"] = choice.governing.name


def to_step(value: Exact, step: Exact, *, is_up: bool) -> Exact:
    steps = (value / step).evaluate({}).real
    return step * int(ceil(steps - _NOISE) if is_up else floor(steps + _NOISE))


def _rounded(governing: Result, step: Exact, sized: Sized, *, is_least: bool) -> Evaluate:
    chosen = replace(sized.result(to_step(governing.value, step, is_up=is_least)), keeps_its_digits=True)
    units = sized.problem.notation.units
    is_in_inches = units.length == "in" and sized.question.measure.dimension == LENGTH
    if is_in_inches and (inches := units.inch_fraction(chosen.value)) and inches < 1:
        chosen = replace(chosen, form=number(inches.numerator) / number(inches.denominator))
    reason = reasons.RoundToStep(
        symbol=sized.name(),
        is_least=is_least,
        is_count=sized.question.is_count,
        is_exact=chosen.value == governing.value,
        step=sized.quantity(step),
    )
    return Evaluate(reason, (Derivation((), chosen, uses=(governing.name,)),))
