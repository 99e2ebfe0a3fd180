"""A beam as exact, checked data."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from ...algebra.exact import Exact
from ...model.problem import Conversion, Method, Problem
from ...model.structure import Load, Shape, Support
from .limits.given import BeamLimits


@dataclass(frozen=True)
class OwnWeight:
    """A beam's weight per length, where it was given for the whole or per volume."""

    intensity: Exact
    whole: Exact | None = None
    density: Conversion | None = None


@dataclass(frozen=True)
class Rigidity:
    """EI over part of a beam."""

    start: Exact
    end: Exact
    value: Exact


@dataclass(frozen=True)
class Beam(Problem):
    """`stations` are the ends and every point where something acts or changes, from left to right.

    One that `is_stiffened_by_section` takes the I in its EI from its `cross_section`.
    `typed_springs` hold, by their x, the stiffnesses that were given in other units.
    `keep` is the part of each cut that the file asks for, if it does.
    It has `limits` unless its allowables only go with finding the stresses.
    """

    states_allowables: ClassVar[bool] = True

    length: Exact
    supports: tuple[Support, ...]
    typed_springs: Mapping[Exact, str]
    hinges: tuple[Exact, ...]
    loads: tuple[Load, ...]
    stations: tuple[Exact, ...]
    method: Method
    keep: str
    rigidities: tuple[Rigidity, ...]
    has_stiffness: bool
    modulus: Exact | None
    cross_section: tuple[Shape, ...]
    is_stiffened_by_section: bool
    allowable: Mapping[str, Exact]
    points: Mapping[str, Exact]
    own_weight: OwnWeight | None
    limits: BeamLimits | None = None
