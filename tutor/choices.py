"""The values that options may take. They stand apart so that `--help` need not load the engine."""

TEXT_FORMATS = ("terminal", "latex", "typst", "html", "json")
ENGINES = ("tex", "typst")
STYLES = ("textbook", "manual")
DETAILS = ("brief", "normal", "full")
MODES = ("solve", "faded", "watch", "sketch")
PAPERS = ("a4", "letter")
NARROWEST, WIDEST = 40, 400
