"""The tables of scores, marks.csv and review.csv."""

import re
from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from functools import lru_cache

from examgen.core.errors import ExamgenError
from examgen.core.tables.write import cell_text, csv_file, field
from examgen.kinds.registry import kind_of
from examgen.marking.outcome import SCORES_HEADER, MarkedSheet, Results, SheetLines
from examgen.marking.results import overrides
from examgen.maths.latex import math_text
from examgen.questions.mark import Mark, Verdict, unsettled_verdicts
from examgen.questions.reasons import plain_prose
from examgen.questions.version import Key, Version

REVIEW_HEADER = (*overrides.HEADER, "max", "response", "key", "reason")
_MATH = re.compile(r"\\\$|\$(?!\s)([^$]+)(?<!\s)\$(?!\d)")
_SETTLED = frozenset([Verdict.CORRECT, Verdict.CARRIED, Verdict.OVERRIDE])
_NO_PAPER = "The version is not known. Mend the code in the submissions, and grade again."


@lru_cache(maxsize=4096)
def points_text(points: float) -> str:
    """Points for a cell, to at most six decimals: rescaled ones may have no end."""
    return cell_text(round(points, 6))


class LineWriter:
    """Writes out sheets, and each mark's cells once: like answers to one version share their mark.

    It knows a mark by its identity, so the sheets must outlast it.
    """

    def __init__(self) -> None:
        self._in_marks: dict[int, str] = {}
        self._in_review: dict[int, str] = {}
        self._outcome = lru_cache(maxsize=4096)(_outcome)

    def lines(self, sheet: MarkedSheet) -> SheetLines:
        student, code, written = field(sheet.student.id), field(sheet.version.code), self._in_marks
        who = f"{student},{code},"
        marks = [written.get(id(mark)) or self._marks_cells(mark) for mark in sheet.marks]
        totals = f"{points_text(sheet.total)},{points_text(sheet.maximum)}"
        reviews = [
            (mark.key.item, mark.response, f"{student},{self._review_cells(sheet, mark)}")
            for mark in for_a_person(sheet)
        ]
        return SheetLines(
            f"{student},{field(sheet.student.name)},{code},{totals}",
            ",".join([points_text(mark.points) for mark in sheet.marks]),
            who + f"\r\n{who}".join(marks),
            reviews,
        )

    def _marks_cells(self, mark: Mark) -> str:
        outcome = self._outcome(mark.verdict, mark.points, mark.maximum, mark.reason)
        text = self._in_marks[id(mark)] = f"{mark.key.item},{field(mark.response)},{outcome}"
        return text

    def _review_cells(self, sheet: MarkedSheet, mark: Mark) -> str:
        if id(mark) not in self._in_review:
            key = without_latex(_to_mark_by(sheet, mark.key))
            facts = points_text(mark.maximum), mark.response, key, mark.reason
            self._in_review[id(mark)] = ",".join(map(field, (mark.key.item, None, None, *facts)))
        return self._in_review[id(mark)]


def _outcome(verdict: Verdict, points: float, maximum: float, reason: str) -> str:
    if verdict not in (Verdict.OVERRIDE, Verdict.REVIEW):
        reason = without_latex(reason)
    return f"{verdict},{points_text(points)},{points_text(maximum)},{field(reason)}"


def scores_csv(results: Results, items: Sequence[str]) -> bytes:
    """Write a row for everyone. The total is empty, not 0, for those with no marked sheet."""
    return _scores(results, items, lambda version: [key.item for key in version.keys])


def scores_by_question_csv(results: Results) -> bytes:
    """Write the same with a column for each "question:part", wherever it stood on the paper."""
    names = {version.code: _by_question(version) for version in results.run.versions}
    order = {name: place for place, name in enumerate(results.run.exam.questions)}
    found = dict.fromkeys(name for own in names.values() for name in own)
    columns = sorted(found, key=lambda name: order[name.rpartition(":")[0]])
    return _scores(results, columns, lambda version: names[version.code])


