from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from examgen.kinds.lms_items import bounds
from examgen.lms.decimals import compact, margins, plain, whole_weights

KEYS = st.floats(1e-30, 1e30) | st.floats(-1e30, -1e-30)
SHARES = st.floats(1e-6, 0.5)


@given(KEYS, SHARES, SHARES)
def test_rounding_keeps_the_band_and_adds_next_to_nothing(key, below, above):
    low, high = key - abs(key) * below, key + abs(key) * above
    band = bounds(key, low, high)
    noise, slack = abs(key) * 1e-11, (high - low) * 3e-4
    assert band.low <= band.value <= band.high
    reach = [(float(value - margin), float(value + margin)) for value, margin in margins(band)]
    for least, most in ((float(band.low), float(band.high)), reach[-1]):
        assert low - slack <= least <= low + noise
        assert high - noise <= most <= high + slack
    assert reach[-1][0] <= reach[0][0] <= reach[0][1] <= reach[-1][1]
    assert abs(float(margins(band)[0][0]) - key) <= slack


@given(KEYS)
def test_both_spellings_are_exact(key):
    number = bounds(key, key, key).value
    assert Decimal(plain(number)) == Decimal(compact(number)) == number
    assert "e" not in plain(number).lower()


def test_floating_point_noise_does_not_show():
    band = bounds(0.1 + 0.2, 0.3 * 0.98, 0.3 * 1.02)
    assert [plain(x) for x in (band.value, band.low, band.high)] == ["0.3", "0.294", "0.306"]


@given(st.lists(st.floats(0.05, 50), min_size=1, max_size=8))
def test_weights_are_whole_and_in_proportion(points):
    weights = whole_weights(points)
    assert all(isinstance(weight, int) and weight > 0 for weight in weights)
    shares = [weight / sum(weights) for weight in weights]
    assert shares == pytest.approx([p / sum(points) for p in points], abs=5e-4)


def test_a_question_worth_nothing_still_has_weights():
    assert (whole_weights([0, 0]), whole_weights([0, 2])) == ([1, 1], [0, 2])
