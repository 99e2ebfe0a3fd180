"""The program that runs Typst: `python typst_process.py FOLDER`. It imports nothing of tutor's.

It reads pages.typ there, and writes pages.pdf and lacking.txt, the characters that no font has.
As a process of its own, Typst can be stopped at once, and gives all its memory back.
"""

import sys
from pathlib import Path
from typing import cast

import typst

# Those of the preamble. Typst's only other font has letters of one width, and is a last resort.
_BOOK_FONTS = 'font: ("New Computer Modern", "Libertinus Serif", "New Computer Modern Math"), fallback: false'


def main(folder: Path) -> None:
    source = (folder / "pages.typ").read_text(encoding="utf-8")
    # Typst's own fonts are the same everywhere, so the system's are left out unless they are needed.
    fonts = typst.Fonts(include_system_fonts=False)
    lacking = _lacking(sorted(sign for sign in set(source) if not sign.isascii()), fonts, _BOOK_FONTS, folder)
    if lacking:
        fonts = typst.Fonts()
        lacking = _lacking(lacking, fonts, "fallback: true", folder)
    if lacking:
        source = _stand_in(lacking) + source
    (folder / "lacking.txt").write_text("".join(lacking), encoding="utf-8")
    (folder / "pages.pdf").write_bytes(_compiled(source, fonts, folder))


def _stand_in(characters: list[str]) -> str:
    """A rule that prints each as its code point, as our LaTeX does. It adds no line to the source."""
    codes = ", ".join(f'"{character}": "[U+{ord(character):04X}]"' for character in characters)
    shown = f"box(text(size: .7em, ({codes}).at(sign.text)))"
    return f'#show regex("[{"".join(characters)}]"): sign => {shown};'


def _lacking(characters: list[str], fonts: typst.Fonts, settings: str, folder: Path) -> list[str]:
    """Found by halving, since PDF/UA refuses any page with a missing glyph."""
    trial = f'#set document(title: "Trial")\n#set text({settings})\n#"{" ".join(characters)}"'
    try:
        _compiled(trial, fonts, folder)
    except typst.TypstError:
        if len(characters) <= 1:
            return characters
        halves = characters[: len(characters) // 2], characters[len(characters) // 2 :]
        return [character for half in halves for character in _lacking(half, fonts, settings, folder)]
    return []


def _compiled(source: str, fonts: typst.Fonts, folder: Path) -> bytes:
    """Files are looked for in an empty folder, and packages in a file, where there can be none."""
    root, no_folder = folder / "empty", folder / "pages.typ"
    root.mkdir(exist_ok=True)
    compiler = typst.Compiler(
        root=root, font_paths=fonts, package_path=no_folder, package_cache_path=no_folder
    )
    return cast(bytes, compiler.compile(source.encode(), format="pdf", pdf_standards="ua-1"))


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]))
    except typst.TypstError as error:
        sys.exit(error.diagnostic or f"error: {error.message}")
