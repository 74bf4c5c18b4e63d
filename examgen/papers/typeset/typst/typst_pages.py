"""Whole documents for Typst: their titles, margins, sections and planned pages."""

from dataclasses import dataclass, field

from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Document
from examgen.papers.typeset import layout
from examgen.papers.typeset.blame import Passage
from examgen.papers.typeset.measure import Column
from examgen.papers.typeset.pagination import Piece, Section, sections
from examgen.papers.typeset.typst.typst_calls import array, call, joined, mm, pairs, quoted
from examgen.papers.typeset.typst.typst_escape import escape_typst
from examgen.papers.typeset.typst.typst_writer import BlockWriter

SPARE_SIDE = 50_000  # is added to a document's first page number, to mark such a side


def _rooms(piece: Piece) -> list[doc.WorkRoom]:
    if isinstance(piece.content, layout.Opening):
        return []
    blocks = piece.content.body if isinstance(piece.content, doc.PartBlock) else piece.content
    if piece.role == "table" and isinstance(blocks[0], doc.Table):
        return [doc.WorkRoom(layout.room_for_rows(blocks[0]))]
    return [block for block in blocks if isinstance(block, doc.WorkRoom)]


def _paper_size(document: Document) -> str:
    return '"a4"' if document.paper == "a4" else '"us-letter"'


def _title(section: Section, document: Document) -> str:
    return call(
        "cover-block" if section.title == "cover" else "title-block",
        *map(quoted, (document.title, document.label, document.course)),
        call("version-box", escape_typst(document.code), quoted(document.words.version_label)),
        array(map(quoted, document.institution)),
        pairs(document.details),
        pairs(document.name_lines),
        "true" if document.compact else "false",
    )


def margins(document: Document, page: int, pages: int) -> str:
    """The source of a page that holds only its running head and its number."""
    return call(
        "#margins",
        _paper_size(document),
        quoted(document.words.page_line.format(page=page, pages=pages)),
        first=page == 1,
        compact=document.compact,
        large=document.large_print,
        scannable=document.scannable,
        running=quoted(layout.running_title(document)) if page > 1 else "",
        names=pairs(document.name_lines[:1]) if page > 1 else "",
    )


@dataclass
class Writer(BlockWriter):
    """Writes the documents of a batch."""

    _recaps: dict[tuple[doc.Recap, Column, bool], str] = field(default_factory=dict)

    def document(self, document: Document, first_page: int) -> list[Passage]:
        """The document as passages of markup. Each defines the names that it is first to use."""
        self._language = document.language
        passages: list[Passage] = []
        content = []
        page = 1  # at which a section starts, if none before it has run over its one page
        for section in sections(document):
            content.append(self._section(section, document, page % 2 == 1, passages))
            if section.spare_side:
                number = str(first_page + SPARE_SIDE)
                content.append(call("spare-side", number, quoted(section.spare_side)))
            content.append("pagebreak(weak:true)")
            page = 1 if section.spare_side else page + 1
        paper = call(
            "#paper",
            str(first_page),
            _paper_size(document),
            joined(content[:-1]),
            compact=document.compact,
            large=document.large_print,
            scannable=document.scannable,
            code=escape_typst(document.code),
            around_code=array(map(quoted, document.words.around_code)),
        )
        return [*passages, self._passage(document), Passage.of(paper, document)]

    def _section(
        self, section: Section, document: Document, odd: bool, passages: list[Passage]
    ) -> str:
        """The section's content. What it defines is added to `passages`."""
        column = Column.of(document)
        front = [] if section.title == "none" else [_title(section, document)]
        for block, sticky in layout.flow(section.blocks):
            front.append(self._named(self._block(block, column, sticky=sticky, top=True)))
            passages.append(self._passage(document, block))
        if not section.pieces:
            return joined(front)
        pieces = []
        if front:
            body = self._named(joined(front))
            pieces.append(call("piece", '"front"', body, self.gauges.height(body, column)))
        for piece in section.pieces:
            with self._within(piece.problem):
                pieces.append(self._named(self._piece(piece, column)))
            passages.append(self._passage(document, piece.problem))
        return call(
            "planned",
            f"{column.em:.4f}mm",
            mm(column.page_height),
            array(pieces),
            odd=odd,
            compact=document.compact,
            fills_leaf=section.fills_its_leaf,
        )

    def _piece(self, piece: Piece, column: Column) -> str:
        self._is_planned = True
        match piece.content:
            case layout.Opening():
                body = self._opening(piece.content, column)
            case doc.PartBlock():
                body = self._part(piece.content, column, top=True)
            case (doc.Table() as table,) if piece.role == "table":
                body = self._table(table, column, {}, grows=True)
            case _:
                body = self._blocks(piece.content, column, top=True)
        self._is_planned = False
        rooms = _rooms(piece)
        grows = piece.role == "table" or any(map(layout.is_framed, rooms))
        body = self._named(f"growth=>{body}" if grows else body)
        heads = [self._recap(piece.recap, column, overleaf) for overleaf in (True, False)]
        return call(
            "piece",
            f'"{piece.role}"',
            body,
            self.gauges.height(f"({body})(0mm)" if grows else body, column),
            soft=mm(sum(room.height_mm for room in rooms if not room.firm)),
            firm=mm(sum(room.height_mm for room in rooms if room.firm)),
            recaps=array(heads),
        )

    def _recap(self, recap: doc.Recap | None, column: Column, overleaf: bool) -> str:
        """The recap and its height. A problem's parts mostly share one."""
        if recap is None:
            return "(none,0pt)"
        if (recap, column, overleaf) not in self._recaps:
            opening = layout.recap_opening(column, recap, overleaf=overleaf)
            body = self._named(self._opening(opening, column, in_small_type=True))
            self._recaps[recap, column, overleaf] = array((body, self.gauges.height(body, column)))
        return self._recaps[recap, column, overleaf]

    def _passage(self, document: Document, block: Block | None = None) -> Passage:
        """The definitions that have been made since the last call."""
        passage = Passage.of("\n".join(self._definitions), document, block)
        self._definitions.clear()
        self.gauges.blame(passage)
        return passage
