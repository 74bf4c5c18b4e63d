"""Turns a student's paper into one that a scanner can read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from examgen.core.messages import say, sentences, speaking
from examgen.documents import blocks as doc
from examgen.documents.phrases import phrase, separated
from examgen.papers.problem_pages import ProblemPages
from examgen.papers.scanning import forms
from examgen.papers.scanning.answer_sheet import ByHand, sheet_of
from examgen.papers.typeset.layout import PART_INDENT_EM
from examgen.papers.typeset.measure import Column
from examgen.questions.version import Key


def scannable(
    paper: doc.Document,
    pages: Sequence[ProblemPages],
    *,
    name: str = "",
    student: str = "",
    answer_sheet: bool = False,
    id_digits: int = 0,
) -> doc.Document:
    """The paper with boxes and bubbles for a scanner, under each part or on an answer sheet.

    A paper with no `student` has boxes for a name and an id, and with `id_digits` a grid too.
    """
    paper = replace(paper, scannable=True, name_lines=())
    column = Column.of(paper)
    parts = _Parts(column, answer_sheet)
    problems = iter(pages)
    content = tuple(
        parts.of_problem(block, next(problems)) if isinstance(block, doc.ProblemBlock) else block
        for block in paper.content
    )
    head: doc.Blocks = (_names(name, student, id_digits, column), parts.instructions())
    if answer_sheet:
        sheet = sheet_of(head, parts.boxes, parts.by_hand, column)
        return replace(paper, content=content, answer_sheet=sheet)
    if paper.cover and id_digits:  # the small title block leaves the cover room for the grid
        return replace(paper, content=(*head, *paper.cover, doc.PageBreak(), *content), cover=())
    if paper.cover:
        return replace(paper, content=content, cover=(*head, *paper.cover))
    return replace(paper, content=(*head, *content))


def _names(name: str, student: str, id_digits: int, column: Column) -> doc.Form:
    if id_digits and not student:
        return forms.names_with_grid(id_digits, column)
    usual = column.unzoomed()
    form = forms.printed_names(name, student, usual) if student else forms.blank_names(usual.width)
    return forms.enlarged(form, column.zoom)


@dataclass
class _Parts:
    """Rewrites a paper's parts, and gathers the answers that they ask for."""

    column: Column
    on_a_sheet: bool
    boxes: list[doc.AnswerBox] = field(default_factory=list)
    by_hand: list[ByHand] = field(default_factory=list)

    def of_problem(self, problem: doc.ProblemBlock, pages: ProblemPages) -> doc.ProblemBlock:
        with speaking(pages.locale):
            return replace(problem, parts=tuple(map(self._part, problem.parts, pages.lettered)))

    def instructions(self) -> doc.Aside:
        """How to write and how to correct, for the kinds of answer gathered so far."""
        said = [say("Give every answer on this sheet.")] if self.on_a_sheet else []
        if self.by_hand or not all(box.letters for box in self.boxes):
            said.append(
                say(
                    "Write each answer inside its box, in dark pen. To correct one, strike it out"
                    " and write the new answer beside it."
                )
            )
        if any(box.letters for box in self.boxes):
            said.append(say("Fill in bubbles fully. To cancel one, draw a large X through it."))
        return doc.Aside(sentences(*said), ())

    def _part(self, part: doc.PartBlock, keys: Sequence[Key]) -> doc.PartBlock:
        if keys[0].part.upload:
            return part
        boxes = list(_boxes_of(part))
        by_hand = _by_hand(part, keys)
        self.boxes += boxes
        if by_hand:
            self.by_hand.append(by_hand)
        if self.on_a_sheet:
            pointer = _pointer(boxes, by_hand)
            # What is to be drawn on is printed on the sheet alone, or it would be drawn on here.
            ask = _without_pictures(part.ask) if keys[0].part.draw_on else part.ask
            return replace(part, ask=(*ask, pointer), body=_with_boxes(part.body, {}))
        column = self.column.less(PART_INDENT_EM) if part.label else self.column
        if by_hand:
            return _with_frame(part, by_hand, column)
        if _has_own_options(part, boxes):
            with_bubbles = (
                replace(block, bubbles_for=boxes[0].item)
                if isinstance(block, doc.Options)
                else block
                for block in part.ask
            )
            return replace(part, ask=tuple(with_bubbles), body=_with_boxes(part.body, {}))
        placed = {box: forms.box_under_working(box, column) for box in boxes}
        return replace(part, body=_with_boxes(part.body, placed))


def _rooms_of(part: doc.PartBlock) -> list[doc.WorkRoom]:
    return [block for block in part.body if isinstance(block, doc.WorkRoom)]


def _boxes_of(part: doc.PartBlock) -> Iterator[doc.AnswerBox]:
    for room in _rooms_of(part):
        yield from (box for box in room.boxes if isinstance(box, doc.AnswerBox))


def _by_hand(part: doc.PartBlock, keys: Sequence[Key]) -> ByHand | None:
    """The part's answer, if a person marks it. Such a part has no other."""
    if not keys[0].part.by_hand:
        return None
    room = sum(room.height_mm for room in _rooms_of(part))
    pictures = tuple(block for block in part.ask if isinstance(block, doc.Picture))
    return ByHand(keys[0].item, room, pictures)


def _has_own_options(part: doc.PartBlock, boxes: Sequence[doc.AnswerBox]) -> bool:
    """Whether the part is one list of options with one answer, whose bubbles can stand by them."""
    lists = [block for block in part.ask if isinstance(block, doc.Options)]
    return len(lists) == len(boxes) == 1 and boxes[0].letters == len(lists[0].options)


def _with_boxes(body: doc.Blocks, placed: dict[doc.AnswerBox, doc.Form]) -> doc.Blocks:
    """The body with these forms in place of its boxes.

    A box that has no form is left out, and so is a room that then holds nothing.
    """
    blocks: list[doc.Block] = []
    for block in body:
        if isinstance(block, doc.WorkRoom):
            block = replace(block, boxes=tuple(placed[b] for b in placed if b in block.boxes))
            if not block.boxes and not block.height_mm:
                continue
        blocks.append(block)
    return tuple(blocks)


def _without_pictures(blocks: doc.Blocks) -> doc.Blocks:
    return tuple(block for block in blocks if not isinstance(block, doc.Picture))


def _with_frame(part: doc.PartBlock, answer: ByHand, column: Column) -> doc.PartBlock:
    """The part with a frame in place of its room. Its figures move inside, to be drawn on."""
    ask = _without_pictures(part.ask)
    frame = forms.drawing_frame(answer.item, answer.pictures, column)
    room = forms.room_in_frame(answer.room, answer.pictures)
    return replace(part, ask=ask, body=(doc.WorkRoom(room, (frame,), firm=True),))


def _pointer(boxes: Sequence[doc.AnswerBox], by_hand: ByHand | None) -> doc.Aside:
    """Says where on the answer sheet a part is answered, and in what unit."""
    places = [forms.item_label(by_hand.item)] if by_hand else []
    for box in boxes:
        item = forms.item_label(box.item)
        places.append(phrase("{item}, in {unit}", item=item, unit=box.unit) if box.unit else item)
    return doc.Aside("", phrase("Answer on the sheet at {places}.", places=separated(places, "; ")))
