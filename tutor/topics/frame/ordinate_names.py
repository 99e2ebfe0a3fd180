"""Calling a diagram's ordinates by the points where they are: M_B for M(0), and V_K− for V(2 m⁻)."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ...model.structure import Member
from ...trace.equations import Derivation
from ...trace.formula import Alias, Formula, Name, Product, Quantity, Ratio, Sum
from ...trace.roles import BENDING_MOMENT
from ...trace.steps import Check, Step, Working
from .bodies import FreeBodies
from .connectivity import END, START, MemberEnd
from .roles import AT_A_POINT


def by_its_point(ordinate: Name, member: Member, bodies: FreeBodies) -> Name | None:
    """None where its place has no letter. N and V on an end are named for the member too, as V_BC is."""
    assert isinstance(ordinate.argument, Quantity)
    x, names, role = ordinate.argument.value, bodies.names, AT_A_POINT[ordinate.role.letter]
    if label := bodies.loading.letters.get((member, x)):
        side = {-1: "−", 0: "", 1: "+"}[ordinate.side]
        return names.of(role, label, subscript=label + side)
    if x and x != member.length:
        return None
    near, far = (member.end, member.start) if x else (member.start, member.end)
    if ordinate.role is not BENDING_MOMENT:
        return names.of(role, near, far)
    plain = names.of(role, near)
    rigid_joint = bodies.connectivity.rigid_joint(MemberEnd(member, END if x else START))
    ends = len(bodies.connectivity.ends_at(rigid_joint))
    is_shared = ends > 2 or (ends > 1 and bool(bodies.connectivity.applied_couple(rigid_joint)))
    if is_shared or names.is_ambiguous(plain):
        return names.of(role, near, subscript=f"{near},{member.start}{member.end}")
    return plain


def renamed(steps: Iterable[Step], new_names: Mapping[Name, Name]) -> list[Step]:
    def in_derivation(derivation: Derivation) -> Derivation:
        lines = tuple(
            replace(line, sides=tuple(_in_formula(side, new_names) for side in line.sides))
            for line in derivation.lines
        )
        result = derivation.result
        if result and result.name in new_names:
            result = replace(result, name=new_names[result.name])
        uses = tuple(new_names.get(name, name) for name in derivation.uses)
        return replace(derivation, lines=lines, result=result, uses=uses)

    return [
        replace(step, derivations=tuple(map(in_derivation, step.derivations)))
        if isinstance(step, Working | Check)
        else step
        for step in steps
    ]


def _in_formula(formula: Formula, new_names: Mapping[Name, Name]) -> Formula:
    match formula:
        case Name():
            return new_names.get(formula, formula)
        case Quantity() if formula.symbol:
            return replace(formula, symbol=_in_formula(formula.symbol, new_names))
        case Alias():
            return replace(formula, shown=_in_formula(formula.shown, new_names))
        case Sum():
            return Sum(tuple((sign, _in_formula(term, new_names)) for sign, term in formula.terms))
        case Product():
            return Product(tuple(_in_formula(factor, new_names) for factor in formula.factors))
        case Ratio():
            return Ratio(_in_formula(formula.top, new_names), _in_formula(formula.bottom, new_names))
    return formula
