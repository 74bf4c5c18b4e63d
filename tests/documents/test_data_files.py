"""Data in a problem: as a table, and as a file for each version and each export."""

import base64
import csv
import io
import re
import statistics
import zipfile

import pytest

import examgen
from tests.courses import faults, one_part, rows, solved, write

SPRING = """title: Spring
given:
  x: {sample: 'uniform(1, 9)', size: 30, step: 0.1, unit: kg}
  y: {sample: 'normal(3 [mm/kg]*x, 2)', size: 30, step: 0.1, unit: mm}
text: A spring was measured.
data: {file: spring.csv, columns: [x, y]}
parts:
  - {ask: Find the slope., steps: [let: 'b = slope(x, y)'], answer: b, unit: mm/kg}
"""


def slope_in(content):
    header, *lines = csv.reader(io.StringIO(content.decode()))
    assert (header, len(lines)) == (["x", "y"], 30)
    x, y = zip(*(map(float, line) for line in lines), strict=True)
    return statistics.linear_regression(x, y).slope


def test_each_version_has_the_file_that_gives_its_key(tmp_path):
    question, run = write(tmp_path, SPRING), tmp_path / "run"
    examgen.generate(question, versions=2, seed=1, out=run, pdf=False)
    examgen.generate(question, versions=3, out=run, pdf=False)
    keys = rows(run / "key.csv")
    assert len(keys) == 3
    for key in keys:
        content = (run / "data" / key["version"] / "spring.csv").read_bytes()
        assert slope_in(content) == pytest.approx(float(key["answer"]))
    again = examgen.generate(question, versions=1, seed=2, out=run, pdf=False, force=True)
    assert [path.parent.name for path in run.glob("data/*/*")] == list(again.codes)


@pytest.mark.parametrize("lms", ["moodle", "gift", "canvas", "qti3", "blackboard"])
def test_an_export_holds_each_variants_file(tmp_path, lms):
    export = examgen.export(write(tmp_path, SPRING), to=lms, variants=2, seed=1, out=tmp_path)
    if zipfile.is_zipfile(export.path):
        with zipfile.ZipFile(export.path) as package:
            files = [package.read(name) for name in package.namelist() if name.endswith(".csv")]
    else:
        encoded = re.findall(r'base64(?:">|,)([\w+/]+)', export.path.read_text(encoding="utf-8"))
        files = [base64.b64decode(text + "==") for text in encoded]
    keys = sorted(float(key["answer"]) for key in rows(export.run / "key.csv"))
    assert sorted(map(slope_in, set(files))) == pytest.approx(keys)


def test_the_statement_names_the_file_and_its_units(tmp_path):
    assert "file spring.csv. Columns: x (kg), y (mm)." in " ".join(
        solved(tmp_path, SPRING).text.split()
    )


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("spring.csv", "../spring.csv", "cannot be the name of a data file"),
        ("[x, y]}", "[x, z]}", 'unknown name "z"'),
        ("[x, y]}", "[x, b]}", '"b" cannot be a column'),
    ],
)
def test_faults(tmp_path, old, new, words):
    ((line, message),) = faults(tmp_path, SPRING.replace(old, new))
    assert line == 6
    assert words in message


def test_two_files_of_one_name_are_refused(tmp_path):
    write(tmp_path, SPRING)
    exam = write(tmp_path, "title: Twice\nquestions: [q.yaml, q.yaml]", "exam.yaml")
    with pytest.raises(examgen.ExamgenError, match="two questions on one paper"):
        examgen.generate(exam, versions=1, out=tmp_path / "run", pdf=False)


def test_a_table_has_a_row_for_each_list(tmp_path):
    text = one_part("a: {list: [1.0, -2.5], unit: kg}; b: {list: [3, 4]}", "let: x = sum(b)")
    text = text.replace("Take {{ a }} {{ b }}", "Take {{ table(a, b) }}. Then go on.")
    lines = [line.split() for line in solved(tmp_path, text).text.splitlines() if line.strip()]
    table = [["a", "(kg)", "1.0", "−2.5"], ["b", "3", "4"]]
    assert lines[2:6] == [["Take"], *table, ["Then", "go", "on."]]
