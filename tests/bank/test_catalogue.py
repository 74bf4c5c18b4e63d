"""docs/bank.md lists the bank as it is, and every question meets the standards stated there."""

import re
from pathlib import Path

import pytest

from examgen import list_bank
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.resources import BANK
from tests.bank.printed import full_name, problems

PAGE = (Path(__file__).parents[2] / "docs/bank.md").read_text(encoding="utf-8")
ENTRIES = {entry.name: entry for entry in list_bank()}
QUESTIONS, EXAMS, SHEETS = (
    [name for name, entry in ENTRIES.items() if entry.kind == kind]
    for kind in ("question", "exam", "sheet")
)


def rows(heading):
    """The cells of every table under this heading, by the first cell of each row."""
    section = PAGE.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    bodies = re.findall(r"^\|---.*\n((?:\|.*\n)+)", section + "\n", re.MULTILINE)
    lines = [line.strip("|").split("|") for body in bodies for line in body.splitlines()]
    return {first.strip(" `"): [cell.strip() for cell in rest] for first, *rest in lines}


def named(cell):
    return [full_name(name) for name in re.findall(r"`(\S+)`", cell)]


def question_row(name):
    question = problems(name)[0].question
    kinds = dict.fromkeys(part.kind for part in question.parts if part.kind != "numeric")
    count = len({part.letter for part in question.parts})
    return [
        question.title,
        question.difficulty,
        f"{count} ({', '.join(kinds)})" if kinds else str(count),
        f"{question.points:g}",
        "US" if question.us_units else "SI",
        ", ".join(question.topics),
    ]


@pytest.mark.parametrize(
    ("heading", "names"), [("Questions", QUESTIONS), ("Exams", EXAMS), ("Sheets", SHEETS)]
)
def test_the_page_lists_every_file_and_no_other(heading, names):
    assert sorted(rows(heading)) == names


def test_the_page_counts_the_files():
    fluids = sum(name.startswith("fluids/") for name in QUESTIONS)
    counts = re.search(r"(\d+) questions, (\d+) of them\D+(\d+) exams and (\d+) sheets", PAGE)
    assert [*map(int, counts.groups())] == [len(QUESTIONS), fluids, len(EXAMS), len(SHEETS)]


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_question_is_listed_as_it_is(name):
    assert rows("Questions")[name] == question_row(name)


@pytest.mark.parametrize("name", EXAMS)
def test_an_exam_is_listed_as_it_is(name):
    exam = load_exam(name)
    duration, points, questions, _ = rows("Exams")[name]
    assert duration == (exam.duration or "untimed")
    assert float(points) == sum(slot.pick * slot.points for slot in exam.slots)
    pools = [[question.name for question in slot.questions] for slot in exam.slots]
    assert [named(pool) for pool in questions.split(";")] == pools


def test_every_question_on_fluids_is_in_an_exam():
    listed = {name for row in rows("Exams").values() for name in named(row[2])}
    assert listed >= {name for name in QUESTIONS if name.startswith("fluids/")}


def test_every_concept_of_the_worksheet_and_the_formula_sheet_has_questions():
    concepts = rows("Concepts")
    sheet = (BANK / "sheets/pipe_flow_formulas.yaml").read_text(encoding="utf-8")
    wanted = [concept.source for concept in load_exam("exams/fe_review").concepts]
    wanted += re.findall(r"\*\*(.+?)\.?\*\*", sheet)
    assert set(concepts) == set(wanted)
    for topic, questions in concepts.values():
        assert named(questions)
        assert [name for name in named(questions) if topic not in ENTRIES[name].topics] == []


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_question_has_topics_a_difficulty_mistakes_and_an_example(name):
    question = problems(name)[0].question
    assert question.topics
    assert "\ndifficulty: " in (BANK / f"{name}.yaml").read_text(encoding="utf-8")
    assert question.examples
    calculated = {part.letter for part in question.parts if part.has_number}
    assert calculated <= {part.letter for part in question.parts if part.mistakes}
    assert all(part.model and part.rubric for part in question.parts if part.kind == "manual")


def test_every_question_has_a_calculation_of_its_own():
    tests = "".join(path.read_text(encoding="utf-8") for path in Path(__file__).parent.glob("*.py"))
    calculation = r"^def (test_{0}(_by_\w+)?\(\)|{0}\(v\)):"
    found = [n for n in QUESTIONS if re.search(calculation.format(Path(n).name), tests, re.M)]
    assert found == QUESTIONS


@pytest.mark.parametrize("name", EXAMS)
def test_a_pool_is_rescaled_to_whole_points(name):
    for slot in load_exam(name).slots:
        if len(slot.questions) > 1:
            assert [q.name for q in slot.questions if slot.points % q.points] == []
