"""Choices with pools, pinned options, figures, partial credit and conditions on words."""

import io
import zipfile
from collections import Counter

import pytest

import examgen
from examgen.authoring.drawing.exam_versions import draw_problems, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam, load_question
from examgen.marking.marker import mark_answers
from examgen.questions.question import FIRST_RULES
from examgen.questions.version import Version
from examgen.runs.store import load_run
from tests.courses import faults, write
from tests.lms.readers import READERS, boxes_of
from tests.marking.papers import Paper
from tests.papers.typeset.samples import page_texts

PRIMES = "{text: '2', correct: true}, {text: '3', correct: true}, {text: '5', correct: true}"
POOL = f"options: [{PRIMES}, '4', '6', '8', '9', {{text: None of these, pinned: true}}]"
TICKS = (
    "multiple: true, partial: true, shuffle: false, "
    "options: [{text: Air, correct: true}, {text: Oil, correct: true}, Steel, Wood, Glass]"
)
SHAPE = "{% call draw.canvas(30, 20) %}{{ draw.label(15, 10, 'WORD', n) }}{% endcall %}"
FIGURES = "options: [{figure: one.svg, correct: true}, {text: Other, figure: two.svg}, Neither]"
FLUIDS = "row: {choices: [{fluid: honey, sort: thick}, {fluid: thin air, sort: thin}]}"


def question(part, given="n: {from: 1, to: 900}", text="Take {{ n }}."):
    head = f"title: T\ngiven: {{{given}}}\ntext: '{text}'\n"
    return f"{head}parts:\n  - {{ask: Pick., kind: choice, {part}}}\n"


def drawn(folder, text, count=300):
    return draw_problems(load_question(write(folder, text)), 1, numbered_holders(count))


def printed(key):
    return [option.text.source for option in key.statements]


def right(key):
    return {printed(key)[place] for place in key.chosen}


def mark(problem, **answers):
    by_item = {f"1{label}": text for label, text in answers.items()}
    return mark_answers(Version("TEST", "#1", (problem,)), by_item)[-1]


def with_shapes(folder):
    for name in ("one", "two"):
        write(folder, SHAPE.replace("WORD", name), f"{name}.svg")
    return write(folder, question(FIGURES, text="Look."))


def test_a_single_choice_draws_one_right_option_that_may_stand_anywhere(tmp_path):
    keys = [problem.keys[0] for problem in drawn(tmp_path, question(f"show: 4, {POOL}"))]
    for key in keys:
        assert len(set(printed(key))) == 4 and printed(key)[-1] == "None of these"
        assert len(right(key)) == 1 and right(key) == set(printed(key)) & {"2", "3", "5"}
    for counts in (Counter(k.chosen for k in keys), Counter(min(right(k)) for k in keys)):
        assert len(counts) == 3 and min(counts.values()) > 70


def test_a_multiple_choice_draws_a_right_and_a_wrong_option(tmp_path):
    part = f"show: 3, multiple: true, options: [{PRIMES}, '4', '6']"
    keys = [problem.keys[0] for problem in drawn(tmp_path, question(part))]
    assert all(right(key) == set(printed(key)) & {"2", "3", "5"} for key in keys)
    assert {len(key.chosen) for key in keys} == {1, 2}


def test_a_pinned_option_that_is_right_is_the_only_right_one(tmp_path):
    none = "{text: None, pinned: true, correct: n > 450}"
    part = f"show: 3, options: [{none}, {{text: Low, correct: n < 600}}, x, y]"
    for problem in drawn(tmp_path, question(part), 50):
        assert printed(problem.keys[0])[0] == "None"
        assert right(problem.keys[0]) == {"None" if problem.givens["n"].si > 450 else "Low"}


@pytest.mark.parametrize(
    ("ticks", "share"),
    [("A,B", 1), ("A", 1 / 2), ("A,B,C", 2 / 3), ("B,D", 1 / 6), ("A,C,D", 0), ("ABCDE", 0)],
)
def test_each_tick_counts(tmp_path, ticks, share):
    marked = Paper.of(tmp_path, question(TICKS)).mark(a=ticks)["a"]
    assert marked.points == pytest.approx(share)
    assert (marked.verdict == "correct") == (share == 1)


