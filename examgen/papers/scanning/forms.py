"""The boxes, bubbles and frames of a scannable paper, measured out in millimetres.

Nothing is printed inside a box or a bubble, since it would be read as the student's ink.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil
from typing import TypeVar

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.page_marks import ID_FIELD, NAME_FIELD, NAMES_BAND, id_column_item
from examgen.papers.typeset.layout import option_letter
from examgen.papers.typeset.measure import Column, line_width

BOX_HEIGHT = 12
WIDE_BOX_HEIGHT = 14
BUBBLE_PITCH = 10.5
CAPTION_HEIGHT = 5  # for a line with nothing tall in it
GUTTER = 5

_BOX_WIDTH, _WIDE_BOX_WIDTH = 58, 100
_LEAST_UNIT_WIDTH = 18
_BESIDE_A_BOX = 2.5
_BUBBLE, _BUBBLE_ROW, _WIDEST_BUBBLE_PITCH = 4.5, 7, 13
_AROUND_A_FIGURE = 3
_LEAST_FRAME, _LEAST_GROWTH = 20, 10
_TALLEST_FRAME = 0.6  # of the page's height, for the figures in it
_NAME_HEIGHT = 10
_ID_BUBBLE, _ID_COLUMN, _ID_ROW, _ID_CELL_HEIGHT = 4, 7.5, 5.4, 8
_LARGE_GRID_ZOOM, _LARGE_NOTE_HEIGHT = 1.25, 38

_Area = TypeVar("_Area", doc.Field, doc.Inset)


def joined(width: float, placed: Sequence[tuple[float, float, doc.Form]]) -> doc.Form:
    """One form from several, each with the x and y of its top left."""
    fields: list[doc.Field] = []
    labels: list[doc.Label] = []
    insets: list[doc.Inset] = []
    for x, y, form in placed:
        fields += [replace(field, x=field.x + x, y=field.y + y) for field in form.fields]
        labels += [replace(label, x=label.x + x, y=label.y + y) for label in form.labels]
        insets += [replace(inset, x=inset.x + x, y=inset.y + y) for inset in form.insets]
    height = max(y + form.height for _, y, form in placed)
    return doc.Form(width, height, tuple(fields), tuple(labels), tuple(insets))


def enlarged(form: doc.Form, zoom: float) -> doc.Form:
    """The form with every length multiplied by `zoom`, for large print."""
    if zoom == 1:
        return form
    fields = tuple(_enlarged(field, zoom) for field in form.fields)
    insets = tuple(_enlarged(inset, zoom) for inset in form.insets)
    labels = tuple(
        replace(label, x=zoom * label.x, y=zoom * label.y, width=zoom * label.width)
        for label in form.labels
    )
    return doc.Form(zoom * form.width, zoom * form.height, fields, labels, insets, form.grows)


def _enlarged(area: _Area, zoom: float) -> _Area:
    x, y, width, height = (zoom * length for length in (area.x, area.y, area.width, area.height))
    return replace(area, x=x, y=y, width=width, height=height)


def frame(item: str, width: float, height: float) -> doc.Form:
    return doc.Form(width, height, (doc.Field(item, 0, 0, width, height),))


def captioned(
    form: doc.Form, left: doc.Inlines, right: doc.Inlines = (), height: float = CAPTION_HEIGHT
) -> doc.Form:
    """The form under a line of words, which has `left` at its start and `right` at its end."""
    middle = 0.45 * height
    split = form.width
    labels = []
    if right:
        split *= line_width(left) / (line_width(left) + line_width(right))
        labels.append(doc.Label(right, split + 1, middle, form.width - split - 1, "right"))
    labels.append(doc.Label(left, 0, middle, split))
    caption = doc.Form(form.width, height, labels=tuple(labels))
    return joined(form.width, [(0, 0, caption), (0, height, form)])


def item_label(item: str, symbol: doc.Inlines = ()) -> doc.Inlines:
    """The item in bold, and then any symbol."""
    bold = doc.Styled("strong", (doc.Text(item),))
    return (bold, doc.Math(r"\quad"), *symbol) if symbol else (bold,)


def bubbles(item: str, count: int, width: float) -> doc.Form:
    """A bubble for each option, after its letter, in as many rows as `width` needs."""
    across = int(width // BUBBLE_PITCH)
    pitch = min(width / min(count, across), _WIDEST_BUBBLE_PITCH)
    fields, labels = [], []
    for index in range(count):
        row, place = divmod(index, across)
        x, middle = place * pitch, (row + 0.5) * _BUBBLE_ROW
        letter = option_letter(index)
        labels.append(doc.Label((doc.Text(letter),), x, middle, 3, "right"))
        fields.append(_bubble(item, letter, x + 3.8, middle, _BUBBLE))
    return doc.Form(width, ceil(count / across) * _BUBBLE_ROW, tuple(fields), tuple(labels))


def _bubble(item: str, option: str, x: float, middle: float, size: float) -> doc.Field:
    return doc.Field(item, x, middle - size / 2, size, size, option, "bubble")


def box_under_working(box: doc.AnswerBox, column: Column) -> doc.Form:
    """An answer's box at the right of the column, between its symbol and its unit."""
    return enlarged(_box_under_working(box, column.unzoomed()), column.zoom)


