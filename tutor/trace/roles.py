"""What a quantity is. A role that only one topic has is declared beside that topic."""

from dataclasses import dataclass
from typing import Literal

from ..algebra.units import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, Dimension
from ..algebra.vectors import RIGHT, UP, Direction

COUNTER_CLOCKWISE = 1
# "as drawn" is the way of its arrow on the free body, and "across" a quarter turn from the member.
AssumedSense = Direction | int | Literal["tension", "compression", "sagging", "across", "as drawn"] | None


@dataclass(frozen=True, eq=False)
class Role:
    """`letter` and `subscript` are how we print it, and `sense` is what a positive value means.

    `other_names` are how books write it, with {} for its subscript.
    Where its dimension differs from case to case, that is None and `may_have` lists the cases.
    A role that is the `extreme_of` another is its greatest value.
    `find` may ask for it by its `meaning`, or by what else it is `called`.
    """

    meaning: str
    letter: str
    dimension: Dimension | None
    subscript: str = ""
    sense: AssumedSense = None
    other_names: tuple[str, ...] = ()
    is_unit_written: bool = True
    may_have: tuple[Dimension, ...] = ()
    extreme_of: "Role | None" = None
    called: tuple[str, ...] = ()

    @property
    def family(self) -> "Role":
        return self.extreme_of or self

    @property
    def written_dimension(self) -> Dimension:
        return self.dimension if self.dimension is not None and self.is_unit_written else NUMBER


LETTER = Role("a letter in a sentence or a heading", "", None)
POSITION_FOUND = Role("a position along the member", "x", LENGTH)
INCLINATION = Role("an angle with the horizontal", "θ", ANGLE, sense=COUNTER_CLOCKWISE)

REACTION = Role("reaction", "R", FORCE, sense="as drawn")
REACTION_COUPLE = Role("reaction couple", "M", MOMENT, sense=COUNTER_CLOCKWISE)
THRUST = Role("horizontal thrust", "H", FORCE, sense="as drawn", other_names=("thrust", "T0", "FH", "Tx"))
PIN_FORCE = Role("force at a pin", "F", FORCE, sense="as drawn", other_names=("{}", "R{}"))
AXIAL_FORCE = Role("force in a two-force member", "F", FORCE, sense="tension")

CUT_FORCE = Role("force at a hinge or a cut point", "F", FORCE, sense="as drawn")
FORCE_MAGNITUDE = Role("magnitude of a force", "F", FORCE)
FORCE_ANGLE = Role("direction of a force", "θ", ANGLE, sense=COUNTER_CLOCKWISE, other_names=("angle",))
MEMBER_LENGTH = Role("length of a member", "L", LENGTH)

LOAD_RESULTANT = Role("resultant of a distributed load", "F", FORCE)
LOAD_MOMENT = Role("first moment of a distributed load", "C", MOMENT)
LOAD_POSITION = Role("position of a resultant", "x", LENGTH)
MOMENT_ARM = Role("moment arm of a resultant about the cut", "d", LENGTH)
LOAD_INTENSITY = Role("intensity of a load at the cut", "w", INTENSITY)
LOAD_SLOPE = Role("slope of a linear load", "k", Dimension(1, -2))

SHEAR_FORCE = Role("shear force", "V", FORCE, sense="across", other_names=("V", "Vx", "shear", "SF"))
BENDING_MOMENT = Role("bending moment", "M", MOMENT, sense="sagging", other_names=("M", "Mx", "moment", "BM"))
NORMAL_FORCE = Role("normal force", "N", FORCE, sense="tension", other_names=("N", "Nx", "axial"))
INTERNAL_FORCES = {role.letter: role for role in (SHEAR_FORCE, BENDING_MOMENT, NORMAL_FORCE)}
GREATEST_SHEAR = Role("greatest shear force", "V", FORCE, "max", "across", extreme_of=SHEAR_FORCE)
GREATEST_MOMENT = Role("greatest bending moment", "M", MOMENT, "max", "sagging", extreme_of=BENDING_MOMENT)
GREATEST_NORMAL = Role("greatest normal force", "N", FORCE, "max", "tension", extreme_of=NORMAL_FORCE)
GREATEST_SAGGING = Role("greatest sagging moment", "M", MOMENT, "sag", "sagging", extreme_of=BENDING_MOMENT)
GREATEST_HOGGING = Role("greatest hogging moment", "M", MOMENT, "hog", "sagging", extreme_of=BENDING_MOMENT)
TRIANGLE_BASE = Role("base of a triangle in a diagram", "b", LENGTH)
HEIGHT = Role("height of a curve", "y", LENGTH)

SLOPE = Role("slope, in radians", "θ", NUMBER, sense=COUNTER_CLOCKWISE, other_names=("slope",))
ROTATION = Role("rotation, in radians", "θ", NUMBER, sense=COUNTER_CLOCKWISE)
DEFLECTION = Role("deflection", "v", LENGTH, sense="across", other_names=("y", "deflection", "δ"))
GREATEST_DEFLECTION = Role(
    "greatest deflection", "v", LENGTH, "max", "across", ("ymax", "δmax", "Δmax"), extreme_of=DEFLECTION
)
HORIZONTAL_MOVEMENT = Role("horizontal displacement", "u", LENGTH, sense=RIGHT)
VERTICAL_MOVEMENT = Role("vertical displacement", "w", LENGTH, sense=UP)
END_SHEAR = Role("shear force on a member's end", "Q", FORCE, sense="across")
END_MOMENT = Role("moment on a member's end", "M", MOMENT, sense=COUNTER_CLOCKWISE)
FIXED_END_MOMENT = Role(
    "fixed-end moment", "FEM", MOMENT, sense=COUNTER_CLOCKWISE, other_names=("F{}", "MF{}")
)
# A displacement or rotation, perhaps per unit of a force or couple.
OF_DISPLACEMENTS = tuple(Dimension(force, length) for force in (-1, 0) for length in range(-1, 4))


GAP = Role("gap that a release opens", "δ", None, may_have=OF_DISPLACEMENTS)
SETTLEMENT_GAP = Role("gap that settlement opens", "Δ", None, may_have=OF_DISPLACEMENTS)
INTEGRATION_CONSTANT = Role("constant of integration", "C", None, may_have=(Dimension(1, 2), Dimension(1, 3)))
