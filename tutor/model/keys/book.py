"""The keys of a book file."""

from ...files.forms import Key, Many, Text, Word
from .common import FORMAT_KEY
from .values import record

_LISTED = Many(Text(1000), 2000, is_free_text=True)


BOOK = record(
    "a book",
    kind=Key(Word("kind", ("book",)), "what sort of file it is"),
    format=FORMAT_KEY,
    title=Key(Text(200), "for the title page"),
    author=Key(Text(200), "for the title page"),
    notes=Key(Text(20_000), "for the instructor; a blank line starts a paragraph"),
    chapters=Key(
        Many(
            record(
                "a chapter",
                title=Key(Text(200), "its title"),
                problems=Key(_LISTED, "files, folders and bundled examples", "[beam.yaml, week-2/]"),
            ),
            200,
        ),
        "each with a title and problems",
    ),
    problems=Key(_LISTED, "for a book with no chapters: files, folders and bundled examples"),
)
