"""Writing files whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import OutputError, Place


@dataclass(frozen=True)
class Draft:
    """Files to write together, and `notes` for the user. Its `texts` may yet become PDFs."""

    texts: Mapping[Path, str]
    others: Mapping[Path, bytes] = field(default_factory=dict)
    notes: Sequence[str] = ()


def write_whole(contents: Mapping[Path, bytes]) -> None:
    """None is replaced until all are written, so that sheets and their key always match."""
    path = Path()
    try:
        with ExitStack() as cleanup:
            drafts = {}
            for path, content in contents.items():
                if path.exists() and not path.is_file():
                    # A pipe or device cannot be replaced, only written to.
                    path.write_bytes(content)
                    continue
                draft = drafts[path] = path.resolve().with_name(f".tutor-{secrets.token_hex(6)}.part")
                cleanup.callback(draft.unlink, missing_ok=True)
                _write(draft, content, path)
            for path, draft in drafts.items():
                draft.replace(path.resolve())
    except (OSError, RuntimeError) as error:
        cause = "its folder does not exist" if not path.parent.is_dir() else getattr(error, "strerror", error)
        raise OutputError(
            f"cannot write it: {cause}. Choose another place with -o", Place(str(path))
        ) from None


def _write(draft: Path, content: bytes, like: Path) -> None:
    with draft.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    if like.exists():
        shutil.copymode(like, draft)


def beside(path: Path, ending: str, content: bytes) -> Path:
    """A name for a file that was not asked for, which must take the place of nothing else."""
    free, attempt = path.with_suffix(ending), 1
    while free.exists() and not (free.is_file() and free.read_bytes() == content):
        attempt += 1
        free = path.with_name(f"{path.stem}-{attempt}{ending}")
    return free
