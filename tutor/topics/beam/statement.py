"""The problem as it is stated and drawn."""

from collections.abc import Sequence

from ...algebra.units import INTENSITY
from ...mechanics.equilibrium.resultants import shape_of
from ...trace.formula import Quantity
from ...trace.reasons import Reason
from ...trace.steps import Isolate
from .layout import with_every_point
from .model import BeamModel
from .reasons import BeamStatement


def opening_of(model: BeamModel, data: Sequence[Reason] = (), *, asks_for_functions: bool) -> Isolate:
    beam, span, names = model.beam, model.span, model.names
    statement = BeamStatement(
        beam=beam,
        V=names.internal("V"),
        M=names.internal("M"),
        N=names.internal("N") if span.has_axial_forces else None,
        letters={mark.at.x: mark.name for mark in (*span.points, *span.marks)},
        ramps={
            load: tuple(Quantity(load.intensity.at(x), INTENSITY) for x in (load.start, load.end))
            for load in span.line_loads
            if shape_of(load) == "linear"
        },
        data=data,
        asks_for_functions=asks_for_functions,
    )
    return Isolate(statement, with_every_point(beam, span, model.structure))
