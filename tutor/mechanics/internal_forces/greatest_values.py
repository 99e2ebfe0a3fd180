"""The step that picks out a greatest shear force or bending moment."""

from collections.abc import Collection, Iterable

from ...algebra.exact import Exact
from ...algebra.units import LENGTH
from ...trace.equations import Derivation, Interval, Result
from ...trace.formula import Name, Quantity
from ...trace.roles import GREATEST_HOGGING, GREATEST_MOMENT, GREATEST_SAGGING, GREATEST_SHEAR
from ...trace.steps import Evaluate
from .profile import Candidate, Profile, interval_of
from .reasons import GreatestNormal, GreatestOfOneSign, GreatestValue

# By the keys of the answers.
GREATEST_ROLES = {
    "V": GREATEST_SHEAR,
    "M": GREATEST_MOMENT,
    "sagging": GREATEST_SAGGING,
    "hogging": GREATEST_HOGGING,
}
OF_ONE_SIGN = ("sagging", "hogging")
_REASONS: dict[str, type[GreatestValue]] = {
    "N": GreatestNormal,
    **dict.fromkeys(OF_ONE_SIGN, GreatestOfOneSign),
}


def greatest_step(
    key: str, result: Result, best: Candidate, profile: Profile, ordinates: Iterable[Name]
) -> Evaluate:
    """It rests on every segment's function, and on those `ordinates` that are values of them."""
    is_at_jump = any(other.at == best.at and other.value != best.value for other in profile.candidates)
    equally_great = [best.value] if key in OF_ONE_SIGN else [best.value, -best.value]
    first, *ties = _places_of(equally_great, profile)
    reason = _REASONS.get(key, GreatestValue)(
        what=key,
        at=Quantity(best.at, LENGTH),
        side=best.side if is_at_jump else 0,
        throughout=first if first.start != first.end else None,
        sign=profile.order.sign(best.value),
        ties=[tie if tie.start != tie.end else Quantity(tie.start, LENGTH) for tie in ties],
    )
    functions = [function.name for function in profile.results]
    compared = [name for name in ordinates if name.role is result.name.role.family]
    choosing = Derivation((), result, uses=(*functions, *compared))
    return Evaluate(reason, (choosing,), is_answer=key not in OF_ONE_SIGN)


def _places_of(values: Collection[Exact], profile: Profile) -> list[Interval]:
    """Where any of them is reached, from the left. A point is an interval of no length."""
    places: list[Interval] = []
    last_value = None
    for candidate in profile.candidates:
        if candidate.value not in values:
            continue
        end = candidate.at if candidate.result.value.varies else interval_of(candidate.result).end
        if places and places[-1].end == candidate.at and last_value == candidate.value:
            places[-1] = Interval(places[-1].start, end)
        else:
            places.append(Interval(candidate.at, end))
        last_value = candidate.value
    return list(dict.fromkeys(places))
