"""The command that takes in scanned papers."""

from functools import partial
from typing import Any

import click

import examgen
from examgen.cli import options
from examgen.cli.terminal import counted, examples, progress_bars, quoted, say, say_notes


@click.command(
    epilog=examples(
        "scan output/final pile-1.pdf pile-2.pdf",
        "scan output/final photos --roster class.csv",
        "scan output/final pile.pdf --model none",
    )
)
@click.argument("run", type=options.PATH)
@click.argument("files", type=options.PATH, nargs=-1, metavar="FILE...")
@click.option(
    "--model",
    type=options.PATH,
    metavar="PATH|none",
    help="The model that reads handwriting: a folder or an .onnx file."
    " By default it is downloaded once (21 MB). With none, you type the answers at the desk.",
)
@click.option(
    "--roster", type=options.PATH, metavar="FILE", help="The class list, to match copies' ids to."
)
@options.jobs
def scan(run: str, files: tuple[str, ...], **settings: Any) -> None:
    """Read scanned or photographed papers.

    RUN is the folder that generate --scan wrote. Each FILE is a PDF, JPEG, PNG or TIFF file, or a
    folder of them, with pages in any order and any way up. They are added to those scanned before,
    and never leave this machine.
    """
    if not files and not settings["roster"]:
        raise click.UsageError("Missing argument 'FILE...'.")
    with progress_bars() as progress:
        announce = partial(say, err=True)
        scanned = examgen.scan(run, files, progress=progress, announce=announce, **settings)
    say_notes(scanned.notes, scanned.folder / "notes.txt")
    missing = sum(map(len, scanned.missing.values()))
    say(
        f"Read {counted(scanned.added, 'page')}. The run now has {counted(scanned.placed, 'page')}"
        f" of {counted(len(scanned.papers), 'paper')}, with {missing:,} missing and"
        f" {scanned.unplaced:,} not placed. They are listed in {scanned.folder / 'pages.csv'}."
    )
    if scanned.unsure or scanned.unplaced:
        say(f"Next: see to what is in doubt with: examgen mark {quoted(run)}")
    else:
        say(f"Next: examgen grade {quoted(run)}")


COMMANDS = (scan,)
