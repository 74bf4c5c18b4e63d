"""Blackboard: a package with a question pool for each part."""

from collections.abc import Iterator

from lxml import etree

from examgen.core.progress import Progress, quietly
from examgen.kinds.lms_items import Answer, Choice
from examgen.lms import notes, wording
from examgen.lms.blackboard.blackboard_item import X, formatted, item, kind, metadata
from examgen.lms.markup import Markup
from examgen.lms.neutral import Bank, Package
from examgen.lms.scaling import scaled
from examgen.lms.xml_files import Element, Xml, digest, xml_bytes, zip_bytes

_PACKAGING = "http://www.blackboard.com/content-packaging/"
_XML = "http://www.w3.org/XML/1998/namespace"
_LOM = Xml("http://www.imsglobal.org/xsd/imsmd_rootv1p2p1")
_FILE_ADDRESS = "@X@EmbeddedFile.requestUrlStub@X@bbcswebdav/xid-"
_PACKAGE_INFO = b"#Bb PackageInfo Property File\ncx.config.operation=EXPORT\n"
_PACKAGE_INFO += b"cx.package.info.version=6.0\n"


def write(bank: Bank, progress: Progress = quietly) -> Package:
    bank = scaled(bank)
    markup = Markup("mathml", lambda name, _: _FILE_ADDRESS + _file_id(name))
    documents: list[tuple[str, str, Element]] = []
    links: list[tuple[str, str]] = []
    count = 0
    for _, problem in bank.in_turn(progress):
        for singles in wording.singles(problem):
            items = []
            for single in singles:
                # A pool has no page of its own for the exam's sheets.
                sheets = dict.fromkeys((*single.variant.sheets, *bank.sheets))
                text = markup.blocks(single.question(list(sheets)))
                solution = markup.blocks(single.solution)
                object_id = _object_id(bank.title, bank.seed, single.name)
                items.append(item(single, text, solution, object_id, markup))
                shown = text + solution + _options_html(single.part.answer, markup)
                links += [(object_id, name) for name in markup.pictures_in(shown)]
            title = f"{bank.title}: {wording.name_with_points(problem, singles[0].part)}"
            pool = _pool(bank, title, singles, items, markup)
            documents.append((title, "assessment/x-bb-qti-pool", pool))
            count += len(items)
    documents.append(("CSResourceLinks", "course/x-bb-csresourcelinks", _links(links)))
    files = {
        "imsmanifest.xml": _manifest(documents),
        ".bb-package-info": _PACKAGE_INFO,
        **{f"res{n:05}.dat": xml_bytes(root) for n, (_, _, root) in enumerate(documents, 1)},
        **dict(_picture_files(markup)),
    }
    return Package(zip_bytes(files), count, _notes(bank))


def _options_html(answer: Answer, markup: Markup) -> str:
    return "".join(map(markup.option, answer.options)) if isinstance(answer, Choice) else ""


def _file_id(*names: object) -> str:
    return f"{int(digest(*names)[:12], 16)}_1"


def _object_id(*names: object) -> str:
    return "_" + _file_id(*names)


def _pool(
    bank: Bank, title: str, singles: list[wording.Single], items: list[Element], markup: Markup
) -> Element:
    def about(level: str) -> Element:
        points = sum(single.part.points for single in singles)
        object_id = _object_id(title, bank.seed, level)
        return metadata(level, object_id, kind(singles[0].part.answer), points)

    assessment = X(
        "assessment",
        about("assessment"),
        X("rubric", formatted(markup.blocks(bank.instructions)), view="All"),
        X("presentation_material", formatted("")),
        X("section", about("section"), *items),
        title=title,
    )
    return X("questestinterop", assessment)


def _links(links: list[tuple[str, str]]) -> Element:
    """Link each picture to the question that shows it. Blackboard drops any that is not."""
    course = {"data-type": "blackboard.data.course.Course"}
    link = {"data-type": "blackboard.platform.contentsystem.data.CSResourceLink"}
    entries = (
        X(
            "cms_resource_link",
            X("courseId", "_1_1", **course),
            X("parentId", object_id, parent_data_type="asiobject"),
            X("resourceId", _file_id(name)),
            X("storageType", "PUBLIC"),
            X("id", f"_{number}_1", **link),
        )
        for number, (object_id, name) in enumerate(links, 1)
    )
    return X("cms_resource_link_list", *entries)


def _picture_files(markup: Markup) -> Iterator[tuple[str, bytes]]:
    for name, png in markup.pictures.items():
        path = f"csfiles/home_dir/__xid-{_file_id(name)}.{name.rpartition('.')[2]}"
        origin = _LOM("identifier", f"{_file_id(name)}#/courses/examgen/{name}")
        yield path, png
        yield f"{path}.xml", xml_bytes(_LOM("lom", _LOM("relation", _LOM("resource", origin))))


def _manifest(documents: list[tuple[str, str, Element]]) -> bytes:
    manifest = etree.Element("manifest", identifier="man00001", nsmap={"bb": _PACKAGING})
    resources = X("resources")
    for number, (title, resource_type, _) in enumerate(documents, 1):
        name = f"res{number:05}"
        own = {f"{{{_PACKAGING}}}file": f"{name}.dat", f"{{{_PACKAGING}}}title": title}
        own[f"{{{_XML}}}base"] = name
        resources.append(X("resource", identifier=name, type=resource_type, **own))
    manifest.extend([X("organizations"), resources])
    etree.cleanup_namespaces(manifest, top_nsmap={"bb": _PACKAGING})
    return xml_bytes(manifest)


def _notes(bank: Bank) -> tuple[str, ...]:
    return (
        "In the test, give each draw from a pool the points that the pool's title names.",
        *notes.parts_apart(bank),
        *notes.no_partial_credit(bank),
        *notes.partial_ticks(bank, "Ticks earn no share: only all the right ones together score"),
        *notes.scaled_units(bank, "Blackboard may keep few decimals"),
        *notes.middle_shown(bank, "Blackboard"),
        *notes.essays(bank, "Manual parts are essay questions"),
        *notes.uploads(
            bank, "These essays ask for a file; let students attach one, or use File Response"
        ),
        *notes.pools_by_hand(bank),
        *(("Copy the instructions from any pool to the test.",) if bank.instructions else ()),
        *notes.quiz_settings(bank),
    )
