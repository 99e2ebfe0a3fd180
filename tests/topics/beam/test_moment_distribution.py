"""The table of moment distribution."""

import pytest

from tests.support.solving import beam, solved
from tutor.trace.steps import Listing


def totals(problem):
    """Each end's total, from the left."""
    tables = [step for step in solved(problem).steps() if isinstance(step, Listing)]
    rows = [row for table in tables for row in table.rows if row[0].id == "total"]
    return [cell.value for row in rows for cell in row[1:]]


@pytest.mark.parametrize("load", [7, 7e5, 7e11])
def test_every_inner_joint_ends_in_balance_even_if_the_cycles_run_out(load):
    supports = [("fixed", 0), *(("roller", x) for x in (4, 9, 13, 18)), ("fixed", 22)]
    ends = totals(beam(22, supports, {"distributed": load, "to": 9}, method="moment-distribution"))
    assert len(ends) == 10
    assert not any(left + right for left, right in zip(ends[1:-1:2], ends[2::2], strict=True))
