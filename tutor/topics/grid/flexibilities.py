"""One unknown force between two beams, as the tutor takes it: their flexibilities, and the usual slips."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.exact import ONE, ZERO, Exact, total
from ...algebra.units import LENGTH, Shown
from ...algebra.vectors import DOWN
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.worksheet import unit_for
from ...practice.formulas.declaring import Mistake, marked, result
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, Formula, Name, Power, Product, Quantity, Ratio, added, value_of
from ...trace.steps import Evaluate
from . import reasons
from .bending import Bending, DeflectionTerm, in_letters, with_numbers
from .problem import Contact
from .roles import FLEXIBILITY, UNAIDED_DEFLECTION
from .sharing import Sharing

SHARED_EQUALLY = Mistake("shared-equally")
LONGER_TAKES_MORE = Mistake("longer-takes-more")
SPAN_NOT_CUBED = Mistake("span-not-cubed", ("wrong-power",))
STIFFNESS_IGNORED = Mistake("stiffness-ignored", ("factor-left-out",))
TAKEN_AS_RIGID = Mistake("supporting-beam-taken-as-rigid")
WRONG_CASE = Mistake("wrong-standard-case", ("wrong-formula",))
# The divisors of PL³/EI for a cantilever, a simple span and a span with fixed ends.
_DIVISORS = (3, 48, 192)


class Spring(NamedTuple):
    """A beam at the crossing. It deflects by any `unaided` amount, and by `flexibility` times its `share`."""

    contact: Contact
    share: Variable
    flexibility: Variable
    unaided: Variable | None
    span: Exact
    rigidity: Exact


@dataclass(frozen=True, eq=False)
class TwoSprings:
    """`load` is that on their joint."""

    first: Spring
    second: Spring
    load: Exact

    @property
    def both(self) -> tuple[Spring, Spring]:
        return self.first, self.second

    def slips(self) -> Iterator[tuple[Mistake, Exact, Exact]]:
        """The two flexibilities, as each mistake takes them."""
        first, second = (spring.flexibility.value for spring in self.both)
        are_alike = self.first.rigidity == self.second.rigidity
        if not are_alike:
            yield STIFFNESS_IGNORED, first * self.first.rigidity / self.second.rigidity, second
            yield STIFFNESS_IGNORED, first, second * self.second.rigidity / self.first.rigidity
        if self.first.unaided and not self.second.unaided:
            yield TAKEN_AS_RIGID, first, ZERO
        if self.second.unaided and not self.first.unaided:
            yield TAKEN_AS_RIGID, ZERO, second
        if self.first.unaided or self.second.unaided:
            return
        yield SHARED_EQUALLY, ONE, ONE
        if self.first.span == self.second.span:
            return
        ratio = self.first.span / self.second.span
        for power in (2, 1):
            yield SPAN_NOT_CUBED, first / ratio**power, second
        for power in (6, 4):
            yield LONGER_TAKES_MORE, first / ratio**power, second

    def wrong_shares(self, variable: Variable, own_loads: Exact) -> Iterator[tuple[str, Exact]]:
        """`own_loads` are those on the first beam, less those on the second."""
        gap = _value(self.first.unaided) - _value(self.second.unaided)
        by_mistake = [(mistake, (gap + f * self.load) / (f + g)) for mistake, f, g in self.slips()]
        if own_loads:
            by_mistake.append((SHARED_EQUALLY, (self.load + own_loads) / 2))
        for mistake, second_takes in by_mistake:
            value = second_takes if variable is self.second.share else self.load - second_takes
            if variable in (self.first.share, self.second.share) and value != variable.value:
                yield mistake.id, value

    def condition(self) -> Formula:
        """The one deflection less the other."""

        def gap(first: Formula, second: Formula) -> Formula:
            terms: list[Signed] = [
                (1, first * result(self.first.share)),
                (-1, second * result(self.second.share)),
            ]
            for sign, spring in zip((1, -1), self.both, strict=True):
                terms += [(sign, result(spring.unaided))] if spring.unaided else []
            return added(terms)

        right = gap(result(self.first.flexibility), result(self.second.flexibility))
        rivals = [(mistake, gap(Quantity(f), Quantity(g))) for mistake, f, g in self.slips()]
        return marked(right, instead=rivals)


def _value(variable: Variable | None) -> Exact:
    return variable.value if variable else ZERO


def two_springs(sharing: Sharing, lesson: Lesson) -> TwoSprings | None:
    """None unless one condition, between two beams on supports of their own, settles the whole grid."""
    model = sharing.model
    if len(sharing.matches) != 1 or sharing.tilts or len(model.crossings) != 1:
        return None
    (match,) = sharing.matches
    if not match.other or len(model.grid.beams_at[match.contact.joint]) != 2:
        return None
    first, second = (_spring(sharing, lesson, contact) for contact in (match.contact, match.other))
    return TwoSprings(first, second, model.grid.joint_loads.get(match.contact.joint, ZERO))


def _spring(sharing: Sharing, lesson: Lesson, contact: Contact) -> Spring:
    model, beam = sharing.model, contact.beam
    share, units = model.shares[contact], model.grid.notation.units
    rigidity, seating = model.written_rigidity(beam, keeps_letters=False), model.seatings[beam]
    named = Bending(model, contact, rigidity, {}).terms()
    per_unit = Bending(model, contact, rigidity, {share: Quantity(ONE)}).terms()
    of_share = [term for term, own in zip(per_unit, named, strict=True) if own.unknown]
    of_loads = [term for term in named if not term.unknown]
    letters = beam.letters
    per_force = Shown(f"{units.length}/{units.force}", ONE) if units.length and units.force else None
    flexibility = _variable(model.names.of(FLEXIBILITY, subscript=letters), of_share, per_force)
    unaided = None
    if total(term.part[0] for term in of_loads):
        name = model.names.of(
            UNAIDED_DEFLECTION, subscript="0" if _is_only_loaded(sharing) else f"0,{letters}"
        )
        unaided = _variable(name, of_loads, unit_for(model.grid, LENGTH))
    span = model.grid.order.magnitude(beam.joints[seating.last] - beam.joints[seating.first])[1]
    return Spring(contact, lesson.by_name[share], flexibility, unaided, span, model.grid.rigidities[beam])


def _is_only_loaded(sharing: Sharing) -> bool:
    grid = sharing.model.grid
    return sum(bool(grid.forces[beam] or grid.lines[beam]) for beam in grid.beams) == 1


def _variable(name: Name, terms: Sequence[DeflectionTerm], unit: Shown | None) -> Variable:
    formula = with_numbers(terms)
    value = value_of(formula, {})
    sense = DOWN if name.role is UNAIDED_DEFLECTION else None
    line = Line((name, Alias(in_letters(terms), value), formula), "define")
    derivation = Derivation((line,), Result(name, value, sense, unit=None if value.symbols else unit))
    return Variable(name, value, sense, Evaluate(reasons.OneBeamAlone(), (derivation,)), derivation)


def book_formula(flexibility: Variable) -> Iterator[Formula]:
    """L³/48EI or its like, with the slips that are made in it."""
    formula = flexibility.definition
    if not (
        isinstance(formula, Ratio)
        and isinstance(formula.top, Product)
        and isinstance(formula.bottom, Product)
    ):
        return
    cube, (divisor, *rigidity) = formula.top.factors[-1], formula.bottom.factors
    if len(formula.top.factors) != 2 or not isinstance(cube, Power) or cube.exponent != 3:
        return
    span = marked(cube, instead=[(SPAN_NOT_CUBED, cube.base), (SPAN_NOT_CUBED, replace(cube, exponent=2))])
    others = [Exact.of(other) for other in _DIVISORS if value_of(divisor, {}) != other]
    yield span / Product(
        (marked(divisor, instead=[(WRONG_CASE, Quantity(other)) for other in others]), *rigidity)
    )
