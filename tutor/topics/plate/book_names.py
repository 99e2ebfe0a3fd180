"""What books call the quantities of a plate."""

from collections.abc import Iterator

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.units import LENGTH, STRESS
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.loads import GivenLetters
from ...practice.naming.meanings import Trust, spelt
from ...trace.formula import Formula
from ...trace.roles import Role
from . import roles
from .problem import Plate
from .series import ACROSS

# A {} stands for the axis, or for a word such as "short".
_AT_CENTRE = "M{},m{},M{}c,Mc{},M{}centre,M{}center,M{}mid,M{}span,M{}pos,M{}sag,Ms{},ms{},M{}{},m{}{}"
_AT_EDGE = "M{}edge,m{}edge,M{}e,Me{},m{}e,Medge{},M{}end,M{}sup,M{}support,M{}neg,M{}hog,M{}fixed,FEM{}"
_BY_AXIS = {
    roles.SHARE: "k{},r{},κ{},s{},f{},share{}",
    roles.STRIP_LOAD: "q{},w{},p{}",
    roles.STRIP_REACTION: "R{},V{},Q{}",
    roles.CENTRE_MOMENT: _AT_CENTRE,
    roles.EDGE_MOMENT: _AT_EDGE,
    roles.CENTRE_ESTIMATE: "m{},M{}strip,m{}strip",
    roles.EDGE_ESTIMATE: "m{}edge,M{}edgestrip",
    roles.TOTAL_MOMENT: "M{},M0,Mo,M{}total,M{}tot,M0{},Mo{},Mtotal{},Mtot{},MT{}",
    roles.MOMENT_COEFFICIENT: "β{},beta{}",
}
_OF_THE_WHOLE = {
    roles.RIGIDITY: "D,K,flexural rigidity,rigidity,plate rigidity",
    roles.STRIP_RIGIDITY: "EI,D,flexural rigidity,rigidity",
    roles.CENTRE_DEFLECTION: "δ,δmax,δc,δ0,δx,δy,Δ,Δmax,w,wmax,wc,w0,vmax,ymax,yc,deflection,"
    "maximum deflection",
    roles.BENDING_STRESS: "σ,σmax,σb,f,fb,fmax,stress,bending stress,maximum stress",
    roles.GREATEST_MOMENT: "Mmax,mmax,greatest moment,maximum moment",
    roles.EDGE_SHEAR: "V,Q,Vedge,Vr,Qr,Vmax,Qmax,shear,reaction",
    roles.TOTAL_LOAD: "W,P,Q,F,Wtotal,total load",
    roles.COLUMN_FORCE: "R,N,Rc,reaction",
}
_OF_A_CIRCLE = {
    roles.CENTRE_MOMENT: "M0,Mo,Mc,Mcentre,Mcenter,Mr0,Mθ0,Mt0,Mrcentre,Mθcentre,Mtcentre,Mx,My,Mr,Mθ,Mt",
    roles.EDGE_MOMENT: "Mredge,Medge,Mrim,Msupport,Mhog,Me,Mre,Mra,Mxedge,Myedge,Mr",
    roles.HOOP_MOMENT: "Mθedge,Mtedge,Medge,Mrim,Mθe,Mte,Mθ,Mt",
}
# What the one in hand may be called, with nothing to say which it is.
IN_HAND = {
    roles.SHARE: "k,share",
    roles.CENTRE_MOMENT: "M,m,Mc,Mmid,Mcentre,Mcenter,Mspan,Mpos,Msag,moment",
    roles.EDGE_MOMENT: "M,m,Me,Ms,Medge,Mend,Msup,Msupport,Mneg,Mhog,Mfixed,FEM,MF,moment",
    roles.TOTAL_MOMENT: "M,M0,Mo,Mtotal,Mtot,MT,moment,total moment",
}
# These do not say which strip, so they are for whichever has the value.
_OF_EITHER_STRIP = {
    roles.STRIP_REACTION: "R,V",
    roles.CENTRE_MOMENT: "Mmid,Mcentre,Mcenter,Mspan,Mpos,Msag",
    roles.EDGE_MOMENT: "Medge,Mend,Msup,Msupport,Mneg,Mhog",
}
_OF_THE_SECTION = (roles.STRIP_RIGIDITY, roles.RIGIDITY, roles.BENDING_STRESS)
_ESTIMATED = {roles.CENTRE_ESTIMATE: roles.CENTRE_MOMENT, roles.EDGE_ESTIMATE: roles.EDGE_MOMENT}


def axis_of(variable: Variable) -> str:
    """Empty for one that has none."""
    axis = variable.name.subscript[:1]
    return axis if axis in ACROSS else ""


def formula_of(variable: Variable) -> Formula | None:
    """With its numbers, whether or not it comes from a free body."""
    lines = variable.derivation.lines if variable.derivation else ()
    return next((line.sides[-1] for line in lines if line.sides[0] is variable.name), None)


def along(lesson: Lesson, role: Role, axis: str) -> Variable | None:
    return next((variable for variable in lesson.with_role(role) if axis_of(variable) == axis), None)


