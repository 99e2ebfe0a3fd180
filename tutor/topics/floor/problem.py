"""Reading `kind: floor`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ZERO, Exact
from ...algebra.units import INTENSITY, LENGTH
from ...errors import UnstableError, UnsupportedError
from ...files.node import Node
from ...model import common
from ...model.fields import Fields, peek
from ...model.plan import Plan, PlanBeam
from ...model.problem import Problem
from ...model.values import Values
from .layout import Carrier, Cell, Deck, Framing, GridLines, Rectangle, in_order
from .loading import Loading, read_loading
from .panels import Panel, Panels, Share
from .questions import FloorQuestions
from .resting import framing_of, passed_over, spans_of
from .tributary import WidthSegment, stretches_of

_AXES = {"x": 0, "y": 1, "two-way": None}


@dataclass(frozen=True)
class Floor(Problem):
    """Each beam and wall has its `shares` of the panels, which add up to its `stretches` of width."""

    framing: Framing
    decks: tuple[Deck, ...]
    panels: tuple[Panel, ...]
    shares: Mapping[Carrier, Sequence[Share]]
    stretches: Mapping[Carrier, Sequence[WidthSegment]]
    loading: Loading
    wants_diagrams: bool

    @property
    def has_weights(self) -> bool:
        return any(beam.weight for beam in self.framing.beams)


def read_floor(root: Node) -> Floor:
    keys = Fields(root, "a floor")
    values = common.open_values(keys)
    plan = Plan(values, "floor")
    plan.read_joints(keys)
    grid = _grid_lines(plan, keys["joints"])
    framing = _framing(keys, plan, grid)
    decks = tuple(_decks(keys, plan, grid))
    dividing = Panels(framing, values.order, values.system)
    panels = tuple(panel for deck in decks for panel in dividing.of(deck))
    shares: dict[Carrier, list[Share]] = {carrier: [] for carrier in framing.carriers}
    for share in (share for panel in panels for share in dividing.shares_of(panel)):
        shares[share.carrier].append(share)
    loading = read_loading(keys, values, has_weights=any(beam.weight for beam in framing.beams))
    if loading.storeys > 1 and not framing.columns:
        values.doubt(keys["storeys"], "'storeys' has no effect, since only columns are followed down")
    questions = FloorQuestions(plan, framing, decks, loading).read_all(keys, values)
    shared = common.common_fields(keys, values, questions=questions, draws_moments=True)
    if any(not factor.is_whole for one in loading.combinations for factor in one.factors.values()):
        # A factor is written as 1.2, never as 6/5.
        shared["notation"] = replace(shared["notation"], has_decimals=True)
    return Floor(
        framing=framing,
        decks=decks,
        panels=panels,
        shares=shares,
        stretches={
            carrier: stretches_of(carrier, own, grid, values.order) for carrier, own in shares.items()
        },
        loading=loading,
        wants_diagrams=any(node.text in ("diagrams", "extremes") for node in keys.items("find")),
        **shared,
    )


def _grid_lines(plan: Plan, node: Node) -> GridLines:
    points, order = plan.joints, plan.values.order
    xs = in_order((point.x for point in points.values()), order, node.place)
    ys = in_order((point.y for point in points.values()), order, node.place)
    across, up = ({at: index for index, at in enumerate(line)} for line in (xs, ys))
    return GridLines((xs, ys), {name: (across[at.x], up[at.y]) for name, at in points.items()})


def _columns(keys: Fields, plan: Plan) -> list[str]:
    columns = []
    for node in keys.items("columns"):
        if (joint := plan.joint(node)) in columns:
            raise node.fault(f"column {joint} is repeated; list it once")
        columns.append(joint)
    return columns


def _framing(keys: Fields, plan: Plan, grid: GridLines) -> Framing:
    columns = _columns(keys, plan)
    walls = [_carrier(plan.line(node), grid, is_wall=True) for node in keys.items("walls")]
    if not (columns or walls):
        raise UnstableError(
            "the floor is unstable, since nothing holds it up; list its 'columns' or 'walls'", keys.node.place
        )
    beams = {node: _beam(node, plan, grid) for node in keys.items("beams")}
    framing = framing_of(grid, columns, list(beams.values()), walls)
    with_stated_rests = {beam for node, beam in beams.items() if peek(node, "rests")}
    spans = []
    for node, beam in beams.items():
        own = [beam] if beam in with_stated_rests else spans_of(beam, framing)
        if len(own) > 1:
            names = ", ".join(span.name for span in own)
            plan.values.doubt(node, f"nothing is continuous, so {beam} is worked as the simple spans {names}")
        spans += own
    if len(spans) > len(beams):
        framing = framing_of(grid, columns, spans, walls)
    plan.values.doubts += passed_over(framing, with_stated_rests)
    for node, column in zip(keys.items("columns"), columns, strict=True):
        if not framing.borne[column]:
            plan.values.doubt(node, f"column {column} carries nothing, since no beam rests on it")
    return framing


def _carrier(line: PlanBeam, grid: GridLines, *, is_wall: bool) -> Carrier:
    start, end = grid.joints[line.start], grid.joints[line.end]
    axis = int(start[0] == end[0])
    low, high = sorted((start[axis], end[axis]))
    carrier = Carrier(line, axis, start[1 - axis], low, high, is_wall)
    if start[1 - axis] != end[1 - axis]:
        raise UnsupportedError(
            f"{carrier} is skew; every beam and wall must run along x or along y, so check its joints",
            line.place,
        )
    return carrier


def _beam(node: Node, plan: Plan, grid: GridLines) -> Carrier:
    beam = _carrier(plan.add_beam(node), grid, is_wall=False)
    weight, rests = ZERO, (beam.line.start, beam.line.end)
    if typed := peek(node, "weight"):
        weight = plan.values.value(typed, "weight", INTENSITY)
        if weight:
            plan.values.require_positive(weight, typed, "a beam's 'weight' must be greater than zero")
    if typed := peek(node, "rests"):
        rests = _rests(typed, beam, plan)
    return replace(beam, weight=weight, rests=rests)


def _rests(node: Node, beam: Carrier, plan: Plan) -> tuple[str, str]:
    named = {plan.joint(item): item for item in node.items or ()}
    for joint, item in named.items():
        if joint not in beam.line.joints:
            raise item.fault(f"joint {joint} is not on {beam}, so it cannot rest there")
    if len(named) < 2:
        raise UnstableError(
            f"{beam} is unstable unless it 'rests' at two joints, since no joint of a floor is rigid",
            node.place,
        )
    if len(named) > 2:
        raise UnsupportedError(
            f"{beam} rests at {len(named)} joints, so it is statically indeterminate; list its spans as "
            "separate beams, or solve it alone as kind: beam",
            node.place,
        )
    first, second = (joint for joint in beam.line.joints if joint in named)
    return first, second


def _decks(keys: Fields, plan: Plan, grid: GridLines) -> Iterator[Deck]:
    if not keys.items("decks"):
        raise keys["decks"].fault("a floor needs at least one deck, such as {corners: [A, D], span: x}")
    covering: dict[Cell, int] = {}
    for number, node in enumerate(keys.items("decks"), 1):
        own = Fields(node, "a deck")
        corners, extent = _rectangle(own["corners"], plan, grid)
        for cell in extent.cells():
            if covering.setdefault(cell, number) != number:
                raise node.fault(f"deck {number} overlaps deck {covering[cell]}; cover each part only once")
        deck = Deck(number, corners, extent, _AXES[own.text("span")], None, node.place)
        yield (
            replace(deck, spacing=_spacing(own["spacing"], deck, grid, plan.values))
            if own.get("spacing")
            else deck
        )


def _rectangle(node: Node, plan: Plan, grid: GridLines) -> tuple[tuple[str, str], Rectangle]:
    """All four corners may be listed."""
    named = {grid.joints[joint]: joint for joint in map(plan.joint, node.items or ())}
    xs, ys = (sorted({cell[axis] for cell in named}) for axis in (0, 1))
    if len(xs) != 2 or len(ys) != 2 or len(named) == 3:
        raise node.fault("a deck is a rectangle along x and y; name two of its 'corners' that are opposite")
    first = next(iter(named))
    opposite = sum(xs) - first[0], sum(ys) - first[1]
    return (named[first], named[opposite]), Rectangle((xs[0], ys[0]), (xs[1], ys[1]))


def _spacing(node: Node, deck: Deck, grid: GridLines, values: Values) -> Exact:
    if deck.axis is None:
        raise node.fault(
            "joists span one way, so a two-way deck has no 'spacing'; leave out one or the other"
        )
    spacing = values.value(node, "spacing", LENGTH)
    values.require_positive(spacing, node, "'spacing' must be greater than zero")
    width = deck.extent.side(1 - deck.axis, grid)
    if values.order.sign(width - spacing) == -1:
        raise node.fault(
            f"the joists are {values.system.describe(spacing)} apart, but deck {deck.number} is only "
            f"{values.system.describe(width)} wide; check the unit of 'spacing'"
        )
    return spacing
