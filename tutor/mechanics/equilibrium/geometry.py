"""The geometry that a walkthrough uses, derived once before its first use.

No topic has to ask for this: `with_geometry` finds the angles and slopes in the finished steps.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.lexer import GREEK
from ...algebra.slopes import FoundAngle
from ...algebra.units import ANGLE, LENGTH, NUMBER
from ...algebra.vectors import Direction
from ...trace.body import Force
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, ArcTan, Formula, Name, Quantity, Root, Trig, bare
from ...trace.reasons import Handout
from ...trace.rewriting import parts_of
from ...trace.steps import Balance, Check, Cut, Evaluate, Isolate, Listing, Remark, Step, Working
from ...trace.trace import Trace
from ..working.reasons import Bearings, Conversions, GivenReading, NumbersBesideSymbols, Weights
from .given_slopes import GivenSlopes
from .reasons import AnglesOfSlopes, AnglesOnTheWay, NamedAngle, SlopeTriangle, SlopeTriangles
from .roles import SLOPE_ANGLE
from .sums import slant_length

_PRELIMINARIES = Bearings, Conversions, GivenReading, NumbersBesideSymbols, Weights
_WELL_KNOWN_HYPOTENUSES = 5, 13
_SAME_ANGLE = 1e-9


def with_geometry(trace: Trace) -> Trace:
    """What the problem's own figure gives comes first. Any other angle comes just before it is used."""
    if not (trace.pages and _has_slopes(trace)):
        return trace
    figure, steps = GivenSlopes(trace), list(trace.steps())
    uses = _first_uses(steps, trace)
    names = _angle_names(len(uses), trace)
    at_first: list[tuple[NamedAngle, Derivation]] = []
    inserted: dict[Step, list[Step]] = {}
    for name, (found, step) in zip(names, uses, strict=True):
        named = NamedAngle(name, figure.sloping_like(found.sine / found.cosine))
        working = _angle_working(name, found, figure.sides_of(found))
        if any(named.of):
            at_first.append((named, working))
        else:
            later = Evaluate(AnglesOnTheWay(angle=name), (working,), serves=step.method)
            inserted.setdefault(_start_of_move(step, trace), []).append(later)
    opening: list[Step] = []
    if triangles := _slope_triangles([trace.opening, *steps], figure):
        opening.append(Remark(SlopeTriangles(triangles=triangles)))
    if at_first:
        angles, workings = zip(*at_first, strict=True)
        opening.append(Evaluate(AnglesOfSlopes(angles=angles), workings))
    if opening:
        first = next(step for step in steps if not _is_preliminary(step))
        inserted[first] = [*opening, *inserted.get(first, ())]
    if not inserted:
        return trace
    pages = (tuple(new for step in page for new in (*inserted.get(step, ()), step)) for page in trace.pages)
    return replace(trace, pages=tuple(pages))


def _has_slopes(trace: Trace) -> bool:
    """Most beams have none, and need not be searched."""
    body = trace.opening.body
    directions = (
        *(action.direction for action in body.actions if isinstance(action, Force)),
        *(load.direction for load in body.scene.distributed_loads),
        *(support.line for support in body.scene.supports if support.line),
    )
    return not body.scene.is_level or any(direction.is_inclined for direction in directions)


def _is_preliminary(step: Step) -> bool:
    is_data = step.reason.handout is Handout.GIVEN and isinstance(step, Remark) and not step.method
    return is_data or isinstance(step.reason, _PRELIMINARIES)


def _start_of_move(step: Step, trace: Trace) -> Step:
    """A free body is not parted from its cut or from its equations."""
    page = next(page for page in trace.pages if step in page)
    index = page.index(step)
    while index and isinstance(page[index - 1], Cut | Isolate):
        index -= 1
    return page[index]


def _first_uses(steps: Sequence[Step], trace: Trace) -> list[tuple[FoundAngle, Step]]:
    """Each angle that its topic has not worked out by then, with the step that first shows it."""
    size = trace.problem.order.size
    uses = []
    known: list[float] = []
    met: set[Exact] = set()
    for step in steps:
        results = step.found.values() if isinstance(step, Working) else ()
        known += (abs(size(result.value)) for result in results if result.name.dimension == ANGLE)
        for found in _angles_in(step):
            if found.degrees in met:
                continue
            met.add(found.degrees)
            degrees = size(found.degrees)
            if all(abs(degrees - other) > _SAME_ANGLE for other in known):
                known.append(degrees)
                uses.append((found, step))
    return uses


