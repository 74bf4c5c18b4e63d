"""`generate --force`: a new run in place of an earlier one.

A paper that comes out as it was printed keeps its code. No other paper gets a code that was used.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from examgen.authoring.drawing.codes import codes_for
from examgen.authoring.loading.exam_reader import changed_files
from examgen.core.errors import ExamgenError
from examgen.core.tables.read import first_few
from examgen.core.tables.roster import Student
from examgen.questions.exam import Exam
from examgen.questions.question import FIRST_RULES, LATEST_RULES
from examgen.runs import history
from examgen.runs.class_list import Enrolment, enrolled
from examgen.runs.earlier import Earlier, earlier_of
from examgen.runs.issuing import OLD_RULES, next_versions, other_papers, with_holders
from examgen.runs.key_files import KEY_FILE, RESPONSES_FILE
from examgen.runs.recovering import recovered
from examgen.runs.run import Run
from examgen.runs.store import RUN_FILE


@dataclass(frozen=True)
class Replacement:
    """`empty` has the new exam and seed. It is set to the `roster`, or else to the `numbered`."""

    empty: Run
    as_stored: Exam | None  # the same exam with the bank's files as the earlier run had them
    roster: Sequence[Student]
    numbered: Sequence[str]
    earlier: Earlier
    folder: Path
    rules: int | None  # if the user chose them
    notes: list[str]

    def run(self) -> Run:
        """Draw the new run, and note what has become of the earlier papers."""
        run = self._checked() if self.earlier.codes else self._unchecked()
        if run.exam.rules < LATEST_RULES:
            self.notes.append(OLD_RULES)
        return run

    @property
    def _listed(self) -> list[str]:
        return [student.id for student in self.roster] or list(self.numbered)

    @property
    def _has_same_seed(self) -> bool:
        earlier, seed = self.earlier, self.empty.seed
        if earlier.run or earlier.seed == seed:
            return earlier.seed == seed
        own = set(codes_for(seed, list(earlier.codes) or self._listed)) & earlier.seen_codes
        return 2 * len(own) >= min(len(self._listed), len(earlier.seen_codes)) > 0

    def _checked(self) -> Run:
        """Replace a run whose keys are known, so that each paper can be compared."""
        earlier, has_same_seed = self.earlier, self._has_same_seed
        before = earlier.students if has_same_seed and self.roster else {}
        enrolment = enrolled(before, self.roster, self.notes, keep_spelling=False)
        codes = {enrolment.id_now(holder): code for holder, code in earlier.codes.items()}
        students = {**earlier.students, **enrolment.students}
        run = replace(self.empty, students=students)
        if has_same_seed:
            run = self._best_recovery(run, codes)
        wanted = self._listed
        if earlier.run is None:  # those no longer on the roster had kept their papers too
            held = {version.holder for version in run.versions}
            wanted = list(dict.fromkeys((*filter(held.__contains__, codes), *wanted)))
        run = _only(run, wanted)
        if not run.versions:
            run = replace(run, exam=self.empty.exam)
        run = self._with_replaced(run, wanted, codes, enrolment)
        return _only(with_holders(run, wanted, self.notes), wanted)

    def _best_recovery(self, empty: Run, codes: Mapping[str, str]) -> Run:
        """The run with the earlier papers that come back, by whichever rules bring back most."""
        old = self.earlier.run
        is_changed = bool(old and changed_files(old.exam, empty.exam))
        best = empty
        for exam in self._exams_to_try():
            try:
                run = recovered(
                    replace(empty, exam=exam),
                    self.earlier,
                    codes,
                    self.folder,
                    thorough=not is_changed,
                )
            except ExamgenError:  # it is raised again if these are the rules that are then used
                continue
            if len(run.versions) == len(codes):
                return run
            # Papers that are set anew from changed files have no reason to keep older rules.
            if exam.rules == empty.exam.rules or not is_changed:
                best = max(best, run, key=lambda run: len(run.versions))
        return best

    def _exams_to_try(self) -> Iterator[Exam]:
        exam, rules = self.empty.exam, self.rules or self.earlier.rules
        if self.as_stored:
            yield self.as_stored.under_rules(rules)
        yield exam.under_rules(rules)
        if rules != exam.rules:
            yield exam

    def _with_replaced(
        self, run: Run, wanted: Sequence[str], codes: Mapping[str, str], enrolment: Enrolment
    ) -> Run:
        """Record the papers that `run` lacks, and who may still hold one."""
        lost = {holder: code for holder, code in codes.items() if code not in run.by_code}
        others = other_papers(self.earlier.other_papers, enrolment, codes, self.notes)
        still_wanted = set(wanted)
        ownerless = [code for holder, code in lost.items() if holder not in still_wanted]
        for holder in wanted:
            if holder in lost:
                others[holder] = (*others.get(holder, ()), lost[holder])
            elif holder not in codes:
                others[holder] = (*others.get(holder, ()), *ownerless[:1])
        place = history.next_place(self.folder).as_posix()
        self._note_outcome(len(run.versions), list(lost.values()), self.folder / place)
        return replace(
            run,
            replaced={**self.earlier.replaced, **dict.fromkeys(lost.values(), place)},
            other_papers={holder: others[holder] for holder in wanted if others.get(holder)},
        )

    def _note_outcome(self, kept: int, lost: Sequence[str], place: Path) -> None:
        total, is_readable = len(self.earlier.codes), self.earlier.run is not None
        if kept:
            how = (
                "are as they were"
                if is_readable
                else f"have come back with the {KEY_FILE} they had"
            )
            self.notes.append(
                f"{kept:,} of the {total:,} earlier papers {how}, and keep their codes."
            )
        if not lost:
            return
        if is_readable:
            way = (
                f'If any was handed out, mark it with "examgen grade {place}", and do not enter'
                f" its answers in the new {RESPONSES_FILE}."
            )
        else:
            way = (
                "These files, this roster and this seed do not give them. If any was handed out,"
                f" find the right ones, and generate with --force and --out {place}."
            )
        self.notes.append(
            f"{len(lost):,} of the {total:,} earlier papers are replaced, and their codes are no"
            f" longer used: {first_few(lost, 5)}. {way} While that folder is there, whoever has"
            " a new paper is marked only with its code."
        )

    def _unchecked(self) -> Run:
        """Replace a run of which no key is left, if there was one."""
        earlier = self.earlier
        students = {
            s.id: replace(s, former_ids=earlier.former_ids.get(s.id, ())) for s in self.roster
        }
        run = replace(self.empty, students=students, replaced=earlier.replaced)
        if self._has_same_seed or (self.rules == FIRST_RULES and not earlier.seen_codes):
            exam = next(self._exams_to_try())
            run = replace(run, exam=exam, other_papers=earlier.other_papers)
            self.notes.append(
                f"With neither {RUN_FILE} nor {KEY_FILE}, nothing shows that these are the papers"
                " that were printed, though they have the same codes. Compare one before you mark."
            )
        elif earlier.seen_codes:
            place = history.next_place(self.folder).as_posix()
            lost = sorted(earlier.seen_codes)
            run = replace(
                run,
                replaced={**earlier.replaced, **dict.fromkeys(lost, place)},
                other_papers=dict.fromkeys(self._listed, (lost[0],)),
            )
            self.notes.append(f"This seed does not give the earlier papers: {first_few(lost, 5)}.")
        run = with_holders(run, self._listed, self.notes)
        if not (self.rules or self._has_same_seed or earlier.seen_codes):
            self._note_other_rules(run)
        return run

    def _note_other_rules(self, run: Run) -> None:
        """Warn someone who may be recovering a folder that is gone, if the rules matter."""
        as_first = replace(run, exam=run.exam.under_rules(FIRST_RULES), versions=())
        drawn = next_versions(as_first, self._listed).versions
        if not all(map(earlier_of(self.folder, run).printed, drawn)):
            self.notes.append(
                "A run of format 1 had other numbers or options under these codes. To bring back"
                f" papers that were printed from one, add --drawing-rules {FIRST_RULES}."
            )


def _only(run: Run, holders: Sequence[str]) -> Run:
    """The run with just these holders' papers and students, in their order."""
    versions = {version.holder: version for version in run.versions}
    return replace(
        run,
        versions=tuple(versions[holder] for holder in holders if holder in versions),
        students={holder: run.students[holder] for holder in holders if holder in run.students},
    )
