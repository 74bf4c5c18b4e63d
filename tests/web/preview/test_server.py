import http.client
import json
import os
import re
import signal
import subprocess
import sys

import pytest
from lxml import html

import examgen
from examgen.core.errors import ExamgenError
from examgen.core.resources import TEMPLATES
from examgen.web.preview.site import preview_app
from examgen.web.server import listening


def request(port, address, body=None, **headers):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    headers = {name.replace("_", "-"): value for name, value in headers.items()}
    try:
        connection.request("GET" if body is None else "POST", address, body, headers)
        reply = connection.getresponse()
        return reply.status, reply.read().decode(), reply.headers
    finally:
        connection.close()


@pytest.fixture
def port(serve, question):
    return serve(question).port


def test_it_listens_on_loopback_alone(serve):
    assert serve(None).socket.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example:{port}"},
        {"Host": "localhost.other.example:{port}"},
        {"Host": "localhost"},
        {"Host": ""},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "cross-site", "Sec_Fetch_Dest": "script"},
    ],
)
def test_a_request_from_another_site_is_refused(port, headers):
    headers = {name: value.format(port=port) for name, value in headers.items()}
    for address, body in (("/", None), ("/api/draw", None), ("/api/mark", "{}")):
        assert request(port, address, body, **headers)[:2] == (403, "403 Forbidden\n")


@pytest.mark.parametrize("name", ["127.0.0.1", "localhost"])
def test_its_own_page_is_answered(port, name):
    host = f"{name}:{port}"
    assert request(port, "/api/mark", "{}", Host=host, Origin=f"http://{host}")[0] == 200


def test_no_address_names_a_file(port, question):
    for address in (
        "/block.yaml",
        "/assets/",
        "/assets/draw.html.j2",
        "/assets/../html/paper.css",
        "/assets/%2e%2e/html/paper.css",
        "/bank/",
        "/bank/fluids/orifice_meter.svg",
        "/bank/../templates/starter/question",
        "/api/draw?bank=../templates/starter/question",
        "/api/draw?bank=%00",
        "/api/mark",
    ):
        assert request(port, address)[0] == 404, address


@pytest.mark.parametrize(
    ("address", "body"),
    [
        ("/api/draw?draw=-1", None),
        ("/api/draw?draw=1e3", None),
        ("/api/mark", "["),
        ("/api/mark", "[]"),
        ("/api/mark", '{"1a": 3}'),
        ("/api/mark", b"\xff"),
    ],
)
def test_a_malformed_request_is_refused(port, address, body):
    assert request(port, address, body)[0] == 400


def test_an_oversized_request_is_refused_unread(port):
    assert request(port, "/api/mark", "", Content_Length="2000000")[0] == 413


@pytest.mark.parametrize("address", ["/", "/bank", "/bank/fluids/orifice_meter"])
def test_every_asset_is_our_own(port, address):
    status, text, headers = request(port, address)
    assert status == 200 and "default-src 'none'" in headers["Content-Security-Policy"]
    assets = html.fromstring(text).xpath("//@src | //link/@href")
    assert {request(port, asset)[0] for asset in assets} == {200}
    for path in (TEMPLATES / "preview").iterdir():
        assert not re.search(r"https?://(?!www\.w3\.org/2000/svg)", path.read_text("utf-8"))


def test_a_busy_port_is_an_error_only_if_it_was_asked_for(port):
    with pytest.raises(ExamgenError, match=f"cannot listen on port {port}"):
        examgen.preview(port=port, browser=False)
    with listening(preview_app(None), None, usual_port=port) as second:
        assert second.port != port


def test_a_wrong_name_stops_the_command_at_once(question):
    with pytest.raises(ExamgenError, match=r"Did you mean .*block\.yaml"):
        examgen.preview(question.with_name("blok.yaml"), browser=False)
    with pytest.raises(ExamgenError, match="is a folder"):
        examgen.preview(question.parent, browser=False)


@pytest.mark.skipif(os.name != "posix", reason="sends SIGINT")
def test_the_command_prints_its_address_and_stops_quietly(question):
    command = [sys.executable, "-m", "examgen", "preview", question, "--port", "0", "--no-browser"]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        try:
            port = int(re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1])
            assert "Pushed block" in json.loads(request(port, "/api/draw")[1])["html"]
            process.send_signal(signal.SIGINT)
            assert (process.communicate(timeout=30), process.returncode) == (("", ""), 0)
        finally:
            process.kill()
