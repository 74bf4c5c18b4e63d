"""The desk's addresses. All lie under a secret token, since they show and change marks."""

import secrets
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from http import HTTPStatus
from itertools import islice
from typing import TypeVar

from flask import Flask, Response, abort, request
from pydantic import ValidationError

from examgen.core.errors import ExamgenError
from examgen.core.messages import speaking
from examgen.core.resources import shipped_templates
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.desk.records import StaleError
from examgen.marking.scan.scanned import Area
from examgen.web.desk import box_replies, class_replies, paper_replies, sent
from examgen.web.desk.box_replies import Reply
from examgen.web.desk.desk_changes import CHANGES, step_reply
from examgen.web.desk.finishing import write_results
from examgen.web.desk.scan_images import picture
from examgen.web.guards import asset_view, guarded_app

S = TypeVar("S", bound=sent.Sent)

_STEPS_TO_UNDO = 500  # of those taken before a tab was opened

_VIEWS: dict[str, tuple[Callable[..., Reply], tuple[str, ...]]] = {
    "summary": (class_replies.summary_reply, ()),
    "standing": (class_replies.standing_reply, ()),
    "class": (class_replies.class_reply, ()),
    "pile": (class_replies.pile_reply, ("show",)),
    "pages": (class_replies.pages_reply, ("student",)),
    "readings": (box_replies.readings_reply, ("part", "show")),
    "cases": (box_replies.cases_reply, ("part", "show", "focus")),
    "paper": (paper_replies.paper_reply, ("student", "version")),
    "solution": (paper_replies.solution_reply, ("version", "item")),
}
"""What the page may read, and the fields of the query that each takes after the class."""


def desk_app(marked: MarkedClass) -> Flask:
    """The desk for one run. Its address, with a fresh token, is in `config["HOME_PATH"]`."""
    home, desk = f"/{secrets.token_urlsafe(24)}/", _Desk(marked)
    app = guarded_app(__name__)
    app.config["HOME_PATH"] = home

    @app.before_request
    def refuse_without_token() -> None:
        if not secrets.compare_digest(f"{request.path}/"[: len(home)].encode(), home.encode()):
            abort(HTTPStatus.FORBIDDEN)

    app.register_error_handler(ExamgenError, _refusal)
    app.get(home)(desk.page)
    app.get(f"{home}assets/<name>")(asset_view("desk"))
    app.get(f"{home}image")(desk.image)
    app.get(f"{home}api/steps")(desk.steps)
    app.get(f"{home}api/<name>")(desk.view)
    app.post(f"{home}api/read-back")(desk.read_back)
    app.post(f"{home}api/finish")(desk.finish)
    app.post(f"{home}api/<name>")(desk.change)
    return app


class _Desk:
    def __init__(self, marked: MarkedClass) -> None:
        self._marked = marked
        self._lock = threading.Lock()

    @contextmanager
    def _up_to_date(self) -> Iterator[MarkedClass]:
        with self._lock:
            self._marked.refresh()
            with speaking(self._marked.run.locale):
                yield self._marked

    def page(self) -> str:
        template = shipped_templates("desk").get_template("desk.html.j2")
        return template.render(title=self._marked.run.exam.title)

    def view(self, name: str) -> Reply:
        if name not in _VIEWS:
            abort(HTTPStatus.NOT_FOUND)
        reply, fields = _VIEWS[name]
        with self._up_to_date() as marked:
            return reply(marked, *(request.args.get(field, "") for field in fields))

    def change(self, name: str) -> Reply:
        if name not in CHANGES:
            abort(HTTPStatus.NOT_FOUND)
        shape, make = CHANGES[name]
        asked = _sent(shape)
        with self._up_to_date() as marked:
            return make(marked, asked)

    def steps(self) -> Reply:
        with self._up_to_date() as marked:
            latest = list(islice(marked.records.journal.undoable(), _STEPS_TO_UNDO))
        return {"steps": [step_reply(step) for step in reversed(latest)]}

    def read_back(self) -> Reply:
        typed = _sent(sent.Typed)
        with self._up_to_date() as marked:
            return paper_replies.read_back_reply(marked, typed.version, typed.answers)

    def finish(self) -> Reply:
        asked = _sent(sent.Finish)
        return write_results(self._marked.folder, pdf=asked.pdf, gradebook=asked.gradebook)

    def image(self) -> Response:
        """Serve a piece of a scan. It takes no lock, so that crops never hold up a ruling."""
        papers, page_id = self._marked.papers, request.args.get("page")
        page = next((page for page in papers.pile.pages if page.id == page_id), None)
        if page is None:
            abort(HTTPStatus.NOT_FOUND)
        names = "names" in request.args
        content = picture(self._marked.folder, papers, page, _asked_area(), names=names)
        return Response(content, mimetype="image/jpeg")


def _sent(shape: type[S]) -> S:
    try:
        return shape.model_validate_json(request.get_data())
    except ValidationError:
        abort(HTTPStatus.BAD_REQUEST)


def _asked_area() -> Area | None:
    if "area" not in request.args:
        return None
    try:
        area = Area(*map(float, request.args["area"].split(",")))
    except (ValueError, TypeError):
        abort(HTTPStatus.BAD_REQUEST)
    if not all(abs(length) < 10_000 for length in area):
        abort(HTTPStatus.BAD_REQUEST)
    return area


def _refusal(error: ExamgenError) -> tuple[Reply, HTTPStatus]:
    is_stale = isinstance(error, StaleError)
    status = HTTPStatus.CONFLICT if is_stale else HTTPStatus.UNPROCESSABLE_ENTITY
    return {"error": str(error)}, status
