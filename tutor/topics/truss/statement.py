"""The data that a truss's statement gives, since its figure does not."""

from collections.abc import Iterator

from ...algebra.exact import Exact
from ...algebra.units import AREA, FORCE
from ...algebra.vectors import DOWN
from ...mechanics.section_properties.parts import as_modulus, measured
from ...model.structure import Member, PointLoad
from ...trace.formula import Quantity, Typed
from . import reasons
from .problem import Truss


def statement_of(truss: Truss, method: str) -> reasons.TrussStatement:
    """Stiffness is part of the problem only where statics is not enough."""
    stiffnesses = list(_stiffnesses(truss)) if method == "force" else []
    return reasons.TrussStatement(method=method, masses=list(_masses(truss)), stiffnesses=stiffnesses)


def _masses(truss: Truss) -> Iterator[reasons.GivenMass]:
    masses = {given.value: given for given in truss.conversions if given.is_mass}
    for weight, mass in masses.items():
        joints = [
            given.joint
            for given in truss.loads
            if isinstance(given.load, PointLoad) and (given.load.size, given.load.direction) == (weight, DOWN)
        ]
        if joints:
            yield reasons.GivenMass(Typed(mass.typed, weight), list(dict.fromkeys(joints)))


def _stiffnesses(truss: Truss) -> Iterator[reasons.GivenStiffness]:
    """Each EA, as E and A if it was given so."""
    alike: dict[Exact, list[Member]] = {}
    for member in truss.members:
        if member.axial:
            alike.setdefault(member.axial, []).append(member)
    products = {factors.modulus * factors.of_section: factors for factors in truss.products}
    for value, members in alike.items():
        data = [("EA", Quantity(value, FORCE))]
        if factors := products.get(value):
            data = [
                ("E", as_modulus(truss, factors.modulus)),
                ("A", measured(truss, factors.of_section, AREA)),
            ]
        yield reasons.GivenStiffness(data, members if len(alike) > 1 else [])
