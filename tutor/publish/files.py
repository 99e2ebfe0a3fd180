"""Writing a file whole or not at all."""

import os
import secrets
import shutil
from pathlib import Path

from ..errors import OutputError, Place


def write_whole(path: Path, content: bytes) -> None:
    try:
        if path.exists() and not path.is_file():
            # A pipe or device cannot be replaced, only written to.
            path.write_bytes(content)
        else:
            _replace(path.resolve(), content)
    except (OSError, RuntimeError) as error:
        cause = "its folder does not exist" if not path.parent.is_dir() else getattr(error, "strerror", error)
        raise OutputError(
            f"cannot write it: {cause}. Choose another place with -o", Place(str(path))
        ) from None


def _replace(path: Path, content: bytes) -> None:
    draft = path.with_name(f".tutor-{secrets.token_hex(6)}.part")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