def data_of(plate: Plate) -> dict[str, Exact]:
    given: dict[str, Exact | None] = {"q": plate.load, "p": plate.load, "E": plate.modulus}
    given |= dict.fromkeys(("t", "h"), plate.thickness) | dict.fromkeys(("ν", "nu", "μ", "v"), plate.poisson)
    for axis, side in plate.sides.items():
        given |= dict.fromkeys((f"L{axis}", f"l{axis}"), side)
    if plate.radius:
        given["a"] = plate.radius
    elif plate.case == "series":
        given |= {"a": plate.sides[plate.short_axis], "b": plate.sides[ACROSS[plate.short_axis]]}
    return {letter: value for letter, value in given.items() if value is not None}


def usual_letters(plate: Plate) -> Iterator[GivenLetters]:
    """Books take a along x, or else as the shorter side."""
    yield GivenLetters(("w", "q0", "p0"), [plate.load], STRESS)
    if plate.radius:
        yield GivenLetters(("R", "r", "r0"), [plate.radius], LENGTH)
        return
    sides, short = plate.sides, plate.short_axis
    yield GivenLetters(("a", "L1", "l1"), [sides["x"], sides[short]])
    yield GivenLetters(("b", "L2", "l2"), [sides["y"], sides[ACROSS[short]]])
    yield GivenLetters(("L", "l"), [sides[short], sides[ACROSS[short]]])


def spellings_in(lesson: Lesson, plate: Plate) -> Iterator[Spelling]:
    for variable in lesson.variables:
        yield from spelt(names_of(variable, plate), variable, Trust.ALONE)


def names_of(variable: Variable, plate: Plate) -> list[str]:
    role, axis = variable.role, axis_of(variable)
    if role in _OF_THE_WHOLE:
        return _OF_THE_WHOLE[role].split(",")
    if plate.radius:
        return _OF_A_CIRCLE[role].split(",") if role in _OF_A_CIRCLE else []
    if role not in _BY_AXIS or not axis:
        return []
    if role is roles.MOMENT_COEFFICIENT:
        return filled_with(_BY_AXIS[role], variable.name.subscript.replace(",", ""))
    names = filled_with(_BY_AXIS[role], axis)
    if plate.order.sign(plate.sides["x"] - plate.sides["y"]):
        names += filled_with(_BY_AXIS[role], "short" if axis == plate.short_axis else "long")
    return names + (_OF_EITHER_STRIP[role].split(",") if role in _OF_EITHER_STRIP else [])


def filled_with(patterns: str, label: str) -> list[str]:
    return patterns.replace("{}", label).split(",")


def names_in_hand(lesson: Lesson, plate: Plate, asked: Variable) -> Iterator[Spelling]:
    """Beside a strip's moment, a plain w or L is that strip's; beside a coefficient's, so is a plain β."""
    role, axis = _ESTIMATED.get(asked.role, asked.role), axis_of(asked)
    own = IN_HAND[role].split(",") if role in IN_HAND else []
    if plate.radius and role in _OF_A_CIRCLE:
        own += _OF_A_CIRCLE[role].split(",")
    elif axis and role in _BY_AXIS:
        own += filled_with(_BY_AXIS[role], axis)
    if plate.case == "series" and asked.role not in _ESTIMATED:
        # The working keeps the small letter for the strips' estimates.
        own = [name for name in own if name not in (f"m{axis}", f"m{axis}edge")]
    yield from spelt(own, asked, Trust.ALONE)
    yield from _letters_beside(lesson, plate, asked)
    if load := strip_load_behind(lesson, plate, asked):
        yield from spelt(("w", "p"), load, Trust.ALWAYS)
    elif plate.case == "series" and role in (roles.CENTRE_MOMENT, roles.EDGE_MOMENT):
        coefficients = lesson.with_role(roles.MOMENT_COEFFICIENT)
        same = [beta for beta in coefficients if beta.name.subscript == asked.name.subscript]
        yield from spelt(("β", "beta"), next(iter(same), None))


def _letters_beside(lesson: Lesson, plate: Plate, asked: Variable) -> Iterator[Spelling]:
    if (axis := axis_of(asked)) and (plate.case != "series" or asked.role in _ESTIMATED):
        yield from dict.fromkeys(("L", "l"), plate.sides[axis]).items()
    if plate.radius and asked.role in (roles.CENTRE_MOMENT, roles.CENTRE_DEFLECTION):
        yield "r", ZERO
    if plate.thickness and asked.role in _OF_THE_SECTION:
        t = plate.thickness
        yield from {"b": ONE, "I": t**3 / 12, "S": t**2 / 6, "Z": t**2 / 6, "c": t / 2, "y": t / 2}.items()
    if plate.thickness and asked.role in (roles.SHARE, roles.CENTRE_DEFLECTION):
        yield "I", plate.thickness**3 / 12
    if asked.role is roles.BENDING_STRESS:
        yield from spelt(("M", "m"), next(iter(lesson.with_role(roles.GREATEST_MOMENT)), None))


def strip_load_behind(lesson: Lesson, plate: Plate, asked: Variable) -> Variable | None:
    """The load on the strip whose moment or deflection this is."""
    of_strips = (roles.CENTRE_MOMENT, roles.EDGE_MOMENT, roles.STRIP_REACTION, roles.CENTRE_DEFLECTION)
    if asked.role in _ESTIMATED or (plate.case == "strips" and asked.role in of_strips):
        return along(lesson, roles.STRIP_LOAD, axis_of(asked) or "x")
    return None
