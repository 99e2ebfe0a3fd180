"""What a topic hands over, so that a structure can be checked against its allowables or sized by them."""

from dataclasses import dataclass

from ..algebra.exact import Exact
from .formula import Quantity


@dataclass(frozen=True, eq=False)
class Limit:
    """It is met while the `demand`, a magnitude, is no more than the `capacity`.

    Both remember their names, as the values of a `Worksheet` do, and either may hold a symbol.
    `name` is its key in the answers. Where the symbol leaves open which of several results is the greatest,
    each is a limit of that name, and its `label` tells it from the others.
    The answers repeat it under any `other_keys`.
    """

    name: str
    demand: Quantity
    capacity: Quantity
    label: str = ""
    other_keys: tuple[str, ...] = ()

    @property
    def margin(self) -> Exact:
        return self.capacity.value - self.demand.value
