"""A hyperbolic paraboloid: arch and cable strips leave pure shear, which its edges gather."""

from collections.abc import Iterator, Sequence

from ...algebra.exact import Exact
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.defining import balance, in_letters
from ...trace.equations import Derivation, Line
from ...trace.formula import Formula, Quantity, Trig, sqrt
from ...trace.roles import Role
from ...trace.steps import Balance, Check, Depict, Isolate, Step
from . import hypar_figures as figures
from . import reasons, roles
from .problem import Hypar
from .working import ShellWorking, letter, name_of


def work_hypar(hypar: Hypar, sheet: SurfaceSheet) -> ShellWorking:
    a, b = map(sheet.given, roles.PLAN_SIDES, hypar.plan)
    h = sheet.given(roles.HYPAR_RISE, hypar.rise)
    sizes = {"load": (roles.PLAN_LOAD, hypar.load), "snow": (roles.SNOW, hypar.snow)}
    loads = {key: sheet.given(role, value) for key, (role, value) in sizes.items() if value}
    data = {"x": a, "y": b, "rise": h, **loads}
    working = ShellWorking(data, figures.whole_roof(hypar, a, b, h))

    w, *more = loads.values()
    sums = [w := sheet.define(roles.LOAD_WITH_SNOW, w + more[0])] if more else []
    weight = sheet.define(roles.WEIGHT, w * a * b)
    working.steps.append(sheet.step(reasons.WholeLoad(), *sums, weight))
    working.unmarked["weight"] = name_of(weight)
    reaction = sheet.define(roles.SUPPORT_FORCE, weight if hypar.is_umbrella else weight / 2)
    working.add_aside(hypar, sheet.step(reasons.Reaction(), reaction))

    twist = h / ((a / 2) * (b / 2)) if hypar.is_umbrella else 2 * h / (a * b)
    k = sheet.define(roles.TWIST, twist)
    working.steps.append(sheet.step(reasons.Twist(), k))
    H = _strip_force(hypar, working.steps, sheet, w, k)
    shear = working.answers["shear"] = _shear(working.steps, sheet, H)
    members = _umbrella_members if hypar.is_umbrella else _saddle_members
    supported = members(working, sheet, shear, (a, b), h)

    line = Line((in_letters(supported), supported, weight, in_letters(weight)), "check")
    working.closing.append(Check(reasons.CheckSupports(), derivations=(Derivation((line,)),)))
    return working


def _strip_force(hypar: Hypar, steps: list[Step], sheet: SurfaceSheet, w: Quantity, k: Quantity) -> Quantity:
    d, u = letter(sheet, roles.PIECE_WIDTH), letter(sheet, roles.PIECE_LENGTH)
    H = sheet.define(roles.STRIP_FORCE, w / (2 * k))
    drop = k * u**2 / 2
    body = figures.arch_strip(in_letters(H * d), in_letters(w * d / 2), name_of(u), in_letters(drop))
    equation = balance("moment", body, [(1, (w * d / 2) * u * (u / 2)), (-1, H * d * drop)], about="O")
    steps += [
        Depict(reasons.Strips(force=name_of(H)), figures.strips(hypar, name_of(H))),
        Isolate(reasons.ArchStrip(width=name_of(d), length=name_of(u), drop=in_letters(drop)), body),
        Balance(reasons.BalanceArchStrip(), (equation,)),
        sheet.solved(reasons.FromEquation(unknowns=[name_of(H)]), (H, equation)),
    ]
    return H


def _shear(steps: list[Step], sheet: SurfaceSheet, H: Quantity) -> Quantity:
    d, cosine = letter(sheet, roles.PIECE_WIDTH), Trig("cos", Exact.of(45))
    shear = sheet.define(roles.SHEAR, H)
    body = figures.wedge(name_of(H), name_of(shear), name_of(d))
    equation = balance("x", body, [(1, 2 * H * d * cosine**2), (-1, shear * d)])
    steps += [
        Isolate(reasons.Wedge(width=name_of(d)), body),
        Balance(reasons.BalanceWedge(), (equation,)),
        sheet.solved(reasons.FromEquation(unknowns=[name_of(shear)]), (shear, equation)),
    ]
    return shear


