"""Gets the handwriting model from the Hugging Face hub, once."""

import hashlib
import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from examgen.core.errors import ExamgenError, Place
from examgen.marking.scan.model.recogniser import CHARACTERS_FILE, MODEL_FILE


@dataclass(frozen=True)
class HubModel:
    """One revision of a model on the hub, and what its weights must be."""

    repository: str
    revision: str
    size: int  # bytes
    sha256: str


HANDWRITING_MODEL = HubModel(
    "PaddlePaddle/PP-OCRv6_small_rec_onnx",
    "b8f84f0b80c529de40b4fbb3544b84fa7233a513",
    21_159_378,
    "5435fd747c9e0efe15a96d0b378d5bd157e9492ed8fd80edf08f30d02fa24634",
)


def fetch_model(model: HubModel, announce: Callable[[str], None]) -> Path:
    """The model's folder in the hub's cache. The network is used only if it is not there yet."""
    try:
        weights = _download(model, offline=True)
    except ExamgenError:
        announce(
            f"Downloading the handwriting model {model.repository}"
            f" ({model.size / 1e6:.0f} MB) from Hugging Face. This is done once."
        )
        weights = _download(model, offline=False)
    _check(weights, model)
    return weights.parent


def _download(model: HubModel, *, offline: bool) -> Path:
    """Bring both files into the cache, and return the path of the weights."""
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    from huggingface_hub import hf_hub_download

    try:
        paths = [
            hf_hub_download(
                model.repository,
                name,
                revision=model.revision,
                local_files_only=offline,
                token=False,
            )
            for name in (MODEL_FILE, CHARACTERS_FILE)
        ]
    except Exception:  # the kinds of failure depend on the hub's HTTP library
        raise ExamgenError(f"{model.repository} could not be downloaded.") from None
    return Path(paths[0])


def _check(weights: Path, model: HubModel) -> None:
    """Refuse weights that are not the expected ones, and remove them so that a retry can work."""
    with weights.open("rb") as file:
        if hashlib.file_digest(file, "sha256").hexdigest() == model.sha256:
            return
    weights.resolve().unlink()
    weights.unlink(missing_ok=True)
    raise ExamgenError("this model had the wrong SHA-256, and was removed.", Place(str(weights)))
