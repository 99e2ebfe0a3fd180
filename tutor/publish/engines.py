"""Which of TeX and Typst makes a PDF."""

import re
from collections.abc import Callable, Iterable
from pathlib import Path

from ..errors import Doubt, OutputError, Place, warn_of
from ..writers.latex_text import MISSING, escaped
from ..writers.released_templates import edited_part
from .files import Draft
from .tex import has_tex
from .typst import INSTALL_TYPST, has_typst


def draft_for_pdf(
    write: Callable[[str], Draft], engine: str | None, names: Iterable[str]
) -> tuple[str, Draft]:
    """Its markup, `latex` or `typst`, and what `write` makes of that.

    With neither program at hand it is LaTeX, which can be compiled elsewhere.
    """
    if engine == "typst" and not has_typst():
        raise OutputError(f"Typst is not installed. {INSTALL_TYPST}; or use --engine tex, or write .html")
    if engine == "tex" or not has_typst():
        return "latex", write("latex")
    if engine is None and has_tex() and not missing_from_tex(map(escaped, names)):
        draft = write("latex")
        if not missing_from_tex(draft.texts.values()):
            return "latex", draft
    return "typst", write("typst")


def missing_from_tex(latex: Iterable[str]) -> list[str]:
    """The characters for which code points stand in."""
    pattern = re.compile(re.escape(MISSING) + r"\{([0-9A-F]{4,6})\}")
    codes = dict.fromkeys(code for source in latex for code in pattern.findall(source))
    return [chr(int(code, 16)) for code in codes]


def warn_of_unused_templates(folder: Path, markup: str) -> None:
    """A teacher who has changed the pages of one engine will expect to see that in the other's."""
    other, used, unused = ("latex", "Typst", "tex") if markup == "typst" else ("typst", "TeX", "typst")
    if _has_edits(folder, other) and not _has_edits(folder, markup):
        cause = (
            f"this PDF is made by {used}, which does not use these templates. "
            f"Add --engine {unused}, or make the same changes in {markup}/"
        )
        warn_of([Doubt(Place(str(folder / other)), cause)])


def _has_edits(folder: Path, markup: str) -> bool:
    return any(
        edited_part(f"{markup}/{path.name}", path.read_text(encoding="utf-8", errors="replace")) is not None
        for path in (folder / markup).glob("*.j2")
        if path.is_file()
    )
