import io
import os
import re
import signal
import subprocess
import sys
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, build_opener

import pytest
from PIL import Image

import examgen
from examgen.core.errors import ExamgenError
from examgen.core.resources import TEMPLATES
from examgen.marking.scan.scanned import STRAY
from examgen.web.desk.desk_changes import CHANGES
from tests.marking.desk.classroom import NAMES_BAND

ADDRESSES = ("", "assets/desk.js", "api/summary", "image?page=page1")


@pytest.fixture
def tab(room):
    room.scan("s1")
    return room.tab()


def test_nothing_is_served_without_the_token(room, tab):
    assert {tab.client.get(tab.home + address).status_code for address in ADDRESSES} == {200}
    for home in ("/", "/é/", tab.home[:-2] + "/", room.tab().home):
        assert {tab.client.get(home + address).status_code for address in ADDRESSES} == {403}
        assert tab.client.post(f"{home}api/undo", json={"step": 1}).status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"},
    ],
)
def test_another_site_is_refused_even_with_the_token(tab, headers):
    ruling = {"boxes": [tab.box("s1", "1e")], "points": "1"}
    assert tab.client.post(f"{tab.home}api/rule", json=ruling, headers=headers).status_code == 403
    assert {tab.client.get(tab.home + a, headers=headers).status_code for a in ADDRESSES} == {403}
    assert tab.get("steps")["steps"] == []


def test_each_stray_page_says_what_is_amiss_with_its_codes(room):
    for status in STRAY:
        room.scan_stray(status)
    reasons = {task["why"] for task in room.tab().get("pile")["tasks"]}
    assert len(reasons) == len(STRAY)
    assert all("code" in reason for reason in reasons), reasons


def test_a_malformed_request_is_refused(tab):
    for name in (*CHANGES, "read-back", "finish"):
        for body in (b"", b"[]", b"{}", b"\xff", b'{"boxes": []}', b'{"step": "1"}'):
            assert tab.client.post(f"{tab.home}api/{name}", data=body).status_code in (400, 411)
    for area in ("1,2,3", "a,b,c,d", "nan,0,1,1", "0,0,1e99,1"):
        assert tab.client.get(f"{tab.home}image?page=page1&area={area}").status_code == 400
    for address in ("image?page=../run", "assets/desk.html.j2", "api/confirm"):
        assert tab.client.get(tab.home + address).status_code == 404


def test_the_name_is_painted_over_unless_it_is_asked_for(tab):
    def greys(query):
        image = Image.open(io.BytesIO(tab.client.get(f"{tab.home}image?{query}").data))
        return [image.getpixel((600, 6 * mm)) > 240 for mm in (sum(NAMES_BAND) // 2, 100)]

    assert greys("page=page1") == greys("page=page1&area=0,0,210,120") == [False, True]
    assert greys("page=page1&names=1") == greys("page=page2") == [True, True]


def test_nothing_comes_from_the_network(tab):
    assert "default-src 'none'" in tab.client.get(tab.home).headers["Content-Security-Policy"]
    for path in (TEMPLATES / "desk").iterdir():
        assert not re.search("https?://", path.read_text("utf-8"))


def test_each_answer_has_its_own_version_s_solution(room, tab):
    for who in ("s1", "s2"):
        reply = tab.get("solution", version=room.versions[who].code, item="1a")
        assert f"{room.force(who):.4g}" in reply["solution"]


def test_finishing_writes_what_grade_writes(room, tab):
    tab.tick("s1", "1e", 0)
    assert "Graded 1 sheet" in tab.post("finish", pdf=False, gradebook="moodle")["said"]
    written = room.rows("scores.csv")
    assert written[0]["total"] == "8" and room.rows("gradebook-moodle.csv")
    room.marks()
    assert room.rows("scores.csv") == written


def test_a_folder_that_is_no_run_is_refused(tmp_path):
    with pytest.raises(ExamgenError, match="not a run folder"):
        examgen.mark(tmp_path, browser=False)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.skipif(os.name != "posix", reason="sends SIGINT")
def test_the_command_serves_one_desk_for_a_run_and_stops_quietly(room):
    command = [sys.executable, "-m", "examgen", "mark", room.folder, "--no-browser"]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        try:
            address = re.search(r"http://\S+", process.stdout.readline())[0]
            assert urlsplit(address).hostname == "127.0.0.1"
            with build_opener(ProxyHandler({})).open(address) as reply:
                assert b"Quiz" in reply.read()
            with pytest.raises(ExamgenError, match="another examgen command"):
                examgen.mark(room.folder, browser=False)
            process.send_signal(signal.SIGINT)
            assert (process.communicate(timeout=30), process.returncode) == (("", ""), 0)
        finally:
            process.kill()
