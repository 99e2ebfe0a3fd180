"""Two crossing unit strips: the load that each takes, and each as a beam."""

from collections.abc import Iterator
from fractions import Fraction

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import DOWN, UP, Point
from ...mechanics.working.defining import in_letters
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Equation, Term
from ...trace.formula import Formula, Quantity, number
from ...trace.roles import Role
from ...trace.scene import Scene
from ...trace.steps import Balance, Depict, Evaluate, Isolate, Remark, Solve, Step
from . import reasons, roles
from .figures import bent_strips, half_strip
from .problem import Plate
from .series import ACROSS
from .sheet import PlateSheet, letter, stated

# The share that the short span takes where the sides are as 2 to 1, and all edges alike.
_ONE_WAY_SHARE = Fraction(16, 17)


def sag(plate: Plate, axis: str, term: Formula) -> Formula:
    """At midspan, a simply supported beam deflects five times as far as one with fixed ends."""
    return term if axis in plate.fixed else 5 * term


def sag_of_strip(plate: Plate, axis: str, load: Formula, span: Formula, rigidity: Formula) -> Formula:
    return sag(plate, axis, load) * span**4 / (384 * rigidity)


def sharing(sheet: PlateSheet) -> Iterator[Step]:
    plate, L = sheet.plate, sheet.spans
    flexibility: dict[str, Formula] = {axis: L[axis] ** 4 for axis in "xy"}
    if len(plate.fixed) == 1:
        flexibility = {axis: sag(plate, axis, power) for axis, power in flexibility.items()}
    k_x = sheet.define(roles.SHARE, "x", flexibility["y"] / (flexibility["x"] + flexibility["y"]))
    k_y = sheet.define(roles.SHARE, "y", number(1) - k_x)
    shares = {"x": k_x, "y": k_y}

    names = [sheet.name(roles.SHARE, axis) for axis in "xy"]
    sags = [
        in_letters(sag(plate, axis, shares[axis]) * sheet.q * L[axis] ** 4).shown / (384 * letter("EI"))
        for axis in "xy"
    ]
    yield Depict(reasons.CrossingStrips(), bent_strips(sheet))
    equal_sags = stated(*sags)
    yield Evaluate(reasons.ShareLoad(shares=names), (equal_sags, *sheet.derivations(k_x, k_y)))
    loads = [sheet.define(roles.STRIP_LOAD, axis, shares[axis] * sheet.q) for axis in "xy"]
    yield sheet.step(reasons.StripLoads(), *loads)

    for axis, share in shares.items():
        is_long = plate.order.sign(L[ACROSS[axis]].value - L[axis].value * 2) in (0, 1)
        if is_long and plate.order.sign(share.value - Exact.of(_ONE_WAY_SHARE)) in (0, 1):
            yield Remark(reasons.SpansOneWay(axis=axis))


def as_beams(sheet: PlateSheet, first_axis: str, centre: Role, edge: Role) -> Iterator[Step]:
    """The second strip has a free body of its own only if its ends are unlike those of the first."""
    yield from _by_free_body(sheet, first_axis, centre, edge)
    if len(sheet.plate.fixed) == 1:
        yield from _by_free_body(sheet, ACROSS[first_axis], centre, edge)
    else:
        yield _by_formulas(sheet, ACROSS[first_axis], centre, edge)


def _load_and_span(sheet: PlateSheet, axis: str) -> tuple[Quantity, Quantity]:
    return sheet.found(roles.STRIP_LOAD)[axis].quantity, sheet.spans[axis]


def _by_formulas(sheet: PlateSheet, axis: str, centre: Role, edge: Role) -> Step:
    q, L = _load_and_span(sheet, axis)
    is_fixed = axis in sheet.plate.fixed
    results = [sheet.define(edge, axis, -(q * L**2 / 12))] if is_fixed else []
    results.append(sheet.define(roles.STRIP_REACTION, axis, q * L / 2))
    results.append(sheet.define(centre, axis, q * L**2 / (24 if is_fixed else 8)))
    return sheet.step(reasons.LikeStrip(axis=axis, is_fixed=is_fixed), *results)


def _by_free_body(sheet: PlateSheet, axis: str, centre: Role, edge: Role) -> Iterator[Step]:
    q, L = _load_and_span(sheet, axis)
    is_fixed = axis in sheet.plate.fixed
    R, M = sheet.name(roles.STRIP_REACTION, axis), sheet.name(centre, axis)
    end, cut = Point(ZERO), Point(L.value / 2)
    reaction = Force(R, UP, end, "reaction")
    load = Force(in_letters(q * L / 2), DOWN, Point(L.value / 4), "load")
    moment = Couple(M, 1, cut, "internal")
    actions: list[Action] = [reaction, load, moment]
    turning = [
        Term(1, moment),
        Term(1, load, arm=in_letters(L / 4)),
        Term(-1, reaction, arm=in_letters(L / 2)),
    ]

    edge_moment = None
    if is_fixed:
        fixing = sheet.define(edge, axis, -(q * L**2 / 12))
        yield sheet.step(reasons.FixedEndMoment(axis=axis, is_fixed=True), fixing)
        edge_moment = sheet.name(edge, axis)
        actions.append(Couple(edge_moment, -1, end, "reaction"))
        turning.append(Term(-1, actions[-1]))

    picture = half_strip(axis, q, L, R, M, edge_moment)
    body = FreeBody(tuple(actions), Scene(cuts=(cut,), illustration=picture))
    forces = Equation("z", (Term(1, reaction), Term(-1, load)), body, is_per_length=True)
    moments = Equation("moment", tuple(turning), body, "cut", is_per_length=True)
    yield Isolate(reasons.IsolateStrip(axis=axis, is_fixed=is_fixed), body)
    yield Balance(reasons.BalanceHalf(unknowns=[R, M]), (forces, moments))

    support = sheet.define(roles.STRIP_REACTION, axis, q * L / 2, source=forces)
    free_moment = q * L**2 / 8
    if is_fixed:
        midspan = sheet.define(centre, axis, q * L**2 / 24, first=free_moment - q * L**2 / 12, source=moments)
    else:
        midspan = sheet.define(centre, axis, free_moment, source=moments)
    yield Solve(reasons.SolveHalf(), sheet.derivations(support, midspan))
