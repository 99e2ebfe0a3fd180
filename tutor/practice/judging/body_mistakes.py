"""Each way of getting one term of an equation of equilibrium wrong."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import cos, sin

from ...algebra.exact import X
from ...trace.body import Force
from .items import Figure, Figures, Item, Pair, lumped
from .lesson import Variable
from .samples import Vector


@dataclass(frozen=True, eq=False)
class Entry:
    """One term. In a moment sum, a force has one for each `component`, with that component's `arm`."""

    item: Item
    value: Vector
    component: int = 0
    arm: Vector | None = None

    @property
    def variable(self) -> Variable | None:
        return self.item.variable


@dataclass(frozen=True)
class Slip:
    mistake: str
    item: Item
    removed: Sequence[Entry]
    added: Sequence[Entry] = ()


def each(operation: Callable[..., float], *vectors: Vector) -> Vector:
    return tuple(map(operation, *vectors))


class Sum:
    """A right equation: along axis 0 or 1, or of moments about `centre`."""

    def __init__(self, figure: Figure, figures: Figures, axis: int, centre: Pair | None = None) -> None:
        self.figure, self.figures, self.axis, self.centre = figure, figures, axis, centre
        self.own = {item: self.entries_of(item) for item in figure.items}
        self.entries = [entry for entries in self.own.values() for entry in entries]

    def entries_of(self, item: Item) -> list[Entry]:
        if item.way is None:
            return [Entry(item, item.size)] if self.centre else []
        if self.centre is None:
            found = [Entry(item, each(lambda s, w: s * w, item.size, item.way[self.axis]), self.axis)]
        else:
            run, rise = (
                each(lambda a, b: a - b, *pair)
                for pair in ((item.at[0], self.centre[0]), (self.centre[1], item.at[1]))
            )
            found = [
                Entry(item, each(lambda s, w, a: s * w * a, item.size, item.way[part], arm), part, arm)
                for part, arm in ((1, run), (0, rise))
            ]
        return [entry for entry in found if any(abs(value) > 1e-12 for value in entry.value)]

    def slips(self) -> Iterator[Slip]:
        for item, entries in self.own.items():
            yield from self._whole_terms(item, entries)
            if item.action.role != "internal":
                yield from self._arms(item, entries)
                yield from self._components(item, entries)
                yield from self._resultants(item, entries)
        for item in self.figure.elsewhere:
            if entries := self.entries_of(item):
                for sign in (1, -1):
                    yield Slip("force-from-other-part", item, (), [_times(entry, sign) for entry in entries])

    def _whole_terms(self, item: Item, entries: list[Entry]) -> Iterator[Slip]:
        role, is_couple = item.action.role, item.way is None
        if role == "internal":
            yield from (Slip("cut-convention", item, [entry], [_times(entry, -1)]) for entry in entries)
            return
        is_link = (
            role == "joint" and item.variable is not None and item.variable.name.subscript[-1] not in "xy"
        )
        missing = "reaction-couple-left-out" if is_couple and role == "reaction" else "force-left-out"
        for group in [entries, *([entry] for entry in entries if len(entries) > 1)] if entries else ():
            yield Slip(missing, item, group)
            flipped = [_times(entry, -1) for entry in group]
            yield Slip("moment-sign" if self.centre else "force-sign", item, group, flipped)
            if is_link:
                yield Slip("member-left-out", item, group)
                yield Slip("tension-for-compression", item, group, flipped)
        if is_couple and not self.centre:
            yield from (
                Slip("couple-in-force-sum", item, (), [_times(Entry(item, item.size), s)]) for s in (1, -1)
            )

    def _arms(self, item: Item, entries: list[Entry]) -> Iterator[Slip]:
        if self.centre is None:
            return
        if item.way is None:
            arms = (
                each(lambda a, b: abs(a - b), item.at[axis], point[axis])
                for point in (self.centre, self.figure.landmarks[0])
                for axis in (0, 1)
            )
            for arm in filter(any, (*arms, self.centre[0])):
                yield Slip(
                    "couple-times-distance",
                    item,
                    entries,
                    [Entry(item, each(lambda s, a: s * a, item.size, arm))],
                )
            return
        for entry in entries:
            assert entry.arm
            axis, arm = 1 - entry.component, entry.arm
            per_length = each(lambda value, a: value / abs(a) if a else 0.0, entry.value, arm)
            yield Slip("arm-left-out", item, [entry], [replace(entry, value=per_length)])
            others = [
                each(lambda a, b: abs(a - b), start[axis], point[axis])
                for point in self.figure.landmarks
                for start in (item.at, self.centre)
            ]
            others.append(each(lambda a, b: a + b, item.at[axis], self.centre[axis]))
            for other in dict.fromkeys(filter(any, others)):
                yield Slip(
                    "arm-wrong-origin",
                    item,
                    [entry],
                    [replace(entry, value=each(lambda v, a: v * a, per_length, other))],
                )
            # x − a for a − x, on a part that lies the other way.
            for point in self.figure.landmarks if len(set(self.centre[axis])) > 1 else ():
                signed = each(lambda v, c, p: v * (c - p), per_length, self.centre[axis], point[axis])
                yield Slip("arm-wrong-origin", item, [entry], [replace(entry, value=signed)])

    def _components(self, item: Item, entries: list[Entry]) -> Iterator[Slip]:
        action = item.action
        if not (isinstance(action, Force) and action.direction.is_inclined and item.way):
            return
        x, y = item.way
        signs = [each(lambda part: 1.0 if part > 0 else -1.0, part) for part in item.way]
        wrong: list[tuple[str, Pair]] = [
            (
                "sin-for-cos",
                (each(lambda s, p: s * abs(p), signs[0], y), each(lambda s, p: s * abs(p), signs[1], x)),
            ),
            ("force-not-resolved", (signs[0], signs[1])),
        ]
        if action.direction.tilt and action.direction.degrees:
            tilt, degrees = (
                self.figures.samples.of(angle) for angle in (action.direction.tilt, action.direction.degrees)
            )
            wrong.append(
                (
                    "radians-for-degrees",
                    (
                        each(lambda s, t: s * cos(t), signs[0], tilt),
                        each(lambda s, t: s * sin(t), signs[1], tilt),
                    ),
                )
            )
            wrong.append(("radians-for-degrees", (each(cos, degrees), each(sin, degrees))))
        for mistake, way in wrong:
            changed = self.entries_of(replace(item, way=way))
            yield Slip(mistake, item, entries, changed)
            if len(entries) == len(changed) == 2:
                yield from (
                    Slip(mistake, item, [old], [new]) for old, new in zip(entries, changed, strict=True)
                )

    def _resultants(self, item: Item, entries: list[Entry]) -> Iterator[Slip]:
        patch, samples = item.patch, self.figures.samples
        if patch is None:
            return
        length, is_triangle = samples.of(patch.length), patch.shape == "triangle"
        start, end = self.figures.point(patch.start), self.figures.point(patch.end)

        def placed(share: float) -> Pair:
            x, y = (each(lambda a, b: a + (b - a) * share, start[axis], end[axis]) for axis in (0, 1))
            return x, y

        def slip(mistake: str, size: Vector, at: Pair = item.at) -> Slip:
            return Slip(mistake, item, entries, self.entries_of(replace(item, size=size, at=at)))

        for factor in (1, 2) if is_triangle else (1,):
            yield slip(
                "intensity-as-force", tuple(factor * s / n for s, n in zip(item.size, length, strict=True))
            )
        if is_triangle:
            doubled = each(lambda size: 2 * size, item.size)
            yield from (slip("triangle-as-rectangle", doubled, at) for at in (item.at, placed(0.5)))
        if self.centre:
            yield from (slip("wrong-centroid", item.size, placed(share / 6)) for share in (0, 2, 3, 4, 6))
        kin = [other for other in self.own if other.patch and other.patch.load is patch.load]
        together = [entry for other in kin for entry in self.own[other]]
        if len(kin) > 1 and item is kin[0]:
            yield Slip("force-left-out", item, together)
        if not patch.length.varies:
            return
        full = samples.of(patch.load.end - patch.load.start)
        if item is kin[0]:
            for whole in self.figures.items(lumped(patch.load, patch.load.start, patch.load.end)):
                for at in (whole.at, item.at):
                    yield Slip("whole-load-at-cut", item, together, self.entries_of(replace(whole, at=at)))
        if is_triangle and patch.end.x is X:
            yield slip(
                "peak-intensity-at-cut", each(lambda s, n, whole: s * whole / n, item.size, length, full)
            )


def _times(entry: Entry, sign: int) -> Entry:
    return replace(entry, value=tuple(sign * value for value in entry.value))
