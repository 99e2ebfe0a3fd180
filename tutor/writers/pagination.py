"""Where pages end, and what stands side by side on them: the cheapest choice over a whole solution."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from .document import Band, Entry
from .paper import TEXT_HEIGHT, TextArea
from .pieces import Piece, Seam, pieces_of, rejoined
from .side_by_side import Setting, band_of, settings_in_columns

# A page a little too tall is shrunk to fit, which is not seen if it is no more than this.
SQUEEZE = 1.03
# A page with less on it than this looks bare.
_EMPTIEST = 0.36
_SHORTEST_ENDING = 0.2


@dataclass(frozen=True)
class _Costs:
    """Of a page, of ending it at each kind of seam, and of its faults."""

    page: float
    seams: Mapping[Seam, float]
    room_left: float
    bare_page: float
    may_end_short: bool = False
    logical_pages_joined: float = 0.0
    body_parted: float = 25.0
    squeezed: float = 1.5
    blemish: float = 0.06


_TEXTBOOK = _Costs(
    page=0,
    seams={
        Seam.LOGICAL_PAGE: 0,
        Seam.STEP: 3,
        Seam.MINOR_STEP: 5,
        Seam.INSIDE_A_STEP: 12,
        Seam.BEFORE_SOLVING: 16,
        Seam.BEFORE_EQUATIONS: 60,
        Seam.AFTER_WORDS: 100,
    },
    room_left=1,
    bare_page=7,
    logical_pages_joined=4,
)
_MANUAL = _Costs(
    page=10,
    seams={
        Seam.LOGICAL_PAGE: 0,
        Seam.STEP: 0,
        Seam.MINOR_STEP: 1.5,
        Seam.INSIDE_A_STEP: 2.5,
        Seam.BEFORE_SOLVING: 4,
        Seam.BEFORE_EQUATIONS: 30,
        Seam.AFTER_WORDS: 100,
    },
    room_left=30,
    bare_page=3,
    may_end_short=True,
)


class _Run(NamedTuple):
    """Settings one after another: the `last`, and the run `before` it."""

    height: float
    blemish: float
    last: Setting | None = None
    before: "_Run | None" = None

    def settings(self) -> list[Setting]:
        return [*self.before.settings(), self.last] if self.before and self.last else []


def paginate(
    logical_pages: Sequence[Sequence[Entry]], *, are_full: bool, is_compact: bool
) -> list[tuple[Band, ...]]:
    area = TextArea(is_compact=is_compact)
    pieces = pieces_of(logical_pages, area)
    settings = defaultdict(list)
    for index, piece in enumerate(pieces):
        block, its_area = piece.as_set(area)
        settings[index].append(Setting(index, index + 1, its_area.height(block)))
    for setting in settings_in_columns(pieces) if is_compact else ():
        settings[setting.start].append(setting)
    pages = _cheapest_pages(pieces, settings, _MANUAL if are_full else _TEXTBOOK)
    return [tuple(_bands(page.settings(), pieces, area)) for page in pages]


def _cheapest_pages(
    pieces: Sequence[Piece], settings: Mapping[int, Sequence[Setting]], costs: _Costs
) -> list[_Run]:
    count = len(pieces)
    # For each place where a page may end: the least cost so far, where that page starts, and what is on it.
    best = {0: (0.0, 0, _Run(0, 0))}
    for start in range(count):
        joined = 0
        cost_before = best[start][0] + costs.page + costs.seams[pieces[start].seam]
        if pieces[start].is_under_its_body:
            cost_before += costs.body_parted
        for end, run in _runs_from(start, settings):
            cost = (
                cost_before + _cost_of(run, costs, is_last=end == count) + joined * costs.logical_pages_joined
            )
            if end not in best or cost < best[end][0]:
                best[end] = cost, start, run
            joined += end < count and pieces[end].seam is Seam.LOGICAL_PAGE
    pages, end = [], count
    while end:
        _, end, run = best[end]
        pages.append(run)
    return pages[::-1]


def _runs_from(start: int, settings: Mapping[int, Sequence[Setting]]) -> Iterator[tuple[int, _Run]]:
    """The best way to reach each later piece on one page. The first is reached however tall it is."""
    runs = {start: _Run(0, 0)}
    while runs:
        place = min(runs)
        run = runs.pop(place)
        if place > start:
            yield place, run
        for setting in settings.get(place, ()):
            height, blemish = run.height + setting.height, run.blemish + setting.blemish
            if height > SQUEEZE * TEXT_HEIGHT and setting.end > start + 1:
                continue
            rival = runs.get(setting.end)
            if rival is None or height + blemish < rival.height + rival.blemish:
                runs[setting.end] = _Run(height, blemish, setting, run)


def _cost_of(run: _Run, costs: _Costs, *, is_last: bool) -> float:
    share = run.height / TEXT_HEIGHT
    cost = costs.blemish * run.blemish
    if share > 1:
        return cost + costs.squeezed
    if is_last and costs.may_end_short:
        return cost + costs.bare_page if share < _SHORTEST_ENDING else cost
    if share < _EMPTIEST:
        cost += costs.bare_page * _EMPTIEST / max(share, 0.05)
    return cost + costs.room_left * (1 - share) ** 2


def _bands(settings: Sequence[Setting], pieces: Sequence[Piece], area: TextArea) -> Iterator[Band]:
    for has_columns, group in groupby(settings, key=lambda setting: bool(setting.widths)):
        if has_columns:
            yield from (band_of(setting, pieces) for setting in group)
        else:
            yield Band(tuple(rejoined([pieces[setting.start] for setting in group], area)))
