"""One paper, as the page is told of it: its fields to type in, and its worked solution."""

from collections.abc import Mapping
from functools import lru_cache

from examgen.core.errors import ExamgenError
from examgen.documents import blocks as doc
from examgen.marking.desk.marked_answers import Answer
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.desk.records import StaleError
from examgen.marking.desk.scripts import typed_script
from examgen.marking.desk.sorting_steps import student_named
from examgen.marking.marker import mark_answers
from examgen.marking.results.score_files import without_latex
from examgen.maths.notation.unit_names import unit_text
from examgen.papers.marking_notes import marking_notes
from examgen.papers.problem_pages import ProblemPages, pages_of
from examgen.papers.typeset.html import html_blocks, html_inlines
from examgen.questions.mark import Mark
from examgen.questions.reasons import plain_prose
from examgen.questions.version import Key, Version
from examgen.runs.online import unmixed
from examgen.runs.run import Run
from examgen.web.desk.box_replies import Reply, boxes_reply

_COLUMN_EM = 25  # the width of the working beside a student's page


def paper_of(marked: MarkedClass, student_id: str, code: str) -> Mapping[str, Answer]:
    """A student's answers by item. If they have none, those of an empty paper of this version."""
    if own := marked.answers.get(student_id):
        if code not in ("", marked.script_of(student_id).version.code):
            raise StaleError("Another tab has given this student a paper of another version.")
        return own
    if not code:
        raise StaleError("Another tab has given this paper to another student.")
    student, version = student_named(marked, student_id), _version(marked.run, code)
    if student.id in marked.answers:
        return paper_of(marked, student.id, code)
    return marked.trial(typed_script(student, version, marked.records.journal, whole=True))


def paper_reply(marked: MarkedClass, student_id: str, code: str) -> Reply:
    answers = list(paper_of(marked, student_id, code).values())
    script = answers[0].script
    pages = _pages(marked.run, script.version.code)
    return {
        "student": script.student.id,
        "name": script.student.name,
        "version": script.version.code,
        "boxes": boxes_reply(marked, answers),
        "labels": [_label(marked.run, pages[key.item], key) for key in script.version.keys],
    }


def _label(run: Run, pages: ProblemPages, key: Key) -> Reply:
    """What stands around a box on the paper."""
    box = pages.prompt(key).box
    has_unit = box and not run.exam.grading.units_required
    return {
        "ask": without_latex(plain_prose(pages.problem, key.part.ask)),
        "symbol": html_inlines(box.symbol) if box else "",
        "unit": html_inlines(box.unit) if box and has_unit else "",
        "byHand": key.part.by_hand,
        "opens": key is pages.problem.keys[0],
    }


def read_back_reply(marked: MarkedClass, code: str, answers: Mapping[str, str]) -> Reply:
    """How these answers would be read and marked. Nothing is kept."""
    version = _version(marked.run, code)
    marks = mark_answers(version, answers, marked.run.exam.grading, marked.evidence.memory.decimal)
    return {"marks": {mark.key.item: _read_back(mark) for mark in marks}}


def _read_back(mark: Mark) -> Reply:
    read_as = ""
    if isinstance(mark.value, float):
        read_as = f"{mark.value:.6g} {unit_text(mark.key.part.unit)}".strip()
    return {"verdict": mark.verdict, "readAs": read_as, "reason": without_latex(mark.reason)}


def solution_reply(marked: MarkedClass, code: str, item: str) -> Reply:
    """The worked solution of one item on one version, and its question, as HTML."""
    if pages := _pages(marked.run, code).get(item):
        for keys in pages.lettered:
            if key := next((key for key in keys if key.item == item), None):
                notes = [b for b in marking_notes(pages, keys) if not isinstance(b, doc.Panel)]
                question = (*pages.statement, *pages.figures, *pages.ask(key))
                return {
                    "solution": html_blocks((*pages.solution(key), *notes)),
                    "question": html_blocks(question),
                }
    raise ExamgenError(f'Version {code} has no item "{item}".')


@lru_cache(maxsize=256)
def _pages(run: Run, code: str) -> dict[str, ProblemPages]:
    """The pages of each item's problem, in the variant that the item was set in."""
    version = _version(run, code)
    problems = unmixed(version).problems
    pages = pages_of(problems, both_units=run.exam.both_units, upright=True, room=_COLUMN_EM)
    by_key = {id(key): own for own in pages for key in own.problem.keys}
    return {key.item: by_key[id(key)] for key in version.keys}


def _version(run: Run, code: str) -> Version:
    version = run.version_of(code)
    if version is None:
        raise ExamgenError(f'This run has no version "{code}".')
    return version
