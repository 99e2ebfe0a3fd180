"""Bodies built by hand, which between them use all that a scene can hold."""

from fractions import Fraction

from tests.support.solving import simple, solved
from tutor.algebra.exact import Exact
from tutor.algebra.units import FORCE, LENGTH
from tutor.algebra.vectors import DOWN, RIGHT, UP, Direction, Point
from tutor.model.structure import Shape
from tutor.trace.body import Couple, Force, FreeBody
from tutor.trace.formula import Name, Quantity, angle
from tutor.trace.scene import Angle, Axes, Diameter, Distance, Mark, Rigidity, Scene

TRACE = solved(simple("4 m", {"force": "6 kN", "at": 1}))
PROBLEM = TRACE.problem


def exact(number):
    return Exact.of(Fraction(str(number)))


def at(x, y=0):
    return Point(exact(x), exact(y))


def metres(length):
    return Quantity(exact(length), LENGTH)


def load(size, direction, point):
    return Force(Quantity(exact(size), FORCE), direction, point, "load")


def marks(**points):
    return tuple(Mark(name, point) for name, point in points.items())


def rectangle(left, bottom, right, top):
    corners = at(left, bottom), at(right, bottom), at(right, top), at(left, top)
    return Shape("rectangle", corners, is_hole=False, place=PROBLEM.place)


def circle(radius, *, is_hole):
    return Shape("circle", (at(0),), is_hole, PROBLEM.place, exact(radius))


A, B, C, D, E = at(0), at(1.5, 2), at(3, 4), at(4.5, 2), at(6)
LOADED = at(2.1, 2.8)
RAFTER = Direction.at_angle(exact(30))

A_FRAME = FreeBody(
    (load(3.2, RIGHT, LOADED), load(7.5, DOWN, C)),
    Scene(
        bars=((A, C), (C, E)),
        ties=((B, D),),
        hinges=(C,),
        marks=marks(A=A, B=B, C=C, D=D, E=E),
        lengths=(Distance(B, LOADED, metres(1)), Distance(LOADED, C, metres(1.5)), Distance(C, E, metres(5))),
        dimensions=(Distance(A, E, metres(6)), Distance(A, at(0, 2), metres(2))),
        distances=(Distance(A, at(0, 4), metres(4)),),
        angles=(Angle(A, RIGHT, Direction.along(exact(3), exact(4)), angle(exact(53.13)), Name("θ")),),
        is_level=False,
    ),
)
COLUMN = FreeBody(
    (
        *(Force(Name("V", end), RIGHT, point, "joint") for end, point in (("AB", A), ("BA", at(0, 4)))),
        *(Couple(Name("M", end), 1, point, "joint") for end, point in (("AB", A), ("BA", at(0, 4)))),
        Force(Name("N", "AB"), UP, A, "joint"),
        Force(Name("N", "BA"), DOWN, at(0, 4), "joint"),
    ),
    Scene(
        bars=((A, at(0, 4)),),
        marks=marks(A=A, B=at(0, 4)),
        dimensions=(Distance(A, at(0, 4), metres(4)),),
        is_level=False,
    ),
)
STEPPED_BEAM = FreeBody(
    (load(5, DOWN, at(1)), load(8, DOWN, at(5))),
    Scene(
        bars=((A, E),),
        rigidities=(
            Rigidity(A, at(2.5), exact(2), Quantity(exact(2))),
            Rigidity(at(2.5), E, exact(1), Quantity(exact(1))),
        ),
    ),
)
JOINT = FreeBody(
    (
        load(4.5, DOWN, A),
        Force(Name("F", "AB"), RAFTER, A, "member"),
        Force(Name("F", "AC"), RIGHT, A, "member"),
    ),
    Scene(pins=(A,), marks=marks(A=A), axes=(Axes(A, RAFTER),), is_level=False, is_slender=True),
)
TEE = FreeBody(
    scene=Scene(
        regions=(rectangle(0, 15, 12, 17), rectangle(5.5, 0, 6.5, 15)),
        lengths=(
            Distance(at(0, 17), at(12, 17), metres(12)),
            Distance(at(12, 15), at(12, 17), metres(2)),
            Distance(at(5.5, 7), at(6.5, 7), metres(1)),
            Distance(at(5.5, 0), at(5.5, 15), metres(15)),
        ),
        is_level=False,
    )
)
PIPE = FreeBody(
    scene=Scene(
        regions=(circle(2.25, is_hole=False), circle(2, is_hole=True)),
        diameters=(Diameter(A, exact(2.25), metres(4.5)), Diameter(A, exact(2), metres(4), name=Name("d"))),
        is_level=False,
    )
)
PLATE = FreeBody(
    (load(6, DOWN, C), load(2, RAFTER, E)),
    Scene(outline=(A, E, C), marks=marks(A=A), dimensions=(Distance(A, E, metres(6)),), is_level=False),
)
BODIES = {
    "a-frame": A_FRAME,
    "column": COLUMN,
    "stepped-beam": STEPPED_BEAM,
    "joint": JOINT,
    "tee": TEE,
    "pipe": PIPE,
    "plate": PLATE,
}
