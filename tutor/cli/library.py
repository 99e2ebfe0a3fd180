"""The commands that show what is bundled."""

import re

import click

from ..resources import starters, worked_examples


@click.command()
def examples() -> None:
    """List the bundled examples, which `tutor solve` takes by name."""
    bundled = worked_examples()
    column = max(map(len, bundled))
    for name, path in bundled.items():
        # A pattern is enough for our own files, and spares loading YAML.
        title = re.search("^title: (.*)$", path.read_text(encoding="utf-8"), re.MULTILINE)
        click.echo(f"{name:{column}}  {title[1] if title else ''}".rstrip())


@click.command()
@click.argument("kind", type=click.Choice(list(starters()), case_sensitive=False))
def new(kind: str) -> None:
    """Print a commented problem file to start from.

    For example: tutor new beam > beam.yaml
    """
    click.echo(starters()[kind].read_text(encoding="utf-8"), nl=False)
