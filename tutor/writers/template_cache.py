"""The bundled templates, kept compiled between runs. Nothing is lost if the cache is missing or spoilt."""

import os
import zlib
from contextlib import suppress
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket
from platformdirs import user_cache_path

from ..version import VERSION


class CompiledTemplates(jinja2.BytecodeCache):
    def __init__(self) -> None:
        chosen = os.environ.get("TUTOR_CACHE")
        # Jinja notices a changed template or Python, but not a change in itself or in how we set it up.
        versions = f"templates-{VERSION}-{jinja2.__version__}"
        self.folder = (
            Path(chosen) if chosen else user_cache_path("statics-tutor", appauthor=False)
        ) / versions

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            check, _, content = (self.folder / bucket.key).read_bytes().partition(b" ")
            if content and check == b"%d" % zlib.crc32(content):
                bucket.bytecode_from_string(content)

    def dump_bytecode(self, bucket: Bucket) -> None:
        content = bucket.bytecode_to_string()
        with suppress(OSError):
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            (self.folder / bucket.key).write_bytes(b"%d %b" % (zlib.crc32(content), content))
