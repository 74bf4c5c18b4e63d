import random

import pytest

from examgen.marking.submissions import collating
from examgen.marking.submissions.entries import Entry
from examgen.marking.submissions.identifying import group_by_student
from examgen.marking.submissions.item_names import Items
from examgen.runs.store import load_run
from tests.marking.instructor import ROSTER, Instructor


@pytest.mark.parametrize("options", [{"roster": ROSTER}, {"roster": None, "versions": 3}])
def test_the_short_cut_for_a_plain_row_collates_as_the_long_way_does(
    tmp_path, monkeypatch, options
):
    run, chance = load_run(Instructor(tmp_path, **options).run), random.Random(1)
    codes = [version.code for version in run.versions]

    def entry(line):
        references = chance.sample(["1a", "1b", "1c", "2a", "2"], chance.randrange(4))
        return Entry(
            "answers.csv",
            line,
            [chance.choice(["1001", "1002", "1003", "77", "78"])],
            "",
            chance.choice([*codes, *codes, codes[0].lower(), "", "x"]),
            "",
            {reference: chance.choice(["24", "5", "absent"]) for reference in references},
            {reference: "Doubtful." for reference in references if chance.random() < 0.1},
            doubt=chance.choice(["", "", "", "Shifted."]),
            writes_commas=chance.random() < 0.5,
            unformatted=[reference for reference in references if chance.random() < 0.1],
            is_settled=chance.random() < 0.2,
        )

    def collated(entries):
        sound, notes = Entry("answers.csv", 1, ["9"], "", codes[0], "", {"1a": "1"}), []
        students = group_by_student([sound, *entries], run, [], [])
        return collating.collate(students, [], run, Items(run), notes), notes

    files = [[entry(line) for line in range(2, 6)] for _ in range(300)]
    quick = list(map(collated, files))
    monkeypatch.setattr(collating._Collator, "plain_submission", lambda *_: None)
    assert quick == list(map(collated, files))
