"""An HTTP server for this computer's browser alone: the page shows an exam's answers."""

import errno
import re
import socketserver
import sys
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from typing import Any

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.web.preview.site import Response, Site, refusal

USUAL_PORT = 8347
_LOOPBACK = "127.0.0.1"
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Server(socketserver.ThreadingTCPServer):
    daemon_threads = True
    request_queue_size = 64
    # On Windows this option would let two previews share a port.
    allow_reuse_address = sys.platform != "win32"

    def __init__(self, site: Site, port: int) -> None:
        super().__init__((_LOOPBACK, port), _Handler)
        self.site, self.port = site, self.server_address[1]
        self.address = f"http://{_LOOPBACK}:{self.port}/"

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a tab was closed
            super().handle_error(request, client_address)


def listening(site: Site, port: int | None) -> Server:
    """With no `port`, the usual one, so that an open tab outlives a restart, or else any."""
    if port is not None and not 0 <= port <= 65535:
        raise ExamgenError("the port must be from 0 to 65535.")
    try:
        return Server(site, USUAL_PORT if port is None else port)
    except OSError as error:
        if port is None:
            return listening(site, 0)
        cause = "it is in use" if error.errno == errno.EADDRINUSE else error.strerror
        hint = "Choose another with --port, or leave that out."
        raise ExamgenError(f"cannot listen on port {port}: {cause}.", hint=hint) from None


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 30

    def do_GET(self) -> None:
        self._send(self._answer(None))

    def do_POST(self) -> None:
        length = self.headers.get("Content-Length", "")
        if not re.fullmatch(r"[0-9]{1,12}", length):
            self._send(refusal(HTTPStatus.LENGTH_REQUIRED))
        elif int(length) > limits.MEGABYTE:
            self._send(refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE))
        else:
            self._send(self._answer(self.rfile.read(int(length))))

    def _answer(self, body: bytes | None) -> Response:
        if not self._is_our_own_page():
            return refusal(HTTPStatus.FORBIDDEN)
        return self.server.site.answer(self.path, body)

    def _is_our_own_page(self) -> bool:
        """Another site may send requests here, or point a name of its own at this address."""
        host, port = self.headers.get("Host", "").lower(), self.server.port
        ports = (f":{port}", "") if port == 80 else (f":{port}",)
        return (
            host in [name + suffix for name in (_LOOPBACK, "localhost") for suffix in ports]
            and self.headers.get("Origin", f"http://{host}") == f"http://{host}"
            and (
                self.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
                or self.headers.get("Sec-Fetch-Dest") == "document"
            )
        )

    def _send(self, response: Response) -> None:
        data = response.text.encode(errors="replace")
        self.send_response(response.status)
        self.send_header("Content-Type", f"{response.media}; charset=utf-8")
        self.send_header("Content-Length", str(len(data)))
        for name, value in _HEADERS.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, format: str, *args: Any) -> None:
        """The page asks several times a second."""
