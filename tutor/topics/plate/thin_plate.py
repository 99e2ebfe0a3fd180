"""A rectangular plate by thin-plate theory: its series, the coefficients that they give, and its moments."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from ...algebra.exact import ONE, ZERO, Exact
from ...trace.formula import PI_SIGN, Applied, Formula, Quantity, Total, number
from ...trace.rewriting import in_symbols
from ...trace.steps import Cell, Evaluate, Listing, Step
from . import reasons, roles
from .problem import Plate
from .series import ACROSS, Surface, first_terms, sine_axis
from .sheet import PlateSheet, letter, stated

_DECIMALS = 10
_TERMS_SHOWN = (1, 2, 3)
# In a longer plate, the first terms of some series are far from their sum.
_LONGEST_TABULATED = 3
EDGE = ",edge"


def by_series(sheet: PlateSheet, surface: Surface) -> Iterator[Step]:
    plate = sheet.plate
    a = shorter_side(sheet)
    values = coefficients_of(plate, surface)
    yield _levy_series(sheet)
    if len(plate.fixed) == 2:
        yield _edge_moment_series(sheet)
    if max(plate.proportions.values()) <= _LONGEST_TABULATED and not values["x"].symbols:
        yield _partial_sums(sheet, values)

    beta = {key: sheet.state(roles.MOMENT_COEFFICIENT, key, Quantity(value)) for key, value in values.items()}
    found = list(beta.values())
    if plate.modulus:
        alpha = _measured(surface.at(0, 0).deflection)
        found.append(sheet.state(roles.DEFLECTION_COEFFICIENT, "", Quantity(alpha)))
    yield sheet.step(_about_coefficients(sheet, a), *found)

    moments = [sheet.define(roles.CENTRE_MOMENT, axis, beta[axis] * sheet.q * a**2) for axis in "xy"]
    moments += [
        sheet.define(roles.EDGE_MOMENT, axis, beta[axis + EDGE] * sheet.q * a**2) for axis in plate.fixed
    ]
    yield sheet.step(reasons.ElasticMoments(), *moments)


def _about_coefficients(sheet: PlateSheet, a: Quantity) -> reasons.Coefficients:
    plate, q, D = sheet.plate, sheet.q, sheet.name(roles.RIGIDITY)
    forms = [(letter("M"), in_symbols(letter("β") * q * a**2))]
    if plate.modulus:
        forms.append((sheet.name(roles.CENTRE_DEFLECTION), in_symbols(letter("α") * q * a**4 / D)))
    ratio = Quantity(plate.sides[ACROSS[plate.short_axis]] / a.value)
    return reasons.Coefficients(side=a, ratio=ratio, forms=forms)


def shorter_side(sheet: PlateSheet) -> Quantity:
    return sheet.given(roles.SHORTER_SIDE, sheet.plate.sides[sheet.plate.short_axis])


def coefficients_of(plate: Plate, surface: Surface) -> dict[str, Exact]:
    """Each β, by its subscript."""
    assert plate.poisson is not None
    curvatures = {axis: _measured(value) for axis, value in surface.at(0, 0).curvatures.items()}
    centre = {axis: curvatures[axis] + plate.poisson * curvatures[ACROSS[axis]] for axis in "xy"}
    return centre | {axis + EDGE: _measured(surface.edge_moment(axis)) for axis in plate.fixed}


def _measured(value: float) -> Exact:
    """Without the noise of floats, so that a square plate is exactly alike both ways."""
    return Exact.of(round(Fraction(value), _DECIMALS), approximate=True)


def _of(function: str, argument: Formula) -> Formula:
    return Applied(function, argument, ONE)


def _levy_series(sheet: PlateSheet) -> Step:
    """With four fixed edges, it is that of the simply supported plate to which the edge moments are added."""
    plate = sheet.plate
    along = sine_axis(plate.proportions, plate.fixed)
    u, v, n = letter(along), letter(ACROSS[along]), letter("n")
    L, other = (in_symbols(sheet.spans[axis]) for axis in (along, ACROSS[along]))
    c, edge, A, B = sheet.free_letter("c"), letter("λ"), letter("A"), letter("B")
    q, D, w = in_symbols(sheet.q), sheet.name(roles.RIGIDITY), sheet.free_letter("w")
    shape = number(1) - A * _of("cosh", c * v) + B * c * v * _of("sinh", c * v)
    series = 4 * q * L**4 / (PI_SIGN**5 * D) * Total(shape * _of("sin", c * u) / n**5)
    sinh, cosh = _of("sinh", edge), _of("cosh", edge)
    odd = sinh / (edge + sinh * cosh) if len(plate.fixed) == 1 else 1 / (2 * cosh)
    formulas = (
        stated(w, series),
        stated(c, n * PI_SIGN / L),
        stated(edge, c * other / 2),
        stated(B, odd),
        stated(A, (number(1) + B * edge * sinh) / cosh),
    )
    return Evaluate(reasons.Series(along=along, across=ACROSS[along], w=w), formulas)


def _edge_moment_series(sheet: PlateSheet) -> Step:
    n = letter("n")
    formulas = []
    for axis, size in (("x", "F"), ("y", "G")):
        along = ACROSS[axis]
        wave = _of("sin", n * PI_SIGN * letter(along) / in_symbols(sheet.spans[along]))
        formulas.append(stated(letter("M", axis), Total(letter(size, "n") * wave)))
    return Evaluate(reasons.EdgeMomentSeries(), tuple(formulas))


def _partial_sums(sheet: PlateSheet, values: Mapping[str, Exact]) -> Step:
    plate = sheet.plate
    rows: list[tuple[Cell, ...]] = []
    for count in _TERMS_SHOWN:
        surface = first_terms(plate.proportions, plate.fixed, count)
        sums = list(coefficients_of(plate, surface).values())
        if plate.modulus:
            sums.append(_measured(surface.at(0, 0).deflection))
        rows.append((reasons.TermsUpTo(last=2 * count - 1), *map(Quantity, sums)))
    names = [sheet.name(roles.MOMENT_COEFFICIENT, key) for key in values]
    if plate.modulus:
        names.append(sheet.name(roles.DEFLECTION_COEFFICIENT))
    return Listing(reasons.PartialSums(), (reasons.Terms(), *names), tuple(rows))


def comparison(sheet: PlateSheet) -> Step:
    rows: list[tuple[Cell, ...]] = []
    for exact, estimated in (
        (roles.CENTRE_MOMENT, roles.CENTRE_ESTIMATE),
        (roles.EDGE_MOMENT, roles.EDGE_ESTIMATE),
    ):
        for axis, estimate in sheet.found(estimated).items():
            moment = sheet.found(exact)[axis]
            ratio = estimate.value / moment.value if moment.value else ZERO
            shown = Quantity(ratio) if ratio and not ratio.symbols else None
            rows.append((reasons.MomentLabel(name=moment.name), moment.quantity, estimate.quantity, shown))
    header = (None, *(reasons.MomentHeading(kind=kind) for kind in ("theory", "strips", "ratio")))
    return Listing(reasons.Comparison(), header, tuple(rows))
