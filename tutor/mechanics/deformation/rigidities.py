"""The EI and EA of members, multiplied out from the E, I and A that were given."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.units import AREA, SECOND_MOMENT
from ...model.problem import Problem
from ...model.stiffness import Factors
from ...model.structure import Member
from ...trace.equations import Derivation
from ...trace.formula import Quantity, name_for
from ...trace.steps import Evaluate, Step
from ..section_properties.parts import as_modulus, measured
from ..working.defining import defined
from .reasons import Rigidities, RigiditiesOfStated
from .roles import AXIAL_STIFFNESS, BENDING_STIFFNESS


def rigidity_steps(problem: Problem, members: Sequence[Member], products: Sequence[Factors]) -> list[Step]:
    """Where members differ, each product is named for the first member that has it."""
    working = tuple(_multiplied(problem, members, factors) for factors in products)
    reason = RigiditiesOfStated if problem.is_described else Rigidities
    return [Evaluate(reason(keys={factors.key for factors in products}), working)] if working else []


def _multiplied(problem: Problem, members: Sequence[Member], factors: Factors) -> Derivation:
    is_bending, value = factors.key == "EI", factors.modulus * factors.of_section
    own = {member: member.bending if is_bending else member.axial for member in members}
    name = name_for(BENDING_STIFFNESS if is_bending else AXIAL_STIFFNESS)
    first = next((member for member in members if own[member] == value), None)
    if first and set(own.values()) != {value}:
        name = replace(name, subscript=first.start + first.end)
    modulus = as_modulus(problem, factors.modulus)
    of_section = measured(problem, factors.of_section, SECOND_MOMENT if is_bending else AREA)
    units = problem.notation.units
    # Inches must become feet, which takes a line of its own. Metric units only move the point.
    if is_bending and units.length in ("ft", "yd"):
        return defined(
            name, modulus * of_section, Quantity(value, name.dimension, units.for_stresses(name.dimension))
        )
    return defined(name, modulus * of_section)
