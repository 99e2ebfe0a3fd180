"""A truss's pages say how each force is found, and name only the slopes that they use."""

from tests.support.sheets import documents, sentences_of, text_of
from tests.support.solving import frame, solved


def test_a_released_case_says_how_its_forces_are_found():
    joints = {"A": [0, 0], "B": ["4 m", 0], "C": ["4 m", "3 m"], "D": [0, "3 m"]}
    load = {"force": "6 kN", "at": "D", "direction": "right"}
    truss = frame(joints, "AB BC CD DA AC BD", {"A": "pin", "B": "roller"}, load, kind="truss", EA="9000 kN")
    sheet, key = documents(solved(truss), "results")
    loaded, unit = (said for said in sentences_of(key) if "Summing the forces" in said)
    assert loaded.startswith("Equilibrium of the truss gives the reactions. By inspection, D-A and A-B carry")
    assert unit.startswith("These forces balance each other, so there are no reactions.")
    assert all(member in unit for member in ("A-B", "B-C", "C-D", "D-A", "A-C"))
    assert "m/kN" in next(row for row in text_of(key).split(" | ") if row.startswith("δ₁₁ ="))
    assert not any(words in text_of(sheet) for words in ("Summing", "By inspection", "two-force"))


def test_a_section_names_only_the_slopes_that_it_cuts():
    joints = {"A": [0, 0], "B": [3.6, 0], "C": [7.2, 0], "D": [10.8, 0], "E": [14.4, 0]}
    joints |= {"F": [10.8, 2.7], "G": [7.2, 3.85], "H": [3.6, 2.7]}
    members, load = "AB BC CD DE AH HG GF FE BH CG DF HC FC", {"force": 18, "at": "B"}
    truss = frame(joints, members, {"A": "pin", "E": "roller"}, load, kind="truss", find=["HG", "HC", "BC"])
    words = " ".join(sentences_of(documents(solved(truss), "all")[1]))
    assert "The slope of H-C is" in words
    assert "θ for H-G." in words
