"""The problem as it is stated and drawn."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.units import INTENSITY
from ...mechanics.equilibrium.resultants import shape_of
from ...trace.formula import Quantity, Typed
from ...trace.reasons import Reason
from ...trace.steps import Isolate
from .layout import with_every_point
from .model import BeamModel
from .reasons import BeamStatement
from .weighing import OWN_WEIGHT, is_weighed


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
        masses={mass.value: Typed(mass.typed, mass.value) for mass in beam.conversions if mass.is_mass},
        data=data,
        asks_for_functions=asks_for_functions,
    )
    figure = with_every_point(beam, span, model.structure)
    if is_weighed(beam) and not beam.notation.symbols:
        # Its weight per length is still to be found.
        pictured = zip(figure.scene.distributed_loads, span.line_loads, strict=True)
        loads = (
            replace(picture, labels=(OWN_WEIGHT,)) if load.is_own_weight else picture
            for picture, load in pictured
        )
        figure = figure.with_scene(distributed_loads=tuple(loads))
    return Isolate(statement, figure)
