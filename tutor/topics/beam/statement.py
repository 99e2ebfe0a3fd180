"""The problem as it is stated and drawn."""


def opening_of(model: BeamModel, *, asks_for_functions: bool) -> Isolate:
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
        asks_for_functions=asks_for_functions,
    )
    return Isolate(statement, with_every_point(beam, span, model.structure))
