"""Whatever goes wrong, the last good results survive, and grading again completes the job."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from examgen.core.errors import ExamgenError
from examgen.core.safe_files import locked
from examgen.marking.results.grading import grade_run
from tests.marking.papers import Course, write

BEFORE = "student,1a,1b,1c,1d,2a\ns1,30,1,oops,drawn,1\n"
AFTER = "student,1a,1b,1c,1d,2a\ns1,24,240,12000,drawn,5\n"
LOCKS = (".lock", ".editing")
# Grades, and ends the process with no clearing up at the given call that changes the disk.
KILLED = """
import itertools, os, sys
from examgen.marking.results.grading import grade_run
run, answers, last = sys.argv[1:]
calls = itertools.count(1)
def dying(function):
    return lambda *paths: os._exit(9) if next(calls) == int(last) else function(*paths)
os.fsync, os.rename, os.replace = map(dying, (os.fsync, os.rename, os.replace))
grade_run(run, [answers])
"""


class Interrupted(BaseException):
    pass


@pytest.fixture
def course(tmp_path):
    course = Course(tmp_path, roster="student\ns1\n")
    course.grade(BEFORE)
    return course


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.name not in LOCKS}


def fail_at(monkeypatch, last, error):
    calls = []

    def failing(function):
        def call(*arguments, **options):
            calls.append(arguments)
            if len(calls) == last:
                raise error
            return function(*arguments, **options)

        return call

    for name in ("fsync", "rename", "replace"):
        monkeypatch.setattr(os, name, failing(getattr(os, name)))


@pytest.mark.parametrize("last", [2, 9])
def test_a_killed_process(course, last):
    answers = write(course.folder, "after.csv", AFTER)
    command = [sys.executable, "-c", KILLED, course.run_folder, answers, str(last)]
    assert subprocess.run(command, check=False).returncode == 9
    assert course.totals() == {"s1": "0"}
    course.fill_review({("s1", "1d"): "1"})
    grade_run(course.run_folder, [answers])
    assert course.totals() == {"s1": "7"}
    assert not [name for name in contents(course.grades) if name.startswith(".")]


@pytest.mark.parametrize("last", range(1, 14))
def test_marks_entered_after_an_interruption_at_any_point_are_kept(course, monkeypatch, last):
    with monkeypatch.context() as patch, pytest.raises(Interrupted):
        fail_at(patch, last, Interrupted())
        course.grade(AFTER, credit=["2a"])
    assert course.totals()["s1"] in ("0", "6")
    course.fill_review({("s1", "1d"): "1"})
    course.grade(AFTER)
    assert course.totals() == {"s1": "7"}


@pytest.mark.parametrize("last", range(1, 6))
def test_a_full_disk_changes_nothing(course, monkeypatch, last):
    before = contents(course.grades)
    with monkeypatch.context() as patch, pytest.raises(ExamgenError, match="Free some space"):
        fail_at(patch, last, OSError(errno.ENOSPC, "No space left on device"))
        course.grade(AFTER)
    assert contents(course.grades) == before
    course.grade(AFTER)
    assert course.totals() == {"s1": "6"}


def test_a_read_only_run_is_graded_into_another_folder(course, monkeypatch):
    before, make = contents(course.grades), os.mkdir

    def refuse(path, *arguments):  # permissions would not stop a test run by root
        if course.run_folder in Path(path).parents and not Path(path).exists():
            raise OSError(errno.EROFS, "Read-only file system")
        make(path, *arguments)

    monkeypatch.setattr(os, "mkdir", refuse)
    with pytest.raises(ExamgenError, match=r"Read-only file system.\nChoose another folder"):
        course.grade(AFTER)
    assert contents(course.grades) == before
    assert course.grade(AFTER, out=course.folder / "elsewhere").sheets[0].total == 6


def test_a_second_command_is_refused_while_the_first_works(course):
    before = contents(course.grades)
    with locked(course.grades), pytest.raises(ExamgenError, match="another examgen command"):
        course.grade(AFTER)
    assert contents(course.grades) == before


def test_a_review_saved_during_grading_is_kept(course):
    def save(task, done, total):
        course.fill_review({("s1", "1d"): "1"})

    with pytest.raises(ExamgenError, match="saved while grading was under way"):
        course.grade(AFTER, progress=save)
    course.grade(AFTER)
    assert course.totals() == {"s1": "7"}


def test_a_review_that_cannot_be_read_is_not_replaced(course):
    path = write(course.grades, "review.csv", "s1,1d,1,The header has been deleted\n")
    with pytest.raises(ExamgenError, match=r"review\.csv:1: found no header"):
        course.grade(AFTER)
    assert "deleted" in path.read_text()
