"""A row of labels under a dimension line or an axis."""

from collections.abc import Sequence
from itertools import accumulate

from ..trace.drawing import Caption, Spot, Stroke
from .sheet import BELOW, Medium, Sheet

_BETWEEN_LABELS = 1.0
# A label moved by more than this share of its width has a leader.
_UNMISTAKABLE_SHIFT, _LEADER_DEPTH = 0.33, 1.3


def label_under(sheet: Sheet, anchored: Sequence[tuple[Spot, Caption]], gap: float) -> None:
    """On paper they stand side by side, a `gap` below their anchors, and push one another aside."""
    medium = sheet.medium
    if not medium.is_grid:
        anchored = sorted(anchored, key=lambda pair: pair[0].x)
    sizes = [medium.measure(caption) for _, caption in anchored]
    centres, needs_leaders = _centres(medium, anchored)
    for (anchor, caption), size, x in zip(anchored, sizes, centres, strict=True):
        top = Spot(x, anchor.y - (_LEADER_DEPTH if needs_leaders else gap))
        box = sheet.box_at(top.raised(-size[1] / 2), size)
        if medium.is_grid or not sheet.try_label(caption, [box], "note"):
            sheet.label(caption, sheet.around(anchor, size, BELOW), "note", anchor, -1)
        elif needs_leaders:
            sheet.add(Stroke((anchor, top), "leader", "note"))


def fit_side_by_side(medium: Medium, anchored: Sequence[tuple[Spot, Caption]]) -> bool:
    """Whether each could stand under its anchor with no leader."""
    return not _centres(medium, sorted(anchored, key=lambda pair: pair[0].x))[1]


def _centres(medium: Medium, anchored: Sequence[tuple[Spot, Caption]]) -> tuple[list[float], bool]:
    """And whether any is so far from its anchor that they need leaders."""
    wanted = [anchor.x for anchor, _ in anchored]
    widths = [medium.measure(caption)[0] + _BETWEEN_LABELS for _, caption in anchored]
    centres = _spread(wanted, widths)
    shifts = (abs(x - place) / width for x, place, width in zip(centres, wanted, widths, strict=True))
    return centres, any(shift > _UNMISTAKABLE_SHIFT for shift in shifts)


def _spread(wanted: Sequence[float], widths: Sequence[float]) -> list[float]:
    """Centres in the same order, as near as they can be to those wanted without overlapping."""
    groups: list[list[int]] = []

    def start_of(group: list[int]) -> float:
        ends = accumulate(widths[index] for index in group)
        return sum(
            wanted[index] + widths[index] / 2 - end for index, end in zip(group, ends, strict=True)
        ) / len(group)

    for index in range(len(wanted)):
        groups.append([index])
        while len(groups) > 1 and start_of(groups[-2]) + sum(widths[n] for n in groups[-2]) > start_of(
            groups[-1]
        ):
            groups[-2:] = [groups[-2] + groups[-1]]
    centres = []
    for group in groups:
        left = start_of(group)
        for index in group:
            centres.append(left + widths[index] / 2)
            left += widths[index]
    return centres
