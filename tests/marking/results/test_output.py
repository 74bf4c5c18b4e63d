"""Rulings that are recorded at the desk, also while a grading is under way."""

import pytest

import examgen
from examgen.marking.results.decisions import record_rulings
from examgen.marking.results.overrides import Override
from tests.marking.instructor import ANSWERS, Instructor


@pytest.fixture
def instructor(tmp_path):
    instructor = Instructor(tmp_path)
    instructor.grade(instructor.file(ANSWERS))
    return instructor


def test_a_ruling_is_undone_by_the_rows_that_it_returns(instructor):
    first = record_rulings(instructor.grades, [Override("1001", "1d", "1")])
    second = record_rulings(instructor.grades, [Override("1001", "1d", "1", maximum="2")])
    totals = []
    for undo in ([], second, first):
        record_rulings(instructor.grades, undo)
        instructor.grade()
        totals.append(instructor.totals()["1001"])
    assert totals == [6.5, 7, 6]


@pytest.mark.parametrize("pdf", [False, True], ids=["while marking", "while typesetting"])
def test_a_ruling_made_during_a_grading_is_kept_and_named(instructor, pdf):
    def rule(task, done, total):
        if (task != "Marking") is pdf:
            record_rulings(instructor.grades, [Override("1001", "1d", "1")])

    options = {"credit": ["1c"], "progress": rule, "pdf": pdf, "engine": "typst", "jobs": 1}
    (note,) = examgen.grade(instructor.run, **options).notes
    assert "overrides.csv: was saved while grading was under way" in note
    assert note in (instructor.grades / "notes.txt").read_text()
    assert "under way" not in instructor.grade()
    assert instructor.totals() == {"1001": 7, "1002": 6}
