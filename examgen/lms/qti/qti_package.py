"""QTI 2.1 and 3.0: an item for each variant, and a test that draws one for each problem."""

from collections.abc import Iterator

from examgen.core.messages import say, speaking
from examgen.core.progress import Progress, quietly
from examgen.kinds.lms_items import Answer, Choice
from examgen.lms import notes, wording
from examgen.lms.markup import Markup
from examgen.lms.neutral import Bank, Package, Problem, Slot
from examgen.lms.qti.qti_dialect import Dialect
from examgen.lms.qti.qti_item import Items
from examgen.lms.qti.qti_scoring import outcome
from examgen.lms.xml_files import Element, content_manifest, digest, xml_bytes, zip_bytes

_TEST_FILE = "test.xml"


def write(bank: Bank, progress: Progress = quietly, *, q: Dialect) -> Package:
    markup = Markup("mathml", lambda name, _: f"images/{name}")
    # Item banks tell items apart by identifier, so two exams must not share any.
    prefix = "E" + digest(bank.title, bank.seed, *(p.title for p in bank.problems))[:8]
    items = {
        f"{item.get('identifier')}.xml": xml_bytes(item, indent=False)
        for item in _items(bank, prefix, Items(q, markup), progress)
    }
    files = {
        "imsmanifest.xml": _manifest(q, prefix, items, markup),
        _TEST_FILE: xml_bytes(_test(q, bank, prefix)),
        **items,
        **{f"images/{name}": png for name, png in markup.pictures.items()},
    }
    count = sum(len(problem.variants) for problem in bank.problems)
    return Package(zip_bytes(files), count, _notes(bank))


def _item_name(prefix: str, problem: Problem, number: int) -> str:
    return f"{prefix}-{problem.label.replace('.', '_')}-{number}"


def _items(bank: Bank, prefix: str, items: Items, progress: Progress) -> Iterator[Element]:
    if blocks := wording.front(bank):
        yield items.page(f"{prefix}-front", wording.front_title(), blocks)
    for _, problem in bank.in_turn(progress):
        for variant in problem.variants:
            with speaking(problem.locale):
                item = items.problem(_item_name(prefix, problem, variant.number), problem, variant)
            yield item


def _test(q: Dialect, bank: Bank, prefix: str) -> Element:
    problems = [section for slot in bank.slots for section in _slot(q, slot, prefix)]
    if bank.shuffle:
        shuffled = q("ordering", shuffle="true")
        problems = [_section(q, "problems", say("Problems"), shuffled, *problems)]
    if wording.front(bank):
        page = _reference(q, f"{prefix}-front")
        problems.insert(0, _section(q, "front", wording.front_title(), page))
    # Submitted together, no problem's solution shows while another can still be answered.
    modes = {"navigationMode": "nonlinear", "submissionMode": "simultaneous"}
    total = q("sum", q("testVariables", variableIdentifier="SCORE"))
    return q.root(
        "assessmentTest",
        outcome(q, "SCORE", 0),
        *([q("timeLimits", maxTime=str(60 * bank.minutes))] if bank.minutes else []),
        q("testPart", *problems, identifier="part", **modes),
        q("outcomeProcessing", q("setOutcomeValue", total, identifier="SCORE")),
        identifier=f"{prefix}-test",
        title=bank.title,
    )


def _slot(q: Dialect, slot: Slot, prefix: str) -> list[Element]:
    sections = [
        _section(
            q,
            "problem-" + problem.label.replace(".", "_"),
            problem.title,
            q("selection", select="1"),
            *(_reference(q, _item_name(prefix, problem, v.number)) for v in problem.variants),
        )
        for problem in slot.problems
    ]
    if not slot.is_pool:
        return sections
    picked = q("selection", select=str(slot.pick))
    title = say("Pool {number}", number=slot.label)
    return [_section(q, f"pool-{slot.label}", title, picked, *sections)]


def _section(q: Dialect, identifier: str, title: str, *content: Element) -> Element:
    return q("assessmentSection", *content, identifier=identifier, title=title, visible="false")


def _reference(q: Dialect, name: str) -> Element:
    return q("assessmentItemRef", identifier=name, href=f"{name}.xml")


def _manifest(q: Dialect, prefix: str, items: dict[str, bytes], markup: Markup) -> bytes:
    m = q.manifest

    def resource(name: str, kind: str, path: str, *more: Element) -> Element:
        kind = f"imsqti_{kind}_xml{q.version}"
        return m("resource", m("file", href=path), *more, identifier=name, type=kind, href=path)

    needs = (m("dependency", identifierref=path.removesuffix(".xml")) for path in items)
    resources = [resource(f"{prefix}-test", "test", _TEST_FILE, *needs)]
    for path, data in items.items():
        shown = (m("file", href=f"images/{name}") for name in markup.pictures_in(data.decode()))
        resources.append(resource(path.removesuffix(".xml"), "item", path, *shown))
    return content_manifest(m, f"{prefix}-manifest", q.schema, resources)


def _notes(bank: Bank) -> tuple[str, ...]:
    def silent(answer: Answer) -> bool:
        options = answer.options if isinstance(answer, Choice) and answer.multiple else ()
        return any(option.feedback for option in options)

    return (
        *notes.essays(
            bank,
            "Manual parts are text boxes; add their points to the item's score",
            with_uploads=False,
        ),
        *notes.uploads(bank, "Files are uploaded; add their points to the item's score"),
        *notes.note(
            "Where several options may be ticked, their own messages are left out",
            notes.where(bank, silent),
        ),
    )
