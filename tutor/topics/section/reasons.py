"""The reason for each step, with the facts that its sentence may use."""

from ...trace.reasons import GoesWith, Reason, Statement
from ...trace.steps import Depict


class SectionStatement(Statement, id="section"):
    noun = "section"


class DepictCentroid(Reason, id="centroid", step=Depict):
    goes_with = GoesWith.PREVIOUS
