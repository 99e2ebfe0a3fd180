"""The quantities of vessels, air-supported roofs and nets."""

from typing import NamedTuple

from ...algebra.units import ANGLE, AREA, FORCE, INTENSITY, LENGTH, NUMBER, STRESS
from ...mechanics.surfaces.roles import HOOP_FORCE, HOOP_STRESS
from ...trace.roles import Role

DIAMETER = Role("diameter", "D", LENGTH)
SLICE = Role("length of the piece cut out", "b", LENGTH)
PRESSURE = Role("pressure inside", "p", STRESS)
LOAD = Role("load from outside", "q", STRESS)
NET_PRESSURE = Role("net pressure", "p", STRESS, "net")

# In a sphere they are alike every way.
MEMBRANE_FORCE = Role("membrane force", "N", INTENSITY, sense="tension")
MEMBRANE_STRESS = Role("membrane stress", "σ", STRESS, sense="tension")
LONGITUDINAL_FORCE = Role("longitudinal force", "N", INTENSITY, "L", "tension")
LONGITUDINAL_STRESS = Role("longitudinal stress", "σ", STRESS, "L", "tension", called=("stresses",))
STRESS_OF = {
    MEMBRANE_FORCE: MEMBRANE_STRESS,
    HOOP_FORCE: HOOP_STRESS,
    LONGITUDINAL_FORCE: LONGITUDINAL_STRESS,
}
GREATEST_SHEAR_STRESS = Role("greatest shear stress", "τ", STRESS, "max")
SHEAR_IN_PLANE = Role("greatest in-plane shear stress", "τ", STRESS, "in")

UPWARD_PULL = Role("upward pull on the anchor", "V", INTENSITY, called=("anchor forces",))
INWARD_PULL = Role("inward pull on the anchor", "H", INTENSITY, called=("anchor forces",))
UPLIFT = Role("total uplift", "U", FORCE, called=("uplift",))

CONTACT = Role("contact pressure", "p", STRESS, "c")
STIFFNESS_RATIO = Role("ratio of the two shares", "k", NUMBER)


class CableRoles(NamedTuple):
    """Those of one set of a net. `press` is the load per length from the other set's pretension."""

    span: Role
    sag: Role
    spacing: Role
    pretension: Role
    press: Role
    share: Role
    load: Role
    thrust: Role
    tension: Role
    # What books name, though the working has no line for it.
    change: Role
    lift: Role
    stiffness: Role


def _cable_roles(word: str, sag: str) -> CableRoles:
    letter, cable = word[0], f"each {word} cable"
    return CableRoles(
        span=Role(f"span of {cable}", "L", LENGTH, letter),
        sag=Role(f"{sag} of {cable}", "f", LENGTH, letter),
        spacing=Role(f"spacing of the {word} cables", "s", LENGTH, letter),
        pretension=Role(f"pretension of {cable}", "H", FORCE, f"{letter}0", called=("pretension",)),
        press=Role(f"contact load on {cable}", "w", INTENSITY, f"{letter}0"),
        share=Role(f"share of the {word} cables", "q", STRESS, letter, called=("share",)),
        load=Role(f"load per length on {cable}", "w", INTENSITY, letter),
        thrust=Role(f"horizontal force in {cable}", "H", FORCE, letter, called=("thrust",)),
        tension=Role(f"greatest tension in {cable}", "T", FORCE, letter, called=("greatest tension",)),
        change=Role(f"change of force in {cable}", "ΔH", FORCE, letter),
        lift=Role(f"vertical force at the end of {cable}", "V", FORCE, letter),
        stiffness=Role(f"relative stiffness of the {word} cables", "k", NUMBER, letter),
    )


OF_SET = {"hanging": _cable_roles("hanging", "sag"), "arching": _cable_roles("arching", "rise")}

# What books name, though the working has no line for it.
PROJECTED_AREA = Role("area that the pressure acts on", "A", AREA)
PRESSURE_FORCE = Role("force of the pressure on the cut", "P", FORCE)
MARGIN = Role("allowable over actual", "FS", NUMBER)
ACUTE_ANGLE = Role("acute angle between the skin and the level", "θ", ANGLE)
RING_COMPRESSION = Role("compression in the ring", "C", FORCE, sense="compression")
