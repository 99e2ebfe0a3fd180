"""Whether a beam is stable and determinate. Reactions along it are counted too."""

from dataclasses import replace
from itertools import pairwise

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium.reactions import reactions_in_plane
from ...mechanics.equilibrium.span import Span
from ...mechanics.stability.assembly import Assembly, Part
from ...mechanics.stability.classifying import classified
from ...mechanics.stability.counting import count_chain
from ...mechanics.working.names import Names
from ...model.questions import Question
from ...trace.scene import Mark
from ...trace.trace import Trace
from .layout import hinge_names, span_of, structure_of, with_every_point
from .problem import Beam
from .restraints import restrains_rotation


def classify(beam: Beam, question: Question) -> Trace:
    names = Names(beam)
    assembly = _assembly(replace(beam, loads=()), names)
    return classified(beam, question, assembly, count_chain(assembly, names), has_loads=bool(beam.loads))


def _assembly(beam: Beam, names: Names) -> Assembly:
    span = span_of(beam, (), needs_stiffness=False)
    structure = with_every_point(beam, span, structure_of(beam, span))
    letters = _letters(beam, span)
    joints = [letters[station] for station in span.stations]
    if beam.hinges or not beam.supports:
        # Sentences then speak of its ends, so a free end needs a letter.
        ends = (Mark(letters[end], Point(end)) for end in (ZERO, beam.length))
        structure = structure.with_scene(marks=tuple(dict.fromkeys((*structure.scene.marks, *ends))))
    clamped = {letters[support.at.x] for support in beam.supports if restrains_rotation(support)}
    parts = []
    for start, end in pairwise((ZERO, *beam.hinges, beam.length)):
        own = tuple(joints[span.rank[start] : span.rank[end] + 1])
        parts.append(Part(own, is_clamped=not clamped.isdisjoint(own)))
    return Assembly(
        noun="beam",
        joints=dict(zip(joints, map(Point, span.stations), strict=True)),
        parts=parts,
        bars=[(part.joints[0], part.joints[-1]) for part in parts],
        reactions={
            support.name: list(
                reactions_in_plane(support, is_clamped=restrains_rotation(support), names=names)
            )
            for support in beam.supports
        },
        structure=structure,
        is_chain=True,
    )


def _letters(beam: Beam, span: Span) -> dict[Exact, str]:
    letters = {mark.at.x: mark.name for mark in span.points}
    letters |= {support.at.x: support.name for support in beam.supports} | hinge_names(beam)
    taken = {*beam.points, *letters.values(), *(support.name for support in beam.supports)}
    spare = (name for name in (*"STUWXYZ", "S′", "T′") if name not in taken)
    for end in (ZERO, beam.length):
        if end not in letters:
            letters[end] = next(spare)
    return letters
