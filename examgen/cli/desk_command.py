"""The command that opens the marking desk."""

import click

import examgen
from examgen.cli import options
from examgen.cli.terminal import examples, say


@click.command(
    epilog=examples("mark output/midterm", "mark output/midterm --port 8000 --no-browser")
)
@click.argument("run", type=options.PATH)
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="By default, a free one.")
@click.option("--no-browser", is_flag=True, help="Print the address, and open nothing.")
def mark(run: str, port: int | None, no_browser: bool) -> None:
    """Mark a run in your browser, one item at a time.

    RUN is the folder that generate wrote. Confirm what was scanned or type papers in, mark by
    rubric, and give method marks. Every ruling is saved at once.
    """

    def announce(address: str) -> None:
        say(f"The desk for {run} is at {address} (Ctrl+C to stop)")

    examgen.mark(run, port=port, browser=not no_browser, ready=announce)


COMMANDS = (mark,)
