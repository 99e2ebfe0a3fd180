"""Running TeX, in a folder of its own and without shell escape."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from ..errors import OutputError, Place
from .files import write_whole

_QUIET = ("-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape")
# One pass is enough, so latexmk is wanted only where it finds a TeX that PATH does not.
_ENGINES = {"pdflatex": _QUIET, "latexmk": ("-pdf", "-norc", *_QUIET), "tectonic": ("--untrusted",)}
_PATIENCE = 600
_INSTALL = (
    "Install TeX Live, MiKTeX or Tectonic (on Debian or Ubuntu: "
    "apt install texlive-latex-recommended texlive-pictures lmodern), "
    "or give that file to an online LaTeX editor"
)


def write_pdf(source: str, path: Path) -> None:
    """If no PDF can be made, the LaTeX is kept beside where it would have been."""
    causes = []
    for name, options in _ENGINES.items():
        if program := shutil.which(name):
            pdf, cause = _run([program, *options], source)
            if pdf:
                write_whole(path, pdf)
                return
            causes.append(f"{name} failed ({cause})")
    kept = _keep(source, path)
    why = causes[0] if causes else "none of pdflatex, latexmk and tectonic is on PATH"
    raise OutputError(f"no PDF was made, since {why}. The LaTeX is in {kept}. {_INSTALL}", Place(str(path)))


def _keep(source: str, pdf: Path) -> Path:
    """Never in place of a file that was not asked for."""
    content, path, attempt = source.encode(), pdf.with_suffix(".tex"), 1
    while path.exists() and not (path.is_file() and path.read_bytes() == content):
        attempt += 1
        path = pdf.with_name(f"{pdf.stem}-{attempt}.tex")
    write_whole(path, content)
    return path


def _run(command: list[str], source: str) -> tuple[bytes | None, str]:
    with tempfile.TemporaryDirectory(prefix="tutor-") as folder:
        Path(folder, "pages.tex").write_text(source, encoding="utf-8")
        try:
            run = subprocess.run(
                [*command, "pages.tex"],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_PATIENCE,
            )
        except subprocess.TimeoutExpired:
            return None, f"it had not finished after {_PATIENCE} s"
        except OSError as error:
            return None, str(error.strerror)
        pdf = Path(folder, "pages.pdf")
        if run.returncode == 0 and pdf.is_file():
            return pdf.read_bytes(), ""
    lines = (run.stdout + run.stderr).decode(errors="replace").splitlines()
    errors = [line.lstrip("! ") for line in lines if line.startswith(("!", "error"))]
    return None, (errors or lines[-1:] or [f"exit status {run.returncode}"])[0]
