"""Serving a Flask app to this computer's browser alone: its pages show answers and marks."""

import errno
import sys
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from flask import Flask
from werkzeug.serving import ThreadedWSGIServer, WSGIRequestHandler

from examgen.core.errors import ExamgenError

LOOPBACK = "127.0.0.1"


class _CannotListenError(Exception):
    """Stands for an OSError, on which Werkzeug would end the process."""


class _QuietHandler(WSGIRequestHandler):
    timeout = 30

    def log(self, type: str, message: str, *args: Any) -> None:
        """Log nothing: a page asks several times a second, and an address may hold a token."""


class Server(ThreadedWSGIServer):
    # On Windows this option would let two servers share a port.
    allow_reuse_address = sys.platform != "win32"

    def __init__(self, app: Flask, port: int) -> None:
        super().__init__(LOOPBACK, port, app, _QuietHandler)
        self.address = f"http://{LOOPBACK}:{self.port}{app.config.get('HOME_PATH', '/')}"

    def server_bind(self) -> None:
        try:
            super().server_bind()
        except OSError as error:
            cause = "it is in use" if error.errno == errno.EADDRINUSE else error.strerror
            raise _CannotListenError(cause) from None


def listening(app: Flask, port: int | None, usual_port: int = 0) -> Server:
    """Bind `app` to `port`. With None, to `usual_port` if that is free, or else to any."""
    if port is not None and not 0 <= port <= 65535:
        raise ExamgenError("the port must be from 0 to 65535.")
    try:
        return Server(app, usual_port if port is None else port)
    except _CannotListenError as cause:
        if port is None:
            return listening(app, 0)
        hint = "Choose another with --port, or leave that out."
        raise ExamgenError(f"cannot listen on port {port}: {cause}.", hint=hint) from None


def serve(server: Server, *, browser: bool, ready: Callable[[str], object]) -> None:
    """Give `ready` the address, open it in a browser if that is wanted, and serve until Ctrl+C."""
    with server, suppress(KeyboardInterrupt):
        ready(server.address)
        if browser:  # opening some browsers does not return until they are closed
            threading.Thread(target=webbrowser.open, args=(server.address,), daemon=True).start()
        server.serve_forever()
