"""Beams with questions, which between them reach every sentence of their answers."""

from tests.support.solving import beam, cantilever, simple

_UNIFORM = {"distributed": "4 kN/m"}
_THREE_SUPPORTS = [("pin", 0), ("roller", "6 m"), ("roller", "10 m")]
_HINGED = [("fixed", 0), ("roller", "10 m")]

ASKED = {
    "asked-across-a-jump": simple(
        "10 m",
        {"force": "20 kN", "at": "C", "direction": "300 deg"},
        {"distributed": "2 kN/m", "from": "5 m"},
        points={"C": "4 m", "D": "7 m"},
        find=["V at C", "M at D", "force at A", "V at end", "M at B"],
    ),
    "asked-without-reactions": cantilever(
        "5 m", {"force": "20 kN", "at": "end"}, _UNIFORM, find=["M at 2 m", "horizontal reaction at A"]
    ),
    "asked-cantilever-in-symbols": cantilever(
        "L", {"distributed": "w"}, find=["deflection at midspan", "slope at end", "slope at A"]
    ),
    "asked-slope-at-a-hinge": beam(
        "10 m",
        _HINGED,
        {"force": "12 kN", "at": "7 m"},
        {**_UNIFORM, "to": "3 m"},
        hinges=["4 m"],
        EI="20000 kN*m^2",
        find=["slope at H", "deflection at H"],
    ),
    "asked-stepped-beam": cantilever(
        "4 m",
        {"force": "10 kN", "at": "end"},
        EI=[{"to": "2 m", "value": "16000 kN*m^2"}, {"from": "2 m", "value": "8000 kN*m^2"}],
        find=["deflection at end"],
    ),
    "asked-greatest-deflection": simple(
        "6 m", {"force": "18 kN", "at": "2 m"}, EI="12000 kN*m^2", find=["max deflection", "slope at B"]
    ),
    "asked-loaded-hinge": beam(
        "10 m",
        _HINGED,
        {"force": "10 kN", "at": "C"},
        {"force": "20 kN", "at": "7 m", "direction": [3, -4]},
        hinges=["C"],
        points={"C": "4 m"},
        find=["force at C on left", "force at C on right"],
    ),
    "asked-unloaded-hinge": beam("10 m", _HINGED, _UNIFORM, hinges=["4 m"], find=["force at H on left"]),
    "asked-end-moments": beam("10 m", _THREE_SUPPORTS, _UNIFORM, find=["end moments"]),
    "asked-after-distribution": beam(
        "10 m", _THREE_SUPPORTS, _UNIFORM, method="moment-distribution", find=["M at B", "R_C"]
    ),
    "asked-propped-cantilever": beam("10 m", _HINGED, _UNIFORM, find=["R_B", "couple at B"]),
    "asked-greatest-shear": simple(
        "8 m",
        {"force": "20 kN", "at": "3 m", "direction": [3, -4]},
        _UNIFORM,
        find=["greatest V", "greatest N"],
    ),
    "asked-greatest-moment": simple("8 m", {**_UNIFORM, "to": "5 m"}, find=["M_max", "greatest hogging"]),
    "asked-in-a-teachers-words": beam(
        "4 m",
        [("fixed", 0), {"type": "spring", "at": "4 m", "stiffness": "2 kN/mm"}],
        weight="8 kN",
        E="200 GPa",
        cross_section=[{"shape": "rectangle", "width": "60 mm", "height": "120 mm", "at": [0, 0]}],
        allowable="150 MPa",
        statement="Find the force in the spring, and the stresses.",
        find=["R_B", "stress"],
    ),
    "asked-with-a-stiffness-in-words": simple(
        "4 m", _UNIFORM, EI="900 kN*m^2", statement="Find the slope at A.", find=["slope at A"]
    ),
    "asked-force-of-a-link": beam(
        "4 m",
        [("pin", 0), {"type": "link", "at": "3 m", "direction": [-3, 4]}],
        weight="2 kN",
        find=["force at B"],
    ),
}
