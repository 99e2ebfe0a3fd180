"""Reading directions and angles: words, slopes, degrees and compass bearings."""

import re
from dataclasses import replace
from fractions import Fraction

from ..algebra.exact import Exact
from ..algebra.units import ANGLE, LENGTH
from ..algebra.vectors import DOWN, LEFT, RIGHT, UP, Direction
from ..errors import InputError
from ..files.forms import text_of
from ..files.node import Node
from ..files.spelling import short, suggestion
from .problem import Conversion
from .values import Values

_WORDS = {"down": DOWN, "up": UP, "left": LEFT, "right": RIGHT}
_AXES = {"+x": RIGHT, "x": RIGHT, "-x": LEFT, "+y": UP, "y": UP, "-y": DOWN}
_COMPASS = {"E": RIGHT, "N": UP, "W": LEFT, "S": DOWN}
_COMPASS_DEGREES = {"E": 0, "N": 90, "W": 180, "S": 270}
_DEGREES = r"(?P<degrees>[0-9]{1,3}(?:\.[0-9]{1,9})?)(?:[°º˚](?:(?P<minutes>[0-9]{1,2})['′’])?|DEG(?:REES)?)?"
_BEARINGS = [
    re.compile(rf"(?P<start>[NS]){_DEGREES}(?P<towards>[EW])"),
    re.compile(rf"(?P<start>[EW]){_DEGREES}(?P<towards>[NS])"),
    re.compile(rf"{_DEGREES}(?P<towards>[EW])OF(?P<start>[NS])"),
    re.compile(rf"{_DEGREES}(?P<towards>[NS])OF(?P<start>[EW])"),
]
_ANGLE_WORDS = re.compile("alpha|beta|gamma|theta|phi|delta|omega|rho|deg|rad|sqrt|sin|cos|tan|pi")
_SLOPE = re.compile(r"([-−]?[0-9.]+) ?(?:/|:| in ) ?([-−]?[0-9.]+)")
_ADVICE = (
    "Use down, up, left, right, an angle counter-clockwise from the x axis such as 30 deg or -60 deg, "
    "a bearing such as N30E, or [dx, dy]"
)


def read_direction(values: Values, node: Node | None, default: Direction) -> Direction:
    if node is None:
        return default
    if node.items is not None:
        return along(values, node)
    typed = text_of(node, "direction")
    word = typed.lower().replace("−", "-")
    if word in _WORDS:
        return _WORDS[word]
    if not values.is_declared(typed.lstrip("+-−")):
        if word in _AXES:
            return _AXES[word]
        if bearing := _by_compass(values, node):
            return bearing
        if re.fullmatch("[UDLRHV]", typed) or (_is_in_words(word) and not _SLOPE.fullmatch(typed)):
            raise _unknown(node)
    return Direction.at_angle(read_angle(values, node, "direction"))


def _is_in_words(text: str) -> bool:
    """As in downhill, or 30 deg from vertical."""
    words = [word for word in re.findall("[a-z]{2,}", text) if not _ANGLE_WORDS.search(word)]
    return bool(words and re.fullmatch("[a-z -]*|.*[0-9°] ?(?:deg[a-z]*)? [a-z]{2,}(?: .*)?", text))


def _unknown(node: Node) -> InputError:
    near = suggestion(node.text or "", _WORDS)
    return node.fault(f"'{short(node.text)}' is not a known direction{near} {_ADVICE}")


def along(values: Values, node: Node) -> Direction:
    """From [dx, dy]."""
    run, rise = (values.value(item, "direction", LENGTH) for item in node.children)
    if not (run or rise):
        raise node.fault("[0, 0] points nowhere; give a direction such as [3, -4]")
    if run and rise:
        return Direction.along(run, rise)
    sign = values.order.sign(run or rise)
    if sign is None:
        size = values.system.describe(run or rise)
        raise node.fault(f"it is not known which way this points; say so with assume: [{size} > 0]")
    return (RIGHT if run else UP).signed(sign)


def read_angle(values: Values, node: Node, what: str) -> Exact:
    typed = text_of(node, what)
    if re.search("pi|π", typed) and not re.search("(?i)rad|deg|[°º˚]", typed):
        raise node.fault(f"an angle with no unit is in degrees; for radians write {typed} rad")
    if slope := _SLOPE.fullmatch(typed):
        rise, run = slope.groups()
        raise node.fault(
            f"'{typed}' would be an angle in degrees. For a slope of {rise} up in {run} across, "
            f"write [{run}, {rise}]; for the angle, write ({rise}/{run}) deg"
        )
    if re.fullmatch("[0-9]+([-:])[0-9]+\\1[0-9]+|-?[0-9],-?[0-9]+|[0-9]+-[0-9]+", typed):
        raise node.fault(
            f"'{typed}' is no angle; for a slope, give how far across and how far up, as in [4, 3]"
        )
    if typed in ("-1", "+1"):
        values.doubt(node, f"{typed} is read as an angle of {typed}°; for a sense, write a word such as down")
    return values.value(node, what, ANGLE)


def _by_compass(values: Values, node: Node) -> Direction | None:
    """North is up the page."""
    text = re.sub(r"[\s-]|^DUE", "", (node.text or "").upper())
    text = re.sub("NORTH|SOUTH|EAST|WEST", lambda word: word[0][0], text)
    is_a_symbol = bool(re.fullmatch("-?[nsew]|-[NSEW]", node.text or ""))
    if text in _COMPASS and not is_a_symbol:
        return _COMPASS[text]
    text = re.sub("^([NS])([EW])$", r"\g<1>45\2", text)
    if azimuth := re.fullmatch(f"BEARING(?:OF)?{_DEGREES}", text):
        degrees, is_from_north_or_south = 90 - _in_degrees(azimuth), True
    elif bearing := next(filter(None, (pattern.fullmatch(text) for pattern in _BEARINGS)), None):
        if _in_degrees(bearing) > 90:
            raise node.fault(
                f"the angle of a bearing is at most 90°; write bearing {bearing['degrees']} instead"
            )
        start, towards = _COMPASS_DEGREES[bearing["start"]], _COMPASS_DEGREES[bearing["towards"]]
        is_counter_clockwise = (towards - start) % 360 == 90
        degrees = start + _in_degrees(bearing) if is_counter_clockwise else start - _in_degrees(bearing)
        is_from_north_or_south = bearing["start"] in "NS"
    else:
        return None
    angle = Exact.of(degrees % 360)
    if all(conversion.typed != node.text for conversion in values.conversions):
        values.conversions.append(Conversion(node.text or "", angle, ANGLE, is_mass=False))
    return replace(Direction.at_angle(angle), is_bearing=is_from_north_or_south)


def _in_degrees(match: re.Match[str]) -> Fraction:
    return Fraction(match["degrees"]) + Fraction(int(match["minutes"] or 0), 60)
