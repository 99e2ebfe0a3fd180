"""The usual ways to write each variable, with underscores left out."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...algebra.exact import ZERO, Exact
from ...algebra.units import ANGLE, FORCE, LENGTH, MOMENT, STRESS
from ...algebra.vectors import RIGHT, UP
from ...model.structure import Member
from ...topics.beam.problem import Beam
from ...topics.column.problem import Column
from ...trace.body import Force
from ...trace.equations import Derivation, Result
from ...trace.formula import Name
from .lesson import Lesson, Segment, Variable, key_of

Spelling = tuple[str, Variable]
# V, M or N at a place: just left of it for -1, just right for 1, and on either side for 0.
ValueAt = Callable[[str, Exact, int], Variable | None]

_ALSO = {
    ("v", ""): ("y", "deflection", "δ"),
    ("θ", ""): ("slope",),
    ("v", "max"): ("ymax", "δmax", "Δmax"),
    ("A", ""): ("area",),
    ("x", "C"): ("xbar", "xG"),
    ("y", "C"): ("ybar", "yG"),
    ("I", "x"): ("Ixx", "I"),
    ("I", "y"): ("Iyy",),
    ("I", "min"): ("I",),
    ("L", "e"): ("KL",),
    ("λ", ""): ("slenderness",),
    ("P", "cr"): ("P", "PE"),
    ("τ", "max"): ("τ",),
}
_IN_WORDS = {"V": ("shear", "SF"), "M": ("moment", "BM"), "N": ("axial",)}


@dataclass(frozen=True)
class Scope:
    """Those `alone` could also be a product with x. `sums` names those, such as ΣFx, that are results.

    `inside` is a place within the segment, if there is one.
    """

    names: dict[str, Variable]
    alone: set[str]
    sums: dict[str, str]
    inside: Exact | None


def scope_of(
    lesson: Lesson,
    segment: Segment | None,
    member: object,
    asked: Sequence[Variable],
    value_at: ValueAt,
) -> Scope:
    """Later spellings win."""
    elsewhere = {each for other in lesson.segments for each in (*other.variables, *other.curves)}
    named = [v for v in lesson.by_name.values() if v not in elsewhere and key_of(v.name) != "x"]
    named = [v for v in named if v.name.argument is None or v.value.varies]
    near = [v for v in named if v.member is None] + [v for v in named if member and v.member is member]
    names = dict(_of_forces(lesson)) | dict(_of_members(lesson))
    names |= dict(each for variable in (*named, *near) for each in _of_variable(lesson, variable))
    names |= {key_of(variable.name): variable for variable in (*named, *near)}
    names = _with_peaks(lesson, names, named, member)
    own = {key_of(v.name) for v in named if v in lesson.unknowns or (v.step and v.step.topic == "sections")}
    names |= {key: v for key, v in _of_supports(lesson, value_at) if key not in own or key_of(v.name) == key}
    if segment:
        names.setdefault("N", Variable(Name("N", dimension=FORCE), ZERO))
        number = [each for each in lesson.segments if each.member is segment.member].index(segment) + 1
        names |= {
            f"{v.name.letter[0]}{number}": v for v in segment.variables if v.name.subscript in ("", "x")
        }
        if segment.member:
            ends = segment.member.name.replace("-", "")
            names = {f"{v.name.letter[0]}{ends}": v for v in segment.variables} | names
    here = (*(segment.variables + segment.curves if segment else ()), *asked)
    names |= dict(each for variable in here for each in _of_variable(lesson, variable))
    # With no reaction along the beam, R_Ax is R_A times x.
    alone = {
        key
        for key, v in names.items()
        if segment and key.endswith("x") and (not v.value or (v.interval and key != key_of(v.name)))
    }
    sums = {"o" if key == "moment" else key: key_of(v.name) for key, v in lesson.resultant.items()}
    inside = (segment.interval.start + segment.interval.end) / 2 if segment else None
    return Scope(names, alone, sums, inside)


def _with_peaks(
    lesson: Lesson, names: dict[str, Variable], named: Sequence[Variable], member: object
) -> dict[str, Variable]:
    """In a frame, a greatest value is that of the member meant, or else the greatest of all."""
    peaks = [each for each in named if each.is_peak and isinstance(each.member, Member)]
    names = {key: each for key, each in names.items() if each not in peaks}
    for peak in sorted(peaks, key=lambda each: abs(lesson.problem.order.size(each.value))):
        assert isinstance(peak.member, Member)
        names[key_of(peak.name) + peak.member.start + peak.member.end] = peak
        if member in (None, peak.member):
            names |= dict(_of_variable(lesson, peak))
    own = [v for each in lesson.segments if member and each.member is member for v in each.variables]
    for letter, dimension in (("V", FORCE), ("M", MOMENT)) if own else ():
        if not any(each.value for each in own if each.name.letter[0] == letter):
            names.setdefault(f"{letter}max", Variable(Name(letter, "max", dimension), ZERO))
    return names


def _of_variable(lesson: Lesson, variable: Variable) -> Iterator[Spelling]:
    letter, subscript = variable.name.letter[0], variable.name.subscript
    keys: Sequence[str] = ()
    if variable in lesson.links:
        joints = re.findall(r"[^-]+" if "-" in subscript else r"[A-Za-z]\d*|\d", subscript)
        orders = ["".join(joints), *["".join(joints[::-1])] * (len(joints) == 2)]
        keys = [start + ends for ends in orders for start in ("F", "T", "N", "S", *[""] * ends[0].isalpha())]
    elif variable in lesson.unknowns and letter == "F" and subscript[:1].isalpha():
        keys = [subscript, f"R{subscript}"]
    elif variable.interval and letter in "VMN":
        keys = [letter, f"{letter}x", *_IN_WORDS[letter]]
    elif variable.interval and (letter, subscript) == ("T", ""):
        keys = ["N", "tension"]
    elif (letter, subscript) in (("H", ""), ("s", "")):
        keys = ["thrust", "T0", "FH", "Tx"] if letter == "H" else ["length"]
    elif (letter, subscript) in (("M", "hog"), ("M", "max")) and lesson.problem.order.sign(
        variable.value
    ) == -1:
        keys = ["Mmin"]
    elif variable.step and variable.step.reason.id in ("fixed_end_moments", "held_member"):
        keys = [f"FEM{subscript}", f"MF{subscript}"]
    elif variable.step and variable.step.reason.id == "distribution_factors" and letter == "D":
        keys = [f"DF{subscript}"]
    elif (letter, subscript) in _ALSO and variable.step and variable.step.topic:
        keys = _ALSO[letter, subscript]
    elif letter == "R" and subscript in ("x", "y", ""):
        keys = [f"FR{subscript}"]
    elif variable.name.dimension == ANGLE and variable.step and variable.step.is_answer:
        keys = ["angle", "θR", "θx"]
    yield from ((key, variable) for key in (*keys, key_of(variable.name)))


def _of_forces(lesson: Lesson) -> Iterator[Spelling]:
    """F stands for the resultant. A force on its own is that resultant, and may go by its symbol."""
    forces = lesson.trace.answers.get("forces", {})
    by_key = {key_of(each.name): each for each in lesson.by_name.values()}
    for axis in ("x", "y", "") if forces else ():
        letters = ["F"]
        if len(forces) == 1:
            letters += ["R", "FR", "F1", *forces, *(lesson.problem.notation.symbols if axis else ())]
        if found := next((by_key[each + axis] for each in ("R", *letters) if each + axis in by_key), None):
            yield from ((letter + axis, found) for letter in letters)


def _of_members(lesson: Lesson) -> Iterator[Spelling]:
    """What a walkthrough of stresses or buckling uses without a line of its own."""
    if isinstance(lesson.problem, Column):
        yield "K", Variable(Name("K"), lesson.problem.factor)
    if greatest := lesson.trace.answers.get("stress", {}).get("bending"):
        name = Name("σ", "max", STRESS)
        result = Result(name, greatest, unit=lesson.problem.notation.units.display_unit(STRESS))
        bending = Variable(name, greatest, derivation=Derivation((), result))
        yield from ((key, bending) for key in ("σmax", "σ", "σb", "fb"))
    moduli = (v for v in lesson.by_name.values() if v.name.letter[0] == "S" and "," in v.name.subscript)
    for each in sorted(moduli, key=lambda each: -lesson.problem.order.size(each.value)):
        yield f"S{each.name.subscript[0]}", each
    fibres = [v for v in lesson.by_name.values() if v.step and v.step.reason.id == "fibres"]
    if len({each.value for each in fibres}) == 1:
        yield "c", fibres[0]


def _of_supports(lesson: Lesson, value_at: ValueAt) -> Iterator[Spelling]:
    """Reactions that are zero have names too."""
    beyond = (v for v in lesson.by_name.values() if v.step and v.step.topic and v.name.argument is None)
    by_key = {key_of(each.name): each for each in (*beyond, *lesson.unknowns)}
    structure = lesson.trace.opening.body
    places = {each.name: each.at.x for each in structure.scene.supports if structure.scene.is_level}
    if isinstance(lesson.problem, Beam) and "indeterminate" in lesson.topics:
        # The moment on the end of a span is positive counter-clockwise.
        for pair in pairwise(places):
            for (near, far), side in ((pair, 1), (pair[::-1], -1)):
                if there := value_at("M", places[near], side):
                    yield f"M{near}{far}", Variable(Name("M", near + far, MOMENT), there.value * -side, 1)
    for number, (support, answers) in enumerate(lesson.trace.answers.get("reactions", {}).items(), 1):
        plain = support.replace("_", "").replace(" ", "")
        total = by_key.get(f"R{plain}")
        x, y = (
            by_key.get(f"R{plain}{axis}") or _component(lesson, support, axis, answers[axis], total)
            for axis in "xy"
        )
        yield from ((each.format(plain), x) for each in ("R{}x", "{}x", "F{}x", "H{}", "Rx{}"))
        yield from ((each.format(plain), y) for each in ("R{}y", "{}y", "F{}y", "V{}", "Ry{}"))
        # Where a support gives no couple, M_B is the bending moment over it.
        couple = by_key.get(f"M{plain}") or (value_at("M", places[support], 0) if support in places else None)
        yield f"M{plain}", couple or Variable(Name("M", support, MOMENT), ZERO, 1)
        for letter, others in (("θ", ()), ("v", ("y", "δ", "Δ"))) if support in places else ():
            if letter in lesson.functions and (there := value_at(letter, places[support], 0)):
                yield from ((each + plain, there) for each in (letter, *others))
            elif (held := _held(lesson, support, letter)) is not None:
                yield from ((each + plain, held) for each in (letter, *others))
        if "thrust" in lesson.trace.answers:
            yield (
                f"H{plain}",
                by_key.get("H") or Variable(Name("H", "", FORCE), lesson.trace.answers["thrust"]),
            )
        if only := total or (y if not x.value else x if not y.value else None):
            yield from ((each.format(plain), only) for each in ("R{}", "{}", "F{}", "N{}"))
            if places and not plain.isdigit():
                yield f"R{number}", only


def _held(lesson: Lesson, name: str, letter: str) -> Variable | None:
    """The deflection or slope that a support imposes, as a condition of compatibility states it."""
    support = next(each for each in lesson.trace.opening.body.scene.supports if each.name == name)
    if "indeterminate" not in lesson.topics or support.stiffness:
        return None
    if letter == "θ":
        return Variable(Name("θ", name), ZERO, 1) if support.kind in ("fixed", "slider") else None
    is_upright = support.kind in ("pin", "fixed") or (support.line and not support.line.x)
    return Variable(Name("v", name, LENGTH), -support.settlement, UP) if is_upright else None


def _component(lesson: Lesson, support: str, axis: str, value: Exact, total: Variable | None) -> Variable:
    sense = RIGHT if axis == "x" else UP
    component = Variable(Name("R", support + axis, FORCE), value, sense)
    if total is None:
        return component
    actions = (action for body in lesson.bodies for action in body.actions)
    ways = (a.direction for a in actions if a.size is total.name and isinstance(a, Force))
    support_at = next(each for each in lesson.trace.opening.body.scene.supports if each.name == support)
    share = next(ways, support_at.line or UP).dot(sense)
    return total if share == 1 else replace(component, multiple=(total, share)) if share else component
