"""Reading `kind: section`."""

from dataclasses import dataclass

from ...files.node import Node
from ...mechanics.section_properties.questions import QuestionsByName
from ...model import common
from ...model.fields import Fields
from ...model.problem import Problem
from ...model.shapes import read_shapes
from ...model.structure import Shape


@dataclass(frozen=True)
class Section(Problem):
    sets_section_units = True

    shapes: tuple[Shape, ...]


class SectionQuestions(QuestionsByName):
    examples = ("area", "centroid", "Ix", "second moments", "product of inertia", "section modulus")


def read_section(root: Node) -> Section:
    keys = Fields(root, "a section")
    values = common.open_values(keys)
    shapes = read_shapes(keys, "parts", values, values.value)
    if not shapes:
        raise keys["parts"].fault("a section needs at least one part")
    return Section(
        shapes=shapes,
        **common.common_fields(
            keys,
            values,
            questions=SectionQuestions("a section").read_all(keys, values),
            idle=common.idle_find(keys),
        ),
    )
