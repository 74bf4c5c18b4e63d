"""Reads one line of handwriting with a PP-OCR text recogniser."""

import os
import re
from dataclasses import dataclass, replace
from functools import lru_cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from numpy.typing import NDArray
from PIL import Image

from examgen.core.errors import ExamgenError, Place

MODEL_FILE = "inference.onnx"
CHARACTERS_FILE = "inference.yml"
PLAIN_NUMBER = re.compile(r"-?(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)")

_HEIGHT = 48
_NARROWEST, _WIDEST = 64, 640
_ODDS_OF_OTHERS = 0.1  # in an answer box, as against the running text that the model learnt from
_COMMAS = (",", "，")
_LIKE_A_COMMA = 0.25
_WHAT_TO_GIVE = (
    f"Give a folder with {MODEL_FILE} and {CHARACTERS_FILE}, one .onnx file that carries its"
    ' characters, or "none".'
)
# The symbols of a number, each with the characters that the model may take it for.
_LOOKALIKES = {
    "": " ",
    "0": "0Oo〇D",
    "1": "1I|",
    **{digit: digit for digit in "23456789"},
    ".": ".·。、,，",
    "-": "-−–—一",
}


@dataclass(frozen=True)
class Recognised:
    text: str
    confidence: float  # the chance that the model gives to the whole text


class Recogniser:
    """A loaded model. It uses one thread, so that worker processes can be forked with it."""

    def __init__(self, path: Path) -> None:
        file = path / MODEL_FILE if path.is_dir() else path
        self._session = _session(file)
        self._characters = ["", *_characters(self._session, file), " "]
        self._lookalikes = [
            [index for index, known in enumerate(self._characters) if known in set(forms)]
            for forms in _LOOKALIKES.values()
        ]
        self._lookalikes[0].append(0)
        self._commas = [index for index, known in enumerate(self._characters) if known in _COMMAS]
        try:
            classes = self._chances(Image.new("L", (_HEIGHT, _HEIGHT), 255)).shape[1:]
        except Exception:  # onnxruntime's errors have no base class of their own
            classes = ()
        if classes != (len(self._characters),):
            message = "this is not a PP-OCR text recogniser with its own list of characters."
            raise ExamgenError(message, Place(str(file)), _WHAT_TO_GIVE)

    def read(self, line: Image.Image) -> Recognised:
        """Read dark writing on white: as a number if it looks like one, and else as any text."""
        chances = self._chances(line)
        merged = np.column_stack([chances[:, forms].sum(axis=1) for forms in self._lookalikes])
        others = _ODDS_OF_OTHERS * (1 - merged.sum(axis=1))
        if (others > merged.max(axis=1)).any():
            return _decoded(chances, self._characters)
        number = _decoded(merged / (merged.sum(axis=1) + others)[:, np.newaxis], list(_LOOKALIKES))
        if chances[:, self._commas].sum() > _LIKE_A_COMMA:
            return replace(number, text=number.text.replace(".", ","))
        return number

    def _chances(self, line: Image.Image) -> NDArray[np.float32]:
        """For each slice of the line, the chance of each character."""
        width = min(max(round(line.width * _HEIGHT / line.height), 1), _WIDEST)
        canvas = Image.new("L", (max(width, _NARROWEST), _HEIGHT), 255)
        canvas.paste(line.resize((width, _HEIGHT), Image.Resampling.BILINEAR))
        plane = np.asarray(canvas, np.float32) / 127.5 - 1
        batch = np.stack([plane, plane, plane])[np.newaxis]
        outputs = self._session.run(None, {self._session.get_inputs()[0].name: batch})
        chances: NDArray[np.float32] = outputs[0][0]
        return chances


@lru_cache(maxsize=1)
def load_recogniser(path: Path) -> Recogniser:
    """The model in a folder or a file, loaded once in each process."""
    return Recogniser(path)


def check_runtime() -> None:
    """Raise an error if onnxruntime is missing, as on a Python that it has no build for."""
    if find_spec("onnxruntime") is None:
        hint = "Install it with pip, or use a Python that it has a build for."
        raise ExamgenError("onnxruntime, which runs the model, is not installed.", hint=hint)


def _session(file: Path) -> Any:
    if not file.is_file():
        raise ExamgenError("there is no such model file.", Place(str(file)), _WHAT_TO_GIVE)
    # onnxruntime reports on its use unless it is told not to before it is imported.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.enable_mem_pattern = False  # it would keep a plan for each width of line
    options.log_severity_level = 4
    try:
        return onnxruntime.InferenceSession(str(file), options, ["CPUExecutionProvider"])
    except Exception:  # onnxruntime's errors have no base class of their own
        message = "this file is damaged, or is not an ONNX model."
        raise ExamgenError(message, Place(str(file)), _WHAT_TO_GIVE) from None


def _characters(session: Any, file: Path) -> list[str]:
    """The characters that the model carries, or else those listed beside it."""
    if carried := session.get_modelmeta().custom_metadata_map.get("character"):
        return str(carried).removesuffix("\n").split("\n")
    listing = file.with_name(CHARACTERS_FILE)
    try:
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # reads every value as text
        settings = yaml.load(listing.read_bytes(), loader)
        return [str(character) for character in settings["PostProcess"]["character_dict"]]
    except (OSError, yaml.YAMLError, LookupError, TypeError):
        message = f"this model carries no characters, and {listing} does not list them."
        raise ExamgenError(message, Place(str(file)), _WHAT_TO_GIVE) from None


def _decoded(chances: NDArray[np.float32], characters: list[str]) -> Recognised:
    """The likeliest character of each slice, without repeats and the blank, which is class 0."""
    classes = [int(index) for index, _ in groupby(chances.argmax(axis=1)) if index]
    text = "".join(characters[index] for index in classes).strip()
    return Recognised(text, chance_of(classes, chances))


def chance_of(classes: list[int], chances: NDArray[np.float32]) -> float:
    """The total chance of all the ways in which the slices spell these classes (the CTC sum).

    >>> round(chance_of([1], np.array([[0.4, 0.6], [0.5, 0.5]])), 6)  # all but blank, blank
    0.8
    """
    states = np.zeros(2 * len(classes) + 1, int)
    states[1::2] = classes
    may_skip_blank = states[2:] != states[:-2]
    reached = np.zeros(len(states))
    reached[:2] = chances[0, states[:2]]
    for row in chances[1:, states]:
        arriving = reached.copy()
        arriving[1:] += reached[:-1]
        arriving[2:] += np.where(may_skip_blank, reached[:-2], 0)
        reached = arriving * row
    return min(float(reached[-2:].sum()), 1.0)
