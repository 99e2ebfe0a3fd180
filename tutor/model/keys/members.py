"""The keys of stiffnesses, joints and members."""

from ...files import respelling
from ...files.forms import ByShape, Key, Many, Respelt, Table, Text, Value
from .values import FORCE_VALUE, NAME, POINT, STRESS_VALUE, record

E_KEY = Key(STRESS_VALUE, "the modulus of elasticity", also=("modulus",))
A_KEY = Key(Value("area"), "the area of the section", also=("area",))
I_KEY = Key(Value("second moment"), "the second moment of the section", also=("inertia", "moment_of_inertia"))
EI_KEY = Key(Value("rigidity"), "the bending stiffness")
EA_KEY = Key(FORCE_VALUE, "the axial stiffness")


def joints_and_members_keys(most_joints: int, most_members: int, is_required: bool) -> dict[str, Key]:
    joints = "{A: [0, 0], B: [0, 4 m]}"
    ends = ByShape(Text(), Many(NAME, most_joints))
    member = record(
        "a member",
        name=Key(ends, "its joints", "A-B"),
        pinned=Key(Many(NAME, most_joints), "the joints at which it alone is pinned"),
        EI=EI_KEY,
        EA=EA_KEY,
        **{"E": E_KEY, "I": I_KEY, "A": A_KEY},
    )
    return {
        "joints": Key(
            Respelt(Table(POINT, most_joints, joints), respelling.joints),
            "each joint's [x, y]",
            joints if is_required else "",
            ("nodes", "points"),
        ),
        "members": Key(
            Many(ByShape(ends.single, ends.listed, Respelt(member, respelling.member)), most_members),
            "such as A-B",
            "[A-B]" if is_required else "",
            ("bars", "elements"),
        ),
    }
