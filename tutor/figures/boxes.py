"""Boxes filed by where they lie, so that a crowded figure is not searched from end to end."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from math import floor

from ..algebra.work_budget import spend
from ..trace.drawing import Box

_STRIP, _FAR = 4, 500
# So few are searched sooner than filed.
_FEW = 24


class Boxes:
    def __init__(self, boxes: Iterable[Box] = ()) -> None:
        self._all: list[Box] = []
        self._strips: defaultdict[int, list[Box]] = defaultdict(list)
        self._bounds: Box | None = None
        self._bounded = self._filed = 0
        self.extend(boxes)

    def __iter__(self) -> Iterator[Box]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)

    @property
    def bounds(self) -> Box:
        known = [self._bounds] if self._bounds else []
        left, bottom, right, top = zip(*known, *self._all[self._bounded :], strict=True)
        self._bounds, self._bounded = Box(min(left), min(bottom), max(right), max(top)), len(self._all)
        return self._bounds

    def near(self, left: float, right: float) -> Iterator[Box]:
        """All that reach between these two, some more than once, and perhaps others."""
        self._file()
        for strip in _strips_across(left, right):
            yield from self._strips.get(strip, ())

    def extend(self, boxes: Iterable[Box]) -> None:
        self._all += boxes

    def _file(self) -> None:
        """Only when they are searched, which many never are."""
        new, strips = self._all[self._filed :], self._strips
        self._filed = len(self._all)
        spend(3 * len(new))
        for box in new:
            first, last = box[0] // _STRIP, box[2] // _STRIP
            # Most lie in one strip.
            if first == last and -_FAR < box[0] < _FAR:
                strips[int(first)].append(box)
                continue
            for strip in _strips_across(box[0], box[2]):
                strips[strip].append(box)

    def meeting(self, box: Box, margin: float = 0.0) -> Box | None:
        """One that meets the box. The latest are tried first, being the likeliest to be in the way."""
        left, bottom, right, top = box.left - margin, box.bottom + 1e-6, box.right + margin, box.top - 1e-6
        if len(self._all) <= _FEW:
            groups: Iterable[Sequence[Box] | None] = (self._all,)
        else:
            if self._filed < len(self._all):
                self._file()
            groups = map(self._strips.get, _strips_across(left, right))
        for group in groups:
            for other in reversed(group or ()):
                # `Box.meets`, written out because layout spends most of its time here.
                if bottom < other[3] and other[1] < top and left < other[2] and other[0] < right:
                    return other
        return None


def _strips_across(left: float, right: float) -> range:
    """All that lies far off the sheet shares the outermost strips."""
    if not -_FAR < left <= right < _FAR:
        left, right = min(max(left, -_FAR), _FAR), min(max(right, -_FAR), _FAR)
    return range(floor(left / _STRIP), floor(right / _STRIP) + 1)
