"""A whole document as LaTeX: its title, sections and planned pages."""

from collections.abc import Iterator

from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Document
from examgen.papers.typeset import layout
from examgen.papers.typeset.blame import Passage
from examgen.papers.typeset.latex.latex_commands import (
    KEEP,
    as_argument,
    command,
    environment,
    lines,
)
from examgen.papers.typeset.latex.latex_escape import escape_latex
from examgen.papers.typeset.latex.latex_writer import BlockWriter
from examgen.papers.typeset.measure import Column
from examgen.papers.typeset.pagination import Piece, Section, sections

_STYLE_FILE_WORDS = doc.PageWords("Version", "Version {code}", "Page {page} of {pages}")


def _paper_options(document: Document) -> str:
    wanted = {
        document.paper: True,
        "compact": document.compact,
        "large": document.large_print,
        "scannable": document.scannable,
    }
    return ",".join(option for option, is_on in wanted.items() if is_on)


def _page_words(words: doc.PageWords) -> list[str]:
    """The commands that replace the style file's English words. An English paper needs none."""
    if words == _STYLE_FILE_WORDS:
        return []
    page_line = escape_latex(words.page_line)
    for name, number in (("{page}", r"\PageNumber{}"), ("{pages}", r"\PageCount{}")):
        page_line = page_line.replace(escape_latex(name), number)
    return [
        command("VersionLabel", escape_latex(words.version_label)),
        command("VersionLine", *map(escape_latex, words.around_code)),
        command("PageLine", page_line),
    ]


class Writer(BlockWriter):
    """Writes one document."""

    def document(self, document: Document) -> list[Passage]:
        column = Column.of(document)
        facts = {
            "PaperTitle": (document.title, document.label),
            "PaperCourse": (document.course,),
            "PaperVersion": (document.code,),
            "RunningTitle": (layout.running_title(document),),
        }
        listed = [
            *facts.items(),
            *(("Institution", (name,)) for name in document.institution),
            *(("Detail", pair) for pair in document.details),
            *(("NameLine", pair) for pair in document.name_lines),
        ]
        head: list[str] = [
            rf"\begin{{paper}}[{_paper_options(document)}]",
            *_page_words(document.words),
            *(command(name, *map(escape_latex, texts)) for name, texts in listed),
        ]
        self._language = document.language
        passages = [Passage.of(lines(head), document)]
        for section in sections(document):
            for source, block in self._section(section, column):
                passages.append(Passage.of(source, document, block))
        return [*passages, Passage.of(r"\end{paper}", document)]

    def _section(self, section: Section, column: Column) -> Iterator[tuple[str, Block | None]]:
        """The section's source, bit by bit, each with the block that it comes from."""
        if section.title == "cover":
            yield environment("cover", self._blocks(section.blocks, column)), None
            return
        if section.title == "block":
            yield "\\TitleBlock\n", None
        for block, sticky in layout.flow(section.blocks):
            yield lines([*self._block(block, column), KEEP if sticky else ""]), block
        if section.pieces:
            yield r"\begin{planned}" + ("[leaf]" if section.fills_its_leaf else ""), None
            recap = None
            for piece in section.pieces:
                with self._within(piece.problem):
                    heading = [] if piece.recap == recap else [self._recap(piece.recap, column)]
                    yield lines([*heading, self._piece(piece, column), ""]), piece.problem
                recap = piece.recap
            yield r"\end{planned}", None
        if section.spare_side:
            yield command("NewLeaf", escape_latex(section.spare_side)), None
        else:
            yield r"\NewPage", None

    def _piece(self, piece: Piece, column: Column) -> str:
        match piece.content:
            case layout.Opening():
                items = self._opening(piece.content, column)
            case doc.PartBlock():
                items = [self._part(piece.content, column)]
            case (doc.Table() as table,) if piece.role == "table":
                items = self._table(table, column, grows=True)
            case _:
                items = self._blocks(piece.content, column)
        return command("Piece", piece.role, as_argument(items))

    def _recap(self, recap: doc.Recap | None, column: Column) -> str:
        if recap is None:
            return command("Continued", "", "")
        facing, overleaf = (
            layout.recap_opening(column, recap, overleaf=turned) for turned in (False, True)
        )
        first = as_argument(self._opening(facing, column, small=True))
        second = (
            "" if overleaf == facing else as_argument(self._opening(overleaf, column, small=True))
        )
        return command("Continued", first, second)
