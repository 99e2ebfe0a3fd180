"""How large the parts of a figure are, in columns."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Proportions:
    """`edge` is half a member's depth. Supports, loads and couples are factors on their full size.

    An `arrow` acts on a member, a `bar_arrow` on a joint, and a `free_arrow` on nothing drawn.
    """

    edge: float
    supports: float
    loads: float
    couples: float
    arrow: float
    slanting_arrow: float
    bar_arrow: float
    free_arrow: float


FULL = Proportions(
    edge=0.55, supports=1, loads=1, couples=1, arrow=4.6, slanting_arrow=7.2, bar_arrow=7.5, free_arrow=10
)
COMPACT = Proportions(
    edge=0.42,
    supports=0.72,
    loads=0.66,
    couples=0.8,
    arrow=3.3,
    slanting_arrow=5.2,
    bar_arrow=4.6,
    free_arrow=6.5,
)
IN_CELLS = Proportions(
    edge=1.0, supports=1, loads=1, couples=1, arrow=4, slanting_arrow=4, bar_arrow=9, free_arrow=11
)
