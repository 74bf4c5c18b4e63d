"""The command line: what it prints, and its exit status."""

import json
import math
import re
import shlex

import pytest

import examgen
from examgen.cli import main
from tests.courses import CAR, changed, command, key_sheet, one_part, rows, write


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path)
    return tmp_path


def typed(line):
    return command(*shlex.split(line))


def test_version():
    assert typed("--version").output == f"examgen {examgen.__version__}\n"


@pytest.mark.parametrize("name", main.commands)
def test_each_help_has_examples_that_parse(name):
    examples = re.findall(rf"^ +examgen {name}\b(.*)", typed(f"{name} --help").output, re.M)
    assert examples
    for example in examples:
        main.commands[name].make_context(name, shlex.split(example))


@pytest.mark.parametrize("name", main.commands)
def test_each_command_is_a_function(name):
    assert callable(getattr(examgen, {"list": "list_bank"}.get(name, name)))


def test_solve_as_json():
    result = typed("solve q.yaml --set 'm=1 t' --set 'v=72 km/h' --set mu=0.4 --json")
    content = json.loads(result.stdout)
    distance = 20**2 / (2 * 0.4 * 9.8)
    assert content["values"]["v"] == {"value": pytest.approx(20), "unit": "m/s"}
    assert set(content["values"]) == {"m", "v", "mu", "g", "F", "s"}
    assert content["parts"][1] == pytest.approx(
        {"item": "1b", "answer": distance, "unit": "m"}
        | {"low": 0.98 * distance, "high": 1.02 * distance}
    )


def test_solve_prints_the_working_and_its_seed():
    output = typed("solve q.yaml --set 'm=1000 kg' --set mu=0.4").output
    assert "3.92" in output and re.search(r"--seed \d+", output)


def test_solve_a_source_example():
    result = typed("solve fluids/orifice_meter --example source --json")
    pipe, jet = math.pi * 0.1**2 / 4, 0.6 * math.pi * 0.05**2 / 4
    flow = math.sqrt(2 * 12.6 * 9.8 * 0.05 / (jet**-2 - pipe**-2))
    assert json.loads(result.stdout)["values"]["Q"]["value"] == pytest.approx(flow)


def test_list():
    assert "exams/pipe_flow_test" in typed("list").output
    found = typed("list MANOMETER").output
    assert "fluids/orifice_meter" in found and "pumping_cost" not in found
    assert "Nothing" in typed("list zzz").output


def test_the_next_step_that_is_printed_works(folder):
    result = typed("generate q.yaml --versions 2 --no-pdf --out 'my rün'")
    key_sheet(folder / "my rün", folder / "my rün" / "responses.csv")
    graded = typed(result.output.split("then: examgen ")[1] + " --no-pdf")
    assert graded.exit_code == 0
    assert [row["total"] for row in rows(folder / "my rün/grades/scores.csv")] == ["3", "3"]


def test_warnings_fail_a_check_only_when_strict(folder):
    write(folder, one_part("a: {from: 1, to: 99}", "let: x = a", part="tolerance: 30%"))
    check = "check q.yaml --draws 20 --engine typst"
    assert [typed(line).exit_code for line in (check, f"{check} --strict")] == [0, 1]


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (CAR, "generate missing.yaml --versions 1", 'cannot find "missing.yaml"'),
        (CAR, "generate exams/pipe_flow_tset --versions 1", 'mean "exams/pipe_flow_test"'),
        (CAR, "generate q.yaml --roster missing.csv", "missing.csv"),
        (CAR, "generate q.yaml --versions 50001", "from 1 to 50,000"),
        (CAR, "generate q.yaml --versions 1 --out q.yaml/run", "cannot write"),
        ("title: [", "generate q.yaml --versions 1", "q.yaml:1: this is not valid YAML"),
        (changed("mu*m*g", "mu*M*g"), "generate q.yaml --versions 1", "q.yaml:11: unknown name"),
        (changed("km/h", "kmh"), "generate q.yaml --versions 1", "q.yaml:4: unknown unit"),
        (CAR + "require: [m < 1 kg]", "generate q.yaml --versions 1", "q.yaml:22: no draw"),
        (CAR, "solve q.yaml --example none", 'no example "none"'),
        (CAR, "solve q.yaml --set 'm=3 s'", "3 s"),
        (CAR, "solve q.yaml --set n=3", '"n"'),
        (CAR, "solve exams/pipe_flow_test", "is an exam"),
        (CAR, "grade . q.yaml", "not a run folder"),
        (CAR, "rekey nowhere", "not a run folder"),
        (CAR, "check nowhere", 'cannot find "nowhere"'),
    ],
)
def test_bad_input_gets_a_message_and_writes_nothing(folder, text, line, said):
    write(folder, text)
    result = typed(line)
    assert (result.exit_code, result.stdout) == (1, "")
    assert said in result.stderr
    assert [path.name for path in folder.iterdir()] == ["q.yaml"]


@pytest.mark.parametrize(
    "line",
    [
        "generate q.yaml",
        "generate q.yaml --versions 1 --roster r.csv",
        "generate q.yaml --versions 0",
        "generate q.yaml --versions 1 --engine word",
        "solve q.yaml --set m",
        "export q.yaml --to moodle",
        "mark",
    ],
)
def test_wrong_usage(line):
    assert typed(line).exit_code == 2
