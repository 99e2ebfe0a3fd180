"""TO BE WRITTEN."""

from collections.abc import Iterable, Mapping
from typing import Any

from ...model.problem import Problem
from ...solving.cross_checks import Comparison


def cross_check(problem: Problem, answers: Mapping[str, Any]) -> Iterable[Comparison]:
    return ()
