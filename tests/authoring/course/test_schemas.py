import json

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

import examgen
from examgen.authoring.course.editor_schemas import json_schema
from examgen.authoring.loading.source_files import bank_names
from examgen.core.resources import BANK, TEMPLATES

VALIDATORS = {kind: Draft7Validator(json_schema(kind)) for kind in ("question", "exam", "sheet")}
QUESTION = (TEMPLATES / "starter/course/cantilever.yaml").read_text(encoding="utf-8")
EXAM = (TEMPLATES / "starter/course/exam.yaml").read_text(encoding="utf-8")


def as_an_editor_reads(text):
    """YAML 1.2, where 1e-6 is a number and a date is text."""
    return json.loads(json.dumps(YAML(typ="safe", pure=True).load(text), default=str))


def complaints(kind, text):
    return [error.message for error in VALIDATORS[kind].iter_errors(as_an_editor_reads(text))]


@pytest.mark.parametrize("kind", VALIDATORS)
def test_a_schema_is_sound_needs_no_network_and_describes_every_key(kind):
    schema = json_schema(kind)
    Draft7Validator.check_schema(schema)
    assert json.dumps(schema).count('"$ref"') == json.dumps(schema).count('"$ref": "#/')
    models = [schema, *schema["definitions"].values()]
    bare = [k for m in models for k, v in m["properties"].items() if "description" not in v]
    assert bare == []


@pytest.mark.parametrize("name", bank_names())
def test_every_bank_file_is_valid(name):
    kind = {"exams": "exam", "sheets": "sheet"}.get(name.split("/")[0], "question")
    assert complaints(kind, (BANK / f"{name}.yaml").read_text(encoding="utf-8")) == []


def test_each_starter_file_is_valid_by_the_schema_that_it_names_after_a_move(tmp_path):
    examgen.init(tmp_path / "old")
    examgen.new(tmp_path / "old/week 1/deep/a")
    examgen.new(tmp_path / "old/b", source="fluids/pipe_aging")
    course = (tmp_path / "old").rename(tmp_path / "new")
    files = list(course.rglob("*.yaml"))
    assert len(files) == 4 and len(list(course.rglob(".schemas"))) == 1
    for file in files:
        text = file.read_text(encoding="utf-8")
        path = text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")
        assert " " not in path
        schema = json.loads((file.parent / path).read_bytes())
        Draft7Validator(schema).validate(as_an_editor_reads(text))


@pytest.mark.parametrize(
    ("kind", "right", "slip"),
    [
        ("question", "title:", "titel:"),
        ("question", "mistakes:", "mistake:"),
        ("question", "{from: 2,", "{min: 2,"),
        ("question", "points: 2", "points: two"),
        ("question", "points: 2", "points: -2"),
        ("question", "points: 2", "kind: number"),
        ("question", "default: true", "default: maybe"),
        ("question", "let: M = P*L", "let:"),
        ("question", "- ask: Find the largest bending stress.\n    steps", "- steps"),
        ("question", "instead: sigma = M*h/I", "for: sigma"),
        ("question", "  alt: A", "  caption: A"),
        ("question", "topics: [bending]", "difficulty: tricky"),
        ("exam", "paper: a4", "paper: a5"),
        ("exam", "questions:", "problems:"),
        ("exam", "points: 4", "marks: 4"),
        ("exam", "points: 4", "pick: 0"),
        ("exam", "carried: 100%", "units: sometimes"),
    ],
)
def test_a_slip_is_not_valid(kind, right, slip):
    text = QUESTION if kind == "question" else EXAM
    assert right in text and not complaints(kind, text)
    assert complaints(kind, text.replace(right, slip, 1))


def test_a_chart_point_is_a_pair():
    axis = "{label: a, from: 0, to: 1}"
    sheet = f"title: T\nfigure: {{chart: {{x: {axis}, y: {axis}, curves: [{{points: [PAIR]}}]}}}}"
    assert not complaints("sheet", sheet.replace("PAIR", "[0, 1]"))
    assert complaints("sheet", sheet.replace("PAIR", "[0, 1, 2]"))
