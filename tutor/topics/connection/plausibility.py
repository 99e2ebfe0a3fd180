"""Answers that are unlike those of any connection built."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...errors import Doubt
from ...model.plausibility import in_megapascals
from .problem import Connection

# In MPa, well beyond the strongest bolts.
_GREATEST_STRESS = 3000


def doubts_about_connection(connection: Connection, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    for name, stress in answers.get("stress", {}).items():
        size = in_megapascals(stress, connection.notation.units)
        if size and size > _GREATEST_STRESS:
            cause = f"the stress in {name} is {size:.3g} MPa, more than any steel can take"
            yield Doubt(connection.place, f"{cause}; check the units of the loads and the sizes")
            return
