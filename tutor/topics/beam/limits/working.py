"""A beam's limits: each critical result, and the allowable that it is set against."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

from ....algebra.units import Shown
from ....mechanics.sizing.roles import ALLOWABLES
from ....mechanics.working.defining import by_formula, defined, in_letters
from ....mechanics.working.worksheet import Worksheet
from ....model.shape_properties import whole_of
from ....trace.equations import Derivation, Line
from ....trace.formula import Formula, Name, Quantity
from ....trace.limits import Limit
from ....trace.reasons import Reason
from ....trace.roles import Role
from ....trace.steps import Evaluate, Remark, Step
from ..roles import GREATEST_SHEAR_STRESS, MOMENT_MAGNITUDE, SHEAR_MAGNITUDE
from . import reasons, roles
from .critical import Critical
from .demands import Demands, fibres_for
from .resistance import Resistance

_FIBRES = {1: "top", -1: "bot"}


@dataclass(eq=False)
class LimitWorking:
    """Its steps go on the end of those of its `demands`."""

    demands: Demands
    sheet: Worksheet
    answers: dict[str, Name] = field(default_factory=dict)

    @property
    def steps(self) -> list[Step]:
        return self.demands.steps

    def limits(self) -> list[Limit]:
        given = self.demands.limits
        self.say_what_is_left_out()
        limits = list(self._in_bending()) if given.of_bending else []
        if "shear" in given.stresses:
            limits += self._in_shear()
        if given.deflection:
            limits += self._in_deflection()
        return limits

    def say_what_is_left_out(self) -> None:
        shapes, segments = self.demands.beam.cross_section, self.demands.points.segments
        is_skew = bool(shapes and whole_of(shapes).product)
        has_normal = any(segment.normal and segment.normal.value for segment in segments)
        if is_skew or has_normal:
            self.steps.append(Remark(reasons.LeftOut(is_skew=is_skew, has_normal=has_normal)))
        if shear := self.demands.limits.unchecked_shear:
            allowable = self.sheet.given(ALLOWABLES["shear"], shear)
            self.steps.append(Remark(reasons.ShearUnchecked(allowable=allowable)))

    def allowable(self, name: str) -> Quantity:
        return self.sheet.given(ALLOWABLES[name], self.demands.limits.stresses[name])

    @cached_property
    def _sizes_the_load(self) -> bool:
        """A book then finds what the section can carry, and sets the moment or the shear equal to that."""
        limits, shapes = self.demands.limits, self.demands.beam.cross_section
        of_section = [*limits.stresses.values(), *filter(None, [limits.section_modulus])]
        of_section += [
            value for shape in shapes for point in shape.points for value in (*point, shape.radius)
        ]
        return bool(limits.sought and not any(limits.sought.symbol in value.symbols for value in of_section))

    def magnitude(self, critical: Critical, role: Role, index: str) -> Quantity:
        if critical.sign > 0:
            return critical.result.quantity
        name = self.sheet.names.of(role, index=index or "1")
        size = defined(name, in_letters(-critical.result.quantity), unit=critical.result.unit)
        self.steps.append(Evaluate(reasons.Magnitude(of=critical.result.name), (size,)))
        return size.outcome.quantity

    def for_stresses(self, action: Quantity) -> tuple[Quantity, list[Derivation]]:
        """In the units that give a stress directly, with any line that converts it."""
        unit = self.sheet.problem.notation.units.for_stresses(action.dimension)
        converted = replace(action, unit=unit)
        if not unit or unit.size == 1 or action.value.symbols:
            return converted, []
        return converted, [Derivation((Line((in_letters(action), action, converted), "define"),))]

    def _in_bending(self) -> Iterator[Limit]:
        demands = self.demands
        moments = demands.moments()
        for number, moment in enumerate(moments, 1):
            index = str(number) if len(moments) > 1 else ""
            M = self.magnitude(moment, MOMENT_MAGNITUDE, index)
            pairs = [
                (name, fibre) for name in demands.limits.of_bending for fibre in self._fibres(name, moment)
            ]
            work = self._against_allowable_moments if self._sizes_the_load else self._bending_stresses
            yield from (replace(limit, bounds=moment.bounds) for limit in work(M, moment.sign, pairs, index))

    def _fibres(self, name: str, moment: Critical) -> list[Resistance]:
        """Of two that have one allowable, the further governs."""
        fibres = fibres_for(name, moment.sign, self.demands.resistances.in_bending)
        if len(fibres) == 2 and (
            sign := self.sheet.problem.order.sign(fibres[0].per_unit - fibres[1].per_unit)
        ):
            return fibres[:1] if sign > 0 else fibres[1:]
        return fibres

    def _bending_stresses(
        self, M: Quantity, sign: int, pairs: Sequence[tuple[str, Resistance]], index: str
    ) -> list[Limit]:
        M, conversion = self.for_stresses(M)
        stresses = {}
        for side, fibre in {fibre.side: fibre for _, fibre in pairs}.items():
            name = self.sheet.names.of(roles.BENDING_STRESS)
            if side or index:
                name = self.sheet.names.of(roles.STRESS_AT_FIBRE, index=_FIBRES.get(side, "") + index)
            stresses[side] = self.sheet.define(name, fibre.stress(M))
        reason = reasons.StressFromMoment(sign=0 if 0 in stresses else sign)
        self.add(reason, conversion, *stresses.values())
        return [Limit(name, stresses[fibre.side], self.allowable(name)) for name, fibre in pairs]

    def _against_allowable_moments(
        self, M: Quantity, sign: int, pairs: Sequence[tuple[str, Resistance]], _index: str
    ) -> Iterator[Limit]:
        is_only = len(pairs) == 1 and not pairs[0][1].side
        new, limits = [], {}
        for name, fibre in pairs:
            key = name, fibre.side
            if key not in self._capacities:
                index = "" if is_only else f",{len(self._capacities) + 1}"
                subject = self.sheet.names.of(roles.ALLOWABLE_MOMENT, index=index)
                self._capacities[key] = self._capacity(subject, fibre.capacity(self.allowable(name)))
                new.append(self._capacities[key])
                limits[subject] = name
            yield Limit(name, M, self._capacities[key].outcome.quantity)
        if new:
            self.steps.append(
                Evaluate(
                    reasons.AllowableMoment(sign=sign if pairs[0][1].side else 0, limits=limits), tuple(new)
                )
            )

    @cached_property
    def _capacities(self) -> dict[tuple[str, int], Derivation]:
        return {}

    def _capacity(self, name: Name, formula: Formula) -> Derivation:
        """First in the units of a stress, and then in the problem's."""
        derivation = by_formula(name, formula)
        value, unit = derivation.outcome.value, self._small_unit(name)
        if not unit or unit.size == 1 or value.symbols:
            return derivation
        return defined(name, in_letters(formula), formula, Quantity(value, name.dimension, unit))

    def _small_unit(self, name: Name) -> Shown | None:
        return self.sheet.problem.notation.units.for_stresses(name.dimension)

    def _in_shear(self) -> Iterator[Limit]:
        demands, names, allowable = self.demands, self.sheet.names, self.allowable("shear")
        forces, shape = demands.shears(), demands.resistances.solid
        sizes = {
            force: self.magnitude(force, SHEAR_MAGNITUDE, str(number))
            for number, force in enumerate(forces, 1)
        }
        planes = demands.shear_planes() if sizes else []
        area = demands.resistances.area_working
        if self._sizes_the_load and planes:
            capacity = self._capacity(names.of(roles.ALLOWABLE_SHEAR), planes[0].capacity(allowable))
            self.steps.append(Evaluate(reasons.AllowableShear(shape=shape), (*area, capacity)))
            for force, V in sizes.items():
                yield Limit("shear", V, capacity.outcome.quantity, bounds=force.bounds)
            return
        cases = list(product(forces, planes))
        for number, (force, plane) in enumerate(cases, 1):
            V, conversion = self.for_stresses(sizes[force])
            name = names.of(GREATEST_SHEAR_STRESS, subscript=str(number) if len(cases) > 1 else None)
            stress = self.sheet.define(name, plane.stress(V))
            self.add(
                reasons.StressFromShear(shape=shape), [*(area if number == 1 else ()), *conversion], stress
            )
            yield Limit("shear", stress, allowable, bounds=force.bounds)

    def _in_deflection(self) -> Iterator[Limit]:
        deflecting, sheet = self.demands.deflecting, self.sheet
        reason, sizes = deflecting.reason(reasons.DeflectionSize), []
        if deflecting.terms:
            sizes.append(sheet.define(roles.DEFLECTION_SIZE, deflecting.from_table(deflecting.rigidity)))
            self.answers["deflection"] = sheet.derivation_of(sizes[0]).outcome.name
        found = [] if deflecting.terms else self.demands.deflections()
        for number, critical in enumerate(found, 1):
            name = sheet.names.of(roles.DEFLECTION_SIZE, subscript=str(number) if len(found) > 1 else None)
            value = critical.result.quantity
            formula: Formula = value if critical.sign > 0 else -value
            if self.demands.limits.modulus:
                formula = deflecting.from_curve(critical, deflecting.rigidity)
            sizes.append(sheet.define(name, formula, uses=[value]))
        if sizes:
            self.add(reason, [], *sizes)
            allowable = deflecting.allowable(self.steps)
            yield from (Limit("deflection", size, allowable) for size in sizes)

    def add(self, reason: Reason, before: Sequence[Derivation], *results: Quantity) -> None:
        step = self.sheet.step(reason, *results)
        self.steps.append(replace(step, derivations=(*before, *step.derivations)))