def _by_question(version: Version) -> list[str]:
    """Name each item "question:part". A question that is set again adds "(2)"."""
    turns: Counter[str] = Counter()
    names = []
    for problem in version.problems:
        question = problem.question.name
        turns[question] += 1
        again = f" ({turns[question]})" if turns[question] > 1 else ""
        names += [f"{question}:{key.part.label}{again}" for key in problem.keys]
    return names


def _scores(
    results: Results, columns: Sequence[str], columns_of: Callable[[Version], Sequence[str]]
) -> bytes:
    """Write a table of scores. `columns_of` gives the column of each of a version's items."""

    def lines() -> Iterator[str]:
        versions = {sheet.version.code: sheet.version for sheet in results.sheets}
        layouts = {code: columns_of(version) for code, version in versions.items()}
        others = {code: layout for code, layout in layouts.items() if layout != list(columns)}
        empty = dict.fromkeys(columns, "")
        for sheet, (totals, points, _, _) in zip(results.sheets, results.lines, strict=True):
            if layout := others.get(sheet.version.code):
                by_column = empty | dict(zip(layout, points.split(","), strict=True))
                points = ",".join(by_column.values())
            yield f"{totals},{points}"
        codes = {version.holder: version.code for version in results.run.versions}
        for student in [*(submission.student for submission in results.unmarked), *results.absent]:
            who = map(field, (student.id, student.name, codes.get(student.id)))
            yield ",".join(who) + "," * (2 + len(columns))

    return csv_file([*SCORES_HEADER, *columns], lines())


def marks_csv(results: Results) -> bytes:
    def lines() -> Iterator[str]:
        yield from [own.marks for own in results.lines]
        for submission in results.unmarked:
            for item, response in submission.responses.items():
                row = submission.student.id, "", item, response, Verdict.REVIEW, 0, None, _NO_PAPER
                yield ",".join(map(field, row))

    header = ["student", "version", "item", "response", "verdict", "points", "max", "reason"]
    return csv_file(header, lines())


def without_latex(text: str) -> str:
    """An author's words, with their math as it can be read in a cell."""

    def plain(math: re.Match[str]) -> str:
        try:
            return math_text(math[1]) if math[1] else "$"
        except ExamgenError:
            return math[0]

    return _MATH.sub(plain, text) if "$" in text else text


def needs_a_person(mark: Mark) -> bool:
    return mark.verdict in unsettled_verdicts(mark.key.part)


def for_a_person(sheet: MarkedSheet) -> list[Mark]:
    return [mark for mark in sheet.marks if mark.verdict not in _SETTLED and needs_a_person(mark)]


def review_csv(
    results: Results, elsewhere: Container[tuple[str, str]]
) -> tuple[bytes, dict[tuple[str, str], str]]:
    """List what needs a person, but for the students and items already listed `elsewhere`.

    Also return the responses that it lists, by student and item.
    """
    listed = {}
    lines = []
    for submission in results.unmarked:
        if (who := (submission.student.id, "")) not in elsewhere:
            listed[who] = ""
            lines.append(",".join(map(field, (*who, None, None, None, None, None, _NO_PAPER))))
    for sheet, own in zip(results.sheets, results.lines, strict=True):
        for item, response, line in own.reviews:
            if (who := (sheet.student.id, item)) not in elsewhere:
                listed[who] = response
                lines.append(line)
    return csv_file(REVIEW_HEADER, lines), listed


def _to_mark_by(sheet: MarkedSheet, key: Key) -> str:
    """The key with any marking scheme and its points, or else the rubric."""
    answer = key_text(key)
    if answer and not key.part.scheme:
        return answer
    number = int(key.item.removesuffix(key.part.label))
    problem = next(problem for problem in sheet.version.problems if problem.number == number)
    lines = [plain_prose(problem, line) for line in key.part.rubric]
    if not key.part.scheme:
        return " ".join(lines)
    points = (f"[{round(share * key.points, 2):g}]" for share in key.part.scheme)
    return f"{answer} Method marks: {' '.join(map('{} {}'.format, points, lines))}".strip()


def key_text(key: Key) -> str:
    return kind_of(key.part).described(key)
