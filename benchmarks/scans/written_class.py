"""A simulated class that writes on its papers, rightly, wrongly and messily."""

import math
import re
from dataclasses import dataclass
from pathlib import Path
from random import Random

import numpy as np
from PIL import Image

from benchmarks.scans.devices import PIXELS_PER_MM
from benchmarks.scans.hands import DIGITS, Crohme, Mnist, drawn, scaled
from examgen.documents.page_marks import Box
from examgen.marking.scan.blank_pages import blank_page
from examgen.marking.scan.sample.pen import Pen
from examgen.marking.scan.sample.sample_scans import is_chosen
from examgen.questions.version import Band, Key
from examgen.runs.page_layout import PrintedPaper

# How often each thing happens. Every wrong number is one slip away from a right one.
NUMBERS = {"right": 50, "near miss": 35, "blank": 5, "crossed out": 4, "erased": 3, "outside": 3}
SLIPS_IN_IDS = 0.03
BUBBLES = {"filled": 70, "blank": 6, "cancelled": 6, "erased": 6, "ticked": 6, "ringed": 6}


@dataclass(frozen=True)
class Answer:
    """What a student did in one box."""

    kind: str
    text: str = ""


class Writer:
    """One student with one pen."""

    def __init__(self, source: Crohme | Mnist, student_id: str, chance: Random) -> None:
        self.answers: dict[str, Answer] = {}
        self._id, self._chance = student_id, chance
        self._digit_mm = chance.uniform(3.5, 6.5)
        self._nib = chance.uniform(0.3, 0.6) / self._digit_mm
        self._hand = source.hand(chance, self._nib)
        self._shade = chance.randint(20, 125)  # from black ink to pencil

    def page(
        self, run: Path, paper: PrintedPaper, number: int, keys: dict[str, Key]
    ) -> Image.Image:
        """A page with its boxes filled in, and working wherever there is room above them."""
        image = blank_page(run, paper.name, number, PIXELS_PER_MM)
        boxes = paper.boxes_on(number)
        self._sign(image, boxes)
        for item in dict.fromkeys(box.item for box in boxes if box.is_answer):
            own, key = [box for box in boxes if box.item == item], keys[item]
            if own[0].option:
                self.answers[item] = self._choose(image, own)
            elif key.band:
                self._work_above(image, own[0])
                self.answers[item] = self._number(image, own[0], key.band)
        return image

    def _sign(self, image: Image.Image, boxes: list[Box]) -> None:
        """Write the id, and fill it in on the grid, now and then with a slip in its last digit."""
        bubbled = self._id
        if self._chance.random() < SLIPS_IN_IDS:
            bubbled = self._id[:-1] + self._chance.choice(DIGITS)
        for box in boxes:
            if box.item == "id":
                self._put(image, self._hand.ink(self._id, self._chance), box, self._shade)
            elif box.id_column and is_chosen(box, {"id": bubbled}):
                self._pen(image).fill(box)

    def _work_above(self, image: Image.Image, box: Box) -> None:
        for top in (box.y - 12, box.y - 22):
            line = Box(box.page, box.item, "", 25, top, 150, 9)
            pixels = [length * PIXELS_PER_MM for length in (25, top, 175, top + 9)]
            if image.crop(pixels).getextrema()[0] == 255:
                working = "-".join(f"{self._chance.uniform(0, 99):.2f}" for _ in range(3))
                self._put(image, self._hand.ink(working, self._chance), line, self._shade)

    def _number(self, image: Image.Image, box: Box, band: Band) -> Answer:
        [kind] = self._chance.choices(list(NUMBERS), list(NUMBERS.values()))
        text = _right(band, self._chance)
        if kind == "blank":
            return Answer(kind)
        if kind == "near miss":
            text = _near_miss(text, band, self._chance)
        ink = self._hand.ink(text, self._chance)
        shade = self._chance.randint(200, 228) if kind == "erased" else self._shade
        if kind == "outside":
            box = Box(box.page, box.item, "", box.x + 8, box.y - 7.5, box.width - 8, 7)
        place = self._put(image, ink, box, shade)
        if kind == "crossed out":
            self._cross_out(image, *place)
        return Answer(kind, text)

    def _put(
        self, image: Image.Image, ink: Image.Image, box: Box, shade: int
    ) -> tuple[float, float, float, float]:
        """Lay ink anywhere in a box, where it may touch the frame, and return its bounds in mm."""
        ink = scaled(ink, self._digit_mm * PIXELS_PER_MM)
        ink.thumbnail(((box.width - 3) * PIXELS_PER_MM, (box.height - 1) * PIXELS_PER_MM))
        width, height = (pixels / PIXELS_PER_MM for pixels in ink.size)
        x = box.x + self._chance.triangular(0.5, box.width - width - 0.5, 1.5)
        y = box.y + self._chance.triangular(0, box.height - height)
        image.paste(shade, (round(x * PIXELS_PER_MM), round(y * PIXELS_PER_MM)), ink)
        return x, y, x + width, y + height

    def _cross_out(
        self, image: Image.Image, left: float, top: float, right: float, bottom: float
    ) -> None:
        left, right = left - self._chance.uniform(0, 2), right + self._chance.uniform(0, 2)

        def level() -> float:
            return top + (bottom - top) * self._chance.uniform(0.3, 0.7)

        zigzag = [(x, (top, bottom)[n % 2]) for n, x in enumerate(np.linspace(left, right, 9))]
        slash, back = [(left, bottom), (right, top)], [(left, top), (right, bottom)]
        line = [(left, level()), ((left + right) / 2, level()), (right, level())]
        for stroke in self._chance.choice([[line], [slash], [slash, back], [zigzag]]):
            self._pen(image).line(stroke, self._chance.uniform(0.25, 0.5))

    def _choose(self, image: Image.Image, bubbles: list[Box]) -> Answer:
        [kind] = self._chance.choices(list(BUBBLES), list(BUBBLES.values()))
        bubble, pen = self._chance.choice(bubbles), self._pen(image)
        radius = bubble.width / 2
        x, y = bubble.x + radius, bubble.y + radius
        if kind in ("filled", "cancelled"):
            pen.fill(bubble)
        if kind == "cancelled":
            reach = self._chance.uniform(3, 4.5)
            pen.line([(x - reach, y - reach), (x + reach, y + reach)])
            pen.line([(x - reach, y + reach), (x + reach, y - reach)])
        elif kind == "erased":
            Pen(image, PIXELS_PER_MM, self._chance, self._chance.randint(175, 228)).fill(bubble)
        elif kind == "ticked":
            pen.line([(x - 1.5, y), (x - 0.3, y + 1.3), (x + 3, y - 3)])
        elif kind == "ringed":
            angles = np.linspace(0, 2 * math.pi, 30)
            pen.line([(x - 1 + 5 * math.cos(a), y + 3.8 * math.sin(a)) for a in angles])
        return Answer(f"bubble {kind}", "" if kind == "blank" else bubble.option)

    def _pen(self, image: Image.Image) -> Pen:
        return Pen(image, PIXELS_PER_MM, self._chance, self._shade)


