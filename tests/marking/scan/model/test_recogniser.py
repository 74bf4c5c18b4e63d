import os
import subprocess
import sys
from itertools import groupby, product

import numpy as np
import pytest
import yaml
from PIL import Image, ImageDraw

from examgen import ExamgenError
from examgen.marking.scan.model.recogniser import Recogniser, chance_of
from tests.courses import write
from tests.marking.scan.piles import trial_model


@pytest.mark.parametrize("classes", [[], [1], [1, 1], [2, 1, 2]])
def test_the_chance_of_a_text_is_the_sum_over_its_spellings(classes):
    chances = np.random.default_rng(1).dirichlet(np.ones(3), 5)
    expected = sum(
        chances[range(5), path].prod()
        for path in product(range(3), repeat=5)
        if [index for index, _ in groupby(path) if index] == classes
    )
    assert chance_of(classes, chances) == pytest.approx(expected)


@pytest.mark.parametrize(("name", "message"), [("", "no such model"), ("a.onnx", "not an ONNX")])
def test_a_bad_model_is_refused(tmp_path, name, message):
    write(tmp_path, "text", "a.onnx")
    with pytest.raises(ExamgenError, match=message):
        Recogniser(tmp_path / name)


def test_telemetry_is_off_before_onnxruntime_is_imported(tmp_path):
    write(
        tmp_path, "import os; print(os.environ['ORT_DISABLE_TELEMETRY']); exit()", "onnxruntime.py"
    )
    program = (
        "import sys, pathlib; sys.path.insert(0, sys.argv[1]); import examgen.commands.scan as s;"
        "s.load_recogniser(pathlib.Path(sys.argv[1], 'onnxruntime.py'))"
    )
    environment = os.environ | {"ORT_DISABLE_TELEMETRY": "0"}
    said = subprocess.check_output([sys.executable, "-c", program, tmp_path], env=environment)
    assert said.strip() == b"1"


@pytest.mark.model
def test_a_folder_lists_its_characters_beside_the_model(tmp_path):
    carried = Recogniser(trial_model())._characters[1:-1]
    content = trial_model().read_bytes()
    assert content.count(b"\x09character\x12") == 1
    write(tmp_path, content.replace(b"\x09character\x12", b"\x09forgotten\x12"), "inference.onnx")

    def listing(characters):
        settings = {"PostProcess": {"character_dict": characters}}
        write(tmp_path, yaml.dump(settings, allow_unicode=True).encode(), "inference.yml")

    listing(carried)
    line = Image.new("L", (150, 48), 255)
    ImageDraw.Draw(line).text((8, 4), "-40.96", 0, font_size=36)
    assert Recogniser(tmp_path).read(line).text == "-40.96"
    listing(carried[:99])
    with pytest.raises(ExamgenError, match="its own list of characters"):
        Recogniser(tmp_path)
