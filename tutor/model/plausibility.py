"""Values that can be read, but lie far outside anything built. Most often a unit is missing."""

import re
from collections.abc import Iterator

from ..algebra.exact import Exact
from ..algebra.units import STRESS, UnitSystem, unit_named
from ..errors import Doubt
from ..files.node import Node
from ..files.spelling import short

# In MPa: from soft plastics to diamond. A bare number is doubted sooner, since 29000 kip/ft² is 1390 MPa.
_MODULI = (500, 1_300_000)
_LEAST_BARE_MODULUS = 3000
STRENGTHS = (0.05, 5000)


def in_megapascals(stress: Exact, system: UnitSystem) -> float | None:
    """None where symbols or the lack of units leave it open."""
    megapascal = unit_named("MPa")
    if stress.symbols or not (system.force and system.length and megapascal):
        return None
    return abs(float((stress / system.size_of(megapascal)).evaluate({})))


def doubts_about_material(node: Node, key: str, value: Exact, system: UnitSystem) -> Iterator[Doubt]:
    """For a modulus, or an allowable or yield stress."""
    size = in_megapascals(value, system)
    if size is None:
        return
    is_bare = not re.search("[A-DF-Za-df-wyz]", node.text or "")
    least, most = _MODULI if key == "E" else STRENGTHS
    if key == "E" and is_bare:
        least = _LEAST_BARE_MODULUS
    if least <= size <= most:
        return
    is_metric = system.force not in ("lb", "kip")
    if key == "E":
        found = f"{size / 1000:.3g} GPa"
        example = "200 GPa" if is_metric else "29000 ksi"
    else:
        found = f"{size:.3g} MPa"
        example = "250 MPa" if is_metric else "36 ksi"
    read_in = f", read in {system.name(STRESS)}," if is_bare else ""
    yield Doubt(
        node.place,
        f"{key}: {short(node.text)}{read_in} is {found}, unlike any building material; "
        f"check its unit, and write it like {example}",
    )
