"""Follows docs/tutorial.md from top to bottom, as a reader would."""

import csv
import json
import os
import re
import shlex
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
from click.testing import CliRunner
from markdown_it import MarkdownIt

from examgen.cli import main
from examgen.marking.desk.marked_class import MarkedClass
from examgen.web import server
from examgen.web.desk.desk_app import desk_app
from examgen.web.preview import site
from tests.marking.desk.classroom import Tab, rows_of

TUTORIAL = Path(__file__).parents[2] / "docs" / "tutorial.md"


def blocks():
    """Each fenced block or table: its kind, its content, and the paragraph that leads to it."""
    lead, rows = "", None
    for token in MarkdownIt().enable("table").parse(TUTORIAL.read_text(encoding="utf-8")):
        if token.type == "fence":
            yield token.info, token.content, lead
        elif token.type == "table_open":
            rows = []
        elif token.type == "tr_open":
            rows.append([])
        elif token.type == "table_close":
            yield "table", rows, lead
            rows = None
        elif token.type == "inline" and rows:
            rows[-1].append(token.content)
        elif token.type == "inline":
            lead = token.content


def run(command, reply):
    program, *arguments = shlex.split(command)
    if program == "cd":
        os.chdir(*arguments)
        return
    if program == "python":
        module, arguments = import_module(f"{arguments[1]}.__main__"), arguments[2:]
    else:
        module = import_module(f"{program}.cli")
    if arguments[0] == "scan":
        arguments += ["--model", "none"]
    result = CliRunner().invoke(module.main, arguments, catch_exceptions=False)
    assert result.exit_code == 0, f"{command}\n{result.output}"
    pattern = re.escape(reply).replace(re.escape("…\n"), r"[\s\S]*").replace("…", ".*")
    printed = result.stdout.replace(os.sep, "/")
    assert not reply or re.fullmatch(pattern, printed), f"{command}\n{printed}"


def save(path, text, lead):
    if "Add this line" in lead:
        text = path.read_text(encoding="utf-8") + text
    elif "keep the file's first line" in lead:
        text = path.read_text(encoding="utf-8").partition("\n")[0] + "\n" + text
    path.write_text(text, encoding="utf-8")


def assert_rows_are_in(path, table):
    header, *rows = table
    columns = [name for name in header if name != "Why"]
    with path.open(encoding="utf-8-sig", newline="") as file:
        written = [[row[name].strip() for name in columns] for row in csv.DictReader(file)]
    for row in rows:
        assert row[: len(columns)] in written


def work_at_the_desk(run_folder, rulings):
    """Type what each scanned box says, and then press the keys of the tutorial's table."""
    tab = Tab(desk_app(MarkedClass(run_folder)))
    written = {row["student"]: row for row in rows_of(Path("answers.csv"))}
    parts = [part for question in tab.get("summary")["questions"] for part in question["parts"]]
    for part in parts:
        for box in tab.get("readings", part=part["id"])["boxes"]:
            tab.post("confirm", boxes=[{**box, "text": written[box["student"]][box["item"]]}])
    for student, item, key, _ in rulings:
        (box,) = [box for box in tab.get("paper", student=student)["boxes"] if box["item"] == item]
        tab.post("rule", boxes=[box], points={"`F`": "full", "`H`": "50%", "`0`": "0"}[key])
    summary = tab.get("summary")
    assert summary["settled"] == summary["boxes"] == 15


@pytest.fixture
def previews(monkeypatch):
    """Each preview answers one request for its first draw, and is then stopped, as is the desk."""
    drawn = []

    def visit(self):
        if "HOME_PATH" in self.app.config:
            raise KeyboardInterrupt
        with ThreadPoolExecutor() as pool:
            pool.submit(self.handle_request)
            with build_opener(ProxyHandler({})).open(f"{self.address}api/draw") as reply:
                drawn.append(json.load(reply))
        raise KeyboardInterrupt

    monkeypatch.setattr(site, "USUAL_PORT", 0)
    monkeypatch.setattr(server.Server, "serve_forever", visit)
    monkeypatch.setattr("webbrowser.open", lambda address: None)
    return drawn


def test_the_tutorial_runs_as_printed(tmp_path, monkeypatch, previews):
    (tmp_path / "mes cours é").mkdir()
    monkeypatch.chdir(tmp_path / "mes cours é")
    followed = set()
    for kind, content, lead in blocks():
        named = re.search(r"`([\w/.-]+)`:$", lead)
        if kind == "console":
            for step in re.split(r"^\$ ", content, flags=re.MULTILINE)[1:]:
                run(*step.split("\n", 1))
        elif kind in ("yaml", "csv"):
            save(Path(named[1]), content, lead)
        elif kind == "table" and "Key" in content[0]:
            work_at_the_desk(Path("output/quiz"), content[1:])
        elif kind == "table" and named:
            assert_rows_are_in(Path(named[1]), content)
            followed.add(Path(named[1]).name)
        elif kind == "table" and (folder := re.fullmatch("In `(.+)`", content[0][0])):
            for name in re.findall("`(.+?)`", " ".join(row[0] for row in content[1:])):
                assert Path(folder[1], name).exists()
                followed.add(name)
    assert followed >= {"exams.pdf", "marks.csv", "gradebook-canvas.csv"}
    assert [(bool(draw["html"]), draw["findings"]) for draw in previews] == [(True, [])] * 2
    assert len(list(Path("output/quiz/grades/feedback").glob("*.pdf"))) == 3


def test_the_slip_made_on_purpose_is_caught(tmp_path):
    wall = next(content for kind, content, _ in blocks() if kind == "yaml")
    change = re.search(r"change `(.+?)` to `(.+?)`", TUTORIAL.read_text(encoding="utf-8"))
    (tmp_path / "wall.yaml").write_text(wall.replace(*change.groups()), encoding="utf-8")
    result = CliRunner().invoke(main, ["check", str(tmp_path / "wall.yaml")])
    assert result.exit_code == 1 and re.search(r"wall\.yaml:\d+: .*K/kW", result.output)
