import errno
import os
from pathlib import Path

import pytest
from click.testing import CliRunner

import examgen
from examgen.authoring.loading.exam_reader import load_question
from examgen.cli import main
from examgen.core.errors import ExamgenError
from examgen.core.resources import BANK

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 {}"/>'
OWN = """\
title: Own
given: {x: {from: 1, to: 9}}
text: Take {{ x }}.  # a.svg stays in a comment
figure: [&first a.svg, {file: "art/a.svg", alt: a.svg}]
attach: [notes/tables, sheets/moody_chart]
parts:
  - &part {ask: Double it., answer: 2*x, solution_figure: *first, figure: b.svg}
  - {<<: *part, ask: Again.}
"""


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments):
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def everything():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")


@pytest.fixture
def own():
    files = {"own.yaml": OWN, "notes/tables.yaml": "title: Tables\nfigure: t.svg\n"}
    for height, name in enumerate(["a.svg", "art/a.svg", "b.svg", "notes/t.svg"], 1):
        files[name] = SVG.format(height)
    write({f"old/{name}": text for name, text in files.items()})
    return "old/own.yaml"


def test_what_is_written_passes_a_strict_check_and_generates():
    assert 'cd "Mécanique 1"' in run("init", "Mécanique 1").output
    assert run("new", "Mécanique 1/week 2/chute libre").exit_code == 0
    assert run("new", "Mécanique 1/débit, 2", "--from", "fluids/orifice_meter").exit_code == 0
    checked = run("check", "Mécanique 1", "--strict", "--engine", "typst", "--jobs", "1")
    assert "5 files: none failed, 0 warnings" in checked.output
    made = examgen.generate("Mécanique 1/exam.yaml", roster="Mécanique 1/roster.csv", pdf=False)
    assert len(made.codes) == 3 and not made.notes


def test_the_commented_keys_of_the_sample_work_too():
    (path, *_) = examgen.new("free_fall")
    head, extras = path.read_text(encoding="utf-8").split("as you need them:")
    write({path: head + extras.replace("\n# ", "\n").replace(".png", ".svg")})
    write({"block.svg": SVG.format(9)})
    (report,) = examgen.check(path, draws=50, engine="typst")
    assert (report.errors, report.examples) == ((), 1)
    assert load_question(path).title == "Free fall"


def test_init_keeps_what_is_there():
    write({"roster.csv": "mine"})
    assert Path("roster.csv") not in examgen.init(".")
    write({"exam.yaml": "mine too"})
    before = everything()
    again = run("init", ".")
    assert again.exit_code == 1 and "already holds a course" in again.output
    assert everything() == before and before[Path("roster.csv")] == b"mine"


@pytest.mark.parametrize("taken", ["q.yaml", "q.yml", "q.svg", "q_flow.svg"])
def test_new_replaces_nothing(taken):
    write({taken: "mine"})
    with pytest.raises(ExamgenError, match=f"{taken} already exists"):
        examgen.new("q", source="fluids/orifice_meter")
    assert everything() == {Path(taken): b"mine"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["new", ""], "not a name"),
        (["new", "folder/"], "not a name"),
        (["new", ".."], "not a name"),
        (["new", "file/q"], "file is a file"),
        (["init", "file"], "file is a file"),
        (["new", "a/" + "q" * 300], "cannot write"),
        (["new", "q", "--from", "fluids/orifice_metre"], 'Did you mean "fluids/orifice_meter"'),
        (["new", "q", "--from", "exams/pipe_flow_test"], "is an exam"),
    ],
)
def test_bad_input_is_explained_and_leaves_nothing(arguments, message):
    write({"file": "mine"})
    result = run(*arguments)
    assert result.exit_code == 1 and message in result.output
    assert everything() == {Path("file"): b"mine"}


def test_a_full_disk_leaves_nothing(monkeypatch):
    def open_until_full(path, mode="r", *rest, opened=Path.open, **options):
        if mode == "xb" and path.name == "roster.csv":
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return opened(path, mode, *rest, **options)

    monkeypatch.setattr(Path, "open", open_until_full)
    with pytest.raises(ExamgenError, match="Free some space"):
        examgen.init("a/b")
    assert everything() == {}


@pytest.mark.parametrize(
    ("name", "file", "title"),
    [
        ("a.yml", "a.yml", "A"),
        ("a.YAML", "a.yaml", "A"),
        ("ex 1.2", "ex 1.2.yaml", "Ex 1.2"),
        ("it's #1", "it's #1.yaml", "It's #1"),
    ],
)
def test_names(name, file, title):
    assert examgen.new(name)[0] == Path(file)
    assert load_question(file).title == title


def test_a_copy_has_the_same_draws_and_sheets_and_a_figure_of_its_own():
    for name in "ab":
        examgen.new(name, source="fluids/pipe_aging")
        assert Path(f"{name}.svg").read_bytes() == (BANK / "fluids/pipe_aging.svg").read_bytes()
    copy = load_question("b")
    assert copy.figures[0].place.file == "b.svg"
    assert [sheet.name for sheet in copy.sheets] == ["sheets/moody_chart"]
    assert examgen.solve("b", seed=4) == examgen.solve("fluids/pipe_aging", seed=4)


def test_a_copy_of_ones_own_question_stands_alone(own):
    examgen.new("new/q", source=own)
    examgen.new("new/r", source="new/q")
    Path("old").rename("gone")
    copy = load_question("new/r")
    part = copy.parts[1]
    figures = [*copy.figures, *part.figures, *part.solution_figures, *copy.sheets[0].figures]
    assert [figure.data.decode() for figure in figures] == list(map(SVG.format, [1, 2, 3, 1, 4]))
    text = Path("new/r.yaml").read_text(encoding="utf-8")
    assert "# a.svg stays" in text and "alt: a.svg" in text and text.count("$schema") == 1


def test_a_different_sheet_of_the_same_name_is_not_taken_for_the_right_one(own):
    write({"new/notes/tables.yaml": "title: Other\ntext: Other.\n"})
    with pytest.raises(ExamgenError, match=r"tables\.yaml already exists"):
        examgen.new("new/q", source=own)
