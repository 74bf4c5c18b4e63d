"""Canvas (QTI 1.2): a question bank for each part, and a quiz for each variant."""

from collections.abc import Iterator
from dataclasses import dataclass

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.core.progress import Progress, quietly
from examgen.documents.blocks import Blocks
from examgen.lms import notes, wording
from examgen.lms.canvas.canvas_item import X, item, metadata
from examgen.lms.decimals import short
from examgen.lms.markup import Markup
from examgen.lms.neutral import Bank, Package, Problem
from examgen.lms.scaling import scaled
from examgen.lms.xml_files import Element, Xml, content_manifest, digest, xml_bytes, zip_bytes

_MANIFEST = Xml("http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
_SETTINGS = Xml("http://canvas.instructure.com/xsd/cccv1p0")
_ASSOCIATED = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
# Canvas replaces a text of over 16,384 characters with an apology, after lengthening its links.
_LONGEST_TEXT = 15_000


@dataclass(frozen=True)
class _Question:
    single: wording.Single
    text: str
    ident: str


@dataclass(frozen=True)
class _Set:
    """A problem's questions, by part and then by variant."""

    parts: list[list[_Question]]
    sheets_moved: bool


def write(bank: Bank, progress: Progress = quietly) -> Package:
    bank = scaled(bank)
    markup = Markup("tex", lambda name, _: f"%24IMS-CC-FILEBASE%24/images/{name}", display=False)
    sets = {p.label: _set(bank, p, markup) for _, p in bank.in_turn(progress)}
    banks = [questions for one in sets.values() for questions in one.parts]
    files: dict[str, bytes] = {}
    resources = []

    def add(path: str, data: bytes, kind: str, ident: str, *more: Element) -> None:
        files[path] = data
        listed = _MANIFEST("file", href=path)
        resources.append(
            _MANIFEST("resource", listed, *more, identifier=ident, type=kind, href=path)
        )

    for questions in banks:
        ident = _ident("bank", questions[0].ident)
        data = _question_bank(bank, questions, ident, markup)
        add(f"non_cc_assessments/{ident}.xml.qti", data, _ASSOCIATED, ident)
    for index, paper in enumerate(bank.papers):
        ident = _ident("quiz", index, *(questions[index].ident for questions in banks))
        quiz, settings = _quiz(bank, index, [sets[label] for label in paper], ident, markup)
        needs = _MANIFEST("dependency", identifierref=f"{ident}_settings")
        add(f"{ident}/{ident}.xml", quiz, "imsqti_xmlv1p2", ident, needs)
        add(f"{ident}/assessment_meta.xml", settings, _ASSOCIATED, f"{ident}_settings")
    for name, png in markup.pictures.items():
        add(f"images/{name}", png, "webcontent", _ident("image", name))
    ident = _ident("manifest", *files)
    manifest = content_manifest(_MANIFEST, ident, ("IMS Content", "1.1.3"), resources)
    data = zip_bytes({"imsmanifest.xml": manifest, **files})
    return Package(data, sum(map(len, banks)), _notes(bank, sets))


def _ident(*names: object) -> str:
    return "g" + digest(*names)


def _set(bank: Bank, problem: Problem, markup: Markup) -> _Set:
    def question(single: wording.Single, sheets: tuple[Blocks, ...]) -> _Question:
        text = markup.blocks(single.question(sheets))
        return _Question(single, text, _ident(bank.title, bank.seed, single.name, text))

    for moved in (False, True):
        parts = [
            [question(single, () if moved else single.variant.sheets) for single in singles]
            for singles in wording.singles(problem)
        ]
        if all(len(q.text) <= _LONGEST_TEXT for questions in parts for q in questions):
            return _Set(parts, moved)
    raise ExamgenError(
        f'"{problem.title}" is too long for Canvas, which drops the text of a question with over '
        f"{_LONGEST_TEXT:,} characters of HTML.",
        hint="Shorten it, or move its tables to an attached sheet.",
    )


def _question_bank(bank: Bank, questions: list[_Question], ident: str, markup: Markup) -> bytes:
    first = questions[0].single
    title = f"{bank.title}: {wording.part_name(first.problem, first.part)}"
    items = (item(q.single, q.text, q.ident, markup) for q in questions)
    listed = X("objectbank", metadata(bank_title=title), *items, ident=ident)
    return xml_bytes(X("questestinterop", listed))


def _quiz(
    bank: Bank, index: int, sets: list[_Set], ident: str, markup: Markup
) -> tuple[bytes, bytes]:
    """The quiz and its settings. Nothing is drawn: Canvas would draw a problem's parts apart."""
    number = wording.padded(index + 1, len(bank.papers))
    title = say("{title}, version {number}", title=bank.title, number=number)
    questions = [variants[index] for one in sets for variants in one.parts]
    items = (
        item(
            q.single,
            q.text,
            _ident(ident, q.ident),
            markup,
            assessment_question_identifierref=q.ident,
        )
        for q in questions
    )
    section = X("section", *items, ident="root_section")
    quiz = X("assessment", metadata(cc_maxattempts="1"), section, ident=ident, title=title)
    moved = (one.parts[0][index].single.variant for one in sets if one.sheets_moved)
    sheets = dict.fromkeys([*bank.sheets, *(sheet for v in moved for sheet in v.sheets)])
    description = "".join(map(markup.blocks, (bank.instructions, *sheets)))
    points = sum(q.single.part.points for q in questions)
    settings = _SETTINGS("quiz", *_settings(bank, title, description, points), identifier=ident)
    return xml_bytes(X("questestinterop", quiz)), xml_bytes(settings)


def _settings(bank: Bank, title: str, description: str, points: float) -> Iterator[Element]:
    yield _SETTINGS("title", title)
    yield _SETTINGS("description", description)
    yield _SETTINGS("quiz_type", "assignment")
    yield _SETTINGS("points_possible", short(points))
    yield _SETTINGS("allowed_attempts", "1")
    yield _SETTINGS("shuffle_answers", "false")
    # By default Canvas shows the worked solutions to whoever finishes first.
    yield _SETTINGS("hide_results", "always")
    yield _SETTINGS("available", "false")
    if bank.minutes:
        yield _SETTINGS("time_limit", str(bank.minutes))


def _notes(bank: Bank, sets: dict[str, _Set]) -> tuple[str, ...]:
    return (
        "Assign each student one version of the quiz: in it a problem's parts share their numbers.",
        *notes.no_partial_credit(bank),
        *notes.scaled_units(bank, "Canvas may round what is typed to four decimals"),
        *notes.essays(bank, "Manual parts are essay questions", with_uploads=False),
        *notes.uploads(bank, "Parts that ask for a file are file upload questions"),
        *notes.shared_credit(bank),
        *notes.partial_ticks(
            bank, "A wrong tick costs what a right one earns, so ticking everything may earn points"
        ),
        *notes.note(
            "Each version holds its own pick from a pool; the banks hold every question",
            (slot.label for slot in bank.slots if slot.is_pool),
        ),
        *notes.note(
            "Attached sheets too long for a question are in the quiz's instructions",
            (label for label, one in sets.items() if one.sheets_moved),
        ),
    )
