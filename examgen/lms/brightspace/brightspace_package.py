"""Brightspace: a course package whose question library has a section for each part."""

from lxml import etree

from examgen.core.progress import Progress, quietly
from examgen.lms import notes, wording
from examgen.lms.brightspace.brightspace_item import NAMESPACE, X, item, material
from examgen.lms.markup import Markup
from examgen.lms.neutral import Bank, Package
from examgen.lms.scaling import scaled
from examgen.lms.xml_files import Element, Xml, digest, xml_bytes, zip_bytes

_PACKAGING = Xml("http://www.imsglobal.org/xsd/imscp_v1p1")
_LIBRARY = "questiondb.xml"


def write(bank: Bank, progress: Progress = quietly) -> Package:
    bank = scaled(bank)
    markup = Markup("mathml", lambda name, _: name)
    sections, count = [], 0
    for _, problem in bank.in_turn(progress):
        for singles in wording.singles(problem):
            title = wording.name_with_points(problem, singles[0].part)
            items = [_item(bank, single, markup) for single in singles]
            sections.append(_section(bank, title, items))
            count += len(items)
    instructions = X("flow_mat", X("flow_mat", material(markup.blocks(bank.instructions))))
    exam = _section(bank, bank.title, [X("presentation_material", instructions), *sections])
    library = X("questestinterop", X("objectbank", exam, ident="QLIB_1"))
    files = {"imsmanifest.xml": _manifest(), _LIBRARY: _file(library), **markup.pictures}
    return Package(zip_bytes(files), count, _notes(bank))


def _number(bank: Bank, name: str) -> int:
    return int(digest(bank.title, bank.seed, name)[:12], 16)


def _item(bank: Bank, single: wording.Single, markup: Markup) -> Element:
    # A question library has no page of its own for the exam's sheets.
    sheets = dict.fromkeys((*single.variant.sheets, *bank.sheets))
    text, solution = markup.blocks(single.question(list(sheets))), markup.blocks(single.solution)
    return item(single, text, solution, f"QUES_{_number(bank, single.name)}", markup)


def _section(bank: Bank, title: str, contents: list[Element]) -> Element:
    return X("section", *contents, ident=f"SECT_{_number(bank, title)}", title=title)


def _manifest() -> bytes:
    kind = {f"{{{NAMESPACE}}}material_type": "d2lquestionlibrary"}
    resource = _PACKAGING(
        "resource", identifier="res_question_library", type="webcontent", href=_LIBRARY, **kind
    )
    return _file(_PACKAGING("manifest", _PACKAGING("resources", resource), identifier="MANIFEST_1"))


def _file(root: Element) -> bytes:
    """Write a document with the prefix that Brightspace gives to its own namespace."""
    etree.cleanup_namespaces(root, top_nsmap={"d2l_2p0": NAMESPACE})
    return xml_bytes(root)


def _notes(bank: Bank) -> tuple[str, ...]:
    return (
        "This package has not been tried in Brightspace: preview a question of each kind, and"
        " answer it.",
        "In the quiz, give each question pool the points that its section's title names.",
        *notes.parts_apart(bank),
        *notes.no_partial_credit(bank),
        *notes.partial_ticks(bank, "Ticks earn no share: only all the right ones together score"),
        *notes.scaled_units(bank, "Brightspace keeps few decimals"),
        *notes.middle_shown(bank, "Brightspace"),
        *notes.essays(bank, "Manual parts are written response questions"),
        *notes.uploads(bank, "These ask for a file; check that they allow attachments"),
        *notes.pools_by_hand(bank),
        *(("Copy the instructions from the exam's section.",) if bank.instructions else ()),
        *notes.quiz_settings(bank),
    )
