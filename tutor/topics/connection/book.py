"""The quantities of a connection as books work them out, each with the known mistakes in its formula."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

from ...algebra.exact import ZERO, Exact, total
from ...algebra.units import FORCE, LENGTH
from ...algebra.vectors import Point
from ...practice.formulas.declaring import Mistake, Rival, marked, result
from ...practice.formulas.quantities import Quantities, named
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.sections.mistakes import DIAMETER_FOR_RADIUS
from ...trace.formula import PI_SIGN, Formula, Quantity, number, value_of
from ...trace.roles import Role
from . import roles
from .eccentric import ElasticMethod, Share
from .exercises import CONNECTIONS
from .geometry import find_centroid, find_polar_moment
from .problem import Bolts, Connection, Welds
from .resultant import find_moment, find_resultant
from .sheet import Sheet, length_of
from .stresses import ROOT_TWO

PLANE_MISSED = Mistake("shear-plane-missed")
PLANE_ADDED = Mistake("shear-plane-added")
LEG_FOR_THROAT = Mistake("leg-for-throat")
FACE_FOR_THROAT = Mistake("leg-for-throat", wording="face_for_throat")
GROSS_WIDTH = Mistake("gross-width")
WRONG_HOLES = Mistake("wrong-holes")
SHANK_FOR_HOLE = Mistake("wrong-holes", wording="shank_for_hole")
MAGNITUDES_ADDED = Mistake("magnitudes-added")
TAKEN_AS_SQUARE = Mistake("magnitudes-added", wording="taken_as_square")
PART_LEFT_OUT = Mistake("part-of-force-left-out")
NOT_SHARED = Mistake("load-not-shared")
FORCE_PER_PLANE = Mistake("shear-plane-added", wording="force_per_plane")
LESS_LOADED = Mistake("less-loaded-place")
SHARE_FOR_LOAD = Mistake("share-for-load")
WRONG_BEARING_AREA = Mistake("wrong-bearing-area")
BEARING_PER_PLANE = Mistake("wrong-bearing-area", wording="bearing_per_plane")
NOT_FROM_CENTROID = Mistake("not-from-centroid")

_ORIGIN = Point(ZERO)


class ConnectionBook:
    """A result is None where the working has no such thing, or has several."""

    def __init__(self, lesson: Lesson, connection: Connection) -> None:
        self.lesson, self.connection, self.group = lesson, connection, connection.group
        self.quantities = Quantities(lesson, CONNECTIONS)
        self.sheet = Sheet(connection)
        self.roles = self.sheet.roles
        self.load = find_resultant(self.sheet)

    def found(self, role: Role) -> Variable | None:
        alike = self.lesson.with_role(role)
        return alike[0] if len(alike) == 1 else None

    def define(self, role: Role, formula: Formula, subscript: str = "", axis: str = "") -> Variable:
        """One that the working may have no line for. That along an `axis` may be given with its direction."""
        name = replace(named(role, subscript + axis), axis=axis)
        return self.quantities.define(name, value_of(formula, {}), lambda: [formula])

    @cached_property
    def elastic(self) -> ElasticMethod | None:
        if not self.found(self.roles.per_radius):
            return None
        centroid = find_centroid(self.sheet)
        J, _ = find_polar_moment(self.sheet, centroid)
        return ElasticMethod(self.sheet, centroid, self.load, find_moment(self.sheet, centroid), J)

    @property
    def force(self) -> Variable | None:
        """That which the stresses come from."""
        return self.found(self.roles.equal) or self.found(self.roles.greatest)

    @property
    def P(self) -> Formula:
        if found := self.found(roles.LOAD):
            return result(found)
        assert self.load.size
        return Quantity(self.load.size.value, FORCE)

    @property
    def amount(self) -> Formula:
        """The number of bolts, or the length of weld."""
        if isinstance(self.group, Bolts):
            return Quantity(self.group.count)
        found = self.found(roles.WELD_LENGTH)
        return result(found) if found else Quantity(self.group.length, LENGTH)

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        sharing = self.roles
        by_role: dict[Role, Callable[[], Iterator[Formula]]] = {
            sharing.equal: self._equal_share,
            sharing.direct: self._equal_share,
            sharing.polar_moment: self._polar_moment,
            sharing.greatest: self._greatest,
            roles.TWISTING_MOMENT: self._moment,
            roles.SHANK_AREA: self._shank_area,
            roles.NET_AREA: self._net_area,
            roles.THROAT: self._throat,
            roles.SHEAR_STRESS: self._shear_stress,
            roles.BEARING_STRESS: self._bearing_stress,
            roles.TENSILE_STRESS: self._tensile_stress,
        }
        if variable.role in by_role and variable is self.found(variable.role):
            yield from by_role[variable.role]()
        else:
            yield from self.quantities.formulas_of(variable)

    def _result(self, role: Role) -> Formula:
        found = self.found(role)
        assert found
        return result(found)

    # Sharing the load.

    def _equal_share(self) -> Iterator[Formula]:
        if value_of(self.amount, {}) != 1:
            planes = self.group.planes if isinstance(self.group, Bolts) else 1
            per_plane = [(FORCE_PER_PLANE, planes * self.amount)] if planes > 1 else []
            yield self.P / marked(self.amount, left_out=NOT_SHARED, instead=per_plane)

    def _about(self, point: Point) -> tuple[Exact, Exact]:
        """The moment and the polar moment of one who measures from there."""
        assert self.elastic
        x, y = self.elastic.centroid.point.offset_from(point).in_plane
        moment = self.elastic.M.value + (x * self.load.y.value - y * self.load.x.value) * self.elastic.turn
        return moment, self.elastic.J.value + value_of(self.amount, {}) * (x**2 + y**2)

    def _moment(self) -> Iterator[Formula]:
        moment = self.found(roles.TWISTING_MOMENT)
        if self.elastic and moment and moment.definition:
            slipped = dict.fromkeys(self._about(point)[0] for point in (_ORIGIN, *self.group.places))
            wrong = (value for value in slipped if value not in (moment.value, -moment.value))
            rivals = [value * sign for value in wrong for sign in (1, -1)]
            yield marked(
                moment.definition,
                instead=[(NOT_FROM_CENTROID, Quantity(rival, moment.name.dimension)) for rival in rivals],
            )

    def _polar_moment(self) -> Iterator[Formula]:
        J = self.found(self.roles.polar_moment)
        if self.elastic and J and J.definition:
            _, slipped = self._about(_ORIGIN)
            yield marked(J.definition, instead=[(NOT_FROM_CENTROID, Quantity(slipped, J.name.dimension))])

    def _greatest(self) -> Iterator[Formula]:
        greatest = self.found(self.roles.greatest)
        direct, torsional = self.found(self.roles.direct), self.found(self.roles.torsional)
        if self.elastic and greatest and greatest.definition and direct and torsional:
            F_d, F_m = result(direct), result(torsional)
            lesser = {
                share.square for share in self.elastic.shares if share.square and not share.square.symbols
            }
            dimension = greatest.name.dimension
            rivals: list[Rival] = [
                *(
                    (LESS_LOADED, Quantity(square.in_decimals().root(), dimension))
                    for square in lesser - {greatest.value**2}
                ),
                (MAGNITUDES_ADDED, F_d + F_m),
                (TAKEN_AS_SQUARE, length_of([F_d, F_m], self.sheet.order)),
                (PART_LEFT_OUT, F_m),
                (PART_LEFT_OUT, F_d),
            ]
            yield marked(greatest.definition, instead=rivals)

    def at_place(self, role: Role, share: Share, vector: Point, axis: str = "") -> Variable:
        """The size of a vector at one bolt or end, or its component along an axis."""
        parts = [Quantity(part, role.written_dimension) for part in vector.in_plane]
        formula = parts["xy".index(axis)] if axis else length_of(parts, self.sheet.order)
        critical = self.elastic and self.elastic.critical
        if critical and share.square == critical.square and not axis:
            # The working has its own name for this one.
            own = self.found(self.roles.greatest if role is self.roles.at_a_place else role)
            if own and own.value == value_of(formula, {}):
                return own
        return self.define(role, formula, share.label, axis)

    def second_moment(self, axis: str) -> Variable:
        """I_x or I_y, of which J is the sum."""
        assert self.elastic
        across = "xy".index("y" if axis == "x" else "x")
        centre = self.elastic.centroid.point[across]
        if isinstance(self.group, Bolts):
            value = total((place[across] - centre) ** 2 for place in self.group.places)
        else:
            value = total(
                line.length
                * ((line.end[across] - line.start[across]) ** 2 / 12 + (line.middle[across] - centre) ** 2)
                for line in self.group.lines
            )
        dimension = self.roles.polar_moment.written_dimension
        name = replace(named(roles.SECOND_MOMENT[axis]), dimension=dimension)
        return self.quantities.define(name, value)

    # Stresses.

    @property
    def bolts(self) -> Bolts:
        assert isinstance(self.group, Bolts)
        return self.group

    @property
    def d(self) -> Quantity:
        assert self.bolts.diameter
        return Quantity(self.bolts.diameter, LENGTH)

    @property
    def t(self) -> Quantity:
        assert self.bolts.thickness
        return Quantity(self.bolts.thickness, LENGTH)

    def _shank_area(self) -> Iterator[Formula]:
        yield marked(PI_SIGN * self.d**2 / 4, instead=[(DIAMETER_FOR_RADIUS, PI_SIGN * self.d**2)])

    def shear_area(self) -> Formula:
        """Of one bolt, on all its planes."""
        A, planes = self._result(roles.SHANK_AREA), self.bolts.planes
        if planes == 1:
            return marked(A, instead=[(PLANE_ADDED, 2 * A)])
        fewer = [(PLANE_MISSED, count * A) for count in range(2, planes)]
        return marked(planes * A, instead=[(PLANE_MISSED, A), *fewer, (PLANE_ADDED, (planes + 1) * A)])

    def bearing_area(self) -> Formula:
        """Of one bolt."""
        projected = self.d * self.t
        rivals: list[Rival] = [
            (WRONG_BEARING_AREA, PI_SIGN * self.d * self.t),
            (WRONG_BEARING_AREA, PI_SIGN * self.d * self.t / 2),
            (WRONG_BEARING_AREA, PI_SIGN * self.d**2 / 4),
        ]
        if self.bolts.planes > 1:
            rivals.append((BEARING_PER_PLANE, number(self.bolts.planes) * self.d * self.t))
        return marked(projected, instead=rivals)

    def net_width(self) -> Formula:
        cut = self.bolts.net_section
        assert cut
        b, hole = Quantity(cut.width, LENGTH), Quantity(cut.hole, LENGTH) if cut.hole else self.d
        others = {1, int(self.bolts.count.rational or 1)} - {cut.holes}
        rivals: list[Rival] = [
            (GROSS_WIDTH, b),
            *((WRONG_HOLES, b - count * hole) for count in sorted(others)),
        ]
        if cut.hole:
            rivals.append((SHANK_FOR_HOLE, b - cut.holes * self.d))
        return marked(b - cut.holes * hole, instead=rivals)

    def _net_area(self) -> Iterator[Formula]:
        yield self.net_width() * self.t

    def _throat(self) -> Iterator[Formula]:
        assert isinstance(self.group, Welds)
        assert self.group.leg
        s = Quantity(self.group.leg, LENGTH)
        yield marked(s / ROOT_TWO, instead=[(LEG_FOR_THROAT, s), (FACE_FOR_THROAT, s * ROOT_TWO)])

    def stressed_area(self) -> Formula:
        """That on which the shear stress acts: of one bolt, or per length of weld."""
        return self.shear_area() if isinstance(self.group, Bolts) else self._result(roles.THROAT)

    def _over(self, area: Formula) -> Iterator[Formula]:
        if not self.force:
            return
        yield result(self.force) / area
        if not self.elastic and value_of(self.amount, {}) != 1:
            yield self.P / (marked(self.amount, left_out=NOT_SHARED) * area)

    def _shear_stress(self) -> Iterator[Formula]:
        yield from self._over(self.stressed_area())

    def _bearing_stress(self) -> Iterator[Formula]:
        yield from self._over(self.bearing_area())

    def _tensile_stress(self) -> Iterator[Formula]:
        assert self.force
        yield marked(self.P, instead=[(SHARE_FOR_LOAD, result(self.force))]) / self._result(roles.NET_AREA)
