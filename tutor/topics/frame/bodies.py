"""The free bodies of a frame: the whole, each rigid part, and each pin that only links meet at."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ...algebra.triangles import heading
from ...algebra.vectors import RIGHT, UP, Point
from ...mechanics.equilibrium.reactions import reactions_in_plane
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, Member
from ...trace.body import Action, Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.formula import Name
from ...trace.roles import AXIAL_FORCE, PIN_FORCE
from ...trace.scene import Mark, Scene
from .connectivity import Connectivity, RigidJoint
from .loading import Loading, action_at, along


@dataclass(frozen=True, eq=False)
class Piece:
    """A free body with what sentences call it by: its `members`, or its `pin`, or neither for the whole."""

    body: FreeBody
    centres: dict[str, Point]
    members: tuple[Member, ...] = ()
    pin: str = ""


class Bodies:
    """`on` holds what acts at each knot of the frame taken apart, or at a lone pin by its joint's name."""

    def __init__(self, connectivity: Connectivity, names: Names, is_loaded: bool = True) -> None:
        frame = (
            connectivity.frame if is_loaded else replace(connectivity.frame, joint_loads=(), member_loads=())
        )
        self.connectivity, self.frame, self.loading, self.names = (
            connectivity,
            frame,
            Loading(frame, names),
            names,
        )
        self.held = reactions = {
            name: list(reactions_in_plane(support, bool(connectivity.clamped(name)), names))
            for name, support in frame.supports.items()
        }
        self.on: defaultdict[RigidJoint | str, list[Action]] = defaultdict(list)
        for joint, actions in reactions.items():
            self.on[self._holder(joint)] += actions
        for each in self.frame.joint_loads:
            holder = (
                connectivity.turned_by(each)
                if isinstance(each.load, CoupleLoad)
                else self._holder(each.joint)
            )
            self.on[holder].append(action_at(each.load, self.frame.joints[each.joint]))
        outer = [action for joint in self.frame.joints for action in self._at(joint)]
        centres = {name: support.at for name, support in self.frame.supports.items()}
        self.whole = Piece(self._body(self.frame.members, outer), centres)
        self.link_forces: dict[Name, tuple[Member, ...]] = {}
        self.pin_forces: set[Name] = set()
        self._join_pins()
        self._join_links()

    @property
    def structure(self) -> FreeBody:
        loads = tuple(action for action in self.whole.body.actions if action.role == "load")
        body = self._body(self.frame.members, [], True)
        return body.with_scene(supports=tuple(self.frame.supports.values())).with_actions(loads)

    def free(self) -> list[Piece]:
        """The whole, and then its pieces if it comes apart."""
        return [self.whole, *(self.pieces() if len(self.connectivity.parts) > 1 else ())]

    def pieces(self) -> list[Piece]:
        found = []
        for part in self.connectivity.parts:
            if part not in self.connectivity.links:
                actions = [action for knot in part.knots for action in self.on[knot]]
                held = (
                    k.joint for k in part.knots if any(isinstance(each.size, Name) for each in self.on[k])
                )
                centres = {joint: self.frame.joints[joint] for joint in held}
                found.append(Piece(self._body(part.members, actions), centres, part.members))
        for joint, at in self.frame.joints.items():
            if joint in self.on:
                pin = FreeBody(
                    tuple(self.on[joint]), Scene(hinges=(at,), marks=(Mark(joint, at),), is_level=False)
                )
                found.append(Piece(pin, {}, pin=joint))
        return found

    def _holder(self, joint: str) -> RigidJoint | str:
        return self.connectivity.owner(joint) or joint

    def _at(self, joint: str) -> Iterator[Action]:
        yield from self.on.get(joint, ())
        for knot in self.connectivity.knots_at[joint]:
            yield from self.on.get(knot, ())

    def _join_pins(self) -> None:
        for joint, knots in self.connectivity.knots_at.items():
            owner = self.connectivity.owner(joint)
            others = [
                k for k in knots if k != owner and self.connectivity.part_of[k] not in self.connectivity.links
            ]
            for index, knot in enumerate(others, 1):
                for axis, way in (("x", RIGHT), ("y", UP)):
                    name = self.names.of(
                        PIN_FORCE, joint, index=str(index) if len(others) > 1 else "", axis=axis
                    )
                    self.pin_forces.add(name)
                    self._pair(Force(name, way, self.frame.joints[joint], "joint"), knot, joint)

    def _join_links(self) -> None:
        """Tension is positive: it pulls each end of the link away from the other."""
        for part, pins in self.connectivity.links.items():
            name = self.names.of(AXIAL_FORCE, pins[0].joint, pins[1].joint)
            self.link_forces[name] = part.members
            first, second = (self.frame.joints[pin.joint] for pin in pins)
            way = heading(first, second, self.frame.order)[0]
            self._pair(Force(name, -way, first, "joint"), pins[0], pins[0].joint)
            self._pair(Force(name, way, second, "joint"), pins[1], pins[1].joint)

    def _pair(self, force: Force, knot: RigidJoint, joint: str) -> None:
        self.on[knot].append(force)
        self.on[self._holder(joint)].append(replace(force, direction=-force.direction))

    def _body(
        self, members: Sequence[Member], at_joints: Iterable[Action], is_given: bool = False
    ) -> FreeBody:
        """As the problem `is_given`, its dimensions leave out where resultants act."""
        frame = self.frame
        joints = {
            name: at for name, at in frame.joints.items() if any(name in (m.start, m.end) for m in members)
        }
        between = [action for member in members for action in self.loading.actions[member]]
        points, across_only = list(joints.values()), []
        for member in members:
            places = [along(frame, member, distance) for distance in frame.stations[member][1:-1]]
            across_only += places if member.direction.x else []
            points += [] if member.direction.x else places
        for force in () if is_given else between:
            if isinstance(force, Force):
                (points if force.direction.x else across_only).append(force.at)
        pins = dict.fromkeys(self._hinges(members))
        ends = Counter(knot for member in members for knot in self.connectivity.ends(member))
        through = [joints[knot.joint] for knot, count in ends.items() if count > 1 and knot.run >= 0]
        return FreeBody(
            (*at_joints, *between),
            Scene(
                bars=tuple((joints[member.start], joints[member.end]) for member in members),
                distributed_loads=tuple(
                    each for member in members for each in self.loading.distributed_loads[member]
                ),
                hinges=tuple(at for at in pins if at not in through),
                pins=tuple(at for at in pins if at in through),
                marks=tuple(Mark(name, at) for name, at in joints.items()),
                dimensions=dimensions_between(points, frame.order, across_only),
                is_level=False,
            ),
        )

    def _hinges(self, members: Sequence[Member]) -> Iterator[Point]:
        """A pin that releases one member from others rigidly joined is drawn a little way along it."""
        frame, connectivity = self.frame, self.connectivity
        for member in members:
            for knot, share in zip(connectivity.ends(member), (1, 11), strict=True):
                knots = connectivity.knots_at[knot.joint]
                rigid = [m for m in members if RigidJoint(knot.joint, -1) in connectivity.ends(m)]
                if knot.run >= 0 and len(rigid) > 1:
                    yield along(frame, member, member.length * share / 12)
                elif knot.run >= 0 or (len(knots) > 1 and len(members) < len(frame.members)):
                    yield frame.joints[knot.joint]
