"""A symbolic three-hinged gable frame against a simple beam, each as a whole process.

Run by hand: python tests/benchmarks/frame_speed.py
"""

import os
import subprocess
import sys
from statistics import median

ROUNDS = 7
TARGET_RATIO, TARGET_MEGABYTES = 2, 150
BEAM, FRAME = "two-point-loads", "three-hinged-gable"


def cost(name):
    """Seconds of CPU, and peak megabytes."""
    process = subprocess.Popen([sys.executable, "-m", "tutor", "solve", name], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"tutor solve {name} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main():
    # Taking turns spreads any other load on the machine over both. The first round fills the caches.
    rounds = [(cost(BEAM), cost(FRAME)) for _ in range(ROUNDS + 1)][1:]
    times = []
    for name, costs in zip((BEAM, FRAME), zip(*rounds, strict=True), strict=True):
        times.append(median(seconds for seconds, _ in costs))
        print(f"{name}: {times[-1]:.2f} s (median of {ROUNDS}), peak {max(size for _, size in costs):.0f} MB")
    print(f"ratio {times[1] / times[0]:.2f}; the target is at most {TARGET_RATIO}, in {TARGET_MEGABYTES} MB")


if __name__ == "__main__":
    main()
