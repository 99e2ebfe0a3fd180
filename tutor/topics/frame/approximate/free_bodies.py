"""The free bodies of a frame that is cut at its assumed hinges. Its joints come with their stubs."""

import re
from collections.abc import Iterator
from functools import cached_property, partial
from typing import Any

from ....practice.free_bodies.body import Body, Drawing
from ....practice.free_bodies.requests import Refusal, Request
from ..connectivity import MemberEnd
from ..free_bodies import FrameCatalogue
from . import INFLECTION_POINTS
from .hinged_frame import HingedFrame, Part
from .hinges import position_of
from .storeys import Storey, storeys_of

_OF_A_METHOD = re.compile(
    r"(?i)slope|deflection|distribution|stiffness|flexibility|redundan|exact"
    r"|(?:force|portal|cantilever) method"
)


class HingedCatalogue(FrameCatalogue):
    @cached_property
    def hinged(self) -> HingedFrame:
        return HingedFrame(self.bodies)

    @cached_property
    def storeys(self) -> list[Storey]:
        return [] if self.frame.method.name == INFLECTION_POINTS else storeys_of(self.frame)

    def parts(self) -> Iterator[Body]:
        hinged = self.hinged
        for part in hinged.joints:
            (joint,) = part.points
            yield self._of_part(f"joint:{joint}", "joint", part, facts={"name": joint}, at=joint)
        yield from map(self._above, self.storeys)
        for index, part in enumerate(hinged.spans if self.storeys else (*hinged.spans, *hinged.floors)):
            yield self._between_hinges(f"between:{index}", part)
        yield from map(self._member, self.frame.members)
        stubs = (end for end in hinged.end_forces if hinged.cut_beside(end).x != position_of(end))
        yield from map(self.stub, stubs)

    def stub(self, end: MemberEnd) -> Body:
        return self._between_hinges(f"stub:{end.joint}-{end.far_end.joint}", self.hinged.stub_alone(end))

    def named(self, text: str, current: Body | None = None) -> Body | Refusal:
        if _OF_A_METHOD.search(text):
            return Refusal("one_method", {"method": self.frame.method.name})
        return super().named(text, current)

    def unlisted_by_request(self, request: Request) -> Body | None:
        """As in: cut storey 2."""
        if request.runs or not request.number or request.number > len(self.storeys):
            return None
        return self._above(self.storeys[request.number - 1 if request.number > 0 else -1])

    def _above(self, storey: Storey) -> Body:
        part = self.hinged.holding("floor", storey.above)
        centres = {joint: self.frame.joints[joint] for joint in storey.heads}
        facts = {"number": storey.number, "count": len(self.storeys)}
        draw = partial(Drawing, part.body, centres=centres)
        return self.body(
            f"storey:{storey.number}", "above_hinges", draw, facts=facts, points=frozenset(part.points)
        )

    def _between_hinges(self, key: str, part: Part) -> Body:
        facts = {"kind": part.kind, "joints": part.points, "on": part.member}
        return self._of_part(
            key, "between_hinges", part, facts=facts, points=frozenset(filter(None, part.points))
        )

    def _of_part(self, key: str, kind: str, part: Part, **fields: Any) -> Body:
        return self.body(key, kind, partial(Drawing, part.body, centres=part.centres), **fields)
