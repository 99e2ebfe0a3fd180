"""What a topic hands over, so that a structure can be checked against its allowables or sized by them."""

from dataclasses import dataclass

from ..algebra.exact import Exact
from ..model.sought import Bound
from .formula import Quantity
from .steps import Step


@dataclass(frozen=True, eq=False)
class Limit:
    """It is met while the `demand`, a magnitude, is no more than the `capacity`.

    Both remember their names, as the values of a `Worksheet` do, and either may hold a symbol.
    `name` is its key in the answers. Where the symbol leaves open which of several results is the greatest,
    each is a limit of that name, and its `label` tells it from the others.
    The steps that are `shown` stay when the working is cut down, as a picture may.
    One that `is_checked` has its verdict in the topic's own working.
    Its formula may hold only within `bounds` on the symbol.
    If it bounds the symbol both ways and `favours_least`, the lower bound is the answer.
    The answers repeat it under any `other_keys`.
    """

    name: str
    demand: Quantity
    capacity: Quantity
    label: str = ""
    shown: tuple[Step, ...] = ()
    is_checked: bool = False
    bounds: tuple[Bound, ...] = ()
    other_keys: tuple[str, ...] = ()
    favours_least: bool = False

    @property
    def margin(self) -> Exact:
        return self.capacity.value - self.demand.value
