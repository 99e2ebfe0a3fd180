"""python tests/benchmarks [PART...], on Linux or macOS, with the `bench` extra installed."""

import sys

from beams import continuous, determinate
from chapters import chapters, floors
from judging import judging, lessons
from pdfs import pdfs
from processes import commands, variants
from timing import report
from trusses import trusses

PARTS = {
    part.__name__: part
    for part in (
        determinate,
        continuous,
        trusses,
        judging,
        lessons,
        commands,
        chapters,
        floors,
        variants,
        pdfs,
    )
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"no such part: {', '.join(unknown)}. The parts are: {', '.join(PARTS)}")
    report("work", "measured", "target")
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
