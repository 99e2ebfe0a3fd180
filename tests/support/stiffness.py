"""PyNite solves the same frames by the stiffness method."""

from itertools import pairwise

from Pynite import FEModel3D
from pytest import approx

from tests.support import laws
from tests.support.beams import restraints, unit_vector
from tests.support.frames import bars_of

_CLOSE = {"rel": 1e-5, "abs": 1e-4}
_COMBO = "Combo 1"


def assert_agrees_with_pynite(frame, answers, values=None):
    """`frame` is in plain numbers; `values` gives them to the symbols in `answers`."""
    model = _Model(frame)
    assert laws.reactions_of(answers, values) == approx(model.reactions, **_CLOSE)
    assert list(answers["members"]) == list(model.bars)
    for name, bar in model.bars.items():
        member = answers["members"][name]
        assert laws.as_float(member["length"], values) == approx(bar.length)
        for letter in "NVM":
            found = laws.pieces(member, letter, values)
            assert [start for start, _, _ in found] + [bar.length] == approx([0, *(b for _, b, _ in found)])
            for start, end, function in found:
                for x in (start + (end - start) * share for share in (0.07, 0.58, 0.93)):
                    assert function(x) == approx(model.internal(name, letter, x), **_CLOSE), (name, letter, x)


class _Model:
    """Each knot is a node. Axles that pass no twist tie a joint's knots to one node behind the plane."""

    def __init__(self, frame):
        self.frame, self.model = frame, FEModel3D()
        self.bars = {bar.name: bar for bar in bars_of(frame)}
        self.model.add_material("steel", 1e4, 4e3, 0.25, 0)
        self.model.add_section("bar", 1, 1, 1, 1)
        for joint, at in frame["joints"].items():
            self._add_node(f"pin {joint}", *at, 1, turns=False)
        for name, bar in self.bars.items():
            for joint, knot in zip((bar.start, bar.end), map(str, bar.knots), strict=True):
                if knot not in self.model.nodes:
                    # PyNite would cut a member at another node that lies exactly on its end.
                    (x, y), aside = frame["joints"][joint], 1e-10 * len(self.model.nodes)
                    self._add_node(knot, x + aside, y + aside * 2.718, 0)
                    self._add_member(f"axle {knot}", knot, f"pin {joint}", Rxi=True)
            self._add_member(name, *map(str, bar.knots))
        holders = [self._add_support(support) for support in frame["supports"]]
        for load in frame["loads"]:
            self._add_load(load)
        self.model.analyze_linear(sparse=False)
        self.reactions = []
        for node, clamp in holders:
            self.reactions += [node.RxnFX[_COMBO], node.RxnFY[_COMBO], clamp.RxnMZ[_COMBO] if clamp else 0]

    def internal(self, name, letter, x):
        """PyNite counts compression and hogging as positive, and may turn a member's z away from us."""
        member = self.model.members[name]
        if letter == "N":
            return -member.axial(x)
        return member.T()[2, 2] * (member.shear("Fy", x) if letter == "V" else -member.moment("Mz", x))

    def _add_node(self, name, x, y, z, turns=True):
        self.model.add_node(name, x, y, z)
        self.model.def_support(name, False, False, True, True, True, not turns)

    def _add_member(self, name, start, end, **releases):
        self.model.add_member(name, start, end, "steel", "bar")
        self.model.def_releases(name, **releases)

    def _add_support(self, support):
        """Gives the node that holds its force, and the one that holds its moment."""
        joint, nodes = support["at"], self.model.nodes
        dx, dy, turn = map(sum, zip(*restraints(support), strict=True))
        if len(restraints(support)) > 1 or not (dx and dy):
            self.model.def_support(f"pin {joint}", bool(dx), bool(dy), *[True] * 4)
            if turn:
                nodes[joint].support_RZ = True
            return nodes[f"pin {joint}"], nodes[joint] if turn else None
        # A slanting reaction comes through a strut that is pinned at both ends.
        (x, y), ground = self.frame["joints"][joint], f"ground {joint}"
        self.model.add_node(ground, x - dx * 0.37, y - dy * 0.37, 1)
        self.model.def_support(ground, *[True] * 6)
        self._add_member(ground, ground, f"pin {joint}", Rzi=True, Rzj=True)
        return nodes[ground], None

    def _add_load(self, load):
        if "member" not in load:
            for axis, size in self._parts(load, None).items():
                self.model.add_node_load(load["at"] if axis == "MZ" else f"pin {load['at']}", axis, size)
            return
        joints, before = load["member"].split("-"), 0
        bars = [self.bars[f"{a}-{b}"] for a, b in pairwise(joints)]
        for bar in bars:
            if "distributed" in load:
                self._add_line_load(load, bar, before, sum(each.length for each in bars))
            elif load["at"] <= before + bar.length + 1e-9:
                for axis, size in self._parts(load, bar).items():
                    self.model.add_member_pt_load(
                        bar.name, axis, size, self._within(bar, load["at"] - before)
                    )
                return
            before += bar.length

    def _add_line_load(self, load, bar, before, whole):
        start, end, given = load.get("from", 0), load.get("to", whole), load["distributed"]
        first, last = given if isinstance(given, list) else (given, given)
        near, far = max(start, before), min(end, before + bar.length)
        parts = self._parts(load | {"force": 1}, bar)
        across = abs(parts["FX"] * bar.direction[1] - parts["FY"] * bar.direction[0])
        share = across if load.get("per") == "projection" else 1
        for axis, part in parts.items() if far - near > 1e-9 else ():
            sizes = (
                (first + (last - first) * (x - start) / (end - start)) * part * share for x in (near, far)
            )
            places = near - before, self._within(bar, far - before)
            self.model.add_member_dist_load(bar.name, axis, *sizes, *places)

    def _within(self, bar, distance):
        return min(distance, self.model.members[bar.name].L())

    def _parts(self, load, bar):
        if "couple" in load:
            return {"MZ": load["couple"] * (1 if load["direction"] == "ccw" else -1)}
        way = load.get("direction", "down")
        dx, dy = (bar.direction[1], -bar.direction[0]) if way == "normal" else unit_vector(way)
        return {"FX": load["force"] * dx, "FY": load["force"] * dy}
