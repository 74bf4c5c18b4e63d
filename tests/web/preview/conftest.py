import pytest

from examgen.web.preview.site import preview_app

# F = 2·a, then W = 10·F. With a fixed at 3, F is 6 N and W is 60 J.
QUESTION = """\
title: Pushed block
given:
  m: 2 kg
  a: {from: 1, to: 9, step: 0.1, unit: m/s^2}
  s: 10 m
text: |
  A {{ m }} block gains speed at {{ a }} over {{ s }}.
figure: block.svg
parts:
  - ask: Find the force.
    steps:
      - let: F = m*a
    answer: F
    unit: N
    mistakes:
      - {say: 'Multiply by $m$, not <b>its square</b>.', instead: F = 2*m*a, credit: 50%}
  - ask: Find the work.
    steps:
      - let: W = F*s
    answer: W
    unit: J
    points: 2
  - ask: The force is
    kind: choice
    shuffle: false
    options: [{text: small, correct: F < 6 N}, {text: large, correct: F >= 6 N}]
"""
FIGURE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 400"><title>Old</title></svg>'


@pytest.fixture
def question(tmp_path):
    folder = tmp_path / "mes questions é"
    folder.mkdir()
    (folder / "block.svg").write_text(FIGURE)
    (folder / "block.yaml").write_text(QUESTION)
    return folder / "block.yaml"


@pytest.fixture
def edit():
    """Saves as many editors do: to another file, which then takes the place of the first."""

    def save(path, old, new):
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.with_suffix(".tmp").write_text(text.replace(old, new), encoding="utf-8")
        path.with_suffix(".tmp").replace(path)

    return save


@pytest.fixture
def serve(serve_app):
    return lambda source, port=0: serve_app(preview_app(source), port)
