"""Every registered kind of answer, through every stage.

Each entry of a kind's samples.yaml has a `part`, a `right` and a `wrong` answer, and the keys
that make the part `corrected`, so that the wrong answer becomes right. It may also have keys
for its `question`.
"""

import csv
import json
import random
from pathlib import Path

import pytest
import yaml

import examgen
from examgen import kinds
from examgen.authoring.drawing.exam_versions import draw_versions
from examgen.authoring.loading.exam_reader import load_exam, load_question
from examgen.core.cache.plain_data import from_plain, to_plain
from examgen.kinds.lms_items import Choice, Numeric, Words
from examgen.kinds.registry import KINDS
from examgen.lms.bank import bank_of
from examgen.marking import attempts
from examgen.runs.store import load_run
from examgen.web.preview.view import View
from tests.courses import rows
from tests.lms.readers import READERS, boxes_of
from tests.papers.typeset.samples import page_texts

NONSENSE = ["?!{ %$", "9^9^9^9", "1/0", "x" * 5000, "\\frac{"]
SAMPLES = [
    pytest.param((name, sample), id=f"{name}-{number}")
    for name in KINDS
    for number, sample in enumerate(
        yaml.safe_load(Path(kinds.__file__).with_name(name).joinpath("samples.yaml").read_bytes())
    )
]


class Sample:
    def __init__(self, folder, name, entry):
        self.folder, self.name, self.entry = folder, name, entry
        self.kind, self.path, self.run = KINDS[name], folder / "q.yaml", folder / "run"
        self.by_hand = self.kind.part_type.by_hand
        self.write({})

    def write(self, changes):
        part = {"ask": "Say what is wanted.", "kind": self.name, **self.entry["part"], **changes}
        given, text = {"a": "3 m", "b": "4 m"}, "The sides are {{ a }} and {{ b }}."
        question = {"title": "Sides", "given": given, "text": text, "parts": [part]}
        question |= self.entry.get("question", {})
        question["variables"] = {name: {"from": 1, "to": 5, "unit": "m"} for name in "xy"}
        self.path.write_text(json.dumps(question, ensure_ascii=False), encoding="utf-8")

    def generate(self, **options):
        options = {"pdf": False} | options
        return examgen.generate(self.path, versions=1, seed=1, out=self.run, **options).codes[0]

    def grade(self, *answers, **options):
        with (self.folder / "answers.csv").open("w", encoding="utf-8", newline="") as file:
            table = [(f"s{number}", answer) for number, answer in enumerate(answers)]
            csv.writer(file).writerows([("student", "1a"), *table])
        examgen.grade(self.run, self.folder / "answers.csv", **{"pdf": False} | options)
        return self.marks()

    def marks(self):
        marks = rows(self.run / "grades" / "marks.csv")
        return [(mark["verdict"], float(mark["points"])) for mark in marks]


@pytest.fixture(params=SAMPLES)
def sample(request, tmp_path):
    return Sample(tmp_path, *request.param)


def test_every_folder_is_registered_under_its_own_name():
    folders = {path.parent.name for path in Path(kinds.__file__).parent.glob("*/__init__.py")}
    assert folders == {kind.part_type.kind for kind in KINDS.values()} == set(KINDS)


def test_it_loads_and_passes_check(sample):
    (question,) = load_exam(sample.path).questions.values()
    assert [type(part) for part in question.parts] == [sample.kind.part_type]
    (report,) = examgen.check(sample.path, draws=5, engine="typst")
    assert (report.errors, report.warnings) == ((), ())


def test_right_wrong_blank_and_nonsense(sample):
    sample.generate()
    right, wrong, blank, *nonsense = sample.grade(
        sample.entry["right"], sample.entry["wrong"], "", *NONSENSE
    )
    assert right == (("review", 0) if sample.by_hand else ("correct", 1))
    assert wrong in ([("review", 0)] if sample.by_hand else [("wrong", 0), ("mistake", 0)])
    assert blank == ("blank", 0)
    assert set(nonsense) <= {("review", 0), ("wrong", 0)}


