"""Arguments and options that several commands share."""

from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

PATH = click.Path(readable=False)  # a bad path is bad input, status 1, and not wrong usage


def bank_or_path(_: click.Context, __: click.Parameter, typed: str) -> list["CompletionItem"]:
    from click.shell_completion import CompletionItem

    from examgen.authoring.loading.source_files import bank_names

    names = [CompletionItem(name) for name in bank_names() if typed and name.startswith(typed)]
    return names or [CompletionItem(typed, type="file")]


def _jobs_or_default(_: click.Context, __: click.Parameter, jobs: int | None) -> int:
    from examgen.core.workers import default_jobs

    return jobs or default_jobs()


seed = click.option(
    "--seed", type=int, metavar="N", help="Fixes the numbers drawn. By default one is chosen."
)
engine = click.option(
    "--engine",
    type=click.Choice(["auto", "latex", "typst"]),
    default="auto",
    help="auto is LaTeX where a working TeX is found, and Typst elsewhere.",
)
jobs = click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    callback=_jobs_or_default,
    help="How many processes to use. By default, one for each core, as memory allows.",
)
