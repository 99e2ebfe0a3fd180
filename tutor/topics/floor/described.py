"""The values that a description may mean, whether or not a step of the lesson finds them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...algebra.exact import ONE, ZERO, Exact, total
from ...practice.judging.variables import Variable
from ...trace.formula import Name
from ...trace.roles import GREATEST_MOMENT, GREATEST_SHEAR, REACTION
from . import amounts, roles
from .amounts import LIVE_LOADS, UNLOADED, Piece
from .cases import GOVERNING_MARK, joined
from .descriptions import ANY_LOAD, DEAD, FACTORED, SERVICE, Description
from .layout import Carrier
from .loading import DEAD_LOADS
from .owners import Owners

_OF_A_MEMBER = {"beam", "girder", "secondary", "edge", "inner"}


class _Case(NamedTuple):
    name: str
    on_floor: Exact
    on_roof: Exact
    on_weights: Exact


class Described:
    """With no letters to say otherwise, it is of the beam or column in hand."""

    def __init__(self, owners: Owners, said: Description, asked: Variable | None) -> None:
        self.owners, self.said, self.asked = owners, said, asked
        self.floor, self.marks = owners.floor, said.marks

    def variables(self) -> Iterator[Variable]:
        """The lesson's own, where it has them."""
        for piece in filter(self._fits, self._pieces()):
            for case, value in self._values(piece):
                yield self._in_lesson(piece, case, value) or Variable(self._name(piece, case), value)

    def _pieces(self) -> Iterator[Piece]:
        owners, asked, joints = self.owners, self.asked, self.said.joints
        carrier, column = (owners.carrier(asked), owners.column(asked)) if asked else (None, "")
        is_of_a_member, is_of_a_column = bool(self.marks & _OF_A_MEMBER), "column" in self.marks
        is_named = bool(joints) or is_of_a_member or is_of_a_column
        if not is_named:
            yield from amounts.of_floor(owners)
        is_free = is_named or not asked
        if not is_of_a_column:
            carriers = list(filter(self._may_be, self.floor.framing.carriers))
            if carrier in carriers and carrier:
                yield from amounts.of_carrier(owners, carrier)
            elif is_free:
                yield from (piece for one in carriers for piece in amounts.of_carrier(owners, one))
        if not is_of_a_member:
            columns = [one for one in self.floor.framing.columns if joints <= {one}]
            if column in columns:
                yield from amounts.of_column(owners, column)
            elif is_free:
                yield from (piece for one in columns for piece in amounts.of_column(owners, one))

    def _may_be(self, carrier: Carrier) -> bool:
        framing, joints = self.floor.framing, self.said.joints
        levels = [other.level for other in framing.carriers if other.axis == carrier.axis]
        is_at_edge = carrier.level in (min(levels), max(levels))
        if ("inner" if is_at_edge else "edge") in self.marks:
            return False
        if ("secondary" if framing.borne[carrier] else "girder") in self.marks:
            return False
        if len(joints) == 1:
            return joints <= set(carrier.line.joints)
        return not joints or joints == {carrier.line.start, carrier.line.end}

    def _fits(self, piece: Piece) -> bool:
        role, marks, joints = piece.role, self.marks, self.said.joints
        if role not in self.said.kinds or (piece.at == "panel") != ("panel" in marks):
            return False
        if isinstance(piece.owner, Carrier) and len(joints) == 1 and joints != {piece.at}:
            return False
        if piece.at == "floor":
            return bool(marks & {"total", "deck"}) and not (self.asked and "deck" not in marks)
        if role is roles.BASE_LOAD:
            return not marks & {"roof", "floor"}
        if role is roles.COLUMN_LOAD and self.floor.loading.storeys > 1:
            return not marks & {"base", "total"}
        # The load on a girder is not just one of its point loads.
        return not (role is roles.POINT_LOAD and self.said.kinds == ANY_LOAD and "total" in marks)

    def _values(self, piece: Piece) -> Iterator[tuple[str, Exact]]:
        area, weight = piece.burden
        if piece.role in UNLOADED or piece.role is roles.OWN_WEIGHT:
            yield "", area if piece.role in UNLOADED else weight
            return
        storeys = self.floor.loading.storeys if piece.role is roles.BASE_LOAD else 1
        values = []
        for case in self._cases():
            top = case.on_roof if storeys > 1 or "roof" in self.marks else case.on_floor
            pressure = top + case.on_floor * (storeys - 1)
            values.append((case.name, pressure * area + case.on_weights * weight * storeys))
        yield from self._of_those_meant(values)

    def _of_those_meant(self, values: Sequence[tuple[str, Exact]]) -> Iterator[tuple[str, Exact]]:
        """A factored load is under the combination in hand, or the one that governs."""
        combinations, size = self.owners.combinations, self.floor.order.size
        in_hand = self.owners.case(self.asked) if self.asked else ""
        factored = [pair for pair in values if pair[0] in combinations]
        yield from (pair for pair in values if pair[0] == in_hand or pair not in factored)
        yield from sorted(factored, key=lambda pair: size(pair[1]))[-1:]

    def _cases(self) -> Iterator[_Case]:
        loading, part = self.floor.loading, self.said.part
        levels = loading.floor, loading.roof or loading.floor
        names = {DEAD: DEAD_LOADS}.get(part, LIVE_LOADS)
        loads = [load for load in {**levels[0], **levels[1]} if not part or load in names]
        has_weights = part in ("", DEAD)
        if loads and FACTORED not in self.marks:
            on_floor, on_roof = (total(level.get(load, ZERO) for load in loads) for level in levels)
            yield _Case(loads[0] if part else "", on_floor, on_roof, ONE if has_weights else ZERO)
            if part == DEAD:
                # Most books add the beam's weight on the next line.
                yield _Case(joined(loads[0], "deck"), on_floor, on_roof, ZERO)
        if loads and (FACTORED in self.marks or not (part or SERVICE in self.marks)):
            for one in loading.combinations:
                on_floor, on_roof = (
                    one.of({load: level[load] for load in loads if load in level}) for level in levels
                )
                name = joined(loads[0] if part else "", one.name)
                yield _Case(name, on_floor, on_roof, one.on_weights if has_weights else ZERO)

    def _in_lesson(self, piece: Piece, case: str, value: Exact) -> Variable | None:
        owners, owner = self.owners, piece.owner
        if self.said.part or piece.at in ("panel", "floor"):
            return None
        role = piece.role
        if "roof" in self.marks:
            role = {roles.PRESSURE: roles.ROOF_PRESSURE, roles.COLUMN_LOAD: roles.ROOF_LOAD}.get(role, role)
        cases = (case, GOVERNING_MARK) if case else ("",)
        own = [
            variable
            for variable in owners.lesson.with_role(role)
            if variable.value == value
            and owners.case(variable) in cases
            and (owners.carrier(variable) or owners.column(variable)) == owner
            and (not piece.at or variable.name.place[0] == piece.at)
        ]
        return self.asked if self.asked in own else next(iter(own), None)

    def _name(self, piece: Piece, case: str) -> Name:
        role, owner = piece.role, piece.owner
        letters = owner.line.letters if isinstance(owner, Carrier) else owner
        which = "max" if role in (GREATEST_MOMENT, GREATEST_SHEAR) else piece.at
        level = "roof" if "roof" in self.marks else ""
        letter = "W" if role.letter == "F" else role.letter
        kind = role if role is not REACTION else roles.STRIP_REACTION
        return Name(letter, joined(which, letters, level, case), role.written_dimension, role=kind)
