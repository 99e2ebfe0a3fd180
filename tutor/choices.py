"""The values that options may take. They stand apart so that `--help` need not load the engine."""

TEXT_FORMATS = ("terminal", "latex", "html", "json")
STYLES = ("textbook", "manual")
DETAILS = ("brief", "normal", "full")
MODES = ("solve", "faded", "watch", "sketch")
LEVELS = {"beam": 5, "forces": 3, "frame": 3, "truss": 3, "cable": 2, "arch": 2}
LEVELS |= {"section": 3, "stress": 2, "deflection": 3, "indeterminate": 4, "column": 2}
PAPERS = ("a4", "letter")
NARROWEST, WIDEST = 40, 400
