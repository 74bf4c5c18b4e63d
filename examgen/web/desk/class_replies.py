"""The class as a whole, as the page is told of it: progress, the roster and the pile."""

from collections.abc import Sequence

from examgen.documents.page_marks import SHEETS_MM
from examgen.marking.desk.cases import is_unseen, needs_a_ruling
from examgen.marking.desk.handed_in import missing_pages
from examgen.marking.desk.marked_answers import Answer
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.desk.scripts import Script
from examgen.marking.results.grading import current_results
from examgen.marking.scan.scanned import STRAY, Area, ScannedPage, Status
from examgen.web.desk.box_replies import Reply, label_of
from examgen.web.desk.scan_images import address_of, names_area

_WHY_STRAY = {
    Status.NO_CODES: "No corner code could be read on it.",
    Status.ONE_CODE: "Only one corner code could be read on it.",
    Status.OTHER_RUN: "Its corner codes are those of another run.",
    Status.MIXED_CODES: "It shows the codes of several pages.",
    Status.MISMATCH: "It does not look like the page that its codes name.",
    Status.SET_ASIDE: "It was set aside.",
    Status.BLANK: "It was taken for an empty back.",
}


def summary_reply(marked: MarkedClass) -> Reply:
    """Each question's parts with what they have left, in the exam's order."""
    questions = []
    for name, question in marked.run.exam.questions.items():
        answered = (marked.answers_to(f"{name}:{part.label}") for part in question.parts)
        if parts := [_progress(marked, answers) for answers in answered if answers]:
            questions.append({"name": name, "title": question.title, "parts": parts})
    pile = marked.papers.pile
    unmatched = sum(bool(script.unmatched) for script in marked.scripts.values())
    everyone = [answer for answers in marked.by_part.values() for answer in answers]
    return {
        "questions": questions,
        "papers": len(marked.answers),
        "boxes": len(everyone),
        "settled": sum(not answer.waits for answer in everyone),
        "scanned": bool(pile.pages),
        "pile": len(pile.strays) + len(pile.conflicts_by_place) + unmatched,
    }


def _progress(marked: MarkedClass, answers: Sequence[Answer]) -> Reply:
    journal = marked.records.journal
    most = sum(answer.mark.maximum for answer in answers)
    return {
        "id": answers[0].part_name,
        "label": label_of(answers),
        "boxes": len(answers),
        "settled": sum(not answer.waits for answer in answers),
        "readings": sum(answer.needs_confirming for answer in answers),
        "review": sum(needs_a_ruling(answer, journal) for answer in answers),
        "wrong": sum(is_unseen(answer, journal) for answer in answers),
        "mean": sum(answer.mark.points for answer in answers) / most if most else 0,
    }


def standing_reply(marked: MarkedClass) -> Reply:
    """What `examgen grade` would now find."""
    results = current_results(marked.run, marked.folder)
    sheets = results.sheets if results else ()
    everyone = [answer for answers in marked.by_part.values() for answer in answers]
    return {
        "absent": len(marked.papers.roster.keys() - marked.answers.keys()),
        "unseen": sum(answer.is_marked_unseen for answer in everyone),
        "mean": sum(sheet.total for sheet in sheets) / len(sheets) if sheets else 0,
        "maximum": max((sheet.maximum for sheet in sheets), default=0),
        "notes": results.notes if results else (),
    }


def class_reply(marked: MarkedClass) -> Reply:
    """The students and the versions to choose among. Those with no paper come first."""
    scripts = {id_: marked.script_of(id_) for id_ in marked.answers}
    known = {id_: script.student for id_, script in scripts.items()} | marked.papers.roster
    own = {version.holder: version.code for version in marked.run.versions}
    students = [
        {
            "id": id_,
            "name": student.name,
            "own": own.get(id_, "") if id_ in marked.run.students else "",
            "sat": scripts[id_].version.code if id_ in scripts else "",
            "unmatched": id_ in scripts and bool(scripts[id_].unmatched),
        }
        for id_, student in sorted(known.items(), key=lambda entry: entry[0] in scripts)
    ]
    versions = [
        {"code": v.code, "holder": v.holder if v.holder in marked.run.students else ""}
        for v in marked.run.versions
    ]
    return {"students": students, "versions": versions, "hasRoster": bool(marked.papers.roster)}


def pages_reply(marked: MarkedClass, student: str) -> Reply:
    """The scanned pages of one student."""
    script = marked.scripts.get(student)
    if not (script and script.scan and script.printed):
        return {"pages": []}
    pages = [{"number": n, "image": address_of(page.id)} for n, page in script.scan.pages.items()]
    return {"pages": pages, "size": SHEETS_MM[script.printed.size]}


def pile_reply(marked: MarkedClass, show: str) -> Reply:
    """What is left to sort; with `show` as "all", also what has been sorted."""
    pile, everything = marked.papers.pile, show == "all"
    scanned = [script for script in marked.scripts.values() if script.scan]
    loose = [
        page
        for page in pile.pages
        if page.status in STRAY or (everything and (page.by_hand or page.status is Status.BLANK))
    ]
    tasks = [
        *map(_stray_task, sorted(loose, key=lambda page: page.status is Status.BLANK)),
        *map(_conflict_task, pile.conflicts_by_place.values()),
        *(_copy_task(script) for script in scanned if script.unmatched or everything),
    ]
    missing = [
        {"paper": script.alias, "student": script.student.id, "pages": pages}
        for script in scanned
        if (pages := missing_pages(script))
    ]
    return {"tasks": tasks, "missing": missing, "places": _places(marked) if loose else []}


def _page(page: ScannedPage, area: Area | None = None) -> Reply:
    """A picture for sorting. The name on it is not covered, since it may decide the matter."""
    image = f"{address_of(page.id, area)}&names=1"
    return {"id": page.id, "image": image, "from": f"{page.file}, page {page.page}"}


def _stray_task(page: ScannedPage) -> Reply:
    why = _WHY_STRAY.get(page.status, f"It was placed as page {page.paper_page} of {page.paper}.")
    title = "Where does this page belong?"
    return {"kind": "stray", "title": title, "why": why, "was": page.status, "pages": [_page(page)]}


def _conflict_task(pages: Sequence[ScannedPage]) -> Reply:
    return {
        "kind": "conflict",
        "title": f"Which is page {pages[0].paper_page} of {pages[0].paper}?",
        "why": "It was scanned more than once, with different ink. The others are set aside.",
        "was": Status.CONFLICT,
        "pages": [_page(page) for page in pages],
    }


def _copy_task(script: Script) -> Reply:
    assert script.scan and script.printed
    student, pages = script.student, script.scan.pages
    first = pages[min(pages)]
    strip = names_area(script.printed).grown(6) if 1 in pages else None
    whose = f"{student.name} ({student.id})" if student.name else student.id
    return {
        "kind": "copy",
        "title": f"Whose paper is {script.alias}?",
        "why": script.unmatched or f"It is taken to be that of {whose}.",
        "paper": script.alias,
        "student": student.id,
        "pages": [_page(first, strip)],
    }


def _places(marked: MarkedClass) -> list[Reply]:
    """Every page of every paper. Those that a scanned paper lacks come first."""
    scanned = marked.papers.pile.papers
    places = [
        {
            "paper": name,
            "page": page,
            "isMissing": name in scanned and page in scanned[name].missing,
        }
        for name, printed in marked.papers.layout.items()
        for page in range(1, printed.pages + 1)
    ]
    return sorted(places, key=lambda place: not place["isMissing"])
