"""Cross-sections that are hard on floats, and the working of a section or a column as text."""

import random

from tests.support.deforming import circle, polygon, rectangle
from tutor.solving.dimensions import dimension_of
from tutor.trace.dependencies import Dependencies
from tutor.trace.rewriting import in_symbols
from tutor.writers.maths.as_text import TextMath
from tutor.writers.maths.formulas import Printer

ANGLE = [rectangle(4, 1), rectangle(1, 3, 0, 1)]
BOX = [rectangle(8, 12), rectangle(6, 10, 1, 1, hole=True)]

AWKWARD = {
    "unit square": [rectangle(1, 1)],
    "about the origin": [rectangle(2, 2, -1, -1)],
    "far from the origin": [rectangle(3, 1, 1e12, -1e12), rectangle(1, 3, 1e12, -1e12 + 1)],
    "far apart": [rectangle(1, 1), rectangle(1, 1, 1e9, 1e9)],
    "foil": [rectangle(1e6, 1e-4)],
    "thin tube": [circle(1), circle("1 - 1e-6", hole=True)],
    "tube too thin for floats": [circle(1), circle("1 - 1e-17", hole=True)],
    "thin slanting plate": [polygon([0, 0], [1, 1], [1, "1 + 1e-6"], [0, 1e-6])],
    "tiny": [rectangle(1e-12, 2e-12)],
    "huge": [rectangle(1e20, 2e20)],
    "products that cancel": [polygon([0, 0], [1, 0], [0, 1]), polygon([0, 0], [-1, 0], [0, 1])],
    "equilateral": [polygon([0, 0], [2, 0], [1, "sqrt(3)"])],
    "three-cornered hole": [rectangle(4, 4), polygon([1, 1], [2, 1], [2, 3]) | {"hole": True}],
    "either side longer": [rectangle("b", "h")],
    "tube in symbols": [circle("D"), circle("d", hole=True)],
    "hole anywhere": [rectangle("a", "a"), circle("d", "c", "c", hole=True)],
    "angle in symbols": [rectangle("3a", "a"), rectangle("a", "2a", 0, "a")],
}


def random_parts(seed):
    """A stack of untidy shapes, some of them pierced, away from the origin."""
    chance = random.Random(seed)
    left, bottom = (round(chance.uniform(-500, 500), 2) for _ in "xy")
    parts = []
    for _ in range(chance.randint(1, 3)):
        width, height = (round(chance.uniform(1, 90), 1) for _ in "xy")
        parts += _random_layer(chance, left, bottom, width, height)
        bottom = round(bottom + height, 2)
    return parts


def _random_layer(chance, left, bottom, width, height):
    def at(across, up):
        return [round(left + across * width, 4), round(bottom + up * height, 4)]

    plate = rectangle(width, height, *at(0, 0))
    layers = [
        [plate],
        [plate, circle(min(width, height) / 4, *at(0.4, 0.6), hole=True)],
        [plate, polygon(at(0.2, 0.2), at(0.7, 0.3), at(0.4, 0.8)) | {"hole": True}],
        [circle(height, *at(0.5, 0.5))],
        [polygon(*chance.sample([at(0, 0), at(1, 0), at(1, 1), at(0, 1), at(0.3, 0.6)], 3))],
        [polygon(at(0, 0), at(1, 0), at(1, 0.3), at(0.2, 0.4), at(0.3, 1), at(0, 1))],
    ]
    return chance.choice(layers)


def formulas_in_symbols(trace):
    return {_text(name, trace): _text(in_symbols(formula), trace) for name, formula in _definitions(trace)}


def sources(trace):
    dependencies = Dependencies(trace)
    return {
        _text(name, trace): {_text(source, trace) for source in dependencies.sources(name)}
        for name in trace.results
    }


def unchecked_dimensions(trace):
    """The results whose formulas the audit cannot check. A zero may have any dimension."""
    return [
        _text(name, trace)
        for name, formula in _definitions(trace)
        if trace.results[name].value and dimension_of(formula) is None
    ]


def _definitions(trace):
    lines = (derivation.lines[0] for derivation in trace.derivations() if derivation.result)
    return [(line.sides[0], line.sides[-1]) for line in lines]


def _text(formula, trace):
    return TextMath().line(Printer(trace.problem.notation, trace.problem.order).formula(formula))
