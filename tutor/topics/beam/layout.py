"""A beam problem as a span to be cut, and as a picture."""

from collections.abc import Iterator, Mapping, Sequence

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE, MOMENT, RIGIDITY
from ...algebra.vectors import Point
from ...mechanics.equilibrium.resultants import pictures
from ...mechanics.equilibrium.span import Span, offsets
from ...model.structure import CoupleLoad, LineLoad, PointLoad, Support
from ...trace import scene
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.formula import Quantity
from ...trace.scene import Mark
from ...trace.steps import Landmark
from .lettering import further_letters
from .problem import Beam

_SIDES = {"left": -1, "right": 1, None: 0}


def span_of(beam: Beam, reactions: Sequence[Action], *, needs_stiffness: bool) -> Span:
    """Where the solution `needs_stiffness`, a change of stiffness begins a segment."""
    loads = [_action(load) for load in beam.loads if not isinstance(load, LineLoad)]
    lines = [load for load in beam.loads if isinstance(load, LineLoad)]
    marks = [Mark(support.name, support.at) for support in beam.supports]
    marks += [Mark(name, Point(hinge)) for hinge, name in hinge_names(beam).items()]
    landmarks: dict[Exact, Landmark] = {}
    for at, landmark in _landmarks(beam):
        landmarks.setdefault(at, landmark)
    if needs_stiffness:
        for part in beam.rigidities:
            landmarks.setdefault(part.start, Landmark("stiffness"))
    stations = tuple(station for station in beam.stations if station in landmarks)
    marked = [mark.at.x for mark in marks]
    points = [Mark(name, Point(x)) for name, x in beam.points.items() if x not in marked]
    return Span(
        stations=stations,
        actions=(*reactions, *loads),
        line_loads=tuple(sorted(lines, key=lambda load: beam.stations.index(load.start))),
        hinges=beam.hinges,
        marks=tuple(dict.fromkeys(marks)),
        landmarks=landmarks,
        order=beam.order,
        points=(*points, *further_letters(beam, stations, (*marks, *points))),
    )


def structure_of(beam: Beam, span: Span) -> FreeBody:
    loads = span.in_order(action for action in span.actions if action.role == "load")
    body = span.body(0, len(span.stations) - 1, loads, pictures(span))
    return body.with_scene(
        supports=beam.supports, distances=offsets(loads, beam.order, ZERO), rigidities=_steps_of(beam, span)
    )


def _steps_of(beam: Beam, span: Span) -> tuple[scene.Rigidity, ...]:
    """There are none to draw if it is prismatic, or if its stiffness plays no part."""
    if len({part.value for part in beam.rigidities}) == 1 or any(
        part.start not in span.rank for part in beam.rigidities
    ):
        return ()
    return tuple(
        scene.Rigidity(Point(part.start), Point(part.end), part.value, Quantity(part.value, RIGIDITY))
        for part in beam.rigidities
    )


def with_every_point(beam: Beam, span: Span, structure: FreeBody) -> FreeBody:
    """For the opening figure, which letters and places even a point where nothing acts."""
    idle = [mark for mark in span.points if mark.at.x not in span.rank]
    if not idle:
        return structure
    places = [Point(x) for x in span.stations] + [mark.at for mark in idle]
    return structure.with_scene(
        marks=(*structure.scene.marks, *idle), dimensions=dimensions_between(places, beam.order)
    )


def hinge_names(beam: Beam) -> dict[Exact, str]:
    return names_for_hinges(beam.hinges, beam.points, beam.supports)


def names_for_hinges(
    hinges: Sequence[Exact], points: Mapping[str, Exact], supports: Sequence[Support]
) -> dict[Exact, str]:
    """H, or H1, H2...; a hinge over a support or at a point takes its name."""
    names = {x: name for name, x in points.items()}
    names |= {support.at.x: support.name for support in supports}
    initials = {name[0] for name in points} | {support.name[0] for support in supports}
    letter = next((letter for letter in "HJKZ" if letter not in initials), "h")
    unnamed = [hinge for hinge in hinges if hinge not in names]
    for number, hinge in enumerate(unnamed, 1):
        names[hinge] = f"{letter}{number}" if len(unnamed) > 1 else letter
    return {hinge: names[hinge] for hinge in hinges}


def _action(load: PointLoad | CoupleLoad) -> Action:
    root, side = Point(load.root), _SIDES[load.side]
    if isinstance(load, CoupleLoad):
        return Couple(Quantity(load.size, MOMENT), load.turn, root, "load", side=side)
    on_arm = root if load.at != root else None
    return Force(Quantity(load.size, FORCE), load.direction, load.at, "load", root=on_arm, side=side)


def _landmarks(beam: Beam) -> Iterator[tuple[Exact, Landmark]]:
    """Where several share a station, the first is the one that sentences point at."""
    for support in beam.supports:
        yield support.at.x, Landmark("support", name=support.name)
    yield ZERO, Landmark("left_end")
    yield beam.length, Landmark("right_end")
    for hinge, name in hinge_names(beam).items():
        yield hinge, Landmark("hinge", name=name)
    for load in beam.loads:
        if isinstance(load, PointLoad):
            is_on_arm = load.at.x != load.root
            yield load.root, Landmark("arm" if is_on_arm else "force", Quantity(load.size, FORCE))
        elif isinstance(load, CoupleLoad):
            yield load.root, Landmark("couple", Quantity(load.size, MOMENT))
    for load in beam.loads:
        if isinstance(load, LineLoad):
            yield load.start, Landmark("load_start")
            yield load.end, Landmark("load_end")


def rigidities_of(beam: Beam, span: Span) -> list[Exact]:
    """EI in each segment."""
    return [part.value for part in beam.rigidities for _ in range(span.rank[part.start], span.rank[part.end])]
