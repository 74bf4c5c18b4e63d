import pytest

from examgen.core.tables.roster import Student
from examgen.marking.scan.id_matching import match_ids
from examgen.marking.scan.scanned import Area, Doubt, Reading

ROSTER = [
    Student("s0412-77B"),
    Student("1001"),
    Student("a55"),
    Student("b55"),
    Student("login", columns={"SIS User ID": "9003"}),
]


def matched(*texts, roster=ROSTER):
    """The id of the student on each copy. A grid whose text ends in ! is in doubt."""
    grids = {
        f"copy {n}": Reading(
            "id",
            "page",
            Area(0, 0, 1, 1),
            bool(text),
            text.rstrip("!"),
            doubts=(Doubt.FAINT,) if "!" in text else (),
        )
        for n, text in enumerate(texts)
    }
    matches = match_ids(grids, roster).values()
    assert all(bool(match.why) != bool(match.student) for match in matches)
    return [match.student and match.student.id for match in matches]


@pytest.mark.parametrize(
    ("text", "student"),
    [
        ("041277", "s0412-77B"),
        ("001001", "1001"),
        ("9003", "login"),
        ("1002", None),
        ("55", None),
        ("1001!", None),
        ("", None),
        ("000", None),
    ],
)
def test_only_one_clear_owner_is_matched(text, student):
    assert matched(text) == [student]


@pytest.mark.parametrize("roster", [ROSTER, []])
def test_an_id_on_two_copies_goes_to_neither(roster):
    assert matched("1001", "01001!", roster=roster) == [None, None]


def test_with_no_roster_an_id_stands_for_itself():
    assert matched("0077", roster=[]) == ["0077"]
