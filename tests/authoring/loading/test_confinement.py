"""A colleague's question runs no code, reads nothing outside its folder, and cannot hang."""

import pytest

import examgen
from examgen.core import limits
from examgen.maths.algebra.deadline import deadline
from tests.courses import changed, faults, one_part, solved, write

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">%s</svg>'


def refusal(folder, text):
    with pytest.raises(examgen.ExamgenError) as caught:
        examgen.generate(write(folder, text), versions=1, out=folder / "run", pdf=False)
    assert not (folder / "run").exists()
    return str(caught.value)


@pytest.mark.parametrize("key", ["figure: ../secret.svg", "attach: ../secret.yaml", "figure: %s"])
def test_a_file_outside_the_folder_is_refused(tmp_path, key):
    secret = write(tmp_path, SVG % "", "secret.svg")
    write(tmp_path, "title: Secret\ntext: words", "secret.yaml")
    text = changed("parts:", key.replace("%s", secret.as_posix()) + "\nparts:")
    assert "outside this file's folder" in refusal(tmp_path / "course", text)


def test_a_link_out_of_the_folder_is_refused(tmp_path):
    (tmp_path / "course").mkdir()
    (tmp_path / "course" / "car.svg").symlink_to(write(tmp_path, SVG % "", "secret.svg"))
    text = changed("parts:", "figure: car.svg\nparts:")
    assert "outside this file's folder" in refusal(tmp_path / "course", text)


@pytest.mark.parametrize(
    "template",
    [
        "{{ m.__class__.__init__.__globals__ }}",
        "{{ ''.__class__.__mro__ }}",
        "{{ '{0.__class__}'.format(m) }}",
        "{% include 'q.yaml' %}",
        "{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}",
        "{% macro f() %}{{ f() }}{{ f() }}{% endmacro %}{{ f() }}",
        "{{ 'a' * 999999999 }}",
        "{{ 9 ** (9 ** 99) }}",
        "{{ '%999999999d' % 1 }}",
    ],
)
def test_a_template_is_confined(tmp_path, template):
    assert "q.yaml:7" in refusal(tmp_path, changed("car skids", template))


def test_aliases_cannot_multiply(tmp_path):
    lines = ["a0: &a0 [x, x, x, x, x, x, x, x]"]
    lines += [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 8)}]" for n in range(1, 12)]
    assert "50,000 values" in faults(tmp_path, "\n".join(lines))[0][1]


@pytest.mark.parametrize("text", ["a: &a [*a]", "a: " + "[" * 5000 + "]" * 5000])
def test_nesting_is_bounded(tmp_path, text):
    assert any(word in faults(tmp_path, text)[0][1] for word in ("levels", "too deeply"))


def test_a_huge_file_is_refused(tmp_path):
    assert "limit of 1 MB" in faults(tmp_path, "#" * (limits.QUESTION_FILE_BYTES + 1))[0][1]


def test_too_many_versions_are_refused(tmp_path):
    with pytest.raises(examgen.ExamgenError, match="from 1 to 50,000"):
        examgen.generate(write(tmp_path), versions=10**12, out=tmp_path / "run")


def test_a_tower_of_powers_has_no_value(tmp_path):
    text = one_part("a: 9", "let: x = a^a^a^a^a")
    assert "not a finite real number" in refusal(tmp_path, text)


def test_steps_cannot_double_a_formula_for_ever(tmp_path):
    steps = [f"let: y{n} = y{n - 1}*sin(y{n - 1})" for n in range(1, 40)]
    rest = "variables: {y0: {from: 0, to: 1}}"
    text = one_part("", *steps, "let: 'x = at(diff(y39, y0), y0, 1)'", rest=rest)
    with pytest.raises(examgen.ExamgenError, match="5,000 pieces"):
        solved(tmp_path, text)


def test_algebra_is_stopped_at_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "SYMPY_SECONDS", 0.01)
    with pytest.raises(examgen.ExamgenError, match="longer than the limit"), deadline():
        while True:
            pass
