"""A command that is run again gives the same bytes, and loads less."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import examgen
from tests.courses import write

TANK = """\
title: Tank
language: de
given:
  a: {from: 2, to: 9, step: 0.5, unit: dam}
  k: {from: 1.5, to: 9, step: 0.5}
variables: {y: {from: 0, to: 1, unit: m}}
text: A tank is {{ a }} long, with $k$ = {{ k }}.
figure:
  chart: {x: {label: x, from: 0, to: 1}, y: {label: y, from: 0, to: 1}, curves: [{y: x^2}]}
  alt: A parabola.
parts:
  - {ask: Find $h$., steps: [{solve: k*h^2 = a^2, for: h}], answer: h, unit: m}
  - {ask: Find $w$., steps: [{solve: w*exp(w) = k, for: w}], answer: w}
  - ask: Find $V$.
    steps: [{let: 'V = at(diff(y^4, y) + integrate(a*y, y), y, h)'}]
    answer: V
    unit: m^3
  - {ask: Pick., kind: choice, options: [{text: This, correct: true}, That]}
"""
STUDENT, SCRIBBLE = "Quillfeather", "wibblewobble"
COMMANDS = """
import sys
from contextlib import redirect_stdout
from examgen.cli import main

for command in (
    "solve tank.yaml --seed 1",
    "grade run answers.csv --no-pdf",
    "export exam.yaml --to moodle --variants 2 --seed 1 --out bank.xml",
):
    with open(command.split()[0] + ".txt", "w", encoding="utf-8") as file, redirect_stdout(file):
        assert not main(command.split(), standalone_mode=False)
    print(*sys.modules)
"""
NEVER = {"scipy", "pikepdf", "pylatex", "rich", "flask", "PIL", "onnxruntime", "multiprocessing"}
ONLY_AT_FIRST = {"sympy", "mpmath", "pint", "pydantic", "yaml", "examgen.kinds.matrix"}


class Sitting:
    """The three commands, run in a new process on a copy of the course."""

    def __init__(self, course):
        folder = shutil.copytree(course, course.with_name("copy"))
        settings = {"EXAMGEN_CACHE": str(course.with_name("cache"))}
        settings["PYTHONPATH"] = str(Path(examgen.__file__).parents[1])
        printed = subprocess.check_output(
            [sys.executable, "-c", COMMANDS], cwd=folder, env=os.environ | settings, text=True
        )
        self.solve, self.grade, self.export = (set(line.split()) for line in printed.splitlines())
        paths = filter(Path.is_file, folder.rglob("*"))
        self.files = {path.relative_to(folder): path.read_bytes() for path in paths}
        shutil.rmtree(folder)


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("second_run") / "course"
    write(folder, TANK, "tank.yaml")
    exam = write(folder, "title: Exam\nquestions: [fluids/orifice_meter, tank]", "exam.yaml")
    examgen.generate(exam, versions=1, seed=1, out=folder / "run", pdf=False)
    answers = f"student,1b,1c,2a,2d\n{STUDENT},2 kPa,3 {SCRIBBLE},7 m,A\n"
    write(folder, answers, "answers.csv")
    return folder


@pytest.fixture(scope="module")
def first(course):
    return Sitting(course)


@pytest.fixture(scope="module")
def second(course, first):
    return Sitting(course)


def test_the_files_are_the_same(first, second):
    assert {Path("bank.xml"), Path("run/grades/report.html")} <= first.files.keys()
    assert second.files == first.files


def test_nothing_is_loaded_that_is_not_needed(first, second):
    assert first.solve >= {"sympy", "pydantic", "pint"}
    assert second.export & (NEVER | ONLY_AT_FIRST) == set()
    assert "typst" not in second.grade


def test_the_cache_holds_no_students_work(course, first):
    kept = b"".join(path.read_bytes() for path in course.with_name("cache").glob("*/*"))
    assert b"A tank is" in kept
    assert STUDENT.encode() not in kept
    assert SCRIBBLE.encode() not in kept
