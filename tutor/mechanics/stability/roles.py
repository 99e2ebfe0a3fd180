"""What is counted, and what the count leads to."""

from ...algebra.units import NUMBER
from ...trace.roles import Role

REACTION_COUNT = Role("number of reactions", "r", NUMBER)
PIN_FORCE_COUNT = Role("number of force components at hinges", "p", NUMBER)
RING_COUNT = Role("number of closed rings", "c", NUMBER)
PART_COUNT = Role("number of rigid parts", "n", NUMBER)
MEMBER_COUNT = Role("number of members", "m", NUMBER)
JOINT_COUNT = Role("number of joints", "j", NUMBER)
UNKNOWN_COUNT = Role("number of unknown forces", "u", NUMBER)
EQUATION_COUNT = Role("number of equations of equilibrium", "e", NUMBER)

FREEDOMS = Role("number of independent ways to move", "f", NUMBER)
DEGREE = Role("degree of indeterminacy", "i", NUMBER)
