"""Reading `kind: grid`."""

from functools import partial
from itertools import combinations

from ...algebra.exact import ZERO, Exact
from ...algebra.units import UnitSystem
from ...algebra.vectors import Point
from ...errors import InputError, LimitError
from ...files.node import Node
from ...model import common
from ...model.fields import Fields, peek
from ...model.plan import Plan, PlanBeam
from ...model.stiffness import Stiffness
from .problem import Grid
from .questions import GridQuestions
from .read_loads import GridLoads

_MOST_CROSSINGS = 40


def read_grid(root: Node) -> Grid:
    keys = Fields(root, "a grid")
    values = common.open_values(keys)
    plan = Plan(values, "grid")
    plan.read_joints(keys)
    stiffness = Stiffness(keys, values, "EI")
    rigidities: dict[PlanBeam, Exact] = {}
    for node in keys.items("beams"):
        rigidity, _ = stiffness.of_member(Fields(node, "a beam") if node.pairs else None)
        rigidities[plan.add_beam(node)] = rigidity or ZERO
    stiffness.require_comparable()
    _require_joints_at_crossings(plan)
    _require_a_grid(plan, keys)
    supports = _supports(plan, keys)
    crossings = [joint for joint in plan.joints if len(plan.beams_at(joint)) > 1 and joint not in supports]
    if len(crossings) > _MOST_CROSSINGS:
        cause = (
            f"this grid has {len(crossings)} crossings, and the most is {_MOST_CROSSINGS}; use fewer beams"
        )
        raise LimitError(cause, keys["beams"].place)
    _doubt_beams_in_line(plan, supports)
    loads = GridLoads(plan, crossings)
    loads.read(keys)
    questions = GridQuestions(plan, supports, loads.places).read_all(keys, values)
    return Grid(
        joints=plan.joints,
        beams=plan.beams,
        supports=supports,
        rigidities=rigidities,
        products=stiffness.products,
        joint_loads=loads.at_crossings,
        forces=loads.forces,
        lines=loads.lines,
        **common.common_fields(keys, values, questions=questions, draws_moments=True),
    )


def _require_a_grid(plan: Plan, keys: Fields) -> None:
    if len(plan.beams) < 2:
        raise keys["beams"].fault("a grid needs two beams or more; for one alone, write kind: beam")
    for joint in plan.joints:
        if not plan.beams_at(joint):
            raise plan.node_of(joint).fault(f"joint {joint} lies on no beam; check its place, or remove it")
    for beam in plan.beams:
        if all(len(plan.beams_at(joint)) == 1 for joint in beam.joints):
            raise InputError(
                f"beam {beam.name} meets no other beam; check its joints, or solve it as kind: beam",
                beam.place,
            )


def _require_joints_at_crossings(plan: Plan) -> None:
    describe = partial(_exactly, units=plan.values.system)
    for first, second in combinations(plan.beams, 2):
        if first.joints.keys().isdisjoint(second.joints) and (point := _meeting_point(plan, first, second)):
            raise InputError(
                f"there is no joint at the crossing of {first.name} and {second.name}; "
                f"put one in 'joints' at exactly [{describe(point.x)}, {describe(point.y)}]",
                second.place,
            )


def _exactly(length: Exact, units: UnitSystem) -> str:
    """A rounded place would still miss a skew beam."""
    if length.symbols or (length * 10**6).is_whole:
        return units.describe(length)
    return f"({length.to_sympy()}) {units.length or ''}".strip()


def _meeting_point(plan: Plan, first: PlanBeam, second: PlanBeam) -> Point | None:
    start, other_start = plan.joints[first.start], plan.joints[second.start]
    reach = plan.joints[first.end].offset_from(start)
    other_reach = plan.joints[second.end].offset_from(other_start)
    between = other_start.offset_from(start)
    if not (area := _cross(reach, other_reach)):
        return None
    shares = _cross(between, other_reach) / area, _cross(between, reach) / area
    if not all(0 <= plan.values.order.size(share) <= 1 for share in shares):
        return None
    return Point(start.x + reach.x * shares[0], start.y + reach.y * shares[0])


def _cross(first: Point, second: Point) -> Exact:
    return first.x * second.y - first.y * second.x


def _supports(plan: Plan, keys: Fields) -> dict[str, str]:
    supports: dict[str, str] = {}
    for node in keys.items("supports"):
        joint, kind = plan.joint(peek(node, "at") or node), peek(node, "type")
        if joint in supports:
            raise node.fault(f"joint {joint} has two supports; keep one")
        supports[joint] = kind.text if kind and kind.text else "simple"
        for beam in plan.beams_at(joint) if supports[joint] == "fixed" else ():
            if joint not in (beam.start, beam.end):
                raise node.fault(
                    f"a fixed support must be at a beam's end; list {beam.name} as the two beams "
                    f"{beam.start}-{joint} and {joint}-{beam.end}, which comes to the same"
                )
    return supports


def _doubt_beams_in_line(plan: Plan, supports: dict[str, str]) -> None:
    """One who is used to frames may list a beam piece by piece."""
    for joint in plan.joints:
        for first, second in combinations(plan.beams_at(joint), 2):
            if supports.get(joint) != "fixed" and not first.direction.turned().dot(second.direction):
                ends = [end for end in (first.start, first.end, second.start, second.end) if end != joint]
                plan.values.doubt(
                    plan.node_of(joint),
                    f"{first.name} and {second.name} are two beams, so no moment passes at {joint}; "
                    f"for one continuous beam, list {'-'.join(ends)}",
                )
