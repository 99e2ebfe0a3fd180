"""The lightest of the listed sections that has the section modulus and the second moment required."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ....algebra.exact import Exact
from ....algebra.units import FIRST_MOMENT, SECOND_MOMENT
from ....errors import InputError, UnsupportedError
from ....mechanics.section_properties.parts import measured
from ....mechanics.sizing.reasons import Passes
from ....mechanics.working.reasons import NameLabel
from ....model.problem import Problem
from ....model.questions import Question
from ....trace.equations import FINEST, Derivation, Result
from ....trace.formula import Name, Quantity
from ....trace.steps import Cell, Evaluate, Listing, Remark, Step
from ....trace.trace import Reply
from ..roles import MOMENT_MAGNITUDE
from . import reasons, roles
from .given import ListedSection
from .working import LimitWorking

_DIMENSIONS = {"S": FIRST_MOMENT, "I": SECOND_MOMENT}


class Selection(NamedTuple):
    reply: Reply
    answers: dict[str, Name]


def property_of(section: ListedSection, letter: str) -> Exact | None:
    return section.modulus if letter == "S" else section.second_moment


def list_of_sections(sections: Sequence[ListedSection], problem: Problem) -> Listing:
    letters = [letter for letter in _DIMENSIONS if any(property_of(section, letter) for section in sections)]
    rows = tuple(_row(section, letters, problem) for section in sections)
    return Listing(reasons.ListOfSections(), _header("name", "weight", *letters), rows)


def _header(*columns: str) -> tuple[Cell, ...]:
    return tuple(reasons.SectionHeading(column=column) for column in columns)


def _row(section: ListedSection, letters: Sequence[str], problem: Problem) -> tuple[Cell, ...]:
    values = ((property_of(section, letter), _DIMENSIONS[letter]) for letter in letters)
    cells = (measured(problem, value, dimension) if value else None for value, dimension in values)
    return NameLabel(name=section.name), NameLabel(name=section.typed_weight), *cells


def select_lightest(working: LimitWorking, question: Question, shown: Sequence[Step]) -> Selection:
    """The steps that are `shown` stay, though nothing is worked from them."""
    beam, sections = working.demands.beam, working.demands.limits.listed
    working.say_what_is_left_out()
    required = _required(working)
    if not required:
        raise InputError("nothing bends this beam, so any section passes; give it a load", question.place)
    if any(value.value.symbols for value in required.values()):
        raise UnsupportedError(
            "a section can be chosen only in numbers; give the symbols values", question.place
        )
    by_weight = sorted(sections, key=lambda section: beam.order.size(section.weight))
    passing = [section for section in by_weight if not short_of(section, required, beam)]
    if not passing:
        needs = " and ".join(f"{letter} = {_described(value, beam)}" for letter, value in required.items())
        raise InputError(f"no section in the list passes: it needs {needs}; add a larger one", question.place)

    lightest, *others = passing
    table = _which_pass(by_weight, required, beam)
    choice = reasons.Lightest(
        name=lightest.name,
        weight=lightest.typed_weight,
        alike=[other.name for other in others if other.weight == lightest.weight],
        has_own_weight=bool(beam.own_weight),
    )
    results = {letter: working.sheet.derivation_of(value).outcome for letter, value in required.items()}
    row = Result(working.sheet.names.of(roles.CHOSEN_ROW), Exact.of(sections.index(lightest) + 1))
    numbering = Derivation((), row, uses=tuple(result.name for result in results.values()))
    choosing = (table, Remark(choice), Evaluate(reasons.RowChosen(), (numbering,), depth=FINEST))
    working.steps.extend(choosing)
    verdict = reasons.UseSection(name=lightest.name)
    reply = Reply(
        question, reasons.WantedLightest(), {}, tuple(results.values()), (*shown, *choosing), verdict
    )
    return Selection(reply, {**{letter: result.name for letter, result in results.items()}, "row": row.name})


def _which_pass(
    sections: Sequence[ListedSection], required: Mapping[str, Quantity], beam: Problem
) -> Listing:
    rows = []
    for section in sections:
        short = short_of(section, required, beam)
        verdict = reasons.Shortfall(short_of=short) if short else Passes(passes=True)
        rows.append((*_row(section, list(required), beam), verdict))
    return Listing(reasons.WhichPass(), _header("name", "weight", *required, "verdict"), tuple(rows))


def _required(working: LimitWorking) -> dict[str, Quantity]:
    demands, sheet, required = working.demands, working.sheet, {}
    stresses = demands.limits.of_bending
    for moment in demands.moments() if stresses else ():
        M, conversion = working.for_stresses(working.magnitude(moment, MOMENT_MAGNITUDE, ""))
        weakest = min(stresses, key=lambda name: demands.beam.order.size(stresses[name]))
        required["S"] = sheet.define(roles.REQUIRED_MODULUS, M / working.allowable(weakest))
        working.add(reasons.RequiredModulus(), conversion, required["S"])
    if not demands.limits.deflection:
        return required
    deflecting = demands.deflecting
    divisors = [deflecting.modulus, deflecting.allowable(working.steps)]
    if deflecting.terms:
        required["I"] = sheet.define(roles.REQUIRED_SECOND_MOMENT, deflecting.from_table([*divisors]))
    for critical in () if deflecting.terms else demands.deflections():
        formula = deflecting.from_curve(critical, [*divisors])
        required["I"] = sheet.define(roles.REQUIRED_SECOND_MOMENT, formula, uses=[critical.result.quantity])
    if "I" in required:
        working.add(deflecting.reason(reasons.RequiredSecondMoment), [], required["I"])
    return required


def short_of(section: ListedSection, required: Mapping[str, Quantity], problem: Problem) -> list[str]:
    offered = ((letter, property_of(section, letter)) for letter in required)
    return [
        letter for letter, own in offered if own and problem.order.sign(own - required[letter].value) == -1
    ]


def _described(required: Quantity, problem: Problem) -> str:
    if not required.unit:
        return problem.notation.units.describe(required.value, required.dimension)
    return (
        f"{float(f'{problem.order.size(required.value / required.unit.size):.4g}'):.10g} {required.unit.name}"
    )
