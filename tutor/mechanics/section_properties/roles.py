"""The properties of a cross-section."""

from ...algebra.units import AREA, FIRST_MOMENT, LENGTH, SECOND_MOMENT
from ...trace.roles import Role

SECTION_AREA = Role("area", "A", AREA, other_names=("area",))
CENTROID_X = Role("x of the centroid", "x", LENGTH, "C", other_names=("xbar", "xG"), called=("centroid",))
CENTROID_Y = Role("y of the centroid", "y", LENGTH, "C", other_names=("ybar", "yG"), called=("centroid",))
SECOND_MOMENT_X = Role(
    "second moment about the x axis",
    "I",
    SECOND_MOMENT,
    "x",
    other_names=("Ixx", "I"),
    called=("second moment",),
)
SECOND_MOMENT_Y = Role(
    "second moment about the y axis", "I", SECOND_MOMENT, "y", other_names=("Iyy",), called=("second moment",)
)
PRODUCT_OF_INERTIA = Role("product of inertia", "I", SECOND_MOMENT, "xy")
FIBRE_DISTANCE = Role("distance to an extreme fibre", "c", LENGTH)
SECTION_MODULUS = Role("section modulus", "S", FIRST_MOMENT)

PART_AREA = Role("area of one part", "A", AREA)
PART_CENTROID_X = Role("x of one part's centroid", "x", LENGTH)
PART_CENTROID_Y = Role("y of one part's centroid", "y", LENGTH)
PART_SECOND_MOMENT = Role(
    "second moment of one part about its own centroid", "Ī", SECOND_MOMENT, other_names=("I{}",)
)
PART_PRODUCT = Role(
    "product of inertia of one part about its own centroid", "Ī", SECOND_MOMENT, other_names=("I{}",)
)

# What is read from the figure.
PART_WIDTH = Role("width of one part", "b", LENGTH)
PART_HEIGHT = Role("height of one part", "h", LENGTH)
PART_DIAMETER = Role("diameter of one part", "d", LENGTH)
PART_RADIUS = Role("radius of one part", "R", LENGTH)
OUTER_WIDTH = Role("outer width", "B", LENGTH)
OUTER_HEIGHT = Role("outer height", "H", LENGTH)
OUTER_DIAMETER = Role("outer diameter", "D", LENGTH)
FIBRE_X = Role("x of an extreme fibre", "x", LENGTH)
FIBRE_Y = Role("y of an extreme fibre", "y", LENGTH)
