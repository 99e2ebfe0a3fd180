"""What books call the forces of a system, their components and moments, and their resultant."""

from collections.abc import Iterator
from functools import partial

from ...algebra.exact import ZERO, Exact
from ...algebra.triangles import arctangent
from ...algebra.units import ANGLE, FORCE, MOMENT
from ...algebra.vectors import DOWN, RIGHT, UP, Point
from ...model.plane_forces import PlaneForce
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Spelling, Variable, key_of
from ...practice.naming.lettering import typed_label
from ...practice.naming.loads import GivenLetters
from ...practice.naming.meanings import Trust, filled, spelt
from ...practice.naming.members import acute_angle
from ...trace.formula import Name, name_for
from ...trace.roles import COUNTER_CLOCKWISE, INCLINATION, Role
from .problem import ForceSystem
from .roles import COMPONENT, RESULTANT, RESULTANT_ANGLE

_MOMENT_OF_FORCE = Role("moment of one force", "M", MOMENT, sense=COUNTER_CLOCKWISE)
_BEARING = Role("bearing of the resultant", "β", ANGLE)
_OF_PARTS = {
    "x": (
        "ΣFx",
        "ΣH",
        "ΣX",
        "ΣFh",
        "ΣFH",
        "RH",
        "Rh",
        "FRx",
        "Fnetx",
        "H",
        "X",
        "sum horizontal",
        "sum horizontal forces",
        "horizontal resultant",
        "x resultant",
    ),
    "y": (
        "ΣFy",
        "ΣV",
        "ΣY",
        "ΣFv",
        "ΣFV",
        "RV",
        "Rv",
        "FRy",
        "Fnety",
        "V",
        "Y",
        "sum vertical",
        "sum vertical forces",
        "vertical resultant",
        "y resultant",
    ),
}
_OF_SIZE = ("FR", "Fnet", "Fres", "Rres", "resultant", "resultant force", "net force", "equilibrant")
_OF_ANGLE = ("θR", "direction", "direction resultant", "angle resultant", "direction resultant force")
_OF_MOMENT = (
    "MR",
    "MRO",
    "ΣMO",
    "ΣM",
    "M0",
    "Mo",
    "M",
    "moment about O",
    "resultant moment",
    "moment about origin",
)
_OF_COMPONENT = {
    "x": ("{}x", "{}h", "{}H", "x {}", "horizontal {}"),
    "y": ("{}y", "{}v", "{}V", "y {}", "vertical {}"),
}


def _weights(system: ForceSystem) -> list[Exact]:
    """Those of the masses, or else the given forces that point down."""
    of_masses = [force.mass.value for force in system.forces if force.mass]
    return of_masses or [force.size for force in system.forces if force.size and force.direction == DOWN]


def forces_givens(system: ForceSystem) -> Iterator[GivenLetters]:
    """A lone force is F at θ, and two are P and Q with θ between them."""
    forces = system.forces
    yield GivenLetters(["mg"], _weights(system), FORCE)
    sizes = [force.size for force in forces if force.size]
    if len(sizes) != len(forces) or len(forces) > 2:
        return
    for letters, size in zip((("F", "P"), ("Q",)), sizes, strict=False):
        yield GivenLetters(letters if len(forces) == 1 else letters[-1:], [size], FORCE)
    angles = [force.direction.degrees for force in forces if force.direction]
    if len(angles) == len(forces) and all(angle is not None and not angle.symbols for angle in angles):
        first, *others = (angle or ZERO for angle in angles)
        between = system.order.magnitude(first - others[0])[1] if others else first
        yield GivenLetters(["θ"], [between], ANGLE, Trust.WITHIN)


