"""Late students are drawn from the files that a run holds."""

import shutil

import pytest

import examgen
from examgen.authoring.loading import source_files
from tests.courses import CAR, changed, command, write
from tests.runs.test_replacing import HEAVIER, LOSSES, papers

EXAM = "title: Test\nquestions: [cars/braking, own]\n"


@pytest.fixture
def bank(tmp_path, monkeypatch):
    """A bank that the test may edit, as a later release would."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(source_files, "BANK", tmp_path / "bank")
    write(tmp_path, CAR, "bank/cars/braking.yaml")
    write(tmp_path, "title: Test\nquestions: [cars/braking]\n", "bank/exams/test.yaml")
    write(tmp_path, EXAM, "course/test.yaml")
    write(tmp_path, changed("9.8 m", "10 m"), "course/own.yaml")
    return tmp_path / "bank"


def generate(exam, versions, **options):
    return examgen.generate(exam, versions=versions, seed=1, pdf=False, **options)


@pytest.mark.parametrize(
    ("exam", "change"),
    [
        ("exams/test", lambda bank: write(bank, HEAVIER, "cars/braking.yaml")),
        ("exams/test", shutil.rmtree),
        ("course/test.yaml", lambda bank: write(bank, HEAVIER, "cars/braking.yaml")),
        ("course/test.yaml", lambda bank: (bank / "cars/braking.yaml").unlink()),
        ("course/test.yaml", lambda bank: (bank.parent / "course/own.yaml").unlink()),
        ("course/test", lambda bank: shutil.rmtree(bank.parent / "course")),
    ],
)
def test_a_late_paper_is_as_it_would_have_been_at_first(bank, exam, change):
    expected = papers(generate(exam, 3, out="whole").folder)
    generate(exam, 2)
    change(bank)
    run = generate(exam, 3)
    assert (run.added, papers(run.folder)) == (1, expected)
    assert "the run's own copy was used" in " ".join(run.notes)


def test_after_a_change_of_ones_own_the_run_is_named_as_the_exam(bank):
    expected = papers(generate("course/test", 3, out="whole").folder)
    run = generate("course/test", 2).folder
    write(bank.parent, HEAVIER, "course/own.yaml")
    with pytest.raises(examgen.ExamgenError, match=r"(?s)change to own.yaml.*as the exam"):
        generate("course/test", 3)
    assert command("generate", run, "--versions", 3, "--no-pdf").exit_code == 0
    assert papers(run) == expected


def test_a_mistyped_exam_is_not_taken_for_the_runs(bank):
    run = generate("course/test", 2).folder
    with pytest.raises(examgen.ExamgenError, match="cannot find"):
        generate("course/other", 3, out=run)


def test_a_damaged_run_still_gives_the_banks_files(bank):
    run = generate("course/test", 2).folder
    printed = papers(run)
    LOSSES["cut short"](run)
    write(bank, HEAVIER, "cars/braking.yaml")
    assert papers(generate("course/test", 2, force=True).folder) == printed
