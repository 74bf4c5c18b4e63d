"""`examgen mark`: the marking desk, in the instructor's browser."""

import os
from collections.abc import Callable
from pathlib import Path

from examgen.core.safe_files import locked
from examgen.marking.desk.journal import DESK_FOLDER
from examgen.marking.desk.marked_class import MarkedClass
from examgen.runs.store import load_run
from examgen.web.desk.desk_app import desk_app
from examgen.web.server import listening, serve


def mark(
    run: str | os.PathLike[str],
    *,
    port: int | None = None,
    browser: bool = True,
    ready: Callable[[str], object] = print,
) -> None:
    """Serve the marking desk for a run, until Ctrl+C.

    `ready` is given the page's address, which holds a token that is new each time.
    """
    folder = Path(run).parent if Path(run).is_file() else Path(run)
    load_run(folder)  # refuses a folder that is no run, before a lock is left in it
    with locked(folder / DESK_FOLDER):
        app = desk_app(MarkedClass(folder))
        serve(listening(app, port), browser=browser, ready=ready)
