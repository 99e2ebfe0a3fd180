"""The joists, and one strip of a one-way deck as a free body."""

from typing import NamedTuple

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import DOWN, UP, Point
from ...mechanics.equilibrium.sums import force_sum
from ...mechanics.working.defining import by_formula, defined
from ...mechanics.working.elimination import Solver
from ...trace.body import Force, FreeBody
from ...trace.equations import Result
from ...trace.formula import Name, Quantity
from ...trace.scene import Scene
from ...trace.steps import Balance, Evaluate, Isolate, Step
from . import reasons
from .cases import LoadCase
from .figures import strip_figure
from .layout import Deck
from .panels import Panel
from .problem import Floor
from .roles import JOIST_LOAD, JOIST_SPACING, STRIP_LOAD, STRIP_REACTION


class Joists(NamedTuple):
    steps: list[Step]
    loads: dict[Deck, Result]


class Strip(NamedTuple):
    steps: list[Step]
    reaction: Name


def by_spacing(floor: Floor) -> dict[Exact, list[Deck]]:
    decks: dict[Exact, list[Deck]] = {}
    for deck in floor.decks:
        if deck.spacing:
            decks.setdefault(deck.spacing, []).append(deck)
    return decks


def joists(floor: Floor, case: LoadCase) -> Joists:
    found, groups = Joists([], {}), by_spacing(floor)
    for spacing, decks in groups.items():
        name = case.named(JOIST_LOAD, str(decks[0].number) if len(groups) > 1 else "")
        letter = JOIST_SPACING.letter if spacing == Exact.symbol(JOIST_SPACING.letter) else ""
        apart = Name(letter, dimension=LENGTH, role=JOIST_SPACING) if letter else case.names.of(JOIST_SPACING)
        load = by_formula(name, case.pressure * apart.valued(spacing))
        found.steps.append(Evaluate(reasons.JoistLoad(decks=decks if len(groups) > 1 else ()), (load,)))
        found.loads.update(dict.fromkeys(decks, load.outcome))
    return found


def strip(panel: Panel, case: LoadCase, joist: Result | None, order: Order) -> Strip:
    """Where the deck has joists, the strip is one of them."""
    span = Quantity(panel.span, LENGTH)
    is_joist = joist is not None
    steps: list[Step] = []
    if joist:
        load = joist.quantity
    else:
        width = Quantity(ONE, LENGTH)
        loading = defined(case.named(STRIP_LOAD), case.pressure * width)
        steps.append(Evaluate(reasons.StripLoad(is_joist=False, span=span, width=width), (loading,)))
        load = loading.outcome.quantity
    reaction = case.named(STRIP_REACTION, "j" if joist else "s")
    forces = (
        Force(reaction, UP, Point(ZERO), "reaction"),
        Force(reaction, UP, Point(panel.span), "reaction"),
        Force(load * span, DOWN, Point(panel.span / 2), "load"),
    )
    figure = strip_figure(reasons.DeckStrip(is_joist=is_joist), span, load, reaction)
    body = FreeBody(forces, Scene(illustration=figure))
    equations = (force_sum(body, "y", order),)
    steps += (
        Isolate(reasons.IsolateStrip(is_joist=is_joist, span=span), body),
        Balance(reasons.BalanceStrip(is_joist=is_joist, span=span), equations),
        Solver(order).step(reasons.SolveStrip(is_joist=is_joist, span=span), equations),
    )
    return Strip(steps, reaction)
