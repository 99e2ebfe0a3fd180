"""Distributed loads, as rows of arrows. Loads that overlap are stacked."""

from math import dist

from ..trace.body import Action, Force, FreeBody
from ..trace.drawing import Spot
from ..trace.scene import DistributedLoad
from .geometry import midpoint
from .level_loads import LevelLoad, level_load
from .load_profiles import peaks_of_outlines, profile_of
from .scale import Scale
from .sheet import Sheet
from .slanted_loads import SlantedLoad, slanted_load


def draw_distributed_loads(sheet: Sheet, scale: Scale, body: FreeBody) -> list[LevelLoad | SlantedLoad]:
    """They are returned so that they can be labelled later."""
    loads = body.scene.distributed_loads
    if not loads:
        return []
    has_links = any(support.kind == "link" for support in body.scene.supports)
    has_resultants = any(action.role == "resultant" for action in body.actions)
    profiles = {load: profile_of(load, scale.sizes) for load in loads}
    greatest = max((profile.greatest for profile in profiles.values()), default=0)
    outlines = peaks_of_outlines(profiles)
    arrows = [scale.spot(action.at) for action in body.actions if _is_upright_load(action)]
    drawn: list[LevelLoad | SlantedLoad] = []
    # The longest lie nearest the member, so that none hangs over a gap needlessly.
    for load in sorted(loads, key=lambda load: scale.spot(load.start).x - scale.spot(load.end).x):
        if scale.spot(load.start).y == scale.spot(load.end).y:
            level = level_load(sheet, scale, load, profiles[load], greatest, outlines.get(load, 0.0))
            level.draw(arrows, sheet.solids if has_links else ())
            if has_resultants:
                level.divide_trapezoid()
            drawn.append(level)
        else:
            tier = sum(_overlap(scale, load, other.load) for other in drawn)
            slanted = slanted_load(sheet, scale, load, profiles[load], tier)
            slanted.draw()
            drawn.append(slanted)
    return drawn


def _is_upright_load(action: Action) -> bool:
    is_load = action.drawn and action.role in ("load", "resultant")
    return is_load and isinstance(action, Force) and not action.direction.x


def _overlap(scale: Scale, first: DistributedLoad, second: DistributedLoad) -> bool:
    """Whether the middle of one lies on the other, and they point alike."""
    if scale.sizes.of(first.direction.dot(second.direction)) <= 0.5:
        return False
    first_ends = scale.spot(first.start), scale.spot(first.end)
    second_ends = scale.spot(second.start), scale.spot(second.end)
    return _lies_on(midpoint(*first_ends), *second_ends) or _lies_on(midpoint(*second_ends), *first_ends)


def _lies_on(spot: Spot, start: Spot, end: Spot) -> bool:
    return dist(spot, start) + dist(spot, end) < dist(start, end) + 0.3
