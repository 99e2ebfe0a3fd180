"""The rings at the edges of a dome, which take the level part of the meridional force."""

from collections.abc import Mapping

from ...mechanics.surfaces.ring import half_ring
from ...mechanics.surfaces.roles import RING_FORCE
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...trace.formula import Quantity
from ...trace.steps import Isolate
from . import reasons, roles
from .dome_figures import ring_section
from .problem import BASE, TOP, Dome
from .vault import Level
from .working import ShellWorking, name_of


def work_rings(
    dome: Dome,
    working: ShellWorking,
    sheet: SurfaceSheet,
    edges: Mapping[str, tuple[Level, Quantity]],
    meridional: Mapping[str, Quantity],
) -> None:
    """`edges` holds the level and the radius of each ring, the base first."""
    order = dome.order
    is_drawn = False
    for point, (level, radius) in edges.items():
        # A tension pulls the base ring inward, and the top ring outward.
        pull = meridional[point] * level.cosine
        H = sheet.define(sheet.names.of(roles.RING_THRUST, point), pull if point == TOP else -pull)
        if point == BASE:
            V = sheet.define(sheet.names.of(roles.WALL_FORCE, point), -(meridional[point] * level.sine))
            working.add_aside(dome, sheet.step(reasons.Reaction(), V))
            section = ring_section(order.size(level.angle.value), level.angle, meridional[point], H, V)
            working.steps.append(
                Isolate(reasons.RingSection(thrust=name_of(H), reaction=name_of(V)), section)
            )
            working.unmarked["base.thrust"] = name_of(H)
            working.steps.append(sheet.step(reasons.ThrustOnRing(point=point, sign=order.sign(H.value)), H))
        else:
            working.steps.append(sheet.step(reasons.ThrustOnTopRing(point=point), H))

        name = sheet.names.of(RING_FORCE, point, subscript=point)
        if is_drawn or not H.value:
            force = sheet.define(name, H * radius)
            sheet.mark_state(force)
            working.steps.append(sheet.step(reasons.RingLikewise(point=point), force))
        else:
            force, steps = half_ring(sheet, name, H, radius, is_outward=True)
            working.steps += steps
            # A question about the top ring alone still needs its own free body.
            is_drawn = not dome.questions
        working.answers["ring.base" if point == BASE else "ring.top"] = force