def test_what_denies_the_right_answer_is_not_correct(sample):
    sample.generate()
    signs = ("!=", "≠", "=/=", "/=", "<>", "\\neq", "<=", ">=", "≤", "≥")
    marks = sample.grade(*(f"z {sign} {sample.entry['right']}" for sign in signs))
    assert set(marks) <= {("review", 0), ("wrong", 0)}


def test_no_slip_of_the_keys_breaks_the_marking(sample, monkeypatch):
    def fail(rows, position, error):
        raise error

    monkeypatch.setattr(attempts, "_isolated", fail)
    sample.generate()
    chance = random.Random(1)
    answers = [mistyped(sample.entry["right"], chance) for _ in range(150)]
    assert len(sample.grade(*answers, "(-1-><2, 9, 0)", "(1>;<2)")) == 152


def mistyped(text, chance):
    """The text with a few signs put in, each perhaps in place of a character."""
    for _ in range(chance.randint(1, 3)):
        place = chance.randrange(len(text) + 1)
        sign = chance.choice("()[]{}<>|,;.:=+-*/^ \\'!±∠°√∞∪0ijex")
        text = text[:place] + sign + text[place + chance.randint(0, 1) :]
    return text


def test_the_run_folder_keeps_the_key_and_its_answer_earns_the_points(sample):
    sample.generate()
    run = load_run(sample.run)
    assert run.versions == draw_versions(run.exam, 1, ["#1"]).versions
    (key,) = rows(sample.run / "key.csv")
    assert sample.grade(key["answer"]) == [("blank", 0) if sample.by_hand else ("correct", 1)]


@pytest.mark.parametrize("engine", [pytest.param("latex", marks=pytest.mark.latex), "typst"])
def test_it_prints(sample, engine):
    code = sample.generate(pdf=True, engine=engine)
    sample.grade(sample.entry["wrong"], pdf=True, engine=engine, feedback="full")
    for name in (f"exams/{code}.pdf", f"solutions/{code}.pdf", "grades/feedback/s0.pdf"):
        assert "Say what is wanted." in " ".join(page_texts((sample.run / name).read_bytes()))


def test_a_corrected_key_changes_the_marks(sample):
    sample.generate()
    before = sample.grade(sample.entry["right"], sample.entry["wrong"])
    sample.write(sample.entry["corrected"])
    changes = examgen.rekey(sample.run)
    if sample.by_hand:
        assert (changes.keys, sample.marks()) == ((), before)
    else:
        assert [change.item for change in changes.keys] == ["1a"]
        assert sample.marks() == [("wrong", 0), ("correct", 1)]


def test_the_preview_shows_it_and_marks_it(sample):
    view = View(sample.path)
    drawn = view.draw(0)
    assert "Say what is wanted." in drawn["html"] and not drawn["findings"]
    assert ("<input" in drawn["html"]) != sample.by_hand
    assert view.mark(0, {"1a": sample.entry["right"]})["total"] == (0 if sample.by_hand else 1)


@pytest.mark.parametrize("to", READERS)
def test_it_exports_and_says_if_a_person_must_then_mark_it(sample, to):
    export = examgen.export(sample.path, to=to, variants=1, seed=1, out=f"{sample.folder}/")
    parts = bank_of(load_exam(sample.path), 1, 1).problems[0].parts
    boxes = boxes_of(READERS[to](export.path.read_bytes()), "1", 1, [p.label for p in parts])
    assert sum(part.points for part in parts) == pytest.approx(1)
    for part, (question, box) in zip(parts, boxes.values(), strict=True):
        assert "Say what is wanted." in question.html
        assert_marks_as_meant(sample, part, box, export.notes)


def assert_marks_as_meant(sample, part, box, notes):
    match part.answer:
        case Numeric(key):
            assert (box.mark(str(key.value)), box.mark(str(key.high * 2 or 1))) == (1, 0)
        case Words(accepted):
            assert (box.mark(accepted[0]), box.mark(sample.entry["wrong"])) == (1, 0)
        case Choice(options):
            assert box.mark({place for place, option in enumerate(options) if option.right}) == 1
        case _:
            assert box.kind == "essay"
            assert sample.by_hand or any("manual part (1a)" in note for note in notes)


def test_the_question_can_be_kept_in_the_cache(sample):
    data = to_plain(load_question(sample.path))
    assert to_plain(from_plain(data)) == data
