"""Running Typst, with no access to files or packages."""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from ..errors import Doubt, FailedJobError, OutputError, Place, ProblemError, warn_of
from ..writers.typst_text import unquoted
from .files import beside, write_whole

INSTALL_TYPST = "Run pip install typst (on Windows on Arm, that needs a Python built for x64)"
_PROGRAM = Path(__file__).with_name("typst_process.py")
# A user's quotation marks are written as codes, so only a template can hold this.
_PACKAGE = re.compile(r'\b(?:import|include)[\s(]*"(@[^"]*)"')
_LINES_THAT_MATTER = 4
_MOST_NAMED, _MOST_QUOTED = 12, 3


@dataclass(frozen=True)
class _Run:
    """`lacking` are the characters that no font has. With no `pdf` and no `log`, it was stopped."""

    pdf: bytes = b""
    lacking: str = ""
    log: str = ""


def has_typst() -> bool:
    return find_spec("typst") is not None


def pdfs_by_typst(sources: Mapping[Path, str]) -> dict[Path, bytes]:
    """One at a time, to spare memory."""
    pdfs, reported = {}, set[str]()
    for path, source in sources.items():
        if package := _PACKAGE.search(source):
            raise OutputError(
                f"no PDF was made, since a template asks for {package[1]}; none may use a package"
            )
        run = _run(source)
        if not run.pdf:
            raise _failure(path, source, run.log)
        if lacking := [character for character in run.lacking if character not in reported]:
            warn_of([Doubt(Place(str(path)), _lack_of_fonts(lacking, source))])
            reported.update(lacking)
        pdfs[path] = run.pdf
    return pdfs


def _run(source: str) -> _Run:
    """On an interrupt, Typst is stopped and its folder removed."""
    # A template of the user's could keep Typst busy for ever.
    patience = 300 + len(source) / 10_000
    with tempfile.TemporaryDirectory(prefix="tutor-") as name:
        folder = Path(name)
        (folder / "pages.typ").write_text(source, encoding="utf-8")
        # Without -P, this very file would be imported as typst.
        command = [sys.executable, "-P", str(_PROGRAM), name]
        settings = os.environ | {"PYTHONIOENCODING": "utf-8"}
        try:
            process = subprocess.run(
                command, stdin=subprocess.DEVNULL, capture_output=True, timeout=patience, env=settings
            )
        except subprocess.TimeoutExpired:
            return _Run(log=f"error: Typst had not finished after {patience:.0f} seconds")
        except OSError as error:
            return _Run(log=f"error: {error}")
        if process.returncode:
            return _Run(log=process.stderr.decode(errors="replace"))
        return _Run((folder / "pages.pdf").read_bytes(), (folder / "lacking.txt").read_text(encoding="utf-8"))


def _failure(path: Path, source: str, log: str) -> ProblemError:
    """The source is kept beside where the PDF would have been."""
    if not log.strip() or "memory allocation" in log:
        return OutputError(
            "no PDF was made, since Typst was stopped, perhaps for want of memory. "
            "It needs about 2 GB for 1,000 pages; make fewer at a time, or add --engine tex"
        )
    kept = beside(path, ".typ", source.encode())
    write_whole({kept: source.encode()})
    lines = [line[:200] for line in log.splitlines() if line.strip(" │")]
    if lines[0].startswith("Traceback"):
        lines = lines[-1:]
    shown = [re.sub(r"\S+\.typ(?=:\d)", lambda _: kept.name, line) for line in lines[:_LINES_THAT_MATTER]]
    return FailedJobError(shown, f"no PDF was made, since Typst failed as above. See {kept}")


def _lack_of_fonts(characters: list[str], source: str) -> str:
    named = ", ".join(f"{character} (U+{ord(character):04X})" for character in characters[:_MOST_NAMED])
    if len(characters) > _MOST_NAMED:
        named += f" and {len(characters) - _MOST_NAMED} more"
    texts = dict.fromkeys(_first_text_with(character, source) for character in characters)
    places = " and ".join(f"'{_excerpt(text, characters)}'" for text in list(texts)[:_MOST_QUOTED])
    return (
        f"no font on this computer has {named}, as in {places}, so code points stand in. "
        "Install a font that has them, such as Noto, or write .html"
    )


def _first_text_with(character: str, source: str) -> str:
    at = source.index(character)
    start, end = source.rfind('"', 0, at) + 1, source.find('"', at)
    return unquoted(source[start:end] if end > 0 else source[start:])


def _excerpt(text: str, characters: list[str]) -> str:
    """A few words on each side of the first of them."""
    first = min(text.index(character) for character in characters if character in text)
    before, after = text[:first].split(" ")[-5:], text[first:].split(" ")[:5]
    return " ".join(before)[-40:] + " ".join(after)[:40]
