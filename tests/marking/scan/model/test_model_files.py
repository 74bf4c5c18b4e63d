"""The download, against a stand-in for the hub on this machine."""

import hashlib
import os
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

import examgen
from tests.marking.scan.piles import Sheet, statuses

REVISION = 40 * "a"
WEIGHTS = b"stand-in weights"
FETCH = f"""
import sys
from examgen import ExamgenError
from examgen.marking.scan.model.model_files import HubModel, fetch_model
for sha256 in sys.argv[1:]:
    try:
        folder = fetch_model(HubModel("maker/model", "{REVISION}", 21_159_378, sha256), print)
        print(*sorted(file.name for file in folder.iterdir()))
    except ExamgenError as error:
        print(error.faults[0].message)
"""


class Hub(BaseHTTPRequestHandler):
    def do_HEAD(self):
        self.server.asked.append((self.command, self.path))
        name = self.path.removeprefix(f"/maker/model/resolve/{REVISION}/")
        content = {"inference.onnx": WEIGHTS, "inference.yml": b"a: b"}.get(name, b"")
        self.send_response(200 if content else 404)
        self.send_header("X-Repo-Commit", REVISION)
        self.send_header("ETag", hashlib.sha256(content).hexdigest())
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        return content

    def do_GET(self):
        self.wfile.write(self.do_HEAD())

    def log_message(self, *_):
        pass


@pytest.fixture
def hub(tmp_path):
    with ThreadingHTTPServer(("127.0.0.1", 0), Hub) as server:
        server.asked = []
        server.environment = {k: v for k, v in os.environ.items() if not k.startswith("HF_")} | {
            "HF_ENDPOINT": f"http://127.0.0.1:{server.server_port}",
            "HF_HOME": str(tmp_path / "cache"),
            "no_proxy": "127.0.0.1",
        }
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


def python(hub, *arguments):
    line = [sys.executable, *arguments]
    return subprocess.check_output(line, env=hub.environment, text=True).splitlines()


def test_the_model_is_announced_checked_and_fetched_once(hub):
    right = hashlib.sha256(WEIGHTS).hexdigest()
    notice = "Downloading the handwriting model maker/model (21 MB) from Hugging Face."
    notice += " This is done once."
    assert python(hub, "-c", FETCH, 64 * "0", right, right) == [
        notice,
        "this model had the wrong SHA-256, and was removed.",
        notice,
        "inference.onnx inference.yml",
        "inference.onnx inference.yml",
    ]
    assert hub.asked.count(("GET", f"/maker/model/resolve/{REVISION}/inference.onnx")) == 2


def test_all_else_works_if_the_model_cannot_be_had(hub, run):
    Sheet(run).image.save(path := run.parent / "page.png")
    said = python(hub, "-m", "examgen", "scan", run, path)
    assert said[0].startswith("Note: Handwriting was not read")
    assert statuses(run) == ["ok"]
    assert {method for method, _ in hub.asked} == {"HEAD"}


def test_all_else_works_without_onnxruntime(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    Sheet(run).image.save(path := run.parent / "page.png")
    with pytest.raises(examgen.ExamgenError, match=r"onnxruntime.* is not installed"):
        examgen.scan(run, path, model=run.parent)
    announced = []
    scanned = examgen.scan(run, path, announce=announced.append)
    assert "onnxruntime, which runs the model, is not installed" in scanned.notes[0]
    assert (announced, statuses(run)) == ([], ["ok"])
