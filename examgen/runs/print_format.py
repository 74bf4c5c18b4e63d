"""How a run's papers are printed. The run remembers it, so that later papers match."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.questions.exam import Exam

USUAL_ID_DIGITS = 10

_AFRESH = (
    "Pages that are already printed could not be scanned after such a change."
    " Choose another folder with --out, or add --force to start this one afresh."
)


@dataclass(frozen=True)
class PrintFormat:
    scan: bool = False
    answer_sheet: bool = False
    id_digits: int = 0  # the columns of the id grid, which only numbered copies have
    copies: tuple[str, ...] = ()  # the version of copy 1, of copy 2, …
    large_print: tuple[str, ...] = ()  # the names of the papers that are set at 18 pt


@dataclass(frozen=True)
class PrintRequest:
    """What one `generate` asks for. Whatever it leaves out stays as the run has it."""

    scan: bool = False
    answer_sheet: bool = False
    copies: int | None = None
    id_digits: int | None = None

    def check(self, *, to_roster: bool) -> None:
        """Refuse a request that no run could meet."""
        if self.copies is not None and to_roster:
            raise ExamgenError(
                "numbered copies are made of versions, not for a roster.",
                hint='Use --versions N --copies M, and give the roster to "examgen scan".',
            )
        if self.copies is not None and not 1 <= self.copies <= limits.COPIES:
            raise ExamgenError(f"the number of copies must be from 1 to {limits.COPIES:,}.")
        if self.id_digits is not None and not 1 <= self.id_digits <= limits.ID_DIGITS:
            raise ExamgenError(f"an id grid has from 1 to {limits.ID_DIGITS} digits.")

    def applied_to(self, old: PrintFormat, exam: Exam, codes: Sequence[str]) -> PrintFormat:
        """The format of a run with these versions, which until now was printed as `old`."""
        if self.id_digits is not None and self.copies is None and not old.copies:
            raise ExamgenError("only numbered copies have an id grid.", hint="Add --copies M.")
        new = old if old.scan else replace(self._first_format(exam), large_print=old.large_print)
        self._check_agrees(new)
        if not new.id_digits:
            return new
        return replace(new, copies=_dealt(new.copies, codes, self.copies or 0))

    def _first_format(self, exam: Exam) -> PrintFormat:
        answer_sheet = self.answer_sheet or exam.answer_sheet
        id_digits = 0 if self.copies is None else self.id_digits or USUAL_ID_DIGITS
        scan = self.scan or exam.scan or answer_sheet or self.copies is not None
        return PrintFormat(scan, answer_sheet, id_digits)

    def _check_agrees(self, kept: PrintFormat) -> None:
        if self.answer_sheet and not kept.answer_sheet:
            raise ExamgenError("this run's papers have no answer sheet.", hint=_AFRESH)
        if self.copies is not None and not kept.id_digits:
            raise ExamgenError("this run's papers are not numbered copies.", hint=_AFRESH)
        if self.id_digits not in (None, kept.id_digits):
            raise ExamgenError(f"this run's id grid has {kept.id_digits} digits.", hint=_AFRESH)


def _dealt(before: Sequence[str], codes: Sequence[str], wanted: int) -> tuple[str, ...]:
    """The versions of `wanted` copies. They take turns, and earlier copies keep theirs.

    >>> _dealt(["A", "B", "A"], ["A", "B", "C"], 7)
    ('A', 'B', 'A', 'C', 'A', 'B', 'C')
    """
    dealt = set(before)
    copies = [*before, *(code for code in codes if code not in dealt)]
    if len(copies) > max(wanted, len(before)):
        raise ExamgenError(
            "there are too few copies for every version to have one.",
            hint=f"Use --copies {len(copies)} or more.",
        )
    following = codes.index(copies[-1]) + 1
    copies += [codes[(following + turn) % len(codes)] for turn in range(wanted - len(copies))]
    return tuple(copies)
