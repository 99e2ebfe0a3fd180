"""Which side of the body each link lies on, and so whether it is in tension or compression."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.vectors import RIGHT
from ...model.structure import Support
from ...trace.body import Force
from ...trace.formula import Name
from ...trace.steps import Remark
from . import reasons
from .system import System


def as_anchored(support: Support, system: System) -> Support:
    """A link's line runs from the body to its anchor. A level one is turned away from what it would cross."""
    scene = system.body.scene
    is_level_link = support.kind == "link" and support.line and not support.line.y
    corners = scene.outline or [end for bar in scene.bars if bar[0].y == bar[1].y for end in bar]
    if not (is_level_link and corners):
        return support
    places = [system.order.size(corner.x) for corner in corners]
    is_on_the_right = system.order.size(support.at.x) > (min(places) + max(places)) / 2
    return replace(support, line=RIGHT if is_on_the_right else -RIGHT)


def link_remarks(system: System, values: Mapping[Name, Exact]) -> Iterator[Remark]:
    """None for a link that carries nothing, or whose sign the symbols leave open."""
    links = (as_anchored(support, system) for support in system.problem.supports if support.kind == "link")
    for link in links:
        (force,) = system.by_support[link.name]
        assert isinstance(force, Force) and isinstance(force.size, Name) and link.line
        pull = values[force.size]
        if not link.line.is_inclined:
            pull *= force.direction.x * link.line.x + force.direction.y * link.line.y
        if sign := system.order.sign(pull):
            yield Remark(reasons.StateOfLink(link=link.name, force=force.size, is_tension=sign > 0))
