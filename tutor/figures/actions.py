"""Forces and couples on a body."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import atan2, cos, degrees, radians, sin

from ..algebra.work_budget import spend
from ..trace.body import Action, Couple, Force
from ..trace.drawing import Arrow, Box, Caption, Ink, Spot, Symbol, Turn
from ..trace.formula import Sum
from .arms import Arms
from .inclines import mark_incline
from .leaders import Leader, reserve
from .scale import PlaneScale, Scale, unit
from .sheet import Sheet

# A known action whose label would be longer goes by its name alone.
_LONGEST_LABEL = 26
_COUPLE_RADIUS = 2.2


def _ink(action: Action) -> Ink:
    return "internal" if action.role in ("joint", "member") else action.role


def _turned(way: Spot, angle: float) -> Spot:
    turned = atan2(way.y, way.x) + radians(angle)
    return Spot(cos(turned), sin(turned))


class Actions:
    """Forces that `stand_alone`, with no member to act on, are drawn long and away from their points."""

    def __init__(self, sheet: Sheet, scale: Scale, stand_alone: bool, on_bars: bool) -> None:
        self.stand_alone, self.on_bars = stand_alone, on_bars
        self.sheet, self.scale, self.is_grid = sheet, scale, sheet.medium.is_grid
        self.arms = Arms(sheet, scale)
        self._forces: list[tuple[Leader, Force]] = []

    def leaders(self, actions: Sequence[Action]) -> list[Leader]:
        """Draws what is fixed in place. The leaders are raised once the other labels have their room."""
        drawn = [action for action in actions if action.drawn]
        spend(len(drawn) * (len(drawn) + sum(map(len, self.sheet.fields.values()))) / 4)
        points = {
            each: self.arms.draw(each) if isinstance(each, Force) and each.root else self.scale.spot(each.at)
            for each in drawn
        }
        leaders: list[Leader] = []
        # A member's force has no choice of side, so it goes first.
        for action in sorted(drawn, key=lambda each: each.role != "member"):
            at = points[action]
            outward = self.scale.outward(at)
            if action.role == "internal" and outward and self._is_square_to(action, outward):
                leaders += self._internal(action, at, outward, drawn)
            elif isinstance(action, Couple):
                leaders.append(self._couple(action, at, outward, drawn))
            else:
                leaders.append(self._force(action, at, outward))
        reserve(self.sheet, leaders)
        for leader, force in self._forces:
            if not force.direction.is_inclined:
                continue
            # Arcs within arcs could not be told apart.
            is_alone = not any(
                other is not leader
                and other.at == leader.at
                and other.out.x * leader.out.x > 0 < other.out.y * leader.out.y
                for other, _ in self._forces
            )
            if not force.direction.x.varies:
                may_draw = is_alone or (self.on_bars and bool(force.direction.slope))
                mark_incline(self.sheet, leader, force.direction, self.scale.sizes.order, may_draw)
        self.arms.label()
        return leaders

    def _is_square_to(self, action: Action, outward: Spot) -> bool:
        if isinstance(action, Couple):
            return True
        heading = self.scale.sizes.heading(action.direction)
        along = abs(heading.x * outward.x + heading.y * outward.y)
        return (
            not self.on_bars
            and (along > 0.97 or along < 0.2)
            and (action.direction.is_inclined or not outward.x * outward.y)
        )

    def _caption(self, action: Action) -> Caption:
        name, medium = action.name, self.sheet.medium
        full = Caption((name, action.size) if name and not action.is_reversed else (action.size,))
        if name and medium.measure(full)[0] > min(_LONGEST_LABEL, medium.width / 3):
            return Caption((Sum(((-1, name),)) if action.is_reversed else name,))
        return full

    def _force(self, force: Force, at: Spot, outward: Spot | None) -> Leader:
        heading = self.scale.sizes.heading(force.direction)
        if self.stand_alone or force.role == "member":
            leader = self._long_pole(force, at, heading)
            self._forces.append((leader, force))
            return leader
        if self.is_grid and heading.x and heading.y:
            heading = Spot(0.5 if heading.x > 0 else -0.5, 1 if heading.y > 0 else -1)
        caption = self._caption(force)
        choices = [self._pole(force, at, heading, kind, caption) for kind in (-1, 1)]
        if outward and (not heading.y or (force.role != "load" and not self.scale.is_level)):
            choices.sort(key=lambda leader: -round(leader.out.x * outward.x + leader.out.y * outward.y, 3))
        elif self.on_bars and force.role == "load" and heading.y < 0 and isinstance(self.scale, PlaneScale):
            is_under = self.scale.away(at).y < 0
            choices.sort(key=lambda leader: (leader.out.y > 0) == is_under)
        elif force.role in ("reaction", "joint") or (force.root and at.y < 0):
            choices.sort(key=lambda leader: leader.out.y > 0)
        elif force.root:
            choices.sort(key=lambda leader: leader.out.y < 0)
        leader = next((each for each in choices if self._is_clear(each)), choices[0])
        if not heading.y and not outward and not force.root and self.scale.is_level and not self.is_grid:
            self.sheet.add(Symbol("dot", at))
        self._forces.append((leader, force))
        return leader

    def _long_pole(self, force: Force, at: Spot, heading: Spot) -> Leader:
        back = Spot(-heading.x, -heading.y)
        pushes = force.is_reversed
        if force.role != "member":
            taken = [leader.out for leader, _ in self._forces if leader.at == at]
            ahead, behind = (
                max((way.x * t.x + way.y * t.y for t in taken), default=-1) for way in (heading, back)
            )
            pushes = self.on_bars and ahead > max(behind, 0.5)
        near = 1.0 if self.is_grid else 0.25 + 0.3 * self.on_bars
        far = 9 if self.sheet.medium.rows or self.on_bars else 11
        way, caption = back if pushes else heading, self._caption(force)
        return Leader(at, way, near, far, "push" if pushes else "pull", caption, _ink(force))

    def _pole(self, force: Force, at: Spot, heading: Spot, sense: int, caption: Caption) -> Leader:
        out = Spot(heading.x * sense, heading.y * sense)
        if self.is_grid:
            near, length = (1.0 if out.y else 0.5), 4.0
        else:
            depth = 0.25 if force.root else self.sheet.medium.edge
            near, length = (
                (min(depth / abs(out.y), 1.0) if out.y else 0.1 if self.scale.is_level else depth),
                (7.2 if out.x and out.y else 4.6),
            )
        far = near + length
        if not self.scale.is_level and (force.role == "resultant" or force.role == "load"):
            far += 2.0
        if abs(out.y) > 0.3:
            fields = (
                box
                for box in self.sheet.fields.get(0 if force.root else at.y, ())
                if box.left - 1 < at.x < box.right + 1
            )
            reach = max(
                ((box.top if out.y > 0 else box.bottom) - at.y) / out.y for box in (*fields, Box(*at, *at))
            )
            far = max(far, min(reach + 2, 40) if not out.x else min(reach + 2, 9))
        return Leader(at, out, near, far, "pull" if sense > 0 else "push", caption, _ink(force))

    def _is_clear(self, leader: Leader) -> bool:
        shaft = self.sheet.along(leader.point(leader.near + 0.9), leader.point(leader.far))
        crossing = (
            other for other, _ in self._forces if other.at != leader.at and (other.out.x or leader.out.x)
        )
        lines = [
            box
            for each in crossing
            for box in self.sheet.along(each.point(each.near), each.point(each.far), 1.5)
        ]
        is_taken = any(
            other.role == "member" and each.shares_line_with(leader) for each, other in self._forces
        )
        return not (
            is_taken or any(part.meets(other) for part in shaft for other in self.sheet.solids + lines)
        )

    def _couple(self, couple: Couple, at: Spot, outward: Spot | None, others: Sequence[Action]) -> Leader:
        caption = self._caption(couple)
        at = Spot(at.x + couple.side * (2 if self.is_grid else 2.4), at.y)
        self.sheet.add(Symbol("dot", at))
        beside = [each for each in others if each.at == couple.at]
        crowding = {up: self._crowding(at, up, beside) for up in (1, -1)}
        up = min(crowding, key=crowding.__getitem__)
        if self.is_grid:
            out = Spot(0, up) if self.scale.is_level or not crowding[up] else Spot(0.5, up)
            return Leader(at, out, 1, 3, "stalk", replace(caption, turn=couple.turn), _ink(couple))
        earlier = sum(isinstance(each, Couple) for each in beside[: beside.index(couple)])
        radius = (1.6 if couple.side else _COUPLE_RADIUS) + 0.9 * earlier
        wall = Box(at.x - 1, at.y + 1, at.x + 1, at.y + 2)
        if not self.scale.is_level:
            is_clear = outward and not any(
                Box(*(spot := at.moved(outward, 0.9)), *spot).meets(b, 0.3) for b in self.sheet.solids
            )
            out = _turned(outward if is_clear and outward else Spot(0, up), 50)
            facing, sweep = degrees(atan2(out.y, out.x)), 230
        elif outward and not couple.side and not any(map(wall.meets, self.sheet.solids)):
            facing, sweep, out = degrees(atan2(0.35, outward.x)), 190, unit(Spot(outward.x, 0.9))
        else:
            facing, sweep, out = 90 * up, 230, unit(Spot(0.8 * bool(crowding[up]), up))
        self._turn(Turn(at, radius, facing, sweep, couple.turn, _ink(couple)))
        return Leader(at, out, radius + 0.4, radius + 0.4, "stalk", caption, _ink(couple))

    def _crowding(self, at: Spot, up: int, beside: Sequence[Action]) -> int:
        """How much else lies just above or below a point."""
        room = Box(at.x - 0.4, at.y + 2 * up - 0.4, at.x + 0.4, at.y + 2 * up + 0.4)
        forces = (each for each in beside if isinstance(each, Force) and each.role != "internal")
        sides = (
            -1 if each.role in ("reaction", "joint") else -self.scale.sizes.of(each.direction.y)
            for each in forces
        )
        is_solid, is_loaded = (
            any(map(room.meets, boxes)) for boxes in (self.sheet.solids, self.sheet.fields.get(at.y, []))
        )
        return 4 * is_solid + 2 * sum(side * up > 0 for side in sides) + is_loaded

    def _turn(self, turn: Turn) -> None:
        angles = (radians(turn.facing + turn.sweep * (n / 12 - 0.5)) for n in range(13))
        spots = (turn.centre.moved(Spot(cos(each), sin(each)), turn.radius) for each in angles)
        self.sheet.add(turn, [Box(x - 0.3, y - 0.3, x + 0.3, y + 0.3) for x, y in spots])

    def _internal(
        self, action: Action, at: Spot, outward: Spot, others: Sequence[Action]
    ) -> Iterator[Leader]:
        """V just off the cut face, M curling around it, and N straight out."""
        caption = self._caption(action)
        if isinstance(action, Couple):
            has_normal = sum(each.role == "internal" and each.at == action.at for each in others) > 2
            if self.is_grid:
                spot = Spot(at.x + 4 * outward.x, at.y + 2 * has_normal)
                yield Leader(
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
            yield Leader(at, Spot(cos(lean), sin(lean)), 3.5, 3.5, "stalk", caption, "internal")
            return
        heading = self.scale.sizes.heading(action.direction)
        along = heading.x * outward.x + heading.y * outward.y
        if abs(along) > 0.5:
            near, far = (2.5, 6.5) if self.is_grid else (0.15, 6.2)
            yield Leader(at, outward, near, far, "pull" if along > 0 else "push", caption, "internal")
            return
        beside = at.moved(outward, 2 if self.is_grid else 1.3)
        half = 3.0 if self.is_grid else 2.5
        tail, tip = beside.moved(heading, -half), beside.moved(heading, half)
        self.sheet.add(Arrow(tail, tip, "internal"), self.sheet.along(tail, tip))
        yield Leader(beside, heading, half, half, "stalk", caption, "internal")
