"""What the preview and the desk share: a Flask app that answers its own pages and no others."""

import json
from collections.abc import Callable
from http import HTTPStatus
from typing import Any

from flask import Flask, Response, abort, request
from werkzeug.exceptions import HTTPException

from examgen.core import limits
from examgen.core.resources import TEMPLATES
from examgen.web.server import LOOPBACK

_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_MEDIA = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def guarded_app(name: str) -> Flask:
    """An app with no routes, which refuses other hosts, other origins and large requests."""
    app = Flask(name, static_folder=None, template_folder=None)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.url_map.merge_slashes = False
    app.before_request(_refuse_other_sites)
    app.before_request(_refuse_large_requests)
    app.after_request(_with_headers)
    app.register_error_handler(HTTPException, _refusal)
    return app


def asset_view(folder: str) -> Callable[[str], Response]:
    """A view of the scripts and styles in templates/`folder`. No address becomes a path."""
    paths = (TEMPLATES / "html" / "paper.css", *(TEMPLATES / folder).iterdir())
    assets = {path.name: path for path in paths if path.suffix in _MEDIA}

    def asset(name: str) -> Response:
        if name not in assets:
            abort(HTTPStatus.NOT_FOUND)
        return Response(assets[name].read_bytes(), mimetype=_MEDIA[assets[name].suffix])

    return asset


def sent_object() -> dict[str, Any]:
    """The JSON object in the request's body. Anything else is refused."""
    try:
        sent = json.loads(request.get_data())
    except (ValueError, RecursionError):
        abort(HTTPStatus.BAD_REQUEST)
    if not isinstance(sent, dict):
        abort(HTTPStatus.BAD_REQUEST)
    return sent


def _refuse_other_sites() -> None:
    """Another site may send requests here, or point a name of its own at this address."""
    headers, port = request.headers, request.environ["SERVER_PORT"]
    host = headers.get("Host", "").lower()
    suffixes = (":80", "") if port == "80" else (f":{port}",)
    is_our_host = host in [name + suffix for name in (LOOPBACK, "localhost") for suffix in suffixes]
    is_our_origin = headers.get("Origin", f"http://{host}") == f"http://{host}"
    is_our_page = headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
    follows_a_link = headers.get("Sec-Fetch-Dest") == "document"
    if not (is_our_host and is_our_origin and (is_our_page or follows_a_link)):
        abort(HTTPStatus.FORBIDDEN)


def _refuse_large_requests() -> None:
    if request.method != "POST":
        return
    if request.content_length is None:
        abort(HTTPStatus.LENGTH_REQUIRED)
    if request.content_length > limits.MEGABYTE:
        abort(HTTPStatus.REQUEST_ENTITY_TOO_LARGE)


def _with_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response


def _refusal(error: HTTPException) -> Response:
    status = HTTPStatus(error.code or HTTPStatus.INTERNAL_SERVER_ERROR)
    if status is HTTPStatus.METHOD_NOT_ALLOWED:
        status = HTTPStatus.NOT_FOUND
    return Response(f"{status.value} {status.phrase}\n", status, mimetype="text/plain")
