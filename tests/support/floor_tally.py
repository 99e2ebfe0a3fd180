"""A floor's loads by another route: each small square of deck is sent down by the lever rule, in floats."""

from collections import Counter
from itertools import product

_MESH = 0.125


class Tally:
    """`on_supports` is by column or wall, and `on_beams` by beam and joint."""

    def __init__(self, keys, pressure, on_weights=1.0):
        self.joints = {name: tuple(map(float, at)) for name, at in keys["joints"].items()}
        self.columns, self.walls = keys["columns"], keys["walls"]
        self.rests = {beam["name"]: beam.get("rests") or beam["name"].split("-") for beam in keys["beams"]}
        self.on_supports, self.on_beams = Counter(), Counter()
        self.ends = {
            name: [self.joints[joint] for joint in name.split("-")] for name in (*self.walls, *self.rests)
        }
        for deck in keys["decks"]:
            self._spread(deck, pressure)
        for beam in keys["beams"]:
            (x1, y1), (x2, y2) = self.ends[beam["name"]]
            weight = float(beam.get("weight", 0)) * on_weights * (abs(x2 - x1) + abs(y2 - y1))
            self._put(beam["name"], ((x1 + x2) / 2, (y1 + y2) / 2), weight)

    def _spread(self, deck, pressure):
        corners = [self.joints[joint] for joint in deck["corners"]]
        middles = []
        for axis in (0, 1):
            low, high = sorted(corner[axis] for corner in corners)
            middles.append([low + (n + 0.5) * _MESH for n in range(round((high - low) / _MESH))])
        axes = {"x": (0,), "y": (1,), "two-way": (0, 1)}[deck["span"]]
        for point in product(*middles):
            reached = [found for axis in axes for found in self._in_line(point, axis)]
            least = min(distance for distance, _, _ in reached)
            nearest = [(name, at) for distance, name, at in reached if distance < least + 1e-9]
            for name, at in nearest:
                self._put(name, at, pressure * _MESH**2 / len(nearest))

    def _in_line(self, point, axis):
        """Each member that a strip along the axis would cross, how far away, and where."""
        for name, (start, end) in self.ends.items():
            across = 1 - axis
            if (
                start[axis] == end[axis]
                and (start[across] - point[across]) * (end[across] - point[across]) < 0
            ):
                at = (point[0], start[1]) if axis else (start[0], point[1])
                yield abs(start[axis] - point[axis]), name, at

    def _put(self, member, at, force):
        if member in self.walls:
            self.on_supports[member] += force
            return
        for joint, other in (self.rests[member], self.rests[member][::-1]):
            here, there = sum(self.joints[joint]), sum(self.joints[other])
            share = force * (sum(at) - there) / (here - there)
            self.on_beams[member, joint] += share
            if joint in self.columns:
                self.on_supports[joint] += share
            else:
                self._put(self._under(joint), self.joints[joint], share)

    def _under(self, joint):
        at = self.joints[joint]
        for name, (start, end) in self.ends.items():
            is_on = all(min(a, b) <= c <= max(a, b) for a, b, c in zip(start, end, at, strict=True))
            if is_on and joint not in self.rests.get(name, ()):
                return name
        raise AssertionError(joint)
