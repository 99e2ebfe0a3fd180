"""Working that holds the symbol, written so that no line mixes units."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ...algebra.units import LENGTH
from ...trace.equations import Derivation
from ...trace.formula import Alias, Formula, Name, Quantity, Typed
from ...trace.rewriting import in_symbols, names_within, with_values_changed, without_units
from ...trace.steps import Evaluate, Solve, Step
from ..working.converting import to_own_units
from .sized import Sized, values_in


def with_plain_units(step: Step, sized: Sized, in_letters: Collection[Name]) -> Step:
    """A result that goes into the symbol's own formula stays `in_letters`. Others take the problem's units.

    As it stands, (100 mm)h³/12 would come to 0.00833h³, since that h is in metres.
    """
    if not (isinstance(step, Evaluate | Solve) and _is_by_formula(step)):
        return step
    derivations = tuple(_rewritten(derivation, sized, in_letters) for derivation in step.derivations)
    if derivations == step.derivations:
        return step
    if not in_letters:
        derivations = tuple(working for working in derivations if not _only_converts(working))
    return replace(step, derivations=derivations)


def _is_by_formula(step: Evaluate | Solve) -> bool:
    """An equation that was solved in letters has given a formula too."""
    lines = (line for derivation in step.derivations for line in derivation.lines)
    return isinstance(step, Evaluate) or all(line.reason == "define" for line in lines)


def _only_converts(derivation: Derivation) -> bool:
    sides = [side for line in derivation.lines for side in line.sides[1:]]
    return not derivation.result and all(isinstance(side, Quantity) for side in sides)


def _rewritten(derivation: Derivation, sized: Sized, in_letters: Collection[Name]) -> Derivation:
    result = derivation.result
    if not (result and derivation.lines and sized.is_in(result.value)):
        return derivation
    sides = [side for line in derivation.lines for side in line.sides[1:]]
    if result.name in in_letters and isinstance(sides[0], Alias):
        used = (name for side in sides for name in names_within(side))
        form = _with_own_letter(sides[1], sized) if len(sides) > 1 else None
        return replace(derivation, lines=(), result=replace(result, form=form or sides[0].shown)).using(*used)
    return _in_own_units(derivation, [value for side in sides for value in _numbers_in(side)])


def _with_own_letter(formula: Formula, sized: Sized) -> Formula | None:
    """A depth that the problem calls d is not the h of the usual formula. None if it has no such size."""

    def is_itself(value: Quantity | Typed) -> bool:
        return isinstance(value, Quantity) and value.value == sized.value and value.dimension == LENGTH

    if not any(map(is_itself, values_in(formula))):
        return None
    return in_symbols(with_values_changed(formula, lambda value: sized.letter if is_itself(value) else value))


def _in_own_units(derivation: Derivation, data: Sequence[Quantity]) -> Derivation:
    if not any(value.unit and value.unit.size != 1 for value in data):
        return derivation
    lines = (replace(line, sides=tuple(map(without_units, line.sides))) for line in derivation.lines)
    return replace(derivation, lines=(*to_own_units(data), *lines))


def _numbers_in(formula: Formula) -> Iterator[Quantity]:
    return (value for value in values_in(formula) if not value.value.symbols)
