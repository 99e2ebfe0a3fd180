"""1,000 variants with their keys against 100, as LaTeX. Run by hand, on Linux or macOS."""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def cost(count, folder):
    """Seconds on the clock, and seconds of work in all processes."""
    command = [
        "handout",
        "quiz-on-an-overhang",
        "--variants",
        str(count),
        "-o",
        str(Path(folder, "quiz.tex")),
    ]
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime, time.perf_counter()
    subprocess.run([sys.executable, "-m", "tutor", *command], check=True, capture_output=True)
    return time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        (few, _), (many, work) = cost(100, folder), cost(1000, folder)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (
        2**20 if sys.platform == "darwin" else 1024
    )
    print(f"100: {few:.1f} s; 1,000: {many:.1f} s; ratio {many / few:.1f}")
    print(f"cores busy: {work / many:.1f}; largest process: {peak:.0f} MB")
