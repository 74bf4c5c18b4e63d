"""Splitting and joining PDFs.

pikepdf reads the objects, but they are written here: its own page copying holds every source
open until the end and repeats each paper's fonts, which for a large class is gigabytes.
"""

import hashlib
import io
import re
import zlib
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import BinaryIO, NamedTuple

import pikepdf

from examgen.core.errors import ExamgenError, Place

# Strings are matched too, so that nothing inside one is taken for a reference.
_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|(?<= )(\d+) (\d+) R\b", re.DOTALL)
_PAGE_KEYS = ("/MediaBox", "/CropBox", "/Rotate", "/Resources", "/Contents", "/Group")
_CATALOG, _PAGE_TREE, _INFO = 1, 2, 3
_PAGE = b"<</Type/Page/Parent %d 0 R" % _PAGE_TREE
_STREAM, _END = b"\nstream\n", b"\nendobj\n"
_ENDING = re.compile(rb"/Root 1 0 R/Info 3 0 R>>\nstartxref\n(\d+)\n%%EOF\n\Z")
_MEDIA_BOX = re.compile(rb"/MediaBox\s*\[[^\]]*\]")

_Id = tuple[int, int]


class _Object(NamedTuple):
    between: tuple[bytes, ...]  # the text around its references
    references: tuple[_Id, ...]
    stream: bytes = b""
    digest: bytes = b""


@lru_cache(maxsize=1024)
def _cut(text: bytes) -> tuple[tuple[bytes, ...], tuple[_Id, ...]]:
    between, references, start = [], [], 0
    for found in _REFERENCE.finditer(text):
        if found[1]:
            between.append(text[start : found.start()])
            references.append((int(found[1]), int(found[2])))
            start = found.end()
    return (*between, text[start:]), tuple(references)


def _parsed(text: bytes, stream: bytes = b"") -> _Object:
    """An object from its text and its stream, which comes with the keywords that enclose it."""
    return _Object(*_cut(text), stream, stream and hashlib.sha256(stream).digest())


def _spelt(value: object) -> bytes:
    if isinstance(value, pikepdf.Object):
        return b" " + value.unparse()
    # pikepdf hands numbers and booleans back as Python's, which only an array will spell.
    return bytes(pikepdf.Array([value]).unparse()[1:-1])


class Source:
    """A PDF whose pages can be copied any number of times."""

    def __init__(self, pdf: bytes) -> None:
        self.pdf = pikepdf.open(io.BytesIO(pdf))
        self.pages = [page.obj for page in self.pdf.pages]
        self._objects: dict[_Id, _Object] = {}

    @property
    def title(self) -> str:
        return str(self.pdf.docinfo.get("/Title", ""))

    @property
    def language(self) -> str:
        return str(self.pdf.Root.get("/Lang", ""))

    def extract(self, pages: Iterable[int], title: str = "", language: str = "") -> bytes:
        """A PDF of the pages with these indexes."""
        buffer = io.BytesIO()
        target = _Target(buffer)
        target.copy(self, pages)
        target.finish(title, language)
        return buffer.getvalue()

    def underlay(self, other: "Source", indexes: Mapping[int, int]) -> None:
        """Show beneath each of these pages the page of `other` that `indexes` gives for it."""
        forms, calls = {}, {}
        for shown in dict.fromkeys(indexes.values()):
            form = pikepdf.Page(other.pages[shown]).as_form_xobject()
            form.write(zlib.compress(form.read_bytes()), filter=pikepdf.Name.FlateDecode)
            forms[shown] = form if other is self else self.pdf.copy_foreign(form)
            calls[shown] = self.pdf.make_stream(b"q /Under%d Do Q\n" % shown)
        for index, shown in indexes.items():
            page = self.pages[index]
            if "/XObject" not in page.Resources:
                page.Resources.XObject = pikepdf.Dictionary()
            page.Resources.XObject[f"/Under{shown}"] = forms[shown]
            pikepdf.Page(page).contents_add(calls[shown], prepend=True)

    def ungroup_pictures(self) -> None:
        """Undo the transparency group that Typst makes of each PDF page that it shows.

        Some printers turn a page that has one into pixels, and viewers draw its fine lines paler.
        """
        for page in self.pages:
            for form in page.Resources.get("/XObject", {}).values():
                if "/Group" in form:
                    del form["/Group"]

    def page(self, index: int) -> _Object:
        entries = self.pages[index].items()
        return _parsed(b"".join(k.encode() + _spelt(v) for k, v in entries if k in _PAGE_KEYS))

    def last_media_box(self) -> bytes:
        return b"/MediaBox" + self.pages[-1]["/MediaBox"].unparse(resolved=True)

    def object(self, identity: _Id) -> _Object:
        if identity not in self._objects:
            value = self.pdf.get_object(identity)
            if isinstance(value, pikepdf.Stream):
                data = value.read_raw_bytes()
                entries = (k.encode() + _spelt(v) for k, v in value.items() if k != "/Length")
                text = b"<<%b/Length %d>>" % (b"".join(entries), len(data))
                found = _parsed(text, _STREAM + data + b"\nendstream")
            elif isinstance(value, pikepdf.Object):
                found = _parsed(value.unparse(resolved=True))
            else:
                found = _parsed(_spelt(value))
            self._objects[identity] = found
        return self._objects[identity]


