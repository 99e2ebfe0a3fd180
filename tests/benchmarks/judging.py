"""Judging an answer, with its diagnosis and wording, beside the time of `import sympy`."""

from timing import cold, report, require, warm

import tutor

TEN_LOADS = {
    "kind": "beam",
    "units": {"force": "kN", "length": "m"},
    "length": 24,
    "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": 21}],
    "loads": [
        *({"force": at + 1, "at": at} for at in (2, 5, 9, 16, 24)),
        {"force": 7, "at": 11, "direction": 240},
        {"couple": 15, "at": 7, "direction": "cw"},
        {"couple": 9, "at": 18, "direction": "ccw"},
        {"distributed": 3, "from": 3, "to": 14},
        {"distributed": [2, 6], "from": 10, "to": 22},
    ],
}
CASES = [
    ("two-point-loads", None, "15R_B - 9*3 + 6*8 = 0"),
    ("two-point-loads", 5, "M = 10x - 9x"),
    ("part-loaded-span-diagrams", "L/4", "M = 5wLx/18 - wx^2"),
    ("portal-frame", None, "RAx = 9"),
    (TEN_LOADS, None, "R_B = 1234"),
    (TEN_LOADS, None, "Ay + R_B - 3 - 6 - 10 - 17 - 25 - 7 - 33 - 48 = 0"),
    (TEN_LOADS, 13, "M = 50x - 3(x-2) - 6(x-5) - 10(x-9) - 1.5(x-3)^2 + 15"),
]


def _all_were_read(verdicts):
    require(all(each.verdict != "unreadable" for each in verdicts.values()), "a verdict")


def judging():
    asked = [(tutor.solve(tutor.load(problem)), text, at) for problem, at, text in CASES]
    ways = {each[1]: lambda _, each=each: tutor.check(*each) for each in asked}
    times = warm(ways, 7, _all_were_read)
    slowest, yardstick = max(times.values()), cold({"": ("-c", "import sympy")}, 3)[""].seconds
    figure = f"{slowest * 1000:.0f} ms  {slowest / yardstick:.2f}×"
    report("the slowest of 7 verdicts, beside import sympy", figure, "at most 0.1×")
