"""A parabolic axis: y = 4fx(L − x)/L² between level ends, with its crown at midspan."""

from ...algebra.units import NUMBER
from ...mechanics.curved.span import chord_of
from ...mechanics.curved.uniform import with_letters
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import by_formula, defined, in_letters
from ...mechanics.working.names import Names
from ...mechanics.working.roots import substitution
from ...trace.equations import FINEST, USUAL, Derivation, Line
from ...trace.formula import (
    POSITION,
    Alias,
    Applied,
    Formula,
    Name,
    Quantity,
    Root,
    added,
    bare,
    number,
    value_of,
)
from ...trace.rewriting import without_units
from ...trace.roles import HEIGHT
from ...trace.steps import Evaluate
from . import reasons
from .axis import Axis, Tangent, measured_from, plain_length, span_and_rise
from .problem import Arch
from .roles import PARABOLA_FACTOR, TANGENT_ANGLE


class Parabola(Axis):
    """Through any three points. It stands above its chord by k times its distances from the two ends."""

    def __init__(self, arch: Arch, names: Names) -> None:
        self.arch, self.order, self.names = arch, arch.order, names
        self.left, self.right = (end.at for end in arch.ends)
        self.chord = chord_of(arch)
        self.factor = self._factor()
        self.angle = names.angle(TANGENT_ANGLE)
        finding = self._finding_height()
        self.height, self.steps = finding.derivations[-1].outcome, [finding]

    def _finding_height(self) -> Evaluate:
        height = defined(self.names.of(HEIGHT), self.height_formula(POSITION), numbered=True)
        return Evaluate(self._about(reasons.Parabola), (self.factor, height))

    def _factor(self) -> Derivation:
        crown = self.arch.crown
        rise: Formula = plain_length(crown.y)
        if self.chord:
            rise -= self._chord_formula(plain_length(crown.x))
        to_ends = plain_length(crown.x - self.left.x) * plain_length(self.right.x - crown.x)
        return defined(self.names.of(PARABOLA_FACTOR), rise / to_ends)

    def _chord_formula(self, x: Quantity) -> Formula:
        """The height of the line between the ends."""
        left, right = self.left, self.right
        terms: list[Signed] = [(1, plain_length(left.y))] if left.y else []
        sign, step = self.order.magnitude(right.y - left.y)
        if step:
            slope = plain_length(step) / plain_length(right.x - left.x)
            terms.append((sign, slope * measured_from(plain_length(left.x), x, self.order)))
        return added(terms)

    def _about(self, reason: type[reasons.OfParabola]) -> reasons.OfParabola:
        return reason(factor=self.factor.outcome.name, has_chord=bool(self.chord), angle=self.angle)

    def height_formula(self, x: Quantity) -> Formula:
        from_left = measured_from(plain_length(self.left.x), x, self.order)
        above_chord = self.factor.outcome.bare * from_left * (plain_length(self.right.x) - x)
        return self._chord_formula(x) + above_chord if self.chord else above_chord

    def slope_formula(self, x: Quantity) -> Formula:
        slope = self.height.value.derivative()
        return bare(slope, NUMBER) if x.value.varies else substitution(slope, x.value, NUMBER, self.order)

    def _slope_in_letters(self) -> Formula:
        return Alias(Name("dy") / Name("dx"), self.height.value.derivative())

    def _tangent(self) -> Tangent:
        formula, angle = self.slope_formula(POSITION), self.angle
        slope = value_of(formula, {})
        secant = (slope**2 + 1).root()
        tangent = Applied("tan", angle, slope)
        cosine, sine = Applied("cos", angle, secant**-1), Applied("sin", angle, slope / secant)
        # In symbols there is no angle in degrees, so the forces at a section are found from these.
        depth = USUAL if slope.symbols - {"x"} else FINEST
        lines = (
            Line((tangent, self._slope_in_letters(), formula, bare(slope, NUMBER)), "define"),
            Line((cosine, 1 / Root(number(1) + tangent**2, 2, secant)), "define", depth=depth),
            Line((sine, tangent * cosine), "define", depth=depth),
        )
        working = Derivation(lines, uses=(self.height.name,))
        step = Evaluate(self._about(reasons.TangentOfParabola), (working,))
        return Tangent(angle, cosine, sine, (secant, secant**3), step)


class SymmetricParabola(Parabola):
    def __init__(self, arch: Arch, names: Names) -> None:
        self.L, self.f = span_and_rise(arch, names)
        super().__init__(arch, names)
        self.aside = (Evaluate(self._about(reasons.Parabola), (self.factor,)),)

    def _finding_height(self) -> Evaluate:
        height = by_formula(self.names.of(HEIGHT), self.height_formula(POSITION), numbered=True)
        return Evaluate(reasons.StandardParabola(given=with_letters([self.L, self.f])), (height,))

    def height_formula(self, x: Quantity) -> Formula:
        L, f, along = self.L, self.f, self._from_left_end(x)
        above_ends = 4 * f * along * (L - along) / L**2
        return without_units(plain_length(self.left.y) + above_ends if self.left.y else above_ends)

    def slope_formula(self, x: Quantity) -> Formula:
        L, f = self.L, self.f
        return without_units(4 * f * (L - 2 * self._from_left_end(x)) / L**2)

    def _slope_in_letters(self) -> Formula:
        return in_letters(self.slope_formula(POSITION))

    def _from_left_end(self, x: Quantity) -> Formula:
        return measured_from(plain_length(self.left.x), x, self.order)
