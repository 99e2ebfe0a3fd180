"""Running the `tutor` command."""

import os
import subprocess
import sys

from click.testing import CliRunner

from tutor.cli import main

BEAM = "kind: beam\nlength: 4 m\nsupports: [{type: fixed, at: 0}]\nloads: [{force: 3 kN, at: 4 m}]\n"
TUTOR = (sys.executable, "-m", "tutor")


def run(*arguments, **options):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False, **options)


def process(*arguments, **environment):
    return subprocess.run(
        [*TUTOR, *arguments], capture_output=True, env=os.environ | environment, check=False
    )


def done(*arguments):
    """What a command that must succeed tells the user."""
    result = run(*arguments)
    assert result.exit_code == 0, result.stderr
    return result.stderr


def refused(*arguments):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    return result.stderr
