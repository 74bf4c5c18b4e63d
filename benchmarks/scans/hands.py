"""Real handwriting to write on pages with. The data is not part of the project.

CROHME (Mouchère, Viard-Gaudin, Zanibbi, Garain and others; for non-commercial use) has pen
strokes of written mathematics, labelled by its makers symbol by symbol. MNIST (LeCun, Cortes and
Burges, from NIST's forms) has scanned digits. Each is split in two halves that share no writer
(CROHME) or sample (MNIST): one to set thresholds on, and one to report on.
"""

import re
import zlib
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from random import Random

import numpy as np
from lxml import etree
from PIL import Image, ImageDraw

DIGITS = "0123456789"
_CROHME_SETS = ("TrainINKML", "TestEM2014GT", "TEST2016_INKML_GT")
_FINE = 96  # pixels in the height of a digit, while it is drawn


@dataclass(frozen=True)
class Symbol:
    label: str
    strokes: list[np.ndarray]  # points, in heights of the writer's digits

    @property
    def points(self) -> np.ndarray:
        return np.vstack(self.strokes)


@dataclass(frozen=True)
class Crohme:
    writers: list[dict[str, list[Symbol]]]  # those who wrote all ten digits
    signs: dict[str, list[Symbol]]  # points and minus signs, for writers who wrote none
    numbers: list[list[Symbol]]  # whole decimals, as they were written

    def hand(self, chance: Random, nib: float) -> "StrokeHand":
        return StrokeHand(self.signs | chance.choice(self.writers), nib)


@dataclass(frozen=True)
class StrokeHand:
    """One writer's own symbols, set side by side with uneven gaps that may close up."""

    symbols: dict[str, list[Symbol]]
    nib: float  # in heights of a digit

    def ink(self, text: str, chance: Random) -> Image.Image:
        strokes, x = [], 0.0
        for character in text:
            symbol = chance.choice(self.symbols[character])
            (left, top), (right, bottom) = symbol.points.min(axis=0), symbol.points.max(axis=0)
            middle = 0.92 if character == "." else 0.5
            y = middle - (top + bottom) / 2 + chance.gauss(0, 0.05)
            strokes += [stroke + np.array([x - left, y]) for stroke in symbol.strokes]
            x += right - left + self.nib + max(chance.gauss(0.2, 0.1), -0.03)
        return drawn(strokes, self.nib)


@dataclass(frozen=True)
class Mnist:
    """Digits of many writers in one number. The set has no points or signs, so those are drawn."""

    digits: dict[str, list[Image.Image]]

    def hand(self, chance: Random, nib: float) -> "Mnist":
        return self

    def ink(self, text: str, chance: Random) -> Image.Image:
        line = Image.new("L", (2 * _FINE * len(text), round(1.3 * _FINE)))
        x = 0
        for character in text:
            if character in DIGITS:
                glyph, middle = chance.choice(self.digits[character]), 0.62
            else:
                length, middle = (0.04, 1.05) if character == "." else (0.45, 0.62)
                glyph = drawn([np.array([[0, 0], [length, chance.gauss(0, 0.02)]])], 0.12)
            top = round((middle + chance.gauss(0, 0.04)) * _FINE - glyph.height / 2)
            line.paste(255, (x, top), glyph)
            x += glyph.width + round(max(chance.gauss(0.2, 0.1), -0.03) * _FINE)
        return line.crop(line.getbbox())


def drawn(strokes: list[np.ndarray], nib: float) -> Image.Image:
    """Strokes as white on black, cropped, with a digit `_FINE` pixels high."""
    corner = np.vstack(strokes).min(axis=0) - nib
    size = (np.vstack(strokes).max(axis=0) + nib - corner) * _FINE
    image = Image.new("L", tuple(size.astype(int) + 1))
    draw, radius = ImageDraw.Draw(image), nib * _FINE / 2
    for stroke in strokes:
        points = ((stroke - corner) * _FINE).tolist()
        draw.line([tuple(point) for point in points], 255, round(2 * radius))
        for x, y in points:
            draw.ellipse((x - radius, y - radius, x + radius, y + radius), 255)
    return image.crop(image.getbbox())


