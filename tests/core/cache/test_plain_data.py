"""Values come back from the cache exactly as they went in, or are not kept."""

import json
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from examgen.core.cache.keeping import kept
from examgen.core.cache.plain_data import NotPlainError, from_plain, to_plain
from examgen.core.errors import Faults, Place
from examgen.maths.expressions.parser import parse
from examgen.maths.units.sizes import Size
from examgen.maths.units.words import Stretch
from examgen.questions.question import Step

VALUES = [
    None,
    ((1,), (1.0,), (True,), (0.0,), (-0.0,), 0.1 + 0.2, float("inf"), float("nan"), 10**40),
    [[0], (), [], {}, "é\ud800\0", b"\0\xff", 1 - 2j],
    {"b": Decimal("0.60"), ("a", 1): Fraction(-1, 3), None: Decimal("0.6")},
    frozenset({1, 2}),
    (Stretch.RARE, Size(1.0, 273.15, {"K": Fraction(1)})),
    parse("sqrt(2*9.81 [m/s^2]*h)", ["h"]),
]


@pytest.mark.parametrize("value", VALUES)
def test_a_value_comes_back_with_its_types_and_its_order(value):
    assert repr(from_plain(to_plain(value))) == repr(value)


def test_records_that_are_told_apart_by_identity_stay_so():
    one, other = Step(Place("q.yaml")), Step(Place("q.yaml"))
    first, second, third = from_plain(to_plain((one, other, one)))
    assert first is third
    assert first is not second


def test_equal_values_make_one_key_however_they_were_built():
    place = Place("q.yaml", 3)
    assert to_plain((place, place)) == to_plain((place, Place("q.yaml", 3)))


@pytest.mark.parametrize("value", [np.zeros(2), np.float64(1), print, Faults(), {1}])
def test_anything_else_is_refused(value):
    with pytest.raises(NotPlainError):
        to_plain([value])


@pytest.mark.parametrize(
    "name", ["pathlib:Path", "examgen.core.cache.cache_files:Path", "examgen.core.errors:located"]
)
def test_data_can_name_only_a_record(name):
    with pytest.raises(NotPlainError):
        from_plain(json.dumps([[name, "x"]]).encode())


def test_a_kept_function_runs_once_for_each_argument(tmp_path, monkeypatch):
    monkeypatch.setenv("EXAMGEN_CACHE", str(tmp_path))
    calls = []

    @kept
    def listed(value, *, as_array=False):
        calls.append(value)
        return np.array([value]) if as_array else [value]

    assert repr([listed(1), listed(1.0), listed(1)]) == "[[1], [1.0], [1]]"
    assert [listed(2, as_array=True)[0], listed(2, as_array=True)[0]] == [2, 2]
    assert calls == [1, 1.0, 2, 2]
