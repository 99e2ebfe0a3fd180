"""Compiling books whose source is written already."""

import re
import subprocess
import sys
import tempfile
from math import ceil
from pathlib import Path

from timing import cold, report

from tutor.publish import typst_process

PDFLATEX = """
import subprocess, sys
command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "pages.tex"]
subprocess.run(command, cwd=sys.argv[1], check=True)
"""


def _write_book(path, copies=1, style="textbook"):
    command = ["manual", *["all-examples"] * copies, "--style", style, "-o", path]
    subprocess.run([sys.executable, "-m", "tutor", *command], check=True)


def _by_typst(folder):
    return "-P", typst_process.__file__, folder


def _page_count(folder):
    return len(re.findall(rb"/Type ?/Page\b", Path(folder, "pages.pdf").read_bytes()))


def pdfs():
    with tempfile.TemporaryDirectory() as folder:
        for name in ("pages.tex", "pages.typ"):
            _write_book(Path(folder, name))
        costs = cold({"tex": ("-c", PDFLATEX, folder), "typst": _by_typst(folder)}, 1)
        tex, typst = (cost.seconds * cost.cores for cost in costs.values())
        pages = _page_count(folder)
        figure = f"{typst:.1f} s, {tex:.1f} s  {tex / typst:.1f}×"
        report(f"CPU time for {pages} pages by Typst, beside pdflatex", figure, "at least 5×")
        _memory(folder, "textbook", pages)
        _write_book(Path(folder, "pages.typ"), style="manual")
        _memory(folder, "manual", Path(folder, "pages.typ").read_text("utf-8").count("#sheet("))


def _memory(folder, style, pages_of_one):
    _write_book(Path(folder, "pages.typ"), ceil(1000 / pages_of_one), style)
    (cost,) = cold({"typst": _by_typst(folder)}, 1).values()
    pages = _page_count(folder)
    figure = f"{cost.megabytes:.0f} MB, {cost.megabytes * 1000 / pages:.0f} MB for 1,000"
    report(f"memory for {pages:,} pages by Typst, {style} style", figure, "at most 2,048 MB")
