"""A run folder of format 1, which every release must open and grade alike. Never regenerate it."""

import shutil
from pathlib import Path

import pytest

import examgen
from tests.courses import rows

# Worked from the givens in run.json. Each part of the car is worth 2, and a carried answer half.
MARKS = {
    "001": "correct 2, correct 2, correct 2, correct 2, correct 2, correct 2, review 0, correct 1",
    "002": "wrong 0, carried 1, wrong 0, correct 2, wrong 0, wrong 0, review 0, correct 1",
    "003": "blank 0, carried 1, correct 2, wrong 0, blank 0, correct 2, review 0, correct 1",
    "004": "correct 2, mistake 0.5, correct 2, correct 2, correct 2, correct 2, review 0, review 0",
}


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(Path(__file__).with_name("format_1"), tmp_path / "format_1")


def test_it_is_graded_as_it_always_was(folder):
    shutil.rmtree(folder / "course")
    graded = examgen.grade(folder / "run", folder / "submissions.csv", engine="typst", jobs=1)
    marks = rows(graded.folder / "marks.csv")
    for student, expected in MARKS.items():
        own = [f"{m['verdict']} {m['points'] or 0}" for m in marks if m["student"] == student]
        assert ", ".join(own) == expected
    assert [(s.total, s.max) for s in graded.scores] == [(13, 15), (4, 15), (6, 15), (10.5, 15)]
    assert len(list(graded.folder.glob("feedback/*.pdf"))) == 4


def test_its_seed_still_draws_the_same_papers(folder):
    course = folder / "course"
    run = examgen.generate(
        course / "exam.yaml", roster=course / "roster.csv", seed=1, out=folder / "new", pdf=False
    )

    def key(path):
        found = [list(row.values()) for row in rows(path / "key.csv")]
        return [
            [f"{float(c):.9g}" if c[:1].isdigit() and "." in c else c for c in r] for r in found
        ]

    assert key(run.folder) == key(folder / "run")
