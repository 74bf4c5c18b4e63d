"""What every command does at the terminal: errors, notes, progress bars and the next step."""

import atexit
import gc
import io
import os
import re
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, Any

import click

from examgen.core.progress import Progress

if TYPE_CHECKING:
    from rich import progress

_MOST_NOTES = 30
_SECONDS_WITHOUT_BARS = 1  # a shorter command need not wait for Rich to load
_CONTROLS = "[\x00-\x08\x0b-\x1f\x7f-\x9f]"


class Commands(click.Group):
    """Lists commands in the order of use, and turns bad input into a message and status 1."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        from examgen.core.errors import ExamgenError
        from examgen.core.workers import collect_less

        collect_less()
        atexit.register(gc.freeze)  # or Python would look through every object before it ends
        # Our arrays are small: BLAS threads would only cost start-up time and hinder forking.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")
        try:
            return super().invoke(ctx)
        except ExamgenError as error:
            say(str(error), err=True)
            ctx.exit(1)


def say(text: str, *, err: bool = False) -> None:
    """Print text that may quote a user's file, which must not steer the terminal."""
    click.echo(re.sub(_CONTROLS, "\ufffd", text), err=err)


def say_notes(notes: Iterable[str], rest: object = None) -> None:
    """Print the notes, or only the first of them if the file `rest` holds them all."""
    notes = list(notes)
    shown = notes[:_MOST_NOTES] if rest else notes
    for note in shown:
        say(f"Note: {note}")
    if len(shown) < len(notes):
        say(f"… and {len(notes) - len(shown):,} more, in {rest}.")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def quoted(path: object) -> str:
    """A path as it is typed in a command."""
    return str(path) if re.fullmatch(r"[\w./\\:-]+", str(path)) else f'"{path}"'


def examples(*commands: str) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  examgen {command}" for command in commands)


@contextmanager
def progress_bars() -> Iterator[Progress]:
    """Bars on a terminal; elsewhere a plain line at each quarter of a long task."""
    if not sys.stderr.isatty():
        yield _plain_progress()
        return
    started = time.monotonic()
    bars: list[progress.Progress] = []
    tasks: dict[str, progress.TaskID] = {}

    def show(task: str, done: int, total: int) -> None:
        if not bars:
            if done == total or time.monotonic() - started < _SECONDS_WITHOUT_BARS:
                return
            bars.append(stack.enter_context(_rich_bars()))
        if task not in tasks:
            tasks[task] = bars[0].add_task(task)
        bars[0].update(tasks[task], completed=done, total=total, refresh=True)

    with ExitStack() as stack:
        yield show


def _rich_bars() -> "progress.Progress":
    from rich import progress
    from rich.console import Console

    # No refresh thread: worker processes are forked while the bar is up.
    return progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
    )


def _plain_progress() -> Progress:
    quarters: dict[str, int] = {}

    def show(task: str, done: int, total: int) -> None:
        if done and (done < total or task in quarters):
            if 4 * done // total > quarters.get(task, 0):
                say(f"{task}: {done:,} of {total:,}", err=True)
            quarters[task] = 4 * done // total

    return show