class _Written:
    """A PDF just as `_Target` wrote it, which is read several times faster without pikepdf."""

    def __init__(self, pdf: bytes, table: int) -> None:
        offsets = [int(offset) for offset in re.findall(rb"(\d{10}) 00000 n", pdf[table:])]
        ends = dict(pairwise([*sorted(offsets), table]))
        spans = ((pdf.index(b"\n", at) + 1, ends[at] - len(_END)) for at in offsets)
        self._bodies = [b""] + [pdf[start:end] for start, end in spans]
        self._references: dict[int, tuple[_Id, ...]] = {}  # of the objects that were copied
        self.pages = [int(kid) for kid in re.findall(rb"(\d+) 0 R", self._bodies[_PAGE_TREE])]

    def page(self, index: int) -> _Object:
        return _parsed(self._bodies[self.pages[index]].removeprefix(_PAGE).removesuffix(b">>"))

    def object(self, identity: _Id) -> _Object:
        text, keyword, rest = self._bodies[identity[0]].partition(_STREAM)
        found = _parsed(text, keyword + rest)
        self._references[identity[0]] = found.references
        return found

    def last_media_box(self) -> bytes:
        return bytes(_MEDIA_BOX.findall(self._bodies[self.pages[-1]])[0])

    def shared_with(self, earlier: "_Written") -> set[_Id]:
        """The objects that were copied from an `earlier` paper and are the same here.

        The papers of a batch open with the same fonts, which are most of their bytes.
        """
        shared: set[_Id] = set()
        for number, references in sorted(earlier._references.items()):
            is_same = self._bodies[number : number + 1] == [earlier._bodies[number]]
            if is_same and shared.issuperset(references):
                shared.add((number, 0))
                self._references[number] = references
        return shared


def _opened(pdf: bytes) -> Source | _Written:
    """Open a paper: quickly if examgen wrote it, and with pikepdf if someone has edited it."""
    if ending := _ENDING.search(pdf[-100:]):
        table = int(ending[1])
        if pdf.startswith(b"xref\n", table) and b"<</Producer(examgen)" in pdf[:table][-4096:]:
            return _Written(pdf, table)
    return Source(pdf)


