"""Making PDFs by Typst in tests, and looking inside them."""

import os
import re
import shutil
import subprocess
from html import unescape
from importlib.util import find_spec

import pytest

# In CI a missing program must fail, not skip.
needs_typst = pytest.mark.skipif(
    not (find_spec("typst") and shutil.which("pdftotext")) and not os.environ.get("CI"),
    reason="needs typst and pdftotext",
)


def told_by(*command):
    return subprocess.run(command, capture_output=True, check=True).stdout.decode()


def structure_of(pdf):
    """Its tags, as a screen reader is given them."""
    return told_by("pdfinfo", "-struct-text", pdf)


def maker_of(pdf):
    return "typst" if "Typst" in told_by("pdfinfo", pdf) else "tex"


def bookmarks_of(pdf):
    """The sheet that each leads to, from 1."""
    outline = told_by("pdftohtml", "-xml", "-i", "-stdout", pdf)
    return {unescape(name): int(page) for page, name in re.findall(r'<item page="(\d+)">([^<]*)', outline)}
