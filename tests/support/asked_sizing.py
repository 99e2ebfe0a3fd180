"""Beams that are sized or checked. Between them and the worked examples they reach every sentence."""


def span(length, *loads, **keys):
    supports = [{"type": "pin", "at": 0}, {"type": "roller", "at": length}]
    return {"kind": "beam", "length": length, "supports": supports, "loads": list(loads), **keys}


def rectangle(width, height):
    return [{"shape": "rectangle", "width": width, "height": height}]


def tee(depth):
    return [
        {"shape": "rectangle", "width": "20 mm", "height": depth, "at": ["-10 mm", 0]},
        {"shape": "rectangle", "width": "120 mm", "height": "20 mm", "at": ["-60 mm", depth]},
    ]


OVERHANG = {
    "kind": "beam",
    "length": "6 m",
    "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "4.5 m"}],
}
SECTIONS = [
    {"name": "B1", "S": "629e3 mm^3", "I": "125e6 mm^4", "weight": "38.8 kg/m"},
    {"name": "B2", "S": "475e3 mm^3", "I": "82.8e6 mm^4", "weight": "32.9 kg/m"},
    {"name": "B3", "S": "193e3 mm^3", "I": "20e6 mm^4", "weight": "22.5 kg/m"},
]

ASKED = {
    "sizing a tee's load": OVERHANG
    | {
        "units": {"force": "kN", "length": "m"},
        "loads": [{"distributed": "w"}],
        "cross_section": tee("160 mm"),
        "allowable": {"tension": "40 MPa", "compression": "90 MPa", "shear": "20 MPa"},
        "solve_for": "w",
    },
    "sizing a load that must not be too small": OVERHANG
    | {
        "loads": [{"force": "P", "at": "6 m"}, {"distributed": "8 kN/m", "to": "4.5 m"}],
        "cross_section": rectangle("150 mm", "300 mm"),
        "allowable": "8 MPa",
        "solve_for": "P",
    },
    "sizing a pipe": span(
        "3 m",
        {"force": "8 kN", "at": "1 m"},
        {"force": "2 kN", "at": "2 m", "direction": "right"},
        E="200 GPa",
        cross_section=[
            {"shape": "circle", "diameter": "D"},
            {"shape": "circle", "diameter": "0.8D", "hole": True},
        ],
        allowable={"bending": "150 MPa", "shear": "80 MPa", "deflection": "10 mm"},
        solve_for="D",
    ),
    "sizing a modulus that shear ignores": span(
        "4 m",
        {"distributed": "5 kN/m"},
        E="E",
        cross_section=rectangle("100 mm", "250 mm"),
        allowable={"shear": "1 MPa", "deflection": "10 mm"},
        solve_for="E",
    ),
    "sizing in letters": span(
        "L",
        {"distributed": "w"},
        cross_section=rectangle("b", "h"),
        allowable={"bending": "f", "shear": "s"},
        solve_for="h",
    ),
    "sizing checked and failed": span(
        "5 m",
        {"distributed": "4 kN/m"},
        E="10 GPa",
        cross_section=rectangle("100 mm", "275 mm"),
        allowable={"bending": "12 MPa", "shear": "1 MPa", "deflection": "span/360"},
    ),
    "sizing a list with no webs": span(
        "6 m",
        {"distributed": "12 kN/m"},
        allowable={"bending": "160 MPa", "shear": "90 MPa"},
        sections=SECTIONS,
    ),
    "sizing a bore": span(
        "3 m",
        {"force": "12 kN", "at": "1 m"},
        cross_section=[
            {"shape": "circle", "diameter": "120 mm"},
            {"shape": "circle", "diameter": "d", "hole": True},
        ],
        allowable="150 MPa",
        solve_for="d",
    ),
    "sizing checked in letters": span("4 m", {"distributed": "w"}, S="200e3 mm^3", allowable="150 MPa"),
}