def scaled(ink: Image.Image, digit_pixels: float) -> Image.Image:
    """Ink at the size at which a digit is this high."""
    size = (max(1, round(length * digit_pixels / _FINE)) for length in ink.size)
    return ink.resize(tuple(size), Image.Resampling.BOX)


def load_mnist(file: Path, *, for_tuning: bool) -> Mnist:
    """From a CSV file of 784 pixels and then the label, which may be gzipped."""
    digits = defaultdict(list)
    for row in np.loadtxt(file, np.uint8, delimiter=",")[int(for_tuning) :: 2]:
        image = Image.fromarray(row[:-1].reshape(28, 28))
        large = image.resize((28 * _FINE // 20,) * 2, Image.Resampling.BICUBIC)
        sharp = large.point(lambda value: 255 * (value > 127))
        digits[str(row[-1])].append(sharp.crop(sharp.getbbox()))
    return Mnist(digits)


def load_crohme(folder: Path, *, for_tuning: bool) -> Crohme:
    """From the folder that holds TrainINKML and the test sets of 2014 and 2016."""
    writers, signs, numbers = defaultdict(lambda: defaultdict(list)), defaultdict(list), []
    for file in sorted(file for name in _CROHME_SETS for file in (folder / name).rglob("*.inkml")):
        content = file.read_bytes()
        named = re.search(rb'type="writer">([^<]+)', content)
        writer = named[1] if named else file.stem.rpartition("-")[0].encode()
        if zlib.crc32(writer) % 2 != for_tuning:
            continue
        symbols = _symbols(content)
        numbers += _decimals(symbols)
        for symbol in filter(_is_full_size, symbols):
            writers[writer][symbol.label].append(symbol)
            if symbol.label in ".-":
                signs[symbol.label].append(symbol)
    whole = [dict(own) for own in writers.values() if set(DIGITS) <= set(own)]
    return Crohme(whole, dict(signs), numbers)


def _symbols(content: bytes) -> list[Symbol]:
    """An expression's symbols in the order of writing, or none if it has no digit to scale by."""
    root = etree.fromstring(content, etree.XMLParser(recover=True)) if content else None
    if root is None:
        return []
    traces = {trace.get("id"): trace.text for trace in root.iter("{*}trace")}
    found = []
    for group in root.iter("{*}traceGroup"):
        ids = [view.get("traceDataRef") for view in group.findall("{*}traceView")]
        if ids and all(traces.get(id_) for id_ in ids):
            label = (group.findtext("{*}annotation") or "").strip()
            found.append((int(ids[0]), label, [traces[id_] for id_ in ids]))
    symbols = [
        Symbol(label, [_stroke(text) for text in texts] if label in (*DIGITS, ".", "-") else [])
        for _, label, texts in sorted(found)
    ]
    heights = [np.ptp(s.points[:, 1]) for s in symbols if s.strokes and s.label in DIGITS]
    if not heights or not (height := np.percentile(heights, 75)):
        return []
    return [Symbol(s.label, [stroke / height for stroke in s.strokes]) for s in symbols]


def _stroke(text: str) -> np.ndarray:
    return np.array([point.split()[:2] for point in text.strip(" \n,").split(",")], float)


def _is_full_size(symbol: Symbol) -> bool:
    """Leave out exponents and indices, fraction bars, and all but the symbols of a number."""
    if not symbol.strokes:
        return False
    width, height = np.ptp(symbol.points, axis=0)
    if symbol.label in DIGITS:
        return 0.75 < height < 1.25
    return 0.25 < width < 1 and height < 0.3 if symbol.label == "-" else max(width, height) < 0.4


def _decimals(symbols: list[Symbol]) -> list[list[Symbol]]:
    """The runs of symbols that spell a decimal and stand on one line, from left to right."""
    spelt = "".join(symbol.label if symbol.strokes else " " for symbol in symbols)
    runs = [symbols[slice(*found.span())] for found in re.finditer(r"\d+\.\d+", spelt)]
    return [run for run in runs if len(run) < 8 and _is_one_line(run)]


def _is_one_line(run: list[Symbol]) -> bool:
    middles = np.array([symbol.points.mean(axis=0) for symbol in run])
    steps = np.diff(middles[:, 0])
    levels = middles[[symbol.label != "." for symbol in run], 1]
    return bool((steps > 0).all() and (steps < 2.5).all() and np.ptp(levels) < 0.45)
