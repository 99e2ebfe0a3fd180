"""One simply supported beam in each library. Each gives its reactions, and a function for V and M at any x.

Loads act down and couples clockwise. Reading values out is left until after the timing.
"""

from dataclasses import dataclass

import sympy

import tutor


@dataclass(frozen=True)
class Loading:
    length: int
    forces: list[tuple[int, int]]
    couples: list[tuple[int, int]]
    distributed_loads: list[tuple[int, int, int]]


def loading(sets, number):
    """A force, a couple and a uniform load on each 10 m, with sizes that change with `number`."""
    starts = range(0, 10 * sets, 10)
    return Loading(
        10 * sets,
        [(number + 3 + at // 10, at + 3) for at in starts],
        [(number + 11, at + 5) for at in starts],
        [(number + 1, at + 6, at + 10) for at in starts],
    )


def keys_of(beam):
    return {
        "kind": "beam",
        "length": f"{beam.length} m",
        "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": f"{beam.length} m"}],
        "loads": [
            *({"force": f"{size} kN", "at": f"{at} m"} for size, at in beam.forces),
            *({"couple": f"{size} kN*m", "at": f"{at} m", "direction": "cw"} for size, at in beam.couples),
            *(
                {"distributed": f"{w} kN/m", "from": f"{a} m", "to": f"{b} m"}
                for w, a, b in beam.distributed_loads
            ),
        ],
    }


def _at(expression, x):
    return float(expression.subs(dict.fromkeys(expression.free_symbols, x)))


def by_tutor(beam, format=None):
    solution = tutor.solve(tutor.load(keys_of(beam)))
    if format:
        tutor.render(solution, format)

    def read(x):
        segment = next(each for each in solution.answers["segments"] if x < each["to"])
        reactions = [each["y"] for each in solution.answers["reactions"].values()]
        return *reactions, _at(segment["V"], x), _at(segment["M"], x)

    return read


def by_sympy(beam):
    from sympy.physics.continuum_mechanics.beam import Beam

    model = Beam(beam.length, *sympy.symbols("E I"))
    reactions = model.apply_support(0, "pin"), model.apply_support(beam.length, "roller")
    for size, at in beam.forces:
        model.apply_load(-size, at, -1)
    for size, at in beam.couples:
        model.apply_load(size, at, -2)
    for size, start, end in beam.distributed_loads:
        model.apply_load(-size, start, 0, end=end)
    model.solve_for_reaction_loads(*reactions)
    shear, moment = model.shear_force(), model.bending_moment()
    return lambda x: (*(model.reaction_loads[each] for each in reactions), -_at(shear, x), -_at(moment, x))


def by_symbeam(beam):
    import symbeam

    model = symbeam.beam(beam.length)
    model.add_support(0, "pin")
    model.add_support(beam.length, "roller")
    for size, at in beam.forces:
        model.add_point_load(at, -size)
    for size, at in beam.couples:
        model.add_point_moment(at, -size)
    for size, start, end in beam.distributed_loads:
        model.add_distributed_load(start, end, -size)
    # Its public `solve` would go on to deflections, which are not asked of the others.
    model._check_beam_properties()
    model._set_segments()
    model._solve_reactions()
    model._solve_internal_loads()

    def read(x):
        segment = next(each for each in model.segments if x < each.x_end)
        reactions = (model.points[end].reaction_force for end in (0, -1))
        return *reactions, -_at(segment.shear_force, x), _at(segment.bending_moment, x)

    return read


def by_indeterminate_beam(beam):
    import indeterminatebeam as library

    model = library.Beam(beam.length)
    model.add_supports(library.Support(0, (1, 1, 0)), library.Support(beam.length, (0, 1, 0)))
    model.add_loads(
        *(library.PointLoadV(-size, at) for size, at in beam.forces),
        *(library.PointTorque(-size, at) for size, at in beam.couples),
        *(library.UDLV(-size, (start, end)) for size, start, end in beam.distributed_loads),
    )
    model.analyse()
    return lambda x: (
        *(model.get_reaction(at, "y") for at in (0, beam.length)),
        model.get_shear_force(x),
        model.get_bending_moment(x),
    )


PEERS = {"SymPy Beam": by_sympy, "symbeam": by_symbeam, "IndeterminateBeam": by_indeterminate_beam}
