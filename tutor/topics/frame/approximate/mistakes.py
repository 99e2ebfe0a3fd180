"""The values that the usual mistakes in an approximate method give."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ....algebra.exact import ONE, Exact, total
from ....model.structure import LineLoad, PointLoad
from ....practice.judging.variables import Variable
from ....trace.roles import END_MOMENT
from ..problem import Frame
from . import PORTAL, reasons, roles
from .hinged_frame import HingedFrame
from .storeys import Storey

ONE_FLOOR, FULL_HEIGHT, AREAS_IGNORED = "one-floor-only", "full-height-arm", "areas-ignored"
EQUAL_SHEARS, WHOLE_SPAN = "equal-column-shears", "whole-span-between-hinges"

WrongValues = Iterator[tuple[str, Exact]]


def wrong_values(variable: Variable, hinged: HingedFrame, storeys: Sequence[Storey]) -> WrongValues:
    reason = variable.reason
    if isinstance(reason, reasons.OfStorey):
        yield from _StoreyMistakes(hinged, storeys[reason.number - 1]).of(variable)
    elif isinstance(
        reason, reasons.MomentsFromShears | reasons.OtherMomentsFromShears | reasons.SameAtFarEnd
    ):
        yield from _with_whole_length(variable, hinged)
    elif isinstance(reason, reasons.SolvePart) and not storeys:
        yield from _with_whole_span(variable, hinged)
    elif isinstance(reason, reasons.SolvePart):
        yield from _at_a_joint(variable, hinged, storeys)


def _either_sign(mistake: str, value: Exact) -> WrongValues:
    yield from ((mistake, value), (mistake, -value))


def _with_whole_length(moment: Variable, hinged: HingedFrame) -> WrongValues:
    for end, forces in hinged.end_forces.items():
        cut = hinged.cut_beside(end)
        if forces.moment is moment.name and moment.role is END_MOMENT and not cut.moment:
            arm = end.member.length - cut.x if end.joint == end.member.end else cut.x
            yield from _either_sign(FULL_HEIGHT, moment.value * end.member.length / arm)


def _with_whole_span(shear: Variable, hinged: HingedFrame) -> WrongValues:
    """The shear at a hinge is taken for that at the end of a uniformly loaded girder."""
    for given in hinged.frame.member_loads:
        load, member, cuts = given.load, given.member, hinged.cuts[given.member]
        is_uniform = isinstance(load, LineLoad) and not load.intensity.varies
        if is_uniform and len(cuts) == 2 and any(cut.shear is shear.name for cut in cuts):
            yield from _either_sign(WHOLE_SPAN, shear.value * member.length / (cuts[1].x - cuts[0].x))


def _at_a_joint(shear: Variable, hinged: HingedFrame, storeys: Sequence[Storey]) -> WrongValues:
    """With a column's whole height for its arm, it gives a girder twice the shear, or takes half itself."""
    if any(storey.is_on_pins for storey in storeys):
        return
    for member, (cut,) in hinged.cuts.items():
        if cut.shear is shear.name and hinged.frame.method.name == PORTAL:
            yield from _either_sign(FULL_HEIGHT, shear.value * 2)
        elif cut.shear is shear.name and not member.direction.x:
            yield from _either_sign(FULL_HEIGHT, shear.value / 2)


@dataclass(frozen=True)
class _StoreyMistakes:
    hinged: HingedFrame
    storey: Storey

    @property
    def frame(self) -> Frame:
        return self.hinged.frame

    def of(self, variable: Variable) -> WrongValues:
        storey, reason = self.storey, variable.reason
        if variable.role is roles.STOREY_SHEAR or isinstance(reason, reasons.ShareShear):
            yield from self._of_shears(variable)
        elif variable.role is roles.OVERTURNING:
            yield from self._of_moment(ONE)
        elif variable.role is roles.CENTROID:
            origin = min(
                (support.at.x for support in self.frame.supports.values()), key=self.frame.order.size
            )
            yield AREAS_IGNORED, self._centroid(self._equal_areas) - origin
        elif variable.role is roles.SECOND_MOMENT:
            for centroid in (self._centroid(self._areas), self._centroid(self._equal_areas)):
                yield AREAS_IGNORED, self._second_moment(self._equal_areas, centroid)
        elif isinstance(reason, reasons.ShareMoment):
            tensions = [self.hinged.cuts[column][0].tension for column in storey.columns]
            yield from self._of_axial_force(tensions.index(variable.name))

    def _loads(self, joints: Sequence[str]) -> list[tuple[Exact, Exact]]:
        """The force to the right at each of these joints, with its level."""
        return [
            (given.load.size * given.load.direction.x, self.frame.joints[given.joint].y)
            for given in self.frame.joint_loads
            if given.joint in joints and isinstance(given.load, PointLoad)
        ]

    def _of_shears(self, variable: Variable) -> WrongValues:
        whole, own = (
            total(force for force, _ in self._loads(joints))
            for joints in (self.storey.above, self.storey.heads)
        )
        if whole:
            yield ONE_FLOOR, variable.value * own / whole
        if variable.role is not roles.STOREY_SHEAR:
            yield EQUAL_SHEARS, whole / len(self.storey.columns)

    def _moment(self, joints: Sequence[str], level: Exact) -> Exact:
        return total(force * (height - level) for force, height in self._loads(joints))

    def _of_moment(self, share: Exact) -> WrongValues:
        storey = self.storey
        yield ONE_FLOOR, self._moment(storey.heads, storey.hinge_level) * share
        yield FULL_HEIGHT, self._moment(storey.above, storey.floor) * share

    @property
    def _places(self) -> list[Exact]:
        return [self.frame.joints[head].x for head in self.storey.heads]

    @property
    def _areas(self) -> list[Exact]:
        assert self.frame.assumptions
        return [self.frame.assumptions.areas[column] for column in self.storey.columns]

    @property
    def _equal_areas(self) -> list[Exact]:
        return [ONE for _ in self.storey.columns]

    def _centroid(self, areas: Sequence[Exact]) -> Exact:
        return total(area * x for area, x in zip(areas, self._places, strict=True)) / total(areas)

    def _second_moment(self, areas: Sequence[Exact], centroid: Exact) -> Exact:
        return total(area * (centroid - x) ** 2 for area, x in zip(areas, self._places, strict=True))

    def _of_axial_force(self, index: int) -> WrongValues:
        areas, equal, x = self._areas, self._equal_areas, self._places[index]
        centroid, mean = self._centroid(areas), self._centroid(equal)
        second_moment = self._second_moment(areas, centroid)
        yield from self._of_moment(areas[index] * (centroid - x) / second_moment)
        moment = self._moment(self.storey.above, self.storey.hinge_level)
        yield AREAS_IGNORED, moment * (mean - x) / self._second_moment(equal, mean)
        yield AREAS_IGNORED, moment * (centroid - x) / self._second_moment(equal, centroid)
        yield AREAS_IGNORED, moment * (centroid - x) / second_moment
