"""`examgen new`: a question file to start from."""

import os
import re
from pathlib import Path

from examgen.authoring.course.copying import Copy, copy_of, yaml_text
from examgen.authoring.course.creating import create, missing
from examgen.authoring.course.editor_schemas import course_around, pointing, schema_files
from examgen.authoring.loading.source_files import SUFFIXES
from examgen.core.errors import ExamgenError
from examgen.core.resources import TEMPLATES


def new(
    name: str | os.PathLike[str], *, source: str | os.PathLike[str] | None = None
) -> tuple[Path, ...]:
    """Start the question `name`, from a sample or as a copy of `source`, with its figures.

    Returns the files written, the question first.
    """
    target = _target(os.fspath(name))
    copy = _sample(target) if source is None else copy_of(source, target)
    sheets = {path: data for path, data in copy.sheets.items() if not _holds(path, data)}
    for path in (*map(target.with_suffix, SUFFIXES), *copy.figures, *sheets):
        if os.path.lexists(path):
            raise ExamgenError(
                f"{path} already exists, and nothing was changed.",
                hint="Choose another folder." if path in sheets else "Choose another name.",
            )
    course = course_around(target.parent)
    question = {target: pointing(copy.text, "question", target.parent, course)}
    return create(question | copy.figures | sheets | missing(schema_files(course)))


def _target(name: str) -> Path:
    last = re.split(r"[/\\]", name)[-1].strip()
    if not last or last.startswith(".") or not name.isprintable():
        raise ExamgenError(
            f'"{name}" is not a name for a question.',
            hint="Give a name such as beam, or a path such as statics/beam.yaml.",
        )
    stem, suffix = os.path.splitext(name)  # noqa: PTH122 (the name stays text)
    return Path(stem + suffix.lower() if suffix.lower() in SUFFIXES else f"{name}.yaml")


def _sample(target: Path) -> Copy:
    words = " ".join(re.split(r"[\s_-]+", target.stem)).strip() or "Question"
    text = (TEMPLATES / "starter" / "question.yaml").read_text(encoding="utf-8")
    return Copy(text.replace("TITLE", yaml_text(words[0].upper() + words[1:]), 1), {}, {})


def _holds(path: Path, data: bytes) -> bool:
    try:
        return path.read_bytes() == data
    except OSError:
        return False
