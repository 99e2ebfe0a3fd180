"""Running TeX, in a folder of its own and without shell escape."""

import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from ..errors import FailedJobError, OutputError
from .files import beside, write_whole

_QUIET = ("-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape")
# One pass is enough, so latexmk is wanted only where it finds a TeX that PATH does not.
_ENGINES = {"pdflatex": _QUIET, "latexmk": ("-pdf", "-norc", *_QUIET), "tectonic": ("--untrusted",)}
_LINES_THAT_MATTER = 4
_INSTALL = (
    "Install TeX Live, MiKTeX or Tectonic (on Debian or Ubuntu: "
    "apt install texlive-latex-recommended texlive-pictures lmodern), or write .html, which needs no TeX"
)


@dataclass(frozen=True)
class _Run:
    """With no `pdf` and no `log`, there was no TeX to run."""

    pdf: bytes = b""
    log: str = ""


def pdfs_of(sources: Mapping[Path, str]) -> dict[Path, bytes]:
    """If one cannot be made, its LaTeX and any log are kept beside where it would have been."""
    with ThreadPoolExecutor() as pool:
        runs = dict(zip(sources, pool.map(_compiled, sources.values()), strict=True))
    failed = {path: run for path, run in runs.items() if not run.pdf}
    if not failed:
        return {path: run.pdf for path, run in runs.items()}
    kept: dict[Path, bytes] = {}
    for path, run in failed.items():
        for ending, text in ((".tex", sources[path]), (".log", run.log)):
            kept |= {beside(path, ending, text.encode()): text.encode()} if text else {}
    write_whole(kept)
    where, log = " and ".join(map(str, kept)), next(iter(failed.values())).log
    if not log:
        raise OutputError(
            f"no PDF was made, since none of pdflatex, latexmk and tectonic is on PATH. "
            f"The LaTeX is in {where}. {_INSTALL}"
        )
    lines = [line for line in log.splitlines() if line.strip()]
    start = next((n for n, line in enumerate(lines) if line.startswith(("!", "error"))), -_LINES_THAT_MATTER)
    advice = f". {_INSTALL}" if "not found" in log else ""
    raise FailedJobError(
        lines[start:][:_LINES_THAT_MATTER], f"no PDF was made, since TeX failed as above. See {where}{advice}"
    )


def _compiled(source: str) -> _Run:
    failures = []
    for name, options in _ENGINES.items():
        if program := shutil.which(name):
            run = _run([program, *options], source)
            if run.pdf:
                return run
            failures.append(run)
    return failures[0] if failures else _Run()


def _run(command: list[str], source: str) -> _Run:
    try:
        with tempfile.TemporaryDirectory(prefix="tutor-") as folder:
            Path(folder, "pages.tex").write_text(source, encoding="utf-8")
            # A template of the user's could make TeX loop for ever.
            patience = 300 + len(source) / 10_000
            run = subprocess.run(
                [*command, "pages.tex"],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=patience,
            )
            pdf, log = Path(folder, "pages.pdf"), Path(folder, "pages.log")
            if run.returncode == 0 and pdf.is_file():
                return _Run(pdf.read_bytes())
            output = log.read_bytes() if log.is_file() else run.stdout + run.stderr
    except (OSError, subprocess.TimeoutExpired) as error:
        return _Run(log=f"! {error}")
    return _Run(log=output.decode(errors="replace") or f"! exit status {run.returncode}")