def _saddle_members(
    working: ShellWorking, sheet: SurfaceSheet, shear: Quantity, sides: Sequence[Quantity], h: Quantity
) -> Formula:
    """It gives the load that they bring to the two supports."""
    a, b = sides
    La, Lb = _sloping_lengths(sheet, sides, h)
    Lt = sheet.define(roles.TIE_LENGTH, sqrt(a**2 + b**2))
    working.steps.append(sheet.step(reasons.SlopingLengths(), La, Lb, Lt))
    Fa, Fb = _member_forces(working, sheet, "sloping_edge", roles.EDGE_FORCES, shear, (La, Lb))

    T = working.answers["tie"] = sheet.define(roles.TIE_FORCE, -(Fa * Lt / La))
    sheet.mark_state(T)
    pulls = in_letters(Fa * (a / La)), in_letters(Fb * (b / Lb))
    size = sheet.problem.order.size
    body = figures.low_corner(size(a.value), size(b.value), pulls, name_of(T))
    equation = balance("x", body, [(1, T * (a / Lt)), (1, Fa * (a / La))])
    working.steps += [
        Isolate(reasons.LowCorner(), body),
        Balance(reasons.BalanceLowCorner(), (equation,)),
        sheet.solved(reasons.FromEquation(unknowns=[name_of(T)]), (T, equation)),
    ]
    return -(2 * h * (Fa / La + Fb / Lb))


def _umbrella_members(
    working: ShellWorking, sheet: SurfaceSheet, shear: Quantity, sides: Sequence[Quantity], h: Quantity
) -> Formula:
    """It gives the load that they bring to the column."""
    halves = [side / 2 for side in sides]
    _member_forces(working, sheet, "level_edge", roles.EDGE_FORCES, shear, halves)
    La, Lb = _sloping_lengths(sheet, halves, h)
    working.steps.append(sheet.step(reasons.SlopingLengths(), La, Lb))
    Fa, Fb = _member_forces(working, sheet, "valley", roles.VALLEY_FORCES, shear, (La, Lb))
    return -(2 * h * (Fa / La + Fb / Lb))


def _sloping_lengths(sheet: SurfaceSheet, runs: Sequence[Formula], h: Quantity) -> Iterator[Quantity]:
    for role, run in zip(roles.SLOPING_LENGTHS, runs, strict=True):
        yield sheet.define(role, sqrt(run**2 + h**2))


def _member_forces(
    working: ShellWorking,
    sheet: SurfaceSheet,
    part: str,
    of_members: Sequence[Role],
    shear: Quantity,
    lengths: Sequence[Formula],
) -> list[Quantity]:
    """Along x and along y. The shear stretches a level edge, and pushes a sloping one downhill."""
    sign = -1 if part == "level_edge" else 1
    gathered = [2 * shear * length if part == "valley" else shear * length for length in lengths]
    forces = [
        sheet.define(role, whole if sign < 0 else -whole)
        for role, whole in zip(of_members, gathered, strict=True)
    ]
    sheet.mark_state(*forces)
    per_length = in_letters(2 * shear if part == "valley" else shear)
    body = figures.member(part, per_length, name_of(forces[0]), in_letters(lengths[0]))
    equations = [
        balance("t", body, [(1, force), (sign, whole)]) for force, whole in zip(forces, gathered, strict=True)
    ]
    working.steps += [
        Isolate(reasons.Member(part=part), body),
        Balance(reasons.BalanceMember(), tuple(equations)),
        sheet.solved(
            reasons.FromEquation(unknowns=list(map(name_of, forces))), *zip(forces, equations, strict=True)
        ),
    ]
    path = "valley" if part == "valley" else "edge"
    working.answers |= {f"{path}.{axis}": force for axis, force in zip("xy", forces, strict=True)}
    return forces
