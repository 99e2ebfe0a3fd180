"""Cables and arches, and what plain quadrature says of them."""

import math
import random

import mpmath

import tutor
from tutor.mechanics.curved.cutting import is_thrust
from tutor.trace.formula import value_of
from tutor.trace.steps import Balance


def curved(kind, ends, *loads, **keys):
    """A load may be (x, force)."""
    given = [each if isinstance(each, dict) else {"at": each[0], "force": each[1]} for each in loads]
    return {"kind": kind, "ends": dict(zip("AB", ends, strict=True)), "loads": given, **keys}


def random_curve(kind, seed):
    """Every fourth lies wholly where x is negative, between untidy ends."""
    chance = random.Random(seed)
    start, span = chance.choice((0, 0, 3, -5)), chance.choice((12, 20, 30))
    ends = [start, chance.choice((0, 0, 1))], [start + span, chance.choice((0, 2, -1))]
    if seed % 8 in (2, 7):
        start = -47.25
        ends = [start, -0.37], [start + span, 0.81]
    places = [start + each for each in sorted(chance.sample(range(1, span), 4))]
    choices = (
        (places[0], chance.randint(1, 20)),
        (places[2], chance.randint(1, 20)),
        {"distributed": chance.randint(1, 5)},
        {"distributed": chance.randint(1, 5), "from": places[1], "to": places[3]},
        {"distributed": [0, chance.randint(1, 5)], "to": places[1]},
    )
    loads, middle = chance.sample(choices, chance.randint(1, 3)), start + span // 2 + chance.randint(-2, 2)
    if kind == "arch":
        return curved(
            kind, ends, *loads, crown=[middle, chance.randint(3, 4)], shape=("parabola", "circle")[seed % 2]
        )
    fixing = ({"through": [middle, -3]}, {"lowest": -3}, {"thrust": chance.randint(20, 60)})[seed % 3]
    return curved(kind, ends, *loads, **fixing)


def loads_left_of(problem, x):
    """Their total, and their moment about x, both positive for downward loads."""
    (first, _), (last, _) = problem["ends"].values()
    force = moment = 0
    for load in problem["loads"]:
        if "force" in load:
            parts = (load["force"], load["force"] * (x - load["at"])) if load["at"] < x else (0, 0)
        else:
            start, end, given = load.get("from", first), load.get("to", last), load["distributed"]
            low, high = given if isinstance(given, list) else (given, given)
            at = (start, reach := max(start, min(end, x)), (start + reach) / 2)
            weights = [
                (reach - start) * w / 6 * (low + (high - low) * (s - start) / (end - start))
                for s, w in zip(at, (1, 1, 4), strict=True)
            ]
            parts = sum(weights), sum(w * (x - s) for w, s in zip(weights, at, strict=True))
        force, moment = force + parts[0], moment + parts[1]
    return force, moment


def arch_height(problem):
    (a, b), c = (complex(*each) for each in problem["ends"].values()), complex(*problem["crown"])
    if problem["shape"] == "parabola":
        trios = ((a, b, c), (b, c, a), (c, a, b))
        return lambda x: sum(
            p.imag * math.prod((x - o.real) / (p.real - o.real) for o in rest) for p, *rest in trios
        )
    ratio = (c - a) / (b - a)
    centre = a + (b - a) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
    return lambda x: centre.imag + mpmath.sqrt(abs(a - centre) ** 2 - (x - centre.real) ** 2)


def value_at(answers, key, x):
    segment = next(each for each in answers["segments"] if x <= each["to"].evaluate({}))
    return float(segment[key].evaluate({"x": mpmath.mpf(x)}))


def printed(problem):
    """As one line of text."""
    return " ".join(tutor.render(tutor.solve(tutor.load(problem)), "terminal", width=200).split())


def arms_not_drawn(trace):
    """Those of vertical forces that a sum of moments uses, and that its free body does not show."""
    missing = []
    for step in trace.steps():
        for equation in step.equations if isinstance(step, Balance) else ():
            scene = equation.body.scene
            drawn = {value_of(size.label, {}) for size in (*scene.dimensions, *scene.distances)}
            arms = (term.arm for term in equation.terms if term.arm and not is_thrust(term.action))
            missing += [arm for arm in arms if value_of(arm, {}) not in drawn]
    return missing
