"""Proportions that lie outside the range of the method."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...errors import Doubt
from .problem import Inflated, Net

# At these limits the hoop stress is about 5% too low, and a cable 4% longer than its span.
_LEAST_RADIUS_TO_THICKNESS = 10
_LEAST_SPAN_TO_SAG = 8
_FEWEST_CABLES = 3


def doubts_about_wall(membrane: Inflated, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    """The answers hold any value that was solved for, and a force over its stress is the thickness."""
    if "stress" not in answers:
        return
    ratio = answers["radius"] * answers["stress"]["hoop"] / answers["hoop"]
    if not ratio.symbols and (size := float(ratio.evaluate({}))) < _LEAST_RADIUS_TO_THICKNESS:
        yield Doubt(
            membrane.place,
            f"the radius is only {size:.3g} times the thickness, so this wall is too thick for membrane "
            f"theory, which needs about {_LEAST_RADIUS_TO_THICKNESS}; "
            "its greatest stress is higher than is found",
        )


def doubts_about_net(net: Net, _answers: Mapping[str, Any]) -> Iterator[Doubt]:
    for word, cables, crossed in (
        ("hanging", net.hanging, net.arching),
        ("arching", net.arching, net.hanging),
    ):
        count = crossed.span / cables.spacing
        if not count.symbols and count.evaluate({}) < _FEWEST_CABLES:
            yield Doubt(
                net.place,
                f"the {word} cables are too far apart to load the others evenly; "
                "check their 'spacing', which is from one cable to the next",
            )
        ratio = cables.span / cables.sag
        if not ratio.symbols and (size := float(ratio.evaluate({}))) < _LEAST_SPAN_TO_SAG:
            yield Doubt(
                net.place,
                f"the span of the {word} cables is only {size:.3g} times their sag, so they are too deep to "
                f"be called shallow, which needs about {_LEAST_SPAN_TO_SAG}; the results are rough",
            )
