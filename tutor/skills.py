"""What a student learns. A skill that only one topic teaches is declared beside that topic."""

from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class Skill:
    """Progress files hold its `id`. A course meets skills in the order of their `rank`.

    The working of one that `is_beyond_statics` is asked for value by value, and never shown on a handout.
    """

    rank: int
    id: str
    is_beyond_statics: bool = False


SUPPORTS = Skill(10, "supports")
EQUILIBRIUM = Skill(20, "equilibrium")
SOLVING = Skill(30, "solving")
SEGMENTS = Skill(40, "segments")
FREE_BODIES = Skill(50, "free_bodies")
SHEAR = Skill(60, "shear")
MOMENTS = Skill(70, "moment")
GREATEST_VALUES = Skill(80, "greatest_values")
RESULTANTS = Skill(90, "resultants")
COMPONENTS = Skill(100, "components")
MEMBER_FORCES = Skill(110, "member_forces")
SKETCHING = Skill(150, "sketching")
SECTIONS = Skill(160, "sections", is_beyond_statics=True)
DEFLECTIONS = Skill(180, "deflection", is_beyond_statics=True)
INDETERMINATE = Skill(190, "indeterminate", is_beyond_statics=True)
SIZING = Skill(210, "sizing", is_beyond_statics=True)

SHARED_SKILLS = tuple(value for value in list(globals().values()) if isinstance(value, Skill))
