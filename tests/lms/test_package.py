"""From an exam file to the exported file and its summary."""

import os
import re
import subprocess
import sys

import pytest

from examgen.authoring.drawing.exam_versions import draw_versions
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.errors import ExamgenError
from examgen.lms.exporting import export_exam
from examgen.lms.formats import FORMATS
from tests.lms.quiz import text_of
from tests.lms.read_qti12 import read_canvas_quizzes
from tests.lms.readers import READERS, boxes_of
from tests.lms.samples import EVERY_KIND

LABELS = ["a", "b1", "b2", *"cdefgh"]
DOUBLING = """\
title: {title}
given:
  x: {{from: 100, to: {last}, step: 1, unit: m}}
text: A rod is {{{{ x }}}} long.
parts:
  - {{ask: Double it., answer: 2*x, unit: m}}
"""


@pytest.fixture
def exported(tmp_path):
    """Exports a file with this text, beside the questions a, b, c, few and plate."""
    for name, last in (("a", 999), ("b", 998), ("c", 997), ("few", 101)):
        (tmp_path / f"{name}.yaml").write_text(DOUBLING.format(title=name.upper(), last=last))
    (tmp_path / "plate.yaml").write_bytes(EVERY_KIND.read_bytes())

    def export(text="title: T\nquestions: [plate]", to="moodle", variants=3):
        (tmp_path / "exam.yaml").write_text(text, encoding="utf-8")
        done = export_exam(tmp_path / "exam.yaml", to=to, variants=variants, seed=3, out=tmp_path)
        return done, READERS[to](done.path.read_bytes())

    return export


def length(question):
    return int(re.search(r"A rod is (\d+) m", text_of(question.html))[1])


def test_the_keys_follow_from_the_printed_numbers(exported):
    _, questions = exported()
    for variant in (1, 2, 3):
        boxes = boxes_of(questions, "1", variant, LABELS)
        text = text_of(boxes["a"][0].html)
        speed, film = map(int, re.search(r"at (\d) m/s on a film of oil (\d) mm", text).groups())
        stress = 290 * speed / film
        assert [boxes["a"][1].mark(repr(x * stress)) for x in (-1, 1, -1.021)] == [1, 0.5, 0]
        assert boxes["b1"][1].mark(repr(speed * film * 2.5e-5)) == 1
        assert boxes["b2"][1].mark(repr(stress * speed * 0.05)) == 1
        options = list(map(text_of, boxes["d"][1].options))
        shares = {float(o.split()[0]): boxes["d"][1].mark({n}) for n, o in enumerate(options)}
        assert (shares[speed / 2], shares[speed], sum(shares.values())) == (1, 0.2, 1.2)
        right = list(map(text_of, boxes["e"][1].options)).index("Faster" if speed > 5 else "Slower")
        assert boxes["e"][1].mark({right}) == 1


def test_a_formula_is_checked_at_the_point_that_the_question_states(exported):
    done, questions = exported(variants=12)
    for variant in range(1, 13):
        question, box = boxes_of(questions, "1", variant, LABELS)["c"]
        point = dict(re.findall(r"\\\((\w) = ([\d.]+)", text_of(question.html)))
        speed, share = float(point["U"]), float(point["y"]) / float(point["h"])
        assert box.mark(repr(speed * share)) == 1
        assert box.mark(repr(speed * (1 - share))) == 0.25
        assert box.mark(repr(speed * share * 1.03)) == 0
    assert any("value at a point" in note and "(1c)" in note for note in done.notes)


def test_a_formula_that_is_zero_everywhere_is_marked_by_hand(exported):
    text = DOUBLING.format(title="Zero", last=999)
    text += "  - {ask: Subtract it., kind: formula, answer: x - x, in_terms_of: [x]}\n"
    done, questions = exported(text)
    question, box = boxes_of(questions, "1", 1, "ab")["b"]
    assert box.kind == "essay" and "in terms of" in question.html
    assert any("is a manual part (1b)" in note for note in done.notes)


def test_boxes_with_no_symbol_can_be_told_apart(exported):
    text = DOUBLING.format(title="Two", last=999).replace("2*x", "[2*x, 3*x]")
    _, (first, second) = exported(text, "gift", 1)
    assert "Enter result 1 in m" in text_of(first.html)
    assert "Enter result 2 in m" in text_of(second.html)


def test_a_fallback_is_left_out_and_a_hint_follows_the_exam(exported):
    done, (question, *_) = exported()
    assert "stuck" not in question.html and "It is a drag." not in question.html
    summary = "\n".join(done.notes)
    assert re.search(r"Fallback .* \(1a\)", summary) and re.search(r"follow.* \(1b2\)", summary)
    _, (question, *_) = exported("title: T\nhints: true\nquestions: [plate]")
    assert "It is a drag." in question.html


def test_a_manual_part_brings_its_model_answer_and_rubric(exported):
    question, _ = boxes_of(exported()[1], "1", 1, LABELS)["h"]
    assert "A straight line" in question.feedback and "No slip" in question.feedback


