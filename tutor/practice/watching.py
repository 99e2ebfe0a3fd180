"""Paging through the worked solution."""

from rich.text import Text

from ..trace.trace import Trace
from ..writers.compose import compose
from ..writers.document import Paragraph
from ..writers.terminal import Screen, laid_out
from .console import Console
from .judging.lesson import Lesson
from .voice import Voice


def watch(trace: Trace, console: Console) -> None:
    document, voice = compose(trace), Voice(Lesson(trace))
    screen = Screen(document.answer_mark, console.screen().width + 1, console.encoding)
    pages = [laid_out("pages", screen, None, document=document, pages=[page]) for page in document.pages]
    if not console.is_live:
        console.show(Text("\n\n").join(pages))
        return
    views = [view for page in pages for view in _screenfuls(page, console.rows - 3)]
    index = 0
    while index < len(views):
        console.show(views[index], afresh=True)
        keys = voice.say("dialogue", "watching", {"number": index + 1, "count": len(views)})
        console.show(console.laid_out("notice", blocks=[Paragraph(keys)]))
        typed = console.ask()
        if typed is None or typed.strip().lower() in ("q", "quit", "exit"):
            return
        index = max(index - 1, 0) if typed.strip().lower() in ("b", "back") else index + 1


def _screenfuls(page: Text, rows: int) -> list[Text]:
    """Parted at blank lines, so that a figure stays whole."""
    views: list[Text] = []
    for block in page.split("\n\n"):
        block.rstrip()
        block.append("\n")
        if views and views[-1].plain.count("\n") + block.plain.count("\n") < rows:
            views[-1] = Text("\n").join([views[-1], block])
        else:
            views.append(block)
    return views
