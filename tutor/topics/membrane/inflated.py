"""A closed vessel or an air-supported roof: the forces in its skin, and then their stresses."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from ...mechanics.sizing.roles import ALLOWABLE_PULL, allowable
from ...mechanics.surfaces.arc import work_arc
from ...mechanics.surfaces.reasons import Stresses
from ...mechanics.surfaces.roles import RADIUS
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...trace.formula import Quantity
from ...trace.limits import Limit
from ...trace.rewriting import in_symbols
from ...trace.steps import Isolate, Remark, Step
from ...trace.trace import Known, Trace
from . import reasons, roles
from .anchors import work_anchors
from .cuts import cut_skin
from .data import as_membrane_working, as_stated, in_words, opening_steps, sheet_for, summary_of
from .inflated_figures import as_given
from .plausibility import doubts_about_wall
from .problem import Inflated


def solve_inflated(membrane: Inflated) -> Trace:
    sheet = sheet_for(membrane)
    steps: list[Step] = []
    arc = work_arc(sheet, membrane.arc) if membrane.arc else None
    if arc:
        R, given = arc.R, dict(arc.stated)
        steps += arc.steps
    elif membrane.has_diameter:
        given = {"diameter": sheet.given(roles.DIAMETER, membrane.radius * 2)}
        R = sheet.define(RADIUS, given["diameter"] / 2)
        steps.append(sheet.step(reasons.RadiusOfVessel(), R))
    else:
        R = sheet.given(RADIUS, membrane.radius)
        given = {"radius": R}

    p = given["pressure"] = sheet.given(roles.PRESSURE, membrane.pressure)
    if membrane.pressure.symbols and not arc:
        # A vessel's pressure that is solved for is best read beside its stresses.
        p = given["pressure"] = sheet.as_stress(p)
    if membrane.load:
        given["load"] = sheet.given(roles.LOAD, membrane.load)
        p = sheet.define(roles.NET_PRESSURE, p - given["load"])
        steps.append(sheet.step(reasons.NetPressure(is_suction=membrane.order.sign(membrane.load) == -1), p))

    forces, cutting = cut_skin(membrane, sheet, p, R)
    steps += cutting
    asked: dict[str, Any] = {
        "radius": R.symbol if sheet.has_found(R) else Known(R.value),
        **_names_of(forces),
    }

    compared = None
    if membrane.thickness:
        given["thickness"] = sheet.thickness(membrane.thickness)
        stresses = _stresses(sheet, forces, given["thickness"])
        steps.append(sheet.step(Stresses(), *_distinct(stresses), is_answer=True))
        asked["stress"] = _names_of(stresses)
        if membrane.questions:
            steps += _shear_stresses(sheet, *_distinct(stresses))
        if membrane.allowable:
            compared = stresses["hoop"], sheet.as_stress(allowable(sheet, "tension", membrane.allowable))
    if membrane.strength:
        compared = forces["hoop"], sheet.given(ALLOWABLE_PULL, membrane.strength)
    if arc:
        anchors, anchoring = work_anchors(membrane, sheet, arc, p, forces["hoop"])
        steps += anchoring
        asked |= anchors
    elif not membrane.is_sphere:
        steps.append(Remark(reasons.HoopGoverns()))

    stated = as_stated(given, membrane)
    return Trace(
        membrane,
        opening=Isolate(
            reasons.InflatedStatement(data=in_words(stated, membrane)), as_given(membrane, stated)
        ),
        pages=((*opening_steps(given, membrane), *as_membrane_working(steps), summary_of(steps)),),
        asked=asked,
        # A roof may be too flat or too deep, and it is the flattest that is wanted.
        limits=(Limit("tension", *compared, favours_least=True),) if compared else (),
        doubts=partial(doubts_about_wall, membrane),
    )


def _stresses(sheet: SurfaceSheet, forces: Mapping[str, Quantity], t: Quantity) -> dict[str, Quantity]:
    """A sphere's one force has one stress."""
    by_force = {
        force.symbol: sheet.stress(roles.STRESS_OF[sheet.name_of(force).role], force, t)
        for force in _distinct(forces)
    }
    return {key: by_force[force.symbol] for key, force in forces.items()}


def _shear_stresses(
    sheet: SurfaceSheet, hoop: Quantity, lengthwise: Quantity | None = None
) -> Iterator[Step]:
    """These are shown only if they are asked for."""
    yield sheet.step(
        reasons.ShearAcrossWall(), sheet.define(roles.GREATEST_SHEAR_STRESS, hoop / 2, unit=hoop.unit)
    )
    if lengthwise:
        in_plane = sheet.define(roles.SHEAR_IN_PLANE, (hoop - lengthwise) / 2, unit=hoop.unit)
        yield sheet.step(reasons.ShearInPlane(), in_plane)


def _distinct(results: Mapping[str, Quantity]) -> list[Quantity]:
    return list({result.symbol: result for result in results.values()}.values())


def _names_of(results: Mapping[str, Quantity]) -> dict[str, Any]:
    return {key: in_symbols(result) for key, result in results.items()}
