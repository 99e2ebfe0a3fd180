"""Judging an answer, diagnosis and wording included, against the time of `import sympy`.

Run by hand: python tests/benchmarks/judging_speed.py
"""

import subprocess
import sys
from statistics import median
from time import process_time

import tutor

ROUNDS = 7
TARGET = 0.1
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


def import_time():
    code = "import time; start = time.process_time(); import sympy; print(time.process_time() - start)"
    return float(subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout)


def judging_time(solution, text, at):
    start = process_time()
    tutor.check(solution, text, at)
    return process_time() - start


def main():
    yardstick, slowest = median(import_time() for _ in range(3)), 0
    for problem, at, text in CASES:
        solution = tutor.solve(tutor.load(problem))
        time = median(judging_time(solution, text, at) for _ in range(ROUNDS))
        slowest = max(slowest, time)
        print(f"{time * 1000:6.1f} ms  {text}")
    print(f"import sympy {yardstick * 1000:.0f} ms")
    print(f"ratio {slowest / yardstick:.3f} for the slowest; the target is at most {TARGET}")


if __name__ == "__main__":
    main()
