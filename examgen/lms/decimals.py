"""Keys, ranges and points as the decimals that an LMS reads."""

from collections.abc import Sequence
from decimal import Decimal

from examgen.kinds.lms_items import WIDTH_FIGURES, Bounds


def plain(number: Decimal) -> str:
    """Write a number with no exponent, which not every importer is known to read.

    >>> plain(Decimal("-4.190E-5")), plain(Decimal("1.2E+3")), plain(Decimal("-0.00"))
    ('-0.0000419', '1200', '0')
    """
    return format(number.normalize(), "f") if number else "0"


def compact(number: Decimal) -> str:
    """Write a number with an exponent only where the zeros would be hard to count.

    >>> compact(Decimal("1.60E-19")), compact(Decimal("0.00419"))
    ('1.6e-19', '0.00419')
    """
    if not number or -6 <= number.adjusted() <= 11:
        return plain(number)
    return format(number.normalize(), "e").replace("e+", "e")


def short(number: float, places: int = 7) -> str:
    """Write points or a percentage, with no trailing zeros.

    >>> short(2.0), short(100 / 3, 5)
    ('2', '33.33333')
    """
    return plain(Decimal(f"{number:.{places}f}"))


def margins(band: Bounds) -> list[tuple[Decimal, Decimal]]:
    """The range as values with symmetric margins, which is all that Moodle can hold.

    Moodle shows the first as the right answer, so an uneven range takes two: the key with the
    margin that fits, then the middle with the whole range.

    >>> [tuple(map(str, m)) for m in margins(Bounds(Decimal(10), Decimal(9), Decimal(15)))]
    [('10', '1'), ('12', '3')]
    """
    below, above = band.value - band.low, band.high - band.value
    if abs(above - below) <= (above + below).scaleb(-WIDTH_FIGURES) * 2:
        return [(band.value, max(below, above))]
    return [(band.value, min(below, above)), middle(band)]


def middle(band: Bounds) -> tuple[Decimal, Decimal]:
    """The range as its middle and half its width."""
    return (band.low + band.high) / 2, (band.high - band.low) / 2


def whole_weights(points: Sequence[float]) -> list[int]:
    """Whole numbers in the same proportion, and the points themselves where they are whole.

    >>> whole_weights([2, 4]), whole_weights([1.5, 2.5]), whole_weights([90 / 7, 225 / 7])
    ([2, 4], [3, 5], [2, 5])
    """
    total = sum(points)
    if not total:  # with no weight at all, Moodle calls a right answer wrong
        return [1] * len(points)
    if all(abs(p - round(p)) < 1e-9 for p in points):
        return [round(p) for p in points]
    for whole in range(1, 1001):
        shares = [whole * p / total for p in points]
        if all(abs(share - round(share)) < 1e-6 for share in shares):
            return [round(share) for share in shares]
    return [max(1, round(10_000 * p / total)) if p else 0 for p in points]
