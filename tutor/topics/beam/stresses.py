"""The greatest bending and shear stresses in a beam."""

from collections.abc import Iterator

from ...algebra.exact import Exact
from ...algebra.units import (
    AREA,
    FIRST_MOMENT,
    FORCE,
    MOMENT,
    SECOND_MOMENT,
    STRESS,
    Dimension,
    Shown,
)
from ...algebra.vectors import Point
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.profile import Candidate, index_of_greatest
from ...mechanics.section_properties.cross_section import SectionWorking
from ...mechanics.section_properties.parts import measured
from ...mechanics.section_properties.shear_flow import Level, ShearFlow
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...model.shape_properties import whole_of
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Formula, Name, Product, Quantity, Ratio, added
from ...trace.roles import Role
from ...trace.steps import Evaluate, Remark, Step, StressDiagram, Stresses, under
from . import reasons
from .exercises import STRESSES
from .problem import Beam
from .roles import (
    FIBRE_STRESS,
    FIRST_MOMENT_ABOVE,
    GREATEST_COMPRESSIVE_STRESS,
    GREATEST_SHEAR_STRESS,
    GREATEST_TENSILE_STRESS,
    SHEAR_STRESS,
    UTILISATION,
    WIDTH,
)


class BeamStresses:
    """`results` are the greatest tension, compression and shear, as magnitudes, where symbols allow."""

    def __init__(
        self, beam: Beam, section: SectionWorking, critical_points: CriticalPoints, names: Names
    ) -> None:
        self.beam, self.critical_points, self.names, self.order = beam, critical_points, names, beam.order
        self.section = section
        self.axis, self.second_moment = (
            self.section.value("y"),
            measured(beam, self.section.value("Ix"), SECOND_MOMENT),
        )
        self.results: dict[str, Result] = {}
        self.answers: dict[str, Name] = {}
        self.is_over = False
        self._drawn: list[Stresses] = []
        whole = whole_of(beam.cross_section)
        facts = {
            "is_skew": bool(whole.product),
            "has_normal": any(each.normal and each.normal.value for each in critical_points.segments),
        }
        limits = {kind: Quantity(value, STRESS, self._unit) for kind, value in beam.allowable.items()}
        steps = [
            *[Remark(reasons.Limits(limits=limits))] * bool(limits),
            Remark(reasons.Flexure(**facts)),
            *self._bending(),
            *self._shear(),
            *self._against_allowable(),
        ]
        if self._drawn:
            picture = self.section.picture(Point(whole.centroid.x, self.axis)).with_scene(dimensions=())
            unit = (
                self._unit
                if all(not key.value.symbols for each in self._drawn for _, key in each.keys)
                else None
            )
            steps.append(
                StressDiagram(reasons.DepictStresses(unit=unit and unit.name), picture, tuple(self._drawn))
            )
        self.steps = under(STRESSES, steps)

    @property
    def _unit(self) -> Shown | None:
        return self.beam.notation.units.display_unit(STRESS)

    def _beside_section(self, size: Exact, dimension: Dimension) -> tuple[Quantity, list[Derivation]]:
        """A force or a moment in the units that give the stress directly, and the line that converts it."""
        plain = Quantity(size, dimension)
        unit = self.beam.notation.units.for_stresses(dimension)
        if not unit or unit.size == 1 or size.symbols or not size:
            return plain, []
        converted = Quantity(size, dimension, unit)
        return converted, [Derivation((Line((plain, converted), "define"),))]

    def _governing_moments(self, is_even: bool) -> list[Candidate] | None:
        extremes, values = (
            self.critical_points.extremes,
            [each.value for each in self.critical_points.moment.candidates],
        )
        if "M" not in extremes or self.order.sign(extremes["M"].value) is None:
            return None
        if is_even or not extremes["M"].value:
            return [extremes["M"]]
        for key, other in (("sagging", -1), ("hogging", 1)):
            if key not in extremes and any(self.order.sign(each) not in (0, other) for each in values):
                return None
        return [extremes[key] for key in ("sagging", "hogging") if key in extremes]

    def _bending(self) -> Iterator[Step]:
        fibres, reaches = self.section.fibres(0)
        moments = self._governing_moments(len(set(reaches)) == 1)
        if not (moments and fibres):
            yield Remark(reasons.StressUndecided(what="bending"))
            return
        yield Evaluate(reasons.Fibres(), tuple(fibres))
        found = []
        for index, moment in enumerate(moments, 1):
            tag = str(index) * (len(moments) > 1)
            sign, size = self.order.magnitude(moment.value)
            moment_used, conversion = self._beside_section(size, MOMENT)
            formulas = (
                added(
                    [
                        (
                            side * sign,
                            Ratio(
                                Product((moment_used, measured(self.beam, reach))),
                                self.second_moment,
                            ),
                        )
                    ]
                )
                for side, reach in zip((-1, 1), reaches, strict=True)
            )
            working = [
                self._stress(FIBRE_STRESS, each, place + tag)
                for place, each in zip(("top", "bot"), formulas, strict=True)
            ]
            yield Evaluate(
                reasons.BendingStress(at=moment.at, sign=sign, is_only=len(moments) == 1),
                (*conversion, *working),
            )
            top, bottom = (each.result for each in working if each.result)
            found += [(top.value, moment.at, "top"), (bottom.value, moment.at, "bottom")]
            keys = ((self.axis + reaches[0], top.quantity), (self.axis - reaches[1], bottom.quantity))
            samples = tuple((self.order.size(y), self.order.size(each.value)) for y, each in keys)
            self._drawn.append(Stresses(self.names.of(FIBRE_STRESS, index=tag), samples, keys))
        for kind, role, sign in (
            ("tension", GREATEST_TENSILE_STRESS, 1),
            ("compression", GREATEST_COMPRESSIVE_STRESS, -1),
        ):
            if (best := index_of_greatest([each[0] * sign for each in found], self.order)) is None:
                yield Remark(reasons.StressUndecided(what="bending"))
                return
            value, at, fibre = found[best]
            self.results[kind] = Result(self.names.of(role), value * sign, unit=self._unit)
            yield Evaluate(
                reasons.GreatestStress(what=kind, at=at, fibre=fibre),
                (Derivation((), self.results[kind]),),
                is_answer=True,
            )
        both = [each.value for each in self.results.values()]
        if (best := index_of_greatest(both, self.order)) is not None:
            self.answers["bending"] = list(self.results.values())[best].name

    def _shear(self) -> Iterator[Step]:
        flow, shear = (
            ShearFlow(self.beam.cross_section, self.axis, self.order),
            self.critical_points.extremes.get("V"),
        )
        level = flow.greatest
        if not (level and shear) or self.order.sign(shear.value) is None:
            yield (
                Remark(reasons.StressUndecided(what="shear"))
                if flow.is_joined
                else Remark(reasons.PartsApart())
            )
            return
        size = self.order.magnitude(shear.value)[1]
        moment = self._defined(FIRST_MOMENT_ABOVE, added(self._first_moments(level)))
        width = self._defined(WIDTH, measured(self.beam, level.width))
        sign, offset = self.order.magnitude(level.height - self.axis)
        yield Evaluate(
            reasons.FirstMoment(offset=measured(self.beam, offset) if offset else None, sign=sign),
            (moment, width),
        )
        force, conversion = self._beside_section(size, FORCE)
        top = Product((force, measured(self.beam, level.first_moment, FIRST_MOMENT)))
        stress = self._stress(
            GREATEST_SHEAR_STRESS, Ratio(top, Product((self.second_moment, measured(self.beam, level.width))))
        )
        yield Evaluate(reasons.ShearStress(at=shear.at), (*conversion, stress), is_answer=True)
        assert stress.result
        self.results["shear"], self.answers["shear"] = stress.result, stress.result.name
        factor = size / self.second_moment.value
        keys = {(each.height, each.ratio * factor): None for each in (level, *flow.levels) if each.ratio}
        samples = tuple((y, ratio * self.order.size(factor)) for y, ratio in flow.samples())
        labels = tuple((y, Quantity(value, STRESS, self._unit)) for y, value in keys)
        self._drawn.append(Stresses(self.names.of(SHEAR_STRESS), samples, labels))

    def _first_moments(self, level: Level) -> Iterator[tuple[int, Formula]]:
        for area, moment in ((each.at(level.height) for each in part) for part in level.band.above):
            if area:
                sign, size = self.order.magnitude(area)
                yield (
                    sign,
                    Product(
                        (measured(self.beam, size, AREA), measured(self.beam, moment / area - self.axis))
                    ),
                )

    def _against_allowable(self) -> Iterator[Step]:
        kinds = [each for each in self.beam.allowable if each in self.results]
        shares = {
            kind: Ratio(self.results[kind].quantity, Quantity(self.beam.allowable[kind], STRESS, self._unit))
            for kind in kinds
        }
        signs = {
            kind: self.order.sign(self.results[kind].value - self.beam.allowable[kind]) for kind in kinds
        }
        self.is_over = 1 in signs.values()
        if kinds:
            yield Evaluate(
                reasons.Allowable(kinds=kinds),
                tuple(
                    defined(self.names.of(UTILISATION, index=kind[0]), each) for kind, each in shares.items()
                ),
            )
            facts = {
                "over": [kind for kind, sign in signs.items() if sign == 1],
                "is_open": None in signs.values() or len(kinds) < len(self.beam.allowable),
            }
            yield Remark(reasons.Verdict(**facts))

    def _stress(self, role: Role, formula: Formula, index: str = "") -> Derivation:
        return defined(self.names.of(role, index=index), formula, unit=self._unit)

    def _defined(self, role: Role, formula: Formula) -> Derivation:
        return defined(
            self.names.of(role), formula, unit=self.beam.notation.units.display_unit(role.written_dimension)
        )
