"""The templates and worked examples that ship with the package."""

from pathlib import Path


def _folder(name: str) -> Path:
    # A wheel carries them inside the package; a checkout keeps them beside it.
    package = Path(__file__).parent
    return package / name if (package / name).is_dir() else package.parent / name


TEMPLATES = _folder("templates")


def worked_examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_folder("worked_examples").rglob("*.yaml"))}


def starters() -> dict[str, Path]:
    return {path.stem: path for path in sorted((TEMPLATES / "starters").glob("*.yaml"))}


def books() -> dict[str, Path]:
    return {path.stem: path for path in sorted((TEMPLATES / "books").glob("*.yaml"))}
