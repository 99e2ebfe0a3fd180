"""The angles at which a dome's hoop force changes sign.

Below the equator it is always tension. Above it there are two at most, the upper only under a lantern.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ...algebra.exact import ONE, PI, ZERO, Exact, approximately
from ...algebra.numeric import Real, mp
from ...algebra.slopes import degrees_of
from ...algebra.units import NUMBER
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.defining import in_letters
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import PI_SIGN, Applied, Formula, Name, Quantity, added, number, sqrt, value_of
from ...trace.steps import Remark, Step
from . import reasons, roles
from .dome_loads import DomeLoads
from .problem import Dome
from .vault import Level
from .working import name_of

_HALVINGS, _NEWTON_STEPS = 50, 5
_NEGLIGIBLE = 1e-9


class HoopZeros(NamedTuple):
    """`angles` run downward. It `is_settled` unless they depend on the values of symbols."""

    step: Step
    angles: Sequence[Quantity] = ()
    is_settled: bool = True


class _Proportions(NamedTuple):
    """The loads per area, to any one scale. The lantern is spread over 2πR²."""

    weight: Real
    snow: Real
    lantern: Real
    top_cosine: Real

    def compression(self, c: Real) -> Real:
        """−N_θ sin²φ/R, where cos φ is c."""
        w, s, lantern, top = self
        return (w * c + s * c**2) * (1 - c**2) - w * (top - c) - s * (top**2 - c**2) / 2 - lantern

    def slope(self, c: Real) -> Real:
        return self.weight * (2 - 3 * c**2) + self.snow * c * (3 - 4 * c**2)


def find_hoop_zeros(dome: Dome, sheet: SurfaceSheet, loads: DomeLoads, hoop: Quantity) -> HoopZeros:
    if not (loads.w or loads.s):
        return HoopZeros(Remark(reasons.NoHoopZero(sign=1)))
    proportions = _proportions_of(loads)
    if proportions is None:
        return HoopZeros(Remark(reasons.NoHoopZero(sign=None)), is_settled=False)
    zeros = list(_zeros(proportions))
    edge = dome.arc.cosine
    is_edge_known = not edge.symbols
    if is_edge_known:
        lowest = edge.evaluate({})
        zeros = [(cosine, turn) for cosine, turn in zeros if cosine > lowest + _NEGLIGIBLE]
    if not zeros:
        middle = (proportions.top_cosine + max(lowest, 0) if is_edge_known else proportions.top_cosine) / 2
        return HoopZeros(Remark(reasons.NoHoopZero(sign=-1 if proportions.compression(middle) > 0 else 1)))

    sort = _sort_of(loads)
    angles = []
    for count, (cosine, _) in enumerate(zeros, 1):
        name = sheet.names.of(roles.HOOP_ZERO, subscript=str(count) if len(zeros) > 1 else None)
        working = _working(name, approximately(cosine), loads, sort)
        if count > 1:
            working = Derivation(working.lines[-1:], working.result)
        angles.append(sheet.keep(working.using(name_of(hoop))))
    turns = [turn for _, turn in zeros]
    reason = reasons.HoopZero(loads=sort, turns=turns, may_lie_below_base=not is_edge_known)
    return HoopZeros(sheet.step(reason, *angles), angles)


def _proportions_of(loads: DomeLoads) -> _Proportions | None:
    weight, snow, lantern = (load.value if load else ZERO for load in (loads.w, loads.s, loads.Q))
    shares = [load / (weight + snow) for load in (weight, snow, lantern / (PI * loads.R.value**2 * 2))]
    values = [*shares, value_of(loads.rim.cosine, {}) if loads.rim else ONE]
    if any(value.symbols for value in values):
        return None
    return _Proportions(*(value.evaluate({}) for value in values))


def _zeros(exact: _Proportions) -> Iterator[tuple[Real, int]]:
    """Downward, each cosine with the sign of the hoop force just below it."""
    rough = _Proportions(*map(float, exact))
    peak = _halved(lambda c: rough.slope(c) > 0, 0, rough.top_cosine)
    if rough.compression(peak) < _NEGLIGIBLE:
        return
    if rough.compression(rough.top_cosine) < -_NEGLIGIBLE:
        yield _polished(exact, _halved(lambda c: rough.compression(c) > 0, peak, rough.top_cosine)), -1
    yield _polished(exact, _halved(lambda c: rough.compression(c) < 0, 0, peak)), 1


def _halved(holds: Callable[[float], bool], low: float, high: float) -> float:
    """Where it stops holding, on the way from low to high."""
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


def _polished(proportions: _Proportions, guess: float) -> Real:
    cosine = mp.mpf(guess)
    for _ in range(_NEWTON_STEPS):
        cosine -= proportions.compression(cosine) / proportions.slope(cosine)
    return cosine


def _sort_of(loads: DomeLoads) -> str:
    if loads.rim or (loads.w and loads.s):
        return "mixed"
    return "weight" if loads.w else "snow"


def _working(name: Name, root: Exact, loads: DomeLoads, sort: str) -> Derivation:
    closed_forms = {"weight": (sqrt(number(5)) - 1) / 2, "snow": 1 / sqrt(number(2))}
    if sort in closed_forms:
        root = value_of(closed_forms[sort], {})
    rounded = root.in_decimals()
    sine_value = (ONE - rounded**2).root()
    cosine, sine = Applied("cos", name, root), Applied("sin", name, sine_value)
    degrees = degrees_of(sine_value / rounded)
    level = Level(name.valued(degrees), sine, cosine)

    inward = loads.inward(level, 1)
    assert inward
    sides: tuple[Formula, Formula]
    if loads.rim:
        sides = (2 * PI_SIGN * loads.R**2 * inward * sine**2, loads.above(level, 1))
    else:
        shares: list[Formula] = [loads.w / (number(1) + cosine)] if loads.w else []
        shares += [loads.s / 2] if loads.s else []
        sides = (added((1, share) for share in shares), inward)
    lines = [Line(tuple(map(in_letters, sides)), "root")]
    if sort == "mixed" and not value_of(inward, {}).symbols:
        lines.append(Line(sides, "root"))
    if sort == "weight":
        lines.append(Line((cosine**2 + cosine - 1, number(0)), "root"))
    forms = [closed_forms[sort]] if sort in closed_forms else []
    lines.append(Line((cosine, *forms, Quantity(rounded, unwritten=NUMBER)), "root"))
    return Derivation(tuple(lines), Result(name, degrees))