def _box_under_working(box: doc.AnswerBox, column: Column) -> doc.Form:
    width = min(_BOX_WIDTH, 0.46 * column.width)
    if box.wide or box.letters * BUBBLE_PITCH > width:
        width = min(_WIDE_BOX_WIDTH, 0.63 * column.width)
    if box.letters:
        inner = bubbles(box.item, box.letters, width)
    else:
        inner = frame(box.item, width, WIDE_BOX_HEIGHT + box.extra_mm if box.wide else BOX_HEIGHT)
    most = (column.width - inner.width) / 2
    least = min(_LEAST_UNIT_WIDTH, 0.12 * column.width)
    unit_width = min(max(line_width(box.unit) * column.em, least), most)
    x = column.width - unit_width - _BESIDE_A_BOX - inner.width
    middle = inner.height / 2
    labels = (
        doc.Label(item_label(box.item, box.symbol), 0, middle, x - _BESIDE_A_BOX, "right"),
        doc.Label(box.unit, column.width - unit_width, middle, unit_width),
    )
    words = doc.Form(column.width, inner.height, labels=labels)
    return joined(column.width, [(0, 0, words), (x, 0, inner)])


def drawing_frame(item: str, pictures: Sequence[doc.Picture], column: Column) -> doc.Form:
    """The frame of a part that is marked by hand, with its figures to draw on, at its smallest."""
    inside = column.within(column.width - 2 * _AROUND_A_FIGURE)
    sizes = [inside.fitted(picture) for picture in pictures]
    for_pictures = _TALLEST_FRAME * column.page_height - _AROUND_A_FIGURE * (len(sizes) + 1)
    scale = min(1, for_pictures / sum(height for _, height in sizes)) if sizes else 1
    insets, y = [], float(_AROUND_A_FIGURE)
    for picture, size in zip(pictures, sizes, strict=True):
        width, height = (scale * side for side in size)
        insets.append(doc.Inset(picture, (column.width - width) / 2, y, width, height))
        y += height + _AROUND_A_FIGURE
    height = ceil(y) if insets else _LEAST_FRAME
    return replace(frame(item, column.width, height), insets=tuple(insets), grows=True)


def room_in_frame(room: float, pictures: Sequence[doc.Picture]) -> float:
    """How much taller than its smallest a frame must be, to give a part this room."""
    return room if pictures else max(room - _LEAST_FRAME, _LEAST_GROWTH)


def printed_names(name: str, student: str, column: Column) -> doc.Form:
    """The name and id of the student whose paper this is."""
    width, id_line = column.width, _name_line(say("ID"), student)
    first = max(width - line_width(id_line) * column.em, width / 2)
    labels = (
        doc.Label(_name_line(say("Name"), name), 0, 4.5, first - GUTTER),
        doc.Label(id_line, first, 4.5, width - first, "right"),
    )
    return _in_names_band(doc.Form(width, 9, labels=labels))


def _name_line(key: str, value: str) -> doc.Inlines:
    return doc.Text(key), doc.Math(r"\quad"), doc.Styled("strong", (doc.Text(value),))


def blank_names(width: float) -> doc.Form:
    """Boxes for a student's name and id, side by side."""
    first = round(0.62 * width)
    name, student = _name_boxes(first - GUTTER, width - first)
    return _in_names_band(joined(width, [(0, 0, name), (first, 0, student)]))


def names_with_grid(digits: int, column: Column) -> doc.Form:
    """Boxes for a student's name and id, and beside or below them the grid for the id's digits."""
    grid, width = _id_grid(digits), column.width
    left = width if column.zoom > 1 else width - grid.width - 1.5 * GUTTER
    advice = say(
        "Copy the digits of your ID into the grid, starting at the left, and fill in the bubble"
        " under each. Skip any letters, and leave spare columns empty."
    )
    note = doc.Form(left, 0, labels=(doc.Label((doc.Text(advice),), 0, 0, left, "note"),))
    if column.zoom > 1:
        names = enlarged(blank_names(width / column.zoom), column.zoom)
        names = replace(names, fields=tuple(f for f in names.fields if f.item != NAMES_BAND))
        below = (0, names.height + _LARGE_NOTE_HEIGHT, enlarged(grid, _LARGE_GRID_ZOOM))
        return _in_names_band(joined(width, [(0, 0, names), (0, names.height + 3, note), below]))
    name, student = _name_boxes(left, left)
    step = name.height + 1.5
    placed = [(0, 0, name), (0, step, student), (0, 2 * step + 2, note)]
    return _in_names_band(joined(width, [*placed, (width - grid.width, 0, grid)]))


def _name_boxes(name_width: float, id_width: float) -> tuple[doc.Form, doc.Form]:
    return (
        captioned(frame(NAME_FIELD, name_width, _NAME_HEIGHT), (doc.Text(say("Name")),)),
        captioned(frame(ID_FIELD, id_width, _NAME_HEIGHT), (doc.Text(say("ID")),)),
    )


def _id_grid(digits: int) -> doc.Form:
    """A column for each digit: a cell to write it in, over a bubble for each of 0 to 9."""
    fields, labels = [], []
    for column in range(digits):
        x = column * _ID_COLUMN
        fields.append(doc.Field("", x, 0, _ID_COLUMN, _ID_CELL_HEIGHT))
        for digit in range(10):
            middle = _ID_CELL_HEIGHT + 1 + (digit + 0.5) * _ID_ROW
            labels.append(doc.Label((doc.Text(str(digit)),), x, middle, 2, "digit"))
            item = id_column_item(column + 1)
            fields.append(_bubble(item, str(digit), x + 2.5, middle, _ID_BUBBLE))
    height = _ID_CELL_HEIGHT + 1 + 10 * _ID_ROW
    return doc.Form(digits * _ID_COLUMN, height, tuple(fields), tuple(labels))


def _in_names_band(form: doc.Form) -> doc.Form:
    band = doc.Field(NAMES_BAND, 0, 0, form.width, form.height, shape="hidden")
    return replace(form, fields=(band, *form.fields))
