"""The problem as it is stated and drawn."""

from collections.abc import Iterator

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE, INTENSITY, LENGTH, RIGIDITY, SECOND_MOMENT
from ...mechanics.plan_beams.loaded import LinePiece
from ...mechanics.section_properties.parts import as_modulus, measured
from ...model.structure import Member
from ...trace.formula import Quantity
from ...trace.steps import Isolate
from .figures import whole_grid
from .model import GridModel
from .problem import Grid
from .reasons import GridStatement, StatedLoad, StatedRigidity


def opening_of(model: GridModel) -> Isolate:
    grid, names = model.grid, model.names
    statement = GridStatement(
        model=model,
        V=names.internal("V"),
        M=names.internal("M"),
        bars=[beam.member for beam in grid.beams],
        simple=[joint for joint, kind in grid.supports.items() if kind == "simple"],
        fixed=[joint for joint, kind in grid.supports.items() if kind == "fixed"],
        loads=[*_forces(grid), *_lines(grid)],
        rigidities=list(_rigidities(grid)),
    )
    return Isolate(statement, whole_grid(grid))


def _forces(grid: Grid) -> Iterator[StatedLoad]:
    """Equal forces at joints are stated together."""
    at_joints: dict[Exact, list[str]] = {}
    between = []
    for joint, load in grid.joint_loads.items():
        at_joints.setdefault(load, []).append(joint)
    for beam in grid.beams:
        joint_at = {x: joint for joint, x in beam.joints.items()}
        for at, force in grid.forces[beam]:
            if at in joint_at:
                at_joints.setdefault(force.value, []).append(joint_at[at])
            else:
                between.append(
                    _force(grid, force.value)._replace(bars=[beam.member], at=Quantity(at, LENGTH))
                )
    yield from (_force(grid, load)._replace(joints=joints) for load, joints in at_joints.items())
    yield from between


def _force(grid: Grid, downward: Exact) -> StatedLoad:
    sign, size = grid.order.magnitude(downward)
    return StatedLoad(Quantity(size, FORCE), is_upward=sign < 0)


def _lines(grid: Grid) -> Iterator[StatedLoad]:
    """Equal uniform loads on whole beams are stated together."""
    on_whole: dict[Exact, list[Member]] = {}
    others = []
    for beam in grid.beams:
        for piece in grid.lines[beam]:
            if (piece.start, piece.end) == (ZERO, beam.length) and piece.first.value == piece.last.value:
                on_whole.setdefault(piece.first.value, []).append(beam.member)
            else:
                others.append(_on_a_stretch(grid, piece, beam.member))
    for intensity, bars in on_whole.items():
        sign, size = grid.order.magnitude(intensity)
        yield StatedLoad(Quantity(size, INTENSITY), is_upward=sign < 0, bars=bars)
    yield from others


def _on_a_stretch(grid: Grid, piece: LinePiece, bar: Member) -> StatedLoad:
    signs = {grid.order.sign(piece.first.value), grid.order.sign(piece.last.value)}
    sign = -1 if signs <= {-1, 0} else 1
    first, last = (Quantity(height.value * sign, INTENSITY) for height in (piece.first, piece.last))
    stretch = Quantity(piece.start, LENGTH), Quantity(piece.end, LENGTH)
    return StatedLoad(
        first, is_upward=sign < 0, bars=[bar], stretch=stretch, last=last if last != first else None
    )


def _rigidities(grid: Grid) -> Iterator[StatedRigidity]:
    factors = {
        modulus * second_moment: (as_modulus(grid, modulus), measured(grid, second_moment, SECOND_MOMENT))
        for _, modulus, second_moment in grid.products
    }
    for rigidity in dict.fromkeys(grid.rigidities.values()):
        bars = [beam.member for beam in grid.beams if grid.rigidities[beam] == rigidity]
        yield StatedRigidity(bars, Quantity(rigidity, RIGIDITY), factors.get(rigidity))
