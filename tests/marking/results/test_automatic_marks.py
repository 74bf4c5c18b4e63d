"""A class gets the same results however it is cut into batches and shared among workers."""

import random
import shutil

import pytest

import examgen
from examgen.core import workers
from examgen.marking.causes import best_slip
from examgen.marking.results import automatic_marks
from examgen.questions.follow_through import search
from examgen.runs.key_files import key_answer
from examgen.runs.store import load_run
from tests.courses import rows, write


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    """Sixty students with right, slipped, blank and unreadable answers. Some rows are shifted."""
    folder = tmp_path_factory.mktemp("class")
    examgen.generate("exams/pipe_flow_test", versions=5, seed=1, out=folder / "run", pdf=False)
    versions, chance = load_run(folder / "run").versions, random.Random(1)

    def answer(key):
        if not key.band:
            return str(key_answer(key) or "")
        slipped = f"{key.band.value * chance.choice([2, 0.5, 1000, 1.37]):.4g}"
        return chance.choice([f"{key.band.value:.4g}"] * 5 + [slipped, slipped, "", "see back"])

    lines = [",".join(["student", "version", *(key.item for key in versions[0].keys)])]
    for number in range(60):
        version = chance.choice(versions)
        cells = [answer(key) for key in version.keys]
        cells = cells if number % 9 else [*cells[1:], ""]
        lines.append(",".join([f"s{number}", version.code, *cells]))
    write(folder, "\n".join(lines), "answers.csv")
    return folder


def graded(course, **options):
    shutil.rmtree(course / "run/grades", ignore_errors=True)
    folder = examgen.grade(course / "run", course / "answers.csv", pdf=False, **options).folder
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.fixture(scope="module")
def in_one_batch(course):
    files = graded(course, jobs=1)
    verdicts = {row["verdict"] for row in rows(course / "run/grades/marks.csv")}
    assert verdicts >= {"correct", "carried", "wrong", "blank", "review"}
    assert len(rows(course / "run/grades/causes.csv")) > 5
    assert files["notes.txt"].count(b"under the wrong items") > 2
    return files


@pytest.mark.parametrize(
    ("jobs", "can_fork"), [(1, True), (2, True), (2, False)], ids=["alone", "forked", "spawned"]
)
def test_the_results_are_the_same_in_any_batches(course, in_one_batch, monkeypatch, jobs, can_fork):
    monkeypatch.setattr(automatic_marks, "_FEWEST_TO_SHARE", 10)
    monkeypatch.setattr(automatic_marks, "_SHEETS_AT_ONCE", 25)
    monkeypatch.setattr(workers, "_CAN_FORK", can_fork and workers._CAN_FORK)
    assert graded(course, jobs=jobs) == in_one_batch


def test_searches_cut_as_for_a_large_class_find_the_same(course, in_one_batch, monkeypatch):
    monkeypatch.setattr(search, "_WORTH_A_CALL", 1)
    monkeypatch.setattr(best_slip, "_FEW_ANSWERS", 0)
    monkeypatch.setattr(best_slip, "_ANSWERS_AT_ONCE", 7)
    assert graded(course, jobs=1) == in_one_batch


def test_a_small_class_starts_no_workers(course, in_one_batch, monkeypatch):
    monkeypatch.delattr(automatic_marks, "spread")
    assert graded(course, jobs=4) == in_one_batch