def test_the_exams_marking_rules_carry_over_or_are_listed(exported):
    done, (question, *_) = exported(
        "title: T\nduration: all morning\nquestions: [a]\ngrading:\n  tolerance: 1%\n"
        "  units: required\n  partial: {within: 5%, credit: 40%}\n"
        "  figures: {least: 2, most: 4, credit: 50%}"
    )
    marks = [question.boxes[0].mark(repr(2 * length(question) * x)) for x in (1.01, 1.011, 1.051)]
    assert marks == [1, 0.4, 0]
    summary = "\n".join(done.notes)
    assert all(words in summary for words in ("Units are not", "figures are not", "all morning"))


def test_front_matter_comes_along(exported):
    _, (front, *_) = exported(
        "title: T\ninstructions: Work alone.\nnotes: [No phones.]\nconcepts: [Continuity]\n"
        "equations: [Q = V A]\nquestions: [a]"
    )
    shown = front.html.replace(" ", "")
    assert all(words in shown for words in ("alone", "phones", "Continuity", "Q=VA"))


def test_canvas_versions_are_the_papers_of_a_run_with_the_same_seed(exported, tmp_path):
    text = "title: T\nshuffle: true\nduration: 1 h 30 min\nquestions:\n"
    text += "  - {pick: 2, from: [a, b, c], points: 2.5}\n  - {question: plate, points: 21}"
    done, _ = exported(text, "canvas", 8)
    run = draw_versions(load_exam(tmp_path / "exam.yaml"), 3, [f"#{n}" for n in range(1, 9)])
    quizzes = read_canvas_quizzes(done.path.read_bytes())
    for version, (settings, questions) in zip(run.versions, quizzes, strict=True):
        assert (settings["points_possible"], settings["time_limit"]) == ("26", "90")
        titles = [re.fullmatch(r"\S+ (.*), variant \d", q.name)[1] for q in questions]
        assert list(dict.fromkeys(titles)) == [p.question.title for p in version.problems]
        rods = [int(p.givens["x"].digits) for p in version.problems if "x" in p.givens]
        assert [length(q) for q in questions if "rod" in q.html] == rods
    assert {q.name[:3] for _, qs in quizzes for q in qs} >= {"1.1", "1.2", "1.3", "3a "}
    assert (done.problems, done.variants, done.questions) == (4, 8, 8 * 12)


def test_variants_differ_while_the_ranges_allow(exported):
    done, questions = exported("title: T\nquestions: [few]", variants=2)
    assert sorted(map(length, questions)) == [100, 101] and done.notes == ()
    done, _ = exported("title: T\nquestions: [a, few]", variants=3)
    assert done.notes[0].endswith("so some repeat (2).")


def test_a_question_set_twice_has_two_sets_of_numbers(exported):
    lengths = list(map(length, exported("title: T\nquestions: [a, a]")[1]))
    assert lengths[:3] != lengths[3:]


def test_the_same_seed_gives_the_same_bytes_in_another_process(tmp_path):
    script = (
        "import sys; from examgen.lms.exporting import FORMATS, export_exam\n"
        "for to in FORMATS:\n"
        "    for name in sys.argv[2:]:\n"
        "        export_exam(name, to=to, variants=2, seed=9, out=sys.argv[1])"
    )
    names = [str(EVERY_KIND), "fluids/orifice_meter"]
    environment = os.environ | {"PYTHONHASHSEED": "1", "EXAMGEN_CACHE": "off"}
    subprocess.run([sys.executable, "-c", script, tmp_path, *names], check=True, env=environment)
    for to in FORMATS:
        for name in names:
            done = export_exam(name, to=to, variants=2, seed=9, out=f"{tmp_path}/again/")
            assert done.path.read_bytes() == (tmp_path / done.path.name).read_bytes()


def test_a_chosen_seed_is_returned_and_another_seed_differs(tmp_path):
    def export(seed):
        done = export_exam(EVERY_KIND, to="gift", variants=4, seed=seed, out=tmp_path / "x.gift")
        assert done.size == done.path.stat().st_size
        return done.seed, done.path.read_bytes()

    seed, data = export(None)
    assert export(seed)[1] == data != export(seed + 1)[1]


@pytest.mark.parametrize(
    ("out", "written"),
    [
        (None, "output/every_kind-moodle.xml"),
        ("new folder/", "new folder/every_kind-moodle.xml"),
        ("é/bank", "é/bank.xml"),
        ("BANK.XML", "BANK.XML"),
    ],
)
def test_where_the_file_goes(tmp_path, monkeypatch, out, written):
    monkeypatch.chdir(tmp_path)
    assert export_exam(EVERY_KIND, to="moodle", variants=1, out=out).path.as_posix() == written
    run = tmp_path / f"{written[:-4]}-run"
    files = {path for path in tmp_path.rglob("[!.]*") if path.is_file()}
    assert files == {tmp_path / written, run / "run.json", run / "key.csv"}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"to": "moddle"}, 'Did you mean "moodle"'),
        ({"variants": 0}, "from 1 to 1,000"),
        ({"variants": 1001}, "from 1 to 1,000"),
        ({"out": "exam.yaml"}, "Name it exam.xml"),
        ({"out": "exam.yaml/bank.xml"}, "cannot write"),
    ],
)
def test_bad_requests_are_refused_and_nothing_is_lost(tmp_path, monkeypatch, change, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "exam.yaml").write_bytes(EVERY_KIND.read_bytes())
    with pytest.raises(ExamgenError, match=message):
        export_exam("exam.yaml", **{"to": "moodle", "variants": 1} | change)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [EVERY_KIND.read_bytes()]
