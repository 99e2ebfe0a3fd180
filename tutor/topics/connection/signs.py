"""Books differ over signs, so some results may have either. That must not let a false line pass."""

from collections.abc import Iterator
from math import isclose

from ...practice.formulas.quantities import Meaning
from ...practice.judging.judgement import Judgement
from ...practice.judging.variables import Variable
from ...practice.mistakes.findings import Finding
from ...practice.reading.terms import Side
from ...trace.roles import Role
from . import roles
from .book import ConnectionBook

_ROUNDING = 0.03


def _parts_of_force(sharing: roles.Sharing) -> tuple[Role, ...]:
    return sharing.direct, sharing.direct_component, sharing.torsional_component


def may_change_sign(variable: Variable, book: ConnectionBook) -> bool:
    """A moment may be positive either way, and a force may be that on the plate and not that on the bolt.

    A component of the load or of a radius may only be given by its size.
    """
    if variable.role in (roles.LOAD_COMPONENT, roles.OFFSET):
        return book.sheet.order.sign(variable.value) != 1
    sharing = book.roles
    either_way = (roles.TWISTING_MOMENT, sharing.per_radius, sharing.component, *_parts_of_force(sharing))
    is_stress_along_an_axis = variable.role is roles.PART_OF_STRESS and variable.name.subscript.endswith(
        ("x", "y")
    )
    return variable.role in either_way or is_stress_along_an_axis


def by_its_size(meaning: Meaning, book: ConnectionBook) -> Variable | None:
    """None unless it is a negative component."""
    if not (isinstance(meaning, Variable) and may_change_sign(meaning, book)):
        return None
    is_negative = book.sheet.order.sign(meaning.value) == -1
    return book.quantities.define(meaning.name, -meaning.value) if is_negative else None


def is_force_on_plate(judged: Judgement, book: ConnectionBook) -> bool:
    """Whether a component is given the other way, by a word or by a minus."""
    components = (book.roles.component, book.roles.direct_component, book.roles.torsional_component)
    size = book.sheet.size
    return any(
        first.lone and first.lone.role in components and (last.has_sense or size(last.value) < 0)
        for first, *_, last in (sides for sides in judged.statements if len(sides) > 1)
        if size(first.value) * size(last.value) < 0 and not last.mentioned
    )


def faults_of_sign(judged: Judgement, book: ConnectionBook) -> Iterator[Finding]:
    """In a line that has passed."""
    size = book.sheet.size
    for first, *others in judged.statements:
        if not (first.lone and others):
            continue
        last = others[-1]
        if last.has_sense and not last.mentioned and size(last.value) * size(first.value) < 0:
            if first.lone.role is roles.TWISTING_MOMENT:
                yield Finding("wrong-turn")
            elif first.lone.role is roles.LOAD_COMPONENT:
                yield Finding("wrong-turn", wording="wrong_way")
        for side in others:
            is_right_size = isclose(abs(size(side.value)), abs(size(first.value)), rel_tol=_ROUNDING)
            if first.value and not is_right_size and _has_parts_of_one_sign(side, book):
                yield Finding("term-sign")


def _has_parts_of_one_sign(side: Side, book: ConnectionBook) -> bool:
    """Those add up in the same way whether they stand for their sizes or have their signs."""
    parts = {variable for variable in side.mentioned if variable.role in _parts_of_force(book.roles)}
    return len(parts) > 1 and len({book.sheet.order.sign(part.value) for part in parts}) == 1
