"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Collection, Sequence
from typing import Literal

from ...algebra.exact import Exact
from ...mechanics.internal_forces.reasons import LeftOfCut
from ...trace.equations import Interval
from ...trace.formula import Name
from ...trace.reasons import Asking, Greatest, Handout, Reason, Statement, Word
from ...trace.steps import Check, Depict, Evaluate, Isolate, Listing, Remark, Solve

Shape = Literal["straight", "parabola", "curve"]


class CableStatement(Statement, id="cable"):
    noun = "cable"

    thrust: Name


# Placing the lowest point


class LowestAtEnd(Reason, id="lowest_at_end", step=Remark):
    handout = Handout.SET_UP
    asking = Asking.NOTE

    name: str


class LowestAtLoad(Reason, id="lowest_at_load", step=Remark):
    handout = Handout.SET_UP

    at: Exact


class Vertex(Reason, id="vertex", step=Evaluate):
    handout = Handout.SET_UP


class LevelPlace(Reason, id="level_place", step=Evaluate):
    handout = Handout.SET_UP

    moments: Sequence[Name]


class TableOfLowestTrials(Reason, id="lowest_trials", step=Listing):
    at: Exact


class PositionLabel(Word, id="position"): ...


class BeamMomentLabel(Word, id="beam_moment"): ...


class SagLabel(Word, id="sag"): ...


class ThrustLabel(Word, id="thrust"): ...


# Shape and tension


class IsolateCableLeftOfCut(LeftOfCut, id="cable_left_of_cut", step=Isolate): ...


class SolveCableCut(Reason, id="cable_cut", step=Solve):
    unknowns: Sequence[Name]
    tension: Name


class CableHeights(Reason, id="cable_heights", step=Evaluate): ...


class CheckCableClosing(Reason, id="cable_closing", step=Check):
    name: str
    level: Exact


class GreatestTension(Greatest, id="greatest_tension", step=Evaluate):
    """`lift` is the vertical part of the tension."""

    at: Exact
    throughout: Interval | None
    lift: Name


class TensionUndecided(Reason, id="tension_undecided", step=Remark): ...


class DepictCable(Reason, id="cable", step=Depict):
    has_notes: bool


# Length


class CableLength(Reason, id="cable_length", step=Evaluate):
    shapes: Collection[Shape]


class WholeLength(Reason, id="whole_length", step=Evaluate): ...


class LengthUndecided(Reason, id="length_undecided", step=Remark): ...
