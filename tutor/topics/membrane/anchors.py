"""What holds an air-supported roof down: its anchors, and the ring of a dome."""

from typing import Any

from ...mechanics.surfaces.arc import ArcWorking
from ...mechanics.surfaces.reasons import Balanced
from ...mechanics.surfaces.ring import half_ring
from ...mechanics.surfaces.roles import RING_FORCE
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.defining import balance, in_letters
from ...trace.equations import Derivation, Line
from ...trace.formula import PI_SIGN, Formula, Quantity
from ...trace.rewriting import in_symbols
from ...trace.steps import Balance, Check, Isolate, Remark, Step
from . import cut_figures, reasons, roles
from .problem import Inflated


def work_anchors(
    roof: Inflated, sheet: SurfaceSheet, arc: ArcWorking, p: Quantity, N: Quantity
) -> tuple[dict[str, Any], list[Step]]:
    """The answers, and their steps. `p` is the net pressure, and `N` the force that meets the anchor."""
    V = sheet.define(roles.UPWARD_PULL, N * arc.sine)
    H = sheet.define(roles.INWARD_PULL, N * arc.cosine)
    steps = _anchor(roof, sheet, arc, N, V, H)
    answers: dict[str, Any] = {"anchor": {"vertical": V.symbol, "horizontal": H.symbol}}
    if not roof.is_sphere:
        return answers, [*steps, _check(p * arc.a, V)]

    if H.value:
        ring, of_ring = half_ring(sheet, sheet.names.of(RING_FORCE), H, arc.a, is_outward=False)
    else:
        ring = sheet.define(RING_FORCE, -(H * arc.a))
        of_ring = [sheet.step(reasons.IdleRing(), ring, is_answer=True)]
    U = sheet.define(roles.UPLIFT, V * (2 * PI_SIGN * arc.a))
    steps += [*of_ring, sheet.step(reasons.Uplift(), U, is_answer=True), _check(p * (PI_SIGN * arc.a**2), U)]
    return answers | {"ring": ring.symbol, "uplift": U.symbol}, steps


def _anchor(
    roof: Inflated, sheet: SurfaceSheet, arc: ArcWorking, N: Quantity, V: Quantity, H: Quantity
) -> list[Step]:
    assert roof.arc
    order, vertical, horizontal = roof.order, sheet.name_of(V), sheet.name_of(H)
    side = order.sign(roof.arc.cosine)
    body = cut_figures.anchor(None if side is None else order.size(roof.arc.degrees), arc.angle, N, V, H)
    upward = balance("y", body, [(1, N * arc.sine), (-1, V)], is_per_length=True)
    inward = balance("x", body, [(1, N * arc.cosine), (-1, H)], is_per_length=True)
    solving = Balanced(unknowns=[vertical, horizontal])
    steps: list[Step] = [
        Isolate(reasons.Anchor(angle=in_symbols(arc.angle), vertical=vertical, horizontal=horizontal), body),
        Balance(reasons.BalanceAnchor(), (upward, inward)),
        sheet.solved(solving, (V, upward), (H, inward), is_answer=True),
    ]
    if side == -1:
        steps.append(Remark(reasons.PullsOutward(horizontal=horizontal)))
    return steps


def _check(on_plan: Formula, held: Quantity) -> Check:
    """The whole roof as one body, which needs neither its radius nor its slope."""
    lines = (Line((in_letters(held), in_letters(on_plan), on_plan, held), "check"),)
    return Check(reasons.CheckUplift(), derivations=(Derivation(lines),))
