"""The diagrams of a large frame, floor by floor, and those of girders alone."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ....model.structure import Member
from ....trace.steps import FrameDiagram, Step
from ..problem import Frame
from ..scene import bar_of
from . import reasons
from .tables import by_level


def floor_by_floor(step: FrameDiagram, frame: Frame) -> list[Step]:
    levels = by_level(frame)
    if len(levels) < 2:
        return [step]
    parts = (_diagram_of(step, frame, members) for members in levels)
    drawn = [part for part in parts if part.diagrams]
    return [part.with_facts(floor=number) for number, part in enumerate(drawn, 1)]


def of_girders(step: FrameDiagram, frame: Frame, originals: Mapping[Member, Member]) -> list[Step]:
    """Floors that are alike are drawn once. `originals` gives the girder that each other one repeats."""
    alike: dict[object, list[list[Member]]] = {}
    for members in by_level(frame):
        if girders := [member for member in members if not member.direction.y]:
            layout = tuple(
                (frame.joints[girder.start].x, originals.get(girder, girder)) for girder in girders
            )
            alike.setdefault(layout, []).append(girders)
    steps: list[Step] = []
    for first, *others in alike.values():
        part = _diagram_of(step, frame, first)
        reason = reasons.DiagramOfGirders(
            **step.reason.facts, girders=first, alike=[floor[0].start for floor in others]
        )
        if part.diagrams:
            steps.append(replace(part, reason=reason))
    return steps


def _diagram_of(step: FrameDiagram, frame: Frame, members: Sequence[Member]) -> FrameDiagram:
    bars, scene = tuple(bar_of(frame, member) for member in members), step.structure.scene
    points = {end for bar in bars for end in bar}
    structure = step.structure.with_scene(
        bars=bars,
        marks=tuple(mark for mark in scene.marks if mark.at in points),
        hinges=tuple(hinge for hinge in scene.hinges if hinge in points),
    )
    return replace(
        step, structure=structure, diagrams=tuple(pair for pair in step.diagrams if pair[0] in bars)
    )