def _angles_in(step: Step) -> Iterator[FoundAngle]:
    angles = [part.found for part in _parts_in(step) if isinstance(part, Trig)]
    if isinstance(step, Isolate):
        angles += (direction.found_angle for direction in _directions_in(step))
    for found in filter(None, angles):
        yield from found.made_of or (found,)


def _parts_in(step: Step) -> Iterator[Formula]:
    waiting = [*_formulas_in(step), *_trigs_in_sentence(step)]
    for formula in waiting:
        yield formula
        waiting += parts_of(formula)


def _formulas_in(step: Step) -> Iterator[Formula]:
    if isinstance(step, Balance | Check):
        yield from (term.formula for equation in step.equations for term in equation.terms)
    if isinstance(step, Working | Check):
        yield from (side for working in step.derivations for line in working.lines for side in line.sides)
    if isinstance(step, Listing):
        yield from (cell for row in step.rows for cell in row if isinstance(cell, Formula))


def _trigs_in_sentence(step: Step) -> Iterator[Trig]:
    for fact in step.reason.facts.values():
        items = fact if isinstance(fact, list | tuple) else [fact]
        yield from (item for item in items if isinstance(item, Trig))


def _directions_in(step: Isolate) -> list[Direction]:
    return [action.direction for action in step.body.actions if isinstance(action, Force) and action.drawn]


def _angle_names(count: int, trace: Trace) -> list[Name]:
    """In a Greek letter that stands for nothing else."""
    if not count:
        return []
    problem = trace.problem
    symbols = (*problem.notation.symbols, *(given.symbol for given in problem.givens))
    stems = (symbol.split("_")[0].rstrip("0123456789") for symbol in symbols)
    in_use = {GREEK.get(stem, stem) for stem in stems}
    in_use |= {name.letter for name in (trace.whole or trace).results}
    letter = next((letter for letter in "θαβφγ" if letter not in in_use), "θ′")
    subscripts = [str(number + 1) for number in range(count)] if count > 1 else [""]
    return [Name(letter, subscript, ANGLE, role=SLOPE_ANGLE) for subscript in subscripts]


def _angle_working(name: Name, found: FoundAngle, sides: tuple[Formula, Formula]) -> Derivation:
    run, rise = sides
    line = Line((name, Alias(ArcTan(rise / run), found.degrees)), "define")
    return Derivation((line,), Result(name, found.degrees))


def _slope_triangles(steps: Sequence[Step], figure: GivenSlopes) -> list[SlopeTriangle]:
    """For the tidy slopes that are not plain from the figure, and that their topic has not explained."""
    tidy = _tidy_slopes(steps)
    explained = _gradients_explained(steps) if tidy else set()
    triangles = (
        _slope_triangle(run, rise, figure) for run, rise in tidy if (rise / run) ** 2 not in explained
    )
    return list(filter(None, triangles))


def _tidy_slopes(steps: Iterable[Step]) -> list[tuple[Exact, Exact]]:
    """The run and the rise of each that is on a free body."""
    directions = (way for step in steps if isinstance(step, Isolate) for way in _directions_in(step))
    ratios = filter(None, (way.ratio for way in directions if way.is_inclined and not way.z))
    sides = ((ratio.x.rational, ratio.y.rational) for ratio in ratios)
    return list(
        dict.fromkeys((Exact.of(abs(run)), Exact.of(abs(rise))) for run, rise in sides if run and rise)
    )


def _slope_triangle(run: Exact, rise: Exact, figure: GivenSlopes) -> SlopeTriangle | None:
    given, length = figure.measured_sides(rise / run), (run**2 + rise**2).root()
    is_reduced = given != (run, rise)
    if given is None or (not is_reduced and length in _WELL_KNOWN_HYPOTENUSES):
        return None
    squares = bare(run, NUMBER) ** 2 + bare(rise, NUMBER) ** 2
    return SlopeTriangle(
        figure.sloping_like(rise / run),
        gradient=bare(given[1], LENGTH) / bare(given[0], LENGTH) if is_reduced else None,
        run=Quantity(run),
        rise=Quantity(rise),
        hypotenuse=(Root(squares, 2, length), slant_length(length)),
    )


def _gradients_explained(steps: Iterable[Step]) -> set[Exact]:
    """The square of the gradient of each triangle whose hypotenuse a step finds."""
    squares = set()
    for step in steps:
        if isinstance(step, Working) and any(name.role.dimension == LENGTH for name in step.found):
            roots = (part for part in _parts_in(step) if isinstance(part, Root))
            for sides in (parts_of(root.radicand) for root in roots):
                bases = [base for side in sides for base in parts_of(side) if isinstance(base, Quantity)]
                if len(bases) == 2 and bases[0].value:
                    squares.add((bases[1].value / bases[0].value) ** 2)
    return squares
