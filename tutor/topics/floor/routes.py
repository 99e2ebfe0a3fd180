"""Which beams, walls and columns are alike, and which of them the walkthrough works."""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from ...algebra.exact import ONE, ZERO, Exact, total
from .layout import Carrier, Seat
from .problem import Floor
from .questions import FloorQuestion

# With more kinds than this, the first few are worked and the rest are tabulated.
_MOST_WORKED, _FEW = 8, 2


class Burden(NamedTuple):
    """A force under any loading: the pressure on this `area`, and this `weight` of beams."""

    area: Exact
    weight: Exact


class Likeness(NamedTuple):
    """The `model` is worked in its place. If it `is_mirrored`, the two run opposite ways."""

    model: Carrier
    is_mirrored: bool = False


def added_up(burdens: Iterable[Burden]) -> Burden:
    listed = list(burdens)
    return Burden(total(burden.area for burden in listed), total(burden.weight for burden in listed))


class Routes:
    """A member that a question names is worked for itself. The `path` is all that the questions need."""

    def __init__(self, floor: Floor) -> None:
        self.floor, self.framing = floor, floor.framing
        self.questions = [question for question in floor.questions if isinstance(question, FloorQuestion)]
        self.is_whole = len(self.questions) < len(floor.questions) or not self.questions
        self.asked = {question.subject for question in self.questions}
        holders = [subject for subject in self.asked if isinstance(subject, Carrier | str)]
        self.path = self.framing.above(holders) | {one for one in holders if isinstance(one, Carrier)}
        self.burdens: dict[Seat, Burden] = {}
        self.likeness: dict[Carrier, Likeness] = {}

    @classmethod
    def of(cls, floor: Floor) -> "Routes":
        routes = cls(floor)
        for beam in floor.framing.carriers:
            routes.burdens |= routes._reactions_of(beam)
        routes._match_carriers()
        return routes

    def point_burdens(self, carrier: Carrier) -> dict[str, Burden]:
        """By joint, in order along it."""
        seats = self.framing.borne[carrier]
        at_joints = {
            joint: added_up(self.burdens[seat] for seat in seats if seat.joint == joint)
            for joint in carrier.line.joints
        }
        return {joint: burden for joint, burden in at_joints.items() if any(burden)}

    def column_burden(self, column: str) -> Burden:
        return added_up(self.burdens[seat] for seat in self.framing.borne[column])

    def own_burden(self, carrier: Carrier) -> Burden:
        """Without the beams that rest on it."""
        area = total(stretch.area for stretch in self.floor.stretches[carrier])
        return Burden(area, carrier.weight * carrier.line.length)

    def whole_burden(self, carrier: Carrier) -> Burden:
        return added_up([self.own_burden(carrier), *self.point_burdens(carrier).values()])

    def _reactions_of(self, beam: Carrier) -> dict[Seat, Burden]:
        if beam.is_wall:
            return {}
        stretches, length = self.floor.stretches[beam], beam.line.length
        points = [(beam.line.joints[joint], burden) for joint, burden in self.point_burdens(beam).items()]
        area, weight = self.whole_burden(beam)
        of_area = total(s.first_moment for s in stretches) + total(at * burden.area for at, burden in points)
        of_weight = beam.weight * length**2 / 2 + total(at * burden.weight for at, burden in points)
        near, far = (beam.line.joints[joint] for joint in beam.rests)
        second = Burden((of_area - area * near) / (far - near), (of_weight - weight * near) / (far - near))
        first = Burden(area - second.area, weight - second.weight)
        return {Seat(beam, beam.rests[0]): first, Seat(beam, beam.rests[1]): second}

    def _match_carriers(self) -> None:
        models: dict[Hashable, Likeness] = {}
        for carrier in sorted(self.framing.carriers, key=lambda carrier: carrier not in self.path):
            key = self._loading_of(carrier, is_mirrored=False)
            self.likeness[carrier] = Likeness(carrier)
            if key in models and carrier not in self.asked:
                self.likeness[carrier] = models[key]
            elif key not in models:
                models[self._loading_of(carrier, is_mirrored=True)] = Likeness(carrier, is_mirrored=True)
                models[key] = Likeness(carrier)

    def _loading_of(self, carrier: Carrier, *, is_mirrored: bool) -> Hashable:
        line = carrier.line

        def place(x: Exact) -> Exact:
            return line.length - x if is_mirrored else x

        widths = frozenset(
            frozenset([(place(stretch.start), stretch.first.value), (place(stretch.end), stretch.last.value)])
            for stretch in self.floor.stretches[carrier]
        )
        points = frozenset((place(line.joints[at]), load) for at, load in self.point_burdens(carrier).items())
        rests = frozenset(place(line.joints[joint]) for joint in carrier.rests)
        return self.framing.tiers.get(carrier), line.length, carrier.weight, rests, widths, points

    def in_model(self, seat: Seat) -> Seat:
        model, is_mirrored = self.likeness[seat.beam]
        index = seat.beam.rests.index(seat.joint)
        return Seat(model, model.rests[1 - index if is_mirrored else index])

    @cached_property
    def groups(self) -> dict[Carrier, list[Carrier]]:
        """Each model, from the top down, with itself and all that are like it."""
        groups = {
            carrier: [carrier] for carrier in self.framing.carriers if self.likeness[carrier].model is carrier
        }
        for carrier in self.framing.carriers:
            if carrier not in groups:
                groups[self.likeness[carrier].model].append(carrier)
        return groups

    @cached_property
    def column_groups(self) -> dict[str, list[str]]:
        """The same for columns, the most heavily loaded first."""
        size = self.floor.order.size
        burdens = {column: self.column_burden(column) for column in self.framing.columns}
        groups: dict[Hashable, list[str]] = {}
        for column in sorted(burdens, key=lambda column: -size(burdens[column].area)):
            groups.setdefault(column if column in self.asked else burdens[column], []).append(column)
        return {group[0]: group for group in groups.values()}

    @cached_property
    def shown(self) -> set[Carrier]:
        """The models that are worked in full."""
        needed = self.needed_by(self.path)
        if not self.is_whole:
            return needed
        if len(self.groups) <= _MOST_WORKED:
            return set(self.groups)
        tiers = self.framing.tiers
        paths = (self.needed_by([model]) for model in self.groups if tiers.get(model) == 1)
        # The longest that is still short shows the most of the method.
        needed |= max((path for path in paths if len(path) <= _MOST_WORKED // 2), key=len, default=set())
        for is_wall in (False, True):
            plain = (model for model in self.groups if model.is_wall == is_wall and self.floor.shares[model])
            needed.update(islice(plain, 1))
        return needed

    def needed_by(self, carriers: Iterable[Carrier]) -> set[Carrier]:
        """Their models, and the models of all that those carry."""
        needed: set[Carrier] = set()
        waiting = list(carriers)
        while waiting:
            model = self.likeness[waiting.pop()].model
            if model not in needed:
                needed.add(model)
                waiting += (seat.beam for seat in self.framing.borne[model])
        return needed

    @cached_property
    def shown_columns(self) -> Sequence[str]:
        columns = list(self.column_groups)
        if not self.is_whole:
            return [column for column in columns if column in self.asked]
        few = columns if len(columns) <= _MOST_WORKED else columns[:_FEW]
        return [column for column in columns if column in few or column in self.asked]

    @cached_property
    def weight_fractions(self) -> dict[Seat, dict[Carrier, Exact]]:
        """The fraction of each beam's own weight that is in each reaction."""
        fractions: dict[Seat, dict[Carrier, Exact]] = {}
        for beam in (carrier for carrier in self.framing.carriers if not carrier.is_wall):
            places = beam.line.joints
            weights = [(beam, beam.line.length / 2, ONE)] if beam.weight else []
            for seat in self.framing.borne[beam]:
                weights += ((source, places[seat.joint], part) for source, part in fractions[seat].items())
            for joint, other in (beam.rests, beam.rests[::-1]):
                own = fractions[Seat(beam, joint)] = {}
                for source, at, part in weights:
                    lever = (at - places[other]) / (places[joint] - places[other])
                    own[source] = own.get(source, ZERO) + part * lever
        return fractions
