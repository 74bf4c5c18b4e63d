"""The desk's own process is killed while rulings are being made."""

import json
import re
import subprocess
import sys
import threading
from http.client import HTTPException
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.marking.desk.classroom import PART


def rule_until_killed(address, rulings_first, kill):
    """Give the sketch 0.01, 0.02, … points. Returns how many rulings the desk confirmed."""
    opener = build_opener(ProxyHandler({}))
    for made in range(400):
        if made == rulings_first:
            threading.Timer(rulings_first / 500, kill).start()
        try:
            with opener.open(f"{address}api/cases?part={PART['1e']}&show=all") as reply:
                boxes = [box for case in json.load(reply)["cases"] for box in case["boxes"]]
            ruling = {"boxes": boxes, "points": f"{(made + 1) / 100:g}"}
            opener.open(f"{address}api/rule", json.dumps(ruling).encode()).close()
        except (OSError, HTTPException):
            return made
    pytest.fail("The desk outlived its kill.")


@pytest.mark.parametrize("rulings_first", [2, 5])
def test_what_the_desk_confirmed_survives_and_no_ruling_is_half_made(room, rulings_first):
    room.scan("s1")
    room.scan("s2")
    command = [sys.executable, "-m", "examgen", "mark", room.folder, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as desk:
        try:
            address = re.search(r"http://\S+", desk.stdout.readline())[0]
            confirmed = rule_until_killed(address, rulings_first, desk.kill)
        finally:
            desk.kill()
    assert confirmed >= rulings_first
    marks = room.marks()
    assert marks["s1", "1e"] == marks["s2", "1e"]
    assert marks["s1", "1e"] in [("override", n / 100) for n in (confirmed, confirmed + 1)]
    room.tab().rule("s1", "1e", "4")
    assert room.marks()["s1", "1e"] == ("override", 4)
