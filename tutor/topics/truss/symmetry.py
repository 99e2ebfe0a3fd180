"""A truss that is its own mirror image about a vertical line, loads and all."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...mechanics.working.defining import defined
from ...trace.body import Force
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Name, added, value_of
from ...trace.steps import Evaluate
from . import reasons
from .findings import Findings
from .model import TrussModel


def mirrored_joints(model: TrussModel) -> dict[str, str]:
    """Each joint's mirror image. It is empty unless the joints and the members are symmetrical."""
    joints, order = model.truss.joints, model.truss.order
    places = sorted((at.x for at in joints.values()), key=order.size)
    joint_at = {at: joint for joint, at in joints.items()}
    twice_middle = places[0] + places[-1]
    images = {}
    for joint, at in joints.items():
        image = joint_at.get(Point(twice_middle - at.x, at.y))
        if image is None:
            return {}
        images[joint] = image
    members = model.truss.members
    return images if all(images[bar.end] in model.members_at[images[bar.start]] for bar in members) else {}


def mirrored_members(model: TrussModel, reactions: Mapping[Name, Exact]) -> dict[Name, Name]:
    """The force in each member's mirror image, if the loads and the reactions are symmetrical too."""
    images = mirrored_joints(model)
    if not images or any(name not in reactions for name in model.reactions):
        return {}
    external = {joint: _net_force(model.external[joint], reactions) for joint in images}
    if any(external[image] != (-external[joint][0], external[joint][1]) for joint, image in images.items()):
        return {}
    twins = {
        name: model.name_of[model.members_at[images[member.start]][images[member.end]]]
        for member, name in model.name_of.items()
    }
    return {name: twin for name, twin in twins.items() if twin is not name}


def _net_force(forces: Sequence[Force], known: Mapping[Name, Exact]) -> tuple[Exact, Exact]:
    x = y = Exact.of(0)
    for force in forces:
        size = value_of(force.size, known)
        x, y = x + size * force.direction.x, y + size * force.direction.y
    return x, y


def shares_load_equally(model: TrussModel) -> bool:
    """Whether two supports that mirror each other hold it up, under loads that all act straight down."""
    loads = _loads(model)
    if not (loads and _is_simply_supported(model)) or any(load.direction.y != -1 for load in loads):
        return False
    images = mirrored_joints(model)
    left, right = model.reactions_at
    if images.get(left) != right:
        return False
    on_joint = {joint: _net_force(_loads(model, [joint]), {}) for joint in images}
    return all(on_joint[joint] == on_joint[image] for joint, image in images.items())


def _is_simply_supported(model: TrussModel) -> bool:
    """On a pin, and on one other support that acts straight up."""
    upward = [[force.direction.y == 1 for force in forces] for forces in model.reactions_at.values()]
    return sorted(upward) == [[False, True], [True]]


def half_the_load_each(findings: Findings) -> Evaluate:
    model = findings.model
    upward = [force for forces in model.reactions_at.values() for force in forces if force.direction.y]
    first, second = (force.size for force in upward)
    assert isinstance(first, Name) and isinstance(second, Name)
    sizes = Counter(load.size for load in _loads(model))
    whole_load = added((1, size if count == 1 else count * size) for size, count in sizes.items())
    half = defined(first, whole_load / 2, sense=upward[0].direction)
    workings = half, _equal_to(second, half.outcome)
    findings.record(working.outcome for working in workings)
    return Evaluate(reasons.HalfTheLoadEach(), workings, is_answer=True)


def by_symmetry(findings: Findings, twins: Mapping[Name, Name], names: Iterable[Name]) -> list[Evaluate]:
    """Those of these forces that are not yet known, but whose mirror images are."""
    known = findings.results
    workings = [
        _equal_to(name, known[twins[name]])
        for name in names
        if name not in known and twins.get(name) in known
    ]
    findings.record(working.outcome for working in workings)
    return [Evaluate(reasons.BySymmetry(), tuple(workings), is_answer=True)] if workings else []


def _equal_to(name: Name, twin: Result) -> Derivation:
    return Derivation((Line((name, twin.name), "define"),), Result(name, twin.value, twin.sense))


def _loads(model: TrussModel, joints: Iterable[str] = ()) -> list[Force]:
    """On these joints, or on them all."""
    return [
        force for joint in joints or model.rank for force in model.external[joint] if force.role == "load"
    ]
