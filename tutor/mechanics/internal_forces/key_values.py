"""The table of V and M at each station and peak."""

from collections.abc import Iterator

from ...trace.formula import Name
from ...trace.steps import Row, Tabulate
from .profile import Profile, interval_of
from .reasons import KeyValues


def key_values(shear: Profile, moment: Profile, columns: tuple[Name, Name]) -> Tabulate:
    has_every_peak = None not in shear.peaks + moment.peaks
    functions = [function.name for function in (*shear.results, *moment.results)]
    return Tabulate(
        KeyValues(is_whole=has_every_peak, functions=functions), columns, tuple(_rows(shear, moment))
    )


def values_of_one(profile: Profile, column: Name) -> Tabulate:
    reason = KeyValues(
        is_whole=None not in profile.peaks, functions=[result.name for result in profile.results]
    )
    return Tabulate(
        reason, (column,), tuple(Row(row.at, row.side, row.values[:1]) for row in _rows(profile, profile))
    )


def _rows(shear: Profile, moment: Profile) -> Iterator[Row]:
    """A station has two rows where either value jumps."""
    at_starts = [(v, m) for (v, _), (m, _) in zip(shear.ends, moment.ends, strict=True)]
    at_ends = [(v, m) for (_, v), (_, m) in zip(shear.ends, moment.ends, strict=True)]
    past_ends = [*at_starts[1:], at_ends[-1]]
    yield Row(interval_of(shear.results[0]).start, 0, at_starts[0])
    for index, functions in enumerate(zip(shear.results, moment.results, strict=True)):
        peaks = dict.fromkeys([*(shear.peaks[index] or ()), *(moment.peaks[index] or ())])
        for peak in sorted(peaks, key=shear.order.size):
            yield Row(peak, 0, tuple(function.value.at(peak) for function in functions))
        station, just_left, just_right = interval_of(functions[0]).end, at_ends[index], past_ends[index]
        if just_left == just_right:
            yield Row(station, 0, just_left)
        else:
            yield Row(station, -1, just_left)
            yield Row(station, 1, just_right)
