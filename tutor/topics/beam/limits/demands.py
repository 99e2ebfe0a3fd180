"""What a beam must carry: its critical moments, shear forces and deflections, and where it resists them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial

from ....algebra.exact import Exact
from ....errors import UnsupportedError
from ....mechanics.backwards.unknown import Unknown
from ....mechanics.deformation.bending import Bending
from ....mechanics.internal_forces.critical_points import CriticalPoints
from ....mechanics.internal_forces.profile import Profile
from ....model.questions import SolveFor
from ....trace.steps import Step
from ..problem import Beam
from .critical import AtPlaces, Critical, curve_of, greatest_of, greatest_of_each_sign, places_on
from .deflecting import Deflecting
from .given import BeamLimits
from .resistance import Resistance, Resistances
from .trial import OfSymbol, Spot, TrialCurve, Trials, in_floats


def fibres_for(name: str, sign: int, fibres: list[Resistance]) -> list[Resistance]:
    """Those that a limit concerns, under a moment of that sign. Sagging stretches the bottom."""
    sides = {"tension": (0, -sign), "compression": (0, sign)}.get(name, (0, 1, -1))
    return [fibre for fibre in fibres if fibre.side in sides]


@dataclass(eq=False)
class Demands:
    """Each is read from the diagrams if the symbols allow, and is otherwise placed by trial."""

    beam: Beam
    limits: BeamLimits
    points: CriticalPoints
    bending: Bending | None
    resistances: Resistances
    deflecting: Deflecting
    steps: list[Step]

    def moments(self) -> list[Critical]:
        is_symmetric = bool(self.limits.listed) or len(self.resistances.in_bending) == 1
        found = greatest_of(self.points, "M") if is_symmetric else greatest_of_each_sign(self.points)
        if found is not None:
            return found
        critical = {name: partial(self._critical_moment, name) for name in self.limits.of_bending}
        return self._by_trial("M", self.points.moment, self._moment, critical)

    def shears(self) -> list[Critical]:
        found = greatest_of(self.points, "V")
        if found is not None:
            return found
        return self._by_trial("V", self.points.shear, self._shear, {"shear": self._shear.greatest})

    def shear_planes(self) -> list[Resistance]:
        resistances = self.resistances
        if resistances.in_shear:
            return [resistances.in_shear]
        places = places_on(self._over_depth, self._trials, {"shear": self._over_depth.greatest})
        return [resistances.at_level(resistances.level_in(place.piece, place.at)) for place in places]

    def deflections(self) -> list[Critical]:
        assert self.bending
        greatest = self.bending.greatest
        if greatest and (sign := self.beam.order.sign(greatest.value)) is not None:
            return [Critical(greatest, sign)] if sign else []
        critical = {"deflection": self._deflection.greatest}
        return self._by_trial("deflection", self.bending.deflection, self._deflection, critical)

    def _by_trial(
        self, what: str, profile: Profile, curve: TrialCurve, critical: Mapping[str, Callable[[float], Spot]]
    ) -> list[Critical]:
        places = list(places_on(curve, self._trials, critical))
        symbol = Unknown(self.beam, self._sought).name()
        return AtPlaces(symbol, self.beam.order, self.steps).worked(what, profile, places)

    @property
    def _sought(self) -> SolveFor:
        if not self.limits.sought:
            raise UnsupportedError(
                "which place is critical depends on the symbols; give them values", self.limits.place
            )
        return self.limits.sought

    def _floats(self, value: Exact) -> OfSymbol:
        return in_floats(value, self._sought)

    @cached_property
    def _moment(self) -> TrialCurve:
        return curve_of(self.points.moment, self._sought)

    @cached_property
    def _shear(self) -> TrialCurve:
        return curve_of(self.points.shear, self._sought)

    @cached_property
    def _over_depth(self) -> TrialCurve:
        return TrialCurve(self.resistances.stress_per_shear(), self._sought)

    @cached_property
    def _deflection(self) -> TrialCurve:
        assert self.bending
        return curve_of(self.bending.deflection, self._sought, self.deflecting.with_stiffness)

    @cached_property
    def _stress_per_moment(self) -> dict[tuple[str, int], list[OfSymbol]]:
        fibres = self.resistances.in_bending
        return {
            (name, sign): [self._floats(fibre.per_unit / limit) for fibre in fibres_for(name, sign, fibres)]
            for name, limit in self.limits.of_bending.items()
            for sign in (1, -1)
        }

    def _share_used(self, name: str, trial: float, moment: Spot) -> float:
        shares = self._stress_per_moment[name, 1 if moment.value > 0 else -1]
        return abs(moment.value) * max(share(trial) for share in shares)

    def _critical_moment(self, name: str, trial: float) -> Spot:
        of_each_sign = (self._moment.greatest(trial, sign) for sign in (1, -1))
        return max(of_each_sign, key=partial(self._share_used, name, trial))

    def _bending_ratio(self, name: str, trial: float) -> float:
        return self._share_used(name, trial, self._critical_moment(name, trial))

    def _shear_ratio(self, allowable: Exact) -> OfSymbol:
        plane, limit = self.resistances.in_shear, self._floats(allowable)
        per_shear = (
            self._floats(plane.per_unit) if plane else lambda own: self._over_depth.greatest(own).value
        )
        return lambda trial: abs(self._shear.greatest(trial).value) * per_shear(trial) / limit(trial)

    def _deflection_ratio(self, allowable: Exact) -> OfSymbol:
        if standard := self.deflecting.standard_value:
            return self._floats(standard / allowable)
        limit = self._floats(allowable)
        return lambda trial: abs(self._deflection.greatest(trial).value) / limit(trial)

    @cached_property
    def _trials(self) -> Trials:
        limits = self.limits
        ratios: dict[str, OfSymbol] = {name: partial(self._bending_ratio, name) for name in limits.of_bending}
        if shear := limits.stresses.get("shear"):
            ratios["shear"] = self._shear_ratio(shear)
        if limits.deflection:
            ratios["deflection"] = self._deflection_ratio(limits.deflection)
        if any(bound.kind == "order" for bound in self._sought.bounds):
            raise UnsupportedError(
                f"the order of the places depends on {self._sought.symbol}; "
                "say where it lies, as in assume: [2 m < a < 4 m]",
                self._sought.place,
            )
        return Trials(self._sought, ratios)
