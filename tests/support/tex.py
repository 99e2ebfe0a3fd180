"""Running pdflatex in tests."""

import os
import shutil
import subprocess

import pytest

# In CI a missing TeX must fail, not skip.
needs_tex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")) and not os.environ.get("CI"),
    reason="needs pdflatex and pdftotext",
)


def sheets_of(pdf):
    text = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, check=True).stdout
    return text.decode().split("\f")[:-1]


def compiled(source, folder):
    """The text of each sheet, after one pass that left no box overfull."""
    (folder / "pages.tex").write_text(source, encoding="ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "pages.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = (folder / "pages.log").read_text(encoding="latin-1")
    assert run.returncode == 0, log[-1500:]
    for complaint in ("Overfull", "Missing character", "Rerun to", "Rerun LaTeX", "does not exist"):
        assert complaint not in log, log[log.index(complaint) :][:600]
    return sheets_of(folder / "pages.pdf")
