"""The greatest bending and shear stresses in a beam."""

from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.plane import Point
from ...algebra.units import (
    AREA,
    FIRST_MOMENT,
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    SECOND_MOMENT,
    STRESS,
    Dimension,
    Shown,
)
from ...problem.model import Beam
from ...problem.shape_properties import whole_of
from ...statics.cross_section import SectionWorking
from ...statics.defining import defined
from ...statics.names import Names
from ...statics.profile import Candidate, index_of_greatest
from ...statics.section_parts import measured
from ...statics.shear_flow import Level, ShearFlow
from ...statics.survey import Survey
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Formula, Product, Quantity, Ratio, added
from ...trace.steps import Distribute, Evaluate, Remark, Step, Stresses, on_topic


class BeamStresses:
    """`results` are the greatest tension, compression and shear, as magnitudes, where symbols allow."""

    def __init__(self, beam: Beam, section: SectionWorking, survey: Survey, names: Names) -> None:
        self.beam, self.survey, self.names, self.order = beam, survey, names, beam.order
        self.section = section
        self.axis, self.second_moment = (
            self.section.value("y"),
            measured(beam, self.section.value("Ix"), SECOND_MOMENT),
        )
        self.results: dict[str, Result] = {}
        self.answers: dict[str, Exact] = {}
        self.is_over = False
        self._drawn: list[Stresses] = []
        whole = whole_of(beam.cross_section)
        facts = {
            "is_skew": bool(whole.product),
            "has_normal": any(each.normal and each.normal.value for each in survey.segments),
        }
        limits = {kind: Quantity(value, STRESS, self._unit) for kind, value in beam.allowable.items()}
        steps = [
            *[Remark("limits", facts={"limits": limits})] * bool(limits),
            Remark("flexure", facts=facts),
            *self._bending(),
            *self._shear(),
            *self._against_allowable(),
        ]
        if self._drawn:
            picture = replace(self.section.picture(Point(whole.centroid.x, self.axis)), chain=())
            unit = (
                self._unit
                if all(not key.value.symbols for each in self._drawn for _, key in each.keys)
                else None
            )
            steps.append(
                Distribute("stresses", picture, tuple(self._drawn), facts={"unit": unit and unit.name})
            )
        self.steps = on_topic("stresses", steps)

    @property
    def _unit(self) -> Shown | None:
        return self.beam.notation.units.handy(STRESS)

    def _beside_section(self, size: Exact, dimension: Dimension) -> tuple[Quantity, list[Derivation]]:
        """A force or a moment in the units that give the stress directly, and the line that converts it."""
        plain = Quantity(size, dimension)
        unit = self.beam.notation.units.for_stresses(dimension)
        if not unit or unit.size == 1 or size.symbols or not size:
            return plain, []
        converted = Quantity(size, dimension, unit)
        return converted, [Derivation((Line((plain, converted), "define"),))]

    def _governing_moments(self, is_even: bool) -> list[Candidate] | None:
        extremes, values = self.survey.extremes, [each.value for each in self.survey.moment.candidates]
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
            yield Remark("stress_undecided", facts={"what": "bending"})
            return
        yield Evaluate("fibres", tuple(fibres))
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
                self._stress("σ", place + tag, each)
                for place, each in zip(("top", "bot"), formulas, strict=True)
            ]
            yield Evaluate(
                "bending_stress",
                (*conversion, *working),
                facts={"at": moment.at, "sign": sign, "is_only": len(moments) == 1},
            )
            top, bottom = (each.result for each in working if each.result)
            found += [(top.value, moment.at, "top"), (bottom.value, moment.at, "bottom")]
            keys = ((self.axis + reaches[0], top.quantity), (self.axis - reaches[1], bottom.quantity))
            samples = tuple((self.order.size(y), self.order.size(each.value)) for y, each in keys)
            self._drawn.append(Stresses(self.names.named("σ", tag, STRESS), samples, keys))
        for kind, sign in (("tension", 1), ("compression", -1)):
            if (best := index_of_greatest([each[0] * sign for each in found], self.order)) is None:
                yield Remark("stress_undecided", facts={"what": "bending"})
                return
            value, at, fibre = found[best]
            self.results[kind] = Result(self.names.named("σ", kind[0], STRESS), value * sign, unit=self._unit)
            yield Evaluate(
                "greatest_stress",
                (Derivation((), self.results[kind]),),
                True,
                facts={"what": kind, "at": at, "fibre": fibre},
            )
        both = [each.value for each in self.results.values()]
        if (best := index_of_greatest(both, self.order)) is not None:
            self.answers["bending"] = both[best]

    def _shear(self) -> Iterator[Step]:
        flow, shear = ShearFlow(self.beam.cross_section, self.axis, self.order), self.survey.extremes.get("V")
        level = flow.greatest
        if not (level and shear) or self.order.sign(shear.value) is None:
            yield (
                Remark("stress_undecided", facts={"what": "shear"})
                if flow.is_joined
                else Remark("parts_apart")
            )
            return
        size = self.order.magnitude(shear.value)[1]
        moment = self._defined("Q", FIRST_MOMENT, added(self._first_moments(level)))
        width = self._defined("t", LENGTH, measured(self.beam, level.width))
        sign, offset = self.order.magnitude(level.height - self.axis)
        yield Evaluate(
            "first_moment",
            (moment, width),
            facts={"offset": measured(self.beam, offset) if offset else None, "sign": sign},
        )
        force, conversion = self._beside_section(size, FORCE)
        top = Product((force, measured(self.beam, level.first_moment, FIRST_MOMENT)))
        stress = self._stress(
            "τ", "max", Ratio(top, Product((self.second_moment, measured(self.beam, level.width))))
        )
        yield Evaluate("shear_stress", (*conversion, stress), True, facts={"at": shear.at})
        assert stress.result
        self.results["shear"], self.answers["shear"] = stress.result, stress.result.value
        factor = size / self.second_moment.value
        keys = {(each.height, each.ratio * factor): None for each in (level, *flow.levels) if each.ratio}
        samples = tuple((y, ratio * self.order.size(factor)) for y, ratio in flow.samples())
        labels = tuple((y, Quantity(value, STRESS, self._unit)) for y, value in keys)
        self._drawn.append(Stresses(self.names.named("τ", "", STRESS), samples, labels))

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
                "allowable",
                tuple(defined(self.names.named("η", kind[0], NUMBER), each) for kind, each in shares.items()),
                facts={"kinds": kinds},
            )
            facts = {
                "over": [kind for kind, sign in signs.items() if sign == 1],
                "is_open": None in signs.values() or len(kinds) < len(self.beam.allowable),
            }
            yield Remark("verdict", facts=facts)

    def _stress(self, letter: str, subscript: str, formula: Formula) -> Derivation:
        return defined(self.names.named(letter, subscript, STRESS), formula, unit=self._unit)

    def _defined(self, letter: str, dimension: Dimension, formula: Formula) -> Derivation:
        return defined(
            self.names.named(letter, "", dimension), formula, unit=self.beam.notation.units.handy(dimension)
        )
