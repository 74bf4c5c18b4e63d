"""The preview's addresses. Each is looked up in a fixed table, and none becomes a path."""

import os
import re
import threading
from http import HTTPStatus

from flask import Flask, abort, request

from examgen.authoring.loading.catalogue import list_bank
from examgen.authoring.loading.source_files import bank_names
from examgen.core.resources import BANK
from examgen.web.guards import asset_view, guarded_app, sent_object
from examgen.web.preview import preview_pages
from examgen.web.preview.view import Reply, View

USUAL_PORT = 8347  # always the same, so that an open tab outlives a restart


def preview_app(source: str | os.PathLike[str] | None) -> Flask:
    """The preview of the author's own file, if one is named, and of the bank."""
    site = _Site(source)
    app = guarded_app(__name__)
    app.get("/assets/<name>")(asset_view("preview"))
    app.get("/")(site.home)
    app.get("/bank")(site.bank)
    app.get("/bank/<path:name>")(site.bank_entry)
    app.get("/api/revision")(site.revision)
    app.get("/api/draw")(site.draw)
    app.get("/api/spreads")(site.spreads)
    app.get("/api/check")(site.check)
    app.post("/api/mark")(site.mark)
    return app


class _Site:
    def __init__(self, source: str | os.PathLike[str] | None) -> None:
        self._own = None if source is None else View(source)
        self._bank_views: dict[str, View] = {}
        self._lock = threading.Lock()

    def home(self) -> str:
        return preview_pages.frame_page(self._own.watched.name, "") if self._own else self.bank()

    def bank(self) -> str:
        return preview_pages.bank_page(list_bank(), self._own.watched.name if self._own else "")

    def bank_entry(self, name: str) -> str:
        return preview_pages.frame_page(self._bank_view(name).watched.name, name)

    def revision(self) -> Reply:
        return self._asked_view().revision()

    def draw(self) -> Reply:
        return self._asked_view().draw(_draw_number())

    def spreads(self) -> Reply:
        return self._asked_view().spreads()

    def check(self) -> Reply:
        return self._asked_view().check()

    def mark(self) -> Reply:
        view, answers = self._asked_view(), sent_object()
        if not all(isinstance(answer, str) for answer in answers.values()):
            abort(HTTPStatus.BAD_REQUEST)
        return view.mark(_draw_number(), answers)

    def _asked_view(self) -> View:
        name = request.args.get("bank", "")
        return self._own if self._own and not name else self._bank_view(name)

    def _bank_view(self, name: str) -> View:
        with self._lock:
            if name not in self._bank_views:
                if name not in bank_names():
                    abort(HTTPStatus.NOT_FOUND)
                self._bank_views[name] = View(BANK / f"{name}.yaml")
            return self._bank_views[name]


def _draw_number() -> int:
    number = request.args.get("draw") or "0"
    if not re.fullmatch(r"[0-9]{1,15}", number):
        abort(HTTPStatus.BAD_REQUEST)
    return int(number)
