"""A net as it is given, and half of one cable."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...mechanics.surfaces.figures import letter_of, named_value
from ...mechanics.surfaces.outlines import spaced
from ...trace.body import FreeBody
from ...trace.formula import Name, Quantity
from ...trace.illustration import ArrowField, DimensionLine, ForceArrow, Line, Marker, Part, Place, Tag, View
from ...trace.pictures import pictured
from ...trace.reasons import Subject
from ...trace.rewriting import in_symbols
from .problem import Net

# As shares of a span. The true curves are too shallow to read.
_DRAWN_SAG = 0.16
_POINTS = 17


class Saddle(Subject, id="saddle_net"): ...


class HalfOfCable(Subject, id="half_cable"):
    is_hanging: bool


def saddle(net: Net, data: Mapping[str, Quantity]) -> FreeBody:
    """The hanging cables run along x. Beside it stands the middle cable of each set, with its sizes."""
    proportion = net.order.size(net.arching.span / net.hanging.span)
    depth = min(max(proportion, 0.7), 1.4)

    def on_net(u: float, v: float) -> Place:
        return _seen_from_the_front(u / 2, v * depth / 2, _DRAWN_SAG * 0.55 * (u**2 - v**2))

    def hanging(v: float) -> tuple[Place, ...]:
        return tuple(on_net(u, v) for u in spaced(-1, 1, _POINTS))

    def arching(u: float) -> tuple[Place, ...]:
        return tuple(on_net(u, v) for v in spaced(-1, 1, _POINTS))

    parts = (
        *(Line(cable(share), "mesh") for cable in (hanging, arching) for share in spaced(-1, 1, 9)[1:-1]),
        *(Line(cable(share), "edge") for cable in (hanging, arching) for share in (-1, 1)),
        Line(hanging(0), "curve", "internal"),
        Line(arching(0), "curve", "reaction"),
        Tag(on_net(-1, 0), "h", towards=(-1, 0), ink="internal"),
        Tag(on_net(0, -1), "a", towards=(0, -1), ink="reaction"),
        *_load(net, data, [on_net(u, 1) for u in spaced(-0.5, 0.5, 3)]),
    )
    return pictured(Saddle(), View(parts, 1.0), View(_profiles(data), 0.55))


def _seen_from_the_front(x: float, y: float, z: float) -> Place:
    """High enough that no hanging cable hides another, which a terminal could not show."""
    return x + 0.42 * y, 0.58 * y + 1.25 * z


def _load(net: Net, data: Mapping[str, Quantity], places: Sequence[Place]) -> Iterator[Part]:
    if "load" not in data:
        return
    if net.order.sign(net.load) == -1:
        suction = replace(data["load"], value=-net.load)
        yield ArrowField(tuple((at, (0, 1)) for at in places), (suction,), pushes=False)
    else:
        yield ArrowField(tuple((at, (0, -1)) for at in places), named_value(data["load"]))


def _profiles(data: Mapping[str, Quantity]) -> tuple[Part, ...]:
    parts: list[Part] = []
    for word, level, sign in (("hanging", 0.65, -1), ("arching", 0.0, 1)):
        curve = tuple((u / 2, level + sign * _DRAWN_SAG * 1.4 * (1 - u**2)) for u in spaced(-1, 1, _POINTS))
        apex = curve[_POINTS // 2][1]
        parts += [
            Line(curve, "curve", "internal" if sign < 0 else "reaction"),
            *(Marker(end) for end in (curve[0], curve[-1])),
            DimensionLine(curve[0], curve[-1], named_value(data[f"{word}_span"]), (0, -sign)),
            DimensionLine(curve[-1], (0.5, apex), named_value(data[f"{word}_sag"]), (1, 0)),
        ]
    return tuple(parts)


def half_cable(w: Quantity, H: Quantity, L: Quantity, f: Quantity, *, is_hanging: bool) -> FreeBody:
    """From its end A to midspan, where it is level."""
    sign = 1 if is_hanging else -1
    height = 0.4 * sign

    def on_cable(share: float) -> Place:
        return share, height * (1 - share) ** 2

    end, middle = on_cable(0), on_cable(1)
    parts = (
        Line(tuple(map(on_cable, spaced(0, 1, _POINTS))), "curve"),
        Marker(end),
        ArrowField(tuple((on_cable(share), (0, -sign)) for share in spaced(0.1, 0.95, 7)), letter_of(w)),
        ForceArrow(end, (-1, 2 * height), (Name("T"),), "reaction"),
        ForceArrow(middle, (1, 0), letter_of(H), "internal"),
        Tag(end, "A", towards=(0, sign)),
        DimensionLine((0, 0), middle, (in_symbols(L / 2),), (0, -sign)),
        DimensionLine((0, 0), end, letter_of(f), (-1, 0)),
    )
    return pictured(HalfOfCable(is_hanging=is_hanging), View(parts, 0.7))
