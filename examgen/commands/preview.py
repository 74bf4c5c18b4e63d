"""`examgen preview`: a live page in the author's browser."""

import os
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress

from examgen.core.errors import ExamgenError
from examgen.web.preview.site import Site
from examgen.web.server import listening


def preview(
    source: str | os.PathLike[str] | None = None,
    *,
    port: int | None = None,
    browser: bool = True,
    ready: Callable[[str], object] = print,
) -> None:
    """Serve a question, an exam, a sheet or else the bank, until Ctrl+C.

    `ready` is given the page's address.
    """
    with listening(_site(source), port) as server, suppress(KeyboardInterrupt):
        ready(server.address)
        if browser:  # opening some browsers does not return until they are closed
            threading.Thread(target=webbrowser.open, args=(server.address,), daemon=True).start()
        server.serve_forever()


def _site(source: str | os.PathLike[str] | None) -> Site:
    try:
        return Site(source)
    except ExamgenError:
        if source is not None and os.path.isdir(source):  # noqa: PTH112 (false for a bad name)
            hint = "Name a question or an exam in it, such as exam.yaml."
            raise ExamgenError(f"{source} is a folder.", hint=hint) from None
        raise
