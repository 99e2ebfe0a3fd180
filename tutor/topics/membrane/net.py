"""A prestressed net: the pressure between its two sets of cables, and how they share a load."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from ...algebra.order import Order
from ...mechanics.surfaces.reasons import Balanced
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.defining import balance, in_letters
from ...trace.equations import Derivation, Line
from ...trace.formula import Formula, Name, Quantity, number, sqrt
from ...trace.steps import Balance, Check, Isolate, Remark, Step
from ...trace.trace import Known, Trace
from . import reasons, roles
from .data import as_membrane_working, as_stated, in_words, opening_steps, sheet_for, summary_of
from .net_figures import half_cable, saddle
from .plausibility import doubts_about_net
from .problem import Cables, Net
from .roles import OF_SET, CableRoles

# A downward load tightens the hanging cables, and relaxes the arching ones.
_TIGHTENING = {"hanging": 1, "arching": -1}


class _Set(NamedTuple):
    """`word` is hanging or arching."""

    word: str
    roles: CableRoles
    L: Quantity
    f: Quantity
    s: Quantity

    def thrust_under(self, w: Formula) -> Formula:
        return w * self.L**2 / (8 * self.f)

    def pressure_under(self, H: Quantity) -> Formula:
        return 8 * H * self.f / (self.s * self.L**2)


def solve_net(net: Net) -> Trace:
    sheet = sheet_for(net)
    hanging, arching = sets = _set_of(sheet, "hanging", net.hanging), _set_of(sheet, "arching", net.arching)
    pulled, other = sets if net.pulled == "hanging" else reversed(sets)
    given: dict[str, Quantity] = {}
    for cables in sets:
        given |= {
            f"{cables.word}_span": cables.L,
            f"{cables.word}_sag": cables.f,
            f"{cables.word}_spacing": cables.s,
        }
    H0 = given["pretension"] = sheet.given(pulled.roles.pretension, net.pretension)

    press, steps = _half_cable(sheet, pulled, H0)
    contact = sheet.define(roles.CONTACT, press / pulled.s)
    other_press = sheet.define(other.roles.press, contact * other.s)
    other_H0 = sheet.define(other.roles.pretension, other.thrust_under(other_press))
    steps.append(sheet.step(reasons.Contact(), contact, is_answer=True))
    steps.append(sheet.step(reasons.OtherPretension(cables=other.word), other_press))
    steps.append(sheet.step(reasons.ThrustOfCable(), other_H0, is_answer=True))

    thrusts = {pulled.word: H0, other.word: other_H0}
    checks = []
    if net.load:
        q = given["load"] = sheet.given(roles.LOAD, net.load)
        shares, sharing = _shares(sheet, hanging, arching, q)
        steps += sharing
        for cables in sets:
            thrusts[cables.word], loading = _under_load(sheet, cables, contact, shares[cables.word])
            steps += loading
        steps += _caution(thrusts)
        held_up, held_down = (cables.pressure_under(thrusts[cables.word]) for cables in sets)
        checks.append(_check(held_up - held_down, q))

    asked: dict[str, Any] = {"contact": contact.symbol}
    tensions = []
    for cables in sets:
        H = thrusts[cables.word]
        tensions.append(
            sheet.define(cables.roles.tension, H * sqrt(number(1) + (4 * cables.f / cables.L) ** 2))
        )
        thrust = H.symbol if sheet.has_found(H) else Known(H.value)
        asked[cables.word] = {"thrust": thrust, "max_tension": tensions[-1].symbol}
    steps.append(
        sheet.step(reasons.GreatestTensions(slope=4 * Name("f") / Name("L")), *tensions, is_answer=True)
    )

    stated = as_stated(given, net)
    return Trace(
        net,
        opening=Isolate(reasons.NetStatement(data=in_words(stated, net)), saddle(net, stated)),
        pages=((*opening_steps(given, net), *as_membrane_working(steps), *checks, summary_of(steps)),),
        asked=asked,
        doubts=partial(doubts_about_net, net),
    )


def _set_of(sheet: SurfaceSheet, word: str, cables: Cables) -> _Set:
    own = OF_SET[word]
    sizes = sheet.given(own.span, cables.span), sheet.given(own.sag, cables.sag)
    return _Set(word, own, *sizes, sheet.given(own.spacing, cables.spacing))


def _half_cable(sheet: SurfaceSheet, cables: _Set, H: Quantity) -> tuple[Quantity, list[Step]]:
    """The load per length that keeps a cable with this pretension in its curve."""
    L, f, sign = cables.L, cables.f, _TIGHTENING[cables.word]
    w = sheet.define(cables.roles.press, 8 * H * f / L**2)
    body = half_cable(w, H, L, f, is_hanging=sign > 0)
    equation = balance("moment", body, [(sign, H * f), (-sign, (w * L / 2) * (L / 4))], "A")
    return w, [
        Isolate(reasons.HalfCable(cables=cables.word, press=sheet.name_of(w)), body),
        Balance(reasons.BalanceHalfCable(), (equation,)),
        sheet.solved(Balanced(unknowns=[sheet.name_of(w)]), (w, equation)),
    ]


def _shares(
    sheet: SurfaceSheet, hanging: _Set, arching: _Set, q: Quantity
) -> tuple[dict[str, Quantity], list[Step]]:
    ratio = (hanging.f / arching.f) ** 2 * (arching.s / hanging.s) * (arching.L / hanging.L) ** 4
    k = sheet.define(roles.STIFFNESS_RATIO, ratio)
    shares = {
        "hanging": sheet.define(hanging.roles.share, k * q / (number(1) + k)),
        "arching": sheet.define(arching.roles.share, q / (number(1) + k)),
    }
    L, f, s = Name("L"), Name("f"), Name("s")
    sharing = reasons.Sharing(
        thrust=s * L**2 / (8 * f),
        movement=3 * L / (16 * f),
        flexibility=s * L**4 / f**2,
        ratio=(sheet.name_of(k), sheet.name_of(shares["hanging"]) / sheet.name_of(shares["arching"])),
    )
    return shares, [sheet.step(sharing, k), sheet.step(reasons.Shares(), *shares.values())]


def _under_load(
    sheet: SurfaceSheet, cables: _Set, contact: Quantity, share: Quantity
) -> tuple[Quantity, list[Step]]:
    tightening = _TIGHTENING[cables.word]
    pressure = contact + share if tightening > 0 else contact - share
    w = sheet.define(cables.roles.load, pressure * cables.s)
    H = sheet.define(cables.roles.thrust, cables.thrust_under(w))
    sign = sheet.problem.order.sign(share.value * tightening)
    loading = sheet.step(reasons.UnderLoad(cables=cables.word, sign=sign), w)
    return H, [loading, sheet.step(reasons.ThrustOfCable(), H, is_answer=True)]


def _caution(thrusts: dict[str, Quantity]) -> Iterator[Step]:
    """Where only the reader's assumption keeps both sets taut."""
    if any(Order().sign(H.value) is None for H in thrusts.values()):
        yield Remark(reasons.StaysTaut())


def _check(carried: Formula, q: Quantity) -> Check:
    line = Line((in_letters(q), in_letters(carried), carried, q), "check")
    return Check(reasons.CheckNet(), derivations=(Derivation((line,)),))
