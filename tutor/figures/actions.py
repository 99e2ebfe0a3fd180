"""Forces and couples on a body, with the arms that carry them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import atan2, cos, degrees, radians, sin

from ..algebra.order import Order
from ..algebra.plane import Direction
from ..algebra.units import LENGTH
from ..trace.body import Action, Couple, Force
from ..trace.drawing import Arrow, Box, Caption, Spot, Stroke, Symbol, Turn
from ..trace.formula import Formula, Quantity, angle
from .poles import Pole
from .scale import Scale, unit
from .sheet import Sheet

# A known action whose label would be longer goes by its name alone.
_LONGEST_LABEL = 28
_COUPLE_RADIUS = 2.2


def incline_of(direction: Direction, order: Order) -> tuple[Formula, ...]:
    """Its angle with the horizontal, or its run and rise."""
    if not direction.is_inclined:
        return ()
    if direction.slope:
        return tuple(Quantity(order.magnitude(side)[1]) for side in direction.slope)
    turned = direction.tilt or direction.degrees
    return (angle(turned),) if turned else ()


class Actions:
    def __init__(self, sheet: Sheet, scale: Scale) -> None:
        self.sheet, self.scale, self.is_grid = sheet, scale, sheet.medium.is_grid
        self._arms: list[Box] = []
        self._heights: list[tuple[Caption, Spot]] = []

    def poles(self, actions: Sequence[Action]) -> list[Pole]:
        """Draws what is fixed in place. The poles are raised once the other labels have their room."""
        drawn = [action for action in actions if action.drawn]
        points = {action: self._point(action) for action in drawn}
        poles = []
        for action in drawn:
            at = points[action]
            outward = self.scale.outward(at)
            if action.role == "internal" and outward:
                poles += self._internal(action, at, outward, drawn)
            elif isinstance(action, Couple):
                poles.append(self._couple(action, at, outward, drawn))
            else:
                poles.append(self._force(action, at, outward))
        return poles

    def label_arms(self) -> None:
        for caption, middle in self._heights:
            size, clear = self.sheet.medium.measure(caption), 0 if self.is_grid else 0.3
            boxes = (
                box
                for n in (1, -1)
                for box in self.sheet.around(Spot(middle.x + n * clear, middle.y), size, [(n, 0)])
            )
            self.sheet.label(caption, boxes, "note", middle, 1 if middle.y > 0 else -1)

    def _caption(self, action: Action) -> Caption:
        full = Caption((action.name, action.size) if action.name else (action.size,))
        if action.name and self.sheet.medium.measure(full)[0] > min(
            _LONGEST_LABEL, self.sheet.medium.width / 2
        ):
            return Caption((action.name,))
        return full

    def _point(self, action: Action) -> Spot:
        if not (isinstance(action, Force) and action.root):
            return self.scale.spot(action.at)
        root, end = self.scale.spot(action.root), self.scale.spot(action.at)
        height = self.scale.sizes.of(action.at.y)
        side = -1 if height < 0 else 1
        left, right = sorted((root.x, end.x))
        reach = Box(left - 1, -1000, right + 1, 1000)
        others = [box for box in self.sheet.fields + self._arms if box.meets(reach)]
        level = max([2.6, *(box.top if side > 0 else -box.bottom for box in others)]) + 1.6
        y = self.sheet.medium.snap(Spot(0, level)).y * side
        points = [root, Spot(root.x, y), *([Spot(end.x, y)] if end.x != root.x else [])]
        boxes = [b for pair in zip(points, points[1:], strict=False) for b in self.sheet.along(*pair, 0.4)]
        self.sheet.add_solid(Stroke(tuple(points), "arm", "structure"), boxes)
        self._arms += boxes
        if height or action.direction.x:
            size = self.scale.sizes.order.magnitude(action.at.y)[1]
            self._heights.append((Caption((Quantity(size, LENGTH),)), Spot(root.x, y / 2 + side * 0.2)))
        return points[-1]

    def _force(self, force: Force, at: Spot, outward: Spot | None) -> Pole:
        heading = self.scale.sizes.heading(force.direction)
        if self.is_grid and heading.x and heading.y:
            heading = Spot(0.5 if heading.x > 0 else -0.5, 1 if heading.y > 0 else -1)
        choices = [self._pole(force, at, heading, kind) for kind in (-1, 1)]
        if not heading.y and outward:
            choices.sort(key=lambda pole: pole.out.x != outward.x)
        elif force.role == "reaction" or at.y < 0:
            choices.sort(key=lambda pole: pole.out.y > 0)
        elif at.y > 0:
            choices.sort(key=lambda pole: pole.out.y < 0)
        pole = next((each for each in choices if self._is_clear(each)), choices[0])
        if not heading.y and not outward and not at.y and not self.is_grid:
            self.sheet.add(Symbol("dot", at))
        incline = incline_of(force.direction, self.scale.sizes.order)
        if incline and not self._mark_incline(pole, force.direction, incline):
            pole.caption = replace(pole.caption, incline=incline)
        return pole

    def _pole(self, force: Force, at: Spot, heading: Spot, sense: int) -> Pole:
        out = Spot(heading.x * sense, heading.y * sense)
        if self.is_grid:
            near, length = (1.0 if out.y else 0.5), 4.0
        else:
            depth = 0.25 if at.y else self.sheet.medium.edge
            near, length = (min(depth / abs(out.y), 1.0) if out.y else 0.1), (7.2 if out.x and out.y else 4.6)
        far = near + length
        if abs(out.y) > 0.3:
            fields = (box for box in self.sheet.fields if box.left - 1 < at.x < box.right + 1)
            reach = max(
                ((box.top if out.y > 0 else box.bottom) - at.y) / out.y for box in (*fields, Box(*at, *at))
            )
            far = max(far, min(reach + 2, 40) if not out.x else min(reach + 2, 9))
        return Pole(at, out, near, far, "pull" if sense > 0 else "push", self._caption(force), force.role)

    def _is_clear(self, pole: Pole) -> bool:
        shaft = self.sheet.along(pole.point(pole.near + 0.9), pole.point(pole.far))
        return not any(part.meets(solid) for part in shaft for solid in self.sheet.solids)

    def _mark_incline(self, pole: Pole, direction: Direction, incline: Sequence[Formula]) -> bool:
        """On paper, a slope triangle or an angle beside the arrow, if its labels have room."""
        if self.is_grid or not (direction.slope or direction.tilt):
            return False
        sheet = self.sheet
        across, up = (1 if part > 0 else -1 for part in pole.out)
        inner, outer = pole.point(pole.far - 4), pole.point(pole.far - 0.6)
        if direction.slope:
            corner = Spot(outer.x, inner.y)
            lines = [(inner, corner, outer)]
            places = [
                (Spot(0.4 * inner.x + 0.6 * corner.x, corner.y + 0.1 * up), (0, -up)),
                (Spot(corner.x - 0.3 * across, (corner.y + outer.y) / 2), (across, 0)),
            ]
        else:
            tilt = atan2(abs(pole.out.y), abs(pole.out.x))
            arc = tuple(
                pole.at.moved(Spot(across * cos(tilt * n / 8), up * sin(tilt * n / 8)), 3.2) for n in range(9)
            )
            lines = [arc, (pole.at, pole.at.moved(Spot(across, 0), 4.2))]  # type: ignore[list-item]
            places = [(Spot(arc[4].x - 0.2 * across, pole.at.y + up * 1.55), (across, 0))]
        shaft = sheet.along(pole.point(pole.near), pole.point(pole.far))
        boxes = []
        for formula, (anchor, bearing) in zip(incline, places, strict=True):
            size = sheet.medium.measure(Caption((formula,)))
            shifts = (anchor.moved(Spot(across, 0), n / 2) for n in range(1 if direction.slope else 5))
            free = (b for spot in shifts for b in sheet.around(spot, size, [bearing]) if sheet.is_free(b))
            boxes.append(next((box for box in free if not any(map(box.meets, shaft + boxes))), None))  # type: ignore[arg-type]
            if boxes[-1] is None:
                return False
        for formula, box in zip(incline, boxes, strict=True):
            assert box
            sheet.put(Caption((formula,)), box, "note")
        for line in lines:
            sheet.add(Stroke(line, "thin", "note"))
        return True

    def _couple(self, couple: Couple, at: Spot, outward: Spot | None, others: Sequence[Action]) -> Pole:
        caption = self._caption(couple)
        at = Spot(at.x + couple.side * (2 if self.is_grid else 2.4), at.y)
        self.sheet.add(Symbol("dot", at))
        beside = [each for each in others if each.at == couple.at]
        crowding = {up: self._crowding(at, up, beside) for up in (1, -1)}
        up = min(crowding, key=crowding.__getitem__)
        if self.is_grid:
            return Pole(at, Spot(0, up), 1, 3, "stalk", replace(caption, turn=couple.turn), couple.role)
        earlier = sum(isinstance(each, Couple) for each in beside[: beside.index(couple)])
        radius = (1.6 if couple.side else _COUPLE_RADIUS) + 0.9 * earlier
        wall = Box(at.x - 1, at.y + 1, at.x + 1, at.y + 2)
        if outward and not couple.side and not any(map(wall.meets, self.sheet.solids)):
            facing, sweep, out = degrees(atan2(0.35, outward.x)), 190, unit(Spot(outward.x, 0.9))
        else:
            facing, sweep, out = 90 * up, 230, unit(Spot(0.8 * bool(crowding[up]), up))
        self._turn(Turn(at, radius, facing, sweep, couple.turn, couple.role))
        return Pole(at, out, radius + 0.4, radius + 0.4, "stalk", caption, couple.role)

    def _crowding(self, at: Spot, up: int, beside: Sequence[Action]) -> int:
        """How much else lies just above or below a point."""
        room = Box(at.x - 0.4, at.y + 2 * up - 0.4, at.x + 0.4, at.y + 2 * up + 0.4)
        forces = (each for each in beside if isinstance(each, Force) and each.role != "internal")
        sides = (-1 if each.role == "reaction" else -self.scale.sizes.of(each.direction.y) for each in forces)
        is_solid, is_loaded = (
            any(map(room.meets, boxes)) for boxes in (self.sheet.solids, self.sheet.fields)
        )
        return 4 * is_solid + 2 * sum(side * up > 0 for side in sides) + is_loaded

    def _turn(self, turn: Turn) -> None:
        angles = (radians(turn.facing + turn.sweep * (n / 12 - 0.5)) for n in range(13))
        spots = (turn.centre.moved(Spot(cos(each), sin(each)), turn.radius) for each in angles)
        self.sheet.add(turn, [Box(x - 0.3, y - 0.3, x + 0.3, y + 0.3) for x, y in spots])

    def _internal(self, action: Action, at: Spot, outward: Spot, others: Sequence[Action]) -> Iterator[Pole]:
        """V just off the cut face, M curling around it, and N straight out."""
        caption = self._caption(action)
        if isinstance(action, Couple):
            has_normal = sum(each.role == "internal" and each.at == action.at for each in others) > 2
            if self.is_grid:
                spot = Spot(at.x + 4 * outward.x, at.y + 2 * has_normal)
                yield Pole(
                    spot.moved(outward, -1.5),
                    outward,
                    0,
                    0,
                    "stalk",
                    replace(caption, turn=action.turn),
                    "internal",
                )
                return
            facing = degrees(atan2(outward.y, outward.x))
            self._turn(Turn(at, 3.3, facing, 95, action.turn, "internal"))
            lean = radians(facing + 38 * has_normal)
            yield Pole(at, Spot(cos(lean), sin(lean)), 3.5, 3.5, "stalk", caption, "internal")
            return
        heading = self.scale.sizes.heading(action.direction)
        along = heading.x * outward.x + heading.y * outward.y
        if abs(along) > 0.5:
            near, far = (2.5, 6.5) if self.is_grid else (0.15, 6.2)
            yield Pole(at, outward, near, far, "pull" if along > 0 else "push", caption, "internal")
            return
        beside = at.moved(outward, 2 if self.is_grid else 1.3)
        half = 3.0 if self.is_grid else 2.5
        tail, tip = beside.moved(heading, -half), beside.moved(heading, half)
        self.sheet.add(Arrow(tail, tip, "internal"), self.sheet.along(tail, tip))
        yield Pole(beside, heading, half, half, "stalk", caption, "internal")
