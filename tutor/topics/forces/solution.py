"""What either method gives for a system of forces."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...trace.equations import Result
from ...trace.steps import Step
from ...trace.trace import Answer


@dataclass(frozen=True)
class Solution:
    """`forces` and `resultant` are its answers, and `headlines` the results for its summary.

    The steps `aside` are not needed, but a student may take them.
    """

    steps: list[Step]
    headlines: list[Result]
    forces: dict[str, dict[str, Answer]]
    resultant: dict[str, Answer]
    aside: Sequence[Step] = ()