@pytest.mark.parametrize("to", READERS)
def test_an_export_pays_each_tick_or_says_that_it_does_not(tmp_path, to):
    export = examgen.export(write(tmp_path, question(TICKS)), to=to, variants=1, out=f"{tmp_path}/")
    ((_, box),) = boxes_of(READERS[to](export.path.read_bytes()), "1", 1, ["a"]).values()
    assert box.mark({0, 1}) == pytest.approx(1)
    if to in ("canvas", "blackboard", "brightspace"):
        assert any("tick" in note.lower() and "(1a)" in note for note in export.notes)
    else:
        shares = [box.mark(ticks) for ticks in ({0}, {0, 1, 2}, {0, 1, 2, 3, 4})]
        assert shares == pytest.approx([1 / 2, 2 / 3, 0], abs=1e-5)


def test_check_warns_where_ticking_everything_is_right(tmp_path):
    part = "multiple: true, partial: true, options: [{text: x, correct: true}, "
    path = write(tmp_path, question(part + "{text: y, correct: n > 450}]"))
    (report,) = examgen.check(path, draws=20, engine="typst")
    assert ["ticking them all" in warning.message for warning in report.warnings] == [True]


def test_a_corrected_pool_keeps_what_was_printed(tmp_path):
    path, run = write(tmp_path, question(f"show: 4, {POOL}")), tmp_path / "run"
    examgen.generate(path, versions=30, seed=1, out=run, pdf=False)
    before = [printed(version.keys[0]) for version in load_run(run).versions]
    options = f"'9', '8', '6', {{text: '4', correct: true}}, {PRIMES}, None of these"
    write(tmp_path, question(f"show: 4, options: [{options}]"))
    examgen.rekey(run)
    versions = load_run(run).versions
    assert [printed(version.keys[0]) for version in versions] == before
    assert any("4" in texts for texts in before)
    for version, texts in zip(versions, before, strict=True):
        verdicts = [mark(version.problems[0], a=letter).verdict for letter in "ABCD"]
        assert verdicts == ["correct" if text in "2345" else "wrong" for text in texts]


def test_follow_through_looks_only_at_the_printed_options(tmp_path):
    first = "parts:\n  - {ask: Double it., steps: [let: x = 2*n], answer: x}\n"
    options = "{text: Low, correct: x < 10, pinned: true}, {text: High, correct: x > 10, "
    options += "pinned: true}, {text: Huge, correct: x > 15}, z, y"
    text = question(f"show: 3, options: [{options}]", "n: 3").replace("parts:\n", first)
    problem = next(p for p in drawn(tmp_path, text, 20) if "Huge" not in printed(p.keys[1]))
    assert mark(problem, a="20", b="High").verdict == "carried"
    assert mark(problem, a="7", b="High").verdict == "wrong"


@pytest.mark.parametrize(
    "part",
    [
        "answer: sort, options: [thin, thick, solid]",
        "answer: '{{ sort }}', options: [thin, thick]",
        "options: [{text: thin, correct: fluid == thin air}, {text: thick, correct: sort != thin}]",
        "options: [{text: thin, correct: 'fluid == \"thin air\" and n > 0'},"
        " {text: thick, correct: (fluid == honey) or n < 0}]",
    ],
)
def test_a_word_picks_the_right_option(tmp_path, part):
    problems = drawn(tmp_path, question(part, f"n: 1, {FLUIDS}", "{{ fluid }}"), 20)
    found = {(p.givens["fluid"], *right(p.keys[0])) for p in problems}
    assert found == {("honey", "thick"), ("thin air", "thin")}
    for problem in problems[:4]:
        verdicts = {mark(problem, a=word).verdict for word in ("thin", "thick")}
        assert verdicts == {"correct", "wrong"}


def test_check_finds_a_word_that_leaves_no_right_option_or_is_never_printed(tmp_path):
    path = write(tmp_path, question("options: [{text: x, correct: sort == thin}, y]", FLUIDS, "."))
    (report,) = examgen.check(path, draws=20, engine="typst")
    said = " ".join(error.message for error in report.errors)
    assert "no option of part a is right" in said and 'needs "sort"' in said