class ForceNames:
    def __init__(self, lesson: Lesson, system: ForceSystem) -> None:
        self.lesson, self.system, self.order = lesson, system, system.order
        self.answers = lesson.trace.answers.get("forces", {})
        self.by_key = {key_of(variable.name): variable for variable in lesson.variables}

    def spellings(self) -> Iterator[Spelling]:
        if not self.answers:
            return
        if self.lesson.resultant:
            yield from self._of_resultant()
        for number, force in enumerate(self.system.forces, 1):
            yield from self._of_force(force, number)
        if self.system.is_located and self.lesson.resultant:
            yield from self._of_moments()

    def _of_resultant(self) -> Iterator[Spelling]:
        parts = self.lesson.resultant
        for axis, keys in _OF_PARTS.items():
            yield from spelt(keys, parts.get(axis))
        yield from spelt(
            _OF_SIZE, next((size for size in self.lesson.with_role(RESULTANT) if not size.name.axis), None)
        )
        yield from spelt(_OF_MOMENT, parts.get("moment"))
        angle = next(iter(self.lesson.with_role(RESULTANT_ANGLE)), None)
        yield from spelt(_OF_ANGLE, angle)
        if angle and {"x", "y"} <= parts.keys():
            # These letters have no fixed meaning, so a sketch may put them against either axis.
            yield from spelt(("α", "φ", "β"), partial(self._reference_angles, angle), Trust.ALWAYS)
            yield from spelt(["bearing", "bearing resultant"], partial(self._bearing, angle))

    def _reference_angles(self, angle: Variable) -> list[Variable]:
        x, y = (self.lesson.resultant[axis].value for axis in "xy")
        acute = arctangent(self.order.magnitude(y / x)[1])
        return [*(Variable(name_for(INCLINATION), value) for value in (acute, Exact.of(90) - acute)), angle]

    def _bearing(self, angle: Variable) -> Variable:
        """Clockwise from north."""
        bearing = Exact.of(90) - angle.value
        return Variable(name_for(_BEARING), bearing + 360 if self.order.size(bearing) < 0 else bearing)

    def _of_force(self, force: PlaneForce, number: int) -> Iterator[Spelling]:
        own = typed_label(force.name)
        labels = [own, *self._other_labels(force)]
        size = self.by_key.get(own) or self.by_key.get(f"F{own}")
        if force.size is None or force.mass:
            yield from spelt(labels, size)
        if force.mass and sum(bool(other.mass) for other in self.system.forces) == 1:
            yield from spelt(("W", "Fg", "FG", "Fw", "weight"), size)
        cable = own[1:]
        if force.size is None and len(cable) == 2 and cable.isupper():
            yield from spelt([cable, cable[::-1]], size)
        if force.size is None and cable:
            yield from spelt(filled(("tension {}", "force {}"), [cable, cable[::-1]]), size)
        yield from self._of_parts(force, number, labels)

    def _of_parts(self, force: PlaneForce, number: int, labels: list[str]) -> Iterator[Spelling]:
        own = labels[0]
        for axis, patterns in _OF_COMPONENT.items():
            keys = filled(patterns, labels)
            if len(self.system.forces) == 1:
                keys += (
                    ["horizontal component", "x component"]
                    if axis == "x"
                    else ["vertical component", "y component"]
                )
                keys += ["FH", "Fh"] if axis == "x" else ["FV", "Fv"]
            if own == f"F{number}":
                keys += [
                    f"F{axis}{number}",
                    f"{axis.upper()}{number}",
                    f"{'H' if axis == 'x' else 'V'}{number}",
                ]
            yield from spelt(keys, partial(self._component, force, axis))
        if force.direction and force.direction.is_inclined:
            angles = partial(self._angles, force)
            yield from spelt(filled(("θ{}", "α{}"), [str(number), own[1:] or own]), angles, Trust.ALWAYS)

    def _other_labels(self, force: PlaneForce) -> list[str]:
        """T_AB is F_AB and T_BA too."""
        own = typed_label(force.name)
        subscript = own[1:]
        if force.size is not None or own[0] not in "TF" or not subscript.isalnum():
            return []
        subscripts = (
            [subscript, subscript[::-1]] if subscript.isupper() and len(subscript) == 2 else [subscript]
        )
        return [letter + ends for letter in "TF" for ends in subscripts]

    def _component(self, force: PlaneForce, axis: str) -> Variable:
        own = typed_label(force.name)
        made = Name(own[0], own[1:] + axis, FORCE, role=COMPONENT, axis=axis)
        found = self.by_key.get(own + axis) or self.by_key.get(f"F{own}{axis}")
        return found or Variable(made, self.answers[force.name][axis], RIGHT if axis == "x" else UP)

    def _angles(self, force: PlaneForce) -> list[Variable]:
        """With the horizontal, and then from the positive x axis."""
        assert force.direction
        across, up = (self.order.known_sign(part) for part in (force.direction.x, force.direction.y))
        acute = acute_angle(force.direction, self.order)
        upper = acute.value if across > 0 else Exact.of(180) - acute.value
        return [acute, Variable(acute.name, upper * up)]

    def _of_moments(self) -> Iterator[Spelling]:
        origin = Point(ZERO)
        for number, force in enumerate(self.system.forces, 1):
            own = typed_label(force.name)
            keys = [
                f"M{own}",
                f"moment {own}",
                *([f"M{number}", f"MO{number}"] if own == f"F{number}" else []),
            ]
            yield from spelt(keys, partial(self._moment_of, force, origin))
        for mark in self.lesson.trace.opening.body.scene.marks:
            keys = filled(("M{}", "MR{}", "ΣM{}", "moment about {}"), [typed_label(mark.name)])
            yield from spelt(keys, partial(self._moment_about, mark.name, mark.at))

    def _moment_of(self, force: PlaneForce, centre: Point) -> Variable:
        parts, arm = self.answers[force.name], force.at.offset_from(centre)
        moment = arm.x * parts["y"] - arm.y * parts["x"]
        return Variable(name_for(_MOMENT_OF_FORCE, typed_label(force.name)), moment, COUNTER_CLOCKWISE)

    def _moment_about(self, label: str, centre: Point) -> Variable:
        resultant = self.lesson.trace.answers["resultant"]
        moment = resultant["moment"] - (centre.x * resultant["y"] - centre.y * resultant["x"])
        return Variable(name_for(_MOMENT_OF_FORCE, label), moment, COUNTER_CLOCKWISE)
