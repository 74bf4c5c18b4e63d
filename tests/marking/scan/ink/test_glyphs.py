from random import Random

import numpy as np
import pytest
from PIL import Image

from examgen.marking.scan.ink.glyphs import shape_doubts
from examgen.marking.scan.sample.pen import Pen


def doubts(written, read, *strokes):
    image = Image.new("L", (360, 72), 255)
    pen = Pen(image, 6, Random(1))
    pen.write(10, 3, written)
    for stroke in strokes:
        pen.line(stroke)
    ink = np.asarray(image) < 128
    return shape_doubts(ink, ink, read)


@pytest.mark.parametrize(
    ("written", "read", "expected"),
    [
        ("-47.05", "-47.05", []),
        ("4.25", "425", ["point"]),
        ("425", "4.25", ["point"]),
        ("4.25", "42.5", ["point"]),
        ("025", "025", ["point"]),
        ("4,250", "4.250", ["point"]),
        ("-4.2", "4.2", ["sign"]),
        ("4.2", "-4.2", ["sign"]),
        ("4225", "425", ["not plain"]),
    ],
)
def test_each_mark_must_be_in_the_reading(written, read, expected):
    assert doubts(written, read) == expected


def test_a_one_with_an_upstroke_is_not_sure_to_be_a_seven():
    assert doubts("2", "27", [(15, 6), (18, 3), (17.8, 8.5)]) == ["1 or 7"]
