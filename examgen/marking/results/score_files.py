"""The tables of scores, marks.csv and review.csv."""

import re
from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from functools import lru_cache

from examgen.core.errors import ExamgenError
from examgen.core.tables.write import Cell, cell_text, csv_file, field
from examgen.kinds.registry import kind_of
from examgen.marking.outcome import SCORES_HEADER, MarkedSheet, Results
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
    """Rescaled points have endless decimals, of which nobody needs more than six."""
    return cell_text(round(points, 6))


def scores_csv(results: Results, items: Sequence[str]) -> bytes:
    """Write a row for everyone. The total is empty, not 0, for those with no marked sheet."""
    return _scores(results, items, lambda sheet: [mark.key.item for mark in sheet.marks])


def scores_by_question_csv(results: Results) -> bytes:
    """Write the same with a column for each "question:part", wherever it stood on the paper."""
    names = {version.code: _by_question(version) for version in results.run.versions}
    order = {name: place for place, name in enumerate(results.run.exam.questions)}
    found = dict.fromkeys(name for own in names.values() for name in own)
    columns = sorted(found, key=lambda name: order[name.rpartition(":")[0]])
    return _scores(results, columns, lambda sheet: names[sheet.version.code])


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
    results: Results, columns: Sequence[str], columns_of: Callable[[MarkedSheet], Sequence[str]]
) -> bytes:
    """Write a table of scores. `columns_of` gives the column of each of a sheet's marks."""

    def lines() -> Iterator[str]:
        empty = dict.fromkeys(columns, "")
        for sheet in results.sheets:
            own = zip(columns_of(sheet), sheet.marks, strict=True)
            points = empty | {column: points_text(mark.points) for column, mark in own}
            who = map(field, (sheet.student.id, sheet.student.name, sheet.version.code))
            totals = points_text(sheet.total), points_text(sheet.maximum)
            yield ",".join([*who, *totals, *points.values()])
        codes = {version.holder: version.code for version in results.run.versions}
        for student in [*(submission.student for submission in results.unmarked), *results.absent]:
            who = map(field, (student.id, student.name, codes.get(student.id)))
            yield ",".join(who) + "," * (2 + len(columns))

    return csv_file([*SCORES_HEADER, *columns], lines())


def marks_csv(results: Results) -> bytes:
    @lru_cache(maxsize=4096)
    def outcome(verdict: Verdict, points: float, maximum: float, reason: str) -> str:
        if verdict not in (Verdict.OVERRIDE, Verdict.REVIEW):
            reason = without_latex(reason)
        return f"{verdict},{points_text(points)},{points_text(maximum)},{field(reason)}"

    written: dict[int, str] = {}  # like answers to one version share their mark

    def write(mark: Mark) -> str:
        key, response, verdict, points, most, reason, _, _, _ = mark
        text = f"{key.item},{field(response)},{outcome(verdict, points, most, reason)}"
        written[id(mark)] = text
        return text

    def lines() -> Iterator[str]:
        for sheet in results.sheets:
            who = f"{field(sheet.student.id)},{field(sheet.version.code)},"
            rest = [written.get(id(mark)) or write(mark) for mark in sheet.marks]
            yield who + f"\r\n{who}".join(rest)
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


def review_rows(results: Results, listed: Container[tuple[str, str]]) -> list[list[Cell]]:
    """What needs a person, but for the students and items already `listed` elsewhere."""
    rows: list[list[Cell]] = [
        [submission.student.id, "", None, None, None, None, None, _NO_PAPER]
        for submission in results.unmarked
        if (submission.student.id, "") not in listed
    ]
    for sheet in results.sheets:
        for mark in for_a_person(sheet):
            who = sheet.student.id, mark.key.item
            if who not in listed:
                key = without_latex(_to_mark_by(sheet, mark.key))
                facts = [points_text(mark.maximum), mark.response, key, mark.reason]
                rows.append([*who, None, None, *facts])
    return rows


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
