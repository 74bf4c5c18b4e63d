from decimal import Decimal

import pytest

from examgen.documents.blocks import Math, Text
from examgen.lms.neutral import Variant
from examgen.lms.scaling import scaled
from tests.lms import samples


def answers(*keys, unit, tolerance=0.02):
    numbers = (
        samples.numeric(k, k - abs(k) * tolerance, k + abs(k) * tolerance, unit) for k in keys
    )
    variants = (Variant(n, (), samples.lone(answer).parts) for n, answer in enumerate(numbers, 1))
    bank = scaled(samples.bank_of(samples.problem("1", "Small", variants)))
    return [answer for _, answer in bank.answers()]


@pytest.mark.parametrize(
    ("key", "unit", "asked", "shown"),
    [
        (2.5, "m", "2.5", (Text("m"),)),
        (0.00419, "m^3/s", "4.19", (Text("L/s"),)),
        (-0.012, "m", "-12", (Text("mm"),)),
        (3.3e-6, "F", "3.3", (Text("µF"),)),
        (0.002, "kg", "2", (Text("g"),)),
        (0.021, "", "21", (Text("units of "), Math("10^{-3}"))),
        (0.02, "ft", "20", (Text("units of "), Math("10^{-3}"), Text(" "), Text("ft"))),
    ],
)
def test_the_unit_and_the_key_change_together(key, unit, asked, shown):
    (answer,) = answers(key, unit=unit)
    assert (answer.key.value, answer.unit) == (Decimal(asked), shown)


def test_all_variants_ask_in_the_unit_that_the_smallest_needs():
    assert [answer.key.value for answer in answers(0.5, 0.004, unit="m")] == [500, 4]


def test_an_exact_key_keeps_its_last_digit():
    assert answers(0.1234, unit="m", tolerance=0)[0].key.value == Decimal("0.1234")
    assert answers(0.12345, unit="m", tolerance=0)[0].key.value == Decimal("123.45")
