"""Asks Typst for the sizes of things, in a short run before the one that sets the pages.

Measuring while the pages are set would make Typst lay the whole batch out twice. Here a thing is
measured with its digits all made 0, which have one width, so that most versions share a size.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from examgen.papers.typeset.blame import Passage
from examgen.papers.typeset.measure import Column

_MOST_REMEMBERED = 5000
_STRING = r'"(?:\\.|[^"\\])*"'
_IN_CODE = re.compile(rf"{_STRING}|\bc\d+\b|sizes\.at\(\d+\)")
_NUMBER_IN_MATH = re.compile(r"\\u\{\w+\}|[\d.]+(?:em|pt|mm|%)|(\d+)")
_IMAGE_SIZE = re.compile(r'(width:[\d.]+mm,height:[\d.]+mm),fit:"contain"\)$')
_ZEROS = str.maketrans("123456789", "0" * 9)

_known: dict[tuple[str, bool], float] = {}


@dataclass
class Gauges:
    """The sizes that a batch needs. Its source refers to them as entries of the array `sizes`."""

    definitions: Mapping[str, str]  # the source of each of the batch's variables
    _indexes: dict[str, int] = field(default_factory=dict)
    _blamed: list[Passage] = field(default_factory=list)
    _stand_ins: dict[str, str] = field(default_factory=dict)

    def height(self, source: str, column: Column) -> str:
        """An expression for the height of this content in the column."""
        body = self._stand_in(source)
        return self._entry(f"height-of({body},{column.em:.4f}mm,{column.width:.2f}mm)")

    def width(self, source: str, column: Column) -> str:
        """An expression for the width of this content on one line."""
        return self._entry(f"width-of({self._stand_in(source)},{column.em:.4f}mm)")

    def blame(self, passage: Passage) -> None:
        """Name the passage that answers for the sizes asked for since the last call."""
        self._blamed += [passage] * (len(self._indexes) - len(self._blamed))

    def definition(self, measure: Callable[[Sequence[Passage]], list[float]], system: bool) -> str:
        """The source that defines `sizes`. `measure` gives those that are not yet known, in pt."""
        sizes = {gauge: _known.get((gauge, system)) for gauge in self._indexes}
        new = {
            gauge: Passage(f"#{gauge}", passage.subject, passage.place)
            for gauge, passage in zip(self._indexes, self._blamed, strict=True)
            if sizes[gauge] is None
        }
        measured = dict(zip(new, measure(list(new.values())), strict=True)) if new else {}
        if len(_known) > _MOST_REMEMBERED:
            _known.clear()
        _known.update({(gauge, system): size for gauge, size in measured.items()})
        entries = "".join(f"{size:.3f}pt," for size in (sizes | measured).values())
        return f"#let sizes=({entries})"

    def _entry(self, gauge: str) -> str:
        return f"sizes.at({self._indexes.setdefault(gauge, len(self._indexes))})"

    def _stand_in(self, source: str) -> str:
        """Content of the same size that needs no variable and no file, and whose digits are 0."""
        if source.startswith(("$", "shown($")):
            return _NUMBER_IN_MATH.sub(lambda n: n[0].translate(_ZEROS) if n[1] else n[0], source)
        if source.startswith("image(") and (size := _IMAGE_SIZE.search(source)):
            return f"block({size[1]})"
        return _IN_CODE.sub(self._stand_in_for, source)

    def _stand_in_for(self, found: re.Match[str]) -> str:
        token = found[0]
        if token.startswith('"'):
            return token.translate(_ZEROS)
        if token.startswith("sizes"):
            return "0pt"
        if token not in self._stand_ins:
            self._stand_ins[token] = self._stand_in(self.definitions[token])
        return self._stand_ins[token]
