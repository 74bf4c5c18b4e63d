"""What an export must pay for some answers, worked out from a run's keys and not from lms/."""

import re

from examgen.kinds.numeric.number_part import NumberPart
from examgen.questions.version import Key
from tests.lms.quiz import text_of

OUTSIDE = 0.002  # of the band's width


def scale_named(html):
    """The factor that the question tells the student to multiply by."""
    said = re.search(r"multiply your result.*? by (.*?)\), as a number", text_of(html))
    if not said:
        return 1
    digits = re.sub(r"\D", "", said[1])
    return 1000 if digits == "1000" else 10 ** int(digits.removeprefix("10"))


def as_boxes(key):
    """A key for each box of an LMS, where a phasor or a matrix is several numbers."""
    if key.part.kind not in ("complex", "matrix"):
        return [key]
    bands = key.bands
    if key.part.kind == "complex":
        bands = bands[2:] if key.part.notation == "polar" else bands[:2]
    part, points = key.part, key.points / len(bands)
    return [
        Key(key.item, NumberPart(f"{part.label}{n}", part.ask, points, part.place), points, band)
        for n, band in enumerate(bands, 1)
    ]


def number_credit(key, number):
    if key.band.low <= number <= key.band.high:
        return 1
    made = zip(key.part.mistakes, key.mistakes, strict=True)
    return next((m.credit for m, band in made if band and band.low <= number <= band.high), 0)


def probes(key, *, coarse=False):
    """Pairs of a response and its share of the points. `coarse` allows for four decimals."""
    if key.part.takes_number:
        band = key.band
        step = (band.high - band.low) * (0.06 if coarse else OUTSIDE)
        numbers = [band.value, band.low + step * coarse, band.high - step * coarse]
        numbers += [band.low - (step or 1), band.high + (step or 1)]
        numbers += [mistake.value for mistake in key.mistakes if mistake]
        return [(number, number_credit(key, number)) for number in numbers]
    if key.part.kind == "text":
        return [*((text.upper(), 1) for text in key.accepted), ("no idea", 0)]
    if key.part.kind != "choice":
        return []
    if key.part.multiple:
        everything = set(range(len(key.options)))
        wrong = everything - set(key.chosen)
        return [(set(key.chosen), 1), *([(wrong, 0), (everything, None)] if wrong else [])]
    if key.band:
        return [({n}, number_credit(key, float(o.digits))) for n, o in enumerate(key.options)]
    return [({n}, float(n in key.chosen)) for n in range(len(key.options))]
