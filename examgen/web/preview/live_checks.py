"""What `examgen check` finds in the files being previewed."""

import threading
from collections.abc import Callable, Iterator
from functools import partial

from examgen.authoring.checking.findings import Report
from examgen.authoring.checking.question_checks import check_exam, check_question
from examgen.core.errors import Faults
from examgen.questions.question import Question
from examgen.questions.working.program import program
from examgen.web.preview.watching import Snapshot, Watched, digest, reporting

_DRAWS = 1000
_SEARCHED_DRAWS = 100  # a root with no closed form is too slow to find more often at every save


class Checks:
    """Keeps the reports, so that saving one question of an exam checks no other again."""

    def __init__(self, watched: Watched) -> None:
        self._watched = watched
        self._lock = threading.Lock()
        self._done: dict[tuple[str, str], Report] = {}

    def reports(self, snapshot: Snapshot) -> list[Report] | None:
        """The reports on this snapshot, or None if a file was saved meanwhile."""
        with self._lock:
            tasks = dict(_tasks(snapshot))
            self._done = {key: report for key, report in self._done.items() if key in tasks}
            for key, task in tasks.items():
                if self._watched.now() is not snapshot:
                    return None
                if key not in self._done:
                    self._done[key] = _report(key[0], task)
            return [self._done[key] for key in tasks]


def _tasks(snapshot: Snapshot) -> Iterator[tuple[tuple[str, str], Callable[[], Report]]]:
    """Each check, under its name and a digest of its files. Typst is quick enough for these."""
    if (exam := snapshot.exam) is None:
        return
    files = {question.place.file for question in exam.questions.values()}
    for name, question in exam.questions.items():
        others = files - {question.place.file}
        own = {file: data for file, data in snapshot.sources.items() if file not in others}
        yield (name, digest(own)), partial(_check, name, question.as_written)
    if snapshot.whole:
        yield ("", snapshot.revision), partial(check_exam, exam.title, exam, "typst")


def _check(name: str, question: Question) -> Report:
    searched = program(question).has_numeric_root
    return check_question(name, question, _SEARCHED_DRAWS if searched else _DRAWS, "typst")


def _report(name: str, task: Callable[[], Report]) -> Report:
    faults = Faults()
    with reporting(faults):
        return task()
    return Report(name, tuple(faults.found))
