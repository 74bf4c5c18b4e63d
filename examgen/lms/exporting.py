"""An exam as a file for an LMS to import."""

import os
import secrets
from dataclasses import dataclass
from pathlib import Path

from examgen.authoring.loading.exam_reader import load_exam
from examgen.authoring.loading.source_files import name_of
from examgen.authoring.unscaffolding.lone_asks import lone_ask_faults, parts_left_out
from examgen.core import limits
from examgen.core.errors import ExamgenError, did_you_mean
from examgen.core.messages import speaking
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import replace_file, writing
from examgen.lms.bank import bank_of
from examgen.lms.export_run import run_of, with_codes
from examgen.lms.formats import FORMATS, SUFFIXES, Format
from examgen.lms.losses import losses
from examgen.lms.png_files import drawing_ahead
from examgen.lms.writers import WRITERS
from examgen.questions.exam import Exam
from examgen.runs.export_folder import save_export
from examgen.runs.source import source_of

_LARGE_UPLOAD = 20 * limits.MEGABYTE


@dataclass(frozen=True)
class Export:
    path: Path
    seed: int
    problems: int  # with every question of a pool
    variants: int  # of each problem
    questions: int  # as the LMS counts them
    size: int  # in bytes
    notes: tuple[str, ...]  # what was converted or left out, and what to do after importing
    run: Path  # the folder that `grade` takes with the LMS's download


def export_exam(
    exam: str | os.PathLike[str],
    *,
    to: Format,
    variants: int,
    seed: int | None = None,
    out: str | os.PathLike[str] | None = None,
    run: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    progress: Progress = quietly,
) -> Export:
    """Write so many `variants` of every question to the file `out`, or into it if it is a folder.

    Their key is saved in the folder `run`, by default beside the file.
    The same seed gives the same bytes. Without one, a random seed is chosen and returned.
    """
    if to not in FORMATS:
        hint = did_you_mean(str(to), FORMATS, f"Use one of {', '.join(FORMATS)}.")
        raise ExamgenError(f'"{to}" is not an export format.', hint=hint)
    if not 1 <= variants <= limits.VARIANTS:
        raise ExamgenError(f"the number of variants must be from 1 to {limits.VARIANTS:,}.")
    if jobs is not None and jobs < 1:
        raise ExamgenError("the number of jobs must be at least 1.")
    loaded = load_exam(exam)
    path = _destination(loaded, to, out)
    seed = secrets.randbelow(10**9) if seed is None else seed
    bank = bank_of(loaded, variants, seed, progress)
    folder = path.with_name(f"{path.stem}-run") if run is None else Path(run)
    exported = run_of(loaded, bank, to, source_of(exam, folder))
    with speaking(bank.locale), drawing_ahead(bank, jobs):
        package = WRITERS[to](with_codes(bank, exported), progress)
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
    replaced = save_export(exported, folder)  # first, so that no bank is ever without its key
    replace_file(path, package.data)
    size = len(package.data)
    notes = (*losses(loaded, bank), *package.notes, *replaced)
    notes += (*parts_left_out(loaded), *map(str, lone_ask_faults(loaded)))
    if size > _LARGE_UPLOAD:
        notes += ("If the file is over your site's upload limit, export fewer variants.",)
    return Export(path, seed, len(bank.problems), variants, package.questions, size, notes, folder)


def _destination(exam: Exam, to: Format, out: str | os.PathLike[str] | None) -> Path:
    """The path of the file to write.

    A wrong ending is refused: the LMS would refuse it too, and it may name a file to be kept.
    """
    suffix = SUFFIXES[to][0]
    path = Path("output" if out is None else out)
    if out is None or os.path.isdir(path) or os.fspath(out).endswith(("/", os.sep)):  # noqa: PTH112
        return path / f"{Path(name_of(exam.origin)).name}-{to}{suffix}"
    if not path.suffix:
        return path.with_name(path.name + suffix)
    if path.suffix.lower() not in SUFFIXES[to]:
        raise ExamgenError(
            f"a {to} export is a {suffix} file, which {path} is not.",
            hint=f"Name it {path.with_suffix(suffix).name}.",
        )
    return path
