"""The stresses in a connection, each from a free body that is cut through the area it acts on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...algebra.exact import ONE, Exact
from ...algebra.units import NUMBER
from ...trace.formula import PI_SIGN, Formula, Name, Quantity, Root, bare, number, times
from ...trace.rewriting import in_symbols
from ...trace.roles import Role
from ...trace.steps import Isolate, Step
from . import cut_figures, reasons, roles
from .problem import Bolts, NetSection, Welds
from .sheet import Sheet, balance_step

ROOT_TWO = Root(bare(Exact.of(2), NUMBER), 2, Exact.of(2).root())


class Stressed(NamedTuple):
    """`check` is its key among the allowables. It has a stress for each force that may be the greatest."""

    check: str
    stresses: Sequence[Quantity]
    steps: Sequence[Step]


def stresses_of(
    sheet: Sheet, forces: Sequence[Quantity], central_load: Quantity | None
) -> Iterator[Stressed]:
    """`forces` are per bolt, or per length of weld."""
    group = sheet.connection.group
    if isinstance(group, Welds):
        if group.leg:
            yield _on_throat(sheet, sheet.given(roles.LEG, group.leg), forces)
        return
    if not group.diameter:
        return
    d = sheet.given(roles.DIAMETER, group.diameter)
    yield _in_shank(sheet, group, d, forces)
    if group.thickness:
        t = sheet.given(roles.THICKNESS, group.thickness)
        yield _in_bearing(sheet, d, t, forces)
        if group.net_section and central_load:
            yield _in_net_section(sheet, group.net_section, d, t, central_load)


def _over(area: Formula, role: Role, forces: Sequence[Quantity], sheet: Sheet) -> list[Quantity]:
    """Where there are several, each is named for the place of its force."""
    stresses = []
    for force in forces:
        place = force.symbol.place if len(forces) > 1 and isinstance(force.symbol, Name) else ()
        stresses.append(sheet.define(sheet.names.of(role, *place), sheet.in_small_units(force / area)))
    return stresses


def _in_shank(sheet: Sheet, bolts: Bolts, d: Quantity, forces: Sequence[Quantity]) -> Stressed:
    A = sheet.define(roles.SHANK_AREA, PI_SIGN * d**2 / 4)
    planes = number(bolts.planes) if bolts.planes > 1 else None
    stresses = _over(times(planes, A), roles.SHEAR_STRESS, forces, sheet)
    F, tau = forces[0], stresses[0]
    body = cut_figures.cut_shank(bolts.planes, in_symbols(F), in_symbols(tau) * in_symbols(A))
    steps = (
        sheet.step(reasons.ShankArea(), A),
        Isolate(reasons.CutShank(), body),
        balance_step(reasons.BalanceShank(), "x", body, (1, F), (-1, times(planes, tau, A))),
        sheet.solving(reasons.ShearStress(), *stresses, is_answer=True),
    )
    return Stressed("shear", stresses, steps)


def _in_bearing(sheet: Sheet, d: Quantity, t: Quantity, forces: Sequence[Quantity]) -> Stressed:
    stresses = _over(d * t, roles.BEARING_STRESS, forces, sheet)
    F, sigma = forces[0], stresses[0]
    body = cut_figures.contact(in_symbols(F), in_symbols(sigma), in_symbols(d), in_symbols(t))
    steps = (
        Isolate(reasons.Contact(d=in_symbols(d), t=in_symbols(t)), body),
        balance_step(reasons.BalanceContact(), "x", body, (1, sigma * d * t), (-1, F)),
        sheet.solving(reasons.BearingStress(), *stresses, is_answer=True),
    )
    return Stressed("bearing", stresses, steps)


def _in_net_section(sheet: Sheet, cut: NetSection, d: Quantity, t: Quantity, P: Quantity) -> Stressed:
    b = sheet.given(roles.WIDTH, cut.width)
    hole = sheet.given(roles.HOLE_DIAMETER, cut.hole) if cut.hole else d
    holes = number(cut.holes) * hole if cut.holes > 1 else hole
    A = sheet.define(roles.NET_AREA, (b - holes) * t)
    (sigma,) = _over(A, roles.TENSILE_STRESS, [P], sheet)
    body = cut_figures.net_section(
        cut.holes, in_symbols(P), in_symbols(sigma), in_symbols(b), in_symbols(hole)
    )
    steps = (
        sheet.step(reasons.NetArea(), A),
        Isolate(reasons.CutPlate(), body),
        balance_step(reasons.BalancePlate(), "x", body, (1, P), (-1, sigma * A)),
        sheet.solving(reasons.TensileStress(), sigma, is_answer=True),
    )
    return Stressed("tension", [sigma], steps)


def _on_throat(sheet: Sheet, s: Quantity, forces: Sequence[Quantity]) -> Stressed:
    a = sheet.define(sheet.name_of(roles.THROAT, "w"), s / ROOT_TWO)
    stresses = _over(a, roles.SHEAR_STRESS, forces, sheet)
    f, tau = forces[0], stresses[0]
    piece = Name("ΔL", dimension=a.dimension, role=roles.SHORT_LENGTH).valued(ONE)
    body = cut_figures.throat(in_symbols(f), in_symbols(tau), in_symbols(s), in_symbols(a), in_symbols(piece))
    steps = (
        sheet.step(reasons.Throat(), a),
        Isolate(reasons.CutThroat(piece=in_symbols(piece)), body),
        balance_step(reasons.BalanceThroat(), "x", body, (1, f * piece), (-1, tau * a * piece)),
        sheet.solving(reasons.ThroatStress(), *stresses, is_answer=True),
    )
    return Stressed("shear", stresses, steps)
