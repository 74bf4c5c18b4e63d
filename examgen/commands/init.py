"""`examgen init`: a working course folder."""

import os
from pathlib import Path

from examgen.authoring.course.creating import create, missing
from examgen.authoring.course.editor_schemas import pointing, schema_files
from examgen.core.errors import ExamgenError
from examgen.core.resources import TEMPLATES

_SAMPLES = TEMPLATES / "starter" / "course"
_EXAM = "exam.yaml"


def init(folder: str | os.PathLike[str]) -> tuple[Path, ...]:
    """Start a course in `folder`, and return the files written. Any already there are kept."""
    course = Path(folder)
    files = {course / sample.name: _content(sample, course) for sample in _samples()}
    wanted = missing(files | schema_files(course))
    if not wanted:
        raise ExamgenError(
            f"{course} already holds a course, and nothing was changed.",
            hint='Choose another folder, or add a question with "examgen new NAME".',
        )
    return create(wanted)


def _samples() -> list[Path]:
    return sorted(_SAMPLES.glob("[!.]*"), key=lambda path: (path.name != _EXAM, path.name))


def _content(sample: Path, course: Path) -> bytes:
    text = sample.read_text(encoding="utf-8")
    if sample.suffix != ".yaml":
        return text.encode()
    return pointing(text, "exam" if sample.name == _EXAM else "question", course, course)
