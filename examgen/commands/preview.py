"""`examgen preview`: a live page in the author's browser."""

import os
from collections.abc import Callable

from flask import Flask

from examgen.core.errors import ExamgenError
from examgen.web.preview import site
from examgen.web.server import listening, serve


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
    server = listening(_app(source), port, site.USUAL_PORT)
    serve(server, browser=browser, ready=ready)


def _app(source: str | os.PathLike[str] | None) -> Flask:
    try:
        return site.preview_app(source)
    except ExamgenError:
        if source is not None and os.path.isdir(source):  # noqa: PTH112 (false for a bad name)
            hint = "Name a question or an exam in it, such as exam.yaml."
            raise ExamgenError(f"{source} is a folder.", hint=hint) from None
        raise
