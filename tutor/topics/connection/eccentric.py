"""The elastic method: a direct part that all share, and a torsional part that grows with the radius."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...errors import InputError
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import balance
from ...trace.equations import Axis
from ...trace.formula import Formula, Name, Quantity, Typed, added, value_of
from ...trace.rewriting import in_symbols, with_values_changed
from ...trace.steps import Balance, Depict, Isolate, Step
from . import group_figures, reasons, roles
from .geometry import OFFSET_NAMES, Centroid
from .problem import Bolts
from .resultant import Moment, Resultant
from .sheet import Sheet, length_of, root_of
from .tables import Column, table

_AXES: tuple[Axis, Axis] = ("x", "y")
_MOST_CANDIDATES = 4


@dataclass(frozen=True)
class Share:
    """What the bolt or weld at one place takes: the `torsional` part, and that with the direct part added."""

    label: str
    offset: Point
    torsional: Point
    force: Point

    @property
    def direct(self) -> Point:
        return self.force.offset_from(self.torsional)

    @cached_property
    def square(self) -> Exact:
        return self.force.x**2 + self.force.y**2


class ElasticMethod:
    def __init__(
        self, sheet: Sheet, centroid: Centroid, load: Resultant, moment: Moment, J: Quantity
    ) -> None:
        self.sheet, self.centroid, self.load, self.J = sheet, centroid, load, J
        self.M, self.turn = moment
        self.names, self.roles = sheet.names, sheet.roles

    @cached_property
    def direct(self) -> dict[str, Quantity]:
        """The components that are not zero. Along an axis, that is just the direct part with a sign."""
        if self.load.is_along_an_axis and (size := self.direct_size):
            ((axis, part),) = self.load.components.items()
            opposite = replace(size, value=-size.value, symbol=-in_symbols(size))
            return {axis: size if self._sense_of(part) > 0 else opposite}
        return {
            axis: self.sheet.by_formula(
                self.names.of(self.roles.direct_component, axis=axis), part / self.centroid.size
            )
            for axis, part in self.load.components.items()
        }

    def _sense_of(self, component: Quantity) -> int:
        return self.sheet.order.magnitude(component.value)[0]

    @cached_property
    def direct_size(self) -> Quantity | None:
        if self.load.size is None:
            return None
        return self.sheet.by_formula(self.names.of(self.roles.direct), self.load.size / self.centroid.size)

    @cached_property
    def per_radius(self) -> Quantity:
        return self.sheet.by_formula(self.names.of(self.roles.per_radius), self.M / self.J)

    @cached_property
    def shares(self) -> list[Share]:
        connection, k = self.sheet.connection, self.per_radius.value * self.turn
        x, y = (self.direct[axis].value if axis in self.direct else ZERO for axis in "xy")
        shares = []
        for label, place in zip(connection.labels, connection.group.places, strict=True):
            offset = place.offset_from(self.centroid.point)
            torsional = Point(-k * offset.y, k * offset.x)
            shares.append(Share(label, offset, torsional, Point(x + torsional.x, y + torsional.y)))
        return shares

    @cached_property
    def candidates(self) -> list[Share]:
        """Those that no other is known to equal or exceed. With numbers, there is just one."""
        sign = self.sheet.order.sign
        kept: list[Share] = []
        for share in self.shares:
            if not any(sign(rival.square - share.square) in (0, 1) for rival in kept):
                kept = [rival for rival in kept if sign(share.square - rival.square) != 1] + [share]
        if len(kept) > _MOST_CANDIDATES:
            raise InputError(
                "where the force is greatest depends on the symbols; "
                "give them values, or put them in order with assume",
                self.sheet.connection.loads_place,
            )
        return kept

    @property
    def critical(self) -> Share | None:
        """The most loaded, if that and the sense of the moment are known."""
        is_known = len(self.candidates) == 1 and self.sheet.order.sign(self.M.value)
        return self.candidates[0] if is_known else None

    def components_at(self, share: Share) -> dict[str, Formula]:
        """Its part of the load, in the results that the working has."""
        formulas = {}
        for axis, (sign, torsional) in zip("xy", self._torsional_terms(share), strict=True):
            direct = [(1, self.direct[axis])] if axis in self.direct else []
            formulas[axis] = added([*direct, (sign, torsional)])
        return formulas

    def answers_at(self, share: Share) -> dict[str, Formula]:
        """The same, with its offsets as plain numbers, since only the table has those."""

        def unnamed(value: Quantity | Typed) -> Formula:
            return Quantity(value.value) if value.symbol in OFFSET_NAMES.values() else value

        return {axis: with_values_changed(part, unnamed) for axis, part in self.components_at(share).items()}

    def _torsional_terms(self, share: Share) -> tuple[Signed, Signed]:
        """A quarter turn from the radius, the way that the moment turns."""
        r_x, r_y = (
            OFFSET_NAMES[axis].valued(part) for axis, part in zip("xy", share.offset.in_plane, strict=True)
        )
        return (-self.turn, self.per_radius * r_y), (self.turn, self.per_radius * r_x)

    def sharing_steps(self) -> Iterator[Step]:
        if self.direct:
            yield from self._direct_steps()
        k, M, J = self.per_radius, self.M, self.J
        body = group_figures.under_moment(
            self.sheet, self.centroid.point, self.turn, in_symbols(M), in_symbols(k) * Name("r")
        )
        yield Isolate(reasons.UnderMoment(k=in_symbols(k)), body)
        moments = balance("moment", body, [(self.turn, M), (-self.turn, k * J)], about="C")
        yield Balance(reasons.BalanceMoment(k=in_symbols(k), J=in_symbols(J)), (moments,))
        yield self.sheet.solving(reasons.PerRadius(k=in_symbols(k)), k)
        yield self._table()

    def _direct_steps(self) -> Iterator[Step]:
        load, amount, size = self.load, self.centroid.size, self.direct_size
        name = self.names.of(self.roles.direct)
        body = group_figures.under_force(self.sheet, self.centroid.point, load, name)
        axes = [axis for axis in _AXES if axis in self.direct]
        if load.is_along_an_axis and load.size and size:
            sense = self._sense_of(load.components[axes[0]])
            equations = [balance(axes[0], body, [(sense, load.size), (-sense, amount * size)])]
            found = [size]
        else:
            equations = [
                balance(axis, body, [(1, load.components[axis]), (-1, amount * self.direct[axis])])
                for axis in axes
            ]
            found = [*self.direct.values(), *([size] if size else [])]
        yield Isolate(reasons.UnderForce(direct=name), body)
        yield Balance(reasons.BalanceForce(), tuple(equations))
        yield self.sheet.solving(reasons.DirectPart(), *found)

    def _table(self) -> Step:
        connection, dimension = self.sheet.connection, self.roles.greatest.written_dimension
        is_bolted = isinstance(connection.group, Bolts)
        parts = {axis: self.names.of(self.roles.torsional_component, axis=axis) for axis in "xy"}
        columns = []
        if not is_bolted:
            columns += [Column(OFFSET_NAMES[axis], LENGTH, self._along(axis, "offset")) for axis in "xy"]
        elif self.direct and not self.per_radius.value.symbols:
            columns += [Column(parts[axis], dimension, self._along(axis, "torsional")) for axis in "xy"]
        for axis in "xy":
            name = self.names.of(self.roles.component, axis=axis)
            columns.append(Column(name, dimension, self._along(axis, "force"), has_total=is_bolted))
        if self.critical:
            sizes = {
                square: _table_root(square, self.sheet.order)
                for square in {share.square for share in self.shares}
            }
            name = self.names.of(self.roles.at_a_place)
            columns.append(Column(name, dimension, [sizes[share.square] for share in self.shares]))
        terms = zip("xy", self._torsional_terms(self.shares[0]), strict=True)
        formulas = [(parts[axis], in_symbols(added([term]))) for axis, term in terms]
        reason = reasons.TableOfForces(formulas=formulas, has_direct=bool(self.direct))
        return table(reason, connection.place_noun, connection.labels, columns, self.sheet)

    def _along(self, axis: str, vector: str) -> list[Exact]:
        return [getattr(getattr(share, vector), axis) for share in self.shares]

    def greatest(self) -> tuple[list[Quantity], list[Step]]:
        """The greatest force, or each that may be."""
        if self.critical:
            force, steps = self._at_critical(self.critical)
            return [force], steps
        if len(self.candidates) == 1:
            forces = [self.force_at(self.candidates[0], self.names.of(self.roles.greatest))]
        else:
            forces = [self.force_at(share) for share in self.candidates]
        reason = reasons.Candidates(labels=[share.label for share in self.candidates])
        return forces, [self.sheet.step(reason, *forces, is_answer=True)]

    def force_on(self, index: int) -> Quantity:
        """By the bolt's place in the list."""
        return self.force_at(self.shares[index])

    def force_at(self, share: Share, name: Name | None = None) -> Quantity:
        parts = [part for part in self.components_at(share).values() if value_of(part, {})]
        name = name or self.names.of(self.roles.at_a_place, share.label)
        if not parts:
            return self.sheet.find(name, Quantity(ZERO), uses=[self.per_radius, *self.direct.values()])
        return self.sheet.by_formula(name, length_of(parts, self.sheet.order))

    def _at_critical(self, share: Share) -> tuple[Quantity, list[Step]]:
        sheet, names = self.sheet, self.names
        offsets = [
            OFFSET_NAMES[axis].valued(part) for axis, part in zip("xy", share.offset.in_plane, strict=True)
        ]
        radius = sheet.by_formula(
            names.of(roles.RADIUS), length_of(offsets, sheet.order), uses=[self.centroid.x, self.centroid.y]
        )
        torsional_formula = self.M * radius / self.J
        ties = [other.label for other in self.shares if other is not share and other.square == share.square]
        critical = reasons.Critical(label=share.label, ties=ties)
        pictures = []
        if isinstance(sheet.connection.group, Bolts):
            forces = [other.force for other in self.shares]
            figure = group_figures.with_forces(sheet, self.centroid.point, forces)
            pictures.append(Depict(reasons.DepictForces(), figure))

        name = names.of(self.roles.greatest)
        if not self.direct:
            greatest = sheet.by_formula(name, torsional_formula, uses=[self.per_radius])
            return greatest, [*pictures, sheet.step(critical, radius, greatest, is_answer=True)]

        torsional = sheet.by_formula(
            names.of(self.roles.torsional), torsional_formula, uses=[self.per_radius]
        )
        parts = {
            axis: sheet.by_formula(names.of(self.roles.torsional_component, axis=axis), added([term]))
            for axis, term in zip("xy", self._torsional_terms(share), strict=True)
            if value_of(term[1], {})
        }
        sums = [
            _sum_along(axis, (self.direct, parts)) for axis in "xy" if axis in self.direct or axis in parts
        ]
        greatest = sheet.by_formula(name, length_of(sums, sheet.order), uses=[torsional])
        labels = (names.of(self.roles.direct), in_symbols(torsional), name)
        triangle = group_figures.as_vectors(sheet, share.direct, share.torsional, labels)
        return greatest, [
            *pictures,
            sheet.step(critical, radius, torsional),
            Depict(reasons.DepictVectors(), triangle),
            *([sheet.step(reasons.TorsionalComponents(), *parts.values())] if parts else []),
            sheet.step(reasons.AddVectors(), greatest, is_answer=True),
        ]


def _sum_along(axis: str, vectors: Sequence[dict[str, Quantity]]) -> Formula:
    return added((1, vector[axis]) for vector in vectors if axis in vector)


def _table_root(square: Exact, order: Order) -> Exact:
    """A table shows decimals, and an exact root is slow to take."""
    if not square:
        return square
    return root_of(square, order) if square.symbols else square.in_decimals().root()
