"""The data of a floor, as its statement gives them."""

from collections.abc import Iterator

from ...algebra.exact import Exact
from ...algebra.units import INTENSITY, LENGTH
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import as_typed
from ...trace.formula import Formula, Name, Quantity, times
from ...trace.roles import Role
from .cases import factor_of, parts_of, sum_of
from .figures import is_crowded, openings_in
from .layout import Carrier
from .loading import Pressures
from .problem import Floor
from .reasons import Datum, FloorStatement
from .roles import PRESSURE, ROOF_PRESSURE
from .strip import by_spacing


def statement_of(floor: Floor, names: Names) -> FloorStatement:
    beams, loading = floor.framing.beams, floor.loading
    weights: dict[Exact, list[Carrier]] = {}
    for beam in beams:
        if beam.weight:
            weights.setdefault(beam.weight, []).append(beam)
    combinations = [
        (name, sum_of(times(factor_of(factor), _load_name(load)) for load, factor in factors.items()))
        for name, factors, _ in loading.combinations
    ]
    return FloorStatement(
        pressures=list(_data(floor, loading.floor, PRESSURE, names)),
        roof=list(_data(floor, loading.roof, ROOF_PRESSURE, names)),
        combinations=combinations,
        weights=[(_as_given(Quantity(weight, INTENSITY), floor), own) for weight, own in weights.items()],
        spacings=[
            (_as_given(Quantity(spacing, LENGTH), floor), decks)
            for spacing, decks in by_spacing(floor).items()
        ],
        stated_rests=[beam for beam in beams if beam.rests != (beam.line.start, beam.line.end)],
        girders=[beam for beam in beams if floor.framing.tiers[beam]],
        V=names.internal("V"),
        M=names.internal("M"),
        is_crowded=is_crowded(floor),
        has_openings=bool(openings_in(floor)),
    )


def _as_given(value: Quantity, floor: Floor) -> Formula:
    """Such as 16 in, or a unit weight times a thickness. The working converts it."""
    typed = (one for one in floor.conversions if (one.value, one.dimension) == (value.value, value.dimension))
    return next((as_typed(conversion)[0] for conversion in typed), value)


def _load_name(load: str) -> Name:
    """Such as L_r, for Lr; a word or DL stays as it is."""
    letter, rest = load[0], load[1:].replace("_", "")
    return Name(letter, rest) if len(rest) == 1 and not rest.isupper() else Name(letter + rest)


def _data(floor: Floor, pressures: Pressures, role: Role, names: Names) -> Iterator[Datum]:
    for part in parts_of(pressures, role, names).values():
        assert isinstance(part.symbol, Name)
        is_its_own_name = not part.symbol.subscript and part.value == Exact.symbol(part.symbol.letter)
        yield Datum(part.symbol, None if is_its_own_name else _as_given(part, floor))
