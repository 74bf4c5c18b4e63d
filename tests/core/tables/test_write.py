import codecs
import csv
import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from examgen.core.tables.read import read_table
from examgen.core.tables.write import cell_text, csv_bytes, unguarded


@pytest.mark.parametrize(
    "text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1", "-608 Pa", "＝1", "'=1"]
)
def test_text_that_a_spreadsheet_would_run_is_guarded(text):
    assert cell_text(text) == "'" + text


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("-608", "-608"),
        ("-4.19e-3", "-4.19e-3"),
        (-608.0, "-608"),
        (0.1 + 0.2, "0.30000000000000004"),
        (np.float64(-1.5), "-1.5"),
        (10, "10"),
        (None, ""),
        ("'t Hooft", "'t Hooft"),
    ],
)
def test_numbers_and_plain_text_are_left_alone(cell, text):
    assert cell_text(cell) == text


def test_the_byte_order_mark_is_written_only_when_needed():
    plain = csv_bytes(["student", "name"], [["1", "Sample"]]).decode("utf-8")
    assert list(csv.DictReader(io.StringIO(plain))) == [{"student": "1", "name": "Sample"}]
    assert csv_bytes(["name"], [["Étudiant"]]).startswith(codecs.BOM_UTF8)


@given(st.text("'=-+@ \t1a"))
def test_the_guard_is_undone_exactly(text):
    assert unguarded(cell_text(text)) == text


@given(st.lists(st.text("'=-+@,;\"\n 1aé学").map(str.strip), min_size=3, max_size=3))
def test_a_written_file_reads_back(tmp_path_factory, cells):
    path = tmp_path_factory.getbasetemp() / "round_trip.csv"
    path.write_bytes(csv_bytes(["id", "a", "b", "c"], [["1", *cells]]))
    table = read_table(path, lambda row: int("id" in row), "")
    assert table.rows == ((2, ["1", *cells]),)
