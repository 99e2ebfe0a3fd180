"""`tutor completion`, and what the Tab key offers for a problem."""

from pathlib import Path

import click
from click.shell_completion import CompletionItem, get_completion_class

from ..resources import worked_examples


def problems(_context: click.Context, _parameter: click.Parameter, begun: str) -> list[CompletionItem]:
    """A shell offers either our words or its own files, so files win wherever there are any."""
    names = [name for name in worked_examples() if begun and name.startswith(begun)]
    if not names or any(path.name.startswith(begun) for path in Path().iterdir()):
        return [CompletionItem(begun, type="file")]
    return list(map(CompletionItem, names))


@click.command()
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"], case_sensitive=False))
@click.pass_context
def completion(context: click.Context, shell: str) -> None:
    """Print the script that lets Tab complete commands, options and examples.

    For example, in ~/.bashrc: eval "$(tutor completion bash)"
    """
    kind = get_completion_class(shell)
    assert kind
    click.echo(kind(context.find_root().command, {}, "tutor", "_TUTOR_COMPLETE").source())
