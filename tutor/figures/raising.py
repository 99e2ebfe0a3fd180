"""Primitives moved up or down."""

from dataclasses import replace

from ..trace.drawing import Area, Arrow, Disc, Label, Measure, Primitive, Stroke, Symbol, Turn


def raised_stroke(stroke: Stroke, rise: float) -> Stroke:
    return replace(stroke, points=tuple(spot.raised(rise) for spot in stroke.points))


def raised(primitive: Primitive, rise: float) -> Primitive:
    match primitive:
        case Stroke():
            return raised_stroke(primitive, rise)
        case Area():
            return Area(tuple(spot.raised(rise) for spot in primitive.curve), primitive.base + rise)
        case Label():
            return replace(primitive, box=primitive.box.raised(rise))
        case Symbol():
            return replace(primitive, at=primitive.at.raised(rise))
        case Disc() | Turn():
            return replace(primitive, centre=primitive.centre.raised(rise))
        case Arrow():
            return replace(primitive, tail=primitive.tail.raised(rise), tip=primitive.tip.raised(rise))
        case Measure():
            return Measure(primitive.start.raised(rise), primitive.end.raised(rise))
