"""The free bodies of a frame: the whole, each rigid part, and each pin that only links meet at."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ...algebra.triangles import heading
from ...algebra.vectors import RIGHT, UP, Point
from ...mechanics.equilibrium.reactions import BySupport, reactions_in_plane
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, Member
from ...trace.body import Action, Force, FreeBody
from ...trace.formula import Name
from ...trace.roles import AXIAL_FORCE, PIN_FORCE
from ...trace.scene import Mark, Scene
from .connectivity import Connectivity, RigidJoint, RigidPart
from .loading import Loading, action_at, loading_of
from .problem import Frame
from .scene import as_given, scene_of, with_ties

# What acts on each rigid joint, or on a lone pin by its joint's name.
AtJoints = Mapping[RigidJoint | str, Sequence[Action]]


@dataclass(frozen=True, eq=False)
class Piece:
    """A free body with what sentences call it by: its `members`, or its `pin`, or neither for the whole.

    `centres` are the joints that are worth taking moments about.
    """

    body: FreeBody
    centres: Mapping[str, Point]
    members: tuple[Member, ...] = ()
    pin: str = ""


@dataclass(frozen=True, eq=False)
class FreeBodies:
    """`external` holds the reactions and joint loads, and `internal` the forces exposed at the pins."""

    connectivity: Connectivity
    frame: Frame
    names: Names
    loading: Loading
    reactions: BySupport
    external: AtJoints
    internal: AtJoints
    pin_forces: frozenset[Name]
    link_forces: Mapping[Name, RigidPart]

    def acting_on(self, holder: RigidJoint | str) -> list[Action]:
        """Once the frame is taken apart."""
        return [*self.external.get(holder, ()), *self.internal.get(holder, ())]

    def reaction_names(self, support: str) -> list[Name]:
        return [action.size for action in self.reactions[support] if isinstance(action.size, Name)]

    def upward_reactions(self, support: str) -> list[Name]:
        """Those that do work when the support sinks."""
        forces = (action for action in self.reactions[support] if isinstance(action, Force))
        return [force.size for force in forces if force.direction.y and isinstance(force.size, Name)]

    @cached_property
    def whole(self) -> Piece:
        actions: list[Action] = []
        for joint, rigid_joints in self.connectivity.rigid_joints_at.items():
            actions += self.external.get(joint, ())
            for rigid_joint in rigid_joints:
                actions += self.external.get(rigid_joint, ())
        centres = {name: support.at for name, support in self.frame.supports.items()}
        return Piece(self._body(self.frame.members, actions), centres)

    @cached_property
    def structure(self) -> FreeBody:
        """The frame on its supports, as the problem gives it."""
        loads = tuple(action for action in self.whole.body.actions if action.role == "load")
        scene = as_given(self.whole.body.scene, self.frame)
        return FreeBody(loads, replace(scene, supports=tuple(self.frame.supports.values())))

    @cached_property
    def pieces(self) -> list[Piece]:
        """A two-force member needs no free body."""
        connectivity = self.connectivity
        parts = [self._of_part(part) for part in connectivity.parts if part not in connectivity.links]
        lone_pins = [self._of_pin(joint) for joint in self.frame.joints if self.acting_on(joint)]
        return parts + lone_pins

    def links_apart(self) -> list[FreeBody]:
        """Each two-force member with the pull on its ends, for the picture of the frame taken apart."""
        found = []
        for link, pins in self.connectivity.links.items():
            scene = scene_of(self.connectivity, self.loading, link.members)
            if len(link.members) == 1:
                scene = replace(scene, bars=(), ties=scene.bars)
            found.append(FreeBody(tuple(force for pin in pins for force in self.internal[pin]), scene))
        return found

    def in_equilibrium(self) -> list[Piece]:
        """The whole, and then its pieces if it comes apart. A ring with one hinge stays in one piece."""
        if len(self.connectivity.parts) == 1:
            return [self.whole]
        return [self.whole, *self.pieces]

    def _of_part(self, part: RigidPart) -> Piece:
        actions: list[Action] = []
        centres = {}
        for rigid_joint in part.rigid_joints:
            acting = self.acting_on(rigid_joint)
            actions += acting
            if any(isinstance(action.size, Name) for action in acting):
                centres[rigid_joint.joint] = self.frame.joints[rigid_joint.joint]
        return Piece(self._body(part.members, actions), centres, part.members)

    def _of_pin(self, joint: str) -> Piece:
        at = self.frame.joints[joint]
        scene = Scene(hinges=(at,), marks=(Mark(joint, at),), is_level=False)
        return Piece(FreeBody(tuple(self.acting_on(joint)), scene), {}, pin=joint)

    def _body(self, members: Sequence[Member], at_joints: Iterable[Action]) -> FreeBody:
        between_joints = [action for member in members for action in self.loading.actions[member]]
        scene = with_ties(scene_of(self.connectivity, self.loading, members), self.connectivity)
        return FreeBody((*at_joints, *between_joints), scene)


class _PinForce(NamedTuple):
    """As the pin exerts it `on` a rigid joint. Whatever holds the pin feels the opposite."""

    name: Name
    force: Force
    on: RigidJoint


def free_bodies(connectivity: Connectivity, names: Names, *, is_loaded: bool = True) -> FreeBodies:
    frame = connectivity.frame
    if not is_loaded:
        frame = replace(frame, joint_loads=(), member_loads=())
    loading = loading_of(frame, names)
    reactions = {
        joint: list(reactions_in_plane(support, is_clamped=bool(connectivity.clamped(joint)), names=names))
        for joint, support in frame.supports.items()
    }
    external = _external_actions(connectivity, frame, reactions)
    on_parts = list(_forces_on_parts(connectivity, names))
    on_links = list(_forces_on_links(connectivity, names))
    internal: defaultdict[RigidJoint | str, list[Action]] = defaultdict(list)
    for _, force, rigid_joint in (*on_parts, *on_links):
        internal[rigid_joint].append(force)
        internal[connectivity.pin_holder(rigid_joint.joint)].append(
            replace(force, direction=-force.direction)
        )
    return FreeBodies(
        connectivity=connectivity,
        frame=frame,
        names=names,
        loading=loading,
        reactions=reactions,
        external=external,
        internal=internal,
        pin_forces=frozenset(pin.name for pin in on_parts),
        link_forces={pin.name: connectivity.part_of[pin.on] for pin in on_links},
    )


def _external_actions(connectivity: Connectivity, frame: Frame, reactions: BySupport) -> AtJoints:
    external: defaultdict[RigidJoint | str, list[Action]] = defaultdict(list)
    for joint, actions in reactions.items():
        external[connectivity.pin_holder(joint)] += actions
    for given in frame.joint_loads:
        is_couple = isinstance(given.load, CoupleLoad)
        holder = connectivity.turned_by(given) if is_couple else connectivity.pin_holder(given.joint)
        external[holder].append(action_at(given.load, frame.joints[given.joint]))
    return external


def _forces_on_parts(connectivity: Connectivity, names: Names) -> Iterator[_PinForce]:
    """Two components for each part at a pin, other than the part that the pin stays with."""
    for joint, at in connectivity.frame.joints.items():
        holder = connectivity.pin_holder(joint)
        others = [rigid_joint for rigid_joint in connectivity.outside_links(joint) if rigid_joint != holder]
        for number, rigid_joint in enumerate(others, 1):
            index = str(number) if len(others) > 1 else ""
            for axis, direction in (("x", RIGHT), ("y", UP)):
                name = names.of(PIN_FORCE, joint, index=index, axis=axis)
                yield _PinForce(name, Force(name, direction, at, "joint"), rigid_joint)


def _forces_on_links(connectivity: Connectivity, names: Names) -> Iterator[_PinForce]:
    """Tension is positive: it pulls each end of the link away from the other."""
    frame = connectivity.frame
    for first, second in connectivity.links.values():
        name = names.of(AXIAL_FORCE, first.joint, second.joint)
        start, end = frame.joints[first.joint], frame.joints[second.joint]
        direction = heading(start, end, frame.order)[0]
        yield _PinForce(name, Force(name, -direction, start, "joint"), first)
        yield _PinForce(name, Force(name, direction, end, "joint"), second)
