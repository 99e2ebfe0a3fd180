"""Reading a grid's loads, each as so much downward."""

from collections.abc import Collection, Mapping

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE, INTENSITY
from ...files.node import Node
from ...mechanics.plan_beams.loaded import LinePiece, PointForce
from ...model.axis import Axis
from ...model.fields import Fields
from ...model.loads import load_entries
from ...model.plan import Plan, PlanBeam
from ...trace.formula import Quantity


class PartOfBeam:
    """A beam, or the part of one that a name such as E-A stands for. Distances run from its first letter."""

    def __init__(self, plan: Plan, node: Node) -> None:
        start, end = plan.ends(node)
        holding = (beam for beam in plan.beams_at(start) if end in beam.joints and end != start)
        self.beam = next(holding, None) or plan.beam(node)
        self._origin = self.beam.joints[start]
        self._way, length = plan.values.order.magnitude(self.beam.joints[end] - self._origin)
        self._axis = Axis(plan.values, length, node, f"{start}-{end}")
        self._axis.points = {joint: (x - self._origin) * self._way for joint, x in self.beam.joints.items()}
        self._axis.how_to_name = "name a joint on it"
        self.ends = self._origin, self.beam.joints[end]

    @property
    def is_reversed(self) -> bool:
        return self._way < 0

    def x_of(self, node: Node, what: str) -> Exact:
        return self._origin + self._axis.position(node, what) * self._way


class GridLoads:
    """A force at a crossing is shared. One over a support that several beams have goes to the first."""

    def __init__(self, plan: Plan, crossings: Collection[str]) -> None:
        self.plan, self.values, self.crossings = plan, plan.values, crossings
        self.at_crossings: dict[str, Exact] = {}
        self.forces: dict[PlanBeam, list[PointForce]] = {beam: [] for beam in plan.beams}
        self.lines: dict[PlanBeam, list[LinePiece]] = {beam: [] for beam in plan.beams}
        self.places: dict[PlanBeam, dict[Exact, Node]] = {beam: {} for beam in plan.beams}

    def read(self, keys: Fields) -> None:
        for node in load_entries(keys, self.values):
            load = Fields(node, "a load")
            if load.get("force"):
                self._read_force(load)
            else:
                self._read_line(load)
        self.at_crossings = {joint: load for joint, load in self.at_crossings.items() if load}
        if not any((self.at_crossings, *self.forces.values(), *self.lines.values())):
            raise keys["loads"].fault(
                "this grid carries no load; add one, as in loads: [{force: 20 kN, at: E}]"
            )
        for beam, places in self.places.items():
            require_in_order(self.plan, beam, places)

    def _read_force(self, load: Fields) -> None:
        size = self.values.value(load["force"], "force", FORCE) * _downward(load)
        if member := load.get("member"):
            stretch = PartOfBeam(self.plan, member)
            beam, x = stretch.beam, stretch.x_of(load["at"], "at")
            self.places[beam][x] = load["at"]
        else:
            joint = self._joint_of(load["at"])
            beam = self.plan.beams_at(joint)[0]
            x = beam.joints[joint]
        crossing = next((joint for joint in self.crossings if beam.joints.get(joint) == x), None)
        if crossing:
            self.at_crossings[crossing] = self.at_crossings.get(crossing, ZERO) + size
        elif size:
            self.forces[beam].append(PointForce(x, Quantity(size, FORCE)))

    def _joint_of(self, node: Node) -> str:
        typed = node.text or ""
        if typed not in self.plan.joints and (
            typed[:1].isdigit() or typed in ("midspan", "centre", "center")
        ):
            raise node.fault(
                f"'{typed}' is not a joint; name a joint, or say which beam it is on with "
                f"member: {self.plan.beams[0].name}"
            )
        return self.plan.joint(node)

    def _read_line(self, load: Fields) -> None:
        stretch, given = PartOfBeam(self.plan, load["member"]), load["distributed"]
        ends = list(stretch.ends)
        for index, key in enumerate(("from", "to")):
            if node := load.get(key):
                ends[index] = stretch.x_of(node, key)
                self.places[stretch.beam][ends[index]] = node
        heights = [
            Quantity(self.values.value(node, "distributed", INTENSITY) * _downward(load), INTENSITY)
            for node in given.items or (given, given)
        ]
        if stretch.is_reversed:
            ends.reverse()
            heights.reverse()
        start, end = ends
        self.values.require_positive(end - start, load.node, "this load's 'from' must be less than its 'to'")
        if any(height.value for height in heights):
            self.lines[stretch.beam].append(LinePiece(start, end, *heights))


def require_in_order(plan: Plan, beam: PlanBeam, places: Mapping[Exact, Node]) -> None:
    """With symbols, it must be known how those places lie among its joints."""
    if places:
        axis = Axis(plan.values, beam.length, plan.node_of(beam.end), beam.name)
        axis.named_at |= {x: plan.node_of(joint) for joint, x in beam.joints.items()} | dict(places)
        axis.stations()


def _downward(load: Fields) -> int:
    return -1 if load.text("direction") == "up" else 1
