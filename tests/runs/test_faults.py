"""Whatever stops generate or rekey, the last good run survives, and a second try completes it."""

import errno
import itertools
import json
import os
import shutil
import subprocess
import sys

import pytest

import examgen
from examgen.core.safe_files import locked
from examgen.runs.store import load_run
from tests.courses import CAR, changed, contents, key_sheet, write

SLIP = changed("mu*m*g", "2*mu*m*g")
JOBS = {
    "add": "examgen.generate('q.yaml', versions=3, out='run', pdf=False)",
    "force": "examgen.generate('q.yaml', versions=2, seed=2, out='run', pdf=False, force=True)",
    "rekey": "examgen.rekey('run')",
}
# Ends the process with no clearing up, at the given call that changes the disk.
KILLED = """
import itertools, os, examgen
calls = itertools.count(1)
def dying(function):
    return lambda *paths: os._exit(9) if next(calls) == {last} else function(*paths)
os.fsync, os.rename, os.replace = map(dying, (os.fsync, os.rename, os.replace))
{job}
"""


class Interrupted(BaseException):
    pass


def do(job):
    return eval(JOBS[job])


def state(run):
    """All that is in use. A repeated --force rightly adds to the history, so that is left out."""
    return {name: data for name, data in contents(run).items() if not name.startswith("history")}


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examgen.generate(write(tmp_path, SLIP), versions=2, seed=1, out="run", pdf=False)
    examgen.grade("run", key_sheet(tmp_path / "run", tmp_path / "a.csv"), pdf=False)
    return tmp_path / "run"


def rehearse(run, job):
    """The state before the job and after it, and a way back to the first."""
    if job == "rekey":
        write(run.parent, CAR)
    before, copy = state(run), shutil.copytree(run, run.parent / "copy")
    do(job)
    after = state(run)

    def restore():
        shutil.rmtree(run)
        shutil.copytree(copy, run)

    restore()
    return before, after, restore


def fail_at(patch, last, error):
    calls = itertools.count(1)

    def failing(function):
        def call(*arguments, **options):
            if next(calls) == last:
                raise error
            return function(*arguments, **options)

        return call

    for name in ("fsync", "rename", "replace"):
        patch.setattr(os, name, failing(getattr(os, name)))


def keys(files):
    return files["run.json"], files["key.csv"]


@pytest.mark.parametrize(("job", "last"), [("add", 2), ("force", 7), ("rekey", 8)])
def test_a_killed_process(run, job, last):
    before, after, _ = rehearse(run, job)
    program = KILLED.format(last=last, job=JOBS[job])
    assert subprocess.call([sys.executable, "-c", program]) == 9
    load_run(run)
    assert keys(state(run)) in (keys(before), keys(after))
    do(job)
    assert state(run) == after


@pytest.mark.parametrize("job", JOBS)
def test_an_interruption_at_every_point(run, monkeypatch, job):
    before, after, restore = rehearse(run, job)
    for last in itertools.count(1):
        with monkeypatch.context() as patch:
            fail_at(patch, last, Interrupted())
            try:
                do(job)
                break
            except Interrupted:
                pass
        load_run(run)
        assert keys(state(run)) in (keys(before), keys(after))
        do(job)
        assert state(run) == after
        assert job == "add" or (run / "history/1/run.json").read_bytes() == before["run.json"]
        restore()
    assert last > 5


@pytest.mark.parametrize("job", JOBS)
@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EROFS, errno.EACCES])
def test_a_full_disk_or_a_read_only_folder_changes_nothing(run, monkeypatch, job, code):
    before, after, _ = rehearse(run, job)
    with monkeypatch.context() as patch:  # permissions would not stop a test run by root
        fail_at(patch, 1, OSError(code, os.strerror(code)))
        with pytest.raises(examgen.ExamgenError, match=f"cannot write run: {os.strerror(code)}"):
            do(job)
    assert contents(run) == before
    do(job)
    assert state(run) == after


@pytest.mark.parametrize("job", JOBS)
def test_a_second_command_is_refused_while_the_first_works(run, job):
    before = contents(run)
    with locked(run), pytest.raises(examgen.ExamgenError, match="another examgen command"):
        do(job)
    assert contents(run) == before


def edited(change):
    def edit(data):
        content = json.loads(data)
        change(content)
        return json.dumps(content).encode()

    return edit


@pytest.mark.parametrize(
    ("damage", "said"),
    [
        (lambda data: data[: len(data) // 2], "damaged"),
        (lambda data: b"", "damaged"),
        (lambda data: b"[]", "damaged"),
        (lambda data: b"\xff" + data, "damaged"),
        (edited(lambda run: run["versions"].pop()), "damaged or has been edited"),
        (edited(lambda run: run.update(origin="other.yaml")), "damaged"),
        (edited(lambda run: run.update(source=None)), "damaged"),
        (edited(lambda run: run.update(format=3)), "Upgrade examgen"),
    ],
)
def test_a_damaged_or_newer_run_is_refused_and_left_alone(run, damage, said):
    good = (run / "run.json").read_bytes()
    (run / "run.json").write_bytes(damage(good))
    before = contents(run)
    for attempt in (lambda: do("add"), lambda: do("rekey"), lambda: examgen.grade(run, "a.csv")):
        with pytest.raises(examgen.ExamgenError, match=said):
            attempt()
        assert contents(run) == before
    examgen.generate("q.yaml", versions=2, seed=1, out=run, pdf=False, force=True)
    assert (run / "run.json").read_bytes() == good


def test_other_line_ends_and_a_byte_order_mark_are_no_damage(run):
    path = run / "run.json"
    path.write_bytes(b"\xef\xbb\xbf" + path.read_bytes().replace(b"\n", b"\r\n"))
    assert [score.total for score in examgen.grade(run, pdf=False).scores] == [3, 3]
