"""What grading takes from the scanner and the desk: a submission for each paper."""

from collections.abc import Sequence
from pathlib import Path

from examgen.core.messages import say, sentences
from examgen.core.tables.read import first_few
from examgen.marking.desk.cells import Record
from examgen.marking.desk.journal import Journal
from examgen.marking.desk.scripts import Papers, Script, Source, scan_seen, scripts_of
from examgen.marking.outcome import Submission
from examgen.marking.scan.pile import load_pile
from examgen.runs.page_layout import read_layout
from examgen.runs.run import Run


def desk_submissions(run: Run, run_folder: Path, notes: list[str]) -> list[Submission]:
    """A submission for each paper that was scanned, or typed at the desk."""
    pile = load_pile(run_folder)
    layout = read_layout(run_folder) if pile.pages else {}
    papers = Papers(run, layout, pile, Journal(run_folder, run.seed, run.ids_now))
    scripts = list(scripts_of(papers, notes).values())
    notes += _pile_notes(papers, scripts)
    notes += [note for script in scripts for note in _outdated_rulings(script, papers.journal)]
    return [submission_of(script) for script in scripts]


def submission_of(script: Script) -> Submission:
    """The script's answers. Those that no person has seen are in doubt, or else unconfirmed."""
    contents = script.contents
    responses = {item: content.text for item, content in contents.items() if content.text}
    doubts = {item: why for item in contents if (why := _doubt(script, item))}
    read = {item for item, content in contents.items() if content.source is Source.READ}
    replaces = {item: content.replaces for item, content in contents.items() if content.replaces}
    return Submission(
        script.student,
        script.version,
        responses,
        doubts,
        unconfirmed=frozenset(read - doubts.keys()),
        replaces=replaces,
    )


def _doubt(script: Script, item: str) -> str:
    content = script.contents[item]
    match content.source:
        case Source.MISSING:
            return say("The page with this answer has not been scanned.")
        case Source.UNTYPED:
            return say("This answer has not been typed in yet.")
        case Source.ON_PAPER:
            return say("To be marked by the instructor.")
        case Source.READ if content.reading and not (content.reading.sure and content.text):
            return sentences(say("A person has still to read this answer."), content.reading.why)
    return ""


def _outdated_rulings(script: Script, journal: Journal) -> list[str]:
    """Notes on points that were given before the box's present page was scanned."""
    notes = []
    for item, content in script.contents.items():
        seen = journal.get((Record.SEEN, script.student.id, item))
        ruled = journal.get((Record.POINTS, script.student.id, item))
        if seen and ruled and seen[1] != scan_seen(content.reading):
            notes.append(
                f'{item} of "{script.student.id}" was given points before this scan of its page.'
                " They still count: look at it again with examgen mark."
            )
    return notes


def _pile_notes(papers: Papers, scripts: Sequence[Script]) -> list[str]:
    """Notes on all that was scanned and is not yet where it belongs."""
    notes = [
        f"{page.file}: page {page.page} is not marked ({page.status}). Place it with examgen mark."
        for page in papers.pile.strays
    ]
    notes += [
        f"{page.file}: page {page.page} differs from another scan of page {page.paper_page} of"
        f" {page.paper}. Choose between them with examgen mark."
        for page in papers.pile.conflicts
    ]
    for script in scripts:
        if script.unmatched:
            notes.append(
                f"{script.student.id} has no student, and is marked under that name."
                f" {script.unmatched} Match it with examgen mark."
            )
        if script.scan and (pages := missing_pages(script)):
            notes.append(
                f'{script.scan.name} of "{script.student.id}" lacks page'
                f" {', '.join(map(str, pages))}, whose boxes are left for review."
            )
    present = {script.student.id for script in scripts} | papers.run.students.keys()
    if absent := [f'"{s.id}"' for s in papers.pile.roster if s.id not in present]:
        notes.append(f"On the roster given to scan, but with no paper: {first_few(absent)}.")
    return notes


def missing_pages(script: Script) -> list[int]:
    """The pages that were not scanned, unless all their boxes have been typed in."""
    items = [item for item, content in script.contents.items() if content.source is Source.MISSING]
    return sorted({page for item in items if (page := script.page_of(item))})
