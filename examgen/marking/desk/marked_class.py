"""The class's marks as they stand, kept up to date by marking again only what has changed."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from examgen.core.errors import ExamgenError
from examgen.core.messages import speaking
from examgen.marking.causes.cause_file import CAUSES, cause_rulings
from examgen.marking.causes.diagnosis import Cause, cause_groups
from examgen.marking.causes.method_marks import apply_causes
from examgen.marking.desk.cells import Record
from examgen.marking.desk.handed_in import submission_of
from examgen.marking.desk.journal import Cell, Step
from examgen.marking.desk.kept_rulings import restore_rulings
from examgen.marking.desk.marked_answers import Answer, answers_of
from examgen.marking.desk.records import Records
from examgen.marking.desk.remarking import Remarker
from examgen.marking.desk.scripts import Papers, Script, scripts_of
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.marking.results.automatic_marks import with_doubts
from examgen.marking.results.class_marks import gathered, settings_of
from examgen.marking.results.decisions import OVERRIDES, read_decisions
from examgen.marking.results.evidence import GRADES, present_evidence
from examgen.marking.results.remembered import SUBMISSIONS
from examgen.marking.results.rulings import apply_rulings
from examgen.marking.scan.pile import load_pile
from examgen.marking.scan.scan_store import SCANS
from examgen.marking.submissions.intake import gather
from examgen.questions.mark import Verdict
from examgen.runs.page_layout import PAPERS_FILE, read_layout
from examgen.runs.store import RUN_FILE, load_run

# What each stage reads, as patterns in the run folder.
_SCANS = (PAPERS_FILE, f"{SCANS}/[!.]*")
_FILES = (f"{GRADES}/{SUBMISSIONS}",)
_RULINGS = (f"{GRADES}/{OVERRIDES}", f"{GRADES}/[rR]eview*")
_CAUSES = (f"{GRADES}/{CAUSES}",)
_FILES_OF: dict[str, tuple[str, ...]] = {
    Record.POINTS: _RULINGS,
    Record.CAUSE: _CAUSES,
    Record.PAGE: _SCANS,
}


@dataclass(frozen=True)
class _Inputs:
    """All that one student's marks follow from, but for the key and the causes."""

    script: Script
    submission: Submission
    rulings: Sequence[tuple[str, ...]]