class Copyist(Writer):
    """Writes whole decimals just as someone once wrote them, whatever the key."""

    def __init__(self, source: Crohme, student_id: str, chance: Random) -> None:
        super().__init__(source, student_id, chance)
        self._numbers = source.numbers

    def _number(self, image: Image.Image, box: Box, band: Band) -> Answer:
        symbols = self._chance.choice(self._numbers)
        strokes = [stroke for symbol in symbols for stroke in symbol.strokes]
        self._put(image, drawn(strokes, self._nib), box, self._shade)
        return Answer("as written", "".join(symbol.label for symbol in symbols))


def _right(band: Band, chance: Random) -> str:
    """The key as a plain decimal, to three or four figures."""
    for figures in (chance.choice([3, 3, 4]), 4, 8):
        text = np.format_float_positional(band.value, figures, fractional=False, trim="-")
        if band.holds(float(text)):
            break
    return text


def _near_miss(right: str, band: Band, chance: Random) -> str:
    """A number outside the band that differs by one digit, a point or a sign."""
    while True:
        at, digit = chance.randrange(len(right)), chance.choice(DIGITS)
        bare = right.replace(".", "")
        slips = {
            right[:at] + digit + right[at + 1 :]: 6,
            right[:at] + digit + right[at:]: 1,
            right[:at] + right[at + 1 :]: 1,
            bare[:at] + "." + bare[at:]: 1,
            right[1:] if right[0] == "-" else f"-{right}": 0.5,
        }
        [text] = chance.choices(list(slips), list(slips.values()))
        if re.fullmatch(r"-?\d+(\.\d+)?", text) and not band.holds(float(text)):
            return text
