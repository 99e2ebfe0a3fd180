"""The reason for each step, with the facts that its sentence may use."""

from ...trace.reasons import Reason, Statement
from ...trace.steps import Depict


class SectionStatement(Statement, id="section"):
    noun = "section"


class DepictCentroid(Reason, id="centroid", step=Depict): ...
