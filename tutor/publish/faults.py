"""The faults of many problems, told together."""

from collections.abc import Sequence

from ..errors import FailedJobError, ProblemError, unforeseen
from ..model.book import Entry


def described(error: Exception, entry: Entry) -> str:
    """With the file's name, even for a fault of ours: among many problems, that is what the teacher needs."""
    if not isinstance(error, ProblemError):
        return f"{entry.root.place.source}: {unforeseen(error)}"
    return error.report if error.place else f"{entry.root.place.source}: {error.report}"


def require_none(faults: Sequence[str], keep_going: bool, count: int) -> None:
    """With `keep_going`, one good problem is enough."""
    if len(faults) >= count or (faults and not keep_going):
        advice = "" if len(faults) >= count else " Mend them, or add --keep-going to build the rest"
        raise FailedJobError(
            faults, f"nothing was written: {len(faults)} of {count} problems have faults.{advice}"
        )
