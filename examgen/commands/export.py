"""`examgen export`: an exam to an LMS question bank."""

import os

from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.progress import Progress, quietly
from examgen.lms.exporting import Export, export_exam
from examgen.lms.formats import Format


def export(
    exam: str | os.PathLike[str],
    *,
    to: Format,
    variants: int,
    out: str | os.PathLike[str],
    seed: int | None = None,
    progress: Progress = quietly,
) -> Export:
    """Write so many `variants` of each of the exam's questions to the file `out`."""
    return export_exam(
        load_exam(exam), to=to, variants=variants, seed=seed, out=out, progress=progress
    )
