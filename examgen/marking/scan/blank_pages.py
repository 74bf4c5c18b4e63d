"""The pages as they were printed, with which scans are compared."""

from contextlib import closing
from pathlib import Path

import pypdfium2
from PIL import Image

from examgen.core.errors import ExamgenError, Place
from examgen.marking.scan.scanned import PIXELS_PER_MM
from examgen.runs.page_layout import PrintedPaper, read_layout

_POINTS_PER_MM = 72 / 25.4


def printed_papers(run_folder: Path) -> dict[str, PrintedPaper]:
    """The run's papers by name. It is an error if they were not printed for scanning."""
    papers = read_layout(run_folder)
    if papers:
        return papers
    if not (run_folder / "run.json").exists():
        hint = 'Give the folder that "examgen generate" wrote.'
        raise ExamgenError(f"{run_folder} is not a run folder: it has no run.json.", hint=hint)
    raise ExamgenError(
        f"the papers in {run_folder} have no corner codes, so they cannot be scanned.",
        hint='Generate papers with --scan. For those already written on, use "examgen mark".',
    )


def blank_page(
    run_folder: Path, paper: str, page: int, pixels_per_mm: float = PIXELS_PER_MM
) -> Image.Image:
    """One page of a paper in exams/, in grey."""
    path = run_folder / "exams" / f"{paper}.pdf"
    scale = 0.99999 * pixels_per_mm / _POINTS_PER_MM  # the size in pixels is rounded up
    try:
        with closing(pypdfium2.PdfDocument(path)) as document:
            bitmap = document[page - 1].render(scale, grayscale=True)
            image: Image.Image = bitmap.to_pil().copy()
            return image
    except (OSError, pypdfium2.PdfiumError):
        raise ExamgenError(
            "this paper is missing or damaged, and its scans are compared with it.",
            Place(str(path)),
            "Restore it, or delete it and run the same generate command again.",
        ) from None
