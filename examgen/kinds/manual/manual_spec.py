"""The keys that a part that is marked by hand has in a question file."""

from typing import Literal

from examgen.questions.reading.schema import PartSpec, Plain


class ManualSpec(PartSpec):
    upload: bool = False
    """The answer is a file that the student hands in."""
    draw_on: Plain[Literal["grid", "figure"]] | None = None
    """What a sketch is drawn on: squared paper, or the part's figure (or else the problem's)."""
