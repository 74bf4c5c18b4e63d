"""The examples in the README and the reference pages run, and their links lead somewhere."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

import examgen
from examgen.cli import main
from examgen.core import limits
from examgen.marking.scan.sample.__main__ import main as make_sample
from tests.courses import command, rows, write

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page, language):
    text = (ROOT / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S)


def test_the_quickstart_scans_a_sample_that_it_makes(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    programs = {"examgen": main, "examgen.marking.scan.sample": make_sample}
    for line in runpy.run_path("examples/quickstart.py")["SCANNING"]:
        program, *arguments = line.split()
        assert CliRunner().invoke(programs[program], arguments).exit_code == 0
    pages = rows(tmp_path / "output/scanned/scans/pages.csv")
    assert {page["status"] for page in pages} == {"ok"}
    assert len({page["paper"] for page in pages}) == 4


def test_the_quickstart_grades_the_sample(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for line in runpy.run_path("examples/quickstart.py")["COMMANDS"]:
        assert command(*shlex.split(line), "--no-pdf").exit_code == 0
    verdicts = {}
    for mark in rows(tmp_path / "output/sample/grades/marks.csv"):
        if mark["verdict"] != "correct" and mark["item"] not in ("1a", "2e"):
            verdicts.setdefault(mark["student"], []).append(f"{mark['item']} {mark['verdict']}")
    assert verdicts == {
        "Sample 2": ["1b mistake", "1c carried", "1d carried", "1e carried"],
        "Sample 3": ["1c blank", "1d carried", "1e carried", "2c wrong", "3b wrong"],
        "Sample 4": ["1e wrong", "2b review", "3a mistake", "3b carried"],
    }


@pytest.mark.parametrize(
    "text",
    [
        pytest.param(block, id=f"{page} {block.splitlines()[0]}")
        for page in ("README.md", "docs/questions.md", "docs/exams.md")
        for block in blocks(page, "yaml")
        if block.startswith("title:")
    ],
)
def test_whole_files_pass_check(tmp_path, text):
    reports = examgen.check(write(tmp_path, text), draws=30, engine="typst", jobs=1)
    assert [(*report.errors, *report.warnings) for report in reports[:1]] == [()]


def test_the_python_page(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    exec("\n".join(blocks("docs/python.md", "python")), {})
    assert capsys.readouterr().out == "".join(blocks("docs/python.md", "text"))
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    assert [name for name in examgen.__all__ if f"`{name}" not in page] == []


def test_the_limits_page_has_every_limit():
    page = (ROOT / "docs/limits.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.isupper() and name != "MEGABYTE":
            shown = f"{value:,}" if value % limits.MEGABYTE else f"{value // limits.MEGABYTE} MB"
            assert re.search(rf"(?<![\d,]){shown}(?!,?\d)", page), name


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    text = re.sub(r"```.*?```|`.*?`", "", page.read_text(encoding="utf-8"), flags=re.S)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
