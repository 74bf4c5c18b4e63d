"""`examgen export`: an exam to an LMS question bank."""

import os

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
    run: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    progress: Progress = quietly,
) -> Export:
    """Write so many `variants` of each of the exam's questions to the file `out`.

    Their key is saved in the folder `run`, by default beside the file, for `grade` to use.
    """
    return export_exam(
        exam, to=to, variants=variants, seed=seed, out=out, run=run, jobs=jobs, progress=progress
    )
