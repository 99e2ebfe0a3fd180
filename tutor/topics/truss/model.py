"""A truss as joints with forces on them. Any set of joints is a free body."""

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property

from ...algebra.exact import Exact
from ...algebra.units import FORCE
from ...algebra.vectors import Point
from ...mechanics.equilibrium.reactions import reactions_in_plane
from ...mechanics.equilibrium.sums import with_values
from ...mechanics.working.names import Names
from ...model.structure import Member
from ...trace.body import Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.formula import Name, Quantity
from ...trace.roles import AXIAL_FORCE
from ...trace.scene import Mark, Scene
from .problem import Truss

Side = frozenset[str]


class TrussModel:
    """`outer` holds the loads and reactions at each joint, and `pulls` its members' forces by their far
    joints.
    """

    def __init__(self, truss: Truss) -> None:
        self.truss, self.order, self.names = truss, truss.order, Names(truss)
        self.whole: Side = frozenset(truss.joints)
        places = {name: tuple(map(truss.order.size, at.in_plane)) for name, at in truss.joints.items()}
        # A tall truss is gone through from the bottom, and a long one from the left.
        widths = [max(each) - min(each) for each in zip(*places.values(), strict=True)]
        in_order = sorted(places, key=lambda name: places[name][:: -1 if widths[1] > widths[0] else 1])
        self.rank = {name: index for index, name in enumerate(in_order)}
        self.held = {
            name: list(reactions_in_plane(each, False, self.names)) for name, each in truss.supports.items()
        }
        self.outer = {
            name: [each for each in self.held.get(name, ()) if isinstance(each, Force)] for name in in_order
        }
        self.reactions = [f.size for name in self.held for f in self.outer[name] if isinstance(f.size, Name)]
        for given in truss.loads:
            load = given.load
            assert hasattr(load, "direction")
            at = truss.joints[given.joint]
            self.outer[given.joint].append(Force(Quantity(load.size, FORCE), load.direction, at, "load"))
        self.pulls: dict[str, dict[str, Force]] = {name: {} for name in in_order}
        self.name_of: dict[Member, Name] = {}
        joiner = "-" * any(name[0].isdigit() and len(name) > 1 for name in truss.joints)
        for member in truss.members:
            name = self.name_of[member] = self.names.of(
                AXIAL_FORCE, member.start, member.end, subscript=joiner.join((member.start, member.end))
            )
            for here, there, sign in ((member.start, member.end, 1), (member.end, member.start, -1)):
                self.pulls[here][there] = Force(
                    name, member.direction.signed(sign), truss.joints[here], "member"
                )
        self.member_of = {name: member for member, name in self.name_of.items()}

    def cut(self, side: Side) -> list[tuple[str, str]]:
        """The members that leave it, each from its joint within."""
        return [
            (here, there) for here in self._sorted(side) for there in self.pulls[here] if there not in side
        ]

    def forces(self, side: Side) -> list[Force]:
        outer = [force for joint in self._sorted(side) for force in self.outer[joint]]
        return outer + [self.pulls[here][there] for here, there in self.cut(side)]

    def unknowns(self, side: Side, known: Collection[Name]) -> dict[Name, Force]:
        return {f.size: f for f in self.forces(side) if isinstance(f.size, Name) and f.size not in known}

    def body(
        self, side: Side, values: Mapping[Name, Exact], centres: Mapping[str, Point] | None = None
    ) -> FreeBody:
        """With what is known put in. `centres` are further points to show."""
        points = {name: self.truss.joints[name] for name in self._sorted(side)} | dict(centres or {})
        return FreeBody(
            tuple(with_values(self.forces(side), values, self.order)),
            Scene(
                bars=tuple(self._bars(side)),
                marks=tuple(Mark(name, at) for name, at in points.items()),
                pins=tuple(points.values()),
                dimensions=dimensions_between(points.values(), self.order) if len(points) > 1 else (),
                is_level=False,
                is_slender=True,
            ),
        )

    @cached_property
    def structure(self) -> FreeBody:
        body = self.body(self.whole, {})
        loads = tuple(each for each in body.actions if each.role == "load")
        return body.with_scene(supports=tuple(self.truss.supports.values())).with_actions(loads)

    def bar(self, member: Member) -> tuple[Point, Point]:
        return self.truss.joints[member.start], self.truss.joints[member.end]

    def _bars(self, side: Side) -> Iterator[tuple[Point, Point]]:
        for here in self._sorted(side):
            for there, force in self.pulls[here].items():
                assert isinstance(force.size, Name)
                if there in side and (member := self.member_of[force.size]).start == here:
                    yield self.bar(member)

    def _sorted(self, side: Side) -> list[str]:
        return sorted(side, key=self.rank.__getitem__)
