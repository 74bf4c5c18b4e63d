"""Options with `when`, which only some versions offer."""

import pytest

import examgen
from examgen.runs.store import load_run
from tests.courses import write
from tests.kinds.test_pools import FLUIDS, drawn, mark, printed, question, right
from tests.lms.readers import READERS, boxes_of

SIZES = (
    "options: [{text: Low, correct: true, when: n <= 450}, "
    "{text: High, correct: true, when: n > 450}, Zero, {text: Tiny, when: n > 700}]"
)


def number(problem):
    return int(problem.givens["n"].digits)


def test_a_version_offers_the_options_whose_conditions_hold(tmp_path):
    for problem in drawn(tmp_path, question(SIZES), 40):
        n, key = number(problem), problem.keys[0]
        size = "Low" if n <= 450 else "High"
        assert set(printed(key)) == ({size, "Zero", "Tiny"} if n > 700 else {size, "Zero"})
        verdicts = [mark(problem, a=letter).verdict for letter in "AB"]
        assert verdicts == ["correct" if text == size else "wrong" for text in printed(key)[:2]]


def test_a_pool_draws_from_what_a_word_offers(tmp_path):
    part = (
        "show: 3, options: [{text: It flows, correct: true}, {text: x, when: sort == thin}, "
        "{text: y, when: sort == thin}, z, {text: Last, pinned: true, when: fluid == honey}]"
    )
    problems = drawn(tmp_path, question(part, FLUIDS, "{{ fluid }}"), 80)
    found = {(p.givens["fluid"], *sorted(printed(p.keys[0]))) for p in problems}
    thin = {("thin air", "It flows", *pair) for pair in ("xy", "xz", "yz")}
    assert found == {("honey", "It flows", "Last", "z"), *thin}
    assert all(right(p.keys[0]) == {"It flows"} for p in problems)
    assert all("Last" not in printed(p.keys[0])[:2] for p in problems)


def test_a_condition_may_use_a_step_or_a_word_that_is_not_printed(tmp_path):
    part = (
        "steps: [let: x = 2*n], options: [{text: a, correct: true}, b, "
        "{text: c, when: x > 900 and tone == hard}]"
    )
    text = question(part, "n: {from: 1, to: 900}, tone: {choices: [hard, easy], hidden: true}")
    for problem in drawn(tmp_path, text, 40):
        is_offered = number(problem) > 450 and problem.givens["tone"] == "hard"
        assert ("c" in printed(problem.keys[0])) == is_offered
    (report,) = examgen.check(write(tmp_path, text), draws=20, engine="typst")
    assert not report.errors


@pytest.mark.parametrize("when", ["n > 450", "sort == thin"])
@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("options: [{text: x, correct: true}, {text: y, WHEN}]", "offers fewer than 2 options"),
        ("show: 3, options: [{text: x, correct: true}, y, {text: z, WHEN}]", "fewer than 3"),
        ("options: [{text: x, correct: true, WHEN}, y, z]", "no option that part a offers is"),
        ("options: [{text: x, correct: true, WHEN}, {text: y, correct: true}, z]", "several"),
        (
            "show: 3, options: [{text: w, correct: true}, {text: x, correct: true}, y, "
            "{text: z, WHEN}]",
            "too few wrong options",
        ),
    ],
)
def test_a_draw_without_a_fair_choice_is_rejected_with_its_cause(tmp_path, part, cause, when):
    given = f"n: {{from: 1, to: 900}}, {FLUIDS}"
    text = question(part.replace("WHEN", f"when: {when}"), given, "{{ n }} {{ sort }}")
    (report,) = examgen.check(write(tmp_path, text), draws=20, engine="typst")
    assert [cause in error.message for error in report.errors] == [True]
    held = {
        number(p) > 450 if when == "n > 450" else p.givens["sort"] == "thin"
        for p in drawn(tmp_path, text, 20)
    }
    assert held == {cause != "several"}


def test_a_condition_without_a_value_is_reported(tmp_path):
    part = "options: [{text: x, correct: true}, y, {text: z, when: sqrt(n - 450) > 3}]"
    (report,) = examgen.check(write(tmp_path, question(part)), draws=20, engine="typst")
    assert "has no value" in report.errors[0].message


def test_a_misspelt_condition_is_refused(tmp_path):
    part = "options: [{text: x, correct: true}, y, {text: z, when: sort == thni}]"
    with pytest.raises(examgen.ExamgenError, match='"sort" is never "thni"'):
        drawn(tmp_path, question(part, FLUIDS, "{{ sort }}"))


def test_rekey_keeps_the_printed_options_whatever_is_now_offered(tmp_path):
    before = "options: [{text: x, correct: true}, y, {text: z, when: n > 450}]"
    after = "multiple: true, options: [{text: z, correct: true, when: n < 0}, y, "
    run = tmp_path / "run"
    path = write(tmp_path, question(f"multiple: true, {before}"))
    examgen.generate(path, versions=12, seed=1, out=run, pdf=False)
    papers = [printed(version.keys[0]) for version in load_run(run).versions]
    write(tmp_path, question(after + "{text: x, correct: true}]"))
    examgen.rekey(run)
    keys = [version.keys[0] for version in load_run(run).versions]
    assert list(map(printed, keys)) == papers and set(map(len, papers)) == {2, 3}
    assert list(map(right, keys)) == [set(texts) - {"y"} for texts in papers]


def test_rekey_tells_options_of_one_wording_apart(tmp_path):
    options = [
        "{text: Big, correct: true, when: n > 450}",
        "{text: Big, when: n <= 450}",
        "{text: Small, correct: n <= 450}",
    ]
    path, run = write(tmp_path, question(f"options: [{', '.join(options)}]")), tmp_path / "run"
    examgen.generate(path, versions=12, seed=1, out=run, pdf=False)
    write(tmp_path, question(f"options: [{', '.join(reversed(options))}]"))
    examgen.rekey(run)
    for version in load_run(run).versions:
        expected = "Big" if number(version.problems[0]) > 450 else "Small"
        assert right(version.keys[0]) == {expected}


@pytest.mark.parametrize("to", READERS)
def test_each_exported_variant_has_its_own_options(tmp_path, to):
    path = write(tmp_path, question(f"shuffle: false, {SIZES}", "n: {choices: [100, 800]}"))
    export = examgen.export(path, to=to, variants=2, seed=1, out=f"{tmp_path}/")
    read = READERS[to](export.path.read_bytes())
    counts = set()
    for variant in (1, 2):
        ((asked, box),) = boxes_of(read, "1", variant, ["a"]).values()
        counts.add(("800" in asked.html, len(box.options)))
        assert (box.mark({0}), box.mark({1})) == (1, 0)
    assert counts == {(False, 2), (True, 3)}