@pytest.mark.parametrize("engine", [pytest.param("latex", marks=pytest.mark.latex), "typst"])
def test_figures_print_with_their_numbers(tmp_path, engine):
    options = {"versions": 1, "seed": 1, "engine": engine, "scan": True}
    (code,) = examgen.generate(with_shapes(tmp_path), out=tmp_path / "run", **options).codes
    number = load_run(tmp_path / "run").versions[0].problems[0].givens["n"].digits
    for name in ("exams", "solutions"):
        page = page_texts((tmp_path / "run" / name / f"{code}.pdf").read_bytes())[0]
        assert page.count(number) == 2 and "Other" in page


def test_a_wrong_figure_is_wrong_though_it_has_no_words(tmp_path):
    with_shapes(tmp_path)
    part = "shuffle: false, options: [{figure: one.svg, correct: true}, {figure: two.svg}]"
    paper = Paper.of(tmp_path, question(part))
    assert [paper.verdicts(a=text)[0] for text in "AB."] == ["correct", "wrong", "review"]


@pytest.mark.parametrize("to", READERS)
def test_figures_are_exported(tmp_path, to):
    export = examgen.export(with_shapes(tmp_path), to=to, variants=1, out=f"{tmp_path}/")
    data = export.path.read_bytes()
    ((asked, box),) = boxes_of(READERS[to](data), "1", 1, ["a"]).values()
    assert (asked.html if to == "moodle" else "".join(box.options)).count("<img") == 2
    if zipfile.is_zipfile(io.BytesIO(data)):
        assert sum(n.endswith(".png") for n in zipfile.ZipFile(export.path).namelist()) == 2


def test_a_copy_takes_the_figures_of_its_options(tmp_path):
    examgen.new(tmp_path / "other" / "copy.yaml", source=with_shapes(tmp_path))
    (part,) = load_question(tmp_path / "other" / "copy.yaml").parts
    assert [option.figure is not None for option in part.options] == [True, True, False]


def test_fillers_are_whole_where_the_key_is(tmp_path):
    text = question("answer: 2*n + 1, shuffle: false", "n: {from: 2, to: 60}")
    keys = [problem.keys[0] for problem in drawn(tmp_path, text)]
    for key in keys:
        assert len({int(option.digits) for option in key.options}) == 4
    assert min(Counter(key.chosen for key in keys)[place,] for place in range(4)) > 50
    (old,) = load_exam(write(tmp_path, text)).under_rules(FIRST_RULES).questions.values()
    assert any("." in option.digits for option in draw_problems(old, 1)[0].keys[0].options)


@pytest.mark.parametrize("count", [2, 6])
def test_show_counts_the_numbers_offered(tmp_path, count):
    mistakes = "mistakes: [{say: a, instead: x = 5*n}, {say: b, instead: x = 7*n}]"
    text = question(f"show: {count}, steps: [let: x = 3*n], answer: x, {mistakes}")
    assert {len(problem.keys[0].options) for problem in drawn(tmp_path, text, 30)} == {count}


@pytest.mark.parametrize(
    ("part", "said"),
    [
        (f"show: 9, {POOL}", "only 8 options"),
        (f"show: 1, {POOL}", "two options or more"),
        (POOL, "several options are right"),
        ("partial: true, answer: x, options: [x, y]", "multiple: true"),
        ("answer: x, options: [x, {pinned: true}]", 'needs "text" or a "figure"'),
        ("answer: x, options: [x, {figure: lost.svg}]", "lost.svg"),
        ("answer: sort, options: [thin, solid]", '"thick", which is not one of the options'),
        ("options: [x, {text: y, correct: fluid == hony}]", 'Did you mean "honey"'),
        (f"answer: 0, options: {list(range(27))}", "only 26 options"),
        (
            "show: 2, answer: x, options: [x, {text: y, pinned: true}, {text: z, pinned: true}]",
            "pinned options fill",
        ),
    ],
)
def test_a_fault_names_its_line(tmp_path, part, said):
    ((line, message),) = faults(tmp_path, question(part, FLUIDS, "{{ fluid }}"))
    assert line == 5 and said in message


def test_a_pool_with_too_few_wrong_options_has_no_key(tmp_path):
    with pytest.raises(examgen.ExamgenError, match="too few wrong options to show 7"):
        drawn(tmp_path, question(f"show: 7, {POOL}"))
