"""Writes docs/commands.md from the commands' own help."""

import inspect
from pathlib import Path

import click

from examgen.cli import main

PAGE = Path(__file__).resolve().parents[1] / "docs" / "commands.md"
OPENING = """\
<!-- Written by tools/make_command_reference.py. To change it, change the commands' help. -->
# Commands

`examgen COMMAND --help` prints the same. A command ends with status 0 if it worked, 1 on bad input
or a failed check, and 2 on wrong usage. Each is also a [Python function](python.md).
"""


def reference() -> str:
    """The page: a table of the commands, and then a section for each."""
    contents = [
        (f"[`{name}`](#{name})", command.get_short_help_str(limit=200))
        for name, command in main.commands.items()
    ]
    sections = [section(name, command) for name, command in main.commands.items()]
    return "\n".join([OPENING, table(("Command", "Does"), contents), *sections])


def section(name: str, command: click.Command) -> str:
    context = click.Context(command, info_name=name)
    usage = " ".join(["examgen", name, *command.collect_usage_pieces(context)])
    options = [
        (f"`{spelling(option)}`", description(option))
        for option in command.params
        if isinstance(option, click.Option)
    ]
    examples = [line.strip() for line in command.epilog.splitlines() if line.startswith(" ")]
    pieces = [f"## {name}\n", f"`{usage}`\n", inspect.cleandoc(command.help) + "\n"]
    if options:
        pieces.append(table(("Option", "Means"), options))
    pieces.append("\n".join(["```sh", *examples, "```\n"]))
    return "\n".join(pieces)


def spelling(option: click.Option) -> str:
    """The option as it is typed, with its value or its choices."""
    if option.is_flag:
        return option.opts[0]
    if isinstance(option.type, click.Choice):
        return f"{option.opts[0]} {'|'.join(option.type.choices)}"
    return f"{option.opts[0]} {option.metavar}"


def description(option: click.Option) -> str:
    sentences = [option.help]
    if option.required:
        sentences.append("Required.")
    if option.multiple:
        sentences.append("May be repeated.")
    return " ".join(sentences)


def table(header: tuple[str, str], rows: list[tuple[str, str]]) -> str:
    lines = [header, ("---", "---"), *rows]
    cells = [[cell.replace("|", r"\|") for cell in line] for line in lines]
    return "".join(f"| {left} | {right} |\n" for left, right in cells)


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