class _Target:
    """A PDF that is written as it grows, in which equal objects are stored once."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._position = file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self._offsets = [0] * (_INFO + 1)
        self._by_content: dict[tuple[bytes, bytes], int] = {}
        self._last: tuple[_Written, dict[_Id, int]] | None = None  # a paper, and its new numbers
        self.pages: list[int] = []

    def copy(self, source: Source | _Written, pages: Iterable[int]) -> None:
        numbers: dict[_Id, int] = {}
        if isinstance(source, _Written):
            if self._last:
                earlier, given = self._last
                numbers = {identity: given[identity] for identity in source.shared_with(earlier)}
            self._last = source, numbers
        for index in pages:
            self.add_page(self._text(source, source.page(index), numbers))

    def add_page(self, entries: bytes) -> None:
        self.pages.append(self._reserve())
        self._write(self.pages[-1], _PAGE + entries + b">>")

    def finish(self, title: str, language: str) -> None:
        kids = b" ".join(b"%d 0 R" % number for number in self.pages)
        self._write(_PAGE_TREE, b"<</Type/Pages/Count %d/Kids[%b]>>" % (len(self.pages), kids))
        access = b"/ViewerPreferences<</DisplayDocTitle true>>" if title else b""
        if language:
            access += b"/Lang" + pikepdf.String(language.replace("_", "-")).unparse()
        self._write(_CATALOG, b"<</Type/Catalog/Pages %d 0 R%b>>" % (_PAGE_TREE, access))
        spelt = title.encode("utf-16-be", "replace").hex().encode()
        self._write(_INFO, b"<</Producer(examgen)%b>>" % (spelt and b"/Title<feff%b>" % spelt))
        size = len(self._offsets)
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets[1:])
        trailer = b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\n" % (size, _CATALOG, _INFO)
        self._file.write(trailer + b"startxref\n%d\n%%%%EOF\n" % self._position)

    def _text(self, source: Source | _Written, found: _Object, numbers: dict[_Id, int]) -> bytes:
        if not found.references:
            return found.between[0]
        pieces = [found.between[0]]
        for identity, after in zip(found.references, found.between[1:], strict=True):
            pieces.append(b"%d 0 R%b" % (self._number(source, identity, numbers), after))
        return b"".join(pieces)

    def _number(self, source: Source | _Written, identity: _Id, numbers: dict[_Id, int]) -> int:
        if identity in numbers:
            # Zero marks an object being copied: it is in a cycle, and needs its number now.
            numbers[identity] = numbers[identity] or self._reserve()
            return numbers[identity]
        numbers[identity] = 0
        found = source.object(identity)
        text = self._text(source, found, numbers)
        key = text, found.digest
        if not numbers[identity] and key in self._by_content:
            numbers[identity] = self._by_content[key]
        else:
            numbers[identity] = self._by_content[key] = numbers[identity] or self._reserve()
            self._write(numbers[identity], text, found.stream)
        return numbers[identity]

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets) - 1

    def _write(self, number: int, text: bytes, stream: bytes = b"") -> None:
        self._offsets[number] = self._position
        self._position += self._file.write(b"".join((b"%d 0 obj\n" % number, text, stream, _END)))


def appended(pdf: bytes, more: bytes) -> bytes:
    """The first PDF, with its title and language, followed by the pages of the second."""
    buffer = io.BytesIO()
    joined, first = _Target(buffer), Source(pdf)
    for source in (first, Source(more)):
        joined.copy(source, range(len(source.pages)))
    joined.finish(first.title, first.language)
    return buffer.getvalue()


def described(pdf: bytes, texts: Iterable[str]) -> bytes:
    """The PDF with an alt text for all that is on each page."""
    source = Source(pdf)
    for page, text in zip(source.pages, texts, strict=True):
        opening = b"/Span<</Alt%b>>BDC\n" % pikepdf.String(text).unparse()
        pikepdf.Page(page).contents_add(opening, prepend=True)
        pikepdf.Page(page).contents_add(b"\nEMC")
    return source.extract(range(len(source.pages)))


def join_for_duplex(pdfs: Iterable[Path], target: Path, title: str, language: str) -> None:
    with target.open("wb") as file:
        joined = _Target(file)
        for path in pdfs:
            try:
                source = _opened(path.read_bytes())
                joined.copy(source, range(len(source.pages)))
            except (pikepdf.PdfError, FileNotFoundError, IndexError):
                raise ExamgenError(
                    "this paper is missing or damaged.",
                    Place(str(path)),
                    "Delete it if it is there, and generate the run again.",
                ) from None
            if len(source.pages) % 2:
                joined.add_page(b"/Resources<<>>" + source.last_media_box())
        joined.finish(title, language)
