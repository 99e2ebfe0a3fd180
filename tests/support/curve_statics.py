"""The statics of a cable or arch in floating point."""

from tests.support.curves import loads_left_of

LEVEL = [0, 0], [10, 0]


def number(value):
    return float(value.evaluate({}))


def statics(problem, answers, count):
    """At points along it: x, the upward force left of x, and that part's moment about x with no thrust."""
    (start, _), (end, _) = problem["ends"].values()
    lift = number(answers["reactions"]["A"]["y"])
    for x in (start + (end - start) * (n + 0.37) / count for n in range(count)):
        force, moment = loads_left_of(problem, x)
        yield x, lift - force, lift * (x - start) - moment