class MarkedClass:
    """Call `refresh` before reading: other commands, and people, change the files too."""

    def __init__(self, run_folder: Path) -> None:
        self.folder, self.grades = run_folder, run_folder / GRADES
        self.scripts: dict[str, Script] = {}
        self.answers: dict[str, dict[str, Answer]] = {}  # by student, then item
        self.by_part: dict[str, list[Answer]] = {}
        self._file_states: dict[tuple[str, ...], object] = {}
        self._answer_files: list[Path] = []
        self._steps_seen = -1
        self._cause_points: set[tuple[str, ...]] = set()
        # By student: what the answers were last worked out from, and the sheet before causes.
        self._inputs: dict[str, _Inputs] = {}
        self._ruled: dict[str, MarkedSheet] = {}
        self.refresh()

    def refresh(self) -> None:
        """Read the files that have changed, and mark the students whom that touches."""
        try:
            if self._read_changed_files() or self._steps_seen != len(self.records.journal.steps):
                self._steps_seen = len(self.records.journal.steps)
                with speaking(self.run.locale):
                    self._mark_changed(self._gather())
        except ExamgenError:
            self._file_states.clear()  # so that the fault is met again until it is mended
            raise

    def commit(self, label: str, wanted: Mapping[Cell, Any]) -> Step | None:
        """Take a step that gives cells these values, and bring the marks up to date."""
        return self._after(self.records.commit(label, wanted))

    def undo(self, number: int) -> Step | None:
        """Take a step back, and bring the marks up to date."""
        return self._after(self.records.undo(number))

    def _after(self, step: Step | None) -> Step | None:
        # A file's time may be too coarse to show a change that follows another closely.
        for change in step.changes if step else ():
            self._file_states.pop(_FILES_OF.get(change.cell[0], ()), None)
        self.refresh()
        return step

    def script_of(self, student_id: str) -> Script:
        """A marked student's paper. It has no contents if all its answers come from files."""
        return next(iter(self.answers[student_id].values())).script

    def answers_to(self, part_name: str) -> list[Answer]:
        """Everyone's answers to a part, in an order that does not tell whose they are."""
        return self.by_part.get(part_name, [])

    def causes_of(self, answers: Sequence[Answer]) -> dict[Answer, Cause]:
        """The cause of each of these answers that has one, unless it has a ruling of its own."""
        wrong = {(a.student, a.item): a for a in answers if a.may_earn_method_marks}
        sheets = [self._ruled[student] for student in dict.fromkeys(id_ for id_, _ in wrong)]
        return {
            wrong[sheet.student.id, mark.key.item]: group.cause
            for group in cause_groups(sheets, {answer.part_name for answer in wrong.values()})
            for sheet, mark in group.answers
            if (sheet.student.id, mark.key.item) in wrong
        }

    def trial(self, script: Script) -> dict[str, Answer]:
        """The answers of a paper that is not in the class, such as one about to be typed."""
        submission = submission_of(script)
        (sheet,) = self._automatic_sheets([submission])
        return answers_of(script, submission, [sheet, sheet, sheet])

    def in_files(self) -> dict[str, Submission]:
        """What the files of submissions alone say, by student."""
        empty = [Submission(s.student, s.version, {}, {}) for s in self.scripts.values()]
        evidence = self.evidence
        filed = gather(evidence.memory.files, empty, self.run, evidence.items, [], evidence.online)
        return {
            submission.student.id: submission
            for submission in filed.submissions
            if submission.responses or submission.student.id not in self.scripts
        }

    # Reading

    def _has_changed(self, patterns: tuple[str, ...], *others: Path) -> bool:
        paths = [*sorted(path for each in patterns for path in self.folder.glob(each)), *others]
        state = [(path, *_state_of(path)) for path in paths]
        before, self._file_states[patterns] = self._file_states.get(patterns), state
        return state != before

    def _read_changed_files(self) -> bool:
        """Read again each file that has changed. Returns whether there was any."""
        if self._has_changed((RUN_FILE,)):
            self._read_run()
        restore_rulings(self.run, self.records.journal, self.grades, [])
        readers = (
            (self._has_changed(_SCANS), self._read_scans),
            (self._has_changed(_FILES, *self._answer_files), self._read_files),
            (self._has_changed(_RULINGS), self._read_rulings),
            (self._has_changed(_CAUSES), self._read_causes),
        )
        changed = [read for has_changed, read in readers if has_changed]
        for read in changed:
            read()
        return bool(changed)

    def _read_run(self) -> None:
        self._file_states = {(RUN_FILE,): self._file_states[RUN_FILE,]}
        self.run = load_run(self.folder)
        self.records = Records(self.run, self.folder)

    def _read_scans(self) -> None:
        layout, pile = read_layout(self.folder), load_pile(self.folder)
        self.papers = Papers(self.run, layout, pile, self.records.journal)

    def _read_files(self) -> None:
        self.evidence = present_evidence(self.run, self.folder, self.grades, [])
        found = (file.find(self.grades) for file in self.evidence.memory.files)
        self._answer_files = [path for path in found if path]
        self._has_changed(_FILES, *self._answer_files)
        self._remarker = Remarker(self.run.exam.grading, self.evidence.memory.decimal)
        self._inputs = {}

    def _read_rulings(self) -> None:
        decisions = read_decisions(self.grades, self.evidence.memory.listed)
        rulings = [*decisions.reviews, *decisions.kept]
        self.evidence = replace(self.evidence, decisions=decisions, rulings=rulings)

    def _read_causes(self) -> None:
        """Forget the marks of those with a wrong answer to a part whose causes have new points."""
        before = self._cause_points
        self._cause_points = {
            (part, name, row.cause, row.points, row.comment)
            for (part, name), row in cause_rulings(self.run, self.grades).items()
        }
        for part in {ruling[0] for ruling in before ^ self._cause_points}:
            for answer in self.answers_to(part):
                if answer.own.verdict is Verdict.WRONG:
                    self._inputs.pop(answer.student, None)

    # Marking

    def _gather(self) -> dict[str, _Inputs]:
        self.scripts = scripts_of(self.papers, [])
        from_desk = [submission_of(script) for script in self.scripts.values()]
        submissions = gathered(replace(self.evidence, from_desk=from_desk), []).submissions
        known = {s.student.id: (s, s.version) for s in submissions if s.version}
        # A row may be for everyone, or name its student in some other way than by id.
        own_rows: dict[str, list[tuple[str, ...]]] = defaultdict(list)
        other_rows: list[tuple[str, ...]] = []
        for row in self.evidence.rulings:
            written = (row.student, row.item, row.points, row.comment, row.maximum)
            (own_rows[row.student] if row.student in known else other_rows).append(written)
        return {
            id_: _Inputs(
                self.scripts.get(id_) or Script(submission.student, version, {}),
                submission,
                [*own_rows[id_], *other_rows],
            )
            for id_, (submission, version) in known.items()
        }

    def _mark_changed(self, inputs: dict[str, _Inputs]) -> None:
        changed = {id_: now for id_, now in inputs.items() if now != self._inputs.get(id_)}
        automatic = self._automatic_sheets([now.submission for now in changed.values()])
        ruled = self._with_rulings(automatic, unchanged=inputs.keys() - changed.keys())
        final = apply_causes(ruled, self.run, self.grades, [])
        for id_, *sheets in zip(changed, automatic, ruled, final, strict=True):
            self.answers[id_] = answers_of(inputs[id_].script, inputs[id_].submission, sheets)
        self._ruled |= dict(zip(changed, ruled, strict=True))
        self._inputs = inputs
        self.answers = {id_: self.answers[id_] for id_ in inputs}
        self.by_part = _by_part(self.answers.values())

    def _automatic_sheets(self, submissions: Sequence[Submission]) -> list[MarkedSheet]:
        """The sheets before any ruling."""
        pairs = zip(self._remarker.sheets(submissions), submissions, strict=True)
        settings = settings_of(self.evidence)
        return [with_doubts(sheet, submission, settings, []) for sheet, submission in pairs]

    def _with_rulings(self, sheets: list[MarkedSheet], unchanged: Set[str]) -> list[MarkedSheet]:
        evidence = self.evidence
        rows = [row for row in evidence.rulings if row.student not in unchanged]
        scales = evidence.memory.scales
        return apply_rulings(sheets, rows, scales, self.run, evidence.items, []).sheets


def _by_part(papers: Iterable[Mapping[str, Answer]]) -> dict[str, list[Answer]]:
    parts = defaultdict(list)
    for answers in sorted(papers, key=lambda own: next(iter(own.values())).script.alias):
        for answer in answers.values():
            parts[answer.part_name].append(answer)
    return dict(parts)


def _state_of(path: Path) -> tuple[int, ...]:
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_mtime_ns, status.st_size, status.st_ino
