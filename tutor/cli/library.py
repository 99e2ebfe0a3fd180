"""The commands that show what is bundled."""

import re
from pathlib import Path

import click

from ..errors import OutputError, Place
from ..resources import TEMPLATES, starters, worked_examples
from .output import tell


@click.command()
def examples() -> None:
    """List the bundled examples, which `tutor solve` takes by name."""
    bundled = worked_examples()
    column = max(map(len, bundled))
    for name, path in bundled.items():
        # A pattern is enough for our own files, and spares loading YAML.
        title = re.search("^title: (.*)$", path.read_text(encoding="utf-8"), re.MULTILINE)
        click.echo(f"{name:{column}}  {title[1] if title else ''}".rstrip())


class _WithUsageOnOneLine(click.Command):
    """Click would break a long list of choices in the middle of a word."""

    def format_usage(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write(f"Usage: {ctx.command_path} {' '.join(self.collect_usage_pieces(ctx))}\n")


@click.command(cls=_WithUsageOnOneLine)
@click.argument("kind", type=click.Choice(list(starters()), case_sensitive=False))
def new(kind: str) -> None:
    """Print a commented problem or book file to start from.

    For example: tutor new beam > beam.yaml
    """
    click.echo(starters()[kind].read_text(encoding="utf-8"), nl=False)


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), default="tutor-templates")
@click.option("--list", "is_listing", is_flag=True, help="Copy nothing; list each block and what it may use.")
def templates(folder: Path, is_listing: bool) -> None:
    """Copy the bundled templates into FOLDER, as a start for --templates.

    Files that are there already are kept.
    """
    from ..publish.files import write_whole
    from ..writers.template_catalogue import catalogue

    if is_listing:
        click.echo(catalogue(), nl=False)
        return

    copies = {folder / path.relative_to(TEMPLATES): path for path in sorted(TEMPLATES.rglob("*.j2"))}
    new_files = {copy: path.read_bytes() for copy, path in copies.items() if not copy.exists()}
    try:
        for copy in new_files:
            copy.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise OutputError(f"cannot make this folder: {error.strerror}", Place(str(folder))) from None
    listing = folder / "blocks.txt"
    write_whole(new_files if listing.exists() else new_files | {listing: catalogue().encode()})
    tell(f"copied {len(new_files)} templates to {folder}; delete those that you do not change")
    tell("blocks.txt there, or tutor templates --list, says what each block may use")
