"""Membranes and nets that reach the sentences that the worked examples do not."""

from textwrap import dedent

import yaml

_PROBLEMS = {
    "membrane-boiler-shear": """
        {shape: cylinder, radius: 2 ft, thickness: 0.375 in, pressure: 125 psi,
         find: [stresses, in-plane shear stress, maximum shear stress]}""",
    "membrane-hemisphere": "{shape: sphere, span: 18 m, rise: 9 m, pressure: 260 Pa}",
    "membrane-vault-by-radius": """
        {shape: cylinder, radius: 8.3 m, span: 13.4 m, pressure: 1.1 kPa, thickness: 0.6 mm,
         allowable: 14 MPa}""",
    "membrane-fabric-sized": """
        {shape: sphere, span: 170 ft, rise: 33 ft, pressure: p, thickness: 0.035 in, allowable: 2800 psi,
         solve_for: p, step: 1 psf}""",
    "membrane-flattest-vault": """
        {shape: cylinder, span: 37 m, rise: f, pressure: 4.5 mbar, allowable: 13 kN/m, solve_for: f}""",
    "membrane-tube-in-symbols": "{shape: cylinder, diameter: d, thickness: t, pressure: p}",
    "membrane-net-in-symbols": """
        {shape: net, hanging: {span: L, sag: L/10, spacing: s},
         arching: {span: L, sag: L/20, spacing: s, pretension: P}, load: q}""",
    "membrane-net-lifted": """
        {shape: net, hanging: {span: 130 ft, sag: 11 ft, spacing: 5 ft},
         arching: {span: 105 ft, sag: 9.5 ft, spacing: 6 ft, pretension: 19 kip}, load: -22 psf}""",
}
ASKED = {name: {"kind": "membrane", **yaml.safe_load(dedent(text))} for name, text in _PROBLEMS.items()}
