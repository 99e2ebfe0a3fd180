"""The templates and worked examples that ship with the package."""

from pathlib import Path

from .topic_table import KINDS


def _folder(name: str) -> Path:
    # A wheel carries them inside the package; a checkout keeps them beside it.
    package = Path(__file__).parent
    return package / name if (package / name).is_dir() else package.parent / name


TEMPLATES = _folder("templates")
ALL_EXAMPLES = "all-examples"


def worked_examples() -> dict[str, Path]:
    folder = _folder("worked_examples")
    return {path.stem: path for kind in KINDS for path in sorted((folder / kind).glob("*.yaml"))}


def starters() -> dict[str, Path]:
    paths = {kind: TEMPLATES / "topics" / kind / "starter.yaml" for kind in KINDS}
    paths["book"] = TEMPLATES / "books" / "starter.yaml"
    return dict(sorted(paths.items()))
