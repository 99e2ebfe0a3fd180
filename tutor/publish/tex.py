"""Running TeX, in a folder of its own and without shell escape."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from ..errors import FailedJobError, OutputError
from .files import beside, write_whole
from .typst import INSTALL_TYPST, has_typst

_QUIET = ("-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape")
# One pass is enough, so latexmk is wanted only where it finds a TeX that PATH does not.
_ENGINES = {"pdflatex": _QUIET, "latexmk": ("-pdf", "-norc", *_QUIET), "tectonic": ("--untrusted",)}
_LINES_THAT_MATTER = 4
_INSTALL = (
    "Install TeX Live, MiKTeX or Tectonic (on Debian or Ubuntu: "
    "apt install texlive-latex-recommended texlive-pictures lmodern)"
)


@dataclass(frozen=True)
class _Run:
    """With no `pdf` and no `log`, there was no TeX to run. A broken TeX has not started."""

    pdf: bytes = b""
    log: str = ""
    has_started: bool = False


def has_tex() -> bool:
    return any(map(shutil.which, _ENGINES))


def pdfs_by_tex(sources: Mapping[Path, str]) -> dict[Path, bytes]:
    """If one cannot be made, its LaTeX and any log are kept beside where it would have been."""
    runs = _compiled(sources)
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
            f"The LaTeX is in {where}. {_advice()}"
        )
    lines = [line for line in log.splitlines() if line.strip()]
    start = next((n for n, line in enumerate(lines) if line.startswith(("!", "error"))), -_LINES_THAT_MATTER)
    advice = f". {_advice()}" if "not found" in log else ""
    raise FailedJobError(
        lines[start:][:_LINES_THAT_MATTER], f"no PDF was made, since TeX failed as above. See {where}{advice}"
    )


def _advice() -> str:
    if has_typst():
        return f"{_INSTALL}, or use --engine typst, which needs no TeX"
    return f"{_INSTALL}, or write .html, which needs no TeX. Typst would also serve. {INSTALL_TYPST}"


def _compiled(sources: Mapping[Path, str]) -> dict[Path, _Run]:
    runs = dict.fromkeys(sources, _Run())
    for name, options in _ENGINES.items():
        waiting = {path: sources[path] for path, run in runs.items() if _may_do_better(name, run)}
        if waiting and (program := shutil.which(name)):
            for path, run in _run_together([program, *options], waiting).items():
                if run.pdf or not runs[path].has_started:
                    runs[path] = run
    return runs


def _may_do_better(engine: str, last: _Run) -> bool:
    """A fault in the document would only recur, but Tectonic has packages of its own."""
    if last.pdf:
        return False
    return not last.has_started or (engine == "tectonic" and bool(re.search("File .* not found", last.log)))


def _run_together(command: list[str], sources: Mapping[Path, str]) -> dict[Path, _Run]:
    """On an interrupt, each TeX is stopped and its folder removed."""
    try:
        with ExitStack() as cleanup:
            started = {path: _start(command, source, cleanup) for path, source in sources.items()}
            # A template of the user's could make TeX loop for ever.
            patience = 300 + max(map(len, sources.values())) / 10_000
            return {path: _outcome(*run, patience) for path, run in started.items()}
    except OSError as error:
        return dict.fromkeys(sources, _Run(log=f"! {error}"))


def _start(command: list[str], source: str, cleanup: ExitStack) -> tuple[subprocess.Popen[bytes], Path]:
    folder = Path(cleanup.enter_context(tempfile.TemporaryDirectory(prefix="tutor-")))
    (folder / "pages.tex").write_text(source, encoding="utf-8")
    with (folder / "output.txt").open("wb") as output:
        process = subprocess.Popen(
            [*command, "pages.tex"], cwd=folder, stdin=subprocess.DEVNULL, stdout=output, stderr=output
        )
    cleanup.callback(process.wait)
    cleanup.callback(process.kill)
    return process, folder


def _outcome(process: subprocess.Popen[bytes], folder: Path, patience: float) -> _Run:
    try:
        status = process.wait(patience)
    except subprocess.TimeoutExpired:
        return _Run(log=f"! TeX had not finished after {patience:.0f} seconds", has_started=True)
    pdf, log = folder / "pages.pdf", folder / "pages.log"
    if status == 0 and pdf.is_file():
        return _Run(pdf.read_bytes(), has_started=True)
    said = (log if log.is_file() else folder / "output.txt").read_text("utf-8", errors="replace")
    was_stopped = status < 0
    return _Run(log=said or f"! exit status {status}", has_started=log.is_file() or was_stopped)
