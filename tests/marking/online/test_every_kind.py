"""Each kind of answer comes back from an LMS, in whatever form it was exported."""

import pytest

import examgen
from examgen.authoring.loading.exam_reader import load_exam
from examgen.kinds.lms_items import Choice, Numeric, Words
from examgen.lms.bank import bank_of
from examgen.lms.scaling import scaled
from examgen.papers.typeset.html import html_inlines
from tests.courses import rows
from tests.kinds.test_contract import SAMPLES, Sample
from tests.marking.online.sites import Shown, write_table

HEADER = ["Username", "Question ID", "Question", "Answer", "Possible Points", "Auto Score"]


def entered(answer, written, *, is_right):
    """What a student enters for the key that the LMS holds, or against it, with decimal commas."""
    match answer:
        case Numeric(key=key):
            return f"{key.value if is_right else 7 * key.value + 11:f}".replace(".", ",")
        case Choice(options=options):
            picked = [option for option in options if option.right == is_right]
            texts = [Shown(html_inlines(option.content)).text for option in picked]
            return ",".join(texts if is_right else texts[:1])
        case Words(accepted=accepted) if is_right:
            return accepted[0]
    return written


@pytest.mark.parametrize("case", SAMPLES)
def test_the_exported_key_is_right_and_another_answer_is_not(tmp_path, case):
    sample = Sample(tmp_path, *case)
    run = examgen.export(sample.path, to="blackboard", variants=1, seed=1, out=tmp_path).run
    code = rows(run / "key.csv")[0]["version"]
    parts = scaled(bank_of(load_exam(sample.path), 1, 1)).problems[0].parts
    body = [
        [who, part.label, f"{code}-1{part.label}.", text, part.points, 0]
        for who in ("right", "wrong")
        for part in parts
        for text in [entered(part.answer, sample.entry[who], is_right=who == "right")]
    ]
    examgen.grade(run, write_table(tmp_path / "results.csv", HEADER, body), pdf=False)
    marks = rows(run / "grades" / "marks.csv")
    right, wrong = ({m["verdict"] for m in marks if m["student"] == s} for s in ("right", "wrong"))
    assert right == {"review" if sample.by_hand else "correct"}
    assert wrong <= ({"review"} if sample.by_hand else {"wrong", "mistake"})
