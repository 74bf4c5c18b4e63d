from collections import Counter

import pytest

import examgen
from examgen.authoring.drawing.exam_versions import draw_problems, numbered_holders
from examgen.authoring.loading.exam_reader import load_question
from examgen.runs.store import load_run
from tests.courses import faults, rows, write
from tests.lms.readers import READERS, boxes_of
from tests.marking.papers import Paper

UNITS = {
    "force": "newton",
    "energy": "joule",
    "work": "joule",
    "power": "watt",
    "charge": "coulomb",
}
LISTED = ", ".join(f"[{left}, {right}]" for left, right in UNITS.items())
POOL = f"show: 3, points: 3, pairs: [{LISTED}, {{right: pascal}}]"


def question(part):
    head = "title: T\ngiven: {n: {from: 1, to: 9}}\ntext: Take {{ n }}.\n"
    return f"{head}parts:\n  - {{ask: Match., kind: match, {part}}}\n"


def drawn(folder, part, count):
    return draw_problems(load_question(write(folder, question(part))), 1, numbered_holders(count))


def entry(key):
    return key.part.pairs[key.pair].left.source


def offered(key):
    return [option.text.source for option in key.statements]


def test_each_version_draws_its_pairs_and_every_key_is_the_entrys_own(tmp_path):
    problems = drawn(tmp_path, POOL, 200)
    for problem in problems:
        assert [key.item for key in problem.keys] == ["1a1", "1a2", "1a3"]
        assert len(set(map(entry, problem.keys))) == 3
        (options,) = {tuple(offered(key)) for key in problem.keys}
        assert len(set(options)) == 4 and "pascal" in options
        assert all(options[key.chosen[0]] == UNITS[entry(key)] for key in problem.keys)
    assert {entry(problem.keys[0]) for problem in problems} == set(UNITS)
    assert min(Counter(p.keys[0].chosen for p in problems)[n,] for n in range(4)) > 30


def test_each_box_earns_its_share_by_letter_or_by_words(tmp_path):
    paper = Paper.of(tmp_path, question(f"shuffle: false, points: 5, pairs: {UNITS}"))
    letter = "abcd"[offered(paper.keys["a1"]).index("joule")]
    marks = paper.mark(a1="Newton", a2=letter, a3="watt", a4="A, B")
    assert [(mark.verdict, mark.points) for mark in marks.values()] == [
        ("correct", 1), ("correct", 1), ("wrong", 0), ("review", 0), ("blank", 0),
    ]  # fmt: skip


def test_a_draw_in_which_two_options_print_alike_is_not_used(tmp_path):
    problems = drawn(tmp_path, "pairs: [[double, '{{ 2*n }}'], [square, '{{ n*n }}']]", 60)
    assert {problem.givens["n"].si for problem in problems} == {1, 3, 4, 5, 6, 7, 8, 9}


def test_a_correction_keeps_the_printed_entries_and_options(tmp_path):
    swapped = UNITS | {"force": "watt", "power": "newton"}
    path, run = write(tmp_path, question(f"pairs: {swapped}")), tmp_path / "run"
    examgen.generate(path, versions=5, seed=1, out=run, pdf=False)
    before = [key for version in load_run(run).versions for key in version.keys]
    write(tmp_path, question(f"pairs: {dict(reversed(UNITS.items()))}"))
    assert len(examgen.rekey(run).keys) == 2 * 5
    after = [key for version in load_run(run).versions for key in version.keys]
    assert [(entry(k), offered(k)) for k in after] == [(entry(k), offered(k)) for k in before]
    assert all(offered(key)[key.chosen[0]] == UNITS[entry(key)] for key in after)


@pytest.mark.parametrize("sheet", [False, True])
def test_a_scannable_paper_has_a_row_of_bubbles_for_each_entry(tmp_path, sheet):
    options = {"versions": 1, "engine": "typst", "scan": True, "answer_sheet": sheet}
    examgen.generate(write(tmp_path, question(POOL)), out=tmp_path / "run", **options)
    boxes = [row["item"] + row["option"] for row in rows(tmp_path / "run" / "boxes.csv")]
    expected = [f"1a{number}{letter}" for number in "123" for letter in "ABCD"]
    assert sorted(box for box in boxes if box.startswith("1a")) == expected


@pytest.mark.parametrize("to", READERS)
def test_an_export_names_each_entry_over_its_own_choice(tmp_path, to):
    path = write(tmp_path, question(f"shuffle: false, pairs: {UNITS}"))
    export = examgen.export(path, to=to, variants=1, seed=1, out=f"{tmp_path}/")
    labels = [f"a{number}" for number in range(1, 6)]
    found = boxes_of(READERS[to](export.path.read_bytes()), "1", 1, labels)
    for label, (left, right) in zip(labels, UNITS.items(), strict=True):
        asked, box = found[label]
        assert f"<strong>{left}</strong>" in asked.html
        assert [box.mark({n}) for n in range(4)] == [right in text for text in box.options]
    assert any("one single choice for each" in note for note in export.notes)


@pytest.mark.parametrize(
    ("part", "said"),
    [
        ("points: 1", 'needs "pairs"'),
        ("pairs: [[a, x], [b, x]]", "two different right-hand sides"),
        ("pairs: [[a, x], [a, y]]", '"a" is on the left of two pairs'),
        ("pairs: [[a, x, z], [b, y]]", "made of [left, right]"),
        ("pairs: [{left: a}, [b, y]]", 'needs "right"'),
        ("pairs: {a: x, b: y}, show: 3", "only 2 pairs"),
        ("pairs: {a: x, b: y}, answer: x", 'no "answer"'),
        ("pairs: {a: x, b: y}, multiple: true", 'no "multiple"'),
        ("pairs: {a: '{{ m }}', b: y}", 'unknown name "m"'),
        (f"pairs: {[[n, n] for n in range(13)]}", "at most 12 entries"),
    ],
)
def test_a_fault_names_its_line(tmp_path, part, said):
    ((line, message),) = faults(tmp_path, question(part))
    assert line == 5 and said in message
