"""The preview's addresses. Each is looked up in a fixed table, and none becomes a path."""

import json
import os
import re
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from http import HTTPStatus
from urllib.parse import parse_qsl, unquote

from examgen.authoring.loading.catalogue import list_bank
from examgen.authoring.loading.source_files import bank_names
from examgen.core.resources import BANK, TEMPLATES
from examgen.web.preview import preview_pages
from examgen.web.preview.view import Reply, View

_MEDIA = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_ASSETS = {
    f"/assets/{path.name}": path
    for path in (TEMPLATES / "html" / "paper.css", *(TEMPLATES / "preview").iterdir())
    if path.suffix in _MEDIA
}


@dataclass(frozen=True)
class Response:
    text: str
    media: str = "text/html"
    status: HTTPStatus = HTTPStatus.OK


def refusal(status: HTTPStatus) -> Response:
    return Response(f"{status.value} {status.phrase}\n", "text/plain", status)


class Site:
    """The author's own file, if one was named, and the bank."""

    def __init__(self, source: str | os.PathLike[str] | None) -> None:
        self._views = {} if source is None else {"": View(source)}
        self._lock = threading.Lock()

    def answer(self, address: str, body: bytes | None) -> Response:
        """`body` is None for a GET."""
        path, _, query = address.partition("?")
        if path.startswith("/api/"):
            return self._api(path.removeprefix("/api/"), dict(parse_qsl(query)), body)
        return self._page(unquote(path)) if body is None else refusal(HTTPStatus.NOT_FOUND)

    def _page(self, path: str) -> Response:
        if asset := _ASSETS.get(path):
            return Response(asset.read_text(encoding="utf-8"), _MEDIA[asset.suffix])
        own = self._view("")
        if path == "/" and own:
            return Response(preview_pages.frame_page(own.watched.name, ""))
        if path in ("/", "/bank"):
            return Response(preview_pages.bank_page(list_bank(), own.watched.name if own else ""))
        name = path.removeprefix("/bank/")
        if path.startswith("/bank/") and name and (view := self._view(name)):
            return Response(preview_pages.frame_page(view.watched.name, name))
        return refusal(HTTPStatus.NOT_FOUND)

    def _view(self, bank_name: str) -> View | None:
        with self._lock:
            if bank_name not in self._views and bank_name in bank_names():
                self._views[bank_name] = View(BANK / f"{bank_name}.yaml")
            return self._views.get(bank_name)

    def _api(self, action: str, query: Mapping[str, str], body: bytes | None) -> Response:
        view, number = self._view(query.get("bank", "")), query.get("draw", "0")
        if view is None:
            return refusal(HTTPStatus.NOT_FOUND)
        if not re.fullmatch(r"[0-9]{1,15}", number):
            return refusal(HTTPStatus.BAD_REQUEST)
        match action, body:
            case "revision", None:
                return _json(view.revision())
            case "draw", None:
                return _json(view.draw(int(number)))
            case "spreads", None:
                return _json(view.spreads())
            case "check", None:
                return _json(view.check())
            case "mark", bytes(sent):
                if (answers := _answers(sent)) is None:
                    return refusal(HTTPStatus.BAD_REQUEST)
                return _json(view.mark(int(number), answers))
        return refusal(HTTPStatus.NOT_FOUND)


def _answers(body: bytes) -> dict[str, str] | None:
    try:
        answers = json.loads(body)
    except (ValueError, RecursionError):
        return None
    texts = isinstance(answers, dict) and all(isinstance(a, str) for a in answers.values())
    return answers if texts else None


def _json(reply: Reply) -> Response:
    return Response(json.dumps(reply), "application/json")
