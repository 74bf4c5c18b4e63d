import re
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from examgen.marking.feedback.file_names import file_names


@pytest.mark.parametrize("id_", ["s1", "007", "a.b@example.edu", "李四", "Ünal-2"])
def test_an_ordinary_id_is_its_own_name(id_):
    assert file_names([id_]) == [f"{id_}.pdf"]


def test_ids_that_a_file_system_would_confuse_stay_apart():
    ids = ["ab", "AB", "é", "e\u0301", "a/b", "a\\b", "a_b", "x" * 300, "x" * 301]
    names = {unicodedata.normalize("NFD", name).casefold() for name in file_names(ids)}
    assert len(names) == len(ids)


@given(st.text() | st.sampled_from(["..", "NUL", "com1.txt", "C:x", "a.", "-rf", "\ud800"]))
def test_any_id_gives_a_name_that_every_system_takes(id_):
    (name,) = file_names([id_])
    assert not re.search(r'[\0-\x1f<>:"/\\|?*]|^[.-]', name)
    assert name.partition(".")[0].upper() not in {"CON", "PRN", "AUX", "NUL", "COM1", "LPT1"}
    assert len(name.encode()) < 128
