"""The keys of joints and beams in plan."""

from ...files import respelling
from ...files.forms import ByShape, Key, Many, Respelt, Table, Text
from .values import NAME, POINT, record

_MOST_NAMED_ALONG = 30

ENDS = ByShape(Text(), Many(NAME, _MOST_NAMED_ALONG))


def joints_key(most: int) -> Key:
    example = "{A: [0, 0], B: [6 m, 0]}"
    table = Respelt(Table(POINT, most, example), respelling.joints)
    return Key(table, "each joint's [x, y] in plan", example, ("nodes", "points"))


def beams_key(most: int, **own: Key) -> Key:
    """`own` are the keys that one beam may have beside its name."""
    beam = record("a beam", name=Key(ENDS, "the joints at its ends", "A-B"), **own)
    one = ByShape(ENDS.single, ENDS.listed, Respelt(beam, respelling.member))
    return Key(Many(one, most), "each by the joints at its ends, such as A-B", "[A-B]", ("members",))
