"""The force method's virtual work: the gaps that releases open, and the redundants that close them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement

from ..algebra.calculus import antiderivative
from ..algebra.exact import Exact, total
from ..algebra.order import Order
from ..algebra.units import NUMBER
from ..errors import InputError
from ..problem.model import Member, Support
from ..trace.body import Action
from ..trace.equations import Derivation, Interval, Line, Result
from ..trace.formula import Formula, Integral, Name, Power, Product, Quantity, Ratio, added, number, value_of
from ..trace.steps import Balance, Cell, Evaluate, Listing, Remark, Step, Word
from .conditions import condition, solved
from .defining import defined
from .elimination import sense_of
from .names import Names

# The coefficients grow as the square of this.
HIGHEST_DEGREE = 12


@dataclass(frozen=True)
class Strand:
    """A stretch that bends or stretches.

    `forces` are its M or N under the loads, and under each unit redundant.
    """

    label: Cell
    interval: Interval
    rigidity: Exact
    forces: tuple[Exact, ...]


@dataclass(frozen=True)
class Seat:
    """A support, with its upward force in each case."""

    support: Support
    lifts: tuple[Exact, ...]


def require_stiffness(supports: Sequence[Support], has_stiffness: bool, key: str = "EI") -> None:
    """A number for a spring or a settlement means nothing beside a stiffness that is only a letter."""
    for support in () if has_stiffness else supports:
        for what, value in (("spring", support.stiffness), ("settlement", support.settlement)):
            if value and not value.symbols:
                raise InputError(
                    f"this {what} needs the structure's own stiffness to set against it; give {key}, "
                    f"or E and {key[1]}",
                    support.place,
                )


def stiffness_remark(members: Sequence[Member]) -> Remark:
    groups: dict[str, dict[Exact | None, list[Member]]] = {"bending": {}, "axial": {}}
    for member in members:
        for key, group in groups.items():
            group.setdefault(getattr(member, key), []).append(member)
    return Remark("member_stiffness", facts=groups)


def movement_remarks(supports: Iterable[Support]) -> list[Remark]:
    moving = [each for each in supports if each.stiffness or each.settlement]
    return [Remark("support_movement", facts={"supports": moving})] * bool(moving)


def with_senses(redundants: Sequence[Action], values: Mapping[Name, Exact]) -> list[Result]:
    return [
        Result(each.size, values[each.size], sense_of(each))
        for each in redundants
        if isinstance(each.size, Name)
    ]


class Compatibility:
    """`steps` find the `values` of the redundants."""

    def __init__(
        self,
        redundants: Sequence[Name],
        bent: Sequence[Strand],
        stretched: Sequence[Strand],
        seats: Sequence[Seat],
        names: Names,
        order: Order,
    ) -> None:
        self.order, self.strands = order, (*bent, *stretched)
        self.springs = [each for each in seats if each.support.stiffness]
        cases = range(1, len(redundants) + 1)
        pairs = [(i, 0) for i in cases] + list(combinations_with_replacement(cases, 2))
        joiner = "," * (len(redundants) > 9)
        working = {
            pair: self._gap(names.named("δ", joiner.join(map(str, pair)), NUMBER), *pair) for pair in pairs
        }
        gaps = {pair: each.result.value for pair, each in working.items() if each.result}
        facts = {
            "bends": bool(bent),
            "stretches": bool(stretched),
            "has_springs": bool(self.springs),
            "redundants": redundants,
        }
        self.steps: list[Step] = [
            *_tables("M", bent, len(redundants), names),
            *_tables("N", stretched, len(redundants), names),
            Evaluate("gaps", tuple(working.values()), facts=facts),
        ]
        moved = [defined(names.named("Δ", str(i), NUMBER), added(self._settling(seats, i))) for i in cases]
        settles = any(each.support.settlement for each in seats)
        self.steps += [Evaluate("settling", tuple(moved))] * settles
        equations = []
        for i, movement in zip(cases, moved, strict=True):
            assert movement.result
            parts = [(gaps[min(i, j), max(i, j)], name) for j, name in zip(cases, redundants, strict=True)]
            equations.append(condition([(gaps[i, 0], None), *parts], movement.result.value, order))
        solving, self.values = solved("redundants", equations, order)
        self.steps += [
            Balance("compatibility", tuple(equations), facts={"settles": settles, "count": len(redundants)}),
            replace(solving, is_answer=True),
        ]

    def _gap(self, name: Name, i: int, j: int) -> Derivation:
        terms: list[Formula] = []
        for strand in self.strands:
            first, second = strand.forces[j], strand.forces[i]
            if not (first and second):
                continue
            pair = Power(Quantity(first), 2) if i == j else Product((Quantity(first), Quantity(second)))
            start, end, rigidity = strand.interval.start, strand.interval.end, Quantity(strand.rigidity)
            if first.varies or second.varies:
                terms.append(
                    Product(
                        (
                            Ratio(number(1), rigidity),
                            Integral(pair, antiderivative(first * second), start, end),
                        )
                    )
                )
            else:
                terms.append(Ratio(Product((pair, Quantity(end - start))), rigidity))
        for seat in (each for each in self.springs if each.lifts[i] and each.lifts[j]):
            assert seat.support.stiffness
            terms.append(
                Ratio(
                    Product((Quantity(seat.lifts[j]), Quantity(seat.lifts[i]))),
                    Quantity(seat.support.stiffness),
                )
            )
        values = [value_of(each, {}) for each in terms]
        lines = [Line((name, added((1, each) for each in terms)), "define")]
        lines += [Line((name, added((1, Quantity(each)) for each in values)), "integrate")] * (len(terms) > 1)
        return Derivation(tuple(lines), Result(name, total(values)))

    def _settling(self, seats: Sequence[Seat], case: int) -> Iterator[tuple[int, Formula]]:
        for seat in (each for each in seats if each.support.settlement and each.lifts[case]):
            yield -1, Product((Quantity(seat.lifts[case]), Quantity(seat.support.settlement)))


def _tables(letter: str, strands: Sequence[Strand], count: int, spare: Names) -> Iterator[Listing]:
    """A few cases to a table, so that it fits the page."""
    names = [
        spare.named(letter, "0", NUMBER),
        *(Name(letter.lower(), str(case)) for case in range(1, count + 1)),
    ]
    for first in range(0, len(names), 4) if strands else ():
        header: tuple[Cell, ...] = (
            Word("where"),
            Word("rigidity", {"name": "EI" if letter == "M" else "EA"}),
            *names[first : first + 4],
        )
        rows = [
            (each.label, Quantity(each.rigidity), *map(Quantity, each.forces[first : first + 4]))
            for each in strands
        ]
        if letter == "N":
            header += (Word("length"),)
            rows = [
                (*row, Quantity(each.interval.end - each.interval.start))
                for row, each in zip(rows, strands, strict=True)
            ]
        yield Listing("cases", header, tuple(rows), facts={"what": letter, "is_first": not first})
