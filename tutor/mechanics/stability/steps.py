"""Working and checks whose sentences stand with those of the tables, in listing.j2."""

from ...trace import steps


class Evaluate(steps.Evaluate):
    kind = "listing"


class Check(steps.Check):
    kind = "listing"
