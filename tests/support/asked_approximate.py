"""Frames by the approximate methods, which with the worked examples reach every sentence of those."""

from tests.support.buildings import building, push, spread

ASKED = {
    "approximate-pinned-girder": building(
        [6], [4], spread(5, "C-D"), method="inflection-points", hinges=["D"]
    ),
    "approximate-on-pins-by-bays": building(
        [5, 7], [4], push(24, "F", "left"), base="pin", method="portal", shares="bays"
    ),
    "approximate-tall-with-tables": building(
        [6], [4, 3, 3, 3, 3], push(8, "P"), push(12, "G"), push(12, "C"), method="portal"
    ),
    "approximate-three-hinges": building(
        [8],
        [5],
        push(20, "C"),
        method="inflection-points",
        inflection={"C-D": ["50%"], "A-C": ["60%"], "B-D": ["60%"]},
    ),
    "approximate-member-forces": building(
        [6], [4], push(10, "C"), method="cantilever", find=["column shears", "N_CD", "girder end moments"]
    ),
    "approximate-like-floors": building(
        [6], [4, 4], spread(5, "C-D"), spread(5, "E-F"), method="inflection-points"
    ),
    "approximate-gravity-whole": building(
        [6], [4], spread(5, "C-D"), method="inflection-points", find=["reactions", "diagrams"]
    ),
    "approximate-girder-questions": building(
        [10], [4], spread(6, "C-D"), method="inflection-points", find=["M at C in C-D", "M at midspan of C-D"]
    ),
}
